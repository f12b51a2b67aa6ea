//! The workloads and their targets, a file for each table of results.

mod big;
mod catalogue;
mod cli;
mod lists;
pub mod scale;
mod threads;
mod word;

use crate::bench::Section;

pub const ALL: &[Section] = &[
    Section { name: "word", title: "Word-size ranks", workloads: word::workloads },
    Section { name: "lists", title: "Whole lists, per item", workloads: lists::workloads },
    Section { name: "big", title: "Big ranks", workloads: big::workloads },
    Section { name: "catalogue", title: "The other families", workloads: catalogue::workloads },
    Section { name: "scale", title: "Scale", workloads: scale::workloads },
    Section { name: "threads", title: "Two threads, per item", workloads: threads::workloads },
    Section { name: "cli", title: "Command line, per line", workloads: cli::workloads },
];
