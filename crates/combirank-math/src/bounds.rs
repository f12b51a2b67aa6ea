//! The bounds of a restricted family.

use std::ops::{Bound, RangeBounds, RangeInclusive};

use combirank_core::Error;

/// The numbers of any `range`, with both ends included.
///
/// ```
/// use combirank_math::inclusive;
///
/// assert_eq!([inclusive(..4), inclusive(2..)], [0..=3, 2..=usize::MAX]);
/// assert!(inclusive(..0).is_empty());
/// ```
pub fn inclusive(range: impl RangeBounds<usize>) -> RangeInclusive<usize> {
    let end = |bound: Bound<&usize>, inwards, open| match bound {
        Bound::Included(&end) => Some(end),
        Bound::Excluded(end) => end.checked_add_signed(inwards),
        Bound::Unbounded => Some(open),
    };
    let ends = end(range.start_bound(), 1, 0).zip(end(range.end_bound(), -1, usize::MAX));
    let (min, max) = ends.unwrap_or((1, 0));
    min..=max
}

/// Checks an item's `value` called `what` against its `bounds`, in constant time.
///
/// # Errors
///
/// [`NotAMember`](combirank_core::ErrorKind::NotAMember), naming the bound that it breaks.
///
/// ```
/// let error = combirank_math::within("a part", 7, &(1..=6)).unwrap_err();
/// assert!(error.to_string().ends_with("a part is 7, above the maximum of 6"));
/// ```
#[inline]
pub fn within(what: &str, value: usize, bounds: &RangeInclusive<usize>) -> Result<(), Error> {
    #[cold]
    fn outside(what: &str, value: usize, min: usize, max: usize) -> Error {
        Error::not_a_member(match value {
            _ if min == max => format!("{what} is {value}, not {min}"),
            _ if value < min => format!("{what} is {value}, below the minimum of {min}"),
            _ => format!("{what} is {value}, above the maximum of {max}"),
        })
    }
    let (min, max) = (*bounds.start(), *bounds.end());
    if value < min || value > max { Err(outside(what, value, min, max)) } else { Ok(()) }
}
