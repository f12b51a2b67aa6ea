//! Both orders run through all 24 arrangements of four neighbouring positions before anything else
//! moves, so a walk reads those from a table.

use std::ops::ControlFlow;

/// The positions in a block.
pub(crate) const WIDTH: usize = 4;

/// An order of the arrangements. Each is two pairs, and a pair (a, b) is written 4a + b.
pub(crate) type Block = [[u8; 2]; 24];

/// The block whose arrangements are the hexadecimal digits of `patterns`.
pub(crate) const fn block(patterns: [u16; 24]) -> Block {
    let mut block = [[0; 2]; 24];
    let mut i = 0;
    while i < 24 {
        let [front, back] = patterns[i].to_be_bytes();
        block[i] = [(front >> 2) + (front & 3), (back >> 2) + (back & 3)];
        i += 1;
    }
    block
}

/// Visits `permutation` with each arrangement of the `sorted` elements from position `start` on.
#[inline]
pub(crate) fn visit_block<B>(
    permutation: &mut Vec<usize>,
    start: usize,
    sorted: [usize; WIDTH],
    block: &Block,
    visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    // Pairs are stored whole: a visitor's vector loads would stall behind narrower stores.
    let pairs: [[usize; 2]; 16] = std::array::from_fn(|pair| [sorted[pair / 4], sorted[pair % 4]]);
    for arrangement in block {
        let pairs = arrangement.map(|pair| pairs[usize::from(pair % 16)]);
        permutation[start..][..WIDTH].copy_from_slice(pairs.as_flattened());
        visit(permutation)?;
    }
    ControlFlow::Continue(())
}
