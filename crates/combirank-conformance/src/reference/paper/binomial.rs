//! A binomial coefficient that moves to its neighbours in Pascal's triangle.

use combirank_core::BigUint;

/// C(`top`, `bottom`). A move costs one multiplication and one exact division by a word.
pub(super) struct Binomial {
    top: u128,
    bottom: u128,
    pub(super) value: BigUint,
}

impl Binomial {
    /// The ways to choose `chosen` things and leave `left`: C(chosen + left, chosen).
    pub(super) fn new(chosen: usize, left: usize) -> Self {
        let (few, many) = (chosen.min(left) as u128, chosen.max(left) as u128);
        let value = (1..=few).fold(BigUint::from(1u8), |value, i| value * (many + i) / i);
        Self { top: few + many, bottom: chosen as u128, value }
    }

    /// Moves to C(top - 1, bottom).
    pub(super) fn leave_one_fewer(&mut self) {
        self.descend(self.top - self.bottom);
    }

    /// Moves to C(top - 1, bottom - 1).
    pub(super) fn choose_one_fewer(&mut self) {
        self.descend(self.bottom);
        self.bottom -= 1;
    }

    fn descend(&mut self, factor: u128) {
        self.value = std::mem::take(&mut self.value) * factor / self.top;
        self.top -= 1;
    }
}
