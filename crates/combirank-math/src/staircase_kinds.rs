//! The orders of staircases, and the objects that they stand for.

/// The order of [`Staircases`](crate::Staircases).
///
/// # Examples
///
/// ```
/// # use combirank_core::BigUint;
/// use combirank_math::{StaircaseOrder, Staircases};
///
/// let staircases = Staircases::new(2, 3, StaircaseOrder::Alternating)?;
/// let mut last = Vec::new();
/// staircases.unrank_into(&BigUint::from(5u8), &mut last, |_, height| height)?;
/// assert_eq!(last, [2, 0]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StaircaseOrder {
    /// Lexicographic: 00, 10, 11, 20, 21, 22.
    Lex,
    /// The same from the end: 22, 21, 20, 11, 10, 00.
    ReverseLex,
    /// Lexicographic, with every second height descending: 00, 11, 10, 22, 21, 20.
    Alternating,
}

/// What a staircase stands for in the rows of a [batch](crate::Staircases::run_batch).
///
/// Elements are listed from the least. In [`ReverseLex`](StaircaseOrder::ReverseLex) order the
/// heights say how far each is below its maximum; in the others, from the last element to the first,
/// how far each is above its minimum.
///
/// # Examples
///
/// ```
/// use combirank_core::{batch::Batch, frame::{Ranking, Rules}};
/// use combirank_math::{StaircaseItem, Staircases};
///
/// fn run_batch<R: Rules<Entry = usize>>(hands: &R, staircases: &Staircases, batch: Batch) -> usize
/// where
///     Staircases: Ranking<R>,
/// {
///     staircases.run_batch(hands, StaircaseItem::Subset, batch)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StaircaseItem {
    /// Distinct elements, from 0 up.
    Subset,
    /// Elements from 0 up, which may repeat.
    Multiset,
    /// The drops from the greatest height to 0, the last first. There is one more than heights.
    Composition,
}
