//! The conveniences that every family has.

use std::{convert::Infallible, fmt::Debug, hash::Hash, iter::FusedIterator, ops::ControlFlow};

#[cfg(feature = "rayon")]
use crate::parallel;
use crate::{
    BigUint, BoxedFamily, Error, IntoRank, RankRange, RankedFamily, Selector,
    adapters::*,
    batch::{Entry, Row},
    error::Elided,
    into_rank::{narrow, too_wide},
    iter, many, step, uniform,
};
#[cfg(feature = "sample")]
use crate::{
    error::lawful,
    sample::{DistinctRanks, Stream},
};

/// Conveniences for every [`RankedFamily`].
///
/// A method that makes a new family takes `self`, as an iterator's adapters do; put
/// [`by_ref`](Self::by_ref) before it to keep the original. All others borrow.
///
/// # Panics
///
/// Walks and iterators panic if the family breaks its own laws, as a [`Cursor`](crate::Cursor) does.
/// If a closure of a parallel call panics, each other thread stops after its current item, and the
/// call passes the panic on.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// let numbers = Indices::new(100)?;
/// let mut sum = 0;
/// for index in 0..4 {
///     numbers.by_ref().shard(index, 4)?.for_each(|number| sum += number);
/// }
/// assert_eq!(sum, 4950);
/// # Ok::<(), combirank_core::Error>(())
/// ```
pub trait FamilyExt: RankedFamily + Sized {
    /// The item at `rank`, counted from 0, which may be any integer or a [`BigUint`]. It costs one
    /// `unrank`.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) unless `0 <= rank < count`.
    #[inline]
    fn at(&self, rank: impl IntoRank) -> Result<Self::Item, Error> {
        self.unrank(&rank.into_rank()?)
    }

    /// The rank of `item` as a primitive integer. It costs one `rank`.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `item` is not in the list, and
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if its rank does not fit an `N`.
    #[inline]
    fn rank_as<N>(&self, item: &Self::Item) -> Result<N, Error>
    where
        N: IntoRank + for<'a> TryFrom<&'a BigUint>,
    {
        narrow("the rank", &self.rank(item)?)
    }

    /// The count as a primitive integer. It costs one `count`, unless the list
    /// [is vast](RankedFamily::is_vast).
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if the count does not fit an `N`.
    fn count_as<N>(&self) -> Result<N, Error>
    where
        N: IntoRank + for<'a> TryFrom<&'a BigUint>,
    {
        if self.is_vast() {
            return Err(too_wide::<N>("the count", "at least 2^128"));
        }
        narrow("the count", &self.count())
    }

    /// Writes the items at `ranks` to `rows`, one after another. It costs a look at the
    /// [`extreme_entries`](RankedFamily::extreme_entries), and at most an `unrank` for each row.
    ///
    /// ```
    /// # use combirank_core::{FamilyExt, Indices};
    /// # let two_digits = Indices::new(100)?.map(|n| [n / 10, n % 10], |[a, b]| Ok(10 * a + b));
    /// let (mut rows, mut ranks) = ([0u8; 4], [0; 2]);
    /// two_digits.unrank_many(&[42, 7], &mut rows)?;
    /// assert_eq!(rows, [4, 2, 0, 7]);
    /// two_digits.list_into(19, &mut rows)?;
    /// assert_eq!(rows, [1, 9, 2, 0]);
    /// two_digits.rank_many(&rows, &mut ranks)?;
    /// assert_eq!(ranks, [19, 20]);
    /// # Ok::<(), combirank_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if the items differ in length, or
    ///   there is not just one row for each rank.
    /// - [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if an `E` cannot hold an entry of the
    ///   [`extreme_entries`](RankedFamily::extreme_entries), or of a row that is asked for.
    /// - [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) for the first bad rank, with its
    ///   [`row`](Error::row). The rows before it are then written, and the rest may hold anything.
    fn unrank_many<E: Entry>(&self, ranks: &[u64], rows: &mut [E]) -> Result<(), Error>
    where
        Self::Item: Row,
    {
        many::unrank(self, ranks, rows)
    }

    /// The reverse of [`unrank_many`](Self::unrank_many), with at most a `rank` for each row.
    ///
    /// # Errors
    ///
    /// The first two of [`unrank_many`](Self::unrank_many). Otherwise, with the first bad
    /// [`row`](Error::row), [`NotAMember`](crate::ErrorKind::NotAMember), or
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if its rank does not fit a `u64`. The ranks
    /// before it are then written, and the rest may hold anything.
    fn rank_many<E: Entry>(&self, rows: &[E], ranks: &mut [u64]) -> Result<(), Error>
    where
        Self::Item: Row,
    {
        many::rank(self, rows, ranks)
    }

    /// Fills `rows` with consecutive items, the first of which has the rank `from`. It costs a look
    /// at the [`extreme_entries`](RankedFamily::extreme_entries), an `unrank`, and at most a cursor
    /// step for each row.
    ///
    /// # Errors
    ///
    /// - [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if the items differ in length, or
    ///   `rows` does not hold a whole number of them.
    /// - [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if an `E` cannot hold an entry of the
    ///   [`extreme_entries`](RankedFamily::extreme_entries), or of a row that is asked for.
    /// - [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) if the rows reach past the end of the
    ///   list. Nothing is then written.
    fn list_into<E: Entry>(&self, from: impl IntoRank, rows: &mut [E]) -> Result<(), Error>
    where
        Self::Item: Row,
    {
        many::list(self, from.into_rank()?, rows)
    }

    /// The items in order, each at the cost of a cursor step and a clone. The first ones do not
    /// wait for the count, though `size_hint` does unless the list [is vast](RankedFamily::is_vast).
    ///
    /// `nth`, `skip`, `step_by` and `last` jump with one `unrank`, from either end, and a clone of
    /// the iterator costs a new cursor. `size_hint` is exact while what is left fits a `usize`,
    /// and `(usize::MAX, None)` before that, when the iterator's `count` panics as the standard
    /// ones do.
    fn iter(&self) -> impl DoubleEndedIterator<Item = Self::Item> + FusedIterator + Clone {
        iter::borrowing(self)
    }

    /// [`iter`](Self::iter), but owning the family, so that a function can return it or generic
    /// code can send it to another thread. It reads ahead by as many items as it has given, and by
    /// 32 at most, so an item that makes a walk panic does so that much sooner.
    fn into_items(self) -> impl DoubleEndedIterator<Item = Self::Item> + FusedIterator + Clone {
        iter::owning(self)
    }

    /// Lends each item in order to `visit`, at the cost of a cursor step. No item is cloned.
    #[inline]
    fn for_each(&self, mut visit: impl FnMut(&Self::Item)) {
        let ControlFlow::Continue(()) = self.try_for_each(|item| {
            visit(item);
            ControlFlow::<Infallible>::Continue(())
        });
    }

    /// [`for_each`](Self::for_each) until `visit` breaks, with the value that it breaks with.
    #[inline]
    fn try_for_each<B>(&self, visit: impl FnMut(&Self::Item) -> ControlFlow<B>) -> ControlFlow<B> {
        step::walk(self, visit)
    }

    /// The item at position `serial`, counted from 1. It costs one `unrank`.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) unless `1 <= serial <= count`.
    fn serial(&self, serial: impl IntoRank) -> Result<Self::Item, Error> {
        let (serial, count) = (serial.into_rank()?, self.count());
        if serial == BigUint::ZERO || serial > count {
            return Err(Error::position_out_of_range("serial", &Elided(&serial), 1, &count));
        }
        self.unrank(&(serial - 1u8))
    }

    /// The position of `item`, counted from 1. It costs one `rank`.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if `item` is not in the list.
    fn unserial(&self, item: &Self::Item) -> Result<BigUint, Error> {
        Ok(self.rank(item)? + 1u8)
    }

    /// Borrows the family, so that an adapter does not consume it.
    fn by_ref(&self) -> &Self {
        self
    }

    /// The same family under the one type that serves all families of its items, with its own
    /// cursor. It takes constant time.
    fn boxed<'a>(self) -> BoxedFamily<'a, Self::Item>
    where
        Self: Send + Sync + 'a,
    {
        BoxedFamily::new(self)
    }

    /// The items whose ranks are in `ranks`. It costs one `count` at most.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) if the range reaches outside
    /// `0..count`, and [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if it ends before
    /// it starts. An empty range is no error, even at `count`.
    fn slice(self, ranks: impl RankRange) -> Result<Slice<Self>, Error> {
        Slice::new(self, ranks)
    }

    /// Part `index`, counted from 0, of `shards` contiguous parts that tile the list.
    ///
    /// It starts at rank `count * index / shards`, rounded down, so sizes are within one of each
    /// other, and some are empty if there are more shards than items. It costs two such quotients.
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](crate::ErrorKind::InvalidParameter) unless `0 <= index < shards`.
    fn shard(self, index: impl IntoRank, shards: impl IntoRank) -> Result<Slice<Self>, Error> {
        let negative = |error| Error::invalid_parameter(format_args!("bad shard: {error}"));
        let (index, shards) = (index.into_rank(), shards.into_rank());
        Slice::nth_shard(self, &index.map_err(negative)?, &shards.map_err(negative)?)
    }

    /// Pairs each item with its rank in this family, which then stays with it through any slice,
    /// shard, shuffle or sample. It takes constant time.
    fn enumerate(self) -> Enumerate<Self> {
        Enumerate(self)
    }

    /// The same items in the opposite order. It costs one `count`.
    fn rev(self) -> Rev<Self> {
        Rev::new(self)
    }

    /// The images of the items under `to`, in the same order. It takes constant time.
    ///
    /// `from` must undo `to`. It may be given any value, and may refuse one with
    /// [`Error::not_a_member`]; a value that does not come back from `from` and then `to` is
    /// refused in any case.
    fn map<T, To, From>(self, to: To, from: From) -> Map<Self, To, From>
    where
        T: Clone + PartialEq,
        To: Fn(&Self::Item) -> T,
        From: Fn(&T) -> Result<Self::Item, Error>,
    {
        Map::new(self, to, from)
    }

    /// Each item of this family paired with each of `other`, which changes fastest. It is empty
    /// if either is. It costs one multiplication.
    fn cartesian_product<B: RankedFamily>(self, other: B) -> CartesianProduct<Self, B> {
        CartesianProduct::new(self, other)
    }

    /// The items of this family and then those of `other`, each marked with its
    /// [`Side`](crate::Side). Either may be empty. It costs one addition.
    fn disjoint_union<R: RankedFamily>(self, other: R) -> DisjointUnion<Self, R> {
        DisjointUnion::new(self, other)
    }

    /// Each item `a` of this family paired with each item of the family `inner(a)`. An empty
    /// inner family adds nothing. It calls `inner` once for each `a`, now, and keeps the results.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if this family has more than 2^20
    /// items, or else the first error of `inner`.
    fn dependent_sum<B: RankedFamily>(
        self,
        inner: impl FnMut(&Self::Item) -> Result<B, Error>,
    ) -> Result<DependentSum<Self, B>, Error> {
        DependentSum::new(self, inner)
    }

    /// The same list with each item written as the labels that it chooses, by indices or by
    /// flags; see [`Selector`]. It costs a hash of each label, and a look at the family's
    /// [`extreme_entries`](RankedFamily::extreme_entries) or a short walk.
    ///
    /// That settles whether there are labels enough for any built-in family or
    /// [`Recurrence`](crate::Recurrence), and for its shuffles and reversals. Of a slice with more
    /// than 2^16 elements in all, only the ends are checked, so label a family before you slice
    /// it. If an item between them lacks a label, its `unrank` is an error and a walk that comes
    /// to it panics.
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if a label is repeated, an index
    /// has no label, or there is not exactly one label for each flag.
    fn with_labels<S, L>(
        self,
        labels: impl IntoIterator<Item = L>,
    ) -> Result<Labelled<Self, L>, Error>
    where
        Self: RankedFamily<Item = Vec<S>>,
        S: Selector,
        L: Clone + Eq + Hash + Debug,
    {
        Labelled::new(self, labels.into_iter().collect())
    }

    /// One exactly uniform item, given uniform words from your own generator. It costs one
    /// `unrank`, and on average under two words for each 64 bits of the count.
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if the family is empty, or if 1,024
    /// draws in a row fall past its end, as only a broken generator's do.
    fn choose_with(&self, next_u64: impl FnMut() -> u64) -> Result<Self::Item, Error> {
        self.unrank(&uniform::below(&self.count(), next_u64)?)
    }

    /// One exactly uniform item: the first of any sample with this seed. It costs one `unrank`.
    ///
    /// A seed gives the same result on every platform and in every release.
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if the family is empty.
    #[cfg(feature = "sample")]
    fn choose(&self, seed: u64) -> Result<Self::Item, Error> {
        let count = self.count();
        uniform::enough(1, &count)?;
        self.unrank(&Stream::new(seed).below(&count))
    }

    /// `size` distinct items in random order, every such sequence being equally likely.
    ///
    /// Items are drawn as they are asked for; each costs one `unrank` and the memory of one rank.
    /// A seed gives the same result on every platform and in every release, and a larger sample
    /// begins with the smaller one.
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if `size > count`.
    #[cfg(feature = "sample")]
    fn sample(
        &self,
        size: usize,
        seed: u64,
    ) -> Result<impl ExactSizeIterator<Item = Self::Item> + FusedIterator, Error> {
        let count = self.count();
        uniform::enough(size, &count)?;
        let mut ranks = DistinctRanks::new(count, size, seed);
        Ok((0..size).map(move |position| lawful(self.unrank(&ranks.draw(position)))))
    }

    /// `size` independent, exactly uniform items, in constant memory. Otherwise it is like
    /// [`sample`](Self::sample).
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](crate::ErrorKind::InvalidParameter) if the family is empty and `size`
    /// is not 0.
    #[cfg(feature = "sample")]
    fn sample_with_replacement(
        &self,
        size: usize,
        seed: u64,
    ) -> Result<impl ExactSizeIterator<Item = Self::Item> + FusedIterator, Error> {
        let count = self.count();
        uniform::enough(size.min(1), &count)?;
        let mut stream = Stream::new(seed);
        Ok((0..size).map(move |_| lawful(self.unrank(&stream.below(&count)))))
    }

    /// The whole family in a seeded order, in constant memory. It draws 64 random ranks.
    ///
    /// The order is pseudo-random: it is neither an exactly uniform choice among all orders nor
    /// fit for cryptography. A seed gives the same order on every platform and in every release.
    #[cfg(feature = "sample")]
    fn shuffle(self, seed: u64) -> Shuffle<Self> {
        Shuffle::new(self, seed)
    }

    /// [`iter`](Self::iter) on rayon's threads, in the same order. It is not indexed, since a
    /// count may pass `usize`; [`enumerate`](Self::enumerate) the family for positions.
    #[cfg(feature = "rayon")]
    fn par_iter(&self) -> impl rayon::iter::ParallelIterator<Item = Self::Item>
    where
        Self: Sync,
        Self::Item: Send,
    {
        parallel::iter(self)
    }

    /// [`for_each`](Self::for_each) on rayon's threads, in no set order. It costs a few dozen
    /// `unrank`s a thread, and then a cursor step an item.
    #[cfg(feature = "rayon")]
    fn par_for_each(&self, visit: impl Fn(&Self::Item) + Sync)
    where
        Self: Sync,
    {
        self.par_fold(|| (), |(), item| visit(item), |(), ()| ());
    }

    /// Folds each piece of the list from `identity()`, and joins the results in order with
    /// `reduce`, at the cost of [`par_for_each`](Self::par_for_each).
    ///
    /// The result is that of one sequential fold, provided that `reduce` is associative, has
    /// `identity()` as its identity, and joins two totals as folding on would have. The total
    /// is moved at each item, so keep a table of counts in a `Vec` rather than an array.
    #[cfg(feature = "rayon")]
    fn par_fold<T: Send>(
        &self,
        identity: impl Fn() -> T + Sync,
        fold: impl Fn(T, &Self::Item) -> T + Sync,
        reduce: impl Fn(T, T) -> T + Sync,
    ) -> T
    where
        Self: Sync,
    {
        parallel::fold(self, identity, fold, reduce)
    }

    /// The matching item of the lowest rank, sought on rayon's threads.
    ///
    /// All threads work near the front, however long the list: to find rank r they test at most
    /// about 1.25 r items and a few thousand more. Only matches are cloned.
    #[cfg(feature = "rayon")]
    fn par_find_first(&self, is_match: impl Fn(&Self::Item) -> bool + Sync) -> Option<Self::Item>
    where
        Self: Sync,
        Self::Item: Send,
    {
        parallel::find_first(self, is_match)
    }
}

impl<F: RankedFamily> FamilyExt for F {}
