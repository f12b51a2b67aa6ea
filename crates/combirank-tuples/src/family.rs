//! The family. A tuple is the digits of its rank.

use std::sync::Arc;

use combirank_core::{
    Error,
    batch::Batch,
    forward_family,
    frame::{Frame, Ranking, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy, MixedRadix, Tile, Tiles};

use crate::step::Odometer;

/// The tuples whose digit i is below radix i, in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_tuples::Tuples;
///
/// let times = Tuples::new(&[24, 60, 60])?;
/// assert_eq!(times.at(45_296)?, [12, 34, 56]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// For n radices, `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1).
/// `rank` and `unrank` are [`MixedRadix`] conversions, whose tree is made by the first of them or
/// `count`, and shared by clones.
#[derive(Clone, Debug)]
pub struct Tuples(Frame<Shape, Lazy<usize>>);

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
        let shape = Shape { radices: radices.into(), odometer: Odometer::new(radices) };
        Ok(Self(Frame::new(shape, Lazy::default())))
    }

    /// The radices.
    pub fn radices(&self) -> &[usize] {
        &self.0.rules().radices
    }
}

forward_family!(Tuples, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    radices: Arc<[usize]>,
    odometer: Odometer,
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = &'a Odometer;

    #[inline]
    fn check(&self, tuple: &[usize]) -> Result<(), Error> {
        let radices = &*self.radices;
        validate::length(tuple, radices.len())?;
        match tuple.iter().zip(radices).position(|(digit, radix)| digit >= radix) {
            Some(index) => Err(Error::not_a_member(format!(
                "digit {} at index {index} is not below its radix, {}",
                tuple[index], radices[index]
            ))),
            None => Ok(()),
        }
    }

    fn stepper(&self, _: &mut Vec<usize>) -> &Odometer {
        &self.odometer
    }

    fn greatest_entry(&self) -> Option<usize> {
        self.radices.iter().map(|radix| radix - 1).max()
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        let numbers = MixedRadix::new(self.radices.to_vec());
        Counted::new(numbers.count().clone(), || numbers)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        (!self.radices.contains(&0)).then(|| self.radices.iter().map(|_| 0))
    }

    fn is_vast(&self) -> bool {
        let times = |count: u128, &radix: &usize| count.checked_mul(radix as u128);
        self.radices.iter().try_fold(1, times).is_none() && self.first().is_some()
    }

    fn run_batch(&self, ranking: &impl Ranking<Self>, tiles: &Tiles, batch: Batch<'_>) -> usize {
        let mut rows = 1usize;
        let last = self.radices.iter().rev().take(16).take_while(|&&radix| {
            rows = rows.saturating_mul(radix);
            rows <= 2048
        });
        let span = self.radices.len() - last.count()..self.radices.len();
        tiles.run_batch(self, ranking, batch, |_| Tile::alike(span.clone(), 0))
    }
}
