//! A rank is the number of smaller subsets, and the rank among those of the same size. There the
//! distances from the elements to their last possible places are a staircase.

use std::{cell::Cell, ops::RangeInclusive};

use combirank_core::BigUint;
use combirank_math::{Counted, Natural, Ranker, StaircaseOrder, Staircases, binomial};

use crate::rank::gather;

const WORD_BITS: usize = u64::BITS as usize;

pub(super) fn size(flags: &[bool]) -> usize {
    flags
        .chunks(128)
        .map(|flags| flags.iter().map(|&flag| u8::from(flag)).sum::<u8>() as usize)
        .sum()
}

struct Sizes {
    n: usize,
    least: usize,
    /// For each size from the least, its first rank and its subsets.
    sizes: Vec<(BigUint, Staircases)>,
}

pub(super) fn count(n: usize, sizes: RangeInclusive<usize>) -> Counted<bool> {
    let least = *sizes.start();
    let (mut count, mut of_size) = (BigUint::ZERO, BigUint::ZERO);
    let sizes = sizes.map(|size| {
        of_size = match size - least {
            0 => binomial(n, size),
            _ => of_size.mul_div((n - size + 1) as u64, size as u64),
        };
        let first = count.clone();
        count += &of_size;
        let subsets = Staircases::new(size, n - size + 1, StaircaseOrder::ReverseLex);
        (first, subsets.expect("n is within the limit of staircases"))
    });
    let sizes = sizes.collect();
    Counted::new(count, move || Sizes { n, least, sizes })
}

impl Ranker<bool> for Sizes {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<bool>) {
        let index = self.sizes.partition_point(|(first, _)| first <= rank) - 1;
        let ((first, subsets), top) = (&self.sizes[index], self.n - self.least - index);
        out.clear();
        out.resize(self.n, false);
        let flags = Cell::from_mut(&mut out[..]).as_slice_of_cells();
        let set = |place: usize, height: usize| {
            flags[place + top - height].set(true);
            height
        };
        let unranked = subsets.unrank_into(&(rank - first), &mut Vec::new(), set);
        unranked.expect("the rank is below the count");
    }

    fn rank(&self, flags: &[bool]) -> BigUint {
        let size = size(flags);
        let ((first, subsets), top) = (&self.sizes[size - self.least], self.n - size);
        let (mut words, mut word, mut end) = (flags.chunks(WORD_BITS), 0u64, 0);
        let heights = (0..size).map(move |place| {
            while word == 0 {
                (word, end) = (gather(words.next().expect("a flag is left")), end + WORD_BITS);
            }
            let element = end - WORD_BITS + word.trailing_zeros() as usize;
            word &= word - 1;
            place + top - element
        });
        subsets.rank(heights, || unreachable!("it is a member")).expect("it is a member") + first
    }
}
