//! Finds a path by guessing runs of it from the leading words of the rank, as Lehmer's gcd does.
//!
//! A guess stops wherever rounding could change a branch. Exact arithmetic still decides: a run
//! counts only if the rank lies among the leaves that it keeps.

use std::hint::select_unpredictable;

use num_bigint::BigUint;

use super::{
    Branch, Fork, Share,
    run::{self, Precision, Run, SHORT_RUN, Step},
};
use crate::{Natural, limbs};

/// A cut-down rank errs by less than the square of the number of runs applied to it, which is far
/// below 2 to this power.
const NOISE_BITS: u64 = 64;

/// The forks passed so far.
struct Trail<F> {
    node: F,
    branches: Vec<Branch>,
}

/// The rank being sought among the leaves under the trail's node.
struct Target {
    rank: BigUint,
    leaves: BigUint,
    precision: Precision,
}

pub(super) fn find(root: impl Fork, rank: BigUint, leaves: BigUint) -> Vec<Branch> {
    let mut trail = Trail { node: root, branches: Vec::new() };
    trail.follow(Target { rank, leaves, precision: Precision::Exact });
    trail.branches
}

impl<F: Fork> Trail<F> {
    /// Descends to the leaf, or until a cut-down target has too few bits left to be sure.
    fn follow(&mut self, mut target: Target) {
        let mut run = Run::default();
        while let Some(share) = self.node.share() {
            if !target.is_exact() && target.leaves.bits() <= 2 * NOISE_BITS {
                return;
            }
            let (node, depth) = (self.node.clone(), self.branches.len());
            run.clear();
            self.guess(&target, &mut run);
            if self.branches.len() > depth && target.narrow(&mut run) {
                continue;
            }
            self.node = node;
            self.branches.truncate(depth);
            let Some(branch) = target.decide(share) else { return };
            self.descend(branch);
        }
    }

    fn guess(&mut self, target: &Target, run: &mut Run) {
        let wanted = run::words_worth_gathering(&target.leaves);
        let Some(share) = self.node.share().filter(|_| wanted > SHORT_RUN) else {
            return self.guess_in_floats(target, run, wanted);
        };
        // A fork adds the bits of its total to the run, but uses only its entropy of the rank.
        let used_per_word = 64.0 * entropy(share) / (share.total as f64).log2().max(1.0);
        let kept_bits = (wanted as f64 * used_per_word) as u64 + 3 * NOISE_BITS;
        let dropped = target.leaves.bits() - kept_bits;
        let (mut node, depth) = (self.node.clone(), self.branches.len());
        let (rank, leaves) = (&target.rank >> dropped, &target.leaves >> dropped);
        self.follow(Target { rank, leaves, precision: Precision::CutDown });
        for &branch in &self.branches[depth..] {
            run.push(Step::new(node.share().expect("the trail passed this fork"), branch));
            node.descend(branch);
        }
    }

    fn guess_in_floats(&mut self, target: &Target, run: &mut Run, wanted: usize) {
        let dropped = target.leaves.iter_u64_digits().len().saturating_sub(2);
        // Half a leaf in, the rank is never on a boundary: small counts are guessed to the end.
        let half_leaf = if dropped == 0 { 0.5 } else { 0.0 };
        let mut rank = limbs::approximate(&target.rank, dropped) + half_leaf;
        let mut leaves = limbs::approximate(&target.leaves, dropped);
        // Each fork rounds a few times, each time by at most half an epsilon of the whole.
        let rounding = leaves * 4.0 * f64::EPSILON;
        let mut doubt = rounding + if target.is_exact() { 0.0 } else { leaves * f64::EPSILON };
        while let Some(share) = self.node.share() {
            let unit = leaves * (share.total as f64).recip();
            let first = unit * share.first as f64;
            let is_forced = share.first == 0 || share.first == share.total;
            doubt += rounding;
            if (!is_forced && (rank - first).abs() <= doubt) || run.words() >= wanted {
                return;
            }
            let is_second = if is_forced { share.first == 0 } else { rank >= first };
            let branch = Branch::second_if(is_second);
            if !is_forced {
                let second = unit * (share.total - share.first) as f64;
                rank -= select_unpredictable(is_second, first, 0.0);
                leaves = select_unpredictable(is_second, second, first);
                run.push(Step::new(share, branch));
            }
            self.descend(branch);
        }
    }

    #[inline]
    fn descend(&mut self, branch: Branch) {
        self.node.descend(branch);
        self.branches.push(branch);
    }
}

impl Target {
    fn is_exact(&self) -> bool {
        self.precision == Precision::Exact
    }

    /// Moves past `run`, unless the rank proves to lie outside it.
    fn narrow(&mut self, run: &mut Run) -> bool {
        let [skipped, kept] = run.apply(&self.leaves, self.precision);
        let rank = (skipped <= self.rank).then(|| &self.rank - skipped);
        match rank {
            Some(rank) if rank < kept => self.rank = rank,
            _ if self.is_exact() => return false,
            // A cut-down rank at either end of the run may stray past it by its noise.
            Some(_) => self.rank = kept.clone(),
            None => self.rank = BigUint::ZERO,
        }
        self.leaves = kept;
        true
    }

    /// Takes one fork at full precision, unless that is not enough.
    fn decide(&mut self, share: Share) -> Option<Branch> {
        let first = self.leaves.mul_div(share.first, share.total);
        let branch = Branch::second_if(self.rank >= first);
        let distance = (&self.rank).max(&first) - (&self.rank).min(&first);
        if !self.is_exact() && distance.bits() <= NOISE_BITS {
            return None;
        }
        match branch {
            Branch::First => self.leaves = first,
            Branch::Second => (self.rank, self.leaves) = (distance, &self.leaves - first),
        }
        Some(branch)
    }
}

/// The bits of a uniform rank that a fork uses, on average.
fn entropy(share: Share) -> f64 {
    let first = share.first as f64 / share.total as f64;
    [first, 1.0 - first].iter().filter(|&&part| part > 0.0).map(|part| -part * part.log2()).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// No guess is known to go wrong, so the check that would catch one is given wrong runs here.
    #[test]
    fn a_run_counts_only_if_it_holds_the_rank() {
        for (rank, branch) in (0..10u8).flat_map(|r| [(r, Branch::First), (r, Branch::Second)]) {
            let mut target =
                Target { rank: rank.into(), leaves: 10u8.into(), precision: Precision::Exact };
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
}
