//! A frame whose stepper misstates the entries that its runs change is caught.

use std::ops::{ControlFlow, Range};

use combirank_conformance::{Law, check};
use combirank_core::{
    BigUint, Error,
    frame::{Direction, Frame, Ranking, Rules, Stepper},
    validate,
};

/// The lists `[0, digit]`, with the place that a run is said to change.
#[derive(Clone, Copy)]
struct Digit(usize);

impl Rules for Digit {
    type Entry = usize;
    type Stepper<'a> = Self;

    fn check(&self, item: &[usize]) -> Result<(), Error> {
        matches!(item, [0, 0..10]).then_some(()).ok_or_else(|| Error::not_a_member("no digit"))
    }

    fn stepper(&self, _: &mut Vec<usize>) -> Self {
        *self
    }
}

impl Stepper<usize> for Digit {
    fn step(&mut self, item: &mut Vec<usize>, direction: Direction) -> bool {
        let to = item[1].wrapping_add_signed(if direction == Direction::Forward { 1 } else { -1 });
        (to < 10).then(|| item[1] = to).is_some()
    }

    fn run<B>(
        &mut self,
        item: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        visit(item)?;
        if self.step(item, direction) { visit(item) } else { ControlFlow::Continue(()) }
    }

    fn run_span(&self, _: &[usize]) -> Option<Range<usize>> {
        Some(self.0..self.0 + 1)
    }
}

impl Ranking<Digit> for () {
    fn count(&self, _: &Digit) -> BigUint {
        10u8.into()
    }

    fn unrank(&self, digit: &Digit, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        validate::rank(rank, &self.count(digit)).map(|()| *out = vec![0, rank.try_into().unwrap()])
    }

    fn rank(&self, digit: &Digit, item: &[usize]) -> Result<BigUint, Error> {
        digit.check(item).map(|()| item[1].into())
    }
}

#[test]
fn a_span_must_hold_what_a_run_changes() {
    check(&Frame::new(Digit(1), ())).assert_passed();
    let report = check(&Frame::new(Digit(0), ()));
    assert_eq!(report.failure().map(|failure| failure.law()), Some(Law::Walk), "{report}");
}
