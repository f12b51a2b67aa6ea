//! Both orders run through all 24 arrangements of four neighbouring positions before anything else
//! moves, so a walk reads those from a table.

use std::ops::ControlFlow;

use combirank_math::Lender;

/// The positions in a block.
pub(super) const WIDTH: usize = 4;

/// An order of the arrangements, as two halves of two positions. Arrangements come in twos that
/// share half `SLOW`. A half (a, b) is written 4a + b.
pub(super) struct Block<const SLOW: usize> {
    /// The slow half, and the two values of the fast one.
    twos: [[u8; 3]; 12],
}

impl<const SLOW: usize> Block<SLOW> {
    /// The arrangements are the hexadecimal digits of `patterns`.
    pub(super) const fn new(patterns: [u16; 24]) -> Self {
        const fn half(pattern: u16, index: usize) -> u8 {
            let digits = pattern.to_be_bytes()[index];
            (digits >> 2) + (digits & 3)
        }
        let mut twos = [[0; 3]; 12];
        let mut i = 0;
        while i < 12 {
            let (first, second) = (patterns[2 * i], patterns[2 * i + 1]);
            twos[i] = [half(first, SLOW), half(first, 1 - SLOW), half(second, 1 - SLOW)];
            i += 1;
        }
        Self { twos }
    }

    /// Visits `permutation` with each arrangement of the `sorted` elements from position `start`
    /// on.
    #[inline]
    pub(super) fn visit<B>(
        &self,
        permutation: &mut Vec<usize>,
        start: usize,
        sorted: [usize; WIDTH],
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        // Halves are stored whole: a visitor's vector loads would stall behind narrower stores.
        let mut halves = [[0; 2]; WIDTH * WIDTH];
        for (index, half) in halves.iter_mut().enumerate() {
            *half = [sorted[index / WIDTH], sorted[index % WIDTH]];
        }
        let put = |permutation: &mut Lender<'_, usize>, place: usize, half: u8| {
            let (places, _) = permutation.edit()[start..][..WIDTH].as_chunks_mut();
            places[place] = halves[usize::from(half) % halves.len()];
        };
        let mut permutation = Lender::new(permutation);
        for &[slow, first, second] in &self.twos {
            put(&mut permutation, SLOW, slow);
            put(&mut permutation, 1 - SLOW, first);
            visit(permutation.lend())?;
            put(&mut permutation, 1 - SLOW, second);
            visit(permutation.lend())?;
        }
        ControlFlow::Continue(())
    }
}
