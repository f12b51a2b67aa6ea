//! The values of a recursive type that have a given number of nodes.
//!
//! A value is written as a *code*: the decisions that make it, with those of each child in the
//! child's place. The family's order is the lexicographic order of codes, so ranks and steps need
//! know nothing of the type. Nothing here recurses on a value.

mod code;
mod convert;
mod counts;
mod grammar;
mod rank;
mod step;

use std::{
    any::type_name,
    fmt,
    sync::{Arc, OnceLock},
};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, frame::Direction, validate};

use crate::shape::{Shape, outlines};
use code::Code;
use counts::Tables;
use grammar::Grammar;

/// The values of a recursive type with n nodes, from [`Ranked::of_size`](crate::Ranked::of_size).
///
/// # Cost
///
/// The first use counts, in n²/2 multiplications for each child that is not the last of its
/// variant; variants that end alike share them, as clones do. After that `rank` and `unrank` take
/// O(n) multiplications or divisions, in words within any subtree whose count fits one.
/// `contains` takes O(n). A step, even a cursor's, builds the value anew in O(n).
///
/// # Limits
///
/// Besides [`MAX_SIZE`](OfSize::MAX_SIZE), a size is refused if an estimate of the counting passes
/// 10^11 word operations or 1 GiB. A binary tree with a `u64` in each node reaches that just past
/// 1,000 nodes.
///
/// The family uses a constant depth of stack, whatever value it is shown. The type's own `Clone`,
/// `PartialEq` and `Drop` do recurse.
pub struct OfSize<T: Shape<T>>(Arc<Shared<T::Parts>>);

struct Shared<Parts> {
    size: usize,
    parts: Parts,
    grammar: Grammar,
    tables: OnceLock<Tables>,
}

// On one instance of the type, so that a constant needs no type argument.
impl OfSize<()> {
    /// The most nodes.
    pub const MAX_SIZE: usize = 2_000;
}

impl<T: Shape<T>> OfSize<T> {
    pub(crate) fn new(size: usize) -> Result<Self, Error> {
        validate::limit("the number of nodes", size, OfSize::MAX_SIZE)?;
        let parts = T::parts()?;
        let grammar = Grammar::new(outlines::<T, T>(&parts));
        counts::check_cost(&grammar, size)?;
        Ok(Self(Arc::new(Shared { size, parts, grammar, tables: OnceLock::new() })))
    }

    /// The number of nodes in each value.
    pub fn n(&self) -> usize {
        self.0.size
    }

    fn tables(&self) -> &Tables {
        self.0.tables.get_or_init(|| Tables::new(&self.0.grammar, self.0.size))
    }

    fn encode(&self, value: &T) -> Result<Code, Error> {
        convert::encode(&self.0.grammar, &self.0.parts, value, self.0.size)
    }

    fn decode(&self, code: &Code) -> T {
        convert::decode(&self.0.grammar, &self.0.parts, code)
    }

    fn step(&self, code: &mut Code, value: &mut T, direction: Direction) -> bool {
        let moved = step::step(&self.0.grammar, &self.tables().big, code, direction);
        moved.then(|| *value = self.decode(code)).is_some()
    }
}

impl<T: Shape<T> + Clone> RankedFamily for OfSize<T> {
    type Item = T;

    fn count(&self) -> BigUint {
        self.tables().count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<T, Error> {
        let tables = self.tables();
        validate::rank(rank, &tables.count)?;
        Ok(self.decode(&rank::unrank(&self.0.grammar, tables, self.0.size, rank)))
    }

    fn rank(&self, value: &T) -> Result<BigUint, Error> {
        let code = self.encode(value)?;
        Ok(rank::rank(&self.0.grammar, self.tables(), &code))
    }

    fn next(&self, value: &mut T) -> Result<bool, Error> {
        Ok(self.step(&mut self.encode(value)?, value, Direction::Forward))
    }

    fn prev(&self, value: &mut T) -> Result<bool, Error> {
        Ok(self.step(&mut self.encode(value)?, value, Direction::Backward))
    }

    fn contains(&self, value: &T) -> bool {
        self.encode(value).is_ok()
    }

    fn cursor(&self, start: T) -> Result<impl Cursor<Item = T>, Error> {
        Ok(Coded { family: self, code: self.encode(&start)?, value: start })
    }
}

impl<T: Shape<T>> Clone for OfSize<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T: Shape<T>> fmt::Debug for OfSize<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "OfSize<{}>({})", type_name::<T>(), self.0.size)
    }
}

struct Coded<'a, T: Shape<T>> {
    family: &'a OfSize<T>,
    code: Code,
    value: T,
}

impl<T: Shape<T>> Cursor for Coded<'_, T> {
    type Item = T;

    fn item(&self) -> &T {
        &self.value
    }

    fn advance(&mut self) -> bool {
        self.family.step(&mut self.code, &mut self.value, Direction::Forward)
    }

    fn retreat(&mut self) -> bool {
        self.family.step(&mut self.code, &mut self.value, Direction::Backward)
    }
}
