//! A family over the user's own things.

use std::{collections::HashMap, fmt::Debug, hash::Hash, ops::ControlFlow, sync::Arc};

use super::view::View;
use crate::{
    BigUint, Cursor, Error, Place, RankedFamily, Selector, apply,
    cursor::Direction,
    selector::refill,
    step::{self, cursor_in_unknown_place, next_and_prev},
};

/// A family whose items are lists of labels, from [`with_labels`](crate::FamilyExt::with_labels).
///
/// Whatever gives an item adds a clone of each of its labels, and whatever reads one a hash of
/// each. A cursor's step reuses its memory, by `clone_from`.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices};
///
/// let neighbours = Indices::new(2)?.map(|&i| vec![i, i + 1], |pair| Ok(pair[0]));
/// let neighbours = neighbours.with_labels(["ann", "bob", "cy"])?;
/// assert!(neighbours.iter().eq([["ann", "bob"], ["bob", "cy"]]));
///
/// let mut pair = vec!["cy", "bob"];
/// neighbours.sort(&mut pair)?;
/// assert_eq!(neighbours.rank_as::<usize>(&pair)?, 1);
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Labelled<F, L> {
    family: F,
    labels: Arc<[L]>,
    indices: Arc<HashMap<L, usize>>,
}

impl<F, S, L> Labelled<F, L>
where
    F: RankedFamily<Item = Vec<S>>,
    S: Selector,
    L: Clone + Eq + Hash + Debug,
{
    pub(crate) fn new(family: F, labels: Arc<[L]>) -> Result<Self, Error> {
        let mut indices = HashMap::with_capacity(labels.len());
        for (index, label) in labels.iter().enumerate() {
            if indices.insert(label.clone(), index).is_some() {
                return Err(Error::invalid_parameter(format_args!("label {label:?} is repeated")));
            }
        }
        check_labels_suffice(&family, labels.len())?;
        Ok(Self { family, labels, indices: Arc::new(indices) })
    }

    /// The labels, in the order given.
    pub fn labels(&self) -> &[L] {
        &self.labels
    }

    /// Sorts `item` into the order of the [`labels`](Self::labels), which is how subsets and
    /// multisets list theirs. It takes O(k log k) time for k labels.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember) if a label is unknown; `item` is then unchanged.
    pub fn sort(&self, item: &mut [L]) -> Result<(), Error> {
        self.indices_of(item)?;
        item.sort_by_cached_key(|label| self.indices[label]);
        Ok(())
    }

    fn indices_of(&self, item: &[L]) -> Result<Vec<usize>, Error> {
        let unknown = |label| Error::not_a_member(format_args!("label {label:?} is unknown"));
        item.iter()
            .map(|label| self.indices.get(label).copied().ok_or_else(|| unknown(label)))
            .collect()
    }

    fn read(&self, item: &[L]) -> Result<Vec<S>, Error> {
        S::choosing(self.indices_of(item)?, self.labels.len()).map_err(self.explain(item))
    }

    /// Ties a refusal, which speaks of elements, to the labels in `item`, which are all known.
    fn explain(&self, item: &[L]) -> impl FnOnce(Error) -> Error {
        const SHOWN: usize = 12;
        move |error| {
            let Some(why) = error.why_not_a_member().filter(|_| !item.is_empty()) else {
                return error;
            };
            let name = |label| format!("{label:?} is {}", self.indices[label]);
            let key: Vec<_> = item.iter().take(SHOWN).map(name).collect();
            let more = if item.len() > SHOWN { ", …" } else { "" };
            Error::not_a_member(format_args!("{why} (as elements, {}{more})", key.join(", ")))
        }
    }

    fn write(&self, item: &[S], out: &mut Vec<L>) -> Result<(), Error> {
        apply(item, &self.labels).map(|chosen| refill(out, chosen))
    }

    fn step(&self, item: &mut Vec<L>, direction: Direction) -> Result<bool, Error> {
        let mut plain = self.read(item)?;
        let moved = direction.step(&self.family, &mut plain).map_err(self.explain(item))?;
        if moved {
            self.write(&plain, item)?;
        }
        Ok(moved)
    }
}

impl<F, S, L> RankedFamily for Labelled<F, L>
where
    F: RankedFamily<Item = Vec<S>>,
    S: Selector,
    L: Clone + Eq + Hash + Debug,
{
    type Item = Vec<L>;

    fn count(&self) -> BigUint {
        self.family.count()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<L>, Error> {
        Ok(apply(&self.family.unrank(rank)?, &self.labels)?.cloned().collect())
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<L>) -> Result<(), Error> {
        self.write(&self.family.unrank(rank)?, out)
    }

    fn rank(&self, item: &Vec<L>) -> Result<BigUint, Error> {
        self.family.rank(&self.read(item)?).map_err(self.explain(item))
    }

    next_and_prev!();

    fn contains(&self, item: &Vec<L>) -> bool {
        self.read(item).is_ok_and(|plain| self.family.contains(&plain))
    }

    fn is_vast(&self) -> bool {
        self.family.is_vast()
    }

    cursor_in_unknown_place!();

    fn cursor_in_place(
        &self,
        start: Vec<L>,
        place: Place,
    ) -> Result<impl Cursor<Item = Vec<L>>, Error> {
        let inner = self.family.cursor_in_place(self.read(&start)?, place);
        let (inner, labels) = (inner.map_err(self.explain(&start))?, &*self.labels);
        let mut shown = inner.item().clone();
        Ok(View::new(
            inner,
            start,
            #[inline(always)]
            move |item, plain, span| S::relabel(plain, span, &mut shown, labels, item),
        ))
    }
}

/// A slice has only its ends for extremes, so a short list is also read whole.
fn check_labels_suffice<S: Selector>(
    family: &impl RankedFamily<Item = Vec<S>>,
    labels: usize,
) -> Result<(), Error> {
    const ELEMENTS_READ: usize = 1 << 16;
    let extremes = family.extreme_entries();
    extremes.iter().try_for_each(|extreme| S::fit(extreme, labels))?;
    let length = extremes.first().map_or(1, Vec::len).max(1);
    if family.is_vast() || family.count() * length > ELEMENTS_READ.into() {
        return Ok(());
    }
    let misfit =
        |item: &Vec<S>| S::fit(item, labels).map_or_else(ControlFlow::Break, ControlFlow::Continue);
    step::walk(family, misfit).break_value().map_or(Ok(()), Err)
}
