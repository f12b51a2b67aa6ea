//! Ranks that fit four words, from a table of D(r, k). The unused elements are bits of a word.

use std::hint::select_unpredictable;

use combirank_core::BigUint;
use combirank_math::{Bits, Natural, Ranker};

pub(super) struct Table<N> {
    bits: Bits,
    /// `rows[r][k + 1]` is D(r, k) for r below n, after a 0 that stands for D(r, −1). It is at most
    /// (n − 1)!, which fits wherever the count does.
    rows: Vec<Vec<N>>,
}

/// What may go in a position.
struct Options<N> {
    /// The unused elements, but for the position's own.
    allowed: u64,
    /// How many of those are below the position.
    lower: u64,
    /// The ways to finish after each lower element, and after each higher one.
    after_lower: N,
    after_higher: N,
}

impl<N: Natural + Copy> Table<N> {
    pub(super) fn new(n: usize) -> Self {
        let (mut rows, mut factorial) = (Vec::<Vec<N>>::new(), N::one());
        for r in 0..n {
            factorial = factorial * N::from(r.max(1) as u64);
            let mut row = vec![N::zero(), factorial];
            // One more ban removes the fillings that break it.
            (1..=r).for_each(|k| row.push(row[k] - rows[r - 1][k]));
            rows.push(row);
        }
        Self { bits: Bits::detect(), rows }
    }

    #[inline(always)]
    fn options(&self, position: usize, unused: u64) -> Options<N> {
        let own = 1 << position;
        let higher = (unused >> position >> 1).count_ones() as usize;
        let row = &self.rows[self.rows.len() - 1 - position];
        Options {
            allowed: unused & !own,
            lower: (unused & (own - 1)).count_ones().into(),
            after_lower: row[higher + 1],
            after_higher: row[higher],
        }
    }
}

impl<N: Natural + Copy + TryInto<u64>> Ranker<usize> for Table<N> {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        out.resize(self.rows.len(), 0);
        let elements = out.as_mut_slice();
        let mut rank = N::from_big(rank).expect("the rank is below the count");
        self.bits.run(
            #[inline(always)]
            move |bits| {
                let mut unused = (1 << elements.len()) - 1;
                for (position, element) in elements.iter_mut().enumerate() {
                    let options = self.options(position, unused);
                    let all_lower = options.after_lower * N::from(options.lower);
                    let is_lower = rank < all_lower;
                    let passed = select_unpredictable(is_lower, 0, options.lower);
                    let each =
                        select_unpredictable(is_lower, options.after_lower, options.after_higher);
                    rank -= &select_unpredictable(is_lower, N::zero(), all_lower);
                    let quotient;
                    (quotient, rank) = rank.div_rem(&each);
                    let index = passed + quotient.try_into().ok().expect("it is below n");
                    let bit = bits.select(options.allowed, index as usize);
                    unused ^= bit;
                    *element = bit.trailing_zeros() as usize;
                }
            },
        );
    }

    fn rank(&self, elements: &[usize]) -> BigUint {
        self.bits
            .run(
                #[inline(always)]
                move |_| {
                    let (mut rank, mut unused) = (N::zero(), (1 << elements.len()) - 1);
                    for (position, &element) in elements.iter().enumerate() {
                        let options = self.options(position, unused);
                        let index =
                            u64::from((options.allowed & ((1 << element) - 1)).count_ones());
                        let lower = index.min(options.lower);
                        rank += &(options.after_lower * N::from(lower));
                        rank += &(options.after_higher * N::from(index - lower));
                        unused ^= 1 << element;
                    }
                    rank
                },
            )
            .into()
    }
}
