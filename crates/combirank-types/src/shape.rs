//! How a type describes itself: as variants of fields, with no arithmetic.
//!
//! Each field has a [`Part`], which knows its values. `Node` is the type being ranked, whose boxes
//! are its children.

use combirank_core::{BigUint, Error, frame::Direction};

use crate::radices::word;

/// In place of a count that does not fit a word, or is not known until run time. Saturating
/// arithmetic keeps it.
pub(crate) const UNKNOWN: u64 = u64::MAX;

/// A type as variants of fields. A struct, a tuple or an array has one variant.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be ranked as a part of `{Node}`",
    label = "a `Box` here may hold only `{Node}` itself",
    note = "types that recurse through each other are not supported: merge them into one enum",
    note = "if nothing recurses, remove the `Box`, or write `#[ranked(values = [...])]` on the field"
)]
pub trait Shape<Node>: Sized {
    /// The parts of all the fields.
    type Parts;

    /// For each variant, the rank just past its last value; see [`ends`].
    const VARIANT_ENDS: &'static [u64];

    fn parts() -> Result<Self::Parts, Error>;

    /// Appends the outlines of a variant's fields.
    fn outline(parts: &Self::Parts, variant: usize, out: &mut Vec<Outline>);

    fn variant_of(value: &Self) -> usize;

    /// Makes a variant, taking its fields in the order that the source asks for.
    fn build<S: Source<Node>>(parts: &Self::Parts, variant: usize, source: &mut S) -> Self;

    /// Shows the fields, from the first.
    fn visit<'a, V: Visitor<'a, Node>>(
        parts: &Self::Parts,
        value: &'a Self,
        visitor: &mut V,
    ) -> Result<(), Error>;

    /// Turns the fields from the last, until one does not go round.
    fn turn(parts: &Self::Parts, value: &mut Self, direction: Direction) -> bool;
}

/// The running totals of the variants' counts, given the counts of their fields.
pub const fn ends<const VARIANTS: usize>(fields: [&[u64]; VARIANTS]) -> [u64; VARIANTS] {
    let (mut ends, mut variant, mut total) = ([0; VARIANTS], 0, 0u64);
    while variant < VARIANTS {
        let (mut counts, mut product) = (fields[variant], 1u64);
        while let [count, rest @ ..] = counts {
            (counts, product) = (rest, product.saturating_mul(*count));
        }
        total = total.saturating_add(product);
        ends[variant] = total;
        variant += 1;
    }
    ends
}

/// What a field adds to a value.
#[derive(Debug)]
pub enum Outline {
    /// One of this many values, which hold no node.
    Value(BigUint),
    Child,
    /// One of several lists of fields, as in an `Option` around a child.
    Choice(Vec<Vec<Outline>>),
}

/// The fields of each variant.
pub(crate) fn outlines<Node, T: Shape<Node>>(parts: &T::Parts) -> Vec<Vec<Outline>> {
    let fields = |variant| {
        let mut fields = Vec::new();
        T::outline(parts, variant, &mut fields);
        fields
    };
    (0..T::VARIANT_ENDS.len()).map(fields).collect()
}

/// One field's share of a [`Shape`].
pub trait Part<Node> {
    type Item;

    const FIXED_COUNT: u64;

    fn outline(&self, out: &mut Vec<Outline>);
    fn build(&self, source: &mut impl Source<Node>) -> Self::Item;
    fn visit<'a>(
        &self,
        item: &'a Self::Item,
        visitor: &mut impl Visitor<'a, Node>,
    ) -> Result<(), Error>;
    fn turn(&self, item: &mut Self::Item, direction: Direction) -> bool;
}

/// Supplies each [`Outline`] of a value. Only a recursive type asks for more than values.
pub trait Source<Node> {
    const IS_LAST_FIRST: bool = false;

    fn value<F: Finite>(&mut self, values: &F) -> F::Value;

    fn choice(&mut self) -> usize {
        unreachable!()
    }

    fn child(&mut self) -> Node {
        unreachable!()
    }
}

/// Is shown each [`Outline`] of a value. Only a recursive type shows more than values.
pub trait Visitor<'a, Node> {
    fn value<F: Finite>(&mut self, values: &F, value: &F::Value) -> Result<(), Error>;
    fn choice(&mut self, _variant: usize) {}
    fn child(&mut self, _child: &'a Node) {}
}

/// The values of a field that holds no node. Unlike a family, it trusts the ranks that it is given
/// and the values that it turns, and it speaks in words where it can.
pub trait Finite {
    type Value;

    /// The count, which lets the compiler divide by a constant, or else [`UNKNOWN`].
    const COUNT: u64;

    fn count(&self) -> &BigUint;
    fn check(&self, value: &Self::Value) -> Result<(), Error>;
    fn unrank_big(&self, rank: &BigUint) -> Self::Value;
    fn rank_big(&self, value: &Self::Value) -> Result<BigUint, Error>;
    /// The value at which a walk enters.
    fn entry(&self, direction: Direction) -> Self::Value;
    fn turn_value(&self, value: &mut Self::Value, direction: Direction) -> bool;

    // These two are only for a count below `UNKNOWN`.
    fn unrank_word(&self, rank: u64) -> Self::Value;
    fn rank_word(&self, value: &Self::Value) -> Result<u64, Error>;

    #[inline(always)]
    fn word_count(&self) -> u64 {
        if Self::COUNT == UNKNOWN { word(self.count()) } else { Self::COUNT }
    }

    #[inline(always)]
    fn unrank(&self, rank: &BigUint) -> Self::Value {
        match self.word_count() {
            UNKNOWN => self.unrank_big(rank),
            _ => self.unrank_word(word(rank)),
        }
    }

    #[inline(always)]
    fn rank(&self, value: &Self::Value) -> Result<BigUint, Error> {
        match self.word_count() {
            UNKNOWN => self.rank_big(value),
            _ => self.rank_word(value).map(BigUint::from),
        }
    }
}

/// Makes a [`Finite`] type a [`Part`] of any node.
macro_rules! finite_part {
    ($finite:ty where $name:ident: $($bounds:tt)*) => {
        impl<Node, $name: $($bounds)*> $crate::shape::Part<Node> for $finite {
            type Item = $name;

            const FIXED_COUNT: u64 = Self::COUNT;

            fn outline(&self, out: &mut Vec<$crate::shape::Outline>) {
                out.push($crate::shape::Outline::Value(self.count().clone()));
            }

            #[inline(always)]
            fn build(&self, source: &mut impl $crate::shape::Source<Node>) -> $name {
                source.value(self)
            }

            #[inline(always)]
            fn visit<'a>(
                &self,
                item: &'a $name,
                visitor: &mut impl $crate::shape::Visitor<'a, Node>,
            ) -> Result<(), Error> {
                visitor.value(self, item)
            }

            #[inline(always)]
            fn turn(&self, item: &mut $name, direction: Direction) -> bool {
                self.turn_value(item, direction)
            }
        }
    };
}

pub(crate) use finite_part;
