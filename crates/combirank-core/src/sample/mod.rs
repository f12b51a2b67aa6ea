//! Seeded randomness. What a seed gives is stored data: `docs/generic-code.md` defines each
//! algorithm here, and none may change.

mod distinct;
mod stream;
mod swap_or_not;

pub(crate) use distinct::DistinctRanks;
pub(crate) use stream::Stream;
pub(crate) use swap_or_not::{GROUP, SwapOrNot};
