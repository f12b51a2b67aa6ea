//! Consecutive positions of a derangement as one matrix, by binary splitting.
//!
//! The *pair* at a position is D(r, k) and D(r, k − 1). Each step of `rolling` is linear in it, and
//! so are the derangements that a choice passes over.

use combirank_core::BigUint;
use combirank_math::huge;
use num_bigint::BigInt;

type Row = [BigInt; 2];

/// Each row, applied to the pair before the run, gives `divisor` times a count.
#[derive(Clone)]
pub(super) struct Run {
    /// The pair after the run.
    pub(super) pair: [Row; 2],
    /// The derangements that the run passes over.
    pub(super) passed: Row,
    pub(super) divisor: BigInt,
}

/// The change of the pair at one position, in words: the terms are below n³.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pair: [[i64; 2]; 2],
    divisor: i64,
}

impl Move {
    /// From (r, k) to (r − 1, `higher`), by the identities of `rolling`. Where k becomes 0, the
    /// second of the pair means nothing.
    pub(super) fn new(r: usize, k: usize, higher: usize) -> Self {
        let (k, free, higher) = (k as i64, (r - k) as i64, higher as i64);
        let banned = |k: i64, free: i64| match k {
            1 => Self { pair: [[-1, 1], [0, 0]], divisor: 1 },
            _ => Self { pair: [[1 - k, k - 1], [free + 1, -free]], divisor: k - 1 },
        };
        match k - higher {
            0 if k == 0 => Self { pair: [[1, 0], [0, 0]], divisor: free },
            0 => Self { pair: [[k + 1, -k], [-free, free]], divisor: free },
            1 => banned(k, free),
            _ => {
                let lifted = Self { pair: [[0, k - 1], [free + 1, k - 1 - free]], divisor: k - 1 };
                let Self { pair, divisor } = banned(k - 1, free + 1);
                Self { pair: pair.map(|row| lifted.before(row)), divisor: divisor * lifted.divisor }
            }
        }
    }

    /// The move, and a choice that passes over so many lower and higher options.
    pub(super) fn passing(self, options: [usize; 2]) -> Run {
        Run {
            pair: self.pair.map(|row| row.map(BigInt::from)),
            passed: self.before(options.map(|count| count as i64)).map(BigInt::from),
            divisor: self.divisor.into(),
        }
    }

    /// A row for the pair after the move, as one for the pair before it.
    fn before(self, row: [i64; 2]) -> [i64; 2] {
        [0, 1].map(|column| row[0] * self.pair[0][column] + row[1] * self.pair[1][column])
    }
}

impl Run {
    /// The next `length` of `steps`, at least one, as one run.
    pub(super) fn join(steps: &mut impl Iterator<Item = Self>, length: usize) -> Self {
        if length == 1 {
            return steps.next().expect("there are that many steps");
        }
        Self::join(steps, length / 2).then(&Self::join(steps, length - length / 2))
    }

    pub(super) fn then(&self, late: &Self) -> Self {
        let before = |row: &Row, column: usize| {
            times(&row[0], &self.pair[0][column]) + times(&row[1], &self.pair[1][column])
        };
        let passed = |i: usize| times(&self.passed[i], &late.divisor) + before(&late.passed, i);
        Self {
            pair: late.pair.each_ref().map(|row| [before(row, 0), before(row, 1)]),
            passed: [passed(0), passed(1)],
            divisor: times(&self.divisor, &late.divisor),
        }
    }

    /// The length of its longest number.
    pub(super) fn bits(&self) -> u64 {
        let terms = self.pair.iter().flatten().chain(&self.passed);
        terms.map(BigInt::bits).fold(self.divisor.bits(), u64::max)
    }
}

pub(super) fn apply(row: &Row, pair: &[BigUint; 2]) -> BigInt {
    scale(&row[0], &pair[0]) + scale(&row[1], &pair[1])
}

pub(super) fn scale(factor: &BigInt, count: &BigUint) -> BigInt {
    BigInt::from_biguint(factor.sign(), huge::multiply(factor.magnitude(), count))
}

fn times(left: &BigInt, right: &BigInt) -> BigInt {
    let magnitude = huge::multiply(left.magnitude(), right.magnitude());
    BigInt::from_biguint(left.sign() * right.sign(), magnitude)
}
