//! Mixed-radix digits of a word by multiplication alone.

/// Turns ranks below a fixed count into [`Fraction`]s, whose digits come by multiplication where
/// the rank's would need division.
///
/// The count is a product of radices. Every real number strictly between `rank / count` and
/// `(rank + 1) / count` has the rank's digits as its leading ones, and a 64-bit fraction is
/// multiplied without error, so it is enough to start anywhere inside that interval.
///
/// # Examples
///
/// ```
/// use combirank_math::Fractions;
///
/// let mut time = Fractions::new(24 * 60 * 60).unwrap().of(45_296);
/// assert_eq!([24, 60, 60].map(|radix| time.take_digit(radix)), [12, 34, 56]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Fractions {
    count: u64,
    /// 2^128 / count, short by at most 1: the high word, then the low one.
    reciprocal: [u64; 2],
}

impl Fractions {
    /// The largest count.
    pub const MAX_COUNT: u64 = 1 << 62;

    /// The fractions of `count`, at the cost of one division; `None` if it is 0 or above
    /// [`MAX_COUNT`](Self::MAX_COUNT).
    pub fn new(count: u64) -> Option<Self> {
        (1..=Self::MAX_COUNT).contains(&count).then(|| {
            let reciprocal = u128::MAX / u128::from(count);
            Self { count, reciprocal: [(reciprocal >> 64) as u64, reciprocal as u64] }
        })
    }

    /// The count that this was made with.
    #[inline]
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The fraction of `rank`, which must be below the count, in two multiplications.
    #[inline(always)]
    pub fn of(&self, rank: u64) -> Fraction {
        // In units of 2^-64, the product is short of rank / count by under 1 for rounding and 1/4
        // for the reciprocal. The interval is at least 4 wide, so adding 2 lands strictly inside.
        let [high, low] = self.reciprocal;
        Fraction(rank * high + rank.carrying_mul(low, 0).1 + 2)
    }
}

/// What is left of a rank as its digits are taken, the most significant first.
///
/// # Examples
///
/// ```
/// let mut fraction = combirank_math::Fractions::new(1000).unwrap().of(427);
/// assert_eq!(fraction.take_digit(10), 4);
/// assert_eq!(fraction.take_digit(100), 27);
/// ```
#[derive(Clone, Debug)]
pub struct Fraction(u64);

impl Fraction {
    /// The next digit, in one multiplication. The radices taken must multiply to a divisor of the
    /// count.
    #[inline(always)]
    pub fn take_digit(&mut self, radix: usize) -> usize {
        let (rest, digit) = self.0.carrying_mul(radix as u64, 0);
        self.0 = rest;
        digit as usize
    }
}
