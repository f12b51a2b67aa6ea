//! A sum of products: the variants one after another, each a number in mixed radix.

use std::any::type_name;

use combirank_core::{BigUint, Error, frame::Direction};

use super::digits::{Check, Entry, Word};
use crate::{
    radices::{Radices, word},
    shape::{Finite, Outline, Shape, UNKNOWN, finite_part, outlines},
    step::seek,
};

/// Up to this many variants, comparing with each is faster than a search.
const MOST_SCANNED: usize = 8;

/// The values of a finite type.
#[expect(missing_debug_implementations, reason = "the parts have none")]
pub struct Table<T: Shape<T>> {
    parts: T::Parts,
    variants: Vec<Variant>,
    count: BigUint,
    /// [`Shape::VARIANT_ENDS`], now that every count is known.
    ends: Vec<u64>,
}

struct Variant {
    start: BigUint,
    fields: Radices,
}

impl<T: Shape<T>> Table<T> {
    /// Whether each variant is one value, so that its index is its rank.
    const IS_PLAIN: bool = {
        let mut variant = 0;
        while variant < T::VARIANT_ENDS.len() && T::VARIANT_ENDS[variant] == variant as u64 + 1 {
            variant += 1;
        }
        variant == T::VARIANT_ENDS.len()
    };

    /// `advice` says what to do instead if the type is recursive.
    pub(crate) fn new(advice: impl Fn() -> String) -> Result<Self, Error> {
        let parts = T::parts()?;
        let (mut variants, mut ends, mut count) = (Vec::new(), Vec::new(), BigUint::ZERO);
        for fields in outlines::<T, T>(&parts) {
            let counts = fields.into_iter().map(|field| match field {
                Outline::Value(count) => Ok(count),
                _ => Err(Error::invalid_parameter(format_args!(
                    "`{}` is recursive, so {}",
                    type_name::<T>(),
                    advice()
                ))),
            });
            let counts = counts.collect::<Result<Vec<_>, _>>()?;
            let (start, fields) = (count.clone(), Radices::new("fields", counts.into_iter())?);
            count += fields.product();
            ends.push(word(&count));
            variants.push(Variant { start, fields });
        }
        Ok(Self { parts, variants, count, ends })
    }

    #[inline(always)]
    fn ends(&self) -> &[u64] {
        if Self::COUNT == UNKNOWN { &self.ends[..T::VARIANT_ENDS.len()] } else { T::VARIANT_ENDS }
    }

    #[inline(always)]
    fn start(&self, variant: usize) -> u64 {
        match variant {
            _ if Self::IS_PLAIN => variant as u64,
            0 => 0,
            _ => self.ends()[variant - 1],
        }
    }

    /// The first value that a walk meets in the variants beyond `from`.
    #[inline]
    fn beyond(&self, from: Option<usize>, direction: Direction) -> Option<T> {
        let has_values = |&variant: &usize| match Self::COUNT {
            UNKNOWN => *self.variants[variant].fields.product() != BigUint::ZERO,
            _ => self.start(variant) < self.ends()[variant],
        };
        let variant = seek(T::VARIANT_ENDS.len(), from, direction, has_values)?;
        Some(T::build(&self.parts, variant, &mut Entry(direction)))
    }
}

impl<T: Shape<T>> Finite for Table<T> {
    type Value = T;

    const COUNT: u64 = match T::VARIANT_ENDS {
        [.., last] => *last,
        [] => 0,
    };

    #[inline]
    fn count(&self) -> &BigUint {
        &self.count
    }

    #[inline]
    fn check(&self, value: &T) -> Result<(), Error> {
        T::visit(&self.parts, value, &mut Check)
    }

    #[inline(always)]
    fn unrank_word(&self, rank: u64) -> T {
        let variant = match T::VARIANT_ENDS.len() {
            _ if Self::IS_PLAIN => rank as usize,
            length @ 1..=MOST_SCANNED => {
                (0..length - 1).find(|&variant| rank < self.ends()[variant]).unwrap_or(length - 1)
            }
            _ => self.ends().partition_point(|&end| end <= rank),
        };
        T::build(&self.parts, variant, &mut Word(rank - self.start(variant)))
    }

    #[inline(always)]
    fn rank_word(&self, value: &T) -> Result<u64, Error> {
        let variant = T::variant_of(value);
        let start = self.start(variant);
        // A variant with an empty field has no members, but its other fields may overflow a word.
        if !Self::IS_PLAIN && start == self.ends()[variant] {
            self.check(value)?;
        }
        let mut within = Word(0);
        T::visit(&self.parts, value, &mut within).map(|()| start + within.0)
    }

    fn unrank_big(&self, rank: &BigUint) -> T {
        let variant = self.variants.partition_point(|variant| variant.start <= *rank) - 1;
        let Variant { start, fields } = &self.variants[variant];
        fields.split(rank - start, |digits| T::build(&self.parts, variant, &mut digits.iter()))
    }

    fn rank_big(&self, value: &T) -> Result<BigUint, Error> {
        let Variant { start, fields } = &self.variants[T::variant_of(value)];
        Ok(fields.join(|digits| T::visit(&self.parts, value, &mut digits.iter_mut()))? + start)
    }

    #[inline]
    fn entry(&self, direction: Direction) -> T {
        self.beyond(None, direction).expect("only a type with values is entered")
    }

    #[inline(always)]
    fn turn_value(&self, value: &mut T, direction: Direction) -> bool {
        let moved = T::turn(&self.parts, value, direction);
        if moved || T::VARIANT_ENDS.len() == 1 {
            return moved;
        }
        let next = self.beyond(Some(T::variant_of(value)), direction);
        let moved = next.is_some();
        *value = next.unwrap_or_else(|| self.entry(direction));
        moved
    }
}

finite_part!(Table<T> where T: Shape<T>);
