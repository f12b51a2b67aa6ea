//! Steps from one subset to its neighbours. Within a size, the flags run through their anagrams.

use std::ops::RangeInclusive;

use combirank_core::frame::{Direction, Stepper};

use super::rank::size;

pub(super) struct Step {
    sizes: RangeInclusive<usize>,
    /// The flags from here on are clear, and the one before is not.
    end: usize,
}

fn end(flags: &[bool]) -> usize {
    flags.iter().rposition(|&flag| flag).map_or(0, |last| last + 1)
}

impl Step {
    pub(super) fn at(sizes: RangeInclusive<usize>, flags: &[bool]) -> Self {
        Self { sizes, end: end(flags) }
    }

    /// The step in which more than the last element moves.
    fn carry(&mut self, flags: &mut [bool], forward: bool) -> bool {
        if let Some(pivot) = flags.windows(2).rposition(|pair| pair == [forward, !forward]) {
            flags.swap(pivot, pivot + 1);
            flags[pivot + 2..].reverse();
        } else {
            let size = size(flags).checked_add_signed(if forward { 1 } else { -1 });
            let Some(size) = size.filter(|size| self.sizes.contains(size)) else { return false };
            let start = if forward { 0 } else { flags.len() - size };
            flags.fill(false);
            flags[start..start + size].fill(true);
        }
        self.end = end(flags);
        true
    }
}

impl Stepper<bool> for Step {
    #[inline]
    fn step(&mut self, flags: &mut Vec<bool>, direction: Direction) -> bool {
        let forward = direction == Direction::Forward;
        let to = if forward { self.end } else { self.end.wrapping_sub(2) };
        if self.end == 0 || flags.get(to) != Some(&false) {
            return self.carry(flags, forward);
        }
        (flags[self.end - 1], flags[to], self.end) = (false, true, to + 1);
        true
    }
}
