//! Steps from one subset to its neighbours, in each order.

use std::ops::{ControlFlow, Range};

use combirank_core::frame::{Direction, Stepper};
use combirank_math::Lender;

use crate::rank::{OF_BYTE, from_gray, gather, to_gray};

/// An order of the subsets, as its stepper.
pub(crate) trait Order: Stepper<bool> {
    /// Whether the flags are the Gray code of the rank, and not its bits.
    const IS_GRAY: bool;

    fn at(subset: &[bool]) -> Self;
}

#[derive(Clone, Debug)]
pub(crate) struct Binary;

impl Order for Binary {
    const IS_GRAY: bool = false;

    fn at(_: &[bool]) -> Self {
        Self
    }
}

impl Stepper<bool> for Binary {
    /// A carry, or a borrow.
    #[inline]
    fn step(&mut self, subset: &mut Vec<bool>, direction: Direction) -> bool {
        let wanted = direction == Direction::Backward;
        let Some(last) = subset.iter().position(|&flag| flag == wanted) else { return false };
        subset[..=last].iter_mut().for_each(|flag| *flag = !*flag);
        true
    }

    #[inline]
    fn run<B>(
        &mut self,
        subset: &mut Vec<bool>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<bool>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Some(first) = subset.get(..8).map(gather) else { return visit(subset) };
        visit_bytes(subset, first as u8, direction, |low| low, visit)
    }

    #[inline]
    fn run_span(&self, subset: &[bool]) -> Option<Range<usize>> {
        (subset.len() >= 8).then_some(0..8)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Gray {
    is_odd: bool,
}

impl Order for Gray {
    const IS_GRAY: bool = true;

    fn at(subset: &[bool]) -> Self {
        Self { is_odd: subset.iter().fold(false, |is_odd, &flag| is_odd ^ flag) }
    }
}

impl Stepper<bool> for Gray {
    /// Flips the first flag, or the one after the first set flag. The two moves alternate, and each
    /// undoes itself, so the parity picks one to go forward and the other to go back.
    #[inline]
    fn step(&mut self, subset: &mut Vec<bool>, direction: Direction) -> bool {
        let mut flags = subset.iter_mut();
        if self.is_odd == (direction == Direction::Forward) {
            flags.find(|flag| **flag);
        }
        let moved = flags.next().map(|flag| *flag = !*flag).is_some();
        self.is_odd ^= moved;
        moved
    }

    #[inline]
    fn run<B>(
        &mut self,
        subset: &mut Vec<bool>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<bool>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Some(first) = subset.get(..8).map(gather) else { return visit(subset) };
        // The first eight flags follow from the rank's lowest nine bits.
        let ninth = self.is_odd ^ (first.count_ones() % 2 == 1);
        let encode = |low: u8| to_gray(low.into(), 0) as u8 ^ u8::from(ninth) << 7;
        let flow =
            visit_bytes(subset, from_gray(first, ninth.into()) as u8, direction, encode, visit);
        self.is_odd = ninth ^ Self::at(&subset[..8]).is_odd;
        flow
    }

    #[inline]
    fn run_span(&self, subset: &[bool]) -> Option<Range<usize>> {
        (subset.len() >= 8).then_some(0..8)
    }
}

/// Visits `flags` while the lowest byte of its rank goes from `low` to an end. `encode` turns that
/// byte into the first eight flags.
#[inline]
fn visit_bytes<B>(
    flags: &mut Vec<bool>,
    low: u8,
    direction: Direction,
    encode: impl Fn(u8) -> u8,
    visit: &mut impl FnMut(&Vec<bool>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mirror = if direction == Direction::Forward { 0 } else { u8::MAX };
    let mut flags = Lender::new(flags);
    for byte in u16::from(low ^ mirror)..256 {
        flags.edit()[..8].copy_from_slice(&OF_BYTE[usize::from(encode(byte as u8 ^ mirror))]);
        visit(flags.lend())?;
    }
    ControlFlow::Continue(())
}
