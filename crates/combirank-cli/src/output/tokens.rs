//! The fast ways to print a row.
//!
//! A token is the text of a value and the separator after it, padded so that one move copies it.
//! The next token overwrites the padding. Each `write` prints the values and then `end`, or prints
//! nothing and returns `false`.

use super::Output;
use crate::family::Entry;

fn token<const BYTES: usize>(text: &str, separator: u8) -> Option<([u8; BYTES], u8)> {
    let mut bytes = [separator; BYTES];
    bytes[..BYTES - 1].get_mut(..text.len())?.copy_from_slice(text.as_bytes());
    Some((bytes, text.len() as u8 + 1))
}

/// For a row whose values and length in bytes each fit a `u8`, so that no index needs a check.
pub(super) struct SmallTokens {
    bytes: [[u8; Self::BYTES]; 256],
    lengths: [u8; 256],
}

impl SmallTokens {
    const BYTES: usize = 4;

    /// `texts` has the text of every value below 256 that can occur.
    pub(super) fn new(texts: &[String], separator: u8) -> Option<Self> {
        let mut small = Self { bytes: [[0; Self::BYTES]; 256], lengths: [1; 256] };
        for (value, text) in texts.iter().take(256).enumerate() {
            (small.bytes[value], small.lengths[value]) = token(text, separator)?;
        }
        Some(small)
    }

    #[inline]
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
        room[usize::from(length - 1)] = end;
        let fits = all_bits < 256;
        if fits {
            output.commit(length.into());
        }
        fits
    }
}

/// The tokens of the first values, as far as their texts fit.
pub(super) struct Tokens(Vec<([u8; Self::BYTES], u8)>);

impl Tokens {
    pub(super) const MAX: usize = 1024;
    const BYTES: usize = 16;
    /// A longer row would claim much more room than it needs.
    const LONGEST_ROW: usize = 4096;

    pub(super) fn new(texts: &[String], separator: u8) -> Self {
        Self(texts.iter().take(Self::MAX).map_while(|text| token(text, separator)).collect())
    }

    #[inline]
    pub(super) fn write<E: Entry>(&self, values: &[E], end: u8, output: &mut Output) -> bool {
        if !(1..=Self::LONGEST_ROW).contains(&values.len()) {
            return false;
        }
        let room = output.room(values.len() * Self::BYTES);
        let mut length = 0;
        for entry in values {
            let Some((bytes, used)) = self.0.get(entry.value()) else { return false };
            room[length..length + Self::BYTES].copy_from_slice(bytes);
            length += usize::from(*used);
        }
        room[length - 1] = end;
        output.commit(length);
        true
    }
}
