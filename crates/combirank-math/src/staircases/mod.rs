//! The combinatorial number system: one kernel for everything that a binomial coefficient counts.
//!
//! Write `below(w, h)` for C(h + w − 1, w), the number of staircases of width w whose heights are
//! all below h. In lexicographic order, a staircase comes after `below(w, h)` others for each of
//! its heights h, with w the width from there to its end. Its rank is the sum of those terms, and
//! to unrank is to take the largest term that fits, again and again. `jump` does just that;
//! `table` looks the terms up, and `walk` gets each from the one before.

mod batch;
mod jump;
mod table;
mod walk;

use std::{
    fmt,
    sync::{Arc, OnceLock},
};

use combirank_core::{Error, validate};
use num_bigint::BigUint;

use crate::{Natural, StaircaseOrder, Tiles, U256, avx2::Terms, binomial};
use table::Table;

/// Ranks the *staircases* of a width: non-increasing sequences of heights below a bound.
///
/// Subsets of a size, multisets and compositions are all staircases under a change of variable.
///
/// # Cost
///
/// Let w be the width, h the bound, j the smaller of them, and b the bits of the count. Tables are
/// made on first use and shared by clones.
///
/// | regime | `rank` and `unrank` |
/// |---|---|
/// | the count is below about 2^250, and w · h at most 2^14 | O(w) look-ups in a table of w · h words |
/// | j is far below the other | O(w), and j binomial coefficients of up to b bits |
/// | otherwise | O((w + h) log(w + h) / b) multiplications of b bits |
///
/// Below 2^128, `unrank` does not allocate; below 2^64, neither does `rank`.
///
/// # Examples
///
/// ```
/// # use combirank_core::BigUint;
/// use combirank_math::{StaircaseOrder, Staircases};
///
/// // 00, 10, 11, 20, 21, 22
/// let staircases = Staircases::new(2, 3, StaircaseOrder::Lex)?;
/// let mut heights = Vec::new();
/// staircases.unrank_into(&BigUint::from(4u8), &mut heights, |_, height| height)?;
/// assert_eq!(heights, [2, 1]);
/// let refusal = || combirank_core::Error::not_a_member("it is no staircase");
/// assert_eq!(staircases.rank(heights.into_iter(), refusal)?, BigUint::from(4u8));
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Staircases {
    shape: Shape,
    order: StaircaseOrder,
    shared: Arc<Shared>,
}

struct Shared {
    method: Method,
    /// Holds `None` where the vector kernel does not serve.
    terms: OnceLock<Option<Terms>>,
    tiles: Tiles,
}

/// Staircases of `width` heights from 0 to `top`, in lexicographic or alternating order.
#[derive(Clone, Copy, Debug)]
struct Shape {
    width: usize,
    top: usize,
    alternates: bool,
}

enum Method {
    U64(Words<u64>),
    U128(Words<u128>),
    /// Only where there is room for a table.
    U256(Words<U256>),
    Big(OnceLock<BigUint>),
}

struct Words<W> {
    count: W,
    /// Holds `None` where a table would be too large.
    table: OnceLock<Option<Table<W>>>,
}

impl Staircases {
    /// The largest width.
    pub const MAX_WIDTH: usize = 10_000_000;
    /// With the count written C(n, k), the largest n that goes with any k.
    pub const MAX_DENSE_N: usize = 10_000_000;
    /// With the count written C(n, k), the largest min(k, n − k) that goes with any n.
    pub const MAX_SPARSE_K: usize = 10_000;

    /// The staircases of `width` heights, each below `bound`. It takes constant time.
    ///
    /// # Errors
    ///
    /// If there are any, and the width is past [`MAX_WIDTH`](Self::MAX_WIDTH), or their count is
    /// past both [`MAX_DENSE_N`](Self::MAX_DENSE_N) and [`MAX_SPARSE_K`](Self::MAX_SPARSE_K), or
    /// its n is past `usize::MAX`.
    pub fn new(width: usize, bound: usize, order: StaircaseOrder) -> Result<Self, Error> {
        let top = bound.saturating_sub(1);
        let shape = Shape { width, top, alternates: order == StaircaseOrder::Alternating };
        let count = if bound == 0 && width > 0 {
            Some(0)
        } else {
            shape.check_limits()?;
            shape.count_in_two_words()
        };
        let method = match count.map(|count| (count, u64::try_from(count))) {
            Some((_, Ok(count))) => Method::U64(Words { count, table: OnceLock::new() }),
            Some((count, Err(_))) => Method::U128(Words { count, table: OnceLock::new() }),
            None => match table::size(shape).and_then(|_| shape.count_in_four_words()) {
                Some(count) => Method::U256(Words { count, table: OnceLock::new() }),
                None => Method::Big(OnceLock::new()),
            },
        };
        let shared = Shared { method, terms: OnceLock::new(), tiles: Tiles::default() };
        Ok(Self { shape, order, shared: Arc::new(shared) })
    }

    /// How many there are, at the cost of one [`binomial`] the first time.
    #[inline]
    pub fn count(&self) -> BigUint {
        match &self.shared.method {
            Method::U64(words) => words.count.into(),
            Method::U128(words) => words.count.into(),
            Method::U256(words) => words.count.into(),
            Method::Big(count) => self.big_count(count).clone(),
        }
    }

    /// Whether there are at least 2^128, in constant time.
    pub fn is_vast(&self) -> bool {
        matches!(self.shared.method, Method::U256(_) | Method::Big(_))
    }

    /// Fills `out` with `value(position, height)` for each height of the staircase with this rank.
    ///
    /// # Errors
    ///
    /// If `rank` is not below the count. `out` is then unchanged.
    #[inline]
    pub fn unrank_into(
        &self,
        rank: &BigUint,
        out: &mut Vec<usize>,
        value: impl Fn(usize, usize) -> usize,
    ) -> Result<(), Error> {
        if let (Method::U64(words), Ok(rank)) = (&self.shared.method, u64::try_from(rank))
            && let Some(Some(table)) = words.table.get()
            && rank < words.count
        {
            out.resize(self.shape.width, 0);
            table.unrank(self.shape, self.orient(rank, &words.count), out, value);
            return Ok(());
        }
        self.unrank_otherwise(rank, out)?;
        out.iter_mut().enumerate().for_each(|(position, at)| *at = value(position, *at));
        Ok(())
    }

    fn unrank_otherwise(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        match &self.shared.method {
            Method::U64(words) => self.unrank_in_words(words, rank, out),
            Method::U128(words) => self.unrank_in_words(words, rank, out),
            Method::U256(words) => self.unrank_in_words(words, rank, out),
            // A walk over the whole list starts here, and needs no count.
            Method::Big(_) if rank.bits() == 0 => {
                let is_reversed = self.order == StaircaseOrder::ReverseLex;
                out.clear();
                out.resize(self.shape.width, if is_reversed { self.shape.top } else { 0 });
                Ok(())
            }
            Method::Big(count) => self.unrank_big(self.big_count(count), rank, out),
        }
    }

    /// The rank of the staircase with these heights.
    ///
    /// # Errors
    ///
    /// The caller's `refusal`, if they are not one of these staircases.
    #[inline(always)]
    pub fn rank(
        &self,
        heights: impl ExactSizeIterator<Item = usize> + Clone,
        refusal: impl FnOnce() -> Error,
    ) -> Result<BigUint, Error> {
        if let Method::U64(words) = &self.shared.method
            && let Some(Some(table)) = words.table.get()
            && heights.len() == self.shape.width
            && let Some(rank) = table.rank(self.shape, heights.clone())
        {
            return Ok(self.orient(rank, &words.count).into());
        }
        self.rank_otherwise(heights, refusal)
    }

    #[inline(never)]
    fn rank_otherwise(
        &self,
        heights: impl ExactSizeIterator<Item = usize> + Clone,
        refusal: impl FnOnce() -> Error,
    ) -> Result<BigUint, Error> {
        let rank = match &self.shared.method {
            _ if heights.len() != self.shape.width => None,
            Method::U64(words) => self.rank_in_words(words, heights),
            Method::U128(words) => self.rank_in_words(words, heights),
            Method::U256(words) => self.rank_in_words(words, heights),
            Method::Big(count) => self.shape.holds(heights.clone()).then(|| {
                let count = self.big_count(count);
                let rank = if self.shape.is_lopsided() {
                    jump::rank(self.shape, count, heights)
                } else {
                    walk::rank(self.shape, count, heights)
                };
                self.orient(rank, count)
            }),
        };
        rank.ok_or_else(refusal)
    }

    fn rank_in_words<W: table::Word>(
        &self,
        words: &Words<W>,
        heights: impl Iterator<Item = usize> + Clone,
    ) -> Option<BigUint> {
        if words.count.is_zero() {
            return None;
        }
        let rank = match words.table.get_or_init(|| Table::new(self.shape)) {
            Some(table) => table.rank(self.shape, heights)?,
            None if self.shape.holds(heights.clone()) => {
                jump::rank(self.shape, &words.count, heights)
            }
            None => return None,
        };
        Some(self.orient(rank, &words.count).into())
    }

    fn unrank_in_words<W: table::Word>(
        &self,
        words: &Words<W>,
        rank: &BigUint,
        out: &mut Vec<usize>,
    ) -> Result<(), Error> {
        let Some(word) = W::from_big(rank).filter(|&rank| rank < words.count) else {
            return Err(Error::rank_out_of_range(rank, &self.count()));
        };
        let rank = self.orient(word, &words.count);
        out.resize(self.shape.width, 0);
        match words.table.get_or_init(|| Table::new(self.shape)) {
            Some(table) => table.unrank(self.shape, rank, out, |_, height| height),
            None => jump::unrank(self.shape, &words.count, rank, out),
        }
        Ok(())
    }

    fn unrank_big(
        &self,
        count: &BigUint,
        rank: &BigUint,
        out: &mut Vec<usize>,
    ) -> Result<(), Error> {
        validate::rank(rank, count)?;
        let rank = self.orient(rank.clone(), count);
        out.resize(self.shape.width, 0);
        // A walk back starts at the other end, so the level staircases come at once.
        if rank == BigUint::ZERO {
            out.fill(0);
        } else if !self.shape.alternates && &rank + 1u8 == *count {
            out.fill(self.shape.top);
        } else if self.shape.is_lopsided() {
            jump::unrank(self.shape, count, rank, out);
        } else {
            walk::unrank(self.shape, count, &rank, out);
        }
        Ok(())
    }

    /// Converts a rank between this order and the shape's, in either direction.
    #[inline]
    fn orient<N: Natural>(&self, rank: N, count: &N) -> N {
        if self.order == StaircaseOrder::ReverseLex { from_the_end(rank, count) } else { rank }
    }

    fn big_count<'a>(&self, count: &'a OnceLock<BigUint>) -> &'a BigUint {
        count.get_or_init(|| binomial(self.shape.width + self.shape.top, self.shape.width))
    }
}

impl fmt::Debug for Staircases {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Shape { width, top, .. } = &self.shape;
        let mut fields = f.debug_struct("Staircases");
        fields
            .field("width", width)
            .field("top", top)
            .field("order", &self.order)
            .finish_non_exhaustive()
    }
}

impl Shape {
    fn check_limits(self) -> Result<(), Error> {
        validate::limit("the length of an item", self.width, Staircases::MAX_WIDTH)?;
        let Some(n) = self.width.checked_add(self.top) else {
            let n = self.width as u128 + self.top as u128;
            return Err(Error::limit_exceeded("the n of the count C(n, k)", n, usize::MAX));
        };
        let (k, dense) = (self.short_side(), Staircases::MAX_DENSE_N);
        if n > dense && k > Staircases::MAX_SPARSE_K {
            let what = format_args!("the count is C({n}, {k}); with its n above {dense}, its k");
            return Err(Error::limit_exceeded(what, k, Staircases::MAX_SPARSE_K));
        }
        Ok(())
    }

    fn holds(self, heights: impl Iterator<Item = usize>) -> bool {
        [self.top].into_iter().chain(heights).is_sorted_by(|before, after| before >= after)
    }

    fn short_side(self) -> usize {
        self.width.min(self.top)
    }

    fn long_side(self) -> usize {
        self.width.max(self.top)
    }

    /// Whether a fresh binomial coefficient for each term costs less than a step for each unit
    /// of the long side.
    fn is_lopsided(self) -> bool {
        let terms = if self.alternates { self.width } else { self.short_side() };
        self.long_side() > terms.saturating_pow(2) / 8
    }

    /// The count at least doubles with each factor, so this ends within 128 of them.
    fn count_in_two_words(self) -> Option<u128> {
        (1..=self.short_side() as u128).try_fold(1u128, |count, i| {
            let factor = self.long_side() as u128 + i;
            (count / i).checked_mul(factor)?.checked_add(count % i * factor / i)
        })
    }

    /// It may miss a count that only just fits.
    fn count_in_four_words(self) -> Option<U256> {
        (1..=self.short_side() as u64).try_fold(U256::from(1), |count, i| {
            Some(count.checked_mul_add(self.long_side() as u64 + i, &0.into())?.mul_div(1, i))
        })
    }
}

#[inline]
fn from_the_end<N: Natural>(rank: N, count: &N) -> N {
    count.clone() - N::one() - rank
}
