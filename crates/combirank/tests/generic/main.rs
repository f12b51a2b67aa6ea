//! What every family gets from `FamilyExt`, tried on the real families.

mod combinators;
mod iteration;
mod labels;
mod pinned_samples;
mod sampling;
mod slices;
mod support;
mod threads;
