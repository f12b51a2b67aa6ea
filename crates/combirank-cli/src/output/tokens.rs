//! The fast ways to print a row.
//!
//! A token is the text of a value and the separator after it, if any, padded so that one move copies it.
//! The next token overwrites the padding. Each `write` prints the values and then `end`, or prints
//! nothing and returns `false`.

use super::Output;
use crate::family::Entry;

fn token<const BYTES: usize>(text: &str, separator: Option<u8>) -> Option<([u8; BYTES], u8)> {
    let mut bytes = [separator.unwrap_or(0); BYTES];
    bytes[..BYTES - 1].get_mut(..text.len())?.copy_from_slice(text.as_bytes());
    Some((bytes, text.len() as u8 + u8::from(separator.is_some())))
}

/// For a row whose values and length in bytes each fit a `u8`, so that no index needs a check.
pub(super) struct SmallTokens {
    bytes: [[u8; Self::BYTES]; 256],
    lengths: [u8; 256],
    /// The length of a separator.
    gap: u8,
}

impl SmallTokens {
    const BYTES: usize = 4;

    /// `texts` has the text of every value below 256 that can occur.
    pub(super) fn new(texts: &[String], separator: Option<u8>) -> Option<Self> {
        let gap = separator.is_some().into();
        let mut small = Self { bytes: [[0; Self::BYTES]; 256], lengths: [1; 256], gap };
        for (value, text) in texts.iter().take(256).enumerate() {
            (small.bytes[value], small.lengths[value]) = token(text, separator)?;
        }
        Some(small)
    }

    // A call for each line would be a tenth of a plain list's time.
    #[inline(always)]
    pub(super) fn write<E: Entry>(&self, values: &[E], end: u8, output: &mut Output) -> bool {
        if !(1..256 / Self::BYTES).contains(&values.len()) {
            return false;
        }
        let room = output.room(256 + Self::BYTES);
        let (mut length, mut all_bits) = (0u8, 0);
        for entry in values {
            all_bits |= entry.value();
            let (at, value) = (usize::from(length), usize::from(entry.value() as u8));
            room[at..at + Self::BYTES].copy_from_slice(&self.bytes[value]);
            length += self.lengths[value];
        }
        let last = usize::from(length - self.gap);
        room[last] = end;
        let fits = all_bits < 256;
        if fits {
            output.commit(last + 1);
        }
        fits
    }
}

/// The tokens of the first values, as far as their texts fit.
pub(super) struct Tokens {
    tokens: Vec<([u8; Self::BYTES], u8)>,
    gap: usize,
}

impl Tokens {
    pub(super) const MAX: usize = 1024;
    const BYTES: usize = 16;
    /// A longer row would claim much more room than it needs.
    const LONGEST_ROW: usize = 4096;

    pub(super) fn new(texts: &[String], separator: Option<u8>) -> Self {
        let tokens = texts.iter().take(Self::MAX).map_while(|text| token(text, separator));
        Self { tokens: tokens.collect(), gap: separator.is_some().into() }
    }

    #[inline]
    pub(super) fn write<E: Entry>(&self, values: &[E], end: u8, output: &mut Output) -> bool {
        if !(1..=Self::LONGEST_ROW).contains(&values.len()) {
            return false;
        }
        let room = output.room(values.len() * Self::BYTES);
        let mut length = 0;
        for entry in values {
            let Some((bytes, used)) = self.tokens.get(entry.value()) else { return false };
            room[length..length + Self::BYTES].copy_from_slice(bytes);
            length += usize::from(*used);
        }
        room[length - self.gap] = end;
        output.commit(length - self.gap + 1);
        true
    }
}
