//! The calls that give the same ranks as a family of ours.

use super::case::{Domain, Ours, ours};
use crate::{
    measure::python::PythonRanker,
    peers::python::{
        GROWTH_STRINGS, NTH_COMBINATION, NTH_MULTISET, NTH_PERMUTATION, NTH_PRODUCT,
        TROTTER_JOHNSON, UNRANK_LEX,
    },
    report::markdown,
};
use anyhow::{Context, Result};
use combirank::{BigUint, prelude::*};
use itertools::Itertools;

const PAIRS: [(Ours, PythonRanker, Domain); 7] = [
    (ours!(|n, _, _| LexPermutations::new(n)), UNRANK_LEX, Domain::All),
    (ours!(|n, k, _| KPermutations::new(n, k)), NTH_PERMUTATION, Domain::All),
    (ours!(|n, k, _| KSubsets::new(n, k)), NTH_COMBINATION, Domain::All),
    (ours!(|n, k, _| Multisets::new(n, k)), NTH_MULTISET, Domain::All),
    (ours!(|n, _, _| SetPartitions::new(n)), GROWTH_STRINGS, Domain::PositiveN),
    (ours!(|_, _, radices| Tuples::new(radices)), NTH_PRODUCT, Domain::All),
    (ours!(|n, _, _| PlainChanges::new(n)), TROTTER_JOHNSON, Domain::PositiveN),
];

/// Checks the pair at every position of each list.
fn row((ours, theirs, domain): (Ours, PythonRanker, Domain)) -> Result<[String; 5]> {
    for (case, items) in ours.lists(domain)? {
        let ranks = (0..items.len()).map(BigUint::from).collect_vec();
        for check in [PythonRanker::time_unrank, PythonRanker::time_rank] {
            check(&theirs, &case.sizes(), &ranks, &items)
                .with_context(|| format!("at {case:?}"))?;
        }
    }
    Ok([
        markdown::code(ours.text),
        theirs.library.to_owned(),
        theirs.unrank.map(markdown::code).unwrap_or_default(),
        markdown::code(theirs.rank),
        domain.note().unwrap_or_default().to_owned(),
    ])
}

pub fn table() -> Result<String> {
    let rows: Vec<_> = PAIRS.into_iter().map(row).try_collect()?;
    Ok(markdown::table(["combirank", "library", "its `unrank`", "its `rank`", "sizes"], rows))
}
