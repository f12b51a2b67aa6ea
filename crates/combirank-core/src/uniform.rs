//! Exactly uniform ranks from uniform bits.

use crate::{BigUint, Error, error::Elided};

/// The low `bits` bits of as few words as hold them, the low word first.
#[inline]
pub(crate) fn from_words(bits: u64, mut word: impl FnMut() -> u32) -> BigUint {
    if bits <= u64::BITS.into() {
        return word_from_words(bits, word).into();
    }
    BigUint::new(word_masks(bits).map(|mask| word() & mask).collect())
}

/// [`from_words`] for at most 64 bits.
#[inline]
pub(crate) fn word_from_words(bits: u64, mut word: impl FnMut() -> u32) -> u64 {
    let mut next = |is_needed: bool| if is_needed { u64::from(word()) } else { 0 };
    let both = next(bits > 0) | next(bits > u32::BITS.into()) << u32::BITS;
    both & !u64::MAX.unbounded_shl(bits as u32)
}

fn word_masks(bits: u64) -> impl Iterator<Item = u32> {
    let mask = move |done| u32::MAX >> u64::from(u32::BITS).saturating_sub(bits - done);
    (0..bits).step_by(u32::BITS as usize).map(mask)
}

/// A uniform rank from the caller's generator.
pub(crate) fn below(count: &BigUint, mut next_u64: impl FnMut() -> u64) -> Result<BigUint, Error> {
    /// Each try succeeds more often than not, so only a broken generator fails this many.
    const TRIES: usize = 1024;
    enough(1, count)?;
    let bits = (count - 1u8).bits();
    let candidate = || {
        let mut high_half = None;
        from_words(bits, || {
            high_half.take().unwrap_or_else(|| {
                let word = next_u64();
                high_half = Some((word >> u32::BITS) as u32);
                word as u32
            })
        })
    };
    std::iter::repeat_with(candidate).take(TRIES).find(|rank| rank < count).ok_or_else(|| {
        Error::invalid_parameter(format_args!(
            "the generator is not random: {TRIES} draws in a row fell past the end of the list"
        ))
    })
}

/// Checks that a list of `count` items has the `needed` distinct ones.
pub(crate) fn enough(needed: usize, count: &BigUint) -> Result<(), Error> {
    if BigUint::from(needed) <= *count {
        return Ok(());
    }
    Err(Error::invalid_parameter(if *count == BigUint::ZERO {
        "cannot draw from an empty family".to_owned()
    } else {
        format!("cannot draw {needed} distinct items from a family of {}", Elided(count))
    }))
}
