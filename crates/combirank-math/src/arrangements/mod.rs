//! Ordered selections, by their Lehmer codes. This file has the plain method, and `fused` its tuned
//! forms.

mod fused;

use std::{
    hint::select_unpredictable,
    sync::{Arc, OnceLock},
};

use combirank_core::{
    Error,
    batch::Batch,
    frame::{Ranking, Rules},
    validate,
};
use num_bigint::BigUint;

use crate::{Bits, Fractions, MixedRadix, Tile, Tiles, avx2::Avx2, lehmer};

/// Ranks the sequences of k distinct elements of `0..n` in lexicographic order.
///
/// The rank is the [`lehmer`] code read in the radices n, n − 1, …, n − k + 1, so the costs are
/// those of the code and of a [`MixedRadix`], which is made on first use and shared by clones.
/// Up to about n = 120, both steps are one loop.
///
/// # Examples
///
/// ```
/// # use combirank_core::BigUint;
/// use combirank_math::Arrangements;
///
/// let podiums = Arrangements::new(8, 3);
/// let mut podium = Vec::new();
/// podiums.unrank_into(&BigUint::from(100u8), &mut podium)?;
/// assert_eq!(podium, [2, 3, 6]);
/// assert_eq!(podiums.rank(&podium)?, BigUint::from(100u8));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Arrangements {
    n: usize,
    k: usize,
    is_reflected: bool,
    bits: Bits,
    /// Present in lexicographic order, if the unused elements fit one word and the rank another.
    word: Option<Fractions>,
    radix: Arc<OnceLock<MixedRadix>>,
    tiles: Arc<Tiles>,
}

impl Arrangements {
    /// The arrangements of `k` out of `n`, in constant time; there are none if k is above n.
    pub fn new(n: usize, k: usize) -> Self {
        let falling = || (0..k).try_fold(1u64, |count, i| count.checked_mul((n - i) as u64));
        let word = (k <= n && n <= 64).then(falling).flatten().and_then(Fractions::new);
        let (radix, tiles) = Default::default();
        Self { n, k, is_reflected: false, bits: Bits::detect(), word, radix, tiles }
    }

    /// The permutations of `n` in the order of NEXPER, in constant time. Their codes count as a
    /// reflected Gray code, and each is that of the permutation read backwards and upside down.
    pub fn reflected(n: usize) -> Self {
        Self { is_reflected: true, word: None, ..Self::new(n, n) }
    }

    /// How many there are: n! / (n − k)!.
    #[inline]
    pub fn count(&self) -> BigUint {
        self.word.map_or_else(|| self.radix().count().clone(), |word| word.count().into())
    }

    /// Writes the arrangement with this rank to `out`.
    ///
    /// # Errors
    ///
    /// If `rank` is not below the count. `out` is then unchanged.
    #[inline]
    pub fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        if let (Some(word), Ok(rank)) = (&self.word, u64::try_from(rank))
            && rank < word.count()
        {
            out.resize(self.k, 0);
            self.unrank_in_a_word(word.of(rank), out);
            return Ok(());
        }
        self.unrank_by_digits(rank, out)
    }

    /// The rank of `elements`.
    ///
    /// # Errors
    ///
    /// If they are not k distinct elements of `0..n`.
    #[inline]
    pub fn rank(&self, elements: &[usize]) -> Result<BigUint, Error> {
        validate::length(elements, self.k)?;
        if self.word.is_some()
            && let Some(rank) = self.rank_in_a_word(elements)
        {
            return Ok(rank.into());
        }
        self.rank_by_digits(elements)
    }

    fn unrank_by_digits(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        // A walk over the whole list starts here, and needs no count.
        if rank.bits() == 0 && self.k <= self.n {
            out.clear();
            out.extend(0..self.k);
            return Ok(());
        }
        let radix = self.radix();
        validate::rank(rank, radix.count())?;
        out.resize(self.k, 0);
        let fused = match (self.n, self.is_reflected) {
            (..=64, false) => self.unrank_fused::<u64, false>(radix, rank, out),
            (..=64, true) => self.unrank_fused::<u64, true>(radix, rank, out),
            (..=128, false) => self.unrank_fused::<u128, false>(radix, rank, out),
            (..=128, true) => self.unrank_fused::<u128, true>(radix, rank, out),
            _ => None,
        };
        fused.unwrap_or_else(|| self.unrank_in_passes(rank, out));
        Ok(())
    }

    fn rank_by_digits(&self, elements: &[usize]) -> Result<BigUint, Error> {
        let fused = match (self.n, self.is_reflected) {
            (..=64, false) => self.rank_fused::<u64, false>(elements),
            (..=64, true) => self.rank_fused::<u64, true>(elements),
            (..=128, false) => self.rank_fused::<u128, false>(elements),
            (..=128, true) => self.rank_fused::<u128, true>(elements),
            _ => None,
        };
        fused.map_or_else(|| self.rank_in_passes(elements), Ok)
    }

    fn unrank_in_passes(&self, rank: &BigUint, out: &mut [usize]) {
        self.radix().split(rank, out);
        self.reflect::<true>(out);
        lehmer::decode(self.n, out);
        self.mirror(out);
    }

    fn rank_in_passes(&self, elements: &[usize]) -> Result<BigUint, Error> {
        /// More elements than this always count past a word.
        const ON_THE_STACK: usize = 20;
        validate::distinct_below(elements, self.n)?;
        let rank_of = |code: &mut [usize]| {
            code.copy_from_slice(elements);
            self.mirror(code);
            lehmer::encode(self.n, code);
            self.reflect::<false>(code);
            self.radix().join(code)
        };
        Ok(match [0; ON_THE_STACK].get_mut(..self.k) {
            Some(code) => rank_of(code),
            None => rank_of(&mut vec![0; self.k]),
        })
    }

    /// In reflected order, counts each digit downwards if the code before it has an odd sum.
    fn reflect<const TO_CODE: bool>(&self, digits: &mut [usize]) {
        let mut is_odd = false;
        for (greatest, digit) in
            digits.iter_mut().rev().enumerate().rev().take_while(|_| self.is_reflected)
        {
            let before = *digit;
            *digit = select_unpredictable(is_odd, greatest - before, before);
            is_odd ^= if TO_CODE { *digit } else { before } % 2 == 1;
        }
    }

    fn mirror(&self, elements: &mut [usize]) {
        if self.is_reflected {
            elements.reverse();
            elements.iter_mut().for_each(|element| *element = self.n - 1 - *element);
        }
    }

    /// The six elements of a permutation that move fastest.
    #[inline]
    fn tile(&self, permutation: &[usize]) -> Tile {
        if !self.is_reflected {
            return Tile::rearranged(self.n.saturating_sub(6)..self.n, 0);
        }
        // They run backwards if the code of the others has an odd sum.
        let (front, rest) = permutation.split_at(self.n.min(6));
        let mut seen = front.iter().fold(0u64, |seen, element| seen | 1 << element);
        let mut larger_before = 0;
        for element in rest {
            larger_before ^= seen >> element;
            seen |= 1 << element;
        }
        Tile::rearranged(0..front.len(), larger_before.count_ones() as u8 % 2)
    }

    #[inline]
    fn radix(&self) -> &MixedRadix {
        let radices = || (0..self.k).map(|i| self.n - i).collect();
        self.radix
            .get_or_init(|| MixedRadix::new(if self.k > self.n { vec![0] } else { radices() }))
    }
}

/// For rules whose members are just these arrangements.
impl<R: Rules<Entry = usize>> Ranking<R> for Arrangements {
    #[inline]
    fn count(&self, _: &R) -> BigUint {
        self.count()
    }

    fn is_vast(&self, _: &R) -> bool {
        let times = |count: u128, i: usize| count.checked_mul((self.n - i) as u128);
        self.k <= self.n && (0..self.k).try_fold(1, times).is_none()
    }

    #[inline]
    fn unrank(&self, _: &R, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        self.unrank_into(rank, out)
    }

    #[inline]
    fn rank(&self, _: &R, elements: &[usize]) -> Result<BigUint, Error> {
        self.rank(elements)
    }

    fn run_batch(&self, rules: &R, batch: Batch<'_>) -> usize {
        let Self { n, k, is_reflected, .. } = *self;
        match batch {
            Batch::List { .. } if k < n => 0,
            Batch::List { .. } => self.tiles.run_batch(rules, self, batch, |row| self.tile(row)),
            _ => Avx2::detect().map_or(0, |avx2| avx2.arrangements(n, k, is_reflected, batch)),
        }
    }
}
