//! The family, and the choice of arithmetic for its size.

use std::sync::{Arc, OnceLock};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::binomial;

use crate::{cursor::DyckCursor, prefix, step, table::Table};

/// The Dyck words of n pairs, in lexicographic order with an opening bracket first. The Catalan
/// numbers count them.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_dyck_words::DyckWords;
///
/// let words = DyckWords::new(4)?;
/// assert_eq!(words.count(), 14u8.into());
/// let word = "(())(())".chars().map(|bracket| bracket == '(').collect();
/// assert_eq!(words.rank(&word)?, 7u8.into());
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1). `count` is one
/// binomial coefficient, made on first use.
///
/// | n | `rank` and `unrank` |
/// |---|---|
/// | up to 69 | O(n) look-ups in a table of O(n²) words; no allocation up to 36 |
/// | beyond | O(log n) multiplications of 2n bits, by [`forks`](combirank_math::forks) |
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct DyckWords {
    n: usize,
    ranking: Arc<OnceLock<(BigUint, Method)>>,
}

#[derive(Debug)]
enum Method {
    U64(Table<u64>),
    U128(Table<u128>),
    Big,
}

impl DyckWords {
    /// The largest n.
    pub const MAX_N: usize = 1_000_000;

    /// The Dyck words of `n` pairs. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self { n, ranking: Arc::default() })
    }

    /// The number of pairs.
    pub fn n(&self) -> usize {
        self.n
    }

    #[inline]
    fn ranking(&self) -> &(BigUint, Method) {
        self.ranking.get_or_init(|| {
            let count = binomial(2 * self.n, self.n) / (self.n + 1);
            let method = match count.bits() {
                ..=64 => Method::U64(Table::new(self.n)),
                65..=128 => Method::U128(Table::new(self.n)),
                _ => Method::Big,
            };
            (count, method)
        })
    }

    #[inline]
    fn check(&self, word: &[bool]) -> Result<(), Error> {
        validate::length(word, 2 * self.n)?;
        let mut depth = 0usize;
        for (position, &opens) in word.iter().enumerate() {
            depth = (depth + 2 * usize::from(opens)).checked_sub(1).ok_or_else(|| {
                Error::not_a_member(format!(
                    "a bracket closes with none open, after {position} flags"
                ))
            })?;
        }
        if depth > 0 {
            return Err(Error::not_a_member(format!("{depth} brackets are never closed")));
        }
        Ok(())
    }
}

impl RankedFamily for DyckWords {
    type Item = Vec<bool>;

    fn count(&self) -> BigUint {
        self.ranking().0.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<bool>, Error> {
        let mut word = Vec::new();
        self.unrank_into(rank, &mut word).map(|()| word)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<bool>) -> Result<(), Error> {
        let (count, method) = self.ranking();
        validate::rank(rank, count)?;
        out.resize(2 * self.n, false);
        match method {
            Method::U64(table) => table.unrank(rank, out),
            Method::U128(table) => table.unrank(rank, out),
            Method::Big => prefix::unrank(count, rank, out),
        }
        Ok(())
    }

    fn rank(&self, word: &Vec<bool>) -> Result<BigUint, Error> {
        self.check(word)?;
        Ok(match self.ranking() {
            (_, Method::U64(table)) => table.rank(word),
            (_, Method::U128(table)) => table.rank(word),
            (count, Method::Big) => prefix::rank(count, word),
        })
    }

    fn next(&self, word: &mut Vec<bool>) -> Result<bool, Error> {
        self.check(word).map(|()| step::forward(word))
    }

    fn prev(&self, word: &mut Vec<bool>) -> Result<bool, Error> {
        self.check(word).map(|()| step::backward(word))
    }

    fn contains(&self, word: &Vec<bool>) -> bool {
        self.check(word).is_ok()
    }

    fn cursor(&self, start: Vec<bool>) -> Result<impl Cursor<Item = Vec<bool>>, Error> {
        self.check(&start).map(|()| DyckCursor { word: start })
    }
}
