//! The part of a field that has `#[ranked(values = ...)]`.

pub mod forms;

use combirank_core::{BigUint, BoxedFamily, Error, ErrorKind, RankedFamily, frame::Direction};

use crate::{
    radices::word,
    shape::{Finite, UNKNOWN, finite_part},
    step::{self, lawful},
    values::Values,
};

/// The values that a field was given.
#[derive(Debug)]
pub struct Given<T> {
    field: &'static str,
    domain: Domain<T>,
    count: BigUint,
}

/// A list stays out of a box, which could not hold values that borrow.
#[derive(Debug)]
pub enum Domain<T> {
    List(Values<T>),
    Family(BoxedFamily<'static, T>),
}

macro_rules! either {
    ($domain:expr, $family:ident => $call:expr) => {
        match $domain {
            Domain::List($family) => $call,
            Domain::Family($family) => $call,
        }
    };
}

impl<T: Clone + PartialEq> Given<T> {
    #[inline(never)]
    pub fn new(field: &'static str, domain: Result<Domain<T>, Error>) -> Result<Self, Error> {
        let domain = domain.map_err(|error| match error.kind() {
            ErrorKind::InvalidParameter => {
                Error::invalid_parameter(format_args!("in the values of `{field}`, {error}"))
            }
            _ => error,
        })?;
        Ok(Self { field, count: either!(&domain, family => family.count()), domain })
    }

    #[cold]
    fn stranger(&self) -> Error {
        Error::not_a_member(format_args!("`{}` is not one of its `values`", self.field))
    }
}

impl<T: Clone + PartialEq> Finite for Given<T> {
    type Value = T;

    const COUNT: u64 = UNKNOWN;

    #[inline]
    fn count(&self) -> &BigUint {
        &self.count
    }

    #[inline]
    fn check(&self, value: &T) -> Result<(), Error> {
        let is_member = either!(&self.domain, family => family.contains(value));
        if is_member { Ok(()) } else { Err(self.stranger()) }
    }

    #[inline]
    fn unrank_word(&self, rank: u64) -> T {
        self.unrank_big(&rank.into())
    }

    #[inline]
    fn rank_word(&self, value: &T) -> Result<u64, Error> {
        self.rank_big(value).map(|rank| word(&rank))
    }

    #[inline]
    fn unrank_big(&self, rank: &BigUint) -> T {
        lawful(either!(&self.domain, family => family.unrank(rank)))
    }

    #[inline]
    fn rank_big(&self, value: &T) -> Result<BigUint, Error> {
        either!(&self.domain, family => family.rank(value)).map_err(|_| self.stranger())
    }

    fn entry(&self, direction: Direction) -> T {
        self.unrank_big(&step::entry(direction, || self.count.clone()))
    }

    #[inline]
    fn turn_value(&self, value: &mut T, direction: Direction) -> bool {
        either!(&self.domain, family => step::turn(family, value, direction))
    }
}

finite_part!(Given<T> where T: Clone + PartialEq);
