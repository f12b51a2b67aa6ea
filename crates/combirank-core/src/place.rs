//! What the library knows of an item on which it opens a cursor.

use crate::{BigUint, Error};

/// An item that came from `unrank` or from a cursor is a member, and its rank is known. An adapter
/// hands that on to its parts, so that none of them checks or ranks the item again.
#[derive(Debug)]
pub struct Place {
    /// Present if the item is known to be the member at this rank.
    rank: Option<BigUint>,
    is_brief: bool,
}

impl Place {
    /// The place of an item from outside, which has yet to be checked.
    pub(crate) const UNKNOWN: Self = Self { rank: None, is_brief: false };

    #[inline]
    pub(crate) fn at(rank: BigUint) -> Self {
        Self { rank: Some(rank), is_brief: false }
    }

    /// For a cursor that will take too few steps to pay for a costly start.
    #[inline]
    pub(crate) fn briefly_at(rank: BigUint) -> Self {
        Self { rank: Some(rank), is_brief: true }
    }

    #[inline]
    pub(crate) fn is_brief(&self) -> bool {
        self.is_brief
    }

    #[inline]
    pub(crate) fn rank(&self) -> Option<&BigUint> {
        self.rank.as_ref()
    }

    /// The known rank, or else what `check` finds.
    #[inline]
    pub(crate) fn take_rank(
        &mut self,
        check: impl FnOnce() -> Result<BigUint, Error>,
    ) -> Result<BigUint, Error> {
        self.rank.take().map_or_else(check, Ok)
    }

    /// The place of a part of the item, for the same number of steps.
    #[inline]
    pub(crate) fn of_part(&self, rank: impl Into<Option<BigUint>>) -> Self {
        Self { rank: rank.into(), is_brief: self.is_brief }
    }
}
