//! A list of values as a family.

use std::{cmp::Ordering, collections::BinaryHeap, sync::Arc};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, frame::Direction};

use crate::step::seek;

pub(crate) type Compare<T> = fn(&T, &T) -> Option<Ordering>;

/// Up to this length a scan is faster than a search.
const LONGEST_SCAN: usize = 16;

/// Your own values, in the order given. Two values are the same if `==` says so, as it does of
/// `0.0` and `-0.0`.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_types::Values;
///
/// let rates = Values::new([0.5, 0.1, 0.02])?;
/// assert_eq!(rates.rank_as::<usize>(&0.1)?, 1);
///
/// let tenths = Values::indexed((0..100_000).map(|n| f64::from(n) / 10.0))?;
/// assert_eq!(tenths.rank_as::<usize>(&2.5)?, 25);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `unrank` is a clone, and a cursor's step takes constant time. For n values, `rank`, `next`,
/// `prev` and `contains` take up to n comparisons after [`new`](Self::new), and about log₂ n after
/// [`indexed`](Self::indexed). Clones share the list.
#[derive(Clone, Debug)]
pub struct Values<T> {
    list: Arc<[T]>,
    index: Option<Index<T>>,
}

// On one instance of the type, so that a constant needs no type argument.
impl Values<()> {
    /// The most values for [`new`](Self::new).
    pub const MAX_VALUES: usize = 20_000;
    /// The most values for [`indexed`](Self::indexed).
    pub const MAX_INDEXED_VALUES: usize = 10_000_000;
}

impl<T: Clone + PartialEq> Values<T> {
    /// The family of these values. It compares every pair, so give a long list to
    /// [`indexed`](Self::indexed).
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](combirank_core::ErrorKind::InvalidParameter) if a value is repeated or
    /// is not equal to itself, and [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded)
    /// past [`MAX_VALUES`](Values::MAX_VALUES).
    pub fn new(values: impl IntoIterator<Item = T>) -> Result<Self, Error> {
        Self::with_order(values, None)
    }

    /// The same family as [`new`](Self::new) gives, with a sorted index made in O(n log n)
    /// comparisons. If two of the values have no order between them, it is just `new`.
    ///
    /// # Errors
    ///
    /// Those of `new`, but the limit is [`MAX_INDEXED_VALUES`](Values::MAX_INDEXED_VALUES).
    pub fn indexed(values: impl IntoIterator<Item = T>) -> Result<Self, Error>
    where
        T: PartialOrd,
    {
        Self::with_order(values, Some(T::partial_cmp))
    }

    /// The values, in order.
    pub fn as_slice(&self) -> &[T] {
        &self.list
    }

    pub(crate) fn with_order(
        values: impl IntoIterator<Item = T>,
        compare: Option<Compare<T>>,
    ) -> Result<Self, Error> {
        let limit = if compare.is_some() { Values::MAX_INDEXED_VALUES } else { Values::MAX_VALUES };
        // The iterator may never end.
        let list: Arc<[T]> = values.into_iter().take(limit + 1).collect();
        if compare.is_some() && list.len() > limit {
            let length = format_args!("at least {}", list.len());
            return Err(Error::limit_exceeded("the number of values", length, limit));
        }
        if let Some(at) = list.iter().position(|value| !value.eq(value)) {
            return Err(Error::invalid_parameter(format_args!(
                "the value at index {at} is not equal to itself, so it could not be ranked"
            )));
        }
        let index = match compare {
            Some(compare) if list.len() > LONGEST_SCAN => Index::new(&list, compare)?,
            _ => None,
        };
        if index.is_none() {
            compare_pairs(&list)?;
        }
        Ok(Self { list, index })
    }

    #[inline]
    pub(crate) fn position(&self, value: &T) -> Result<usize, Error> {
        let found = match &self.index {
            Some(index) => index.find(&self.list, value),
            None => self.list.iter().position(|listed| listed == value),
        };
        found.ok_or_else(|| Error::not_a_member("the value is not among those listed"))
    }

    #[inline]
    fn step(&self, value: &mut T, direction: Direction) -> Result<bool, Error> {
        let to = seek(self.list.len(), Some(self.position(value)?), direction, |_| true);
        Ok(to.map(|to| value.clone_from(&self.list[to])).is_some())
    }
}

impl<T: Clone + PartialEq> RankedFamily for Values<T> {
    type Item = T;

    fn count(&self) -> BigUint {
        self.list.len().into()
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<T, Error> {
        let value = usize::try_from(rank).ok().and_then(|at| self.list.get(at));
        value.cloned().ok_or_else(|| Error::rank_out_of_range(rank, &self.count()))
    }

    #[inline]
    fn rank(&self, value: &T) -> Result<BigUint, Error> {
        self.position(value).map(BigUint::from)
    }

    #[inline]
    fn next(&self, value: &mut T) -> Result<bool, Error> {
        self.step(value, Direction::Forward)
    }

    #[inline]
    fn prev(&self, value: &mut T) -> Result<bool, Error> {
        self.step(value, Direction::Backward)
    }

    fn extreme_entries(&self) -> Vec<T> {
        self.list.to_vec()
    }

    fn cursor(&self, start: T) -> Result<impl Cursor<Item = T>, Error> {
        Ok(Place { list: &self.list, at: self.position(&start)? })
    }
}

fn compare_pairs<T: Clone + PartialEq>(list: &[T]) -> Result<(), Error> {
    let limit = Values::MAX_VALUES;
    if list.len() > limit {
        let what = "without the order that `Values::indexed` uses, the number of values";
        return Err(Error::limit_exceeded(what, format_args!("at least {}", list.len()), limit));
    }
    for (later, value) in list.iter().enumerate() {
        if let Some(earlier) = list[..later].iter().position(|other| other == value) {
            return Err(repeated(earlier, later));
        }
    }
    Ok(())
}

fn repeated(a: usize, b: usize) -> Error {
    let (earlier, later) = (a.min(b), a.max(b));
    Error::invalid_parameter(format_args!("the value at index {earlier} is repeated at {later}"))
}

/// The positions of a list, from that of its least value to that of its greatest.
#[derive(Clone, Debug)]
struct Index<T> {
    ascending: Arc<[usize]>,
    compare: Compare<T>,
}

impl<T: PartialEq> Index<T> {
    /// `None` unless the values form one chain.
    fn new(list: &[T], compare: Compare<T>) -> Result<Option<Self>, Error> {
        // A slice's sort may panic on an order that is only partial, and a heap's may not.
        let keys = list.iter().enumerate().map(|(at, value)| Key { at, value, compare });
        let keys = BinaryHeap::from_iter(keys).into_sorted_vec();
        for [a, b] in keys.array_windows() {
            if a.value == b.value {
                return Err(repeated(a.at, b.at));
            } else if compare(a.value, b.value) != Some(Ordering::Less) {
                return Ok(None);
            }
        }
        Ok(Some(Self { ascending: keys.iter().map(|key| key.at).collect(), compare }))
    }

    fn find(&self, list: &[T], value: &T) -> Option<usize> {
        let is_less = |&at: &usize| (self.compare)(&list[at], value) == Some(Ordering::Less);
        let at = *self.ascending.get(self.ascending.partition_point(is_less))?;
        (list[at] == *value).then_some(at)
    }
}

struct Key<'a, T> {
    at: usize,
    value: &'a T,
    compare: Compare<T>,
}

impl<T> Ord for Key<'_, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.compare)(self.value, other.value).unwrap_or(Ordering::Equal)
    }
}

impl<T> PartialOrd for Key<'_, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Key<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T> Eq for Key<'_, T> {}

struct Place<'a, T> {
    list: &'a [T],
    at: usize,
}

impl<T> Place<'_, T> {
    #[inline]
    fn step(&mut self, direction: Direction) -> bool {
        seek(self.list.len(), Some(self.at), direction, |_| true).map(|to| self.at = to).is_some()
    }
}

impl<T> Cursor for Place<'_, T> {
    type Item = T;

    #[inline]
    fn item(&self) -> &T {
        &self.list[self.at]
    }

    #[inline]
    fn advance(&mut self) -> bool {
        self.step(Direction::Forward)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        self.step(Direction::Backward)
    }
}
