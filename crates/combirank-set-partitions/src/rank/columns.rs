//! Rank and unrank for big counts, from a few columns of completions.
//!
//! The whole triangle of T(r, m) would take 240 GB at n = 10,000. So it is worked through once, and
//! only some evenly spaced columns are kept. A string needs one entry of each row, and the
//! recurrence read backwards reaches that from the nearest column on its left:
//! T(r, m + 1) = T(r + 1, m) − m · T(r, m).

use std::{
    collections::VecDeque,
    sync::{
        OnceLock,
        atomic::{AtomicBool, Ordering},
    },
};

use combirank_core::BigUint;
use combirank_math::Ranker;

use super::{
    accumulator::Accumulator,
    sweep::{LEAP, sweep},
};
use crate::shape::Shape;

/// The most columns that are kept from the start, and the least distance between them.
const SPACED_COLUMNS: usize = 16;
const LEAST_SPACING: usize = 16 * LEAP;
/// About how much memory a family spends on the further columns that it keeps for later calls.
const KEPT_BYTES: usize = 128 << 20;

/// T(r, m) for one m, and each r up to n − m.
type Column = Vec<Accumulator>;

pub(super) struct Columns {
    /// The column for m is at m − 1.
    columns: Vec<OnceLock<Column>>,
    /// Up to this m, a column is kept once a string has reached it.
    kept: usize,
    /// A family that is asked only once keeps no further column.
    was_used: AtomicBool,
}

/// The entry of the triangle that a call has reached.
struct Place<'a> {
    columns: &'a [OnceLock<Column>],
    kept: usize,
    blocks: usize,
    nearest: &'a Column,
    /// The row from the column after the nearest to that for `blocks`.
    row: VecDeque<Accumulator>,
}

impl Columns {
    pub(super) fn new(shape: Shape) -> Self {
        let mut columns = vec![OnceLock::new(); shape.most];
        let spacing = shape.most.div_ceil(SPACED_COLUMNS).next_multiple_of(LEAP).max(LEAST_SPACING);
        let first = sweep(shape, |blocks, column| {
            if (blocks - 1).is_multiple_of(spacing) {
                columns[blocks - 1] = column.to_vec().into();
            }
        });
        let bytes: usize = first.iter().map(Accumulator::bytes).sum();
        columns[0] = first.into();
        Self { columns, kept: KEPT_BYTES / bytes, was_used: AtomicBool::new(false) }
    }

    pub(super) fn count(&self) -> BigUint {
        self.first()[self.first().len() - 1].to_big()
    }

    fn first(&self) -> &Column {
        self.columns[0].get().expect("the first column is always kept")
    }

    /// Calls `choose` for each element after the first, with its index, the blocks before it, and
    /// the strings that follow from each of those. It returns the element's block.
    fn walk(&self, mut choose: impl FnMut(usize, usize, &Accumulator) -> usize) {
        let kept = if self.was_used.swap(true, Ordering::Relaxed) { self.kept } else { 0 };
        let (columns, nearest) = (&self.columns[..], self.first());
        let mut place = Place { columns, kept, blocks: 1, nearest, row: VecDeque::new() };
        let mut has_opened = false;
        for (index, to_go) in (1..).zip((0..nearest.len() - 1).rev()) {
            place.descend(to_go, has_opened);
            let each = place.row.back().unwrap_or_else(|| &place.nearest[to_go]);
            has_opened = choose(index, place.blocks, each) == place.blocks;
        }
    }
}

impl Ranker<usize> for Columns {
    fn rank(&self, string: &[usize]) -> BigUint {
        let mut rank = Accumulator::default();
        self.walk(|index, _, each| {
            rank.add_multiple(each, string[index] as u64);
            string[index]
        });
        rank.to_big()
    }

    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        let mut rank = Accumulator::new(rank);
        out.resize(self.first().len(), 0);
        out[0] = 0;
        self.walk(|index, blocks, each| {
            out[index] = rank.take_multiples(each, blocks as u64) as usize;
            out[index]
        });
    }
}

impl Place<'_> {
    /// Moves down to the row `to_go`, and to the next column if a block has opened.
    #[inline]
    fn descend(&mut self, to_go: usize, has_opened: bool) {
        if has_opened {
            let (next, blocks) = (&self.columns[self.blocks], self.blocks);
            self.blocks += 1;
            if self.blocks <= self.kept {
                next.get_or_init(|| next_column(self.nearest, blocks));
            }
            if let Some(column) = next.get() {
                self.nearest = column;
                return self.row.clear();
            }
        } else if self.row.pop_back().is_none() {
            return;
        }
        self.row.push_front(self.nearest[to_go + 1].clone());
        let mut left = &self.nearest[to_go];
        for (blocks, entry) in (self.blocks - self.row.len()..).zip(&mut self.row) {
            entry.sub_multiple(left, blocks as u64);
            left = entry;
        }
    }
}

/// The column for one block more than `blocks`, which is one row shorter.
fn next_column(column: &Column, blocks: usize) -> Column {
    let mut next = column[1..].to_vec();
    next.iter_mut().zip(column).for_each(|(entry, left)| entry.sub_multiple(left, blocks as u64));
    next
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rank::completions::for_each_row;

    /// A string that opens a block at the first elements, then at every so many, and when it must.
    fn string(shape: Shape, at_first: usize, every: usize) -> Vec<usize> {
        let mut blocks = 0;
        let block = |index: usize| {
            let choices = shape.choices(index, blocks);
            let opens = index < at_first || index.is_multiple_of(every);
            let wanted = if opens { blocks } else { index * index % blocks };
            let block = wanted.clamp(*choices.start(), *choices.end());
            blocks += usize::from(block == blocks);
            block
        };
        (0..shape.n).map(block).collect()
    }

    #[test]
    fn columns_agree_with_the_whole_triangle_however_many_are_kept() {
        let exactly = |n, k| Shape { n, fewest: k, most: k };
        let around_a_column = [2, 3, 64, 65, 66, 129, 195].map(|k| exactly(200, k));
        let others = [Shape::any_blocks(66), Shape::any_blocks(201), exactly(1_100, 1_080)];
        for shape in around_a_column.into_iter().chain(others) {
            let mut triangle = Vec::new();
            for_each_row(shape, |_, row: &[BigUint]| triangle.push(row.to_vec()));
            for kept in [0, 2, 70] {
                let columns = Columns { kept, ..Columns::new(shape) };
                assert_eq!(columns.count(), triangle[shape.n - 1][1]);
                for (at_first, every) in [(1, 3), (1, 9_999), (70, 2), (150, 7), (1, 1)] {
                    let string = string(shape, at_first, every);
                    let (mut rank, mut blocks) = (BigUint::ZERO, 0);
                    for (row, &block) in triangle.iter().rev().zip(&string) {
                        rank += &row[blocks] * block;
                        blocks = blocks.max(block + 1);
                    }
                    let mut found = vec![9; 3];
                    columns.unrank(&rank, &mut found);
                    assert_eq!(found, string);
                    assert_eq!(columns.rank(&string), rank);
                }
            }
        }
    }
}
