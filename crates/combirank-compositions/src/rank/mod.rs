//! Ranks compositions with bounded parts, by the method that suits their sizes.

mod digits;
pub(crate) mod staircase;
mod sums;
mod window;

use combirank_core::{BigUint, Error, validate};
use combirank_math::{Counted, Natural, Ranker, StaircaseOrder, Staircases, U256, binomial};

pub(crate) use digits::Digits;
use sums::{Sieve, Sums, Table};
use window::Window;

pub(crate) const MAX_SPARSE_K: usize = 100;
pub(crate) const MAX_WORK: u64 = 1 << 36;

/// Sizes that have a composition, and are within the limits.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    digits: Digits,
    /// Present if `top` leaves nothing out.
    plain: Option<Staircases>,
}

impl Plan {
    pub(crate) fn new(digits: Digits) -> Result<Self, Error> {
        let Digits { k, top, total, flipped, .. } = digits;
        validate::limit("k", k, Staircases::MAX_WIDTH)?;
        validate::limit("the sum above the lower bounds", total, usize::MAX - k.saturating_sub(1))?;
        let order = if flipped { StaircaseOrder::Lex } else { StaircaseOrder::ReverseLex };
        let plain = (top == total).then(|| Staircases::new(k.saturating_sub(1), total + 1, order));
        if plain.is_none() && k > MAX_SPARSE_K {
            check_work(digits)?;
        }
        Ok(Self { digits, plain: plain.transpose()? })
    }

    pub(crate) fn count(&self) -> Counted<usize> {
        const SMALL_TABLE: usize = 1 << 20;
        /// The sieve wins once a digit has this many values for each part, times the hundreds of
        /// parts, since its binomials lengthen.
        const WIDE: usize = 16;
        let digits @ Digits { k, top, total, .. } = self.digits;
        if let Some(staircases) = self.plain.clone() {
            return Counted::new(staircases.count(), move || Plain { digits, staircases });
        }
        let many_parts = k > MAX_SPARSE_K;
        let is_wide = top / k / k.div_ceil(100) >= WIDE;
        let window = (many_parts && !is_wide).then(|| Window::new(digits));
        let count = window
            .as_ref()
            .map_or_else(|| Sieve::big(digits).count(digits), |window| window.count().clone());
        // Many parts with a count of one word have a tiny total, so their table is a few items.
        let has_table =
            k.saturating_mul(total + 1) <= SMALL_TABLE || many_parts && count.bits() <= 64;
        // A cell sums at most total + 1 counts, and none is above the family's.
        match (&count * (total + 1)).bits() {
            ..=64 if has_table => counted(digits, count, Table::<u64>::new),
            ..=128 if has_table => counted(digits, count, Table::<u128>::new),
            ..=256 if has_table => counted(digits, count, Table::<U256>::new),
            _ if !is_wide => {
                counted(digits, count, |digits| window.unwrap_or_else(|| Window::new(digits)))
            }
            // The terms of a sieve, without their signs, are below 2^k times this binomial.
            _ if binomial(total + (k - 1), k - 1).bits() + k as u64 <= 128 => {
                counted(digits, count, Sieve::in_words)
            }
            _ => counted(digits, count, Sieve::big),
        }
    }

    /// The first composition has as much as it can at the front.
    pub(crate) fn first(&self) -> impl Iterator<Item = usize> {
        let digits @ Digits { k, top, total, flipped, .. } = self.digits;
        let before =
            move |index: usize| top.saturating_mul(if flipped { k - 1 - index } else { index });
        (0..k).map(move |index| digits.part(total.saturating_sub(before(index)).min(top)))
    }

    /// No smaller total has more compositions, and a total of j has C(k, j) at least, or
    /// C(j + k − 1, j) if j is at most `top`.
    pub(crate) fn is_vast(&self) -> bool {
        let Digits { k, top, total, .. } = self.digits;
        k >= 140 && total >= 70 || k > 70 && top >= 70
    }
}

fn check_work(Digits { k, top, total, .. }: Digits) -> Result<(), Error> {
    /// What an operation on a short big number costs, in bits.
    const OVERHEAD: u128 = 1024;
    let bits_of = |many: usize, each: usize| many as u128 * u128::from(each.ilog2() + 1);
    let bits = bits_of(k, top).min(bits_of(total, k));
    let work = (k as u128 * (top as u128 + 1)).saturating_mul(bits + OVERHEAD);
    if work > MAX_WORK.into() {
        let values = top as u128 + 1;
        let what = format_args!("the work of ranking {k} parts of {values} values each");
        return Err(Error::limit_exceeded(what, work, MAX_WORK));
    }
    Ok(())
}

struct Plain {
    digits: Digits,
    staircases: Staircases,
}

impl Ranker<usize> for Plain {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        let Self { digits, staircases } = self;
        staircase::unrank(staircases, (digits.total, digits.k), rank, out, |digit| {
            digits.part(digit)
        })
        .expect("the rank is below the count");
    }

    fn rank(&self, parts: &[usize]) -> BigUint {
        staircase::rank(&self.staircases, self.digits.total, parts, |part| self.digits.digit(part))
    }
}

/// Ranks digits in colexicographic order, in numbers of type `N`.
trait Method<N> {
    fn rank(&self, digits: Digits, last_first: impl Iterator<Item = usize>) -> N;

    fn unrank(&self, digits: Digits, rank: N, out: &mut [usize]);
}

fn counted<N: Natural + 'static, M: Method<N> + Send + Sync + 'static>(
    digits: Digits,
    count: BigUint,
    method: impl FnOnce(Digits) -> M + Send + 'static,
) -> Counted<usize> {
    let last = N::from_big(&count).expect("the type holds the count") - N::one();
    Counted::new(count, move || ByDigits { digits, last, method: method(digits) })
}

struct ByDigits<N, M> {
    digits: Digits,
    /// The highest rank.
    last: N,
    method: M,
}

impl<N: Natural, M> ByDigits<N, M> {
    /// Turns the rank of a composition into that of its digits, or back.
    #[inline]
    fn orient(&self, rank: N) -> N {
        if self.digits.flipped { self.last.clone() - rank } else { rank }
    }
}

impl<N: Natural, M: Method<N> + Send + Sync> Ranker<usize> for ByDigits<N, M> {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        let rank = self.orient(N::from_big(rank).expect("the rank is below the count"));
        out.resize(self.digits.k, 0);
        self.method.unrank(self.digits, rank, out);
        out.iter_mut().for_each(|at| *at = self.digits.part(*at));
    }

    fn rank(&self, parts: &[usize]) -> BigUint {
        let last_first = parts.iter().skip(1).rev().map(|&part| self.digits.digit(part));
        self.orient(self.method.rank(self.digits, last_first)).into()
    }
}
