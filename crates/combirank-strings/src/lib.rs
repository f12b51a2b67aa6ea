//! The strings that match a regular expression in full, each once.
//!
//! | type | `b\|ab?\|(a\|b)a` |
//! |---|---|
//! | [`Strings`] | `a`, `b`, `aa`, `ab`, `ba` |

// Each `pattern` becomes a program, the programs become one `automaton`, and that is unrolled to
// the lengths asked for as a `graph`, whose paths `rank` numbers and `step` walks.
mod automaton;
mod builder;
mod family;
mod graph;
mod limits;
mod pattern;
mod rank;
mod step;

pub use builder::StringsBuilder;
pub use family::Strings;
