//! A walk that keeps the partition's address and length in registers.
//! [`Step`](super::any::Step) is its safe twin.

use std::{ops::ControlFlow, ptr, slice};

use super::above;

/// The pair of cells that holds a 2 that has just become 1, by its place in the pair.
static LAST_PAIRS: [[usize; 2]; 2] = [[1, 1], [2, 1]];

/// As math's `Lender`, for a vector whose length changes within its capacity.
struct Parts<'a> {
    vector: &'a mut Vec<usize>,
    /// Only its address and length are used, since a loan may invalidate a pointer.
    room: *mut [usize],
    /// What the vector's will be at the next loan. Any cells that it gains have been written.
    length: usize,
}

#[expect(unsafe_code)]
impl<'a> Parts<'a> {
    #[inline]
    fn new(vector: &'a mut Vec<usize>, n: usize) -> Self {
        vector.reserve(n + 2 - vector.len());
        let room = ptr::slice_from_raw_parts_mut(vector.as_mut_ptr(), n + 2);
        Self { room, length: vector.len(), vector }
    }

    /// The vector never moves, so this is its `as_mut_ptr` without the load.
    #[inline(always)]
    fn start(&mut self) -> *mut usize {
        self.vector.as_mut_ptr().with_addr(self.room.addr())
    }

    #[inline(always)]
    fn edit(&mut self) -> &mut [usize] {
        // SAFETY: the cells are within the capacity, and initialised.
        unsafe { slice::from_raw_parts_mut(self.start(), self.length) }
    }

    /// Appends a 1, and makes a 1 of the part before it if the two are a pair.
    #[inline(always)]
    fn end_in_ones(&mut self) {
        let pair = self.length / 2;
        assert!(pair < self.room.len() / 2);
        self.length += 1;
        // SAFETY: the pair is within the capacity. It holds the new cell.
        unsafe { self.start().cast::<[usize; 2]>().add(pair).write([1, 1]) };
    }

    #[inline(always)]
    fn truncate(&mut self, length: usize) {
        assert!(length <= self.length);
        self.length = length;
    }

    /// The length is stored last, so that a visitor gets it from the register.
    #[inline(always)]
    fn lend(&mut self) -> &Vec<usize> {
        // SAFETY: `Vec` promises that to write to its spare capacity, and then to grow over what
        // was written, is valid.
        unsafe { self.vector.set_len(self.length) };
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
    let (mut above_one, mut above_two) = (above(parts, 1), above(parts, 2));
    let mut parts = Parts::new(parts, n);
    loop {
        visit(parts.lend())?;
        for two in (above_two..above_one).rev() {
            // Pairs are stored whole: a visitor's vector loads would stall behind narrower stores.
            parts.end_in_ones();
            let (pairs, _) = parts.edit().as_chunks_mut();
            if two > above_two {
                pairs[two / 2] = LAST_PAIRS[two % 2];
            } else {
                pairs[two / 2][two % 2] = 1;
            }
            visit(parts.lend())?;
        }
        let Some(pivot) = above_two.checked_sub(1) else { return ControlFlow::Continue(()) };
        let (size, mut spare) = (parts.edit()[pivot] - 1, parts.length - pivot);
        parts.end_in_ones();
        let cells = parts.edit();
        cells[pivot] = size;
        if size == 2 {
            above_one = above_two + spare / 2;
            cells[above_two..above_one].fill(2);
            parts.truncate(above_one + spare % 2);
            above_two = pivot;
        } else {
            while spare > size {
                cells[above_two] = size;
                (above_two, spare) = (above_two + 1, spare - size);
            }
            cells[above_two] = spare;
            parts.truncate(above_two + 1);
            above_one = above_two + usize::from(spare > 1);
            above_two += usize::from(spare > 2);
        }
    }
}
