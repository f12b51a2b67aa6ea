//! A rank is the number of smaller subsets, and the rank among those of the same size. There the
//! distances from the elements to their last possible places are a staircase.

use std::ops::RangeInclusive;

use combirank_core::BigUint;
use combirank_math::{Counted, Natural, Ranker, StaircaseOrder, Staircases, binomial};

use crate::rank::gather;

const WORD_BITS: usize = u64::BITS as usize;

#[inline]
pub(super) fn size(flags: &[bool]) -> usize {
    /// Adds up all eight bytes in the top one.
    const TO_TOP_BYTE: u64 = u64::MAX / 0xff;
    let (bytes, rest) = flags.as_chunks::<8>();
    let in_byte =
        |byte: &[bool; 8]| u64::from_le_bytes(byte.map(u8::from)).wrapping_mul(TO_TOP_BYTE) >> 56;
    bytes.iter().map(in_byte).chain(rest.iter().map(|&flag| flag.into())).sum::<u64>() as usize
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
        let mut elements = Vec::with_capacity(self.least + index);
        let element = |place, height| place + top - height;
        subsets.unrank_into(&(rank - first), &mut elements, element).expect("it is in range");
        out.clear();
        out.resize(self.n, false);
        elements.into_iter().for_each(|element| out[element] = true);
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
