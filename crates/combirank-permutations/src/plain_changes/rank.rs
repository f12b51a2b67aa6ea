//! The digit of element m, in radix m + 1, says how far it has swept through the smaller elements.
//! It starts behind them all if their own permutation is even, and else in front.

use combirank_core::BigUint;
use combirank_math::{Counted, MixedRadix, Ranker, lehmer, with_zeros};

const ON_STACK: usize = 20;

pub(super) fn count(n: usize) -> Counted<usize> {
    let digits = MixedRadix::new((1..=n).collect());
    Counted::new(digits.count().clone(), move || Sweeps { n, digits })
}

struct Sweeps {
    n: usize,
    digits: MixedRadix,
}

impl Ranker<usize> for Sweeps {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        with_zeros::<usize, ON_STACK, _>(self.n, |code| {
            self.digits.split(rank, code);
            let mut is_odd = false;
            for (element, digit) in code.iter_mut().enumerate() {
                let smaller_behind = if is_odd { element - *digit } else { *digit };
                is_odd ^= smaller_behind % 2 == 1;
                *digit = element - smaller_behind;
            }
            // From the greatest down, each element takes one of the places that are left.
            code.reverse();
            lehmer::decode(self.n, code);
            out.resize(self.n, 0);
            code.iter().rev().enumerate().for_each(|(element, &place)| out[place] = element);
        });
    }

    fn rank(&self, permutation: &[usize]) -> BigUint {
        with_zeros::<usize, ON_STACK, _>(self.n, |code| {
            for (place, element) in permutation.iter().enumerate() {
                code[self.n - 1 - element] = place;
            }
            lehmer::encode(self.n, code);
            code.reverse();
            let mut is_odd = false;
            for (element, digit) in code.iter_mut().enumerate() {
                let smaller_behind = element - *digit;
                *digit = if is_odd { *digit } else { smaller_behind };
                is_odd ^= smaller_behind % 2 == 1;
            }
            self.digits.join(code)
        })
    }
}
