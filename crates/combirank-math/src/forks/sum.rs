//! The rank of a path: the sum of the leaves that its runs pass over.

use num_bigint::BigUint;

use super::run::{self, Run, SHORT_RUN, Step};
use crate::{
    huge::{div_rem, multiply},
    natural::log2,
};

/// For short counts: each run divides the exact number of leaves.
pub(super) fn from_the_root(count: &BigUint, mut steps: impl Iterator<Item = Step>) -> BigUint {
    let (mut rank, mut leaves, mut run) = (BigUint::ZERO, count.clone(), Run::default());
    loop {
        let goes_on = run.gather(&mut steps, SHORT_RUN);
        let [skipped, kept] = run.apply(&leaves);
        rank += skipped;
        if !goes_on {
            return rank;
        }
        leaves = kept;
    }
}

/// For long counts, with one division in all. By Horner's rule from the last run, `passed / all`
/// is the share of a node's leaves that come before the path's end.
///
/// Both are cut to `GUARD_BITS` more than the number of those leaves has. Each cut moves the rank
/// by a few parts in 2^64, so the nearest whole number is the true one.
pub(super) fn from_the_leaf(count: &BigUint, mut steps: impl Iterator<Item = Step>) -> BigUint {
    const GUARD_BITS: u64 = 64;
    let (mut runs, mut run) = (Vec::new(), Run::default());
    let (mut bits, mut goes_on) = (log2(count), true);
    while goes_on {
        goes_on = run.gather(&mut steps, run::words_worth_gathering(bits as u64));
        let step = run.multiply_out();
        let used = log2(&step.total) - log2(&step.kept);
        runs.push((step, bits as u64 + GUARD_BITS));
        bits -= used;
    }
    let (mut passed, mut all) = (BigUint::ZERO, BigUint::ONE);
    for (Step { skipped, kept, total }, precision) in runs.into_iter().rev() {
        passed = multiply(&skipped, &all) + multiply(&kept, &passed);
        all = multiply(&total, &all);
        let dropped = all.bits().saturating_sub(precision);
        (passed, all) = (passed >> dropped, all >> dropped);
    }
    let rounded_up = multiply(count, &passed) + (&all >> 1);
    div_rem(&rounded_up, &all).0
}
