//! The counting problem that both families come to.
//!
//! A bin's *room* is how many more elements it may take, and its *need* how many more it must. All
//! bins may end with the same room to spare, so the room alone describes a bin.

use combirank_math::with_zeros;

/// Sizes that have a placement.
#[derive(Debug)]
pub(crate) struct Bins {
    /// The number of elements.
    pub(crate) length: usize,
    /// The room of each bin that is open from the start. None is above `length`.
    pub(crate) named: Vec<u32>,
    /// The room of a *fresh* bin, which an element opens as it enters; 0 if there are none.
    pub(crate) fresh: usize,
    /// The most room that a bin may end with. It is below that of a fresh bin.
    pub(crate) spare: usize,
    /// How many bins are open at the end, if that is fixed.
    pub(crate) number: Option<usize>,
}

/// What decides whether the elements that are left can be placed.
#[derive(Clone, Copy)]
pub(crate) struct Totals {
    pub(crate) left: usize,
    pub(crate) open: usize,
    /// The sums over the open bins.
    pub(crate) need: usize,
    pub(crate) room: usize,
}

impl Bins {
    #[inline]
    pub(crate) fn need(&self, room: usize) -> usize {
        room.saturating_sub(self.spare)
    }

    /// The least room that is as good as `room`, when so many elements are `left`.
    #[inline]
    pub(crate) fn useful(&self, room: usize, left: usize) -> usize {
        if room <= self.spare { room.min(left) } else { room }
    }

    pub(crate) fn most_room(&self) -> usize {
        self.named.iter().map(|&room| room as usize).fold(self.fresh, usize::max)
    }

    pub(crate) fn most_bins(&self) -> usize {
        self.number.unwrap_or_else(|| self.length / self.need(self.fresh))
    }

    /// Lends `work` the room of every bin at the start, the fresh ones included.
    #[inline]
    pub(crate) fn with_rooms<R>(&self, work: impl FnOnce(&mut [u32]) -> R) -> R {
        with_zeros::<u32, 64, _>(self.most_bins(), |rooms| {
            let (named, fresh) = rooms.split_at_mut(self.named.len());
            named.copy_from_slice(&self.named);
            fresh.fill(self.fresh as u32);
            work(rooms)
        })
    }

    /// The totals with so many elements `left`, and so many open bins of each room.
    pub(crate) fn totals(
        &self,
        left: usize,
        rooms: impl Iterator<Item = (usize, usize)>,
    ) -> Totals {
        rooms.fold(Totals { left, open: 0, need: 0, room: 0 }, |totals, (room, bins)| Totals {
            left,
            open: totals.open + bins,
            need: totals.need + bins * self.need(room),
            room: totals.room + bins * room,
        })
    }

    #[inline]
    pub(crate) fn can_finish(&self, Totals { left, open, need, room }: Totals) -> bool {
        let fewest_fresh = match self.number {
            Some(number) if open > number => return false,
            Some(number) => number - open,
            None if left <= room => 0,
            None => (left - room).div_ceil(self.fresh),
        };
        need + fewest_fresh * self.need(self.fresh) <= left
            && left <= room + fewest_fresh * self.fresh
    }
}
