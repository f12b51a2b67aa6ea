//! The small sizes that each pair of calls is run at, and our side of a pair.

use crate::measure::{
    pairs::{Family, numbers},
    python::Sizes,
};
use anyhow::Result;
use combirank::{Error, FamilyExt};
use itertools::{Itertools, iproduct};

pub type List = Vec<Vec<usize>>;

/// A case with more items is passed over.
const LONGEST_LIST: usize = 1_000;

/// The parameters of any family.
#[derive(Debug)]
pub struct Case {
    pub n: usize,
    pub k: usize,
    /// The radices or the counts.
    pub list: Vec<usize>,
}

impl Case {
    /// Every n and k up to 12, and every list of up to three numbers below 4.
    fn all() -> impl Iterator<Item = Self> {
        let lists =
            (0..=3).flat_map(|length| vec![0..4; length].into_iter().multi_cartesian_product());
        iproduct!(0..=12, 0..=12).zip(lists.cycle()).map(|((n, k), list)| Self { n, k, list })
    }

    pub fn sizes(&self) -> Sizes {
        Sizes::all(self.n, self.k, &self.list)
    }
}

/// The sizes at which a peer's call gives our list.
#[derive(Clone, Copy)]
pub enum Domain {
    All,
    PositiveN,
    PositiveNAndK,
}

impl Domain {
    fn cases(self) -> impl Iterator<Item = Case> {
        Case::all().filter(move |case| match self {
            Self::All => true,
            Self::PositiveN => case.n > 0,
            Self::PositiveNAndK => case.n > 0 && case.k > 0,
        })
    }

    pub fn note(self) -> Option<&'static str> {
        match self {
            Self::All => None,
            Self::PositiveN => Some("for n ≥ 1"),
            Self::PositiveNAndK => Some("for n, k ≥ 1"),
        }
    }
}

/// A Rust call as the table shows it, and the list that it gives.
pub struct Call<Output = List> {
    pub text: &'static str,
    pub list: fn(&Case) -> Result<Output>,
}

/// A call of one of our constructors. It gives no list where that would be too long.
pub type Ours = Call<Option<List>>;

impl Ours {
    /// The cases to compare, each with our list.
    pub fn lists(&self, domain: Domain) -> Result<Vec<(Case, List)>> {
        let listed = |case| (self.list)(&case).map(|list| Some((case, list?))).transpose();
        domain.cases().filter_map(listed).collect()
    }
}

/// A [`Call`] from an expression in `n`, `k` and a list, so that the text is the code that ran.
macro_rules! call {
    (|$n:pat, $k:pat, $list:pat_param| $call:expr, $collect:expr) => {
        $crate::equivalents::case::Call {
            text: stringify!($call),
            list: |case| {
                let ($n, $k, $list) = (case.n, case.k, case.list.as_slice());
                $collect($call)
            },
        }
    };
}

/// An [`Ours`] from the call of a constructor.
macro_rules! ours {
    (|$n:pat, $k:pat, $list:pat_param| $call:expr) => {
        $crate::equivalents::case::call!(|$n, $k, $list| $call, $crate::equivalents::case::items)
    };
}
pub(super) use {call, ours};

pub fn items(family: Result<impl Family, Error>) -> Result<Option<List>> {
    let list = family?.iter().take(LONGEST_LIST + 1).map(|item| numbers(&item)).collect_vec();
    Ok((list.len() <= LONGEST_LIST).then_some(list))
}
