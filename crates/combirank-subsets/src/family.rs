//! The two families. A subset's flags are the bits of its rank, or of their Gray code.

use std::{marker::PhantomData, sync::Arc};

use combirank_core::{
    BigUint, Error,
    batch::Batch,
    forward_family,
    frame::{Frame, Ranking, Rules},
    validate,
};
use combirank_math::{Tile, Tiles};

use crate::{
    rank::{self, from_gray, to_gray},
    step::{Binary, Gray, Order},
};

/// The subsets of `0..n` in the order of Nijenhuis and Wilf's NEXSUB: the reflected Gray code, in
/// which each step changes one flag. Flag i is bit i of `rank ^ (rank >> 1)`.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_subsets::Subsets;
///
/// let subsets = Subsets::new(3)?;
/// assert_eq!(subsets.at(4)?, [false, true, true]);
/// assert_eq!(subsets.unrank_mask(4)?, 0b110);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Every operation takes O(n), and a cursor's step amortised O(1).
#[derive(Clone, Debug)]
pub struct Subsets(Frame<Shape<Gray>, Words>);

impl Subsets {
    /// The largest n.
    pub const MAX_N: usize = 30_000_000;

    /// The subsets of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        frame(n).map(Self)
    }

    /// The number of flags.
    #[inline]
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// [`unrank`](combirank_core::RankedFamily::unrank) on bare words, in constant time: flag i is bit i. Flags
    /// from the 65th on are clear at every rank that fits a word.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](combirank_core::ErrorKind::RankOutOfRange) unless `rank < count`.
    #[inline]
    pub fn unrank_mask(&self, rank: u64) -> Result<u64, Error> {
        if !self.holds(rank) {
            return Err(Error::rank_out_of_range(&rank.into(), &rank::count(self.n())));
        }
        Ok(to_gray(rank, 0))
    }

    /// The inverse of [`unrank_mask`](Self::unrank_mask), in constant time.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](combirank_core::ErrorKind::NotAMember) if a bit from n up is set.
    #[inline]
    pub fn rank_mask(&self, mask: u64) -> Result<u64, Error> {
        if !self.holds(mask) {
            validate::below(&[mask.ilog2() as usize], self.n())?;
        }
        Ok(from_gray(mask, 0))
    }

    #[inline]
    fn holds(&self, word: u64) -> bool {
        word.unbounded_shr(self.n() as u32) == 0
    }
}

forward_family!(Subsets, Item = Vec<bool>);

/// The subsets of `0..n` in binary order: flag i is bit i of the rank.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_subsets::BinarySubsets;
///
/// assert_eq!(BinarySubsets::new(4)?.at(0b0011)?, [true, true, false, false]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Every operation takes O(n), and a cursor's step amortised O(1).
#[derive(Clone, Debug)]
pub struct BinarySubsets(Frame<Shape<Binary>, Words>);

impl BinarySubsets {
    /// The largest n.
    pub const MAX_N: usize = Subsets::MAX_N;

    /// The subsets of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        frame(n).map(Self)
    }

    /// The number of flags.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

forward_family!(BinarySubsets, Item = Vec<bool>);

fn frame<O: Order>(n: usize) -> Result<Frame<Shape<O>, Words>, Error> {
    validate::limit("n", n, Subsets::MAX_N)?;
    Ok(Frame::new(Shape { n, order: PhantomData }, Words(Arc::default())))
}

#[derive(Clone, Debug)]
struct Shape<O> {
    n: usize,
    order: PhantomData<O>,
}

impl<O: Order> Rules for Shape<O> {
    type Entry = bool;
    type Stepper<'a>
        = O
    where
        O: 'a;

    #[inline]
    fn check(&self, subset: &[bool]) -> Result<(), Error> {
        validate::length(subset, self.n)
    }

    fn stepper(&self, subset: &mut Vec<bool>) -> O {
        O::at(subset)
    }

    fn greatest_entry(&self) -> Option<bool> {
        Some(true)
    }
}

#[derive(Clone)]
struct Words(Arc<Tiles>);

impl<O: Order> Ranking<Shape<O>> for Words {
    fn count(&self, shape: &Shape<O>) -> BigUint {
        rank::count(shape.n)
    }

    #[inline]
    fn unrank(&self, shape: &Shape<O>, rank: &BigUint, out: &mut Vec<bool>) -> Result<(), Error> {
        let encode = |word, above| if O::IS_GRAY { to_gray(word, above) } else { word };
        rank::from_rank(shape.n, rank, out, encode)
    }

    #[inline]
    fn rank(&self, shape: &Shape<O>, subset: &[bool]) -> Result<BigUint, Error> {
        let decode = |word, above| if O::IS_GRAY { from_gray(word, above) } else { word };
        shape.check(subset).map(|()| rank::to_rank(subset, decode))
    }

    fn run_batch(&self, shape: &Shape<O>, batch: Batch<'_>) -> usize {
        self.0.run_batch(shape, self, batch, |subset| {
            let (front, rest) = subset.split_at(subset.len().min(10));
            // In a Gray code they run backwards if an odd number of the rest are set.
            let is_odd = rest.iter().fold(false, |is_odd, &flag| is_odd ^ flag);
            Tile::alike(0..front.len(), u8::from(O::IS_GRAY && is_odd))
        })
    }
}
