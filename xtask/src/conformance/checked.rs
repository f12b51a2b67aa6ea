//! What conformance needs to know about a family type.

use std::fmt::Debug;

use combirank_core::{Error, RankedFamily};

use super::Depth;

/// The paper's plain routines for one family.
pub(super) type Paper<Item> = Option<Box<dyn RankedFamily<Item = Item>>>;

/// A family type, with the sizes to check it at and the references to compare it with.
pub(super) trait Checked: RankedFamily<Item = Vec<Self::Entry>> + Sized + 'static {
    /// What an item is a vector of.
    type Entry: Clone + Debug + PartialEq;
    /// The constructor's parameters.
    type Size: Clone + Debug + Send + Sync;

    fn make(size: &Self::Size) -> Result<Self, Error>;

    /// The sizes at which the whole list is compared with [`reference`](Self::reference).
    fn listed(depth: Depth) -> Vec<Self::Size>;

    /// The list, from code that shares nothing with the plugin.
    fn reference(size: &Self::Size) -> impl Iterator<Item = Self::Item>;

    /// Many sizes, each tried at a few ranks, so as to cross every change of method.
    fn swept(_: Depth) -> Vec<Self::Size> {
        Vec::new()
    }

    /// A few sizes, each given the random windows and long cursor runs of a whole check.
    fn large(depth: Depth) -> Vec<Self::Size>;

    /// The paper's routines, where it has them and they are quick enough.
    fn paper(_: &Self::Size) -> Paper<Self::Item> {
        None
    }

    /// How to find the ranks at which a digit rolls over.
    const ROLL_OVER: Option<RollOver<Self>> = None;
}

/// A way to reach the edge of a run of items that agree at the end that changes most slowly.
///
/// The function gets the entries that are kept, and rewrites the others so as to make the first
/// or the last item of the run. Both parts are in the item's own order.
pub(super) enum RollOver<F: Checked> {
    KeepFront(Settle<F>),
    KeepBack(Settle<F>),
}

type Settle<F> =
    fn(&<F as Checked>::Size, &[<F as Checked>::Entry], &mut Vec<<F as Checked>::Entry>);
