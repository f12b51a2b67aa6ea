//! A rank's bits as flags, eight at a time.

use combirank_core::{BigUint, Error};
use combirank_math::from_words;

const WORD_BITS: usize = u64::BITS as usize;

/// The flags of every byte, the lowest bit first.
pub(crate) static OF_BYTE: [[bool; 8]; 256] = {
    let mut table = [[false; 8]; 256];
    let mut cell = 0;
    while cell < 256 * 8 {
        table[cell / 8][cell % 8] = (cell / 8) >> (cell % 8) & 1 == 1;
        cell += 1;
    }
    table
};

pub(crate) fn count(n: usize) -> BigUint {
    BigUint::ONE << n
}

/// Fills `out` with `n` flags. `encode` turns each word of the rank, given the word above it,
/// into 64 of them.
#[inline]
pub(crate) fn from_rank(
    n: usize,
    rank: &BigUint,
    out: &mut Vec<bool>,
    encode: impl Fn(u64, u64) -> u64,
) -> Result<(), Error> {
    if rank.bits() > n as u64 {
        return Err(Error::rank_out_of_range(rank, &count(n)));
    }
    out.resize(n, false);
    let mut words = rank.iter_u64_digits();
    let mut word = words.next().unwrap_or(0);
    for flags in out.chunks_mut(WORD_BITS) {
        let above = words.next().unwrap_or(0);
        spread(encode(word, above), flags);
        word = above;
    }
    Ok(())
}

/// The inverse of [`from_rank`]: `decode` turns 64 flags, given the rank's word above them, into
/// a word of the rank.
#[inline]
pub(crate) fn to_rank(flags: &[bool], decode: impl Fn(u64, u64) -> u64) -> BigUint {
    if flags.len() <= WORD_BITS {
        return decode(gather(flags), 0).into();
    }
    let (mut words, mut above) = (vec![0; flags.len().div_ceil(WORD_BITS)], 0);
    for (word, flags) in words.iter_mut().zip(flags.chunks(WORD_BITS)).rev() {
        above = decode(gather(flags), above);
        *word = above;
    }
    from_words(&words)
}

#[inline]
pub(crate) fn to_gray(word: u64, above: u64) -> u64 {
    word ^ (word >> 1 | above << 63)
}

/// A bit of the rank is the parity of the flags from its position up.
#[inline]
pub(crate) fn from_gray(flags: u64, above: u64) -> u64 {
    let parities = [1, 2, 4, 8, 16, 32].iter().fold(flags, |word, shift| word ^ word >> shift);
    parities ^ (above & 1).wrapping_neg()
}

#[inline]
fn spread(mut word: u64, flags: &mut [bool]) {
    let (bytes, rest) = flags.as_chunks_mut();
    for byte in bytes {
        *byte = OF_BYTE[usize::from(word as u8)];
        word >>= 8;
    }
    rest.iter_mut().enumerate().for_each(|(bit, flag)| *flag = word >> bit & 1 == 1);
}

#[inline]
pub(crate) fn gather(flags: &[bool]) -> u64 {
    /// Moves bit 8i to bit 56 + i. No two partial products meet, so nothing carries.
    const TO_TOP_BYTE: u64 = 0x0102_0408_1020_4080;
    let (bytes, rest) = flags.as_chunks::<8>();
    let top = rest.iter().rfold(0, |word, &flag| word << 1 | u64::from(flag));
    bytes.iter().rfold(top, |word, byte| {
        word << 8 | u64::from_le_bytes(byte.map(u8::from)).wrapping_mul(TO_TOP_BYTE) >> 56
    })
}
