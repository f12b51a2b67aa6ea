//! Arithmetic in place, where a `BigUint` would allocate for each character.
//!
//! A number is its digits in base 2^64, the least significant first, with no leading zero.

#[inline]
pub(super) fn is_less(left: &[u64], right: &[u64]) -> bool {
    left.len().cmp(&right.len()).then_with(|| left.iter().rev().cmp(right.iter().rev())).is_lt()
}

/// `sum += base + unit * times`.
#[inline]
pub(super) fn add(sum: &mut Vec<u64>, base: &[u64], unit: &[u64], times: u32) {
    let length = sum.len().max(base.len()).max(if times == 0 { 0 } else { unit.len() });
    sum.resize(length, 0);
    let carry = apply(sum, base, unit, times, u64::overflowing_add);
    if carry != 0 {
        sum.push(carry);
    }
}

/// Divides `rest - base` by `unit`, and leaves the remainder in `rest`. The quotient must be
/// below 2^21, and not negative.
#[inline]
pub(super) fn divide(rest: &mut Vec<u64>, base: &[u64], unit: &[u64]) -> u32 {
    const KEPT_BITS: usize = 40;
    let bits = 64 * unit.len() - unit[unit.len() - 1].leading_zeros() as usize;
    let dropped = bits.saturating_sub(KEPT_BITS);
    // The difference fits a word, even if its terms do not. With that rounded down and the unit
    // rounded up, the guess is right or one too small.
    let slack = u64::from(dropped > 0);
    let difference = window(rest, dropped).wrapping_sub(window(base, dropped));
    let guess = (difference.saturating_sub(slack) / (window(unit, dropped) + slack)) as u32;
    subtract(rest, base, unit, guess);
    if is_less(rest, unit) {
        return guess;
    }
    subtract(rest, &[], unit, 1);
    guess + 1
}

#[inline]
fn subtract(rest: &mut Vec<u64>, base: &[u64], unit: &[u64], times: u32) {
    apply(rest, base, unit, times, u64::overflowing_sub);
    while rest.pop_if(|limb| *limb == 0).is_some() {}
}

/// Adds or subtracts `base + unit * times` in one pass, and returns the carry out of `number`.
#[inline]
fn apply(
    number: &mut [u64],
    base: &[u64],
    unit: &[u64],
    times: u32,
    operation: impl Fn(u64, u64) -> (u64, bool),
) -> u64 {
    let (unit, times) = (if times == 0 { &[] } else { unit }, u64::from(times));
    let (longer, factor) = if base.len() > unit.len() { (base, 1) } else { (unit, times) };
    let (low, high) = number.split_at_mut(longer.len());
    let (under_both, under_one) = low.split_at_mut(base.len().min(unit.len()));
    let settle = |limb: &mut u64, (term, above): (u64, u64), carry: u64| {
        let (partial, first) = operation(*limb, term);
        let (settled, second) = operation(partial, carry);
        *limb = settled;
        above + u64::from(first) + u64::from(second)
    };
    let mut carry = 0;
    for ((limb, base), unit) in under_both.iter_mut().zip(base).zip(unit) {
        carry = settle(limb, unit.carrying_mul(times, *base), carry);
    }
    for (limb, term) in under_one.iter_mut().zip(&longer[under_both.len()..]) {
        carry = settle(limb, term.carrying_mul(factor, 0), carry);
    }
    for limb in high {
        if carry == 0 {
            break;
        }
        carry = settle(limb, (0, 0), carry);
    }
    carry
}

/// The 64 bits of `number` above its lowest `dropped`.
#[inline]
fn window(number: &[u64], dropped: usize) -> u64 {
    let limb = |index: usize| u128::from(number.get(index).copied().unwrap_or(0));
    ((limb(dropped / 64 + 1) << 64 | limb(dropped / 64)) >> (dropped % 64)) as u64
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
        for (start, unit) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
            assert_eq!(is_less(start, unit), from_words(start) < from_words(unit));
            let bases = numbers.iter().step_by(31).filter(|_| !unit.is_empty());
            for (base, times) in bases.flat_map(|base| [0, 1, 0x10_f7ff].map(|times| (base, times)))
            {
                let mut sum = start.clone();
                add(&mut sum, base, unit, times);
                let expected = from_words(start) + from_words(base) + from_words(unit) * times;
                assert_eq!(sum, expected.to_u64_digits());
                if is_less(start, unit) {
                    assert_eq!((divide(&mut sum, base, unit), &sum), (times, start));
                }
            }
        }
    }
}
