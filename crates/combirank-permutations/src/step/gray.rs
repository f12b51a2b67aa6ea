//! The order of NEXPER.

use std::{
    mem::swap,
    ops::{ControlFlow, Range},
};

use combirank_core::frame::{Direction, Stepper};

use super::{
    Order,
    block::{self, Block},
};

const OF_FOUR: [u16; 24] = [
    0x0123, 0x1023, 0x2013, 0x0213, 0x1203, 0x2103, 0x3102, 0x1302, 0x0312, 0x3012, 0x1032, 0x0132,
    0x0231, 0x2031, 0x3021, 0x0321, 0x2301, 0x3201, 0x3210, 0x2310, 0x1320, 0x3120, 0x2130, 0x1230,
];
const FORWARDS: Block<1> = Block::new(OF_FOUR);
const BACKWARDS: Block<1> = {
    let mut patterns = OF_FOUR;
    patterns.reverse();
    Block::new(patterns)
};

/// The parity of the permutation, which is that of the sum of its offsets and of its rank.
fn is_odd(permutation: &mut [usize]) -> bool {
    // Elements are far below the top bit, so it can mark them in place of a list of flags.
    const SEEN: usize = !(usize::MAX >> 1);
    let mut cycles = 0;
    for start in 0..permutation.len() {
        let mut at = start;
        cycles += usize::from(permutation[at] < SEEN);
        while permutation[at] < SEEN {
            permutation[at] += SEEN;
            at = permutation[at] - SEEN;
        }
    }
    permutation.iter_mut().for_each(|element| *element -= SEEN);
    (permutation.len() - cycles) % 2 == 1
}

/// Moves the first offset that can move, and returns its position. Given the permutation's parity
/// it steps forward, and given the opposite, back.
#[inline]
fn step(is_odd: bool, permutation: &mut [usize]) -> Option<usize> {
    if permutation.len() > 1 && !is_odd {
        permutation.swap(0, 1);
        return Some(1);
    }
    // An offset rises while the later ones have an even sum. One that is stuck belongs to the
    // least or the greatest element so far, so only one offset is ever counted out.
    let mut later_are_odd = is_odd;
    let (mut least, mut greatest) = (*permutation.first()?, permutation[0]);
    for position in 1..permutation.len() {
        let element = permutation[position];
        let offset = if element > greatest {
            greatest = element;
            0
        } else if element < least {
            least = element;
            position
        } else {
            permutation[..position].iter().filter(|&&earlier| earlier > element).count()
        };
        later_are_odd ^= offset % 2 == 1;
        if offset != if later_are_odd { 0 } else { position } {
            let partner = nearest(&permutation[..position], element, later_are_odd);
            permutation.swap(partner, position);
            return Some(position);
        }
    }
    None
}

/// The position of the closest value `above` or below `element`. Differences wrap, which puts the
/// values on the other side farthest away.
#[inline]
fn nearest(earlier: &[usize], element: usize, above: bool) -> usize {
    let distance = |other: usize| {
        if above { other.wrapping_sub(element) } else { element.wrapping_sub(other) }
    };
    (0..earlier.len()).min_by_key(|&position| distance(earlier[position])).unwrap_or(0)
}

#[derive(Clone, Debug)]
pub(crate) struct Gray {
    is_odd: bool,
    /// Present after a step that way that left the first five elements at the start of their run.
    entered: Option<Direction>,
}

impl Order for Gray {
    fn at(permutation: &mut [usize]) -> Self {
        Self { is_odd: is_odd(permutation), entered: None }
    }
}

impl Stepper<usize> for Gray {
    #[inline]
    fn step(&mut self, permutation: &mut Vec<usize>, direction: Direction) -> bool {
        let moved = step(self.is_odd ^ (direction == Direction::Backward), permutation);
        self.is_odd ^= moved.is_some();
        self.entered = (moved >= Some(FIVE)).then_some(direction);
        moved.is_some()
    }

    #[inline]
    fn run<B>(
        &mut self,
        permutation: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let has_entered = self.entered.take() == Some(direction);
        let (true, Some(&front)) = (has_entered, permutation.first_chunk()) else {
            return visit(permutation);
        };
        let flow = visit_first_five(permutation, front, visit);
        // The lowest rank of the run is even, and its highest odd.
        let ends_odd = direction == Direction::Forward;
        self.is_odd = if flow.is_continue() { ends_odd } else { is_odd(permutation) };
        flow
    }

    #[inline]
    fn run_span(&self, permutation: &[usize]) -> Option<Range<usize>> {
        (permutation.len() >= FIVE).then_some(0..FIVE)
    }
}

const FIVE: usize = block::WIDTH + 1;

/// Visits the 120 arrangements of the first five elements. They start as the first or the last
/// item of the list for n = 5.
#[inline]
fn visit_first_five<B>(
    permutation: &mut Vec<usize>,
    [a, b, c, d, e]: [usize; FIVE],
    visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let forwards = a < e;
    let (mut sorted, mut fifth) = (if forwards { [a, b, c, d] } else { [d, a, b, c] }, e);
    for turn in 0..FIVE {
        if turn > 0 {
            // The fifth element trades places with its neighbour in size.
            swap(&mut fifth, &mut sorted[if forwards { block::WIDTH - turn } else { turn - 1 }]);
            permutation[block::WIDTH] = fifth;
        }
        let block = if forwards == (turn % 2 == 0) { &FORWARDS } else { &BACKWARDS };
        block.visit(permutation, 0, sorted, visit)?;
    }
    ControlFlow::Continue(())
}
