//! Counts that just fit a number of words, or just do not, where a table's cells could overflow.

use combirank::prelude::*;
use itertools::iproduct;

/// If the count is near such an edge, ranks from end to end must give items in the same order as
/// `next` does, and come back.
fn check(family: impl RankedFamily<Item = Vec<usize>>) -> Result<bool, Error> {
    let count = family.count();
    let is_near =
        [64, 128, 256].iter().any(|&edge: &u64| (edge - 6..=edge + 1).contains(&count.bits()));
    for part in (0..=4u8).filter(|_| is_near) {
        let rank = (&count - 2u8) * part / 4u8;
        let mut item = family.unrank(&rank)?;
        assert!(family.next(&mut item)?);
        assert_eq!(family.rank(&item)?, rank + 1u8);
    }
    Ok(is_near)
}

#[test]
fn bounded_compositions() -> Result<(), Error> {
    let dice = (24..=54).map(|k| (k, 5));
    let wide = iproduct!([4, 6, 9, 12], 8..=29).map(|(k, bits)| (k, 1 << bits));
    let mut near = 0;
    for (k, max) in dice.chain(wide) {
        near += u32::from(check(BoundedCompositions::new(k / 2 * max + max / 3, k, 0..=max)?)?);
    }
    assert!(near >= 10);
    Ok(())
}

#[test]
fn positive_compositions() -> Result<(), Error> {
    let mut near = 0;
    for (sums, bounds) in [(60..70, 1..=70), (90..95, 1..=2), (2700..2800, 40..=41)] {
        for n in sums {
            near += u32::from(check(PositiveCompositions::new(n, bounds.clone())?)?);
        }
    }
    assert!(near >= 30);
    Ok(())
}
