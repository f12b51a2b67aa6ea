//! Ranges of whole numbers as ranges of ranks.

use std::{
    cell::LazyCell,
    ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive},
};

use crate::{BigUint, Error, IntoRank, RankedFamily, error::Elided};

/// A range of ranks: `a..b`, `a..=b`, `a..`, `..b`, `..=b` or `..`, over any [`IntoRank`] type.
/// The trait is sealed.
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, FamilyExt, Indices};
///
/// let saved = BigUint::from(8u8);
/// assert!(Indices::new(10)?.slice(&saved..)?.iter().eq([8, 9]));
/// assert!(Indices::new(10)?.slice(..=1)?.iter().eq([0, 1]));
/// # Ok::<(), combirank_core::Error>(())
/// ```
pub trait RankRange: sealed::Sealed {}

mod sealed {
    use super::{BigUint, Error, Range};

    pub trait Sealed {
        /// The half-open range that this means in a list of `count()` items, not yet checked.
        fn half_open(self, count: &dyn Fn() -> BigUint) -> Result<Range<BigUint>, Error>;
    }
}

macro_rules! rank_range {
    ($($kind:ident $(<$rank:ident>)?: |$range:pat_param, $count:pat_param| $ranks:expr;)*) => {$(
        impl$(<$rank: IntoRank>)? RankRange for $kind$(<$rank>)? {}

        impl$(<$rank: IntoRank>)? sealed::Sealed for $kind$(<$rank>)? {
            fn half_open(self, $count: &dyn Fn() -> BigUint) -> Result<Range<BigUint>, Error> {
                let $range = self;
                Ok($ranks)
            }
        }
    )*};
}

rank_range! {
    Range<R>: |range, _| range.start.into_rank()?..range.end.into_rank()?;
    RangeFrom<R>: |range, count| range.start.into_rank()?..count();
    RangeTo<R>: |range, _| BigUint::ZERO..range.end.into_rank()?;
    RangeToInclusive<R>: |range, _| BigUint::ZERO..range.end.into_rank()? + 1u8;
    RangeFull: |_, count| BigUint::ZERO..count();
    RangeInclusive<R>: |range, _| {
        let (first, last) = range.into_inner();
        first.into_rank()?..last.into_rank()? + 1u8
    };
}

/// The ranks that `range` names in `family`, which is counted only if need be.
pub(crate) fn resolve(
    range: impl RankRange,
    family: &impl RankedFamily,
) -> Result<Range<BigUint>, Error> {
    let count = LazyCell::new(|| family.count());
    let ranks = range.half_open(&|| count.clone())?;
    let (start, end) = (Elided(&ranks.start), Elided(&ranks.end));
    let furthest = (&ranks.start).max(&ranks.end);
    let is_near_the_start = furthest.bits() <= u128::BITS.into() && family.is_vast();
    if !is_near_the_start && *furthest > *count {
        let count = Elided(&count);
        return Err(Error::out_of_range(format_args!(
            "the slice {start}..{end} is out of range: the family has {count} items"
        )));
    }
    if ranks.start > ranks.end {
        return Err(Error::invalid_parameter(format_args!(
            "the slice {start}..{end} ends before it starts"
        )));
    }
    Ok(ranks)
}

/// Part `index` of `parts` contiguous parts of `ranks`, whose lengths are within one of each other.
pub(crate) fn part(ranks: &Range<BigUint>, index: &BigUint, parts: &BigUint) -> Range<BigUint> {
    let length = &ranks.end - &ranks.start;
    let cut = |index: &BigUint| &ranks.start + &length * index / parts;
    cut(index)..cut(&(index + 1u8))
}
