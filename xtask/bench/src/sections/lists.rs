//! The paper's five families from the first item to the last. The sizes without a target are
//! neighbours of those with one.

use crate::{
    bench::Bench,
    measure::{
        listing::{Lister, Listing, lister},
        pairs::Family,
    },
    peers::listers,
    row::{
        Origin::{Crate, Released},
        RELEASED,
        Target::{self, Beside, Faster},
    },
};
use anyhow::Result;
use combirank::{Compositions, KSubsets, Permutations, SetPartitions, Subsets};

const TARGETS: [Target; 2] = [Faster(Crate, 1.5), Faster(Crate, 1.0)];
const NEIGHBOUR: [Target; 2] = [Beside(Crate); 2];

pub fn workloads(bench: &mut Bench) -> Result<()> {
    for (n, targets) in [(10, NEIGHBOUR), (11, TARGETS)] {
        let name = format!("permutations ({n})");
        list(bench, &name, Permutations::new(n)?, listers::permutations(n), targets)?;
    }
    for (n, k, targets) in [(24, 11, NEIGHBOUR), (28, 14, TARGETS), (52, 5, NEIGHBOUR)] {
        let name = format!("k-subsets ({n}, {k})");
        list(bench, &name, KSubsets::new(n, k)?, listers::k_subsets(n, k), targets)?;
    }
    for (n, targets) in [(11, NEIGHBOUR), (12, TARGETS)] {
        let name = format!("set-partitions ({n})");
        list(bench, &name, SetPartitions::new(n)?, listers::set_partitions(n), targets)?;
    }
    for (n, k, targets) in [(19, 9, NEIGHBOUR), (20, 10, TARGETS)] {
        let name = format!("compositions ({n}, {k})");
        list(bench, &name, Compositions::new(n, k)?, listers::compositions(n, k), targets)?;
    }
    for (n, k, target) in [(20, 10, Faster(Released, 2.0)), (30, 6, Beside(Released))] {
        bench.workload(format!("compositions ({n}, {k}), then and now"), |field| {
            let before = &released::Compositions::new(n, k)?;
            let peer =
                lister!(RELEASED, |visit| released::FamilyExt::for_each(before, |item| visit(
                    item
                )));
            Listing::new(field, &Compositions::new(n, k)?)?.peer(Released, peer)?.run([target; 2])
        })?;
    }
    // The fastest peer yields a bare word, which has no comparable sum.
    for (n, targets) in [(21, NEIGHBOUR), (24, [TARGETS[0], Beside(Crate)])] {
        list(bench, &format!("subsets ({n})"), Subsets::new(n)?, listers::subsets(n), targets)?;
    }
    Ok(())
}

/// A workload that walks `family` beside some crates.
pub fn list(
    bench: &mut Bench,
    name: &str,
    family: impl Family,
    crates: Vec<Lister>,
    targets: [Target; 2],
) -> Result<()> {
    bench.workload(name, |field| Listing::new(field, &family)?.crates(crates)?.run(targets))
}
