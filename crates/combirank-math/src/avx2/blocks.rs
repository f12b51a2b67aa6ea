//! The loop over a batch, which turns rows into columns and back.

use std::arch::x86_64::*;

use combirank_core::batch::Batch;

use super::cast::cast;

/// The rows of a block: a byte of a vector for each.
pub(super) const LANES: usize = 32;
/// The most entries in a row.
pub(super) const MAX_WIDTH: usize = 64;
/// The entries of each row that are turned at a time. A shorter row is read and written with
/// whatever follows it.
const STRIP: usize = 16;

/// One entry of each row in a block.
pub(super) type Column = __m256i;

/// Does `batch` a block at a time, until one has a rank from `count` up, or `rank` refuses one.
#[target_feature(enable = "avx2")]
#[inline]
pub(super) fn run(
    batch: Batch<'_>,
    (width, count): (usize, u64),
    unrank: impl Fn(&[u64; LANES], &mut [Column; MAX_WIDTH]),
    rank: impl Fn(&mut [Column], &mut [u64; LANES]) -> bool,
) -> usize {
    let mut columns = [_mm256_setzero_si256(); MAX_WIDTH];
    let (size, mut done) = (LANES * width, 0);
    // The last blocks have no room after them, and may lack rows, so they are done in these.
    let (mut spare_rows, mut spare_ranks) = ([0; LANES * MAX_WIDTH + STRIP], [0; LANES]);
    match batch {
        Batch::Unrank { ranks, rows, .. } => {
            for ranks in ranks.chunks(LANES) {
                let rows = &mut rows[done * width..];
                let block = ranks.first_chunk().unwrap_or_else(|| {
                    spare_ranks[..ranks.len()].copy_from_slice(ranks);
                    &spare_ranks
                });
                if block.iter().fold(false, |is_bad, &rank| is_bad | (rank >= count)) {
                    break;
                }
                unrank(block, &mut columns);
                let has_room = rows.len() >= size + STRIP;
                write(&columns, width, if has_room { rows } else { &mut spare_rows });
                if !has_room {
                    let size = ranks.len() * width;
                    rows[..size].copy_from_slice(&spare_rows[..size]);
                }
                done += ranks.len();
            }
        }
        Batch::Rank { rows, ranks, .. } => {
            for ranks in ranks.chunks_mut(LANES) {
                let mut rows = &rows[done * width..];
                if rows.len() < size + STRIP {
                    spare_rows.chunks_mut(rows.len()).take(LANES).for_each(|spare| {
                        spare.copy_from_slice(&rows[..spare.len()]);
                    });
                    rows = &spare_rows;
                }
                read(rows, width, &mut columns);
                let block = ranks.first_chunk_mut().unwrap_or(&mut spare_ranks);
                if !rank(&mut columns[..width], block) {
                    break;
                }
                if ranks.len() < LANES {
                    ranks.copy_from_slice(&spare_ranks[..ranks.len()]);
                }
                done += ranks.len();
            }
        }
        _ => {}
    }
    done
}

/// Where each strip of a row starts. The last overlaps the one before it.
#[inline]
fn strips(width: usize) -> impl Iterator<Item = usize> {
    (0..width.div_ceil(STRIP)).map(move |strip| (strip * STRIP).min(width.saturating_sub(STRIP)))
}

#[target_feature(enable = "avx2")]
fn read(rows: &[u8], width: usize, columns: &mut [Column; MAX_WIDTH]) {
    for start in strips(width) {
        let (rows, mut pairs) = (strip_of(&rows[start..], width), [splat(0); STRIP]);
        for (row, pair) in pairs.iter_mut().enumerate() {
            *pair = _mm256_set_m128i(cast(rows(row + STRIP)), cast(rows(row)));
        }
        columns[start..][..STRIP].copy_from_slice(&transpose(pairs));
    }
}

/// Gives the strip of each row. One check of the length serves for all.
#[inline(always)]
fn strip_of(rows: &[u8], width: usize) -> impl Fn(usize) -> [u8; STRIP] {
    // The remainder changes nothing, but shows the compiler that no index overflows.
    let width = width % (2 * MAX_WIDTH);
    let rows = &rows[..(LANES - 1) * width + STRIP];
    #[inline(always)]
    move |row| *rows[row * width..][..STRIP].as_array().unwrap()
}

#[target_feature(enable = "avx2")]
fn write(columns: &[Column; MAX_WIDTH], width: usize, rows: &mut [u8]) {
    for start in strips(width) {
        let pairs: [[[u8; STRIP]; 2]; STRIP] =
            cast(transpose(*columns[start..].first_chunk().unwrap()));
        let (rows, width) = (&mut rows[start..], width % (2 * MAX_WIDTH));
        let rows = &mut rows[..(LANES - 1) * width + STRIP];
        // In order, so that each row covers what the one before it wrote past its end.
        for row in 0..LANES {
            rows[row * width..][..STRIP].copy_from_slice(&pairs[row % STRIP][row / STRIP]);
        }
    }
}

/// Transposes the square of bytes in each half of the vectors, by four perfect shuffles.
#[target_feature(enable = "avx2")]
#[inline]
fn transpose(square: [__m256i; STRIP]) -> [__m256i; STRIP] {
    let shuffle = |before: [__m256i; STRIP]| {
        let mut after = before;
        for i in 0..STRIP / 2 {
            after[2 * i] = _mm256_unpacklo_epi8(before[i], before[i + STRIP / 2]);
            after[2 * i + 1] = _mm256_unpackhi_epi8(before[i], before[i + STRIP / 2]);
        }
        after
    };
    shuffle(shuffle(shuffle(shuffle(square))))
}

/// Whether no entry is above `limit`.
#[target_feature(enable = "avx2")]
#[inline]
pub(super) fn is_at_most(column: Column, limit: Column) -> bool {
    let excess = _mm256_subs_epu8(column, limit);
    _mm256_testz_si256(excess, excess) == 1
}

#[target_feature(enable = "avx2")]
#[inline]
pub(super) fn splat(entry: usize) -> Column {
    _mm256_set1_epi8(entry as i8)
}
