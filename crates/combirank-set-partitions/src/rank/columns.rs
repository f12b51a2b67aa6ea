//! Rank and unrank for big counts, with one column of completions at a time.
//!
//! A string needs T(r, m) for one m after another, and the recurrence read backwards gives each
//! column from the one before: T(r, m + 1) = T(r + 1, m) − m · T(r, m). The whole triangle would
//! take gigabytes at n = 5,000; a column takes megabytes.

use std::{
    borrow::Cow,
    mem::take,
    sync::{
        OnceLock,
        atomic::{AtomicBool, Ordering},
    },
};

use combirank_core::BigUint;
use combirank_math::Ranker;
use num_integer::Integer;

use super::completions::for_each_row;
use crate::shape::Shape;

/// About how much memory a family spends on columns that it keeps for later calls.
const KEPT_BYTES: u64 = 128 << 20;

pub(super) struct Columns {
    /// T(r, 1) for each r below n.
    first: Vec<BigUint>,
    /// The columns from m = 2 on, as many as `KEPT_BYTES` allows.
    kept: Vec<OnceLock<Vec<BigUint>>>,
    /// A family that is asked only once keeps nothing.
    was_used: AtomicBool,
}

/// The column that a call has reached.
struct Column<'a> {
    blocks: usize,
    completions: Cow<'a, [BigUint]>,
    kept: &'a [OnceLock<Vec<BigUint>>],
}

impl Columns {
    pub(super) fn new(shape: Shape) -> Self {
        let mut first = Vec::with_capacity(shape.n);
        if shape.fewest < shape.most {
            first.extend(bell_numbers().take(shape.n));
        } else {
            for_each_row(shape, |_, row: &[BigUint]| first.push(row[1].clone()));
        }
        let bytes: u64 = first.iter().map(|ways| ways.bits() / 8 + 48).sum();
        let kept = (0..(KEPT_BYTES / bytes).min(shape.most as u64)).map(|_| OnceLock::new());
        Self { first, kept: kept.collect(), was_used: AtomicBool::new(false) }
    }

    pub(super) fn count(&self) -> &BigUint {
        &self.first[self.first.len() - 1]
    }

    fn start(&self) -> Column<'_> {
        let kept = if self.was_used.swap(true, Ordering::Relaxed) { &self.kept[..] } else { &[] };
        Column { blocks: 1, completions: Cow::Borrowed(&self.first), kept }
    }
}

impl Ranker<usize> for Columns {
    fn rank(&self, string: &[usize]) -> BigUint {
        let (mut rank, mut column) = (BigUint::ZERO, self.start());
        for (to_go, &block) in string[1..].iter().rev().enumerate().rev() {
            rank += &column.completions[to_go] * block;
            column.place(block, to_go);
        }
        rank
    }

    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        let (mut rank, mut column) = (rank.clone(), self.start());
        out.resize(self.first.len(), 0);
        out[0] = 0;
        for (to_go, block) in out[1..].iter_mut().rev().enumerate().rev() {
            let each = &column.completions[to_go];
            let joining = each * column.blocks;
            if rank >= joining {
                rank -= joining;
                *block = column.blocks;
            } else {
                let passed;
                (passed, rank) = rank.div_rem(each);
                *block = passed.iter_u64_digits().next().unwrap_or(0) as usize;
            }
            column.place(*block, to_go);
        }
    }
}

impl Column<'_> {
    /// Moves on to the next column if `block` is a new one.
    fn place(&mut self, block: usize, to_go: usize) {
        if block < self.blocks {
            return;
        }
        self.completions = match (self.kept.get(self.blocks - 1), take(&mut self.completions)) {
            (Some(kept), whole) => Cow::Borrowed(kept.get_or_init(|| widen(whole.into(), block))),
            (None, Cow::Borrowed(whole)) => Cow::Owned(widen(whole[..=to_go].to_vec(), block)),
            (None, Cow::Owned(mut column)) => {
                column.truncate(to_go + 1);
                Cow::Owned(widen(column, block))
            }
        };
        self.blocks += 1;
    }
}

/// The column for one more block, which is one row shorter.
fn widen(mut column: Vec<BigUint>, blocks: usize) -> Vec<BigUint> {
    for to_go in 1..column.len() {
        let joining = take(&mut column[to_go - 1]) * blocks;
        column[to_go - 1] = &column[to_go] - joining;
    }
    column.pop();
    column
}

/// B(1), B(2), …: with any number of blocks, T(r, 1) is B(r + 1). Bell's triangle needs only sums.
fn bell_numbers() -> impl Iterator<Item = BigUint> {
    let mut row = Vec::new();
    let mut bell = BigUint::ONE;
    std::iter::repeat_with(move || {
        // The row is kept from its end, so that each sum lands in a number no longer needed.
        row.push(bell.clone());
        for index in (1..row.len()).rev() {
            let (earlier, later) = row.split_at_mut(index);
            earlier[index - 1] += &later[0];
        }
        bell.clone_from(&row[0]);
        bell.clone()
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rank::table::Table;

    #[test]
    fn columns_agree_with_the_table_however_many_are_kept() {
        for shape in [Shape::any_blocks(20), Shape { n: 20, fewest: 9, most: 9 }] {
            let table = Table::<u64>::new(shape).unwrap();
            for kept in [0, 1, 4, 20] {
                let mut columns = Columns::new(shape);
                columns.kept.truncate(kept);
                assert_eq!(*columns.count(), table.count.into());
                for rank in (0..table.count).rev().step_by(table.count as usize / 50) {
                    let (mut expected, mut string) = (vec![0; 20], vec![9; 20]);
                    table.unrank(&rank.into(), &mut expected);
                    columns.unrank(&rank.into(), &mut string);
                    assert_eq!(string, expected);
                    assert_eq!(columns.rank(&expected), rank.into());
                }
            }
        }
    }
}
