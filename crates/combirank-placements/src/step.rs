//! Steps from one placement to its neighbours.
//!
//! The elements that are left can be placed in any order. So a bin that cannot take the next one
//! can take no later one either, and one sweep over the bins places them all.

use combirank_core::frame::{Direction, Stepper};

use crate::bins::{Bins, Totals};

/// The bins after some of the elements, which can be completed.
pub(crate) struct Filling<'a> {
    bins: &'a Bins,
    rooms: &'a mut [u32],
    totals: Totals,
}

impl<'a> Filling<'a> {
    /// `rooms` are those of the start, and `placed` are the bins of the first elements.
    pub(crate) fn after(bins: &'a Bins, rooms: &'a mut [u32], placed: &[usize]) -> Self {
        let mut open = bins.named.len();
        for &bin in placed {
            rooms[bin] -= 1;
            open = open.max(bin + 1);
        }
        let each = rooms[..open].iter().map(|&room| (room as usize, 1));
        Self { bins, totals: bins.totals(bins.length - placed.len(), each), rooms }
    }

    /// The totals once the next element is in `bin`, which has room.
    #[inline]
    fn entered(&self, bin: usize) -> Totals {
        let (Totals { left, mut open, mut need, mut room }, own) = (self.totals, self.rooms[bin]);
        let own_need = self.bins.need(own as usize);
        if bin == open {
            (open, need, room) = (open + 1, need + own_need, room + own as usize);
        }
        Totals { left: left - 1, open, need: need - own_need.min(1), room: room - 1 }
    }

    #[inline]
    fn accepts(&self, bin: usize) -> bool {
        self.rooms.get(bin).is_some_and(|&room| room > 0) && self.bins.can_finish(self.entered(bin))
    }

    #[inline]
    fn enter(&mut self, bin: usize) {
        self.totals = self.entered(bin);
        self.rooms[bin] -= 1;
    }

    #[inline]
    fn leave(&mut self, bin: usize) {
        self.rooms[bin] += 1;
        let (totals, own) = (&mut self.totals, self.rooms[bin] as usize);
        let own_need = self.bins.need(own);
        totals.left += 1;
        totals.need += own_need.min(1);
        totals.room += 1;
        if own == self.bins.fresh {
            totals.open -= 1;
            totals.need -= own_need;
            totals.room -= own;
        }
    }

    /// Whether an open bin with room and no need accepts the next element.
    #[inline]
    fn is_loose(&self) -> bool {
        let Totals { left, room, .. } = self.totals;
        room > 0 && self.bins.can_finish(Totals { left: left - 1, room: room - 1, ..self.totals })
    }

    /// Places the elements that are left, in the first way that `direction` comes to.
    #[inline]
    pub(crate) fn finish(&mut self, rest: &mut [usize], direction: Direction) {
        let forward = direction == Direction::Forward;
        let mut bin = if forward { 0 } else { self.totals.open };
        for place in rest {
            while !self.accepts(bin) {
                bin = if forward { bin + 1 } else { bin - 1 };
            }
            let is_fresh = bin == self.totals.open;
            self.enter(bin);
            *place = bin;
            bin += usize::from(is_fresh && !forward);
        }
    }

    #[inline]
    pub(crate) fn step(&mut self, item: &mut [usize], direction: Direction) -> bool {
        let forward = direction == Direction::Forward;
        // The open bins beyond this one have refused, and will until the looseness changes.
        let mut refused = None;
        for (place, &bin) in item.iter().enumerate().rev() {
            self.leave(bin);
            let (open, is_loose) = (self.totals.open, self.is_loose());
            let is_settled = refused.replace((bin, is_loose)).is_some_and(|(later, was_loose)| {
                was_loose == is_loose && if forward { later <= bin } else { bin <= later }
            });
            let accepts = |other: &usize| self.accepts(*other);
            let other = match (forward, is_settled) {
                (true, false) => (bin + 1..open + 1).find(accepts),
                (true, true) => Some(open).filter(|fresh| bin < open && accepts(fresh)),
                (false, false) => (0..bin).rfind(accepts),
                (false, true) => None,
            };
            if let Some(other) = other {
                self.enter(other);
                item[place] = other;
                self.finish(&mut item[place + 1..], direction);
                return true;
            }
        }
        item.iter().for_each(|&bin| self.enter(bin));
        false
    }
}

/// A filling of every element, kept from step to step.
pub(crate) struct Step<'a> {
    bins: &'a Bins,
    rooms: Vec<u32>,
    totals: Totals,
}

impl<'a> Step<'a> {
    pub(crate) fn at(bins: &'a Bins, item: &[usize]) -> Self {
        let mut rooms = bins.with_rooms(|rooms| rooms.to_vec());
        let totals = Filling::after(bins, &mut rooms, item).totals;
        Self { bins, rooms, totals }
    }
}

impl Stepper<usize> for Step<'_> {
    #[inline]
    fn step(&mut self, item: &mut Vec<usize>, direction: Direction) -> bool {
        let mut filling = Filling { bins: self.bins, rooms: &mut self.rooms, totals: self.totals };
        let has_moved = filling.step(item, direction);
        self.totals = filling.totals;
        has_moved
    }
}
