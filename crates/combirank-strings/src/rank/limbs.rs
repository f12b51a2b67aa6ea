//! Arithmetic in place, where a `BigUint` would allocate for each character.
//!
//! A number is its digits in base 2^64, the least significant first, with no leading zero.

#[inline]
pub(super) fn is_less(left: &[u64], right: &[u64]) -> bool {
    left.len().cmp(&right.len()).then_with(|| left.iter().rev().cmp(right.iter().rev())).is_lt()
}

/// `sum += term * factor`.
#[inline]
pub(super) fn add_multiple(sum: &mut Vec<u64>, term: &[u64], factor: u32) {
    if factor == 0 {
        return;
    }
    if sum.len() < term.len() {
        sum.resize(term.len(), 0);
    }
    let (low, high) = sum.split_at_mut(term.len());
    let mut carry = 0;
    for (limb, term) in low.iter_mut().zip(term) {
        (*limb, carry) = term.carrying_mul_add(factor.into(), *limb, carry);
    }
    for limb in high {
        let overflows;
        (*limb, overflows) = limb.overflowing_add(carry);
        if !overflows {
            return;
        }
        carry = 1;
    }
    if carry != 0 {
        sum.push(carry);
    }
}

/// `rest -= term * factor`, which must not be negative.
#[inline]
pub(super) fn subtract_multiple(rest: &mut Vec<u64>, term: &[u64], factor: u32) {
    if factor == 0 {
        return;
    }
    let (low, high) = rest.split_at_mut(term.len());
    let mut borrow = 0;
    for (limb, term) in low.iter_mut().zip(term) {
        // x - y is !(!x + y), which keeps the borrow in the multiplication's own carry.
        let complement;
        (complement, borrow) = term.carrying_mul_add(factor.into(), !*limb, borrow);
        *limb = !complement;
    }
    for limb in high {
        let overflows;
        (*limb, overflows) = limb.overflowing_sub(borrow);
        borrow = overflows.into();
    }
    while rest.pop_if(|limb| *limb == 0).is_some() {}
}

/// Leaves the remainder in `rest`, and returns the quotient, which must be below 2^21.
#[inline]
pub(super) fn reduce(rest: &mut Vec<u64>, divisor: &[u64]) -> u32 {
    const KEPT_BITS: usize = 40;
    let bits = 64 * divisor.len() - divisor[divisor.len() - 1].leading_zeros() as usize;
    let dropped = bits.saturating_sub(KEPT_BITS);
    // With the divisor rounded up, the guess is right or one too small.
    let guess =
        (shifted(rest, dropped) / (shifted(divisor, dropped) + u64::from(dropped > 0))) as u32;
    subtract_multiple(rest, divisor, guess);
    if is_less(rest, divisor) {
        return guess;
    }
    subtract_multiple(rest, divisor, 1);
    guess + 1
}

/// `number >> bits`, which must fit a word.
#[inline]
fn shifted(number: &[u64], bits: usize) -> u64 {
    let limb = |index: usize| u128::from(number.get(index).copied().unwrap_or(0));
    ((limb(bits / 64 + 1) << 64 | limb(bits / 64)) >> (bits % 64)) as u64
}

#[cfg(test)]
mod tests {
    use combirank_math::from_words;

    use super::*;

    /// Every number of up to three limbs, each of which starts or passes on a carry.
    fn awkward_numbers() -> Vec<Vec<u64>> {
        const LIMBS: [u64; 5] = [0, 1, 1 << 40, u64::MAX - 1, u64::MAX];
        let number =
            |code: usize| from_words(&[code % 5, code / 5 % 5, code / 25].map(|i| LIMBS[i]));
        (0..125).map(|code| number(code).to_u64_digits()).collect()
    }

    #[test]
    fn the_arithmetic_is_that_of_big_integers() {
        let numbers = awkward_numbers();
        for (start, term) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
            assert_eq!(is_less(start, term), from_words(start) < from_words(term));
            for factor in [0, 1, 2, 0x10_f7ff] {
                let mut sum = start.clone();
                add_multiple(&mut sum, term, factor);
                assert_eq!(sum, (from_words(start) + from_words(term) * factor).to_u64_digits());
                if is_less(start, term) {
                    assert_eq!(reduce(&mut sum, term), factor);
                } else {
                    subtract_multiple(&mut sum, term, factor);
                }
                assert_eq!(sum, *start);
            }
        }
    }
}
