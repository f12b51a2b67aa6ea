//! Staircases term by term, each a fresh binomial coefficient: the plain method, and the best one
//! where one side is far shorter than the other.
//!
//! A wide, low staircase is turned on its side first, which reverses the lexicographic order. The
//! alternating order has no such symmetry.

use num_bigint::BigUint;

use super::{Shape, from_the_end};
use crate::{natural::Term, wide_float::WideFloat};

/// The height at which a guess in `f64` starts to miss, and the width at which a miss costs more
/// than to [`refine`] the guess.
const FLOATS_MISS_FROM: u64 = 1 << 44;
const WORTH_REFINING_FROM: usize = 16;

pub(super) fn rank<N: Term>(shape: Shape, count: &N, heights: impl Iterator<Item = usize>) -> N {
    if !shape.should_turn() {
        return rank_upright(shape, heights);
    }
    let (mut heights, mut not_above) = (heights.peekable(), shape.width);
    let turned = (0..shape.top).rev().map(|level| {
        while heights.next_if(|&height| height > level).is_some() {
            not_above -= 1;
        }
        not_above
    });
    from_the_end(rank_upright(shape.turned(), turned), count)
}

pub(super) fn unrank<N: Term>(shape: Shape, count: &N, rank: N, out: &mut [usize]) {
    if !shape.should_turn() {
        return unrank_upright(shape, rank, |position, height| out[position] = height);
    }
    let mut filled = 0;
    unrank_upright(shape.turned(), from_the_end(rank, count), |position, not_above| {
        out[filled..shape.width - not_above].fill(shape.top - position);
        filled = shape.width - not_above;
    });
    out[filled..].fill(0);
}

impl Shape {
    fn should_turn(self) -> bool {
        self.width > self.top && !self.alternates
    }

    fn turned(self) -> Self {
        Self { width: self.top, top: self.width, ..self }
    }
}

fn rank_upright<N: Term>(shape: Shape, heights: impl Iterator<Item = usize>) -> N {
    let places = (1..=shape.width).rev().zip(heights);
    if shape.alternates {
        alternating_sum(places.map(|(width, height)| below(width, height + 1)))
    } else {
        places.fold(N::zero(), |rank, (width, height)| rank + below(width, height))
    }
}

/// The alternating rank, from `below(w, h + 1)` for each height h. Each position counts back
/// from the last staircase with its height, so the signs alternate; the terms never grow, so no
/// partial sum is negative.
#[inline]
pub(super) fn alternating_sum<N: Term>(terms: impl Iterator<Item = N>) -> N {
    terms.enumerate().fold(N::zero(), |rank, (position, term)| match position % 2 {
        0 => rank + (term - N::one()),
        _ => rank - (term - N::one()),
    })
}

fn unrank_upright<N: Term>(shape: Shape, mut rank: N, mut put: impl FnMut(usize, usize)) {
    let mut height = shape.top;
    let mut ln_factorial: f64 = (2..=shape.width).map(|factor| (factor as f64).ln()).sum();
    for (position, width) in (1..=shape.width).rev().enumerate() {
        let (term, next_term);
        (height, term, next_term) = locate(&rank, width, height, ln_factorial);
        rank = if shape.alternates { next_term - N::one() - rank } else { rank - term };
        ln_factorial -= (width as f64).ln();
        put(position, height);
    }
}

fn below<N: Term>(width: usize, height: usize) -> N {
    N::binomial(height as u64 + (width as u64 - 1), width as u64)
}

/// The height h up to `top` with `below(width, h) <= rank < below(width, h + 1)`, and those terms.
///
/// Floats propose each try and the exact terms judge it. The range of candidates shrinks every
/// time, so the search ends whatever the floats say; nearly always the first try is right.
fn locate<N: Term>(rank: &N, width: usize, top: usize, ln_factorial: f64) -> (usize, N, N) {
    if rank.is_zero() {
        return (0, N::zero(), N::one());
    }
    let (mut lowest, mut highest) = (1, top);
    let mut height = if width > top {
        // A wide staircase mostly stays level.
        top
    } else {
        // A product of consecutive numbers is close to a power of the middle one.
        let middle = ((rank.ln() + ln_factorial) / width as f64).exp();
        (middle - (width - 1) as f64 / 2.0) as usize
    };
    if height as u64 >= FLOATS_MISS_FROM && width >= WORTH_REFINING_FROM {
        height = refine(&rank.clone().into(), width, height.min(top));
    }
    loop {
        height = height.clamp(lowest, highest);
        let term: N = below(width, height);
        if term > *rank {
            highest = height - 1;
            height =
                height.saturating_sub(heights_between(rank, &term, width, height).ceil() as usize);
            continue;
        }
        let next_term = term.mul_div((height + width) as u64, height as u64);
        if next_term > *rank {
            return (height, term, next_term);
        }
        lowest = height + 1;
        height = height.saturating_add(heights_between(&term, rank, width, height) as usize);
    }
}

/// One step of Newton's method from a `height` that is close, with only the leading bits of its term.
fn refine(rank: &BigUint, width: usize, height: usize) -> usize {
    let (mut scaled_rank, mut rising) = (WideFloat::new(rank), WideFloat::new(&BigUint::ONE));
    for i in 0..width as u64 {
        (scaled_rank, rising) = (scaled_rank.times(i + 1), rising.times(height as u64 + i));
    }
    let heights = scaled_rank.ln_over(rising) / (width as f64 / height as f64).ln_1p();
    height.saturating_add_signed(heights.floor() as isize)
}

/// Newton's estimate of the heights over which a term near `height` grows from `small` to `large`.
fn heights_between<N: Term>(small: &N, large: &N, width: usize, height: usize) -> f64 {
    let mut growth = large.ln() - small.ln();
    if growth < 1.0 {
        // Close numbers have logarithms that cancel; their difference keeps its precision.
        growth = ((large.clone() - small.clone()).ln() - small.ln()).exp().ln_1p();
    }
    growth / (width as f64 / height as f64).ln_1p()
}
