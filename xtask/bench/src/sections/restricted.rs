//! The restricted families: within three times the nearest family, while the count fits a word.
//! Only the round trip checks the answers.

use crate::{
    bench::Bench,
    measure::{
        pairs::Family,
        ranking::{Ranking, Unrank::IntoBuffer},
    },
    row::{
        Origin::Ours,
        Target::{Beside, Within},
    },
};
use anyhow::Result;
use combirank::prelude::*;

/// Each row is a family and its nearest, named by the calls that make them.
macro_rules! rows {
    ($bench:ident: $($family:expr, $nearest:expr;)*) => {
        $(row($bench, [stringify!($family), stringify!($nearest)], || $family, $nearest?)?;)*
    };
}

pub fn workloads(bench: &mut Bench) -> Result<()> {
    rows! { bench:
        BoundedMultisets::new(&[4; 34], 14), Multisets::new(34, 14);
        KMultisetPermutations::new(&[4; 13], 13), MultisetPermutations::new(&[1; 13]);
        BoundedIntegerPartitions::new(100, .., 2..=30), IntegerPartitions::new(100);
        BoundedIntegerPartitions::distinct(150, 6..=6, ..=49), KIntegerPartitions::new(150, 6);
        BoundedSetPartitions::new(24, 4..=4), KSetPartitions::new(24, 6);
        BoundedSetPartitions::new(24, 2..=2), KSetPartitions::new(24, 12);
        PositiveCompositions::new(60, 1..=6), BoundedCompositions::new(60, 30, 1..=6);
        SubsetsBySize::new(60, ..), KSubsets::new(60, 30);
        SubsetsBySize::new(52, ..=5), KSubsets::new(52, 5);
        PlainChanges::new(12), Permutations::new(12);
        LabelledTrees::new(17), Permutations::new(17);
        BoundedIntegerPartitions::distinct(900, .., ..), IntegerPartitions::new(900);
        BoundedSetPartitions::new(52, 13..=13), KSetPartitions::new(52, 4);
        BoundedSetPartitions::new(100, 3..=10), SetPartitions::new(100);
        LabelledTrees::new(300), Permutations::new(300);
    }
    Ok(())
}

fn row<F: Family>(
    bench: &mut Bench,
    calls: [&str; 2],
    make: fn() -> Result<F, Error>,
    nearest: impl Family,
) -> Result<()> {
    let [name, nearest_name] = calls.map(|call| call.replace("::new", "").replace('&', ""));
    bench.workload(name, |field| {
        let target = if make()?.count().bits() <= 64 { Within(Ours, 3.0) } else { Beside(Ours) };
        Ranking::new(field, IntoBuffer, make)?.ours(&nearest_name, nearest)?.run([target; 2])
    })
}
