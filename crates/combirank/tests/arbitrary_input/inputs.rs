//! Seeded sizes, ranks and items, with the awkward ones forced in.

use std::{fmt::Debug, ops::RangeInclusive};

use combirank::BigUint;
use quickcheck::{Arbitrary, Gen};

/// Numbers at which a sum, a product or a narrower integer overflows.
const EXTREMES: [usize; 9] = [
    usize::MAX,
    usize::MAX - 1,
    usize::MAX / 2,
    usize::MAX / 2 + 1,
    usize::MAX / 3,
    u32::MAX as usize,
    (u32::MAX as usize).saturating_add(1),
    i32::MAX as usize + 1,
    1_000_000_000,
];

pub(crate) struct Inputs(Gen);

impl Inputs {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Gen::from_size_and_seed(100, seed))
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        // quickcheck favours extreme integers, but its flags are even.
        (0..24).fold(0, |bits, _| bits * 2 + usize::from(bool::arbitrary(&mut self.0))) % bound
    }

    fn one_of(&mut self, values: &[usize]) -> usize {
        values[self.below(values.len())]
    }

    /// A parameter or an element: tiny, about where counts outgrow a word, or extreme.
    pub(crate) fn size(&mut self) -> usize {
        match self.below(10) {
            0..2 => self.below(3),
            2..5 => self.below(10),
            5..7 => self.below(40),
            7 => self.below(140),
            _ => self.one_of(&EXTREMES),
        }
    }

    /// A lower bound, mostly so small that it leaves some items.
    pub(crate) fn least(&mut self) -> usize {
        if self.below(4) == 0 { self.size() } else { self.below(2) }
    }

    /// Bounds that mostly leave some items, and may be reversed.
    pub(crate) fn bounds(&mut self) -> RangeInclusive<usize> {
        self.least()..=self.size()
    }

    /// A size without the largest that are in range, for a family whose cost rises steeply.
    pub(crate) fn few(&mut self) -> usize {
        let size = self.size();
        if size < 140 { size % 24 } else { size }
    }

    /// A number of blocks, mostly so small that there are elements for them.
    pub(crate) fn handful(&mut self) -> usize {
        if self.below(4) == 0 { self.size() } else { 1 + self.below(4) }
    }

    pub(crate) fn sizes(&mut self) -> Vec<usize> {
        (0..self.below(6)).map(|_| self.size()).collect()
    }

    /// A rank near an end, inside the list, near the edge of a word, or far outside.
    pub(crate) fn rank(&mut self, count: &BigUint) -> BigUint {
        let words = (0..count.bits() / 32 + 2).map(|_| u32::arbitrary(&mut self.0));
        let wide = BigUint::new(words.collect());
        let anchor = match self.below(8) {
            0 => BigUint::ZERO,
            1 => count.clone(),
            2 => BigUint::from(1u8) << self.one_of(&[32, 63, 64, 127, 128, 192]),
            3 => wide,
            _ => wide % (count + 1u8),
        };
        (anchor + self.below(5)).max(2u8.into()) - 2u8
    }

    /// An item of no particular shape.
    pub(crate) fn junk<T: Entry>(&mut self) -> Vec<T> {
        let length = self.one_of(&[4, 12, 300]);
        (0..self.below(length)).map(|_| T::any(self)).collect()
    }

    /// `item` after a slip or two, which may leave it a member.
    pub(crate) fn near<T: Entry>(&mut self, mut item: Vec<T>) -> Vec<T> {
        for _ in 0..=self.below(2) {
            if item.is_empty() {
                item.push(T::any(self));
                continue;
            }
            let (i, j) = (self.below(item.len()), self.below(item.len()));
            // The larger steps vanish when an element is narrowed, or when a sum wraps.
            let step = self.one_of(&[1, 1, 1, 1, 64, 256, 1 << 16, EXTREMES[6], EXTREMES[3]]);
            match self.below(10) {
                0 => item.swap(i, j),
                1 => item[i] = item[j],
                2 => item[i] = T::any(self),
                3 => item[i] = item[i].shifted(step),
                4 => item[i] = item[i].shifted(step.wrapping_neg()),
                5 | 6 => {
                    item[i] = item[i].shifted(step);
                    item[j] = item[j].shifted(step.wrapping_neg());
                }
                7 => drop(item.remove(i)),
                8 => item.insert(i, item[j]),
                _ => item.push(T::any(self)),
            }
        }
        item
    }
}

/// What an item is a vector of.
pub(crate) trait Entry: Copy + Debug + PartialEq {
    fn any(inputs: &mut Inputs) -> Self;
    fn shifted(self, step: usize) -> Self;
}

impl Entry for usize {
    fn any(inputs: &mut Inputs) -> Self {
        inputs.size()
    }

    fn shifted(self, step: usize) -> Self {
        self.wrapping_add(step)
    }
}

impl Entry for bool {
    fn any(inputs: &mut Inputs) -> Self {
        inputs.below(2) == 1
    }

    fn shifted(self, _: usize) -> Self {
        !self
    }
}
