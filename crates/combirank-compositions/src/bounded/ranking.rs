//! The choice of method for the sizes.

use std::{fmt, sync::OnceLock};

use combirank_core::{BigUint, Error, validate};
use combirank_math::{Natural, StaircaseOrder, Staircases, binomial};

use super::{
    BoundedCompositions as Family,
    digits::Digits,
    sums::{Sieve, Sums, Table},
    window::Window,
};

pub(super) struct Ranking {
    digits: Digits,
    /// Present if `top` leaves nothing out. The heights are what is left of the total, as the
    /// digits are taken from the last to the second.
    plain: Option<Staircases>,
    count: OnceLock<BigUint>,
    window: OnceLock<Window>,
    method: OnceLock<Method>,
}

enum Method {
    Table64(Table<u64>),
    Table128(Table<u128>),
    Sieve128(Sieve<u128>),
    SieveBig(Sieve<BigUint>),
    Window,
}

impl Ranking {
    pub(super) fn new(digits: Digits) -> Result<Self, Error> {
        let Digits { k, top, total, flipped, .. } = digits;
        validate::limit("k", k, Family::MAX_K)?;
        validate::limit("the sum above the lower bounds", total, usize::MAX - k.saturating_sub(1))?;
        let order = if flipped { StaircaseOrder::Lex } else { StaircaseOrder::ReverseLex };
        let plain = (top == total).then(|| Staircases::new(k.saturating_sub(1), total + 1, order));
        if plain.is_none() && k > Family::MAX_SPARSE_K {
            check_work(digits)?;
        }
        let (count, window, method) = Default::default();
        Ok(Self { digits, plain: plain.transpose()?, count, window, method })
    }

    #[inline]
    pub(super) fn count(&self) -> &BigUint {
        self.count.get_or_init(|| match &self.plain {
            Some(plain) => plain.count(),
            None if self.digits.k > Family::MAX_SPARSE_K => self.window().count().clone(),
            None => Sieve::big(self.digits).count(self.digits),
        })
    }

    pub(super) fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        let (digits, count) = (self.digits, self.count());
        validate::rank(rank, count)?;
        if let Some(plain) = &self.plain {
            out.reserve_exact(digits.k.saturating_sub(out.len()));
            plain.unrank_into(rank, out, |_, left| left)?;
            out.resize(digits.k, 0);
            let mut left = digits.total;
            out.iter_mut().for_each(|at| (*at, left) = (digits.part(left - *at), *at));
            out.reverse();
            return Ok(());
        }
        out.resize(digits.k, 0);
        if *rank == BigUint::ZERO {
            first(digits, out);
        } else {
            match self.method() {
                Method::Table64(sums) => sums.unrank(digits, self.position(rank), out),
                Method::Table128(sums) => sums.unrank(digits, self.position(rank), out),
                Method::Sieve128(sums) => sums.unrank(digits, self.position(rank), out),
                Method::SieveBig(sums) => sums.unrank(digits, self.position(rank), out),
                Method::Window => self.window().unrank(self.position(rank), out),
            }
        }
        out.iter_mut().for_each(|at| *at = digits.part(*at));
        Ok(())
    }

    pub(super) fn rank(&self, parts: &[usize]) -> BigUint {
        let digits = self.digits;
        let last_first = parts.iter().skip(1).rev().map(|&part| digits.digit(part));
        if let Some(plain) = &self.plain {
            let mut left = digits.total;
            let heights = last_first.map(move |digit| {
                left -= digit;
                left
            });
            return plain
                .rank(heights, || Error::not_a_member(""))
                .expect("a member has a staircase");
        }
        match self.method() {
            Method::Table64(sums) => self.orient(sums.rank(digits, last_first)).into(),
            Method::Table128(sums) => self.orient(sums.rank(digits, last_first)).into(),
            Method::Sieve128(sums) => self.orient(sums.rank(digits, last_first)).into(),
            Method::SieveBig(sums) => self.orient(sums.rank(digits, last_first)),
            Method::Window => self.orient(self.window().rank(last_first)),
        }
    }

    /// The rank of the digits of the composition with this rank.
    #[inline]
    fn position<N: Natural>(&self, rank: &BigUint) -> N {
        self.orient(N::from_big(rank).expect("the rank is below the count"))
    }

    #[inline]
    fn orient<N: Natural>(&self, rank: N) -> N {
        let last = || N::from_big(self.count()).expect("the type holds the count") - N::one();
        if self.digits.flipped { last() - rank } else { rank }
    }

    fn window(&self) -> &Window {
        self.window.get_or_init(|| Window::new(self.digits))
    }

    #[inline]
    fn method(&self) -> &Method {
        self.method.get_or_init(|| Method::new(self.digits, self.count()))
    }
}

/// The digits of the first composition, where a walk starts: it needs no table.
fn first(digits: Digits, out: &mut [usize]) {
    let mut left = digits.total;
    for digit in out.iter_mut() {
        *digit = left.min(digits.top);
        left -= *digit;
    }
    if digits.flipped {
        out.reverse();
    }
}

fn check_work(Digits { k, top, total, .. }: Digits) -> Result<(), Error> {
    /// What an operation on a short big number costs, in bits.
    const OVERHEAD: u128 = 1024;
    let bits_of = |many: usize, each: usize| many as u128 * u128::from(each.ilog2() + 1);
    let bits = bits_of(k, top).min(bits_of(total, k));
    let work = (k as u128 * (top as u128 + 1)).saturating_mul(bits + OVERHEAD);
    if work > Family::MAX_WORK.into() {
        let values = top as u128 + 1;
        let what = format_args!("the work of ranking {k} parts of {values} values each");
        return Err(Error::limit_exceeded(what, work, Family::MAX_WORK));
    }
    Ok(())
}

impl Method {
    fn new(digits: Digits, count: &BigUint) -> Self {
        const SMALL_TABLE: usize = 1 << 20;
        /// The sieve wins once a digit has this many values for each part.
        const WIDE: usize = 16;
        let Digits { k, top, total, .. } = digits;
        let many_parts = k > Family::MAX_SPARSE_K;
        // Many parts with a count of one word have a tiny total, so their table is a few items.
        let has_table =
            k.saturating_mul(total + 1) <= SMALL_TABLE || many_parts && count.bits() <= 64;
        // A cell sums at most total + 1 counts, and none is above the family's.
        match (count * (total + 1)).bits() {
            ..=64 if has_table => Self::Table64(Table::new(digits)),
            ..=128 if has_table => Self::Table128(Table::new(digits)),
            _ if many_parts || top < WIDE * k => Self::Window,
            // The terms of a sieve, without their signs, are below 2^k times this binomial.
            _ if binomial(total + (k - 1), k - 1).bits() + k as u64 <= 128 => {
                Self::Sieve128(Sieve::in_words(digits))
            }
            _ => Self::SieveBig(Sieve::big(digits)),
        }
    }
}

// A table may hold millions of numbers.
impl fmt::Debug for Ranking {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ranking").field("digits", &self.digits).finish_non_exhaustive()
    }
}
