//! Staircases as paths of forks, for big counts: the outline goes down or across, a unit at a time.

use num_bigint::BigUint;

use super::Shape;
use crate::forks::{self, Branch, Fork, Share};

/// What is left to draw of an outline.
#[derive(Clone)]
struct Outline {
    width: u64,
    height: u64,
    alternates: bool,
    /// Whether to go across comes before to go down, as it does at every second position of the
    /// alternating order.
    across_first: bool,
}

impl Outline {
    fn new(shape: Shape) -> Self {
        let (width, height) = (shape.width as u64, shape.top as u64);
        Self { width, height, alternates: shape.alternates, across_first: false }
    }

    #[inline]
    fn goes_across(&self, branch: Branch) -> bool {
        (branch == Branch::First) == self.across_first
    }
}

impl Fork for Outline {
    #[inline]
    fn share(&self) -> Option<Share> {
        // Of the C(w + h, w) outlines, w / (w + h) go across and h / (w + h) go down.
        let first = if self.across_first { self.width } else { self.height };
        (self.width > 0 && self.height > 0).then(|| Share::new(first, self.width + self.height))
    }

    #[inline]
    fn descend(&mut self, branch: Branch) {
        let across = self.goes_across(branch);
        self.width -= u64::from(across);
        self.height -= u64::from(!across);
        self.across_first ^= across & self.alternates;
    }
}

pub(super) fn rank(shape: Shape, count: &BigUint, heights: impl Iterator<Item = usize>) -> BigUint {
    let mut goes_across = vec![false; shape.width + shape.top];
    for (position, height) in heights.enumerate() {
        goes_across[position + shape.top - height] = true;
    }
    let mut outline = Outline::new(shape);
    let path = goes_across.into_iter().map(|across| {
        let branch = Branch::second_if(across != outline.across_first);
        outline.across_first ^= across & outline.alternates;
        branch
    });
    forks::rank(Outline::new(shape), count, path)
}

pub(super) fn unrank(shape: Shape, count: &BigUint, rank: &BigUint, out: &mut [usize]) {
    let mut outline = Outline::new(shape);
    for branch in forks::unrank(outline.clone(), count, rank) {
        // The last height written at a position is the one where the outline goes across.
        out[shape.width - outline.width as usize] = outline.height as usize;
        outline.descend(branch);
    }
    out[shape.width - outline.width as usize..].fill(0);
}
