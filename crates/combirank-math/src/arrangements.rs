//! Ordered selections in lexicographic order.

use std::sync::{Arc, OnceLock};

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
/// Where n is at most 64 and the count fits a word, both steps are one O(k) loop.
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
    bits: Bits,
    /// Present if the unused elements fit one word and the rank another.
    word: Option<Fractions>,
    radix: Arc<OnceLock<MixedRadix>>,
    tiles: Arc<Tiles>,
}

impl Arrangements {
    /// The arrangements of `k` out of `n`, in constant time; there are none if k is above n.
    pub fn new(n: usize, k: usize) -> Self {
        let falling = || (0..k).try_fold(1u64, |count, i| count.checked_mul((n - i) as u64));
        let word = (k <= n && n <= 64).then(falling).flatten().and_then(Fractions::new);
        Self { n, k, bits: Bits::detect(), word, radix: Arc::default(), tiles: Arc::default() }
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
            let (n, mut fraction, out) = (self.n, word.of(rank), out.as_mut_slice());
            self.bits.run(
                #[inline(always)]
                move |bits| {
                    let mut unused = u64::MAX;
                    for (i, element) in out.iter_mut().enumerate() {
                        *element =
                            lehmer::take_index(bits, &mut unused, fraction.take_digit(n - i));
                    }
                },
            );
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

    /// [`Ranking::run_batch`] for the permutations of n in the order whose code counts as a reflected
    /// Gray code, each read backwards and upside down. It needs AVX2 and an n of at most 20, takes
    /// O(n²) operations for 32 rows, and leaves lists alone.
    pub fn run_reflected_batch(n: usize, batch: Batch<'_>) -> usize {
        Avx2::detect().map_or(0, |avx2| avx2.arrangements(n, n, true, batch))
    }

    /// `None` if an element is too large or repeated.
    #[inline]
    fn rank_in_a_word(&self, elements: &[usize]) -> Option<u64> {
        let n = self.n;
        self.bits.run(
            #[inline(always)]
            move |_| {
                let (mut unused, mut rank) = (u64::MAX, 0u64);
                for (i, &element) in elements.iter().enumerate() {
                    if element >= n {
                        return None;
                    }
                    let digit = lehmer::take_element(&mut unused, element);
                    rank = rank.wrapping_mul((n - i) as u64).wrapping_add(digit as u64);
                }
                (unused.count_zeros() as usize == elements.len()).then_some(rank)
            },
        )
    }

    fn unrank_by_digits(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        // A walk over the whole list starts here, and needs no count.
        if rank.bits() == 0 && self.k <= self.n {
            out.clear();
            out.extend(0..self.k);
            return Ok(());
        }
        validate::rank(rank, self.radix().count())?;
        out.resize(self.k, 0);
        self.radix().split(rank, out);
        lehmer::decode(self.n, out);
        Ok(())
    }

    fn rank_by_digits(&self, elements: &[usize]) -> Result<BigUint, Error> {
        /// More elements than this always count past a word.
        const ON_THE_STACK: usize = 20;
        validate::distinct_below(elements, self.n)?;
        let rank_of = |code: &mut [usize]| {
            code.copy_from_slice(elements);
            lehmer::encode(self.n, code);
            self.radix().join(code)
        };
        Ok(match [0; ON_THE_STACK].get_mut(..self.k) {
            Some(code) => rank_of(code),
            None => rank_of(&mut vec![0; self.k]),
        })
    }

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
        let Self { n, k, .. } = *self;
        match batch {
            Batch::List { .. } if k < n => 0,
            Batch::List { .. } => self
                .tiles
                .run_batch((rules, self), batch, |_| Tile::rearranged(n.saturating_sub(6)..n, 0)),
            _ => Avx2::detect().map_or(0, |avx2| avx2.arrangements(n, k, false, batch)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_word_loops_agree_with_the_digits_on_any_processor() {
        for (n, k) in [(5, 5), (20, 20), (64, 10), (33, 12)] {
            for bits in [Bits::detect(), Bits::PORTABLE] {
                let arrangements = Arrangements { bits, ..Arrangements::new(n, k) };
                let last = arrangements.word.unwrap().count() - 1;
                for rank in (0..=last).step_by(last as usize / 100).chain([last]) {
                    let (mut fast, mut plain) = (Vec::new(), Vec::new());
                    arrangements.unrank_into(&rank.into(), &mut fast).unwrap();
                    arrangements.unrank_by_digits(&rank.into(), &mut plain).unwrap();
                    assert_eq!(fast, plain);
                    assert_eq!(arrangements.rank_in_a_word(&plain), Some(rank));
                }
            }
        }
    }
}
