//! The words that hold each symbol a given number of times: a word's distinct anagrams.
//!
//! | type | two 0s and two 1s |
//! |---|---|
//! | [`MultisetPermutations`] | 0011, 0101, 0110, 1001, 1010, 1100 |

// Of the words that can be made from r letters, c of them a given symbol, exactly c / r begin with
// that symbol. Both rankers rest on this.

mod alphabet;
mod cursor;
mod endings;
mod family;
mod step;
mod tree;
mod word;

pub use family::MultisetPermutations;
