//! The parts as *digits*: distances from whichever bound gives the smaller sum.

/// `k` digits from 0 to `top` that add up to `total`, which is at most half of `k * top`. So no
/// smaller sum, and no shorter list of digits, has more compositions.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Digits {
    pub(super) k: usize,
    pub(super) top: usize,
    pub(super) total: usize,
    /// Whether the digits count down from `origin`, which reverses the order.
    pub(super) flipped: bool,
    origin: usize,
}

impl Digits {
    /// `None` if there is no composition.
    pub(crate) fn new(n: usize, k: usize, min: usize, max: usize) -> Option<Self> {
        let total = n.checked_sub(k.checked_mul(min)?)?;
        let top = if k == 0 { 0 } else { max.checked_sub(min)?.min(total) };
        let from_the_top = (k as u128 * top as u128).checked_sub(total as u128)?;
        let flipped = from_the_top < total as u128;
        let (total, origin) =
            if flipped { (from_the_top as usize, min + top) } else { (total, min) };
        Some(Self { k, top: top.min(total), total, flipped, origin })
    }

    #[inline]
    pub(super) fn digit(self, part: usize) -> usize {
        part.abs_diff(self.origin)
    }

    #[inline]
    pub(super) fn part(self, digit: usize) -> usize {
        if self.flipped { self.origin - digit } else { self.origin + digit }
    }
}
