//! The family. A tuple is the digits of its rank.

use std::sync::{Arc, OnceLock};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::MixedRadix;

use crate::step::{Odometer, TupleCursor};

/// The tuples whose digit i is below radix i, in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_tuples::Tuples;
///
/// let times = Tuples::new(&[24, 60, 60])?;
/// assert_eq!(times.unrank(&45_296u32.into())?, [12, 34, 56]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// For n radices, `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1).
/// `rank` and `unrank` are [`MixedRadix`] conversions, whose tree is made by the first of them or
/// `count`, and shared by clones.
#[derive(Clone, Debug)]
pub struct Tuples(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    radices: Vec<usize>,
    odometer: Odometer,
    numbers: OnceLock<MixedRadix>,
}

impl Tuples {
    /// The most radices.
    pub const MAX_RADICES: usize = 2_000_000;

    /// The tuples with these radices. No radices give the one empty tuple, and a radix of 0 gives
    /// none. It takes O(n).
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_RADICES`](Self::MAX_RADICES).
    pub fn new(radices: &[usize]) -> Result<Self, Error> {
        validate::limit("the number of radices", radices.len(), Self::MAX_RADICES)?;
        let (odometer, numbers) = (Odometer::new(radices), OnceLock::new());
        Ok(Self(Arc::new(Shared { radices: radices.to_vec(), odometer, numbers })))
    }

    /// The radices.
    pub fn radices(&self) -> &[usize] {
        &self.0.radices
    }

    #[inline]
    fn numbers(&self) -> &MixedRadix {
        self.0.numbers.get_or_init(|| MixedRadix::new(self.0.radices.clone()))
    }

    #[inline]
    fn check(&self, tuple: &[usize]) -> Result<(), Error> {
        let radices = &self.0.radices;
        validate::length(tuple, radices.len())?;
        match tuple.iter().zip(radices).position(|(digit, radix)| digit >= radix) {
            Some(index) => Err(Error::not_a_member(format!(
                "digit {} at index {index} is not below its radix, {}",
                tuple[index], radices[index]
            ))),
            None => Ok(()),
        }
    }
}

impl RankedFamily for Tuples {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.numbers().count().clone()
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let mut tuple = Vec::new();
        self.unrank_into(rank, &mut tuple).map(|()| tuple)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        let numbers = self.numbers();
        validate::rank(rank, numbers.count())?;
        out.resize(self.0.radices.len(), 0);
        numbers.split(rank, out);
        Ok(())
    }

    #[inline]
    fn rank(&self, tuple: &Vec<usize>) -> Result<BigUint, Error> {
        self.check(tuple).map(|()| self.numbers().join(tuple))
    }

    fn next(&self, tuple: &mut Vec<usize>) -> Result<bool, Error> {
        self.check(tuple).map(|()| self.0.odometer.forward(tuple))
    }

    fn prev(&self, tuple: &mut Vec<usize>) -> Result<bool, Error> {
        self.check(tuple).map(|()| self.0.odometer.backward(tuple))
    }

    fn contains(&self, tuple: &Vec<usize>) -> bool {
        self.check(tuple).is_ok()
    }

    fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
        self.check(&start).map(|()| TupleCursor { tuple: start, odometer: &self.0.odometer })
    }
}
