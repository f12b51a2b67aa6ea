//! The one error type.

use std::{error::Error as StdError, fmt, sync::Arc};

use crate::BigUint;

/// Why an operation was refused. It is one pointer wide, and any family can build one.
///
/// The message names the bad value and what would be valid. Its wording may improve between
/// versions; programs should look at [`kind`](Self::kind).
///
/// # Examples
///
/// ```
/// use combirank_core::{BigUint, Error, ErrorKind};
///
/// let error = Error::rank_out_of_range(&BigUint::from(6u8), &BigUint::from(6u8));
/// assert_eq!(error.kind(), ErrorKind::RankOutOfRange);
/// assert_eq!(error.to_string(), "rank 6 is out of range: ranks run from 0 to 5");
/// ```
#[derive(Clone)]
pub struct Error(Arc<Cause>);

/// The class of an [`Error`].
///
/// # Examples
///
/// ```
/// use combirank_core::{Error, ErrorKind};
///
/// assert_eq!(Error::not_a_member("2 is repeated").kind(), ErrorKind::NotAMember);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A rank or serial lies outside the list.
    RankOutOfRange,
    /// An item is not in the list.
    NotAMember,
    /// A size is past the limit that its family or operation states.
    LimitExceeded,
    /// A parameter makes no sense, such as a repeated label.
    InvalidParameter,
    /// A family's own error; see [`Error::other`].
    Other,
}

#[derive(Debug, thiserror::Error)]
enum Cause {
    #[error("{0}")]
    RankOutOfRange(String),
    #[error("not a member of the family: {0}")]
    NotAMember(String),
    #[error("{what} is {value}, past the limit of {limit}")]
    LimitExceeded { what: String, value: String, limit: String },
    #[error("{0}")]
    InvalidParameter(String),
    #[error("row {row}: {error}")]
    InRow { row: usize, error: Error },
    #[error(transparent)]
    Other(Box<dyn StdError + Send + Sync>),
}

impl Error {
    /// `rank` is not below `count`. The middle of a huge number is left out of the message.
    #[cold]
    pub fn rank_out_of_range(rank: &BigUint, count: &BigUint) -> Self {
        Self::position_out_of_range("rank", &Elided(rank), 0, count)
    }

    /// An item is not in the list, for the reason `why`.
    #[cold]
    pub fn not_a_member(why: impl fmt::Display) -> Self {
        Self::new(Cause::NotAMember(why.to_string()))
    }

    /// The size called `what` is `value`, where at most `limit` is supported.
    #[cold]
    pub fn limit_exceeded(
        what: impl fmt::Display,
        value: impl fmt::Display,
        limit: impl fmt::Display,
    ) -> Self {
        let (what, value, limit) = (what.to_string(), value.to_string(), limit.to_string());
        Self::new(Cause::LimitExceeded { what, value, limit })
    }

    /// A parameter makes no sense, for the reason `why`.
    #[cold]
    pub fn invalid_parameter(why: impl fmt::Display) -> Self {
        Self::new(Cause::InvalidParameter(why.to_string()))
    }

    /// Carries a family's own error, which [`downcast_ref`](Self::downcast_ref) gives back.
    #[cold]
    pub fn other(error: impl Into<Box<dyn StdError + Send + Sync>>) -> Self {
        Self::new(Cause::Other(error.into()))
    }

    /// The class of this error.
    pub fn kind(&self) -> ErrorKind {
        match &*self.0 {
            Cause::InRow { error, .. } => error.kind(),
            Cause::RankOutOfRange(_) => ErrorKind::RankOutOfRange,
            Cause::NotAMember(_) => ErrorKind::NotAMember,
            Cause::LimitExceeded { .. } => ErrorKind::LimitExceeded,
            Cause::InvalidParameter(_) => ErrorKind::InvalidParameter,
            Cause::Other(_) => ErrorKind::Other,
        }
    }

    /// The error given to [`other`](Self::other), if it is an `E`.
    pub fn downcast_ref<E: StdError + 'static>(&self) -> Option<&E> {
        match &*self.0 {
            Cause::Other(error) => error.downcast_ref(),
            Cause::InRow { error, .. } => error.downcast_ref(),
            _ => None,
        }
    }

    /// The row at which a [batch call](crate::batch) stopped, counted from 0, if one was at fault.
    pub fn row(&self) -> Option<usize> {
        match *self.0 {
            Cause::InRow { row, .. } => Some(row),
            _ => None,
        }
    }

    #[cold]
    pub(crate) fn in_row(self, row: usize) -> Self {
        Self::new(Cause::InRow { row, error: self })
    }

    /// The reason given to [`not_a_member`](Self::not_a_member), if that made this error.
    pub(crate) fn why_not_a_member(&self) -> Option<&str> {
        match &*self.0 {
            Cause::NotAMember(why) => Some(why),
            _ => None,
        }
    }

    /// A position, counted from `first`, lies outside a list of `count` items.
    #[cold]
    pub(crate) fn position_out_of_range(
        noun: &str,
        position: &dyn fmt::Display,
        first: u8,
        count: &BigUint,
    ) -> Self {
        let valid = if *count == BigUint::ZERO {
            "the family is empty".to_owned()
        } else {
            format!("{noun}s run from {first} to {}", Elided(&(count + first - 1u8)))
        };
        Self::out_of_range(format_args!("{noun} {position} is out of range: {valid}"))
    }

    #[cold]
    pub(crate) fn out_of_range(message: impl fmt::Display) -> Self {
        Self::new(Cause::RankOutOfRange(message.to_string()))
    }

    fn new(cause: Cause) -> Self {
        Self(Arc::new(cause))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

// `main` prints a returned error with `Debug`, so this shows the message too.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}({:?})", self.kind(), self.to_string())
    }
}

impl StdError for Error {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.0.source()
    }
}

/// What a walk says of a family that breaks its own laws by running out of items.
pub(crate) const ENDS_EARLY: &str = "the family has fewer items than its count";

/// Unwraps the result of a call that only a family that breaks its own laws can refuse.
#[inline]
#[track_caller]
pub(crate) fn lawful<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("the family refused one of its own ranks or items: {error}"),
    }
}

/// Shows a number, without the middle of a huge one.
pub(crate) struct Elided<'a>(pub(crate) &'a BigUint);

impl fmt::Display for Elided<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN_WHOLE_BITS: u64 = 200;
        const END_DIGITS: usize = 12;
        let number = self.0;
        if number.bits() <= SHOWN_WHOLE_BITS {
            return number.fmt(f);
        }
        // To print every digit would cost far more than the refused call. The number is at least
        // 2^(bits - 1), so dropping this many digits leaves more than END_DIGITS of them.
        let digits_at_least = ((number.bits() - 1) as f64 * std::f64::consts::LOG10_2) as usize;
        let dropped = digits_at_least - END_DIGITS - 1;
        let Ok(exponent) = u32::try_from(dropped) else {
            return write!(f, "a number of {} bits", number.bits());
        };
        let head = ((number >> dropped) / BigUint::from(5u8).pow(exponent)).to_string();
        let tail = number % 10u64.pow(END_DIGITS as u32);
        let digits = dropped + head.len();
        write!(f, "{}…{tail:0END_DIGITS$} ({digits} digits)", &head[..END_DIGITS])
    }
}
