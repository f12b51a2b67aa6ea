//! Lehmer codes: distinct elements of `0..n`, each written as its index among those not yet used.
//!
//! For k elements both directions cost O(k log k) time and O(k) memory, whatever n is, and do not
//! allocate while k is at most 64.
//!
//! ```
//! use combirank_math::lehmer;
//!
//! let mut values = [2, 0, 3, 1];
//! lehmer::encode(4, &mut values);
//! assert_eq!(values, [2, 0, 1, 0]);
//! lehmer::decode(4, &mut values);
//! assert_eq!(values, [2, 0, 3, 1]);
//! ```

mod pool;

use crate::Bits;
use pool::Pool;

const WORD_BITS: usize = u64::BITS as usize;
/// Up to this many elements, comparing every pair beats any structure.
const FEW: usize = 64;
/// A pool spends a bit on each of the n values, which pays while n is at most this many times k.
const POOL_SPARSITY: usize = 256;

/// Replaces distinct elements of `0..n` by their code.
pub fn encode(n: usize, elements: &mut [usize]) {
    encode_with(Bits::detect(), n, elements);
}

/// Replaces a code, whose digit i is below `n - i`, by its elements.
pub fn decode(n: usize, code: &mut [usize]) {
    decode_with(Bits::detect(), n, code);
}

fn encode_with(bits: Bits, n: usize, elements: &mut [usize]) {
    if n <= WORD_BITS {
        bits.run(
            #[inline(always)]
            |_| {
                let mut unused = u64::MAX;
                elements.iter_mut().for_each(|at| *at = take_element(&mut unused, *at));
            },
        );
    } else if elements.len() <= FEW {
        for i in (1..elements.len()).rev() {
            elements[i] -= elements[..i].iter().filter(|&&earlier| earlier < elements[i]).count();
        }
    } else if n / POOL_SPARSITY <= elements.len() {
        let mut pool = Pool::new(n);
        bits.run(
            #[inline(always)]
            |_| elements.iter_mut().for_each(|at| *at = pool.take_element(*at)),
        );
    } else {
        // Only the elements' order says how many earlier ones are smaller.
        let mut sorted = elements.to_vec();
        sorted.sort_unstable();
        let mut pool = Pool::new(sorted.len());
        for element in elements {
            let smaller = sorted.partition_point(|other| other < element);
            *element -= smaller - pool.take_element(smaller);
        }
    }
}

fn decode_with(bits: Bits, n: usize, code: &mut [usize]) {
    if n <= WORD_BITS {
        bits.run(
            #[inline(always)]
            |bits| {
                let mut unused = u64::MAX;
                code.iter_mut().for_each(|at| *at = take_index(bits, &mut unused, *at));
            },
        );
    } else if code.len() <= FEW {
        // From the back: each element makes room for itself among the later ones.
        for i in (1..code.len()).rev() {
            let (element, later) = (code[i - 1], &mut code[i..]);
            later.iter_mut().for_each(|later| *later += usize::from(*later >= element));
        }
    } else if n / POOL_SPARSITY <= code.len() {
        let mut pool = Pool::new(n);
        bits.run(
            #[inline(always)]
            |bits| code.iter_mut().for_each(|at| *at = pool.take_index(bits, *at)),
        );
    } else {
        let mut pairs: Vec<_> = code.iter().copied().zip(0..).collect();
        decode_sorted(&mut pairs);
        pairs.into_iter().for_each(|(element, position)| code[position] = element);
    }
}

/// Decodes (digit, position) pairs into (element, position) pairs, sorted.
fn decode_sorted(pairs: &mut [(usize, usize)]) {
    if pairs.len() < 2 {
        return;
    }
    let (early, late) = pairs.split_at_mut(pairs.len() / 2);
    decode_sorted(early);
    decode_sorted(late);
    // The late half was decoded as if the early half's elements did not exist.
    let mut passed = 0;
    for (element, _) in late {
        while early.get(passed).is_some_and(|&(used, _)| used <= *element + passed) {
            passed += 1;
        }
        *element += passed;
    }
    // The stable sort merges two sorted runs in linear time.
    pairs.sort();
}

/// Removes `element` from the set bits of `unused`, and returns its index among them.
#[inline(always)]
pub(crate) fn take_element(unused: &mut u64, element: usize) -> usize {
    let bit = 1 << (element % WORD_BITS);
    *unused &= !bit;
    (*unused & (bit - 1)).count_ones() as usize
}

/// Removes the set bit of `unused` with this `index`, and returns its position.
#[inline(always)]
pub(crate) fn take_index(bits: Bits, unused: &mut u64, index: usize) -> usize {
    let bit = bits.select(*unused, index);
    *unused ^= bit;
    bit.trailing_zeros() as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_method_agrees_with_a_plain_list() {
        let sizes = [(1, 1), (64, 64), (65, 64), (65, 65), (1000, 1000), (4097, 4097)];
        let around_sparsity = [(66 * 256 - 1, 65), (66 * 256, 65), (200_000, 300)];
        for (n, k) in sizes.into_iter().chain(around_sparsity) {
            let digits: [fn(usize, usize) -> usize; 4] = [
                |_, _| 0,
                |_, left| left - 1,
                |i, left| i * i * 7919 % left,
                |i, left| i % 3 % left,
            ];
            for (digit, bits) in
                digits.iter().flat_map(|d| [(d, Bits::detect()), (d, Bits::PORTABLE)])
            {
                let code: Vec<_> = (0..k).map(|i| digit(i, n - i)).collect();
                let mut unused: Vec<_> = (0..n).collect();
                let elements: Vec<_> = code.iter().map(|&index| unused.remove(index)).collect();
                let mut values = code.clone();
                decode_with(bits, n, &mut values);
                assert_eq!(values, elements, "decoding {k} of {n}");
                encode_with(bits, n, &mut values);
                assert_eq!(values, code, "encoding {k} of {n}");
            }
        }
    }
}
