//! With bounded parts.
//!
//! Going forward a part is *empty* at the lower bound and *full* at the upper. Going backward the
//! bounds change places, and nothing else does.

use std::ops::ControlFlow;

use combirank_core::frame::{Direction, Stepper};
use combirank_math::Lender;

/// A composition starts with some empty parts, one that gives, some full parts, and one that takes.
/// To know where those are makes a step O(1), amortised: to pass a run of full parts, or to move
/// it, is paid for by the steps that then use it up.
struct Hint<const FORWARD: bool> {
    empty: usize,
    full: usize,
    empties: usize,
    fulls: usize,
}

impl<const FORWARD: bool> Hint<FORWARD> {
    const UNIT: isize = if FORWARD { 1 } else { -1 };

    #[inline]
    fn at(parts: &[usize], min: usize, max: usize) -> Self {
        let (empty, full) = if FORWARD { (min, max) } else { (max, min) };
        let empties = parts.iter().take_while(|&&part| part == empty).count();
        let mut hint = Self { empty, full, empties, fulls: 0 };
        hint.count_fulls(parts);
        hint
    }

    /// One unit goes from the giver to the taker, and the parts before the taker are reversed.
    #[inline]
    fn step(&mut self, parts: &mut [usize]) -> bool {
        let Self { empty, full, empties, fulls } = *self;
        let Some(taker) = parts.get_mut(empties + 1 + fulls) else { return false };
        *taker = taker.wrapping_add_signed(Self::UNIT);
        let giver = parts[empties].wrapping_add_signed(-Self::UNIT);
        for moved in 0..empties.min(fulls) {
            (parts[moved], parts[empties + fulls - moved]) = (full, empty);
        }
        parts[empties] = if fulls > empties { full } else { empty };
        parts[fulls] = giver;
        if fulls > 0 {
            (self.empties, self.fulls) = (0, fulls - 1);
        } else {
            self.empties = if giver == empty { empties + 1 } else { 0 };
            self.count_fulls(parts);
        }
        true
    }

    #[inline]
    fn walk<B>(
        mut self,
        parts: &mut Vec<usize>,
        (min, max): (usize, usize),
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let mut parts = Lender::new(parts);
        loop {
            visit(parts.lend())?;
            // Most steps move a unit between the first two parts.
            if let [mut first, mut second, ..] = *parts.edit()
                && let steps @ 1.. = if FORWARD {
                    (first - min).min(max - second)
                } else {
                    (max - first).min(second - min)
                }
            {
                for _ in 0..steps {
                    first = first.wrapping_add_signed(-Self::UNIT);
                    second = second.wrapping_add_signed(Self::UNIT);
                    parts.edit()[..2].copy_from_slice(&[first, second]);
                    visit(parts.lend())?;
                }
                self = Self::at(parts.edit(), min, max);
            }
            if !self.step(parts.edit()) {
                return ControlFlow::Continue(());
            }
        }
    }

    #[inline]
    fn count_fulls(&mut self, parts: &[usize]) {
        let after_giver = parts.iter().skip(self.empties + 1);
        self.fulls = after_giver.take_while(|&&part| part == self.full).count();
    }
}

pub(crate) struct Step {
    min: usize,
    max: usize,
    /// A step in one direction outdates the other's hint.
    forward: Option<Hint<true>>,
    backward: Option<Hint<false>>,
}

impl Step {
    pub(crate) fn new(min: usize, max: usize) -> Self {
        Self { min, max, forward: None, backward: None }
    }
}

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, parts: &mut Vec<usize>, direction: Direction) -> bool {
        let Self { min, max, .. } = *self;
        if direction == Direction::Forward {
            self.backward = None;
            self.forward.get_or_insert_with(|| Hint::at(parts, min, max)).step(parts)
        } else {
            self.forward = None;
            self.backward.get_or_insert_with(|| Hint::at(parts, min, max)).step(parts)
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        parts: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Self { min, max, .. } = *self;
        *self = Self::new(min, max);
        match direction {
            Direction::Forward => Hint::<true>::at(parts, min, max).walk(parts, (min, max), visit),
            Direction::Backward => {
                Hint::<false>::at(parts, min, max).walk(parts, (min, max), visit)
            }
        }
    }
}
