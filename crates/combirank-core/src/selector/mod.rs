//! Items as choices from the user's own data.

mod relabel;

use crate::Error;
pub(crate) use relabel::refill;

/// The element of an item that chooses from a slice. The trait is sealed.
///
/// - A `usize` is an index, as in permutations and k-subsets: `[2, 0]` chooses the third thing
///   and then the first.
/// - A `bool` is a flag, as in subsets: `[true, false, true]` chooses the first and the third.
///
/// # Examples
///
/// ```
/// use combirank_core::{Error, Selector, apply};
///
/// fn total<S: Selector>(item: &[S], prices: &[f64]) -> Result<f64, Error> {
///     Ok(apply(item, prices)?.sum())
/// }
///
/// assert_eq!(total(&[2, 0], &[0.5, 1.0, 2.0])?, 2.5);
/// assert_eq!(total(&[true, true, false], &[0.5, 1.0, 2.0])?, 1.5);
/// # Ok::<(), Error>(())
/// ```
pub trait Selector: sealed::Sealed {}

impl Selector for usize {}
impl Selector for bool {}

/// The things in `data` that `item` chooses, in the item's order; see [`Selector`].
///
/// It asks nothing of the things, not even `Eq`, and takes two passes over the item without
/// allocating.
///
/// # Errors
///
/// [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if an index is past the end of
/// `data`, or there is not exactly one flag for each thing.
///
/// # Examples
///
/// ```
/// use combirank_core::apply;
///
/// let weights = [0.5, 1.5, 4.0];
/// assert!(apply(&[2, 0], &weights)?.eq(&[4.0, 0.5]));
/// assert!(apply(&[false, true, true], &weights)?.eq(&[1.5, 4.0]));
/// assert!(apply(&[3], &weights).is_err());
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[inline]
pub fn apply<'item, 'data, S: Selector, T>(
    item: &'item [S],
    data: &'data [T],
) -> Result<impl DoubleEndedIterator<Item = &'data T> + Clone + use<'item, 'data, S, T>, Error> {
    S::fit(item, data.len())?;
    let indices = item.iter().enumerate().filter_map(|(place, element)| element.index(place));
    Ok(indices.map(|index| &data[index]))
}

pub(crate) mod sealed {
    use std::ops::Range;

    use super::relabel::{overwrite, refill, relabel_all, too_few};
    use crate::Error;

    pub trait Sealed: Copy {
        /// Checks that `item` can choose from `things` things.
        fn fit(item: &[Self], things: usize) -> Result<(), Error>;

        /// What this element chooses when it stands at `place` in its item.
        fn index(self, place: usize) -> Option<usize>;

        /// Makes `out` the labels that `item` chooses, and panics if they do not [fit](Self::fit).
        /// `shown` is the item that `out` shows now, and `span` the only elements that may differ.
        fn relabel<L: Clone>(
            item: &[Self],
            span: Option<Range<usize>>,
            shown: &mut Vec<Self>,
            labels: &[L],
            out: &mut Vec<L>,
        );

        /// The item that chooses `indices`, all below `things`, in that order.
        fn choosing(indices: Vec<usize>, things: usize) -> Result<Vec<Self>, Error>;
    }

    impl Sealed for usize {
        #[inline]
        fn fit(item: &[usize], things: usize) -> Result<(), Error> {
            match item.iter().find(|&&index| index >= things) {
                Some(index) => Err(Error::invalid_parameter(format_args!(
                    "an item has the index {index}, but there are only {things} things to choose from"
                ))),
                None => Ok(()),
            }
        }

        #[inline]
        fn index(self, _: usize) -> Option<usize> {
            Some(self)
        }

        #[inline(always)]
        fn relabel<L: Clone>(
            item: &[usize],
            span: Option<Range<usize>>,
            shown: &mut Vec<usize>,
            labels: &[L],
            out: &mut Vec<L>,
        ) {
            match span {
                Some(span) => overwrite(item, span, shown, labels, out),
                None => relabel_all(item, shown, labels, out),
            }
        }

        fn choosing(indices: Vec<usize>, _: usize) -> Result<Vec<usize>, Error> {
            Ok(indices)
        }
    }

    impl Sealed for bool {
        #[inline]
        fn fit(item: &[bool], things: usize) -> Result<(), Error> {
            if item.len() != things {
                return Err(Error::invalid_parameter(format_args!(
                    "an item has {} flags, but there are {things} things to choose from",
                    item.len()
                )));
            }
            Ok(())
        }

        #[inline]
        fn index(self, place: usize) -> Option<usize> {
            self.then_some(place)
        }

        #[inline]
        fn relabel<L: Clone>(
            item: &[bool],
            _: Option<Range<usize>>,
            _: &mut Vec<bool>,
            labels: &[L],
            out: &mut Vec<L>,
        ) {
            if item.len() != labels.len() {
                too_few(item, labels.len());
            }
            refill(out, labels.iter().zip(item).filter(|&(_, &flag)| flag).map(|(label, _)| label));
        }

        fn choosing(indices: Vec<usize>, things: usize) -> Result<Vec<bool>, Error> {
            if let Some(&[before, after]) = indices.array_windows().find(|[a, b]| a >= b) {
                return Err(Error::not_a_member(match before == after {
                    true => format!("element {after} is repeated"),
                    false => format!("element {after} comes after {before}, not in order"),
                }));
            }
            let mut flags = vec![false; things];
            indices.into_iter().for_each(|index| flags[index] = true);
            Ok(flags)
        }
    }
}
