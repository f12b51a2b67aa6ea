//! Staircases from a table of the terms, where they fit four words and are few.

use std::{hint::select_unpredictable, sync::OnceLock};

use super::Shape;
use crate::{U256, natural::Term};

/// The most terms that are worth a table.
const MAX_TERMS: usize = 1 << 14;
/// Up to this ratio of height to width, a step for each unit of both beats a search for each
/// unit of width.
const MAX_SLOPE_TO_TRACE: usize = 4;

pub(super) trait Word: Term + Copy {
    /// A float that never decreases as the word grows, and is at least 1.
    fn magnitude(self) -> f64;

    fn low_word(self) -> u64;

    fn wrapping_sub(self, other: Self) -> Self;
}

impl Word for u64 {
    #[inline]
    fn magnitude(self) -> f64 {
        // A signed word converts in one instruction.
        (self.min(i64::MAX as u64) as i64 | 1) as f64
    }

    #[inline]
    fn low_word(self) -> u64 {
        self
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        u64::wrapping_sub(self, other)
    }
}

impl Word for u128 {
    #[inline]
    fn magnitude(self) -> f64 {
        (self | 1) as f64
    }

    #[inline]
    fn low_word(self) -> u64 {
        self as u64
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        u128::wrapping_sub(self, other)
    }
}

impl Word for U256 {
    #[inline]
    fn magnitude(self) -> f64 {
        self.to_f64().max(1.0)
    }

    #[inline]
    fn low_word(self) -> u64 {
        self.words()[0]
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        U256::wrapping_sub(self, other)
    }
}

/// How many terms a table would have, unless they are too many.
pub(super) fn size(shape: Shape) -> Option<usize> {
    shape.top.checked_add(2)?.checked_mul(shape.width + 2).filter(|&size| size <= MAX_TERMS)
}

pub(super) struct Table<W> {
    /// A row for each position: `below(w, h)` for its width w, and h from 0 to `top + 1`. None is
    /// above the count. A row of ones and then zeros keep Pascal's rule true, and fill a power of two.
    terms: Vec<W>,
    /// One for each position but the last. Only a search needs them.
    guides: OnceLock<Vec<Guide>>,
}

/// Where to start the search of a row, by the leading bits of the rank.
struct Guide {
    shift: u32,
    /// For each key, the greatest height whose term has a smaller key.
    starts: Vec<u16>,
}

impl<W: Word> Table<W> {
    /// `None` if the table would be too large.
    pub(super) fn new(shape: Shape) -> Option<Self> {
        let (size, stride) = (size(shape)?, shape.top + 2);
        let mut terms = vec![W::zero(); size.next_power_of_two()];
        terms[shape.width * stride..][..stride].fill(W::one());
        for position in (0..shape.width).rev() {
            for at in position * stride + 1..(position + 1) * stride {
                terms[at] = terms[at - 1] + terms[at + stride];
            }
        }
        Some(Self { terms, guides: OnceLock::new() })
    }

    /// `None` if the heights rise or start too high.
    #[inline(always)]
    pub(super) fn rank(
        &self,
        shape: Shape,
        heights: impl Iterator<Item = usize> + Clone,
    ) -> Option<W> {
        if shape.alternates {
            self.alternating_rank(shape, heights)
        } else {
            self.lex_rank(shape.top, heights)
        }
    }

    /// The loop has no exit, so it unrolls: a bad height is noted, and its term is nonsense.
    #[inline(always)]
    fn lex_rank(&self, top: usize, heights: impl Iterator<Item = usize>) -> Option<W> {
        let mask = self.terms.len().checked_sub(1)?;
        let (mut negated, mut row, mut ceiling, mut rises) = (W::zero(), 0, top, 0);
        for height in heights {
            negated = negated.wrapping_sub(self.terms[height.wrapping_add(row) & mask]);
            rises += usize::from(height > ceiling);
            (row, ceiling) = (row + top + 2, height);
        }
        (rises == 0).then(|| W::zero().wrapping_sub(negated))
    }

    #[inline(never)]
    fn alternating_rank(
        &self,
        shape: Shape,
        heights: impl Iterator<Item = usize> + Clone,
    ) -> Option<W> {
        let next_term = |(row, height)| self.terms[row * (shape.top + 2) + height + 1];
        let terms = heights.clone().enumerate().map(next_term);
        shape.holds(heights).then(|| super::jump::alternating_sum(terms))
    }

    #[inline]
    pub(super) fn unrank(
        &self,
        shape: Shape,
        rank: W,
        out: &mut [usize],
        value: impl Fn(usize, usize) -> usize,
    ) {
        if shape.alternates {
            self.search::<true>(shape, rank, out, value);
        } else if shape.top <= MAX_SLOPE_TO_TRACE * shape.width {
            self.trace(shape, rank, out, value);
        } else {
            self.search::<false>(shape, rank, out, value);
        }
    }

    /// Traces the staircase's outline a unit at a time, without a branch: across if the term
    /// fits, else down. One term is fetched before the comparison ends, and Pascal's rule gives
    /// the other.
    fn trace(
        &self,
        shape: Shape,
        mut rank: W,
        out: &mut [usize],
        value: impl Fn(usize, usize) -> usize,
    ) {
        let (stride, length) = (shape.top + 2, shape.top + shape.width);
        let (mut at, mut position) = (shape.top, 0);
        let (mut term, next_row) = (self.terms[at], &self.terms[stride..]);
        for start in (0..length).step_by(64) {
            // Moves gather in a word: a store to an unknown position would hold up the next fetch.
            let (units, mut moves) = ((length - start).min(64), 0u64);
            for _ in 0..units {
                // At height 0 the term is 0 and always fits.
                let (across, fits) = (next_row[at], term <= rank);
                rank = select_unpredictable(fits, rank.wrapping_sub(term), rank);
                term = select_unpredictable(fits, across, term.wrapping_sub(across));
                at = at.wrapping_add(select_unpredictable(fits, stride, usize::MAX));
                moves = moves + moves + u64::from(fits);
            }
            moves = moves.reverse_bits() >> (64 - units);
            while moves != 0 {
                let drops = start + moves.trailing_zeros() as usize - position;
                out[position] = value(position, shape.top - drops);
                position += 1;
                moves &= moves - 1;
            }
        }
    }

    #[inline]
    fn search<const ALTERNATES: bool>(
        &self,
        shape: Shape,
        mut rank: W,
        out: &mut [usize],
        value: impl Fn(usize, usize) -> usize,
    ) {
        let Some((last, others)) = out.split_last_mut() else { return };
        let (stride, mut rows) = (shape.top + 2, self.terms.as_slice());
        let guides = self.guides.get_or_init(|| self.guides(shape));
        for (position, (slot, guide)) in others.iter_mut().zip(guides).enumerate() {
            let row;
            (row, rows) = rows.split_at(stride);
            let mut height = usize::from(guide.starts[key(rank, guide.shift)]);
            // Few keys cover more than one term, so the loop is rarely entered.
            height += usize::from(row[height + 1] <= rank);
            while row[height + 1] <= rank {
                height += 1;
            }
            rank = if ALTERNATES { row[height + 1] - W::one() - rank } else { rank - row[height] };
            *slot = value(position, height);
        }
        // below(1, h) = h
        *last = value(shape.width - 1, rank.low_word() as usize);
    }

    #[cold]
    fn guides(&self, shape: Shape) -> Vec<Guide> {
        let rows = self.terms.chunks_exact(shape.top + 2).zip((2..=shape.width).rev());
        rows.map(|(row, width)| {
            // Neighbouring terms differ by a factor of at least 1 + width / top.
            let leading_bits = (shape.top / width + 1).next_power_of_two().ilog2();
            let shift = f64::MANTISSA_DIGITS - 1 - leading_bits;
            let mut starts = Vec::new();
            for (height, &next_term) in (0..).zip(&row[1..]) {
                starts.resize(key(next_term, shift) + 1, height);
            }
            Guide { shift, starts }
        })
        .collect()
    }
}

/// The exponent and leading bits of `word`. It never decreases as the word grows.
#[inline]
fn key(word: impl Word, shift: u32) -> usize {
    ((word.magnitude().to_bits() - 1f64.to_bits()) >> shift) as usize
}
