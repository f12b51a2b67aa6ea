//! Checking a family over its parameters, and shrinking those that fail.

use std::{array, ops::RangeInclusive};

use combirank_core::Error;
use itertools::Itertools;
use quickcheck::Arbitrary;

use crate::{
    Failure, Law, Report,
    random::{DEFAULT_SEED, Random},
    watchdog::{announce_sizes, constructed},
};

/// Ranges with at most this many combinations are covered whole.
const EVERY_CASE: usize = 200;
const RANDOM_CASES: usize = 60;

/// Runs `check_one` on parameters from `ranges`, and shrinks the first that fail.
///
/// Up to 200 combinations are all tried. Of more, it tries up to 200 of the smallest, the largest
/// and 60 seeded random ones. quickcheck then shrinks a failing combination until lowering any one
/// parameter, or all together, no longer fails; [`Failure::sizes`] gives the result. An error
/// from `check_one` is a failure, and so is an empty range.
///
/// # Examples
///
/// ```
/// use combirank_conformance::{Check, check_sizes};
/// use combirank_k_subsets::KSubsets;
/// use itertools::Itertools;
///
/// let report = check_sizes([0..=8, 0..=8], |[n, k]| {
///     Ok(Check::new(&KSubsets::new(n, k)?).reference((0..n).combinations(k)).run())
/// });
/// assert_eq!(report.to_string(), "passed: all 81 sizes, 81 in full, 511 positions (seed 0)");
/// ```
pub fn check_sizes<const N: usize>(
    ranges: [RangeInclusive<usize>; N],
    mut check_one: impl FnMut([usize; N]) -> Result<Report, Error>,
) -> Report {
    if let Some(empty) = ranges.iter().find(|range| range.is_empty()) {
        let got = format_args!("the empty range {empty:?}");
        let failure = Failure::new(Law::Construction, None, "check_sizes", "some sizes", got);
        return Report::failed(DEFAULT_SEED, 0, failure);
    }
    // A case holds each parameter's distance from the start of its range, which shrinks to 0.
    let mut run = |case: &[usize]| {
        let sizes: [usize; N] = array::from_fn(|i| ranges[i].start() + case[i]);
        announce_sizes(&sizes);
        let mut report = constructed(|| check_one(sizes));
        announce_sizes(&[]);
        if let Err(failure) = &mut report.outcome {
            failure.0.sizes = sizes.to_vec();
        }
        report
    };

    let (cases, is_every_case) = cases(&ranges.each_ref().map(|range| range.end() - range.start()));
    let (mut seed, mut positions, mut in_full) = (DEFAULT_SEED, 0, 0);
    for case in &cases {
        let report = run(case);
        if !report.passed() {
            return shrink(case.clone(), report, run);
        }
        seed = report.seed;
        positions += report.positions;
        in_full += usize::from(report.full);
    }
    let tried = cases.len();
    let which = if is_every_case { format!("all {tried}") } else { format!("{tried} sampled") };
    let coverage = format!("{which} sizes, {in_full} in full, {positions} positions");
    Report { seed, positions, full: is_every_case && in_full == tried, outcome: Ok(coverage) }
}

/// The cases to try, smallest first, and whether there are no others.
fn cases(spans: &[usize]) -> (Vec<Vec<usize>>, bool) {
    let every = spans.iter().map(|&span| 0..=span).multi_cartesian_product();
    let mut cases = every.take(EVERY_CASE + 1).collect_vec();
    let is_every_case = cases.len() <= EVERY_CASE;
    if !is_every_case {
        let mut random = Random::new(DEFAULT_SEED);
        let draw = |_| spans.iter().map(|&span| random.up_to(span)).collect();
        cases = (0..RANDOM_CASES).map(draw).collect();
        cases.push(spans.to_vec());
        // Most faults show at the smallest sizes, and a wider range must not lose those.
        let up_to = |most: usize| spans.iter().map(move |&span| 0..=span.min(most));
        let number = |most| up_to(most).fold(1usize, |all, one| all.saturating_mul(one.count()));
        let most = (0..EVERY_CASE).rfind(|&most| number(most) <= EVERY_CASE).unwrap_or(0);
        cases.extend(up_to(most).multi_cartesian_product());
    }
    cases.sort_by_key(|case| (case.iter().max().copied(), case.clone()));
    cases.dedup();
    (cases, is_every_case)
}

fn shrink(
    mut case: Vec<usize>,
    mut report: Report,
    mut run: impl FnMut(&[usize]) -> Report,
) -> Report {
    loop {
        // quickcheck also drops entries of a vector, but the number of parameters is fixed.
        let one_lower = case.shrink().filter(|smaller| smaller.len() == case.len());
        let all_lower = case.iter().map(|size| size.checked_sub(1)).collect::<Option<Vec<_>>>();
        let mut trials = one_lower.chain(all_lower).map(|smaller| (run(&smaller), smaller));
        match trials.find(|(report, _)| !report.passed()) {
            Some(smaller) => (report, case) = smaller,
            None => return report,
        }
    }
}
