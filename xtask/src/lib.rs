//! The Rust blocks of the README and the manual, as doctests.

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/adding-a-family.md")]
mod adding_a_family {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/algorithms.md")]
mod algorithms {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/conformance.md")]
mod conformance {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/families.md")]
mod families {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/generic-code.md")]
mod generic_code {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/other-libraries.md")]
mod other_libraries {}
