//! Tests of the built binary.

mod commands;
mod formats;
mod manual;
mod messages;
mod reading;
mod round_trip;
mod run;
mod streams;
