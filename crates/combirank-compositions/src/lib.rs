//! Count, rank, unrank and step through compositions, exactly and at any size.

mod bounded;

#[allow(unused_imports, unreachable_pub)]
pub use bounded::*;
