//! Tests of the built binary.

mod commands;
mod formats;
mod manual;
mod messages;
mod notations;
mod notes;
mod products;
mod reading;
mod restricted;
mod round_trip;
mod run;
mod streams;
mod strings;
mod tables;
