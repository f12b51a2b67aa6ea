//! One row of counts, for sizes whose table would be too large.

use combirank_core::BigUint;

use super::{Shape, search::Boxes, series};

/// The Gaussian binomial coefficient (q)ₐ₊ᵦ / ((q)ₐ (q)ᵦ), which counts the partitions into at most
/// a parts of at most b. To move a or b by one changes two of its factors.
#[derive(Clone)]
pub(super) struct Rolling {
    parts: usize,
    largest: usize,
    row: Vec<BigUint>,
}

impl Rolling {
    pub(super) fn new(shape: Shape) -> Self {
        Self { parts: shape.parts, largest: 0, row: series::one(shape.total + 1) }
    }

    /// To divide first keeps every coefficient from going negative.
    fn scale(&mut self, multiplied: usize, divided: usize) {
        series::divide(&mut self.row, divided);
        series::multiply(&mut self.row, multiplied);
    }
}

impl Boxes for Rolling {
    type Count = BigUint;

    fn count(&mut self, sum: usize, parts: usize, largest: usize) -> BigUint {
        self.row.truncate(sum + 1);
        while self.largest > largest {
            self.scale(self.largest, self.parts + self.largest);
            self.largest -= 1;
        }
        while self.parts > parts {
            self.scale(self.parts, self.parts + self.largest);
            self.parts -= 1;
        }
        while self.largest < largest {
            self.largest += 1;
            self.scale(self.parts + self.largest, self.largest);
        }
        self.row[sum].clone()
    }
}
