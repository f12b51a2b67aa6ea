//! The fast ways to print a row.
//!
//! A token is the text of a value and the separator after it, if any, padded so that one move copies it.
//! The next token overwrites the padding. A `write` of one row prints the values and then `end`, or
//! prints nothing and returns `false`.

use std::ops::Range;

use super::Output;
use crate::family::Entry;

fn token<const BYTES: usize>(text: &str, separator: Option<u8>) -> Option<([u8; BYTES], u8)> {
    let mut bytes = [separator.unwrap_or(0); BYTES];
    bytes[..BYTES - 1].get_mut(..text.len())?.copy_from_slice(text.as_bytes());
    Some((bytes, text.len() as u8 + u8::from(separator.is_some())))
}

/// For a row whose values and length in bytes each fit a `u8`, so that no index needs a check.
#[derive(Clone)]
pub(super) struct SmallTokens {
    bytes: [[u8; Self::BYTES]; 256],
    lengths: [u8; 256],
    /// The length of a separator.
    gap: u8,
}

impl SmallTokens {
    const BYTES: usize = 4;
    const WIDTHS: Range<usize> = 1..256 / Self::BYTES;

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
        if !Self::WIDTHS.contains(&values.len()) {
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

/// [`SmallTokens`] two at a time, for rows of bytes.
pub(crate) struct TokenPairs {
    bytes: Box<[[u8; Self::BYTES]; Self::COUNT]>,
    lengths: Box<[u8; Self::COUNT]>,
    singles: SmallTokens,
    width: usize,
}

impl TokenPairs {
    const BYTES: usize = 2 * SmallTokens::BYTES;
    const COUNT: usize = 1 << u16::BITS;

    /// `None` if `singles` do not print rows of this `width`.
    pub(super) fn new(singles: &SmallTokens, width: usize) -> Option<Self> {
        SmallTokens::WIDTHS.contains(&width).then_some(())?;
        let mut pairs = Self {
            bytes: vec![[0; _]; Self::COUNT].try_into().ok()?,
            lengths: vec![0; Self::COUNT].try_into().ok()?,
            singles: singles.clone(),
            width,
        };
        for pair in 0..Self::COUNT {
            for value in [pair % 256, pair / 256] {
                let room = &mut pairs.bytes[pair][pairs.lengths[pair].into()..];
                room[..SmallTokens::BYTES].copy_from_slice(&singles.bytes[value]);
                pairs.lengths[pair] += singles.lengths[value];
            }
        }
        Some(pairs)
    }

    pub(crate) fn width(&self) -> usize {
        self.width
    }

    /// Prints a line for each row.
    pub(crate) fn write(&self, rows: &[u8], output: &mut Output) {
        const LINE: usize = 256 + TokenPairs::BYTES;
        let Self { bytes, lengths, singles, width } = self;
        let (room, mut filled) = (output.room(rows.len() * (SmallTokens::BYTES + 1) + LINE), 0);
        for row in rows.chunks_exact(*width) {
            let (line, mut length) = (&mut room[filled..][..LINE], 0u8);
            let (pairs, single) = row.as_chunks();
            for &pair in pairs {
                let pair = usize::from(u16::from_le_bytes(pair));
                line[length.into()..][..Self::BYTES].copy_from_slice(&bytes[pair]);
                length += lengths[pair];
            }
            if let &[value] = single {
                let value = usize::from(value);
                line[length.into()..][..SmallTokens::BYTES].copy_from_slice(&singles.bytes[value]);
                length += singles.lengths[value];
            }
            let last = usize::from(length - singles.gap);
            line[last] = b'\n';
            filled += last + 1;
        }
        output.commit(filled);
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
