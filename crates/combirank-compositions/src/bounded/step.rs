//! Steps from one bounded composition to its neighbours.
//!
//! Going forward a part is *empty* at the lower bound and *full* at the upper. Going backward the
//! bounds change places, and nothing else does.

use std::ops::ControlFlow;

use combirank_core::Cursor;
use combirank_math::Lender;

/// A composition starts with some empty parts, one that gives, some full parts, and one that takes.
/// To know where those are makes a step O(1), amortised: to pass a run of full parts, or to move
/// it, is paid for by the steps that then use it up.
pub(super) struct Stepper<const FORWARD: bool> {
    empty: usize,
    full: usize,
    empties: usize,
    fulls: usize,
}

impl<const FORWARD: bool> Stepper<FORWARD> {
    const UNIT: isize = if FORWARD { 1 } else { -1 };

    #[inline]
    pub(super) fn at(parts: &[usize], min: usize, max: usize) -> Self {
        let (empty, full) = if FORWARD { (min, max) } else { (max, min) };
        let empties = parts.iter().take_while(|&&part| part == empty).count();
        let mut stepper = Self { empty, full, empties, fulls: 0 };
        stepper.count_fulls(parts);
        stepper
    }

    /// One unit goes from the giver to the taker, and the parts before the taker are reversed.
    #[inline]
    pub(super) fn step(&mut self, parts: &mut [usize]) -> bool {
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
    fn count_fulls(&mut self, parts: &[usize]) {
        let after_giver = parts.iter().skip(self.empties + 1);
        self.fulls = after_giver.take_while(|&&part| part == self.full).count();
    }
}

pub(super) struct BoundedCursor {
    parts: Vec<usize>,
    min: usize,
    max: usize,
    /// A step in one direction outdates the other's stepper.
    forward: Option<Stepper<true>>,
    backward: Option<Stepper<false>>,
}

impl BoundedCursor {
    pub(super) fn new(parts: Vec<usize>, min: usize, max: usize) -> Self {
        Self { parts, min, max, forward: None, backward: None }
    }
}

impl Cursor for BoundedCursor {
    type Item = Vec<usize>;

    #[inline]
    fn item(&self) -> &Vec<usize> {
        &self.parts
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.backward = None;
        let Self { parts, min, max, forward, .. } = self;
        forward.get_or_insert_with(|| Stepper::at(parts, *min, *max)).step(parts)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.forward = None;
        let Self { parts, min, max, backward, .. } = self;
        backward.get_or_insert_with(|| Stepper::at(parts, *min, *max)).step(parts)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<usize>) -> ControlFlow<B>) -> ControlFlow<B> {
        (self.forward, self.backward) = (None, None);
        let (min, max) = (self.min, self.max);
        let mut stepper = Stepper::<true>::at(&self.parts, min, max);
        let mut parts = Lender::new(&mut self.parts);
        loop {
            visit(parts.lend())?;
            // Most steps move a unit from the first part to the second.
            if let [first, second, ..] = *parts.edit()
                && let steps @ 1.. = (first - min).min(max - second)
            {
                for moved in 1..steps + 1 {
                    parts.edit()[..2].copy_from_slice(&[first - moved, second + moved]);
                    visit(parts.lend())?;
                }
                stepper = Stepper::at(parts.edit(), min, max);
            }
            if !stepper.step(parts.edit()) {
                return ControlFlow::Continue(());
            }
        }
    }
}
