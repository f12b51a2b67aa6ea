//! Families of your own values and types.
//!
//! | type | made by | the first few |
//! |---|---|---|
//! | [`Values`] | `Values::new([0.5, 0.1])` | 0.5, 0.1 |
//! | [`Integers`] | `Integers::new(-1..=9)` | -1, 0, 1 |
//! | [`Product`] | `Product::new((those, two))` | (0.5, -1), (0.5, 0), (0.5, 1) |
//! | [`FamilyOf`] | `Option::<bool>::family()` | `None`, `Some(false)`, `Some(true)` |
//! | [`OfSize`] | `Term::of_size(3)` | `Not(Not(Atom))`, `And(Atom, Atom)` |
//!
//! The last two come from the trait [`Ranked`].

mod built_in;
#[doc(hidden)]
mod field;
mod finite;
#[doc(hidden)]
mod given;
mod integers;
mod product;
mod radices;
mod ranked;
#[doc(hidden)]
mod shape;
mod sized;
mod step;
mod tuples;
mod values;

pub use finite::FamilyOf;
pub use integers::{Integers, PrimitiveInteger};
pub use product::{Factors, Product};
pub use ranked::Ranked;
pub use sized::OfSize;
pub use values::Values;

/// What the derive's code calls. It is no part of the API, and may change in any release.
#[doc(hidden)]
pub mod __derive {
    pub use combirank_core::{Error, frame::Direction};

    pub use crate::{
        field::{Field, Flat, Nested},
        given::{Given, forms},
        shape::{Outline, Part, Shape, Source, Visitor, ends},
    };
}
