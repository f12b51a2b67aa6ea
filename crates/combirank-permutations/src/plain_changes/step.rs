//! A step moves the greatest element that has not finished its sweep. The greater ones are then at
//! the two ends, so it changes places with a neighbour.

use std::ops::ControlFlow;

use combirank_core::frame::{Direction, Stepper};
use combirank_math::Lender;

pub(super) struct Step {
    /// The place of the greatest element.
    top: usize,
    /// Whether the permutation of the others is odd.
    rest_is_odd: bool,
}

impl Step {
    pub(super) fn at(permutation: &mut [usize]) -> Self {
        const SEEN: usize = 1 << (usize::BITS - 1);
        let (n, mut cycles) = (permutation.len(), 0);
        for start in 0..n {
            let mut place = start;
            cycles += usize::from(permutation[place] < SEEN);
            while let next @ ..SEEN = permutation[place] {
                (permutation[place], place) = (next | SEEN, next);
            }
        }
        permutation.iter_mut().for_each(|element| *element ^= SEEN);
        let behind = permutation.iter().rev().take_while(|&&element| element != n - 1).count();
        Self { top: (n - behind).saturating_sub(1), rest_is_odd: (n - cycles + behind) % 2 == 1 }
    }
}

/// The next place of the element at `place`, if the smaller ones have this parity.
#[inline]
fn onward(place: usize, are_odd: bool, direction: Direction) -> usize {
    if are_odd == (direction == Direction::Forward) { place + 1 } else { place.wrapping_sub(1) }
}

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, permutation: &mut Vec<usize>, direction: Direction) -> bool {
        let (mut rest, mut place, mut are_odd) = (&mut permutation[..], self.top, self.rest_is_odd);
        let n = rest.len();
        while rest.len() > 1 {
            let to = onward(place, are_odd, direction);
            if to < rest.len() {
                rest.swap(place, to);
                if rest.len() == n {
                    self.top = to;
                } else {
                    self.rest_is_odd ^= true;
                }
                return true;
            }
            let last = rest.len() - 2;
            rest = &mut rest[usize::from(place == 0)..][..=last];
            place = if rest[last] == last {
                last
            } else {
                rest.iter().take_while(|&&element| element != last).count()
            };
            are_odd ^= (last - place) % 2 == 1;
        }
        false
    }

    #[inline]
    fn run<B>(
        &mut self,
        permutation: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (n, mut permutation) = (permutation.len(), Lender::new(permutation));
        loop {
            visit(permutation.lend())?;
            let (elements, to) =
                (permutation.edit(), onward(self.top, self.rest_is_odd, direction));
            let Some(&passed) = elements.get(to) else { return ControlFlow::Continue(()) };
            (elements[self.top], elements[to], self.top) = (passed, n - 1, to);
        }
    }
}
