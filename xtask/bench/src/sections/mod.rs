//! The workloads and their targets, a file for each table of results.

mod adapters;
mod batches;
mod big;
mod catalogue;
mod cli;
mod generic;
mod huge;
pub mod limits;
mod lists;
mod middle;
mod released;
mod restricted;
pub mod scale;
mod strings;
mod threads;
mod types;
mod word;

use crate::bench::Section;

/// The sections that `docs/performance.md` draws on.
pub const PUBLISHED: &[Section] = &[
    Section { name: "word", title: "Word-size ranks", workloads: word::workloads },
    Section { name: "batches", title: "Batches, per row", workloads: batches::workloads },
    Section { name: "middle", title: "Ranks of a few words", workloads: middle::workloads },
    Section { name: "lists", title: "Whole lists, per item", workloads: lists::workloads },
    Section { name: "big", title: "Big ranks", workloads: big::workloads },
    Section { name: "huge", title: "Huge ranks", workloads: huge::workloads },
    Section { name: "catalogue", title: "The other families", workloads: catalogue::workloads },
    Section { name: "restricted", title: "Restricted families", workloads: restricted::workloads },
    Section { name: "types", title: "Your own types", workloads: types::workloads },
    Section { name: "strings", title: "Strings of a pattern", workloads: strings::workloads },
    Section { name: "scale", title: "Scale", workloads: scale::workloads },
    Section { name: "threads", title: "Two threads, per item", workloads: threads::workloads },
    Section { name: "cli", title: "Command line, per line", workloads: cli::workloads },
    Section { name: "generic", title: "Generic code", workloads: generic::workloads },
];

/// Long tables, for finding what stands out.
pub const UNPUBLISHED: &[Section] = &[
    Section {
        name: "adapters",
        title: "Each adapter under each walk",
        workloads: adapters::workloads,
    },
    Section { name: "released", title: "Beside the last release", workloads: released::workloads },
];

/// It takes as long as all the others together, so it runs only when it is asked for.
pub const LIMITS: &[Section] = &[Section {
    name: "limits",
    title: "Every family at its limits",
    workloads: limits::workloads,
}];
