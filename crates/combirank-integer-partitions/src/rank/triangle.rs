//! Every count, where the number of parts is free and the counts fit a word or two.

use combirank_math::Natural;

use super::search::Boxes;

/// For each sum, its partitions into parts of at most 0, 1, …, the sum itself.
pub(super) struct Triangle<N>(Vec<N>);

#[inline]
fn cell(sum: usize, largest: usize) -> usize {
    sum * (sum + 1) / 2 + largest
}

impl<N: Natural + Copy> Triangle<N> {
    pub(super) fn new(total: usize) -> Self {
        let mut cells = vec![N::zero(); cell(total + 1, 0)];
        cells[0] = N::one();
        for sum in 1..=total {
            for largest in 1..=sum {
                let (at, rest) = (cell(sum, largest), sum - largest);
                cells[at] = cells[at - 1] + cells[cell(rest, largest.min(rest))];
            }
        }
        Self(cells)
    }
}

impl<N: Natural + Copy> Boxes for &Triangle<N> {
    type Count = N;

    #[inline]
    fn count(&mut self, sum: usize, _: usize, largest: usize) -> N {
        self.0[cell(sum, largest)]
    }
}
