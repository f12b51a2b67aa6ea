//! Steps from one composition to its neighbours. The sums that m parts make run from m · min to
//! m · max without a gap, so a division finds the nearest sum that any parts make.

use combirank_core::frame::{Direction, Stepper};

/// The values of a part; `min` is positive.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parts {
    pub(super) min: usize,
    pub(super) max: usize,
}

impl Parts {
    pub(super) fn can_make(self, sum: usize) -> bool {
        sum == 0 || self.min <= self.max && (sum / self.min).saturating_mul(self.max) >= sum
    }

    /// The least part from `floor` up that begins a composition of `sum`.
    #[inline]
    pub(super) fn least(self, sum: usize, floor: usize) -> Option<usize> {
        let rest = sum.checked_sub(floor)?;
        let part = sum - rest.min((rest / self.min).saturating_mul(self.max));
        (part <= self.max).then_some(part)
    }

    /// The greatest part up to `ceiling` that begins a composition of `sum`.
    #[inline]
    fn greatest(self, sum: usize, ceiling: usize) -> Option<usize> {
        let rest = sum.saturating_sub(ceiling);
        let part = sum.checked_sub(rest.max(rest.div_ceil(self.max) * self.min))?;
        (part >= self.min).then_some(part)
    }
}

impl Stepper<usize> for Parts {
    #[inline]
    fn step(&mut self, parts: &mut Vec<usize>, direction: Direction) -> bool {
        let mut sum = 0;
        for (place, &part) in parts.iter().enumerate().rev() {
            sum += part;
            let mut next = match direction {
                Direction::Forward => self.least(sum, part + 1),
                Direction::Backward => self.greatest(sum, part - 1),
            };
            if next.is_some() {
                parts.truncate(place);
                while let Some(part) = next {
                    parts.push(part);
                    sum -= part;
                    next = match direction {
                        Direction::Forward => self.least(sum, self.min),
                        Direction::Backward => self.greatest(sum, self.max),
                    };
                }
                return true;
            }
        }
        false
    }
}
