//! Exact arithmetic that combirank's families share.
//!
//! | to | use |
//! |---|---|
//! | count | [`binomial`], [`factorial`], [`product`] |
//! | write an algorithm once for `u64`, `u128`, [`U256`] and `BigUint` | [`Natural`] |
//! | multiply, divide and print numbers of thousands of bits | [`huge`] |
//! | count and make tables on first use, in a [frame](combirank_core::frame) | [`Lazy`] |
//! | turn a rank into digits | [`MixedRadix`], or [`Fractions`] within a word |
//! | turn digits into distinct elements | [`lehmer`], or [`Bits`] within a word |
//! | rank ordered selections | [`Arrangements`] |
//! | rank anything that one binomial coefficient counts | [`Staircases`] |
//! | rank a path whose counts change by small ratios | [`forks`] |
//! | rank by a table of counts | [`Tabled`], [`check_table`] |
//! | take bounds as a range | [`inclusive`] |
//! | work without allocating | [`with_zeros`] |
//! | unroll a cursor's walk | [`Lender`] |
//! | list rows of bytes at the speed of memory | [`Tiles`] |
//!
//! These are building blocks for a family, which checks its user's input first. A function here
//! that is given less than it asks for may panic or return nonsense, but is never unsound.

mod arrangements;
#[cfg_attr(not(target_arch = "x86_64"), path = "avx2/absent.rs")]
mod avx2;
mod bits;
mod bounds;
pub mod forks;
mod fractions;
pub mod huge;
mod lazy;
pub mod lehmer;
mod lender;
mod limbs;
mod mixed_radix;
mod multiplier;
mod natural;
mod products;
mod scaled;
mod scratch;
mod staircase_kinds;
mod staircases;
mod tabled;
mod tiles;
mod u256;
mod wide_float;

pub use arrangements::Arrangements;
pub use bits::Bits;
pub use bounds::inclusive;
pub use fractions::{Fraction, Fractions};
pub use lazy::{Countable, Counted, Lazy, Ranker};
pub use lender::Lender;
pub use limbs::from_words;
pub use mixed_radix::MixedRadix;
pub use natural::Natural;
pub use products::{binomial, factorial, product};
pub use scratch::with_zeros;
pub use staircase_kinds::{StaircaseItem, StaircaseOrder};
pub use staircases::Staircases;
pub use tabled::{MAX_TABLE_BYTES, Tabled, check_table};
pub use tiles::{Tile, Tiles};
pub use u256::U256;
