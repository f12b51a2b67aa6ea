//! A walk that keeps ones past the end of the partition, so that to add one takes no store.
//! [`Step`](super::any::Step) is its safe twin.

use std::ops::ControlFlow;

use super::above;

/// The pair of cells that holds a 2 that has just become 1, by its place in the pair.
static LAST_PAIRS: [[usize; 2]; 2] = [[1, 1], [2, 1]];

/// A partition of n, followed in its vector's spare capacity by ones up to length n.
struct Padded<'a> {
    vector: &'a mut Vec<usize>,
    cells: *mut [usize],
}

#[expect(unsafe_code)]
impl<'a> Padded<'a> {
    #[inline]
    fn new(vector: &'a mut Vec<usize>, n: usize) -> Self {
        vector.resize(n, 1);
        Self { cells: std::ptr::slice_from_raw_parts_mut(vector.as_mut_ptr(), n), vector }
    }

    #[inline(always)]
    fn cells(&mut self) -> &mut [usize] {
        // SAFETY: `new` initialised these cells and holds the vector exclusively. Nothing here
        // moves its buffer, and every loan borrows `self`, so none overlaps this one.
        unsafe { &mut *self.cells }
    }

    #[inline(always)]
    fn lend(&mut self, length: usize) -> &Vec<usize> {
        assert!(length <= self.cells.len());
        // SAFETY: that many cells are allocated and initialised, and need no drop.
        unsafe { self.vector.set_len(length) };
        self.vector
    }
}

/// Visits `parts`, a partition of `n`, and each later one. It is left on the last one visited.
#[inline]
pub(super) fn walk<B>(
    parts: &mut Vec<usize>,
    n: usize,
    mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let (mut length, mut above_one, mut above_two) =
        (parts.len(), above(parts, 1), above(parts, 2));
    let mut parts = Padded::new(parts, n);
    loop {
        visit(parts.lend(length))?;
        for two in (above_two..above_one).rev() {
            // Pairs are stored whole: a visitor's vector loads would stall behind narrower stores.
            let (pairs, _) = parts.cells().as_chunks_mut();
            if two > above_two {
                pairs[two / 2] = LAST_PAIRS[two % 2];
            } else {
                pairs[two / 2][two % 2] = 1;
            }
            length += 1;
            visit(parts.lend(length))?;
        }
        let Some(pivot) = above_two.checked_sub(1) else { return ControlFlow::Continue(()) };
        let cells = parts.cells();
        let (size, mut spare) = (cells[pivot] - 1, length - pivot);
        cells[pivot] = size;
        if size == 2 {
            above_one = above_two + spare / 2;
            cells[above_two..above_one].fill(2);
            (length, above_two) = (above_one + spare % 2, pivot);
        } else {
            while spare > size {
                cells[above_two] = size;
                (above_two, spare) = (above_two + 1, spare - size);
            }
            cells[above_two] = spare;
            length = above_two + 1;
            above_one = above_two + usize::from(spare > 1);
            above_two += usize::from(spare > 2);
        }
    }
}
