//! What conformance needs to know about a family type.

use std::fmt::Debug;

use combirank_conformance::Check;
use combirank_core::{Error, RankedFamily, batch};

use super::{
    Sizes,
    roll_over::{self, End, Rewrite, RollOver},
};

type OfSize<S, T> = Box<dyn Fn(S) -> T + Send + Sync>;
type Paper<Item> = Option<Box<dyn RankedFamily<Item = Item>>>;

/// A family type `F`, with the sizes to check it at and the references to compare it with. A size
/// `S` holds the constructor's parameters.
pub(super) struct Checked<F: RankedFamily, S> {
    pub(super) sizes: Sizes<S>,
    pub(super) make: OfSize<S, Result<F, Error>>,
    pub(super) reference: OfSize<S, Box<dyn Iterator<Item = F::Item>>>,
    pub(super) paper: OfSize<S, Paper<F::Item>>,
    pub(super) roll_over: Option<RollOver<F, S>>,
    /// Adds the laws that only some types of item have.
    pub(super) more_laws: fn(Check<'_, F>) -> Check<'_, F>,
}

impl<F: RankedFamily, S: Clone> Checked<F, S> {
    /// `reference` gives the list, from code that shares nothing with the family's.
    pub(super) fn new<List: IntoIterator<Item = F::Item> + 'static>(
        sizes: &Sizes<S>,
        make: impl Fn(S) -> Result<F, Error> + Send + Sync + 'static,
        reference: impl Fn(S) -> List + Send + Sync + 'static,
    ) -> Self {
        Self {
            sizes: sizes.clone(),
            make: Box::new(make),
            reference: Box::new(move |size| Box::new(reference(size).into_iter())),
            paper: Box::new(|_| None),
            roll_over: None,
            more_laws: |check| check,
        }
    }

    /// Adds the batch calls, for items of one length.
    pub(super) fn batches(self) -> Self
    where
        F::Item: batch::Row + Debug + PartialEq,
    {
        Self { more_laws: |check| check.batches(), ..self }
    }

    /// Adds the paper's plain routines, at the sizes where they are quick enough.
    pub(super) fn paper<P: RankedFamily<Item = F::Item> + 'static>(
        self,
        paper: impl Fn(S) -> Option<P> + Send + Sync + 'static,
    ) -> Self {
        Self { paper: Box::new(move |size| Some(Box::new(paper(size)?))), ..self }
    }
}

impl<F: RankedFamily + 'static> Checked<F, (usize, usize)> {
    /// [`new`](Self::new), for functions of two parameters.
    pub(super) fn of_pairs<List: IntoIterator<Item = F::Item> + 'static>(
        sizes: &Sizes<(usize, usize)>,
        make: fn(usize, usize) -> Result<F, Error>,
        reference: fn(usize, usize) -> List,
    ) -> Self {
        Self::new(sizes, move |(n, k)| make(n, k), move |(n, k)| reference(n, k))
    }
}

impl<F, S: 'static, Entry> Checked<F, S>
where
    F: RankedFamily<Item = Vec<Entry>>,
    Entry: Clone + Debug + PartialEq + 'static,
{
    /// Probes where a digit rolls over, in an order whose first entry changes most slowly.
    pub(super) fn keep_front(self, rewrite: Rewrite<S, Entry>) -> Self {
        Self { roll_over: Some(roll_over::keeping(End::Front, rewrite)), ..self }
    }

    /// Probes where a digit rolls over, in an order whose last entry changes most slowly.
    pub(super) fn keep_back(self, rewrite: Rewrite<S, Entry>) -> Self {
        Self { roll_over: Some(roll_over::keeping(End::Back, rewrite)), ..self }
    }
}
