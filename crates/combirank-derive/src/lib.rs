//! `#[derive(Ranked)]`. It only describes a type; `combirank-types` does the arithmetic.

mod describe;
mod input;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

/// Makes the values of a struct or an enum a family: `family()` for a finite type, and
/// `of_size(n)` for a recursive one. The type must be `Clone`.
///
/// # Examples
///
/// ```
/// use combirank::{Ranked, prelude::*};
///
/// #[derive(Ranked, Clone, Debug, PartialEq)]
/// struct Trial {
///     warm: Option<bool>,
///     #[ranked(values = 2..=12)]
///     layers: u32,
///     #[ranked(values = [1e-4, 1e-3])]
///     rate: f64,
/// }
/// assert_eq!(Trial::family()?.at(23)?, Trial { warm: Some(false), layers: 2, rate: 1e-3 });
///
/// #[derive(Ranked, Clone, Debug, PartialEq)]
/// enum Term {
///     Atom(bool),
///     Not(Box<Term>),
///     And(Box<Term>, Box<Term>),
/// }
/// assert_eq!(Term::of_size(3)?.count_as::<u32>()?, 6);
/// # Ok::<(), Error>(())
/// ```
///
/// # Attributes
///
/// `#[ranked(values = ...)]` gives a field its values, in order. The field's type must be `Clone`
/// and `PartialEq`. The expression is evaluated when a family is made, and may use `?`.
///
/// | form | example |
/// |---|---|
/// | a range of integers, of any length | `2..=12`, `1..` |
/// | an array, a slice, a `Vec` or an iterator | `[0.1, 0.5]`, `RATES`, `'a'..='z'` |
/// | string literals, for a `String` | `["adam", "sgd"]` |
/// | a string, for a `char` | `"ACGT"` |
/// | a family | `Permutations::new(4)?`, `Term::of_size(5)?` |
///
/// A list is held as by `Values::indexed` if its type is `PartialOrd`, and else as by `Values::new`.
///
/// `#[ranked(crate = path)]` on the type names the library, if it is not `::combirank`.
#[proc_macro_derive(Ranked, attributes(ranked))]
pub fn derive_ranked(input: TokenStream) -> TokenStream {
    match input::Input::new(parse_macro_input!(input as DeriveInput)) {
        Ok(input) => describe::describe(&input).into(),
        Err(error) => error.into_compile_error().into(),
    }
}
