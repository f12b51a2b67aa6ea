//! Ranks with no table of its own, for sizes that would need a huge one.
//!
//! Less their least values, k bounded parts are any k parts with a bound on the greatest. So are up
//! to k parts that may be 1 and equal, plus one each and filled up with ones. In reverse
//! lexicographic order, that bound only cuts off the start of the list.

use combirank_core::{BigUint, RankedFamily};
use combirank_math::{Counted, Ranker};

use super::parts::Parts;
use crate::family::KIntegerPartitions;

#[derive(Clone, Debug)]
pub(super) struct Tail {
    whole: KIntegerPartitions,
    /// With `min` at 0 if there may be fewer than k parts.
    parts: Parts,
}

impl Tail {
    /// `None` if the partitions, of which there is one, are no tail of a list within its limits.
    pub(super) fn new(n: usize, mut parts: Parts) -> Option<Self> {
        let k = parts.most;
        if parts.fewest < k {
            let is_free = Some(parts.fewest) == parts.fewest_to_reach(n, parts.max);
            (is_free && parts.min == 1 && parts.gap == 0).then(|| parts.min = 0)?;
        }
        let total = (n - parts.least_sum(k) as usize).checked_add(k)?;
        Some(Self { whole: KIntegerPartitions::new(total, k).ok()?, parts })
    }

    fn least(&self, place: usize) -> usize {
        self.parts.min + self.parts.gap * (self.whole.k() - 1 - place)
    }

    fn rank_in_whole(&self, item: &[usize]) -> BigUint {
        let shifted = |place| item.get(place).map_or(1, |part| part - self.least(place) + 1);
        let shifted = (0..self.whole.k()).map(shifted).collect();
        self.whole.rank(&shifted).expect("a member shifts to a member")
    }

    pub(super) fn count(self, first: &[usize]) -> Counted<usize> {
        let start = self.rank_in_whole(first);
        Counted::new(self.whole.count() - &start, || Started { tail: self, start })
    }
}

struct Started {
    tail: Tail,
    start: BigUint,
}

impl Ranker<usize> for Started {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        self.tail.whole.unrank_into(&(rank + &self.start), out).expect("it is below the count");
        out.iter_mut()
            .enumerate()
            .for_each(|(place, part)| *part = *part - 1 + self.tail.least(place));
        out.retain(|&part| part > 0);
    }

    fn rank(&self, item: &[usize]) -> BigUint {
        self.tail.rank_in_whole(item) - &self.start
    }
}
