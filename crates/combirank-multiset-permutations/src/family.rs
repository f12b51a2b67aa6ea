//! The family, and the choice of arithmetic for its size.

use std::sync::{Arc, OnceLock};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

use crate::{
    alphabet::Alphabet,
    cursor::AnagramCursor,
    step::{self, Direction},
    tree, word,
};

/// The words in which symbol i occurs `counts[i]` times, in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_multiset_permutations::MultisetPermutations;
///
/// // The anagrams of "banana", with a, b and n as 0, 1 and 2.
/// let anagrams = MultisetPermutations::new(&[3, 1, 2])?;
/// assert_eq!(anagrams.count(), 60u8.into());
/// assert_eq!(anagrams.rank(&vec![1, 0, 2, 0, 2, 0])?, 34u8.into());
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// Let n be the length of a word, d the number of symbols that occur, and b the bits of the count,
/// which is made on first use from d binomial coefficients. `next`, `prev` and `contains` take
/// O(n), and a cursor's steps in one direction amortised O(1), or O(log n) at worst where one
/// symbol is more than three quarters of the word.
///
/// | regime | `rank` and `unrank` |
/// |---|---|
/// | n times the count is below 2^127 | O(n d), with no table; no allocation if the count fits a `u64` |
/// | otherwise | O(n log d log n / b) multiplications of b bits, by [`forks`](combirank_math::forks) |
///
/// # Limits
///
/// n · ⌈log₂ d⌉, which bounds b, is at most [`MAX_RANK_BITS`](Self::MAX_RANK_BITS), and so is n.
#[derive(Clone, Debug)]
pub struct MultisetPermutations(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    alphabet: Alphabet,
    ranking: OnceLock<(BigUint, Method)>,
}

/// The smallest type that holds the count times the length.
#[derive(Clone, Copy, Debug)]
enum Method {
    U64(u64),
    U128(u128),
    Big,
}

impl MultisetPermutations {
    /// The most bits in a word, written with the same whole number of bits for each letter.
    pub const MAX_RANK_BITS: usize = 1 << 21;

    /// The words with these `counts`, which may be 0. It takes one pass over them.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past
    /// [`MAX_RANK_BITS`](Self::MAX_RANK_BITS).
    pub fn new(counts: &[usize]) -> Result<Self, Error> {
        let length: u128 = counts.iter().map(|&count| count as u128).sum();
        let symbols = counts.iter().filter(|&&count| count > 0).count();
        let longest = Self::MAX_RANK_BITS / symbols.max(2).next_power_of_two().ilog2() as usize;
        if length > longest as u128 {
            let what = "the sum of the counts, with this many symbols,";
            return Err(Error::limit_exceeded(what, length, longest));
        }
        Ok(Self(Arc::new(Shared { alphabet: Alphabet::new(counts), ranking: OnceLock::new() })))
    }

    /// How many times each symbol occurs.
    pub fn counts(&self) -> &[usize] {
        &self.0.alphabet.counts
    }

    /// The length of a word.
    pub fn n(&self) -> usize {
        self.0.alphabet.length
    }

    #[inline]
    fn ranking(&self) -> &(BigUint, Method) {
        self.0.ranking.get_or_init(|| {
            let count = self.0.alphabet.count_words();
            let method = match ((&count * self.n()).bits(), u128::try_from(&count)) {
                (..64, Ok(count)) => Method::U64(count as u64),
                (64..128, Ok(count)) => Method::U128(count),
                _ => Method::Big,
            };
            (count, method)
        })
    }

    fn step(&self, word: &mut [usize], direction: Direction) -> Result<bool, Error> {
        self.0.alphabet.check(word).map(|()| step::step(word, direction))
    }
}

impl RankedFamily for MultisetPermutations {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.ranking().0.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut word = Vec::new();
        self.unrank_into(rank, &mut word).map(|()| word)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        let (alphabet, (count, method)) = (&self.0.alphabet, self.ranking());
        validate::rank(rank, count)?;
        out.resize(alphabet.length, 0);
        match *method {
            Method::U64(count) => word::unrank(alphabet, count, rank, u64::MAX, out),
            Method::U128(count) => word::unrank(alphabet, count, rank, u128::MAX, out),
            Method::Big => tree::unrank(alphabet, count, rank, out),
        }
        Ok(())
    }

    fn rank(&self, word: &Vec<usize>) -> Result<BigUint, Error> {
        let alphabet = &self.0.alphabet;
        alphabet.check(word)?;
        Ok(match self.ranking() {
            (_, Method::U64(count)) => word::rank(alphabet, *count, word).into(),
            (_, Method::U128(count)) => word::rank(alphabet, *count, word).into(),
            (count, Method::Big) => tree::rank(alphabet, count, word),
        })
    }

    fn next(&self, word: &mut Vec<usize>) -> Result<bool, Error> {
        self.step(word, Direction::Forward)
    }

    fn prev(&self, word: &mut Vec<usize>) -> Result<bool, Error> {
        self.step(word, Direction::Backward)
    }

    fn contains(&self, word: &Vec<usize>) -> bool {
        self.0.alphabet.check(word).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        self.0.alphabet.check(&start).map(|()| AnagramCursor::new(&self.0.alphabet, start))
    }
}
