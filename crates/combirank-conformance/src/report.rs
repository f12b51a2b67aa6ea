//! What a check found, and how it reads.

use std::{any::Any, fmt};

use combirank_core::BigUint;
use itertools::Itertools;

use crate::Law;

/// The result of a check. It displays what was covered, or the first failure.
///
/// # Examples
///
/// ```
/// use combirank_k_subsets::KSubsets;
///
/// let report = combirank_conformance::check(&KSubsets::new(40, 20)?);
/// report.assert_passed();
/// assert!(!report.is_full());
/// assert!(report.to_string().contains("at both ends, around 2^32 and in 16 random windows"));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "a report that is not looked at checks nothing"]
pub struct Report {
    pub(crate) seed: u64,
    pub(crate) positions: u64,
    pub(crate) full: bool,
    pub(crate) outcome: Result<String, Failure>,
}

impl Report {
    /// Whether every law held wherever it was checked.
    pub fn passed(&self) -> bool {
        self.outcome.is_ok()
    }

    /// The first failure. A check stops there.
    pub fn failure(&self) -> Option<&Failure> {
        self.outcome.as_ref().err()
    }

    /// How many different positions passed the laws of a position.
    pub fn positions(&self) -> u64 {
        self.positions
    }

    /// Whether the check passed at every position of the list.
    pub fn is_full(&self) -> bool {
        self.full
    }

    /// Fails a test unless the check passed.
    ///
    /// # Panics
    ///
    /// If the check failed, with the report as the message.
    #[track_caller]
    pub fn assert_passed(&self) {
        assert!(self.passed(), "{self}");
    }

    pub(crate) fn failed(seed: u64, positions: u64, failure: Failure) -> Self {
        Self { seed, positions, full: false, outcome: Err(failure) }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.outcome {
            Ok(coverage) => write!(f, "passed: {coverage} (seed {})", self.seed),
            Err(failure) => write!(f, "FAILED {failure}\n  seed:     {}", self.seed),
        }
    }
}

/// A broken law: where it broke, what was expected and what came.
///
/// # Examples
///
/// ```
/// # use combirank_core::BigUint;
/// use combirank_conformance::{Check, Law};
/// use combirank_k_subsets::KSubsets;
///
/// let colex = [vec![0, 1], vec![0, 2], vec![1, 2], vec![0, 3], vec![1, 3], vec![2, 3]];
/// let report = Check::new(&KSubsets::new(4, 2)?).reference(colex).run();
/// let failure = report.failure().unwrap();
/// assert_eq!((failure.law(), failure.rank()), (Law::Reference, Some(&BigUint::from(2u8))));
/// assert_eq!((failure.expected(), failure.got()), ("Ok([1, 2])", "Ok([0, 3])"));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Failure(pub(crate) Box<Details>);

#[derive(Clone, Debug)]
pub(crate) struct Details {
    pub(crate) law: Law,
    pub(crate) sizes: Vec<usize>,
    pub(crate) rank: Option<BigUint>,
    pub(crate) call: String,
    pub(crate) expected: String,
    pub(crate) got: String,
}

impl Failure {
    /// The law that broke.
    pub fn law(&self) -> Law {
        self.0.law
    }

    /// The position at which it broke. A non-member has none.
    pub fn rank(&self) -> Option<&BigUint> {
        self.0.rank.as_ref()
    }

    /// The smallest failing parameters that [`check_sizes`](crate::check_sizes) found, or an
    /// empty slice after the check of one family.
    pub fn sizes(&self) -> &[usize] {
        &self.0.sizes
    }

    /// What the law asks for, in full. The wording may improve between versions.
    pub fn expected(&self) -> &str {
        &self.0.expected
    }

    /// What the family gave, in full. The wording may improve between versions.
    pub fn got(&self) -> &str {
        &self.0.got
    }

    pub(crate) fn new(
        law: Law,
        rank: Option<BigUint>,
        call: impl fmt::Display,
        expected: impl fmt::Display,
        got: impl fmt::Display,
    ) -> Self {
        let (call, expected, got) = (call.to_string(), expected.to_string(), got.to_string());
        Self(Box::new(Details { law, sizes: Vec::new(), rank, call, expected, got }))
    }

    pub(crate) fn panicked(rank: Option<BigUint>, call: &str, payload: &(dyn Any + Send)) -> Self {
        let message = payload.downcast_ref::<String>().map(String::as_str);
        let message = message.or(payload.downcast_ref().copied()).unwrap_or("(no message)");
        Self::new(Law::NoPanic, rank, call, "no panic", format_args!("a panic: {message}"))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { law, sizes, rank, call, expected, got } = &*self.0;
        write!(f, "law `{law}`: {}", law.statement())?;
        if !sizes.is_empty() {
            write!(f, "\n  sizes:    {}", sizes.iter().format(", "))?;
        }
        if let Some(rank) = rank {
            write!(f, "\n  rank:     {}", excerpt(&rank.to_string(), 0))?;
        }
        let agreed = expected.chars().zip(got.chars()).take_while(|(a, b)| a == b).count();
        write!(f, "\n  call:     {}", excerpt(call, 0))?;
        write!(f, "\n  expected: {}", excerpt(expected, agreed))?;
        write!(f, "\n  got:      {}", excerpt(got, agreed))
    }
}

/// A long text cut down to its two ends and what surrounds character number `focus`.
fn excerpt(text: &str, focus: usize) -> String {
    const SHOWN_WHOLE: usize = 400;
    const REACH: usize = 60;
    let length = text.chars().count();
    if length <= SHOWN_WHOLE {
        return text.to_owned();
    }
    let shown = |at: usize| [0, focus, length].iter().any(|&mark| at.abs_diff(mark) <= REACH);
    let runs = text.chars().enumerate().chunk_by(|&(at, _)| shown(at));
    runs.into_iter()
        .map(|(shown, run)| match shown {
            true => run.map(|(_, character)| character).collect(),
            false => format!("…({} characters)…", run.count()),
        })
        .collect()
}
