//! Families and checks that the other modules share.

use std::{
    fmt::Debug,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
};

use combirank::{BigUint, Error, ErrorKind, FamilyExt, RankedFamily};
use combirank_conformance::Check;

pub(crate) type Outcome = Result<(), Error>;

/// The numbers below any count, with only the four required methods. It counts its costly calls.
#[derive(Debug)]
pub(crate) struct Numbers {
    count: BigUint,
    unranks: AtomicUsize,
    ranks: AtomicUsize,
    counts: AtomicUsize,
}

impl Numbers {
    pub(crate) fn below(count: impl Into<BigUint>) -> Self {
        let [unranks, ranks, counts] = Default::default();
        Self { count: count.into(), unranks, ranks, counts }
    }

    pub(crate) fn unranks(&self) -> usize {
        self.unranks.load(Relaxed)
    }

    pub(crate) fn ranks(&self) -> usize {
        self.ranks.load(Relaxed)
    }

    pub(crate) fn counts(&self) -> usize {
        self.counts.load(Relaxed)
    }

    fn check(&self, number: &BigUint) -> Result<BigUint, Error> {
        (*number < self.count).then(|| number.clone()).ok_or_else(|| Error::not_a_member("too big"))
    }
}

impl RankedFamily for Numbers {
    type Item = BigUint;

    fn count(&self) -> BigUint {
        self.counts.fetch_add(1, Relaxed);
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<BigUint, Error> {
        self.unranks.fetch_add(1, Relaxed);
        combirank::validate::rank(rank, &self.count).map(|()| rank.clone())
    }

    fn rank(&self, number: &BigUint) -> Result<BigUint, Error> {
        self.ranks.fetch_add(1, Relaxed);
        self.check(number)
    }

    fn next(&self, number: &mut BigUint) -> Result<bool, Error> {
        let after = self.check(number)? + 1u8;
        Ok((after < self.count).then(|| *number = after).is_some())
    }
}

pub(crate) fn big(number: usize) -> BigUint {
    number.into()
}

pub(crate) fn two_to(exponent: usize) -> BigUint {
    big(1) << exponent
}

/// Checks every law, that the list is `expected`, and that `strangers` are refused.
#[track_caller]
pub(crate) fn assert_lists<F: RankedFamily<Item: Debug + PartialEq>>(
    family: &F,
    expected: impl IntoIterator<Item = F::Item>,
    strangers: impl IntoIterator<Item = F::Item>,
) {
    let expected = Vec::from_iter(expected);
    assert_walks(family, &expected);
    Check::new(family).reference(expected).non_members(strangers).run().assert_passed();
}

/// Checks that each way of walking gives `expected`. These open their cursors on a known rank,
/// which the laws cannot do.
#[track_caller]
pub(crate) fn assert_walks<F: RankedFamily<Item: Debug + PartialEq>>(
    family: &F,
    expected: &[F::Item],
) {
    fn both_ways<T: Clone + Debug + PartialEq>(
        items: impl DoubleEndedIterator<Item = T> + Clone,
        expected: &[T],
    ) {
        let push = |mut list: Vec<T>, item| {
            list.push(item);
            list
        };
        let backwards = Vec::from_iter(expected.iter().rev().cloned());
        assert_eq!(Vec::from_iter(items.clone()), expected);
        assert_eq!(Vec::from_iter(items.clone().rev()), backwards);
        let skipped = expected.len() / 3;
        assert_eq!(items.clone().skip(skipped).fold(Vec::new(), push), expected[skipped..]);
        assert_eq!(items.rev().skip(skipped).fold(Vec::new(), push), backwards[skipped..]);
    }
    both_ways(family.iter(), expected);
    both_ways(family.into_items(), expected);
    let mut lent = Vec::new();
    family.for_each(|item| lent.push(item.clone()));
    assert_eq!(lent, expected);
}

/// Checks every law in windows of a vast list, at `seams` too.
#[track_caller]
pub(crate) fn assert_lawful<F: RankedFamily<Item: Debug + PartialEq>>(
    family: &F,
    seams: impl IntoIterator<Item = BigUint>,
) {
    assert!(family.count() > u128::MAX.into());
    Check::new(family).at(seams).window_length(8).random_windows(4).run().assert_passed();
}

#[track_caller]
pub(crate) fn assert_refused<T>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.err().expect("it should be refused");
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}
