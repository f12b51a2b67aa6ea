//! The partitions of `0..n` into blocks, each as the block number of every element. Blocks are
//! numbered from 0 in order of their least elements, which makes the item a *growth string*.
//!
//! | type | the partitions of 3 |
//! |---|---|
//! | [`SetPartitions`] | 000, 001, 010, 011, 012 |
//! | [`KSetPartitions`], into 2 blocks | 001, 010, 011 |
//!
//! [`to_blocks`] and [`from_blocks`] convert between a growth string and its blocks.

mod blocks;
mod family;
mod rank;
mod shape;
mod step;

pub use blocks::{Blocks, from_blocks, to_blocks};
pub use family::{KSetPartitions, SetPartitions};
