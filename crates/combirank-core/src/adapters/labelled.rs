//! A family over the user's own things.

use std::{collections::HashMap, fmt::Debug, hash::Hash, ops::ControlFlow, sync::Arc};

use super::view::View;
use crate::{
    BigUint, Cursor, Error, FamilyExt, RankedFamily, Selector, apply,
    step::{Direction, next_and_prev},
};

/// A family whose items are lists of labels, from [`with_labels`](crate::FamilyExt::with_labels).
///
/// Whatever gives an item adds a clone of each of its labels, and whatever reads one a hash of
/// each. A cursor's step reuses its memory, by `clone_from`.
///
/// # Examples
///
/// ```
/// use combirank_core::{FamilyExt, Indices, RankedFamily};
///
/// let neighbours = Indices::new(2)?.map(|&i| vec![i, i + 1], |pair| Ok(pair[0]));
/// let neighbours = neighbours.with_labels(["ann", "bob", "cy"])?;
/// assert!(neighbours.iter().eq([["ann", "bob"], ["bob", "cy"]]));
///
/// let mut pair = vec!["cy", "bob"];
/// neighbours.sort(&mut pair)?;
/// assert_eq!(neighbours.rank(&pair)?, 1u8.into());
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

    #[inline]
    fn write(&self, item: &[S], out: &mut Vec<L>) -> Result<(), Error> {
        let mut chosen = apply(item, &self.labels)?;
        let reused = out.iter_mut().zip(&mut chosen).map(|(old, new)| old.clone_from(new)).count();
        out.truncate(reused);
        out.extend(chosen.cloned());
        Ok(())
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

    fn cursor(&self, start: Vec<L>) -> Result<impl Cursor<Item = Vec<L>>, Error> {
        let inner = self.family.cursor(self.read(&start)?).map_err(self.explain(&start))?;
        Ok(View::new(inner, start, |plain, item| {
            self.write(plain, item).unwrap_or_else(|error| panic!("too few labels: {error}"));
        }))
    }
}

/// The trait does not tell a family's largest index. The usual orders show it at an end, and a
/// short list, such as a slice, is read whole.
fn check_labels_suffice<S: Selector>(
    family: &impl RankedFamily<Item = Vec<S>>,
    labels: usize,
) -> Result<(), Error> {
    const ELEMENTS_READ: usize = 1 << 16;
    let count = family.count();
    if count == BigUint::ZERO {
        return Ok(());
    }
    let last = family.unrank(&(&count - 1u8))?;
    S::fit(&last, labels)?;
    if count * last.len().max(1) > ELEMENTS_READ.into() {
        return S::fit(&family.unrank(&BigUint::ZERO)?, labels);
    }
    let misfit =
        |item: &Vec<S>| S::fit(item, labels).map_or_else(ControlFlow::Break, ControlFlow::Continue);
    family.try_for_each(misfit).break_value().map_or(Ok(()), Err)
}
