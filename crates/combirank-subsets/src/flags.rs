//! Flags as the bits of words, eight at a time.

use std::ops::ControlFlow;

use combirank_core::{BigUint, Error};
use combirank_math::Lender;

pub(crate) const MAX_N: usize = 30_000_000;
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
    let mut halves = vec![[0; 2]; flags.len().div_ceil(WORD_BITS)];
    let mut word = 0;
    for (pair, flags) in halves.iter_mut().zip(flags.chunks(WORD_BITS)).rev() {
        word = decode(gather(flags), word);
        *pair = [word as u32, (word >> 32) as u32];
    }
    BigUint::from_slice(halves.as_flattened())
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
fn gather(flags: &[bool]) -> u64 {
    /// Moves bit 8i to bit 56 + i. No two partial products meet, so nothing carries.
    const TO_TOP_BYTE: u64 = 0x0102_0408_1020_4080;
    let (bytes, rest) = flags.as_chunks::<8>();
    let top = rest.iter().rfold(0, |word, &flag| word << 1 | u64::from(flag));
    bytes.iter().rfold(top, |word, byte| {
        word << 8 | u64::from_le_bytes(byte.map(u8::from)).wrapping_mul(TO_TOP_BYTE) >> 56
    })
}

/// Visits `flags` with each of `bytes` as its first eight.
#[inline]
pub(crate) fn visit_bytes<B>(
    flags: &mut Vec<bool>,
    bytes: impl IntoIterator<Item = u8>,
    visit: &mut impl FnMut(&Vec<bool>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let mut flags = Lender::new(flags);
    for byte in bytes {
        flags.edit()[..8].copy_from_slice(&OF_BYTE[usize::from(byte)]);
        visit(flags.lend())?;
    }
    ControlFlow::Continue(())
}

/// The first eight flags as a byte, if there are that many.
#[inline]
pub(crate) fn first_byte(flags: &[bool]) -> Option<u8> {
    flags.get(..8).map(|flags| gather(flags) as u8)
}
