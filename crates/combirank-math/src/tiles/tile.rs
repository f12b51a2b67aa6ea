//! A tile, and its *pattern*: its rows in bytes, without what differs within its kind.

use std::{collections::VecDeque, ops::Range};

use combirank_core::{
    batch::Entry,
    frame::{Direction, Rules, Stepper},
};

/// The stretch of a list that a member is in: it and its neighbours that differ from it only in a
/// span of entries. Each of those must name the same tile. About a thousand rows is the best size.
///
/// # Examples
///
/// ```
/// use combirank_math::Tile;
///
/// /// In a reflected Gray code the first ten flags run backwards if the rest have an odd sum.
/// fn tile_of(flags: &[bool]) -> Tile {
///     Tile::alike(0..10, flags[10..].iter().fold(0, |parity, &flag| parity ^ u8::from(flag)))
/// }
/// ```
#[derive(Clone, Debug)]
pub struct Tile {
    pub(super) span: Range<usize>,
    pub(super) kind: u8,
    pub(super) is_rearranged: bool,
}

impl Tile {
    /// A tile whose span holds the same entries in the same place, row by row, as any of its length
    /// and `kind`.
    #[inline]
    pub fn alike(span: Range<usize>, kind: u8) -> Self {
        Self { span, kind, is_rearranged: false }
    }

    /// A tile whose span holds one set of at most 16 distinct entries, in the same place and relative
    /// order, row by row, as any of its length and `kind`. It needs AVX2.
    #[inline]
    pub(crate) fn rearranged(span: Range<usize>, kind: u8) -> Self {
        Self { span, kind, is_rearranged: true }
    }

    #[cold]
    pub(super) fn learn<R: Rules<Entry: Entry>>(&self, rules: &R, member: &[R::Entry]) -> Vec<u8> {
        let (before, after) = (..self.span.start, self.span.end..);
        let mut rows = VecDeque::from([self.row_of_pattern(member)]);
        for direction in [Direction::Backward, Direction::Forward] {
            let mut other = member.to_vec();
            let mut stepper = rules.stepper(&mut other);
            while stepper.step(&mut other, direction)
                && other[before] == member[before]
                && other[after.clone()] == member[after.clone()]
            {
                match direction {
                    Direction::Backward => rows.push_front(self.row_of_pattern(&other)),
                    Direction::Forward => rows.push_back(self.row_of_pattern(&other)),
                }
            }
        }
        rows.make_contiguous().concat()
    }

    /// In the span, the entries or how many are smaller than each; elsewhere, what gives a 0.
    fn row_of_pattern<E: Entry>(&self, member: &[E]) -> Vec<u8> {
        let entries = || member[self.span.clone()].iter().map(|entry| entry.into_word());
        let mut row = vec![if self.is_rearranged { u8::MAX } else { 0 }; member.len()];
        for (byte, entry) in row[self.span.clone()].iter_mut().zip(entries()) {
            let smaller = || entries().filter(|&other| other < entry).count() as u64;
            *byte = if self.is_rearranged { smaller() } else { entry } as u8;
        }
        row
    }

    /// Moves `member` to this `row` of the pattern, given the entries of a rearranged span in order.
    #[inline]
    pub(super) fn apply<E: Entry>(&self, row: &[u8], sorted: &[u8], member: &mut [E]) {
        for (entry, &byte) in member[self.span.clone()].iter_mut().zip(&row[self.span.clone()]) {
            let byte = if self.is_rearranged { sorted[usize::from(byte)] } else { byte };
            *entry = E::from_word(byte.into());
        }
    }
}
