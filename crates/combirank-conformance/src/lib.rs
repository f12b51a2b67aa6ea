//! Checks any combirank family against the laws of ranking.

pub mod reference;
