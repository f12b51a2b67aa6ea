//! An exact permutation test: how many ways to pick the treated group do as well as the real one?

use combirank::{Error, apply, prelude::*};

/// Made-up crop yields, in kilograms.
const CONTROL: [f64; 10] = [4.12, 5.38, 5.01, 5.87, 4.55, 4.69, 5.22, 4.48, 5.16, 4.93];
const TREATED: [f64; 10] = [6.04, 5.09, 5.47, 5.63, 5.31, 4.78, 4.96, 5.92, 5.75, 5.20];

/// Sums this close are a tie that rounding has split.
const TIE: f64 = 1e-9;

fn main() -> Result<(), Error> {
    let pooled = [CONTROL, TREATED].concat();
    let observed: f64 = TREATED.iter().sum();

    let (mut as_good, mut all) = (0u32, 0u32);
    for group in KSubsets::new(pooled.len(), TREATED.len())?.iter() {
        let sum: f64 = apply(&group, &pooled)?.sum();
        as_good += u32::from(sum >= observed - TIE);
        all += 1;
    }

    println!("one-sided p = {as_good}/{all} = {:.4}", f64::from(as_good) / f64::from(all));
    assert_eq!((as_good, all), (3_318, 184_756));
    Ok(())
}
