//! Which [`Part`] serves a field, decided from its type so that an alias is as good as its meaning.

use std::any::type_name;

use combirank_core::{Error, frame::Direction};

use crate::{
    finite::Table,
    shape::{Outline, Part, Shape, Source, UNKNOWN, Visitor, outlines},
};

/// A type that may be a field, and whether a `Box` is nested in it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no list of values to rank",
    label = "its values are not known",
    note = "on a field, say which values it takes: `#[ranked(values = [a, b, c])]`, or \
            `#[ranked(values = 0..=9)]` for an integer",
    note = "on a struct or an enum of your own, write `#[derive(Ranked)]`"
)]
pub trait Nested {
    type Nesting: Nesting;
}

/// [`Flat`] or [`Deep`].
pub trait Nesting {
    /// That of a tuple of both.
    type Beside<Other: Nesting>: Nesting;
}

/// No `Box` is in the type, short of the inside of a derived one. It is ranked on its own.
#[derive(Debug)]
pub enum Flat {}

/// A `Box`, or an `Option`, tuple or array around one. It is ranked as a part of the node.
#[derive(Debug)]
pub enum Deep {}

impl Nesting for Flat {
    type Beside<Other: Nesting> = Other;
}

impl Nesting for Deep {
    type Beside<Other: Nesting> = Self;
}

/// A field of a `Node`. The compiler may report this trait or [`Nested`], so both say the same.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no list of values to rank",
    label = "its values are not known",
    note = "on a field, say which values it takes: `#[ranked(values = [a, b, c])]`, or \
            `#[ranked(values = 0..=9)]` for an integer",
    note = "on a struct or an enum of your own, write `#[derive(Ranked)]`"
)]
pub trait Field<Node> {
    type Part: Part<Node, Item = Self>;

    fn part() -> Result<Self::Part, Error>;
}

impl<Node, T: Nested<Nesting: Serves<Node, T>>> Field<Node> for T {
    type Part = <T::Nesting as Serves<Node, T>>::Part;

    fn part() -> Result<Self::Part, Error> {
        T::Nesting::part()
    }
}

/// [`Field`], with an impl for each [`Nesting`].
pub trait Serves<Node, T> {
    type Part: Part<Node, Item = T>;

    fn part() -> Result<Self::Part, Error>;
}

impl<Node, T: Shape<T>> Serves<Node, T> for Flat {
    type Part = Table<T>;

    fn part() -> Result<Table<T>, Error> {
        Table::new(|| {
            let node = type_name::<Node>();
            format!("a field of `{node}` must choose some: `#[ranked(values = ...::of_size(n)?)]`")
        })
    }
}

impl<Node, T: Shape<Node>> Serves<Node, T> for Deep {
    type Part = Inlined<Node, T>;

    fn part() -> Result<Self::Part, Error> {
        T::parts().map(Inlined)
    }
}

/// A field whose own fields count as those of the node.
#[expect(missing_debug_implementations, reason = "the parts have none")]
pub struct Inlined<Node, T: Shape<Node>>(T::Parts);

impl<Node, T: Shape<Node>> Inlined<Node, T> {
    const IS_CHOICE: bool = T::VARIANT_ENDS.len() > 1;
}

impl<Node, T: Shape<Node>> Part<Node> for Inlined<Node, T> {
    type Item = T;

    const FIXED_COUNT: u64 = UNKNOWN;

    fn outline(&self, out: &mut Vec<Outline>) {
        match Self::IS_CHOICE {
            true => out.push(Outline::Choice(outlines::<Node, T>(&self.0))),
            false => T::outline(&self.0, 0, out),
        }
    }

    #[inline]
    fn build(&self, source: &mut impl Source<Node>) -> T {
        T::build(&self.0, if Self::IS_CHOICE { source.choice() } else { 0 }, source)
    }

    #[inline]
    fn visit<'a>(&self, item: &'a T, visitor: &mut impl Visitor<'a, Node>) -> Result<(), Error> {
        if Self::IS_CHOICE {
            visitor.choice(T::variant_of(item));
        }
        T::visit(&self.0, item, visitor)
    }

    fn turn(&self, item: &mut T, direction: Direction) -> bool {
        T::turn(&self.0, item, direction)
    }
}
