//! A range of integers as a family.

use std::{
    fmt::{Debug, Display},
    ops::{Bound, RangeBounds},
};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, frame::Direction};

use crate::step::check_and_step;

/// Any of the twelve primitive integer types. The trait is sealed.
pub trait PrimitiveInteger: Copy + Ord + Debug + Display + Send + Sync + 'static + Bits {}

/// Arithmetic modulo 2^128, which serves every type.
pub trait Bits: Sized {
    const LEAST: Self;
    const GREATEST: Self;

    fn widen(self) -> u128;
    fn truncate(bits: u128) -> Self;

    /// How far `self` is above `least`.
    #[inline]
    fn above(self, least: Self) -> u128 {
        self.widen().wrapping_sub(least.widen())
    }

    #[inline]
    fn raised(self, by: u128) -> Self {
        Self::truncate(self.widen().wrapping_add(by))
    }

    /// The next integer that way, wrapping round.
    #[inline]
    fn neighbour(self, direction: Direction) -> Self {
        self.raised(if direction == Direction::Forward { 1 } else { u128::MAX })
    }
}

macro_rules! primitive_integers {
    ($($integer:ty),*) => {$(
        impl PrimitiveInteger for $integer {}

        impl Bits for $integer {
            const LEAST: Self = Self::MIN;
            const GREATEST: Self = Self::MAX;

            #[inline]
            fn widen(self) -> u128 {
                self as u128
            }

            #[inline]
            fn truncate(bits: u128) -> Self {
                bits as Self
            }
        }
    )*};
}

primitive_integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

/// The integers of a range, in ascending order. Every operation takes constant time.
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, FamilyExt, RankedFamily};
/// use combirank_types::Integers;
///
/// assert!(Integers::new(-1..=1)?.iter().eq([-1, 0, 1]));
/// assert_eq!(Integers::<i128>::new(..)?.count(), BigUint::from(1u8) << 128);
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Integers<I> {
    /// Above `last` if there are none.
    first: I,
    last: I,
}

impl<I: PrimitiveInteger> Integers<I> {
    /// The integers in `range`. An open end is that of the type, and a range that ends before it
    /// starts is empty.
    ///
    /// # Errors
    ///
    /// None: it returns a `Result` as every family's constructor does.
    pub fn new(range: impl RangeBounds<I>) -> Result<Self, Error> {
        let included = |bound: Bound<&I>, open: I, inwards, far_end: I| match bound {
            Bound::Included(&end) => Some(end),
            Bound::Excluded(&end) => (end != far_end).then(|| end.neighbour(inwards)),
            Bound::Unbounded => Some(open),
        };
        let first = included(range.start_bound(), I::LEAST, Direction::Forward, I::GREATEST);
        let last = included(range.end_bound(), I::GREATEST, Direction::Backward, I::LEAST);
        let (first, last) = first.zip(last).unwrap_or((I::GREATEST, I::LEAST));
        Ok(Self { first, last })
    }

    #[inline]
    fn check(&self, &integer: &I) -> Result<(), Error> {
        let Self { first, last } = *self;
        if (first..=last).contains(&integer) { Ok(()) } else { Err(self.outside(integer)) }
    }

    #[cold]
    fn outside(&self, integer: I) -> Error {
        let Self { first, last } = self;
        Error::not_a_member(match first <= last {
            true => format!("{integer} is not in {first}..={last}"),
            false => format!("{integer} is not in an empty range"),
        })
    }

    #[inline]
    fn step(&self, integer: &mut I, direction: Direction) -> bool {
        let end = if direction == Direction::Forward { self.last } else { self.first };
        (*integer != end).then(|| *integer = integer.neighbour(direction)).is_some()
    }
}

impl<I: PrimitiveInteger> RankedFamily for Integers<I> {
    type Item = I;

    fn count(&self) -> BigUint {
        match self.first <= self.last {
            true => BigUint::from(self.last.above(self.first)) + 1u8,
            false => BigUint::ZERO,
        }
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<I, Error> {
        let Self { first, last } = *self;
        match u128::try_from(rank) {
            Ok(offset) if first <= last && offset <= last.above(first) => Ok(first.raised(offset)),
            _ => Err(Error::rank_out_of_range(rank, &self.count())),
        }
    }

    #[inline]
    fn rank(&self, integer: &I) -> Result<BigUint, Error> {
        self.check(integer)?;
        let offset = integer.above(self.first);
        Ok(u64::try_from(offset).map_or_else(|_| offset.into(), BigUint::from))
    }

    check_and_step!(cursor);
}
