//! Batches of the objects that staircases stand for.

use combirank_core::{
    batch::Batch,
    frame::{Ranking, Rules},
};

use super::Staircases;
use crate::{
    StaircaseItem, StaircaseOrder, Tile,
    avx2::{Avx2, Terms},
};

/// For each width from 1, the greatest height under which there are about a thousand staircases.
const TILE_HEIGHTS: [usize; 15] = [255, 43, 16, 10, 7, 6, 5, 4, 4, 4, 3, 3, 3, 3, 3];

impl Staircases {
    /// [`Ranking::run_batch`], for `rules` whose members are these staircases as `item`s.
    ///
    /// It does rows of up to 64 entries that fit a byte. Lists come from [`Tiles`](crate::Tiles);
    /// the others need AVX2 and a count that fits a word, and take O(w h) operations for 32 rows.
    /// The tiles take at most a few megabytes.
    pub fn run_batch<R>(&self, rules: &R, item: StaircaseItem, batch: Batch<'_>) -> usize
    where
        R: Rules<Entry = usize>,
        Self: Ranking<R>,
    {
        if let Batch::List { .. } = batch {
            let tile_of = |member: &[usize]| self.tile(item, member);
            return self.shared.tiles.run_batch(rules, self, batch, tile_of);
        }
        let Some(avx2) = Avx2::detect() else { return 0 };
        let terms = || Terms::new(self.shape.width, self.shape.top, self.order);
        let terms = self.shared.terms.get_or_init(terms).as_ref();
        terms.map_or(0, |terms| avx2.staircases(terms, item, batch))
    }

    /// As many of the last heights as have few enough ways to go on from the one before them.
    #[inline]
    fn tile(&self, item: StaircaseItem, member: &[usize]) -> Tile {
        let (width, top) = (self.shape.width, self.shape.top);
        let step = usize::from(item == StaircaseItem::Subset);
        let is_composition = item == StaircaseItem::Composition;
        let ends_last = self.order == StaircaseOrder::ReverseLex && !is_composition;
        let (mut free, mut ceiling) = (0, if is_composition { member[0] } else { 0 });
        for &limit in TILE_HEIGHTS.iter().take(width) {
            // The height before the last `free + 1`.
            let height = match width.checked_sub(free + 2) {
                None => top,
                Some(index) if ends_last => top + step * index - member[index],
                Some(_) if is_composition => ceiling + member[free + 1],
                Some(_) => member[free + 1] - step * (free + 1),
            };
            if height > limit {
                break;
            }
            (free, ceiling) = (free + 1, height);
        }
        let span =
            if ends_last { width - free..width } else { 0..free + usize::from(is_composition) };
        Tile::alike(span, ceiling as u8)
    }
}
