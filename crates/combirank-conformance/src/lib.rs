//! Checks any combirank family against the laws of ranking.
//!
//! [`check`] needs nothing but the trait, and items that are `Debug + PartialEq`. Its [`Report`]
//! says what was covered, or names the [`Law`] that broke and where.
//!
//! ```
//! use combirank_conformance::check;
//! use combirank_k_subsets::KSubsets;
//!
//! let report = check(&KSubsets::new(10, 3)?);
//! assert!(report.passed(), "{report}");
//! assert_eq!(report.to_string(), "passed: all 120 positions, in full (seed 0)");
//! # Ok::<(), combirank_core::Error>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | add a reference list, non-members, near-members or batches, or check more deeply | [`Check`] |
//! | try many parameters, and find the smallest that fail | [`check_sizes`] |
//! | get a report back even from a call that never returns | [`isolated`] |
//! | make a `#[test]` in one line | [`conformance_test!`] |

mod batches;
mod check;
mod cursors;
mod law;
mod near;
mod plan;
mod positions;
mod random;
pub mod reference;
mod report;
mod sizes;
mod subject;
mod watchdog;

pub use check::{Check, check};
pub use law::Law;
pub use near::List;
pub use report::{Failure, Report};
pub use sizes::check_sizes;
pub use watchdog::isolated;

/// Defines a `#[test]` that checks one family, or a family over ranges of its parameters as
/// [`check_sizes`] does. Each range is written `a..=b`, with literals, constants or bracketed
/// expressions as its ends. The family's expression may use `?`. The test runs [`isolated`], and
/// fails with the report as its message.
///
/// # Examples
///
/// ```
/// use combirank_conformance::conformance_test;
/// use combirank_k_subsets::KSubsets;
///
/// conformance_test!(poker_hands, KSubsets::new(52, 5)?);
/// conformance_test!(small_sizes, |n in 0..=12, k in 0..=12| KSubsets::new(n, k)?);
/// ```
#[macro_export]
macro_rules! conformance_test {
    ($name:ident, |$($size:ident in $from:tt ..= $to:tt),+| $family:expr $(,)?) => {
        #[test]
        fn $name() {
            $crate::isolated(|| {
                Ok($crate::check_sizes([$($from..=$to),+], |[$($size),+]| {
                    Ok($crate::check(&$family))
                }))
            })
            .assert_passed();
        }
    };
    ($name:ident, $family:expr $(,)?) => {
        #[test]
        fn $name() {
            $crate::isolated(|| Ok($crate::check(&$family))).assert_passed();
        }
    };
}
