//! The digit of element m, in radix m + 1, says how far it has swept through the smaller elements.
//! It starts behind them all if their own permutation is even, and else in front.

use std::hint::select_unpredictable;

use combirank_core::BigUint;
use combirank_math::{Bits, Counted, Fractions, MixedRadix, Ranker, lehmer};

/// Turns the digit of each element in turn into how many smaller ones stand before it, or back.
#[derive(Default)]
struct Sweeps {
    /// Each step is one swap, so this is also the parity of the rank so far.
    is_odd: bool,
}

impl Sweeps {
    #[inline(always)]
    fn mirror(&self, element: usize, value: usize) -> usize {
        select_unpredictable(self.is_odd, value, element.wrapping_sub(value))
    }

    #[inline(always)]
    fn smaller_before(&mut self, element: usize, digit: usize) -> usize {
        let before = self.mirror(element, digit);
        self.is_odd ^= (element ^ before) % 2 == 1;
        before
    }

    #[inline(always)]
    fn digit(&mut self, element: usize, before: usize) -> usize {
        let digit = self.mirror(element, before);
        self.is_odd ^= (element ^ before) % 2 == 1;
        digit
    }
}

pub(super) fn count(n: usize) -> Counted<usize> {
    let digits = MixedRadix::new((1..=n).collect());
    Counted::new(digits.count().clone(), || Digits(digits))
}

/// From the greatest down, each element takes one of the places that are left: a Lehmer code.
struct Digits(MixedRadix);

impl Ranker<usize> for Digits {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        let (mut code, mut sweeps) = (Vec::new(), Sweeps::default());
        self.0.unrank(rank, &mut code);
        code.iter_mut()
            .zip(0..)
            .for_each(|(at, element)| *at = sweeps.smaller_before(element, *at));
        code.reverse();
        lehmer::decode(code.len(), &mut code);
        out.resize(code.len(), 0);
        code.iter().rev().enumerate().for_each(|(element, &place)| out[place] = element);
    }

    fn rank(&self, permutation: &[usize]) -> BigUint {
        let n = permutation.len();
        let (mut code, mut sweeps) = (vec![0; n], Sweeps::default());
        permutation.iter().enumerate().for_each(|(place, element)| code[n - 1 - element] = place);
        lehmer::encode(n, &mut code);
        code.reverse();
        code.iter_mut().zip(0..).for_each(|(at, element)| *at = sweeps.digit(element, *at));
        self.0.join(&code)
    }
}

/// The same up to n = 20, with the rank in one word and the places or the elements in another.
#[derive(Clone, Copy)]
pub(super) struct Word(pub(super) Fractions);

impl Word {
    pub(super) fn new(n: usize) -> Option<Self> {
        (1..=n as u64).try_fold(1, u64::checked_mul).and_then(Fractions::new).map(Self)
    }

    #[inline]
    pub(super) fn unrank(self, rank: u64, out: &mut [usize]) {
        let (mut fraction, mut sweeps, mut code) = (self.0.of(rank), Sweeps::default(), [0u8; 32]);
        let code = &mut code[..out.len()];
        for (element, before) in code.iter_mut().enumerate().skip(1) {
            *before = sweeps.smaller_before(element, fraction.take_digit(element + 1)) as u8;
        }
        Bits::detect().run(
            #[inline(always)]
            |bits| {
                let mut free = u64::MAX;
                for (element, &before) in code.iter().enumerate().rev() {
                    let place = bits.select(free, before.into());
                    free ^= place;
                    out[place.trailing_zeros() as usize] = element;
                }
            },
        );
    }

    /// `None` if an element is too large or repeated.
    #[inline]
    pub(super) fn rank(self, permutation: &[usize]) -> Option<u64> {
        Bits::detect().run(
            #[inline(always)]
            |_| {
                let (mut seen, mut all, mut code) = (0u32, 0, [0u8; 32]);
                for &element in permutation {
                    let bit = 1 << (element % 32);
                    code[element % 32] = (seen & (bit - 1)).count_ones() as u8;
                    (seen, all) = (seen | bit, all | element);
                }
                let (code, mut sweeps) = (&code[..permutation.len()], Sweeps::default());
                (all < 32 && seen == (1 << code.len()) - 1).then(|| {
                    code.iter().enumerate().skip(1).fold(0, |rank, (element, &before)| {
                        rank * (element as u64 + 1) + sweeps.digit(element, before.into()) as u64
                    })
                })
            },
        )
    }
}
