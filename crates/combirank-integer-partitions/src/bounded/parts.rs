//! Which sums the parts can make, and so how a partition steps to its neighbours.
//!
//! The sums of a given number of parts run from the least to the greatest without a gap. So to find
//! a first part, it is enough to find how many parts there should be.

use combirank_core::frame::{Direction, Stepper};

/// What a partition asks of its parts.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parts {
    pub(super) fewest: usize,
    pub(super) most: usize,
    /// It is positive.
    pub(super) min: usize,
    pub(super) max: usize,
    /// The least difference between neighbours: 1 if the parts are distinct, else 0.
    pub(super) gap: usize,
}

/// The greatest number from `low` to `high` that `holds`, which `low` does and then ever fewer.
#[inline]
fn last_that(mut low: usize, mut high: usize, holds: impl Fn(usize) -> bool) -> usize {
    while low < high {
        let middle = high - (high - low) / 2;
        (low, high) = if holds(middle) { (middle, high) } else { (low, middle - 1) };
    }
    low
}

impl Parts {
    /// What the gaps add to so many parts, above the least or below the greatest.
    #[inline]
    fn stairs(self, parts: usize) -> u128 {
        (self.gap * parts) as u128 * parts.saturating_sub(1) as u128 / 2
    }

    #[inline]
    pub(super) fn least_sum(self, parts: usize) -> u128 {
        parts as u128 * self.min as u128 + self.stairs(parts)
    }

    /// The most parts whose least sum is within `sum`.
    #[inline]
    pub(super) fn most_within(self, sum: usize) -> usize {
        match self.gap {
            0 => sum / self.min,
            _ => last_that(0, (sum / self.min).min(2 * sum.isqrt()), |parts| {
                self.least_sum(parts) <= sum as u128
            }),
        }
    }

    /// The fewest parts up to `ceiling` that reach `sum`, which is positive, if any do.
    #[inline]
    pub(super) fn fewest_to_reach(self, sum: usize, ceiling: usize) -> Option<usize> {
        let values = ceiling.checked_sub(self.min)? + 1;
        let equal = sum.div_ceil(ceiling);
        if self.gap == 0 {
            return Some(equal);
        }
        let is_short = |parts| parts as u128 * ceiling as u128 - self.stairs(parts) < sum as u128;
        let short = last_that(equal - 1, values.min(equal.saturating_mul(2)), is_short);
        (short < values).then(|| short + 1)
    }

    /// How many parts follow `used` others in the greatest way to add `sum`, with none above
    /// `ceiling`.
    #[inline]
    pub(super) fn shortest(self, used: usize, sum: usize, ceiling: usize) -> Option<usize> {
        let parts = if sum == 0 { 0 } else { self.fewest_to_reach(sum, ceiling)? };
        let parts = parts.max(self.fewest.saturating_sub(used));
        (parts <= self.most - used
            && parts <= sum / self.min
            && self.least_sum(parts) <= sum as u128)
            .then_some(parts)
    }

    /// The greatest partition of `sum` into so many parts up to `ceiling`.
    #[inline]
    pub(super) fn steepest(
        self,
        parts: usize,
        mut sum: usize,
        mut ceiling: usize,
    ) -> impl Iterator<Item = usize> {
        (0..parts).rev().map(move |later| {
            let part = ceiling.min(sum - self.least_sum(later) as usize);
            (sum, ceiling) = (sum - part, part - self.gap);
            part
        })
    }

    /// The first of the least partition of `sum` into so many parts.
    #[inline]
    fn flattest(self, parts: usize, sum: usize) -> usize {
        let stairs = self.stairs(parts) as usize;
        (sum - stairs).div_ceil(parts) + self.gap * (parts - 1)
    }

    #[inline]
    fn forward(self, item: &mut Vec<usize>) -> bool {
        let mut sum = 0;
        for (used, &part) in item.iter().enumerate().rev() {
            sum += part;
            if let Some(parts) = self.shortest(used, sum, part - 1) {
                item.truncate(used);
                item.extend(self.steepest(parts, sum, part - 1));
                return true;
            }
        }
        false
    }

    fn backward(self, item: &mut Vec<usize>) -> bool {
        let mut sum = 0;
        for (used, &part) in item.iter().enumerate().rev() {
            sum += part;
            let ceiling = item[..used].last().map_or(self.max, |before| before - self.gap);
            if part == ceiling.min(sum) {
                continue;
            }
            let parts = (self.most_within(sum - part - 1) + 1).min(self.most_within(sum));
            let parts = parts.min(self.most - used);
            let raised = self.flattest(parts, sum).max(part + 1);
            if used + parts >= self.fewest && raised <= ceiling {
                item.truncate(used);
                item.push(raised);
                for later in (1..parts).rev() {
                    sum -= item[item.len() - 1];
                    item.push(self.flattest(later, sum));
                }
                return true;
            }
        }
        false
    }
}

impl Stepper<usize> for Parts {
    #[inline]
    fn step(&mut self, item: &mut Vec<usize>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(item),
            Direction::Backward => self.backward(item),
        }
    }
}
