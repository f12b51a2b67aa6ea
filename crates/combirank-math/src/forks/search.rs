//! Finds a path by guessing runs of it from the leading words of the rank, as Lehmer's gcd does.
//!
//! A guess stops wherever rounding could change a branch. The whole rank still decides: a run
//! counts only if the rank lies among the leaves that it keeps.

use std::hint::select_unpredictable;

use num_bigint::BigUint;

use super::{
    Branch, Fork, Share,
    run::{self, Run, SHORT_RUN, Step},
    target::{NOISE_BITS, Precision, Target},
};
use crate::limbs;

/// The forks passed so far.
struct Trail<F> {
    node: F,
    branches: Vec<Branch>,
}

pub(super) fn find(root: impl Fork, target: Target) -> Vec<Branch> {
    let mut trail = Trail { node: root, branches: Vec::new() };
    trail.follow(target);
    trail.branches
}

impl<F: Fork> Trail<F> {
    /// Descends to the leaf, or until a cut-down target has too few bits left to be sure. For
    /// such a target it returns the steps taken, so that none is multiplied out twice.
    fn follow(&mut self, mut target: Target) -> Vec<Step<BigUint>> {
        let is_cut_down = target.precision == Precision::CutDown;
        let (mut run, mut taken) = (Run::default(), Vec::new());
        while let Some(share) = self.node.share() {
            if is_cut_down && target.leaves.bits() <= 2 * NOISE_BITS {
                break;
            }
            let (node, depth) = (self.node.clone(), self.branches.len());
            if target.precision == Precision::Exact {
                self.guess_in_floats(&target, &mut run);
                if self.branches.len() > depth && target.narrow(&mut run) {
                    continue;
                }
            } else {
                let step = self.guess(&target, share, &mut run);
                if self.branches.len() > depth && target.rescale(&step) {
                    taken.extend(is_cut_down.then_some(step));
                    continue;
                }
            }
            self.node = node;
            self.branches.truncate(depth);
            let Some(branch) = target.decide(share) else { break };
            self.descend(branch);
            if is_cut_down {
                run.push(Step::new(share, branch));
                taken.push(run.multiply_out());
            }
        }
        taken
    }

    /// Descends by a run whose length suits the target, from a node with this `share`.
    fn guess(&mut self, target: &Target, share: Share, run: &mut Run) -> Step<BigUint> {
        let wanted = run::words_worth_gathering(target.leaves.bits());
        if wanted == SHORT_RUN {
            self.guess_in_floats(target, run);
            return run.multiply_out();
        }
        // A fork adds the bits of its total to the run, but uses only its entropy of the rank.
        let used_per_word = 64.0 * entropy(share) / (share.total as f64).log2().max(1.0);
        let bits = (wanted as f64 * used_per_word) as u64 + 3 * NOISE_BITS;
        Step::join(&mut self.follow(target.cut_down(bits)))
    }

    fn guess_in_floats(&mut self, target: &Target, run: &mut Run) {
        let dropped = target.leaves.iter_u64_digits().len().saturating_sub(2);
        // Half a leaf in, the rank is never on a boundary: small counts are guessed to the end.
        let half_leaf = if dropped == 0 { 0.5 } else { 0.0 };
        let mut rank = limbs::approximate(&target.rank, dropped) + half_leaf;
        let mut leaves = limbs::approximate(&target.leaves, dropped);
        // Each fork rounds a few times, each time by at most half an epsilon of the whole.
        let rounding = leaves * 4.0 * f64::EPSILON;
        let mut doubt = rounding
            + if target.precision == Precision::Exact { 0.0 } else { leaves * f64::EPSILON };
        while let Some(share) = self.node.share() {
            let unit = leaves * (share.total as f64).recip();
            let first = unit * share.first as f64;
            let is_forced = share.first == 0 || share.first == share.total;
            doubt += rounding;
            if (!is_forced && (rank - first).abs() <= doubt) || run.words() >= SHORT_RUN {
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

/// The bits of a uniform rank that a fork uses, on average.
fn entropy(share: Share) -> f64 {
    let first = share.first as f64 / share.total as f64;
    [first, 1.0 - first].iter().filter(|&&part| part > 0.0).map(|part| -part * part.log2()).sum()
}
