//! Steps from one tree to its neighbours, by counting in its code.

use combirank_core::frame::{Direction, Stepper};

use crate::code::decode;

/// Moves `code` by one, and makes `tree` its tree.
#[inline]
pub(crate) fn step(code: &mut [usize], tree: &mut [usize], direction: Direction) -> bool {
    let last = tree.len();
    let (end, unit) = if direction == Direction::Forward { (last, 1) } else { (0, -1) };
    let digits = &mut code[..last.saturating_sub(1)];
    let Some(place) = digits.iter().rposition(|&digit| digit != end) else { return false };
    digits[place] = digits[place].wrapping_add_signed(unit);
    digits[place + 1..].fill(last - end);
    decode(code, tree);
    true
}

/// The code of the tree that it stands on.
pub(crate) struct Step(pub(crate) Vec<usize>);

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, tree: &mut Vec<usize>, direction: Direction) -> bool {
        step(&mut self.0, tree, direction)
    }
}
