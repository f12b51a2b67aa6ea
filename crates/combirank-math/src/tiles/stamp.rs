//! Turns a pattern into the rows of one tile, several rows to a store.

use combirank_core::batch::Entry;

use super::tile::Tile;
use crate::avx2::Avx2;

/// The bytes that are made at a time, which hold at least one row. A pattern has as many to spare.
pub(super) const CHUNK: usize = 2 * VECTOR;
const VECTOR: usize = 32;

pub(super) struct Stamp {
    width: usize,
    /// The bytes of the whole rows in a chunk.
    stride: usize,
    avx2: Option<Avx2>,
    /// A row with zeros in its span, again and again.
    blank: [u8; 2 * CHUNK],
    sorted: [u8; 16],
    is_rearranged: bool,
}

impl Stamp {
    pub(super) fn new(width: usize) -> Self {
        let (stride, avx2) = (CHUNK / width * width, Avx2::detect());
        Self { width, stride, avx2, blank: [0; _], sorted: [0; _], is_rearranged: false }
    }

    /// Gets ready for the tile of `member`, or says that this processor cannot print it.
    #[inline]
    pub(super) fn set<E: Entry>(&mut self, tile: &Tile, member: &[E]) -> bool {
        let mut row = [0; CHUNK];
        for (index, (byte, entry)) in row.iter_mut().zip(member).enumerate() {
            *byte = if tile.span.contains(&index) { 0 } else { entry.into_word() as u8 };
        }
        for start in (0..self.stride).step_by(self.width) {
            self.blank[start..][..CHUNK].copy_from_slice(&row);
        }
        self.is_rearranged = tile.is_rearranged;
        if tile.is_rearranged {
            let entries = || member[tile.span.clone()].iter().map(|entry| entry.into_word());
            for entry in entries() {
                self.sorted[entries().filter(|&other| other < entry).count()] = entry as u8;
            }
        }
        !tile.is_rearranged || self.avx2.is_some()
    }

    pub(super) fn sorted(&self) -> &[u8] {
        &self.sorted
    }

    /// Writes the first `size` bytes of `rows`, and may spoil what follows them.
    pub(super) fn print(&self, pattern: &[u8], size: usize, rows: &mut [u8]) {
        let Some(avx2) = self.avx2 else {
            return self.print_with(pattern, size, rows, |same| same);
        };
        let sorted = self.sorted;
        avx2.run(
            #[inline(always)]
            || match self.is_rearranged {
                true => self.print_with(pattern, size, rows, |indices| avx2.pick(sorted, indices)),
                false => self.print_with(pattern, size, rows, |same| same),
            },
        );
    }

    #[inline(always)]
    fn print_with(
        &self,
        pattern: &[u8],
        size: usize,
        rows: &mut [u8],
        entries: impl Fn([u8; VECTOR]) -> [u8; VECTOR],
    ) {
        let blank: [u8; CHUNK] = *self.blank.first_chunk().unwrap();
        // The remainder changes nothing, but shows the compiler that no index overflows.
        let (stride, mut done) = (self.stride % (2 * CHUNK), 0);
        while done < size {
            let mut chunk: [u8; CHUNK] = *pattern[done..].first_chunk().unwrap();
            for vector in chunk.as_chunks_mut().0 {
                *vector = entries(*vector);
            }
            for index in 0..CHUNK {
                chunk[index] |= blank[index];
            }
            match rows[done..].first_chunk_mut() {
                Some(room) => *room = chunk,
                None => copy_what_fits(chunk, &mut rows[done..]),
            }
            done += stride;
        }
    }
}

#[cold]
fn copy_what_fits(chunk: [u8; CHUNK], rows: &mut [u8]) {
    rows.copy_from_slice(&chunk[..rows.len()]);
}
