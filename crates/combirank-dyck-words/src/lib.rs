//! Balanced strings of n pairs of brackets, as 2n flags in which `true` opens.
//!
//! | type | 3 pairs |
//! |---|---|
//! | [`DyckWords`] | `((()))`, `(()())`, `(())()`, `()(())`, `()()()` |

mod cursor;
mod family;
mod prefix;
mod step;
mod table;

pub use family::DyckWords;
