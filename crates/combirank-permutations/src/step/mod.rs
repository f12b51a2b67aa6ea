//! Steps from one permutation to its neighbours, in each order.

mod block;
mod gray;
mod lex;

pub(crate) use gray::Gray;
pub(crate) use lex::Lex;

/// An order of the permutations, as its stepper.
pub(crate) trait Order: combirank_core::frame::Stepper<usize> {
    fn at(permutation: &mut [usize]) -> Self;
}
