//! The flat product of several families.

use std::sync::Arc;

use combirank_core::{BigUint, Cursor, Error, RankedFamily, frame::Direction, validate};

use crate::{
    radices::{self, Radices},
    step::{by_turning, check, check_and_step, turn},
};

/// One item from each of several families, the last changing fastest. A tuple of up to 12 families
/// gives tuples, and a `Vec` of families gives `Vec`s.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_types::{Integers, Product, Values};
///
/// let grid = Product::new((Values::new(["S", "M"])?, Integers::new(1..=3)?))?;
/// assert_eq!(grid.at(4)?, ("M", 2));
///
/// let dice = Product::new(vec![Integers::new(1..=6)?; 3])?;
/// assert_eq!(dice.at(7)?, [1, 2, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `rank` and `unrank` cost those of every factor, and for n factors O(log n) levels of
/// multiplications or divisions as long as the count. A cursor's step costs a `next` of the last
/// factor, and for each factor that starts again an `unrank` and a `next` of the one before.
/// `next` and `prev` first check every factor.
#[derive(Clone, Debug)]
pub struct Product<F> {
    factors: F,
    radices: Arc<Radices>,
}

// On one instance of the type, so that a constant needs no type argument.
impl Product<()> {
    /// The most factors.
    pub const MAX_FACTORS: usize = radices::MAX_RADICES;
    /// The most bits that the factors' counts may have between them.
    pub const MAX_BITS: usize = radices::MAX_BITS;
}

impl<F: Factors> Product<F> {
    /// The product of these families, which it counts. It is empty if one of them is, and no
    /// families give the one empty item.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past
    /// [`MAX_FACTORS`](Product::MAX_FACTORS) or [`MAX_BITS`](Product::MAX_BITS).
    pub fn new(factors: F) -> Result<Self, Error> {
        let radices = Radices::new("factors", factors.counts())?;
        Ok(Self { factors, radices: radices.into() })
    }

    /// The families that it was given.
    pub fn factors(&self) -> &F {
        &self.factors
    }

    #[inline]
    fn check(&self, item: &F::Item) -> Result<(), Error> {
        self.factors.check_each(item)
    }

    #[inline]
    fn step(&self, member: &mut F::Item, direction: Direction) -> bool {
        by_turning(direction, |direction| self.factors.turn_each(member, direction))
    }
}

impl<F: Factors> RankedFamily for Product<F> {
    type Item = F::Item;

    fn count(&self) -> BigUint {
        self.radices.product().clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<F::Item, Error> {
        validate::rank(rank, self.radices.product())?;
        self.radices.split(rank.clone(), |ranks| self.factors.unrank_each(ranks))
    }

    fn rank(&self, item: &F::Item) -> Result<BigUint, Error> {
        self.radices.join(|ranks| self.factors.rank_each(item, ranks))
    }

    fn extreme_entries(&self) -> Vec<F::Item> {
        let Ok(first) = self.unrank(&BigUint::ZERO) else { return Vec::new() };
        let last = self.unrank(&(self.count() - 1u8));
        last.into_iter().chain(self.factors.each_extreme(&first)).chain([first]).collect()
    }

    check_and_step!(cursor);
}

/// What a [`Product`] is made of: a tuple of up to 12 families, or a `Vec` of families. The trait
/// is sealed.
#[diagnostic::on_unimplemented(note = "a product takes a tuple of up to 12 families, or a `Vec`")]
pub trait Factors: Each {}

impl<F: Each> Factors for F {}

/// A call on every factor.
pub trait Each {
    type Item: Clone;

    fn counts(&self) -> impl ExactSizeIterator<Item = BigUint>;
    fn unrank_each(&self, ranks: &[BigUint]) -> Result<Self::Item, Error>;
    fn rank_each(&self, item: &Self::Item, ranks: &mut [BigUint]) -> Result<(), Error>;
    fn check_each(&self, item: &Self::Item) -> Result<(), Error>;
    fn turn_each(&self, member: &mut Self::Item, direction: Direction) -> bool;

    /// Where items are lists, some that hold the extreme entries of every factor.
    fn each_extreme(&self, _first: &Self::Item) -> Vec<Self::Item> {
        Vec::new()
    }
}

impl<F: RankedFamily> Each for Vec<F> {
    type Item = Vec<F::Item>;

    fn counts(&self) -> impl ExactSizeIterator<Item = BigUint> {
        self.iter().map(F::count)
    }

    fn unrank_each(&self, ranks: &[BigUint]) -> Result<Self::Item, Error> {
        let mut item = Vec::with_capacity(self.len());
        for (factor, rank) in self.iter().zip(ranks) {
            item.push(factor.unrank(rank)?);
        }
        Ok(item)
    }

    fn rank_each(&self, item: &Self::Item, ranks: &mut [BigUint]) -> Result<(), Error> {
        validate::length(item, self.len())?;
        let mut places = self.iter().zip(item).zip(ranks);
        places.try_for_each(|((factor, entry), rank)| factor.rank(entry).map(|to| *rank = to))
    }

    fn check_each(&self, item: &Self::Item) -> Result<(), Error> {
        validate::length(item, self.len())?;
        self.iter().zip(item).try_for_each(|(factor, entry)| check(factor, entry))
    }

    #[inline]
    fn turn_each(&self, member: &mut Self::Item, direction: Direction) -> bool {
        self.iter().zip(member).rev().any(|(factor, entry)| turn(factor, entry, direction))
    }

    fn each_extreme(&self, first: &Self::Item) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for (place, factor) in self.iter().enumerate() {
            for (row, entry) in factor.extreme_entries().into_iter().enumerate() {
                if row == items.len() {
                    items.push(first.clone());
                }
                items[row][place] = entry;
            }
        }
        items
    }
}

macro_rules! each_of_tuple {
    ($($factor:ident $at:tt)*; $($backwards:tt)*) => {
        #[allow(unused_variables, reason = "the empty tuple uses none")]
        impl<$($factor: RankedFamily),*> Each for ($($factor,)*) {
            type Item = ($($factor::Item,)*);

            fn counts(&self) -> impl ExactSizeIterator<Item = BigUint> {
                [$(self.$at.count()),*].into_iter()
            }

            #[inline]
            fn unrank_each(&self, ranks: &[BigUint]) -> Result<Self::Item, Error> {
                Ok(($(self.$at.unrank(&ranks[$at])?,)*))
            }

            #[inline]
            fn rank_each(&self, item: &Self::Item, ranks: &mut [BigUint]) -> Result<(), Error> {
                $(ranks[$at] = self.$at.rank(&item.$at)?;)*
                Ok(())
            }

            #[inline]
            fn check_each(&self, item: &Self::Item) -> Result<(), Error> {
                $(check(&self.$at, &item.$at)?;)*
                Ok(())
            }

            #[inline]
            fn turn_each(&self, member: &mut Self::Item, direction: Direction) -> bool {
                $(turn(&self.$backwards, &mut member.$backwards, direction) ||)* false
            }
        }
    };
}

crate::tuples::for_each_tuple!(each_of_tuple);
