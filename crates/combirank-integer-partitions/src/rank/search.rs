//! Ranking, given the counts of boxes. A partition comes before those that agree with it up to
//! some part, and go on with smaller parts only.

use combirank_core::BigUint;
use combirank_math::Natural;

use super::Shape;

pub(super) trait Boxes {
    type Count: Natural;

    /// The partitions of `sum` into at most `parts` parts of at most `largest`, which is at least 1
    /// and below `sum`. Neither `sum` nor `parts` grows from one call to the next, and `sum` has
    /// fallen by at least as much as `parts`.
    fn count(&mut self, sum: usize, parts: usize, largest: usize) -> Self::Count;
}

/// The smallest that the first of at most `parts` parts can be.
#[inline]
fn least_part(sum: usize, parts: usize) -> usize {
    if parts >= sum { 1 } else { sum.div_ceil(parts) }
}

/// How many partitions come after the one with this rank.
#[inline]
fn after<N: Natural>(rank: N, count: &BigUint) -> N {
    N::from_big(count).expect("the type holds the count") - N::one() - rank
}

pub(super) fn rank<B: Boxes>(
    mut boxes: B,
    Shape { total: mut sum, mut parts }: Shape,
    count: &BigUint,
    partition: impl Iterator<Item = usize>,
) -> BigUint {
    let mut later = B::Count::from(0);
    for part in partition {
        if (part - 1).saturating_mul(parts) >= sum {
            later += &boxes.count(sum, parts, part - 1);
        }
        (sum, parts) = (sum - part, parts - 1);
    }
    after(later, count).into()
}

pub(super) fn unrank<B: Boxes>(
    mut boxes: B,
    Shape { total: mut sum, mut parts }: Shape,
    count: &BigUint,
    rank: &BigUint,
    partition: &mut Vec<usize>,
) {
    let zero = B::Count::from(0);
    let mut later = after(B::Count::from_big(rank).expect("the rank is below the count"), count);
    // Room for the longest partition, so that a later call need not allocate.
    partition.reserve(parts);
    while sum > 0 {
        let previous = partition.last().copied();
        let mut low = least_part(sum, parts);
        let mut high = if later == zero { low } else { previous.map_or(sum, |part| part.min(sum)) };
        // The first part is usually near its least, and any other near the one before. Strides
        // double from that end until they are half of what is left.
        let (mut stride, mut smaller) = (1 + low / 4, zero.clone());
        while low < high {
            let step = stride.min((high - low).div_ceil(2));
            let probe = if previous.is_none() { low + step } else { high + 1 - step };
            let below_probe = boxes.count(sum, parts, probe - 1);
            if below_probe <= later {
                (low, smaller) = (probe, below_probe);
            } else {
                high = probe - 1;
            }
            stride = stride.saturating_mul(2);
        }
        later -= &smaller;
        partition.push(low);
        (sum, parts) = (sum - low, parts - 1);
    }
}
