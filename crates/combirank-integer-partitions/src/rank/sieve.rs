//! Counts of boxes as short alternating sums, from a table that has no axis for the largest part.
//!
//! By the q-binomial theorem, the partitions into at most p parts of at most j have the series
//! Σᵢ (−1)ⁱ q^(ij + i(i + 1)/2) / ((q)ᵢ (q)ₚ₋ᵢ). So j only shifts the rows 1 / ((q)ᵢ (q)ₚ₋ᵢ).

use combirank_math::Natural;

use super::{
    FEW_PARTS, Shape,
    search::Boxes,
    series::{self, AlternatingSum},
};

/// The rows for each number of parts from 1 up; or, if that number is free, for just that case.
pub(super) struct Sieve<N>(Vec<Vec<Row<N>>>);

/// The coefficients of a series whose denominator is p factors 1 − qᵗ.
pub(super) enum Row<N> {
    Listed(Vec<N>),
    /// Every t divides the period, so the coefficients a period apart follow a polynomial of
    /// degree below p. These are its forward differences, for each remainder.
    Periodic {
        period: usize,
        differences: Vec<N>,
    },
}

/// How many more bits than the count any row or sum needs.
///
/// Without their signs and with j = 0, the terms add up to the partitions into parts of at most p,
/// each weighed by 2 for every different part that it has. A larger j only makes them smaller.
pub(super) fn extra_bits(shape: Shape) -> u64 {
    shape.parts.min(shape.total.saturating_mul(2).isqrt()) as u64
}

/// How many numbers the table holds, where the parts are bounded but not few.
pub(super) fn size(shape: Shape) -> usize {
    let rows = (1..=shape.parts).flat_map(|parts| row_lengths(shape, parts));
    rows.fold(0, usize::saturating_add)
}

/// How far each row can be read once only `parts` parts are left.
fn row_lengths(shape: Shape, parts: usize) -> impl Iterator<Item = usize> {
    let largest_sum = shape.total - (shape.parts - parts);
    indices(largest_sum, 1).take(parts + 1).map(|index| index + 1)
}

/// Where each row is read for this sum and largest part.
#[inline]
pub(super) fn indices(sum: usize, largest: usize) -> impl Iterator<Item = usize> {
    let mut shift = largest;
    std::iter::successors(Some(sum), move |index| {
        shift += 1;
        index.checked_sub(shift)
    })
}

impl<N: Natural> Sieve<N> {
    pub(super) fn new(shape: Shape) -> Self {
        if shape.is_unbounded() {
            let all = series::partitions(shape.total + 1);
            return Self(vec![rows(all, usize::MAX, row_lengths(shape, shape.parts))]);
        }
        let mut first_row = series::one(stored_length(shape.parts, shape.total + 1));
        let level = |parts| {
            series::divide(&mut first_row, parts);
            rows(first_row.clone(), parts, row_lengths(shape, parts))
        };
        Self((1..=shape.parts).map(level).collect())
    }
}

/// The rows for `parts`, from the first of them.
fn rows<N: Natural>(
    mut series: Vec<N>,
    parts: usize,
    lengths: impl Iterator<Item = usize>,
) -> Vec<Row<N>> {
    let row = |(i, length)| {
        series.truncate(stored_length(parts, length));
        if i > 0 {
            series::multiply(&mut series, parts - (i - 1));
            series::divide(&mut series, i);
        }
        Row::new(series.clone(), parts, length)
    };
    lengths.enumerate().map(row).collect()
}

/// The least common multiple of `1..=parts`, if they are few.
fn period(parts: usize) -> Option<usize> {
    const PERIODS: [usize; FEW_PARTS + 1] = [1, 1, 2, 6, 12, 60, 60, 420, 840, 2520, 2520];
    PERIODS.get(parts).copied()
}

/// How many coefficients are enough for a row of this length.
pub(super) fn stored_length(parts: usize, length: usize) -> usize {
    /// A look-up is faster than a polynomial, so short rows are kept whole.
    const SHORT_ROW: usize = 4096;
    period(parts).map_or(length, |period| length.min(SHORT_ROW.max(period * parts)))
}

impl<N: Natural> Row<N> {
    /// The row of `length` coefficients that starts with the [`stored_length`] of them in `series`.
    pub(super) fn new(mut series: Vec<N>, parts: usize, length: usize) -> Self {
        let Some(period) = period(parts).filter(|_| series.len() < length) else {
            return Self::Listed(series);
        };
        series.truncate(period * parts);
        // Each pass cancels a factor of the denominator, so no difference is negative.
        (1..parts).for_each(|order| series::multiply(&mut series[(order - 1) * period..], period));
        Self::Periodic { period, differences: series }
    }

    /// Adds the coefficient at `index` to `sum` as its term `i`.
    #[inline]
    pub(super) fn add_to(&self, sum: &mut AlternatingSum<N>, i: usize, index: usize) {
        match self {
            Self::Listed(series) => sum.add(i, &series[index]),
            Self::Periodic { period, differences } => {
                // Newton's formula. No difference is 0, so no binomial exceeds the result.
                let (periods, mut binomial) = ((index / period) as u64, N::one());
                let differences = differences[index % period..].iter().step_by(*period);
                for (order, difference) in (0..=periods).zip(differences) {
                    if order > 0 {
                        binomial = binomial.mul_div(periods - order + 1, order);
                    }
                    sum.add(i, &(difference.clone() * binomial.clone()));
                }
            }
        }
    }
}

impl<N: Natural> Boxes for &Sieve<N> {
    type Count = N;

    #[inline]
    fn count(&mut self, sum: usize, parts: usize, largest: usize) -> N {
        let rows = &self.0[parts.min(self.0.len()) - 1];
        let mut terms = AlternatingSum::new();
        for (i, (row, index)) in rows.iter().zip(indices(sum, largest)).enumerate() {
            row.add_to(&mut terms, i, index);
        }
        terms.total()
    }
}
