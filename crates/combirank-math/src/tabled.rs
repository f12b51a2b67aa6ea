//! Ranks from a table of counts, which is kept in the narrowest numbers that will do.

use combirank_core::Error;
use num_bigint::BigUint;

use crate::{Counted, Natural, Ranker, U256};

/// A way to rank by look-ups in a table of counts, written once for every size of number.
///
/// # Examples
///
/// ```
/// # use combirank_core::BigUint;
/// use combirank_math::{Counted, Natural, Tabled};
///
/// /// Flags with no two neighbours set, each worth a Fibonacci number.
/// struct Zeckendorf;
///
/// impl Tabled<bool> for Zeckendorf {
///     fn unrank<N: Natural>(&self, cells: &[N], mut rank: N, out: &mut Vec<bool>) {
///         out.clear();
///         for worth in cells {
///             out.push(rank >= *worth);
///             rank = rank % worth.clone();
///         }
///     }
///
///     fn rank<N: Natural>(&self, cells: &[N], flags: &[bool]) -> N {
///         let set = cells.iter().zip(flags).filter(|(_, flag)| **flag);
///         set.fold(N::zero(), |rank, (worth, _)| rank + worth.clone())
///     }
/// }
///
/// let cells = [5u8, 3, 2, 1].map(BigUint::from).to_vec();
/// let counted = Counted::tabled(64, BigUint::from(8u8), Zeckendorf, cells);
/// ```
pub trait Tabled<Entry>: Send + Sync + 'static {
    /// [`Ranker::unrank`].
    fn unrank<N: Natural>(&self, cells: &[N], rank: N, out: &mut Vec<Entry>);

    /// [`Ranker::rank`].
    fn rank<N: Natural>(&self, cells: &[N], member: &[Entry]) -> N;
}

impl<Entry> Counted<Entry> {
    /// Ranks `count` items by `method` and its `cells`, in the narrowest numbers that hold `bits`
    /// bits, which is at least those of the count. A longer cell must never be read.
    pub fn tabled(
        bits: u64,
        count: BigUint,
        method: impl Tabled<Entry>,
        cells: Vec<BigUint>,
    ) -> Self {
        fn narrow<N: Natural>(cells: Vec<BigUint>) -> Vec<N> {
            cells.iter().map(|cell| N::from_big(cell).unwrap_or_else(N::zero)).collect()
        }
        match bits {
            ..=64 => Self::new(count, || Table(method, narrow::<u64>(cells))),
            65..=128 => Self::new(count, || Table(method, narrow::<u128>(cells))),
            129..=256 => Self::new(count, || Table(method, narrow::<U256>(cells))),
            _ => Self::new(count, || Table(method, cells)),
        }
    }
}

struct Table<T, N>(T, Vec<N>);

impl<Entry, T: Tabled<Entry>, N: Natural> Ranker<Entry> for Table<T, N> {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<Entry>) {
        self.0.unrank(&self.1, N::from_big(rank).expect("the rank is below the count"), out);
    }

    fn rank(&self, member: &[Entry]) -> BigUint {
        self.0.rank(&self.1, member).into()
    }
}

/// The most bytes in a table of counts, where a count of b bits is taken as 64 + b / 8.
pub const MAX_TABLE_BYTES: usize = 1 << 30;

/// Checks the size of a table of `cells` counts of at most `bits` bits, in constant time.
///
/// # Errors
///
/// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_TABLE_BYTES`].
///
/// ```
/// assert!(combirank_math::check_table(1_000_000, 8_000).is_ok());
/// assert!(combirank_math::check_table(1_000_000, 9_000).is_err());
/// ```
pub fn check_table(cells: u128, bits: u128) -> Result<(), Error> {
    let bytes = cells.saturating_mul(64 + bits / 8);
    if bytes > MAX_TABLE_BYTES as u128 {
        let what = "the number of bytes in a table of counts for these sizes";
        let at_least = if bytes == u128::MAX { "at least " } else { "" };
        return Err(Error::limit_exceeded(
            what,
            format_args!("{at_least}{bytes}"),
            MAX_TABLE_BYTES,
        ));
    }
    Ok(())
}
