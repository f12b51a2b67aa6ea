//! Seeded randomness. What a seed gives is stored data: `docs/generic-code.md` defines each
//! algorithm here, and none may change.

mod distinct;
mod stream;
mod swap_or_not;

pub(crate) use distinct::DistinctRanks;
pub(crate) use stream::Stream;
pub(crate) use swap_or_not::SwapOrNot;

use crate::{BigUint, Error, error::Elided};

/// Checks that a list of `count` items has the `needed` distinct ones.
pub(crate) fn enough(needed: usize, count: &BigUint) -> Result<(), Error> {
    if BigUint::from(needed) <= *count {
        return Ok(());
    }
    Err(Error::invalid_parameter(if *count == BigUint::ZERO {
        "cannot draw from an empty family".to_owned()
    } else {
        format!("cannot draw {needed} distinct items from a family of {}", Elided(count))
    }))
}
