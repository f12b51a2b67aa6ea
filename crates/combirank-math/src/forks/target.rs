//! The rank that a search is looking for, among the leaves under the node that it has reached.

use num_bigint::BigUint;

use super::{
    Branch, Share,
    run::{self, Run, Step},
};
use crate::{Natural, huge::multiply, natural::log2};

/// Each run and each single fork adds a few units of rounding to a target that is not exact. All
/// of them together are far below 2 to this power.
pub(super) const NOISE_BITS: u64 = 64;

/// Unless it is exact, only the ratio of `rank` to `leaves` has a meaning.
pub(super) struct Target {
    pub(super) rank: BigUint,
    pub(super) leaves: BigUint,
    pub(super) precision: Precision,
    /// The fraction of a bit by which the numbers have grown, and that no shift has yet removed.
    excess: f64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Precision {
    Exact,
    /// The middle of the leaf, magnified until no noise can take it out of the leaf.
    Magnified,
    /// The leading bits of another target.
    CutDown,
}

impl Target {
    pub(super) fn new(rank: &BigUint, count: &BigUint) -> Self {
        const HALF_LEAF_BITS: u64 = 2 * NOISE_BITS + 2;
        let (rank, leaves, precision) = if run::is_long(count) {
            let middle = (rank * 2u8 + 1u8) << HALF_LEAF_BITS;
            (middle, count << (HALF_LEAF_BITS + 1), Precision::Magnified)
        } else {
            (rank.clone(), count.clone(), Precision::Exact)
        };
        Self { rank, leaves, precision, excess: 0.0 }
    }

    pub(super) fn cut_down(&self, bits: u64) -> Self {
        let dropped = self.leaves.bits() - bits;
        let (rank, leaves) = (&self.rank >> dropped, &self.leaves >> dropped);
        Self { rank, leaves, precision: Precision::CutDown, excess: 0.0 }
    }

    /// Moves an exact target past a short `run`, unless the rank proves to lie outside it.
    pub(super) fn narrow(&mut self, run: &mut Run) -> bool {
        let [skipped, kept] = run.apply(&self.leaves);
        let rank = (skipped <= self.rank).then(|| &self.rank - skipped);
        let Some(rank) = rank.filter(|rank| *rank < kept) else { return false };
        (self.rank, self.leaves) = (rank, kept);
        true
    }

    /// The same for any other target. A shift stands in for the division by the step's total.
    pub(super) fn rescale(&mut self, step: &Step<BigUint>) -> bool {
        let [rank, skipped, kept] =
            [(&self.rank, &step.total), (&self.leaves, &step.skipped), (&self.leaves, &step.kept)]
                .map(|(number, factor)| multiply(number, factor));
        let rank = match (skipped <= rank).then(|| rank - skipped) {
            Some(rank) if rank < kept => rank,
            _ if self.precision != Precision::CutDown => return false,
            // A cut-down rank at either end of the run may stray past it by its noise.
            Some(_) => kept.clone(),
            None => BigUint::ZERO,
        };
        let growth = self.excess + log2(&step.total);
        (self.rank, self.leaves) = (rank >> growth as u64, kept >> growth as u64);
        self.excess = growth.fract();
        true
    }

    /// Takes one fork at full precision, unless that is not enough.
    pub(super) fn decide(&mut self, share: Share) -> Option<Branch> {
        let first = self.leaves.mul_div(share.first, share.total);
        let branch = Branch::second_if(self.rank >= first);
        let distance = (&self.rank).max(&first) - (&self.rank).min(&first);
        if self.precision == Precision::CutDown && distance.bits() <= NOISE_BITS {
            return None;
        }
        match branch {
            Branch::First => self.leaves = first,
            Branch::Second => (self.rank, self.leaves) = (distance, &self.leaves - first),
        }
        Some(branch)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// No guess is known to go wrong, so the check that would catch one is given wrong runs here.
    #[test]
    fn a_run_counts_only_if_it_holds_the_rank() {
        for (rank, branch) in (0..10u8).flat_map(|r| [(r, Branch::First), (r, Branch::Second)]) {
            let mut target = Target::new(&rank.into(), &10u8.into());
            let mut run = Run::default();
            run.push(Step::new(Share::new(2, 5), branch));
            let (holds, rank, leaves): (_, _, u8) = match (branch, rank) {
                (Branch::First, ..4) => (true, rank, 4),
                (Branch::Second, 4..) => (true, rank - 4, 6),
                _ => (false, rank, 10),
            };
            assert_eq!(target.narrow(&mut run), holds);
            assert_eq!((target.rank, target.leaves), (rank.into(), leaves.into()));
        }
    }

    #[test]
    fn a_magnified_target_refuses_the_run_next_to_its_own() {
        let fifth = BigUint::from(3u8).pow(20_000);
        let (count, boundary) = (&fifth * 5u8, &fifth * 2u8);
        for (rank, own) in [(&boundary - 1u8, Branch::First), (boundary, Branch::Second)] {
            for branch in [Branch::First, Branch::Second] {
                let (mut target, mut run) = (Target::new(&rank, &count), Run::default());
                assert!(target.precision == Precision::Magnified);
                run.push(Step::new(Share::new(2, 5), branch));
                assert_eq!(target.rescale(&run.multiply_out()), branch == own);
            }
        }
    }
}
