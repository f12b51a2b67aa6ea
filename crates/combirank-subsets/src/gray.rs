//! Gray-code order: NEXSUB.

use std::ops::ControlFlow;

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

use crate::flags;

/// The subsets of `0..n` in the order of Nijenhuis and Wilf's NEXSUB: the reflected Gray code, in
/// which each step changes one flag. Flag i is bit i of `rank ^ (rank >> 1)`.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_subsets::Subsets;
///
/// let subsets = Subsets::new(3)?;
/// assert_eq!(subsets.unrank(&4u8.into())?, [false, true, true]);
/// assert_eq!(subsets.unrank_mask(4)?, 0b110);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Every operation takes O(n), and a cursor's step amortised O(1).
#[derive(Clone, Debug)]
pub struct Subsets {
    n: usize,
}

impl Subsets {
    /// The largest n.
    pub const MAX_N: usize = flags::MAX_N;

    /// The subsets of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N).map(|()| Self { n })
    }

    /// The number of flags.
    pub fn n(&self) -> usize {
        self.n
    }

    /// [`unrank`](RankedFamily::unrank) on bare words, in constant time: flag i is bit i. Flags
    /// from the 65th on are clear at every rank that fits a word.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](combirank_core::ErrorKind::RankOutOfRange) unless `rank < count`.
    #[inline]
    pub fn unrank_mask(&self, rank: u64) -> Result<u64, Error> {
        if !self.holds(rank) {
            return Err(Error::rank_out_of_range(&rank.into(), &self.count()));
        }
        Ok(encode(rank, 0))
    }

    /// The inverse of [`unrank_mask`](Self::unrank_mask), in constant time.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](combirank_core::ErrorKind::NotAMember) if a bit from n up is set.
    #[inline]
    pub fn rank_mask(&self, mask: u64) -> Result<u64, Error> {
        if !self.holds(mask) {
            validate::below(&[mask.ilog2() as usize], self.n)?;
        }
        Ok(decode(mask, 0))
    }

    #[inline]
    fn holds(&self, word: u64) -> bool {
        word.unbounded_shr(self.n as u32) == 0
    }
}

impl RankedFamily for Subsets {
    type Item = Vec<bool>;

    fn count(&self) -> BigUint {
        flags::count(self.n)
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<bool>, Error> {
        let mut subset = Vec::new();
        self.unrank_into(rank, &mut subset).map(|()| subset)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<bool>) -> Result<(), Error> {
        flags::from_rank(self.n, rank, out, encode)
    }

    #[inline]
    fn rank(&self, subset: &Vec<bool>) -> Result<BigUint, Error> {
        validate::length(subset, self.n).map(|()| flags::to_rank(subset, decode))
    }

    fn next(&self, subset: &mut Vec<bool>) -> Result<bool, Error> {
        validate::length(subset, self.n)?;
        Ok(step(is_odd(subset), subset))
    }

    fn prev(&self, subset: &mut Vec<bool>) -> Result<bool, Error> {
        validate::length(subset, self.n)?;
        Ok(step(!is_odd(subset), subset))
    }

    fn contains(&self, subset: &Vec<bool>) -> bool {
        subset.len() == self.n
    }

    fn cursor(&self, start: Vec<bool>) -> Result<impl Cursor<Item = Vec<bool>>, Error> {
        validate::length(&start, self.n)?;
        Ok(GrayCursor { is_odd: is_odd(&start), subset: start })
    }
}

#[inline]
fn encode(word: u64, above: u64) -> u64 {
    word ^ (word >> 1 | above << 63)
}

/// A bit of the rank is the parity of the flags from its position up.
#[inline]
fn decode(flags: u64, above: u64) -> u64 {
    let parities = [1, 2, 4, 8, 16, 32].iter().fold(flags, |word, shift| word ^ word >> shift);
    parities ^ (above & 1).wrapping_neg()
}

fn is_odd(subset: &[bool]) -> bool {
    subset.iter().fold(false, |is_odd, &flag| is_odd ^ flag)
}

/// Flips the first flag, or the one after the first set flag. The two moves alternate, and each
/// undoes itself, so the parity picks one to go forward and the other to go back.
#[inline]
fn step(after_first_set: bool, subset: &mut [bool]) -> bool {
    let mut flags = subset.iter_mut();
    if after_first_set {
        flags.find(|flag| **flag);
    }
    flags.next().map(|flag| *flag = !*flag).is_some()
}

struct GrayCursor {
    subset: Vec<bool>,
    is_odd: bool,
}

impl Cursor for GrayCursor {
    type Item = Vec<bool>;

    #[inline]
    fn item(&self) -> &Vec<bool> {
        &self.subset
    }

    #[inline]
    fn advance(&mut self) -> bool {
        let moved = step(self.is_odd, &mut self.subset);
        self.is_odd ^= moved;
        moved
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        let moved = step(!self.is_odd, &mut self.subset);
        self.is_odd ^= moved;
        moved
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<bool>) -> ControlFlow<B>) -> ControlFlow<B> {
        loop {
            if let Some(first) = flags::first_byte(&self.subset) {
                // The first eight flags follow from the rank's lowest nine bits.
                let above = self.is_odd ^ (first.count_ones() % 2 == 1);
                let start = decode(first.into(), above.into()) as u8;
                let ninth = u8::from(above) << 7;
                let bytes = (u16::from(start)..256).map(|low| (low ^ low >> 1) as u8 ^ ninth);
                let flow = flags::visit_bytes(&mut self.subset, bytes, &mut visit);
                self.is_odd = above ^ is_odd(&self.subset[..8]);
                flow?;
            } else {
                visit(&self.subset)?;
            }
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
