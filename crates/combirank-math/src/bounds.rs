//! The bounds of a restricted family.

use std::ops::{Bound, RangeBounds, RangeInclusive};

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
