//! A run of forks multiplied out, so that it acts on a big number at once.

use std::hint::select_unpredictable;

use num_bigint::BigUint;

use super::{Branch, Share, exact};
use crate::limbs::{LEAF_WORDS, Limbs};

/// The run that [`Limbs`] can hold, in full words.
pub(super) const SHORT_RUN: usize = LEAF_WORDS - 1;

/// Whether a number of leaves is the true one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Precision {
    Exact,
    /// Its leading words only.
    CutDown,
}

/// A descent that passes over `skipped / total` of the leaves and stays above `kept / total`.
#[derive(Clone, Copy)]
pub(super) struct Step<N = u64> {
    skipped: N,
    kept: N,
    total: N,
}

impl Step {
    const STAY: Self = Self { skipped: 0, kept: 1, total: 1 };

    #[inline]
    pub(super) fn new(Share { first, total }: Share, branch: Branch) -> Self {
        let is_second = branch == Branch::Second;
        let skipped = select_unpredictable(is_second, first, 0);
        Self { skipped, kept: select_unpredictable(is_second, total - first, first), total }
    }
}

/// Consecutive steps, with as many as fit multiplied into each word.
pub(super) struct Run {
    full: Vec<Step>,
    open: Step,
}

impl Default for Run {
    fn default() -> Self {
        Self { full: Vec::new(), open: Step::STAY }
    }
}

impl Run {
    #[inline]
    pub(super) fn push(&mut self, step: Step) {
        let Step { skipped, kept, total } = self.open;
        // skipped + kept <= total, so the other two fit if the total does.
        self.open = match total.checked_mul(step.total) {
            Some(total) => {
                let skipped = skipped * step.total + kept * step.skipped;
                Step { skipped, kept: kept * step.kept, total }
            }
            None => {
                self.full.push(self.open);
                step
            }
        };
    }

    #[inline]
    pub(super) fn words(&self) -> usize {
        self.full.len()
    }

    pub(super) fn clear(&mut self) {
        self.full.clear();
        self.open = Step::STAY;
    }

    /// How many of `leaves` the run passes over, and how many it stays above.
    pub(super) fn apply(&mut self, leaves: &BigUint, precision: Precision) -> [BigUint; 2] {
        self.full.push(std::mem::replace(&mut self.open, Step::STAY));
        if precision == Precision::Exact && self.full.len() <= LEAF_WORDS {
            let Step { skipped, kept, total } = multiply_short(&self.full);
            return exact::scale(leaves, [&skipped, &kept], &total);
        }
        let Step { skipped, kept, total } = multiply(&self.full);
        // One division serves both. It is short by less than 1 and each factor is below 2^shift,
        // so each result is short by less than 1, and rounding up restores a whole number.
        let shift = total.bits().next_multiple_of(64);
        let unit = (leaves << shift) / total;
        let rounded_up = |scaled: BigUint| {
            let is_whole = scaled.trailing_zeros().is_none_or(|zeros| zeros >= shift);
            (scaled >> shift) + u8::from(!is_whole)
        };
        [rounded_up(&unit * skipped), rounded_up(unit * kept)]
    }
}

/// The length at which a run is best applied to `leaves`.
pub(super) fn words_worth_gathering(leaves: &BigUint) -> usize {
    /// Until fast multiplication overtakes short runs, a long one only costs more to build.
    const LONG_RUNS_FROM: usize = 256;
    let words = leaves.iter_u64_digits().len();
    if words < LONG_RUNS_FROM { SHORT_RUN } else { words / 2 }
}

fn multiply_short(steps: &[Step]) -> Step<Limbs> {
    let [mut skipped, mut kept, mut total] = [0, 1, 1].map(Limbs::from_word);
    for step in steps {
        skipped.mul_add(step.total, 0);
        skipped.add_multiple(&kept, step.skipped);
        kept.mul_add(step.kept, 0);
        total.mul_add(step.total, 0);
    }
    Step { skipped, kept, total }
}

fn multiply(steps: &[Step]) -> Step<BigUint> {
    if steps.len() <= LEAF_WORDS {
        let Step { skipped, kept, total } = multiply_short(steps);
        return Step { skipped: skipped.to_big(), kept: kept.to_big(), total: total.to_big() };
    }
    let (early, late) = steps.split_at(steps.len() / 2);
    let (early, late) = (multiply(early), multiply(late));
    Step {
        skipped: early.skipped * &late.total + &early.kept * late.skipped,
        kept: early.kept * late.kept,
        total: early.total * late.total,
    }
}
