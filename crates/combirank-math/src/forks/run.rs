//! A run of forks multiplied out, so that it acts on a big number at once.

use std::{hint::select_unpredictable, mem::take};

use num_bigint::BigUint;

use super::{Branch, Share, exact};
use crate::{
    huge::multiply,
    limbs::{LEAF_WORDS, Limbs},
};

/// The run that [`Limbs`] can hold, in full words.
pub(super) const SHORT_RUN: usize = LEAF_WORDS - 1;

/// Counts from this many words on are not kept exact from run to run. Below, fast multiplication
/// has not yet overtaken exact division by short runs.
const LONG_COUNT: usize = 200;

/// A descent that passes over `skipped / total` of the leaves and stays above `kept / total`.
#[derive(Clone, Copy, Default)]
pub(super) struct Step<N = u64> {
    pub(super) skipped: N,
    pub(super) kept: N,
    pub(super) total: N,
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

    /// Takes `steps` until the run has this many full words. Returns whether there were enough.
    #[inline]
    pub(super) fn gather(&mut self, steps: &mut impl Iterator<Item = Step>, words: usize) -> bool {
        steps.any(|step| {
            self.push(step);
            self.words() >= words
        })
    }

    /// How many of `leaves` a short run passes over, and how many it stays above. It empties the run.
    pub(super) fn apply(&mut self, leaves: &BigUint) -> [BigUint; 2] {
        let Step { skipped, kept, total } = self.finish(multiply_short);
        exact::scale(leaves, [&skipped, &kept], &total)
    }

    /// The run as one step. It empties the run.
    pub(super) fn multiply_out(&mut self) -> Step<BigUint> {
        self.finish(multiply_long)
    }

    #[inline]
    fn finish<N>(&mut self, multiply: impl FnOnce(&[Step]) -> Step<N>) -> Step<N> {
        self.full.push(std::mem::replace(&mut self.open, Step::STAY));
        let product = multiply(&self.full);
        self.full.clear();
        product
    }
}

impl Step<BigUint> {
    /// Consecutive steps as one, by halves of equal length in bits.
    pub(super) fn join(steps: &mut [Self]) -> Self {
        let [first, _, ..] = steps else {
            return steps.first_mut().map_or_else(|| Run::default().multiply_out(), take);
        };
        let mut early_bits = first.total.bits();
        let all_bits: u64 = steps.iter().map(|step| step.total.bits()).sum();
        let is_early = |step: &&Self| {
            early_bits += step.total.bits();
            2 * early_bits - step.total.bits() <= all_bits
        };
        let middle = 1 + steps[1..steps.len() - 1].iter().take_while(is_early).count();
        let (early, late) = steps.split_at_mut(middle);
        Self::join(early).then(&Self::join(late))
    }

    fn then(&self, late: &Self) -> Self {
        Self {
            skipped: multiply(&self.skipped, &late.total) + multiply(&self.kept, &late.skipped),
            kept: multiply(&self.kept, &late.kept),
            total: multiply(&self.total, &late.total),
        }
    }
}

pub(super) fn is_long(count: &BigUint) -> bool {
    count.iter_u64_digits().len() >= LONG_COUNT
}

/// The length at which a run is best applied to a number of this many bits.
pub(super) fn words_worth_gathering(bits: u64) -> usize {
    SHORT_RUN.max(bits as usize / 64 / 2)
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

fn multiply_long(steps: &[Step]) -> Step<BigUint> {
    if steps.len() <= LEAF_WORDS {
        let Step { skipped, kept, total } = multiply_short(steps);
        return Step { skipped: skipped.to_big(), kept: kept.to_big(), total: total.to_big() };
    }
    let (early, late) = steps.split_at(steps.len() / 2);
    multiply_long(early).then(&multiply_long(late))
}
