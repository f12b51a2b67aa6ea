//! How much of a recurrence is explored before it is refused.

use crate::Error;

/// The limits of [`Recurrence::with_limits`](crate::Recurrence::with_limits). The defaults are
/// those of [`Recurrence::new`](crate::Recurrence::new), and each method sets one.
///
/// The *bytes* of a state and of the choice that leads to it are an estimate of the memory that they
/// own, made from what they feed to a hasher. A later version may refine it.
///
/// # Examples
///
/// ```
/// use combirank_core::{Recurrence, RecurrenceLimits};
///
/// let countdown = |limits| {
///     Recurrence::with_limits(limits, 9u8, |n| n.checked_sub(1).map(|n| (n, n)), |&n| n == 0)
/// };
/// assert!(countdown(RecurrenceLimits::default().states(10)).is_ok());
/// assert!(countdown(RecurrenceLimits::default().states(9)).is_err());
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct RecurrenceLimits {
    pub(super) states: usize,
    pub(super) choices: usize,
    pub(super) count_bytes: usize,
    pub(super) open_bytes: usize,
    pub(super) growth_bytes: usize,
}

/// The graph numbers its nodes and edges with 32 bits.
const MOST_NUMBERED: usize = u32::MAX as usize;

impl RecurrenceLimits {
    pub(super) const DEFAULT: Self = Self {
        states: 1 << 22,
        choices: 1 << 24,
        count_bytes: 1 << 29,
        open_bytes: 1 << 30,
        growth_bytes: 1 << 31,
    };

    /// The most states that the start may lead to, itself included: 2^22 by default, and never
    /// more than `u32::MAX`.
    pub fn states(self, most: usize) -> Self {
        Self { states: most.min(MOST_NUMBERED), ..self }
    }

    /// The most choices over all states together: 2^24 by default, and never more than `u32::MAX`.
    pub fn choices(self, most: usize) -> Self {
        Self { choices: most.min(MOST_NUMBERED), ..self }
    }

    /// The most bytes in the counts of all states together: 2^29 by default.
    pub fn count_bytes(self, most: usize) -> Self {
        Self { count_bytes: most, ..self }
    }

    /// The most bytes in the states on one path from the start, and in the others that those offer:
    /// 2^30 by default. States that shrink are left out, and so is what is seen to be shared.
    pub fn open_bytes(self, most: usize) -> Self {
        Self { open_bytes: most, ..self }
    }

    /// The most bytes by which all states together are larger than the start: 2^31 by default.
    pub fn growth_bytes(self, most: usize) -> Self {
        Self { growth_bytes: most, ..self }
    }
}

impl Default for RecurrenceLimits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// Checks a running total of `what`, which may have further to go.
pub(super) fn check_limit(what: &str, so_far: usize, limit: usize) -> Result<(), Error> {
    if so_far > limit {
        let what = format_args!("the number of {what} in the recurrence");
        return Err(Error::limit_exceeded(what, format_args!("at least {so_far}"), limit));
    }
    Ok(())
}
