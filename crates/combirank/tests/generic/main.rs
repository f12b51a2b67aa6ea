//! What every family gets from `FamilyExt`, tried on the real families.

mod batches;
mod boxed;
mod combinators;
mod costs;
mod hints;
mod integers;
mod iteration;
mod kernels;
mod labels;
mod pinned_samples;
mod sampling;
mod slices;
mod support;
mod threads;
mod walks;
