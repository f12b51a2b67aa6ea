//! Every method of `Staircases` against the plain sum of binomial coefficients.

use combirank_core::Error;
use combirank_math::{StaircaseOrder, Staircases};
use num_bigint::BigUint;

const ORDERS: [StaircaseOrder; 3] =
    [StaircaseOrder::Lex, StaircaseOrder::ReverseLex, StaircaseOrder::Alternating];

/// The staircases of this width with every height below `bound`.
fn below(width: usize, bound: usize) -> BigUint {
    let Some(top) = bound.checked_sub(1) else { return u8::from(width == 0).into() };
    (1..=width.min(top)).fold(BigUint::ONE, |count, i| count * (width.max(top) + i) / i)
}

fn plain_rank(heights: &[usize], bound: usize, order: StaircaseOrder) -> BigUint {
    let places = heights.iter().rev().zip(1..);
    if order == StaircaseOrder::Alternating {
        return places.fold(BigUint::ZERO, |rest, (&h, width)| below(width, h + 1) - 1u8 - rest);
    }
    let lex: BigUint = places.map(|(&height, width)| below(width, height)).sum();
    if order == StaircaseOrder::Lex { lex } else { below(heights.len(), bound) - 1u8 - lex }
}

/// A scattered staircase, and copies of it that end as low and as high as they can from several
/// positions on: those are the ranks where a digit rolls over.
fn samples(width: usize, bound: usize) -> Vec<Vec<usize>> {
    let scatter = |i: usize| (i as u128 + 3).pow(3) * 0x9e37_79b9_7f4a_7c15 % (1 << 89) / 1021;
    let mut base: Vec<_> = (0..width).map(|i| (scatter(i) % bound as u128) as usize).collect();
    base.sort_by(|a, b| b.cmp(a));
    let mut samples = vec![base.clone()];
    for cut in [0, 1, 2, width / 3, width / 2 + 1].into_iter().filter(|&cut| cut < width) {
        for tail in [0, cut.checked_sub(1).map_or(bound - 1, |before| base[before])] {
            samples.push([&base[..cut], &vec![tail; width - cut]].concat());
        }
    }
    samples
}

fn refusal() -> Error {
    Error::not_a_member("it is no staircase")
}

fn assert_plain(width: usize, bound: usize) {
    for order in ORDERS {
        let staircases = Staircases::new(width, bound, order).unwrap();
        assert_eq!(staircases.count(), below(width, bound));
        let mut out = vec![7; 3];
        for heights in samples(width, bound) {
            let rank = plain_rank(&heights, bound, order);
            assert_eq!(
                staircases.rank(heights.iter().copied(), refusal).unwrap(),
                rank,
                "{width} by {bound}, {order:?}"
            );
            staircases.unrank_into(&rank, &mut out, |_, height| height).unwrap();
            assert_eq!(out, heights, "{width} by {bound}, {order:?}");
            staircases.unrank_into(&rank, &mut out, |position, _| position).unwrap();
            assert_eq!(out, Vec::from_iter(0..width));
        }
        let too_high = vec![bound; width.max(1)];
        let rising = (0..width.max(2)).map(|position| position % 2).collect();
        for heights in [too_high, rising, vec![0; width + 1]] {
            assert!(staircases.rank(heights.into_iter(), refusal).is_err());
        }
        assert!(staircases.unrank_into(&staircases.count(), &mut out, |_, height| height).is_err());
    }
}

#[test]
fn every_method_agrees_with_the_plain_sum() {
    let sides = [1, 2, 3, 5, 9, 13, 21, 22, 34, 35, 66, 67, 90, 200];
    for width in sides.into_iter().chain([0]) {
        sides.into_iter().for_each(|bound| assert_plain(width, bound));
    }
}

#[test]
fn huge_heights_are_found_exactly() {
    for width in [1, 2, 3, 4, 7, 10, 20, 21, 60] {
        for bound in [2729, 2730, 5460, 5461, 1 << 21, 1 << 31, usize::MAX >> 10, usize::MAX - 60] {
            assert_plain(width, bound);
        }
    }
}

#[test]
fn wide_staircases_are_turned() {
    for (width, bound) in [(9000, 1), (6000, 2), (5000, 3), (3000, 9), (1000, 30)] {
        assert_plain(width, bound);
    }
}

/// Too large for the plain sum: `rank` does not guess, so it judges the guesses of `unrank`.
#[test]
fn long_guesses_round_trip_at_roll_overs() {
    for (width, bound) in [(9000, 9000), (4000, 40_000)] {
        for order in [StaircaseOrder::Lex, StaircaseOrder::Alternating] {
            let staircases = Staircases::new(width, bound, order).unwrap();
            let mut out = Vec::new();
            for heights in samples(width, bound) {
                staircases
                    .unrank_into(
                        &staircases.rank(heights.iter().copied(), refusal).unwrap(),
                        &mut out,
                        |_, height| height,
                    )
                    .unwrap();
                assert!(out == heights, "{width} by {bound}, {order:?}");
            }
        }
    }
}

#[test]
fn limits_are_exact() {
    let new = |width, bound| Staircases::new(width, bound, StaircaseOrder::Lex).map(|_| ());
    let (dense, sparse) = (Staircases::MAX_DENSE_N, Staircases::MAX_SPARSE_K);
    let edges = [(dense / 2, dense / 2 + 1), (Staircases::MAX_WIDTH, 1), (sparse, usize::MAX / 2)];
    for (width, bound) in edges.into_iter().chain([(1, usize::MAX)]) {
        new(width, bound).unwrap();
        assert!(new(width + 1, bound).unwrap_err().to_string().contains("limit"));
    }
    assert_eq!(Staircases::new(usize::MAX, 0, StaircaseOrder::Lex).unwrap().count(), BigUint::ZERO);
}
