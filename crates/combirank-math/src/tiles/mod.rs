//! Lists in bytes, copied from stretches that were seen before.

mod stamp;
mod tile;

use std::{fmt, sync::OnceLock};

use combirank_core::{
    batch::{Batch, Entry},
    frame::{Direction, Ranking, Rules},
};

use stamp::{CHUNK, Stamp};
pub use tile::Tile;

/// Fewer bytes than this are sooner stepped through than found in a tile.
const MIN_BYTES: usize = 256;

/// A place for the pattern of each kind.
type Kinds = Box<[OnceLock<Vec<u8>>]>;

/// Does one family's [lists](combirank_core::batch::Batch::List) at about the speed of a copy.
///
/// A [`Tile`] is a stretch of the list in which only a short span of entries varies, and most lists
/// repeat a few kinds of them. Each kind is stepped through once, and its rows are kept.
///
/// # Examples
///
/// ```
/// use combirank_core::{batch::Batch, frame::{Ranking, Rules}};
/// use combirank_math::{Tile, Tiles};
///
/// /// Whatever comes before them, the last three digits of a PIN count from 000 to 999.
/// fn list<R: Rules<Entry = usize>>(
///     pins: &R,
///     ranking: &impl Ranking<R>,
///     tiles: &Tiles,
///     batch: Batch,
/// ) -> usize {
///     tiles.run_batch(pins, ranking, batch, |pin| Tile::alike(pin.len() - 3..pin.len(), 0))
/// }
/// ```
#[derive(Default)]
pub struct Tiles {
    /// For each length of span.
    known: OnceLock<Box<[OnceLock<Kinds>]>>,
}

impl Tiles {
    /// [`Ranking::run_batch`] for a list, at a `rank` and an `unrank`, and then a call of `tile_of`
    /// and a [`step`](Rules::step) for each tile. It does nothing unless rows have at most 64
    /// entries, and the [greatest](Rules::greatest_entry) is known to fit a byte.
    #[inline]
    pub fn run_batch<R: Rules<Entry: Entry>>(
        &self,
        rules: &R,
        ranking: &impl Ranking<R>,
        batch: Batch<'_>,
        tile_of: impl Fn(&[R::Entry]) -> Tile,
    ) -> usize {
        let Batch::List { from, rows, .. } = batch else { return 0 };
        let mut member = Vec::new();
        if rows.len() < MIN_BYTES
            || rules.greatest_entry().is_none_or(|entry| entry.into_word() > u8::MAX.into())
            || ranking.unrank(rules, from, &mut member).is_err()
            || member.len() > CHUNK
        {
            return 0;
        }
        let (width, mut done) = (member.len(), 0);
        let mut stamp = Stamp::new(width);
        loop {
            let tile = tile_of(&member);
            if !stamp.set(&tile, &member) {
                break;
            }
            let mut pattern = self.pattern(&tile, width, || tile.learn(rules, &member));
            if done == 0 {
                tile.apply(&pattern[..width], stamp.sorted(), &mut member);
                let first = ranking.rank(rules, &member).expect("a tile holds members");
                let skipped = usize::try_from(from - first).expect("a tile is short");
                pattern = &pattern[skipped * width..];
            }
            let size = (pattern.len() - CHUNK).min(rows.len() - done);
            stamp.print(pattern, size, &mut rows[done..]);
            done += size;
            tile.apply(&pattern[size - width..size], stamp.sorted(), &mut member);
            if done == rows.len() || !rules.step(&mut member, Direction::Forward) {
                break;
            }
        }
        done / width
    }

    #[inline]
    fn pattern(&self, tile: &Tile, width: usize, learn: impl FnOnce() -> Vec<u8>) -> &[u8] {
        let lengths = self.known.get_or_init(|| places(width + 1));
        let kinds = lengths[tile.span.len()].get_or_init(|| places(1 << u8::BITS));
        kinds[usize::from(tile.kind)].get_or_init(|| [learn(), vec![0; CHUNK]].concat())
    }
}

fn places<T>(count: usize) -> Box<[OnceLock<T>]> {
    (0..count).map(|_| OnceLock::new()).collect()
}

impl fmt::Debug for Tiles {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tiles").finish_non_exhaustive()
    }
}
