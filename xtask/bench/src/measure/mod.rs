//! The clocks, and the checks on what is timed.

pub mod digest;
pub mod listing;
pub mod pairs;
pub mod process;
pub mod python;
pub mod race;
pub mod ranking;
