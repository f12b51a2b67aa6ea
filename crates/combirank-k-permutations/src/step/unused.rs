//! The elements that a choice has not used.

use std::ops::{ControlFlow, Range};

/// A subset of `0..n` whose size in memory follows what was taken from it, not n.
pub(super) enum Unused {
    /// A bit for each element, up to n = 64.
    Mask(u64),
    /// Sorted runs of elements. None is empty, and no two touch.
    Runs(Vec<Range<usize>>),
}

impl Unused {
    pub(super) fn new(n: usize, used: &[usize]) -> Self {
        if n <= u64::BITS as usize {
            let all = !u64::MAX.unbounded_shl(n as u32);
            return Self::Mask(used.iter().fold(all, |mask, element| mask ^ 1 << element));
        }
        let mut used = used.to_vec();
        used.sort_unstable();
        let starts = [0].into_iter().chain(used.iter().map(|element| element + 1));
        let runs = starts.zip(used.iter().copied().chain([n])).map(|(start, end)| start..end);
        // There are never more runs than this, so no step allocates.
        let mut kept = Vec::with_capacity(used.len() + 1);
        kept.extend(runs.filter(|run| !run.is_empty()));
        Self::Runs(kept)
    }

    /// The least element that is at least `floor`.
    #[inline]
    pub(super) fn first_from(&self, floor: usize) -> Option<usize> {
        match self {
            Self::Mask(mask) => {
                let rest = mask.unbounded_shr(floor as u32);
                (rest != 0).then(|| floor + rest.trailing_zeros() as usize)
            }
            Self::Runs(runs) => Some(runs.get(run_of(runs, floor))?.start.max(floor)),
        }
    }

    /// The greatest element below `ceiling`.
    #[inline]
    pub(super) fn last_below(&self, ceiling: usize) -> Option<usize> {
        match self {
            Self::Mask(mask) => {
                let rest = mask & !u64::MAX.unbounded_shl(ceiling.min(64) as u32);
                rest.checked_ilog2().map(|element| element as usize)
            }
            Self::Runs(runs) => {
                let run = runs[..runs.partition_point(|run| run.start < ceiling)].last()?;
                Some(run.end.min(ceiling) - 1)
            }
        }
    }

    /// Visits the elements from `floor` on, which must be one.
    #[inline]
    pub(super) fn visit_from<B>(
        &self,
        floor: usize,
        mut visit: impl FnMut(usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self {
            Self::Mask(mask) => {
                let mut rest = mask >> floor << floor;
                while rest != 0 {
                    visit(rest.trailing_zeros() as usize)?;
                    rest &= rest - 1;
                }
                ControlFlow::Continue(())
            }
            Self::Runs(runs) => (runs[run_of(runs, floor)..].iter())
                .try_for_each(|run| (run.start.max(floor)..run.end).try_for_each(&mut visit)),
        }
    }

    #[inline]
    pub(super) fn remove(&mut self, element: usize) {
        match self {
            Self::Mask(mask) => *mask ^= 1 << element,
            Self::Runs(runs) => split_run(runs, element),
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, element: usize) {
        match self {
            Self::Mask(mask) => *mask ^= 1 << element,
            Self::Runs(runs) => join_runs(runs, element),
        }
    }
}

/// The index of the run that holds `element`, or of the first one after it.
#[inline]
fn run_of(runs: &[Range<usize>], element: usize) -> usize {
    runs.partition_point(|run| run.end <= element)
}

fn split_run(runs: &mut Vec<Range<usize>>, element: usize) {
    let index = run_of(runs, element);
    let (before, after) = (runs[index].start..element, element + 1..runs[index].end);
    match (before.is_empty(), after.is_empty()) {
        (true, true) => drop(runs.remove(index)),
        (true, false) => runs[index] = after,
        (false, true) => runs[index] = before,
        (false, false) => {
            runs[index] = after;
            runs.insert(index, before);
        }
    }
}

fn join_runs(runs: &mut Vec<Range<usize>>, element: usize) {
    let index = run_of(runs, element);
    let touches_before = index > 0 && runs[index - 1].end == element;
    let touches_after = runs.get(index).is_some_and(|run| run.start == element + 1);
    match (touches_before, touches_after) {
        (true, true) => runs[index - 1].end = runs.remove(index).end,
        (true, false) => runs[index - 1].end += 1,
        (false, true) => runs[index].start -= 1,
        (false, false) => runs.insert(index, element..element + 1),
    }
}
