//! The checks that most families make, so that they all refuse in the same words.
//!
//! ```
//! use combirank_core::validate;
//!
//! let error = validate::length(&[4, 2], 3).unwrap_err();
//! assert_eq!(error.to_string(), "not a member of the family: its length is 2, not 3");
//! ```

use std::ops::RangeInclusive;

use crate::{BigUint, Error};

/// Checks a size called `what` against its `limit`, in constant time.
///
/// # Errors
///
/// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if `value > limit`.
#[inline]
pub fn limit(what: &str, value: usize, limit: usize) -> Result<(), Error> {
    if value > limit {
        return Err(Error::limit_exceeded(what, value, limit));
    }
    Ok(())
}

/// Checks a rank against the count, with one comparison.
///
/// # Errors
///
/// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) unless `rank < count`.
#[inline]
pub fn rank(rank: &BigUint, count: &BigUint) -> Result<(), Error> {
    if rank >= count {
        return Err(Error::rank_out_of_range(rank, count));
    }
    Ok(())
}

/// Checks an item's length, in constant time.
///
/// # Errors
///
/// [`NotAMember`](crate::ErrorKind::NotAMember) unless it is `expected`.
#[inline]
pub fn length<T>(item: &[T], expected: usize) -> Result<(), Error> {
    #[cold]
    fn wrong(length: usize, expected: usize) -> Error {
        Error::not_a_member(format_args!("its length is {length}, not {expected}"))
    }
    if item.len() != expected {
        return Err(wrong(item.len(), expected));
    }
    Ok(())
}

/// Checks that the elements come from `0..n`, in one pass.
///
/// # Errors
///
/// [`NotAMember`](crate::ErrorKind::NotAMember), naming the first element that does not.
#[inline]
pub fn below(elements: &[usize], n: usize) -> Result<(), Error> {
    match elements.iter().find(|&&element| element >= n) {
        Some(element) => Err(Error::not_a_member(format!("element {element} is not below {n}"))),
        None => Ok(()),
    }
}

/// Checks that the elements come from `0..n` and all differ.
///
/// For k elements it takes O(k) time, or O(k log k) where n is far above k. It allocates only if
/// n is above 256 and k above 32.
///
/// # Errors
///
/// [`NotAMember`](crate::ErrorKind::NotAMember), naming an element that is too large or repeated.
pub fn distinct_below(elements: &[usize], n: usize) -> Result<(), Error> {
    const WORD_BITS: usize = u64::BITS as usize;
    const STACK_WORDS: usize = 4;
    const COMPARED_IN_PAIRS: usize = 32;
    below(elements, n)?;
    let repeat_by_flags = |seen: &mut [u64]| {
        elements.iter().copied().find(|element| {
            let (word, bit) = (&mut seen[element / WORD_BITS], 1 << (element % WORD_BITS));
            *word ^= bit;
            *word & bit == 0
        })
    };
    let words = n.div_ceil(WORD_BITS);
    let repeat = if words <= STACK_WORDS {
        repeat_by_flags(&mut [0; STACK_WORDS])
    } else if elements.len() <= COMPARED_IN_PAIRS {
        (1..elements.len()).find(|&i| elements[..i].contains(&elements[i])).map(|i| elements[i])
    } else if words <= elements.len() {
        repeat_by_flags(&mut vec![0; words])
    } else {
        let mut sorted = elements.to_vec();
        sorted.sort_unstable();
        sorted.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
    };
    match repeat {
        Some(element) => Err(Error::not_a_member(format!("element {element} is repeated"))),
        None => Ok(()),
    }
}

/// Checks that the elements never decrease, in one pass.
///
/// # Errors
///
/// [`NotAMember`](crate::ErrorKind::NotAMember), naming the first two that are out of order.
#[inline]
pub fn sorted(elements: &[usize]) -> Result<(), Error> {
    match elements.windows(2).find(|pair| pair[0] > pair[1]) {
        Some([before, after]) => Err(Error::not_a_member(format!(
            "the elements must be in ascending order, but {after} follows {before}"
        ))),
        _ => Ok(()),
    }
}

/// Checks that the parts add up to `expected`, in one pass that cannot overflow.
///
/// # Errors
///
/// [`NotAMember`](crate::ErrorKind::NotAMember), naming both sums, if they do not.
#[inline]
pub fn sum(parts: &[usize], expected: usize) -> Result<(), Error> {
    let sum: u128 = parts.iter().map(|&part| part as u128).sum();
    if sum != expected as u128 {
        return Err(Error::not_a_member(format!("the parts sum to {sum}, not {expected}")));
    }
    Ok(())
}

/// Checks an item's `value` called `what` against its `bounds`, in constant time.
///
/// # Errors
///
/// [`NotAMember`](crate::ErrorKind::NotAMember), naming the bound that it breaks.
///
/// ```
/// let error = combirank_core::validate::within("a part", 7, &(1..=6)).unwrap_err();
/// assert!(error.to_string().ends_with("a part is 7, above the maximum of 6"));
/// ```
#[inline]
pub fn within(what: &str, value: usize, bounds: &RangeInclusive<usize>) -> Result<(), Error> {
    #[cold]
    fn outside(what: &str, value: usize, min: usize, max: usize) -> Error {
        Error::not_a_member(match value {
            _ if min == max => format!("{what} is {value}, not {min}"),
            _ if value < min => format!("{what} is {value}, below the minimum of {min}"),
            _ => format!("{what} is {value}, above the maximum of {max}"),
        })
    }
    let (min, max) = (*bounds.start(), *bounds.end());
    if value < min || value > max { Err(outside(what, value, min, max)) } else { Ok(()) }
}
