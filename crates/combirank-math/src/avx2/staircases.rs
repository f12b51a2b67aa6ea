//! Staircases by a binary search of each position's terms.

use std::{arch::x86_64::*, array::from_fn};

use combirank_core::batch::{Batch, Entry};

use super::{
    blocks::{self, Column, LANES, MAX_WIDTH, is_at_most, splat},
    cast::cast,
};
use crate::{StaircaseItem, StaircaseOrder};

/// A 32-bit number for each row of a block.
type Numbers = [__m256i; LANES / 8];
/// 32-bit numbers, as many to an array as one instruction can choose among.
type Table = Vec<[u32; 8]>;

/// The terms of the staircases whose heights fit a byte, and whose count fits a word. What is left
/// of a rank shrinks from each position to the next, and is worked on in vectors once it fits them.
pub(crate) struct Terms {
    top: usize,
    order: StaircaseOrder,
    count: u64,
    /// For each position before that, the terms of the heights from 0 to `top + 1`, and then the
    /// last of them again, up to a power of two.
    wide: Vec<Vec<u64>>,
    /// The other positions, except the last: its term is its height.
    narrow: Vec<Narrow>,
}

struct Narrow {
    /// The terms that a binary search may meet at each depth.
    levels: Vec<Table>,
    /// The term of each height, or in alternating order of the next one.
    terms: Table,
    past_the_top: u32,
}

impl Terms {
    /// `None` if these staircases are too large. There must be some.
    pub(crate) fn new(width: usize, top: usize, order: StaircaseOrder) -> Option<Self> {
        if !(1..MAX_WIDTH).contains(&width) || top > u8::MAX.into() {
            return None;
        }
        let (mut row, mut wide, mut narrow) = (Vec::from_iter(0..top as u64 + 2), vec![], vec![]);
        for _ in 1..width {
            for height in 1..row.len() {
                row[height] = row[height].checked_add(row[height - 1])?;
            }
            if i32::try_from(row[top + 1]).is_ok() {
                narrow.insert(0, Narrow::new(&row, order));
            } else {
                let mut padded = row.clone();
                padded.resize(row.len().next_power_of_two(), row[top + 1]);
                wide.insert(0, padded);
            }
        }
        Some(Self { top, order, count: row[top + 1], wide, narrow })
    }

    #[target_feature(enable = "avx2")]
    pub(super) fn run(&self, item: StaircaseItem, batch: Batch<'_>) -> usize {
        let width = self.wide.len() + self.narrow.len() + 1;
        if item == StaircaseItem::Subset && self.top + width - 1 > u8::MAX.into() {
            return 0;
        }
        let entries = width + usize::from(item == StaircaseItem::Composition);
        let unrank = |ranks: &_, columns: &mut [Column; MAX_WIDTH]| {
            self.unrank(ranks, &mut columns[..width]);
            self.to_entries(item, &mut columns[..entries]);
        };
        let rank = |columns: &mut [Column], ranks: &mut _| {
            let are_members = self.to_heights(item, columns) && self.fall(&columns[..width]);
            if are_members {
                self.rank(&columns[..width], ranks);
            }
            are_members
        };
        blocks::run(batch, (entries, self.count), unrank, rank)
    }

    #[target_feature(enable = "avx2")]
    #[inline]
    fn unrank(&self, ranks: &[u64; LANES], heights: &mut [Column]) {
        let alternates = self.order == StaircaseOrder::Alternating;
        let mut ranks = *ranks;
        self.orient(&mut ranks);
        let (wide, narrow) = heights.split_at_mut(self.wide.len());
        for (column, terms) in wide.iter_mut().zip(&self.wide) {
            let (mut heights, mask) = ([0usize; LANES], terms.len() - 1);
            for bit in (0..terms.len().ilog2()).rev() {
                for (height, &rank) in heights.iter_mut().zip(&ranks) {
                    let higher = *height | 1 << bit;
                    *height = std::hint::select_unpredictable(
                        terms[higher & mask] <= rank,
                        higher,
                        *height,
                    );
                }
            }
            for (rank, height) in ranks.iter_mut().zip(heights) {
                *rank =
                    if alternates { terms[height + 1] - 1 - *rank } else { *rank - terms[height] };
            }
            *column = cast(convert::<_, u8>(heights));
        }
        let mut ranks: Numbers = cast(convert::<_, u32>(ranks));
        for (column, position) in narrow.iter_mut().zip(&self.narrow) {
            *column = if alternates {
                position.search::<true>(&mut ranks)
            } else {
                position.search::<false>(&mut ranks)
            };
        }
        narrow[self.narrow.len()] = to_bytes(ranks);
    }

    #[target_feature(enable = "avx2")]
    #[inline]
    fn rank(&self, heights: &[Column], ranks: &mut [u64; LANES]) {
        // In alternating order a position turns the rank r of what follows into term − 1 − r.
        let flip = -i32::from(self.order == StaircaseOrder::Alternating);
        let (wide, narrow) = heights.split_at(self.wide.len());
        let mut sums = from_bytes(narrow[self.narrow.len()]);
        for (&column, position) in narrow.iter().zip(&self.narrow).rev() {
            for (sum, term) in sums.iter_mut().zip(look_up(&position.terms, from_bytes(column))) {
                *sum = _mm256_add_epi32(_mm256_xor_si256(*sum, _mm256_set1_epi32(flip)), term);
            }
        }
        *ranks = convert::<u32, _>(cast(sums));
        for (&column, terms) in wide.iter().zip(&self.wide).rev() {
            let terms = &terms[-flip as usize..];
            for (rank, height) in ranks.iter_mut().zip(cast::<_, [u8; LANES]>(column)) {
                *rank = (*rank ^ flip as u64).wrapping_add(terms[usize::from(height)]);
            }
        }
        self.orient(ranks);
    }

    #[inline(always)]
    fn orient(&self, ranks: &mut [u64; LANES]) {
        if self.order == StaircaseOrder::ReverseLex {
            ranks.iter_mut().for_each(|rank| *rank = self.count - 1 - *rank);
        }
    }

    /// Whether the heights start at the top or below, and never rise.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn fall(&self, heights: &[Column]) -> bool {
        let (mut before, mut rises) = (splat(self.top), splat(0));
        for &height in heights {
            rises = _mm256_or_si256(rises, _mm256_subs_epu8(height, before));
            before = height;
        }
        is_at_most(rises, splat(0))
    }

    #[target_feature(enable = "avx2")]
    #[inline]
    fn to_entries(&self, item: StaircaseItem, columns: &mut [Column]) {
        if item == StaircaseItem::Composition {
            let mut left = splat(self.top);
            columns[columns.len() - 1] = splat(0);
            columns.iter_mut().for_each(|at| (*at, left) = (_mm256_sub_epi8(left, *at), *at));
            return columns.reverse();
        }
        let step = usize::from(item == StaircaseItem::Subset);
        if self.order == StaircaseOrder::ReverseLex {
            for (index, at) in columns.iter_mut().enumerate() {
                *at = _mm256_sub_epi8(splat(self.top + step * index), *at);
            }
        } else {
            columns.reverse();
            for (index, at) in columns.iter_mut().enumerate() {
                *at = _mm256_add_epi8(*at, splat(step * index));
            }
        }
    }

    /// The inverse of [`to_entries`](Self::to_entries), unless it returns `false`. The arithmetic
    /// wraps, so that what is no item gives what is no staircase.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn to_heights(&self, item: StaircaseItem, columns: &mut [Column]) -> bool {
        if item == StaircaseItem::Composition {
            let mut left = splat(self.top);
            columns.reverse();
            for at in columns {
                left = _mm256_sub_epi8(left, *at);
                *at = left;
            }
            return is_at_most(left, splat(0));
        }
        if self.order == StaircaseOrder::ReverseLex {
            self.to_entries(item, columns);
        } else {
            for (index, at) in columns.iter_mut().enumerate() {
                *at =
                    _mm256_sub_epi8(*at, splat(usize::from(item == StaircaseItem::Subset) * index));
            }
            columns.reverse();
        }
        true
    }
}

impl Narrow {
    fn new(row: &[u64], order: StaircaseOrder) -> Self {
        let top = row.len() - 2;
        let table = |start: usize, step: usize, length: usize| -> Table {
            let term = |index: usize| row[(start + step * index).min(top + 1)] as u32;
            (0..length).step_by(8).map(|first| from_fn(|i| term(first + i))).collect()
        };
        let bits = (0..usize::BITS - top.leading_zeros()).rev();
        Self {
            levels: bits.map(|bit| table(1 << bit, 2 << bit, (top >> (bit + 1)) + 1)).collect(),
            terms: table((order == StaircaseOrder::Alternating).into(), 1, top + 1),
            past_the_top: row[top + 1] as u32,
        }
    }

    /// The greatest heights whose terms fit the `ranks`, which become those of what follows.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn search<const ALTERNATES: bool>(&self, ranks: &mut Numbers) -> Column {
        let mut heights = [_mm256_setzero_si256(); _];
        // The least term that does not fit, or else the greatest that does.
        let mut nearest: Numbers = cast([if ALTERNATES { self.past_the_top } else { 0 }; LANES]);
        for level in &self.levels {
            for (i, term) in look_up(level, heights).into_iter().enumerate() {
                let fits =
                    _mm256_cmpgt_epi32(_mm256_add_epi32(ranks[i], _mm256_set1_epi32(1)), term);
                heights[i] = _mm256_sub_epi32(_mm256_add_epi32(heights[i], heights[i]), fits);
                nearest[i] = if ALTERNATES {
                    _mm256_blendv_epi8(term, nearest[i], fits)
                } else {
                    _mm256_blendv_epi8(nearest[i], term, fits)
                };
            }
        }
        for (rank, nearest) in ranks.iter_mut().zip(nearest) {
            *rank = _mm256_sub_epi32(*rank, nearest);
            if ALTERNATES {
                *rank = _mm256_xor_si256(*rank, _mm256_set1_epi32(-1));
            }
        }
        to_bytes(heights)
    }
}

/// Tries each part of the table in turn, which for these sizes beats a gather.
#[target_feature(enable = "avx2")]
#[inline]
fn look_up(table: &[[u32; 8]], indices: Numbers) -> Numbers {
    let mut found = indices;
    for (found, index) in found.iter_mut().zip(indices) {
        *found = _mm256_permutevar8x32_epi32(cast(table[0]), index);
    }
    for (part, &numbers) in table.iter().enumerate().skip(1) {
        let before = _mm256_set1_epi32(8 * part as i32 - 1);
        for (found, index) in found.iter_mut().zip(indices) {
            let number = _mm256_permutevar8x32_epi32(cast(numbers), index);
            *found = _mm256_blendv_epi8(*found, number, _mm256_cmpgt_epi32(index, before));
        }
    }
    found
}

#[target_feature(enable = "avx2")]
#[inline]
fn to_bytes([a, b, c, d]: Numbers) -> Column {
    let packed = _mm256_packus_epi16(_mm256_packus_epi32(a, b), _mm256_packus_epi32(c, d));
    _mm256_permutevar8x32_epi32(packed, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7))
}

#[inline(always)]
fn from_bytes(column: Column) -> Numbers {
    cast(convert::<u8, u32>(cast(column)))
}

#[inline(always)]
fn convert<A: Entry, B: Entry>(from: [A; LANES]) -> [B; LANES] {
    let mut to = [B::default(); LANES];
    for lane in 0..LANES {
        to[lane] = B::from_word(from[lane].into_word());
    }
    to
}
