//! A run of forks multiplied out, so that it acts on a big number at once.

use std::hint::select_unpredictable;

use num_bigint::BigUint;

use super::{Branch, Share};
use crate::limbs::{LEAF_WORDS, Limbs};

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

    /// How many of `leaves` the run passes over, and how many it stays above. Both are rounded
    /// up, by less than 1 from a value that is short by less than 1, so whole numbers are exact.
    pub(super) fn apply(&mut self, leaves: &BigUint) -> (BigUint, BigUint) {
        self.full.push(std::mem::replace(&mut self.open, Step::STAY));
        let Step { skipped, kept, total } = multiply(&self.full);
        // One division serves both: its error is below 1, and each factor is below 2^shift.
        let shift = total.bits().next_multiple_of(64);
        let unit = (leaves << shift) / total;
        let rounded_up = |scaled: BigUint| {
            let is_whole = scaled.trailing_zeros().is_none_or(|zeros| zeros >= shift);
            (scaled >> shift) + u8::from(!is_whole)
        };
        (rounded_up(&unit * skipped), rounded_up(unit * kept))
    }
}

/// The length at which a run is best applied to `leaves`.
pub(super) fn words_worth_gathering(leaves: &BigUint) -> usize {
    // Below this size multiplication is quadratic, and a long run only costs more to build.
    const FAST_MULTIPLICATION_WORDS: usize = 192;
    match leaves.iter_u64_digits().len() {
        ..FAST_MULTIPLICATION_WORDS => LEAF_WORDS - 1,
        words => words / 2,
    }
}

fn multiply(steps: &[Step]) -> Step<BigUint> {
    if steps.len() <= LEAF_WORDS {
        let [mut skipped, mut kept, mut total] = [0, 1, 1].map(Limbs::from_word);
        for step in steps {
            skipped.mul_add(step.total, 0);
            skipped.add_multiple(&kept, step.skipped);
            kept.mul_add(step.kept, 0);
            total.mul_add(step.total, 0);
        }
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
