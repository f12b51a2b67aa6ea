//! The words that hold each symbol a given number of times: a word's distinct anagrams.
//!
//! | type | two 0s and two 1s |
//! |---|---|
//! | [`MultisetPermutations`] | 0011, 0101, 0110, 1001, 1010, 1100 |

mod alphabet;
mod family;
mod rank;
mod step;

pub use family::MultisetPermutations;
