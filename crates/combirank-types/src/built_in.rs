//! The shapes of the language's own types, as the derive would write them.

use std::{array, marker::PhantomData};

use combirank_core::{BigUint, Error, frame::Direction, validate};

use crate::{
    field::{Deep, Field, Flat, Nested, Nesting},
    integers::PrimitiveInteger,
    radices::MAX_RADICES,
    shape::{Finite, Outline, Part, Shape, Source, UNKNOWN, Visitor, ends},
    tuples::for_each_tuple,
};

/// Defines the items of a [`Shape`] from their bodies, which spares each impl the signatures.
macro_rules! shape {
    (
        ends: $ends:expr,
        parts: $parts_type:ty = $make:expr,
        |$parts:ident, $variant:ident, $value:ident|
        outline($out:ident): $outline:expr,
        variant_of: $variant_of:expr,
        build($source:ident): $build:expr,
        visit($visitor:ident): $visit:expr,
        turn($direction:ident): $turn:expr,
    ) => {
        type Parts = $parts_type;

        const VARIANT_ENDS: &'static [u64] = &$ends;

        fn parts() -> Result<Self::Parts, Error> {
            Ok($make)
        }

        #[allow(unused_variables)]
        fn outline($parts: &Self::Parts, $variant: usize, $out: &mut Vec<Outline>) {
            $outline
        }

        #[inline(always)]
        #[allow(unused_variables)]
        fn variant_of($value: &Self) -> usize {
            $variant_of
        }

        #[inline(always)]
        #[allow(unused_variables)]
        fn build<S: Source<Node>>($parts: &Self::Parts, $variant: usize, $source: &mut S) -> Self {
            $build
        }

        #[inline(always)]
        #[allow(unused_variables)]
        fn visit<'a, V: Visitor<'a, Node>>(
            $parts: &Self::Parts,
            $value: &'a Self,
            $visitor: &mut V,
        ) -> Result<(), Error> {
            $visit;
            Ok(())
        }

        #[inline(always)]
        #[allow(unused_variables)]
        fn turn($parts: &Self::Parts, $value: &mut Self, $direction: Direction) -> bool {
            $turn
        }
    };
}

impl Nested for bool {
    type Nesting = Flat;
}

impl<Node> Shape<Node> for bool {
    shape! {
        ends: [1, 2],
        parts: () = (),
        |parts, variant, value|
        outline(out): {},
        variant_of: usize::from(*value),
        build(source): variant != 0,
        visit(visitor): {},
        turn(direction): false,
    }
}

impl<T: ?Sized> Nested for PhantomData<T> {
    type Nesting = Flat;
}

impl<Node, T: ?Sized> Shape<Node> for PhantomData<T> {
    shape! {
        ends: [1],
        parts: () = (),
        |parts, variant, value|
        outline(out): {},
        variant_of: 0,
        build(source): PhantomData,
        visit(visitor): {},
        turn(direction): false,
    }
}

impl<T> Nested for Box<T> {
    type Nesting = Deep;
}

impl<Node> Shape<Node> for Box<Node> {
    shape! {
        ends: [UNKNOWN],
        parts: () = (),
        |parts, variant, value|
        outline(out): out.push(Outline::Child),
        variant_of: 0,
        build(source): Box::new(source.child()),
        visit(visitor): visitor.child(value),
        turn(direction): unreachable!("a recursive type steps by its code"),
    }
}

impl<T: Nested> Nested for Option<T> {
    type Nesting = T::Nesting;
}

impl<Node, T: Field<Node>> Shape<Node> for Option<T> {
    shape! {
        ends: ends([&[], &[T::Part::FIXED_COUNT]]),
        parts: T::Part = T::part()?,
        |part, variant, value|
        outline(out): if variant != 0 { part.outline(out) },
        variant_of: usize::from(value.is_some()),
        build(source): if variant == 0 { None } else { Some(part.build(source)) },
        visit(visitor): if let Some(inner) = value { part.visit(inner, visitor)? },
        turn(direction): value.as_mut().is_some_and(|inner| part.turn(inner, direction)),
    }
}

impl<T: Nested, const N: usize> Nested for [T; N] {
    type Nesting = T::Nesting;
}

impl<Node, T: Field<Node>, const N: usize> Shape<Node> for [T; N] {
    shape! {
        ends: [T::Part::FIXED_COUNT.saturating_pow(if N < 64 { N as u32 } else { 64 })],
        parts: T::Part = validate::limit("an array's length", N, MAX_RADICES).and(T::part())?,
        |part, variant, value|
        outline(out): (0..N).for_each(|_| part.outline(out)),
        variant_of: 0,
        build(source): {
            let mut entries = array::from_fn(|_| part.build(source));
            if S::IS_LAST_FIRST {
                entries.reverse();
            }
            entries
        },
        visit(visitor): for entry in value { part.visit(entry, visitor)? },
        turn(direction): value.iter_mut().rev().any(|entry| part.turn(entry, direction)),
    }
}

macro_rules! nesting_of {
    () => { Flat };
    ($first:ident $($rest:ident)*) => {
        <$first::Nesting as Nesting>::Beside<nesting_of!($($rest)*)>
    };
}

macro_rules! tuple_shape {
    ($($field:ident $at:tt)*; $($backwards:tt)*) => {
        impl<$($field: Nested),*> Nested for ($($field,)*) {
            type Nesting = nesting_of!($($field)*);
        }

        #[allow(unused_mut, clippy::unused_unit, reason = "for the empty tuple")]
        impl<Node, $($field: Field<Node>),*> Shape<Node> for ($($field,)*) {
            shape! {
                ends: ends([&[$($field::Part::FIXED_COUNT),*]]),
                parts: ($($field::Part,)*) = ($($field::part()?,)*),
                |parts, variant, value|
                outline(out): { $(parts.$at.outline(out);)* },
                variant_of: 0,
                build(source): {
                    let mut early = ($(None::<$field>,)*);
                    if S::IS_LAST_FIRST {
                        $(early.$backwards = Some(parts.$backwards.build(source));)*
                    }
                    ($(match early.$at { Some(field) => field, None => parts.$at.build(source) },)*)
                },
                visit(visitor): { $(parts.$at.visit(&value.$at, visitor)?;)* },
                turn(direction): $(parts.$backwards.turn(&mut value.$backwards, direction) ||)* false,
            }
        }
    };
}

for_each_tuple!(tuple_shape);

// `usize` and `isize` are left out, since their ranks would differ between platforms.
macro_rules! integer_shapes {
    ($($integer:ty),*) => {$(
        impl Nested for $integer {
            type Nesting = Flat;
        }

        impl<Node> Shape<Node> for $integer {
            shape! {
                ends: [Whole::<Self>::COUNT],
                parts: Whole<Self> = Whole(BigUint::from(1u8) << Self::BITS, PhantomData),
                |whole, variant, value|
                outline(out): out.push(Outline::Value(whole.0.clone())),
                variant_of: 0,
                build(source): source.value(whole),
                visit(visitor): visitor.value(whole, value)?,
                turn(direction): whole.turn_value(value, direction),
            }
        }
    )*};
}

integer_shapes!(u8, u16, u32, u64, u128, i8, i16, i32, i64, i128);

/// All of an integer type, and their count.
#[derive(Debug)]
pub struct Whole<I>(BigUint, PhantomData<I>);

impl<I: PrimitiveInteger> Finite for Whole<I> {
    type Value = I;

    const COUNT: u64 = 256u64.saturating_pow(size_of::<I>() as u32);

    fn count(&self) -> &BigUint {
        &self.0
    }

    #[inline]
    fn check(&self, _: &I) -> Result<(), Error> {
        Ok(())
    }

    #[inline]
    fn unrank_word(&self, rank: u64) -> I {
        I::LEAST.raised(rank.into())
    }

    #[inline]
    fn rank_word(&self, integer: &I) -> Result<u64, Error> {
        Ok(integer.above(I::LEAST) as u64)
    }

    fn unrank_big(&self, rank: &BigUint) -> I {
        I::LEAST.raised(rank.try_into().expect("the rank is below the count"))
    }

    fn rank_big(&self, integer: &I) -> Result<BigUint, Error> {
        Ok(integer.above(I::LEAST).into())
    }

    #[inline]
    fn entry(&self, direction: Direction) -> I {
        if direction == Direction::Forward { I::LEAST } else { I::GREATEST }
    }

    #[inline]
    fn turn_value(&self, integer: &mut I, direction: Direction) -> bool {
        *integer = integer.neighbour(direction);
        *integer != self.entry(direction)
    }
}
