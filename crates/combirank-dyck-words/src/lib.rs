//! Balanced strings of n pairs of brackets, as 2n flags in which `true` opens.
//!
//! | type | 3 pairs |
//! |---|---|
//! | [`DyckWords`] | `((()))`, `(()())`, `(())()`, `()(())`, `()()()` |

mod family;
mod rank;
mod step;

pub use family::DyckWords;
