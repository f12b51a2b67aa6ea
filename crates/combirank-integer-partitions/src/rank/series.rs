//! Power series in q, cut off at a fixed length, whose coefficients are never negative.

use combirank_math::Natural;

/// The series 1.
pub(super) fn one<N: Natural>(length: usize) -> Vec<N> {
    (0..length).map(|power| N::from(u64::from(power == 0))).collect()
}

/// Divides by 1 − q^`power`, which allows parts of that size.
pub(super) fn divide<N: Natural>(series: &mut [N], power: usize) {
    for at in power..series.len() {
        let (earlier, rest) = series.split_at_mut(at);
        rest[0] += &earlier[at - power];
    }
}

/// Multiplies by 1 − q^`power`, which must leave no coefficient negative.
pub(super) fn multiply<N: Natural>(series: &mut [N], power: usize) {
    for at in (power..series.len()).rev() {
        let (earlier, rest) = series.split_at_mut(at);
        rest[0] -= &earlier[at - power];
    }
}

/// The numbers of all partitions, by Euler's pentagonal number theorem.
pub(super) fn partitions<N: Natural>(length: usize) -> Vec<N> {
    let mut series = vec![N::one()];
    for sum in 1..length {
        let mut terms = AlternatingSum::new();
        let pentagonal = (1..).map(|i| (i, i * (3 * i - 1) / 2));
        for (i, offset) in pentagonal.take_while(|&(_, offset)| offset <= sum) {
            terms.add(i - 1, &series[sum - offset]);
            if let Some(at) = sum.checked_sub(offset + i) {
                terms.add(i - 1, &series[at]);
            }
        }
        series.push(terms.total());
    }
    series
}

/// The sum of (−1)^i times term i, which is not negative, in unsigned numbers.
pub(super) struct AlternatingSum<N>([N; 2]);

impl<N: Natural> AlternatingSum<N> {
    #[inline]
    pub(super) fn new() -> Self {
        Self([N::zero(), N::zero()])
    }

    #[inline]
    pub(super) fn add(&mut self, i: usize, term: &N) {
        self.0[i % 2] += term;
    }

    #[inline]
    pub(super) fn total(self) -> N {
        let [even, odd] = self.0;
        even - odd
    }
}
