//! The four elements that move fastest spend most of a list among twelve values at one end, where
//! a walk reads them from a table and has no branch to mispredict.

use std::ops::ControlFlow;

use combirank_math::Lender;

pub(super) const WIDTH: usize = 4;
pub(super) const REACH: usize = 12;
const COUNT: usize = WITHIN[REACH];

/// For each number of values up to `REACH`, how many 4-subsets they have. Those of the lowest
/// values start [`COLEX`] and [`REVOLVING_DOOR`], and those of the highest end [`LEX`].
pub(super) const WITHIN: [usize; REACH + 1] = [0, 0, 0, 0, 1, 5, 15, 35, 70, 126, 210, 330, 495];

/// The 4-subsets of `0..REACH` in colexicographic order.
pub(super) static COLEX: [[usize; WIDTH]; COUNT] = {
    let mut table = [[0, 1, 2, 3]; COUNT];
    let mut index = 1;
    while index < COUNT {
        let [a, b, c, d] = table[index - 1];
        table[index] = match [b - a, c - b, d - c] {
            [1, 1, 1] => [0, 1, 2, d + 1],
            [1, 1, _] => [0, 1, c + 1, d],
            [1, _, _] => [0, b + 1, c, d],
            _ => [a + 1, b, c, d],
        };
        index += 1;
    }
    table
};

/// The 4-subsets of `1..=REACH` in lexicographic order, which is [`COLEX`] mirrored and backwards.
/// Each has a 0 in front, for the element before it.
pub(super) static LEX: [[usize; WIDTH + 1]; COUNT] = {
    let mut table = [[0; WIDTH + 1]; COUNT];
    let mut index = 0;
    while index < COUNT {
        let [a, b, c, d] = COLEX[COUNT - 1 - index];
        table[index] = [0, REACH - d, REACH - c, REACH - b, REACH - a];
        index += 1;
    }
    table
};

/// The 4-subsets of `0..REACH` in revolving-door order: the second and the fourth element rise, and
/// the others fall.
pub(super) static REVOLVING_DOOR: [[usize; WIDTH]; COUNT] = {
    let mut table = [[0, 1, 2, 3]; COUNT];
    let mut index = 1;
    while index < COUNT {
        table[index] = match table[index - 1] {
            [a, b, c, d] if a > 0 => [a - 1, b, c, d],
            [_, b, c, d] if b + 1 < c => [b, b + 1, c, d],
            [_, _, c, d] if c > 2 => [0, 1, c - 1, d],
            [_, _, _, d] => [0, 1, d, d + 1],
        };
        index += 1;
    }
    table
};

/// Visits `subset` with each of `heads` as its first four elements.
#[inline(always)]
pub(super) fn visit_heads<'a, B>(
    subset: &mut Lender<'_, usize>,
    mut heads: impl Iterator<Item = &'a [usize; WIDTH]>,
    visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    heads.try_for_each(|head| {
        subset.edit()[..WIDTH].copy_from_slice(head);
        visit(subset.lend())
    })
}
