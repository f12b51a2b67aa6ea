//! The count alone, from one row.

use combirank_core::BigUint;

use super::{
    FEW_PARTS, Shape,
    series::{self, AlternatingSum},
    sieve::{self, Row},
};

/// By conjugation, a bound on the number of parts counts as the same bound on their size.
pub(super) fn count(Shape { total, parts }: Shape) -> BigUint {
    let mut terms = AlternatingSum::new();
    if parts == 0 {
        return (total == 0).into();
    } else if parts <= FEW_PARTS {
        let mut row = series::one(sieve::stored_length(parts, total + 1));
        (1..=parts).for_each(|size| series::divide(&mut row, size));
        Row::new(row, parts, total + 1).add_to(&mut terms, 0, total);
    } else {
        let mut row = series::partitions(total + 1);
        for (i, index) in sieve::indices(total, parts).enumerate() {
            if i > 0 {
                series::divide(&mut row[..=index], i);
            }
            terms.add(i, &row[index]);
        }
    }
    terms.total()
}
