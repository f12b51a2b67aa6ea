//! The calls that list the same items as a family of ours.

use super::case::{Call, Case, Domain, List, Ours, call, ours};
use crate::{
    measure::python::{Form, PythonLister},
    peers::python::{K_BLOCKS, K_PARTS, SYMPY_K_BLOCKS},
    report::markdown,
};
use anyhow::{Result, ensure};
use combirank::prelude::*;
use itertools::Itertools;

enum Theirs {
    Itertools(Call),
    Python(PythonLister, Domain),
}

macro_rules! itertools {
    (|$n:pat, $k:pat, $list:pat_param| $call:expr) => {
        Theirs::Itertools(call!(|$n, $k, $list| $call, |items| Ok(List::from_iter(items))))
    };
}

fn pairs() -> Vec<(Ours, Vec<Theirs>)> {
    use {Domain::*, Form::*};
    let python = |call| Theirs::Python(PythonLister::itertools(call), All);
    let more = |call, form, domain| {
        Theirs::Python(PythonLister::more_itertools(call).written(form), domain)
    };
    let sympy =
        |call, form, domain| Theirs::Python(PythonLister::sympy(call).written(form), domain);
    vec![
        (
            ours!(|n, _, _| LexPermutations::new(n)),
            vec![itertools!(|n, _, _| (0..n).permutations(n)), python("permutations(range(n))")],
        ),
        (
            ours!(|n, k, _| KPermutations::new(n, k)),
            vec![
                itertools!(|n, k, _| (0..n).permutations(k)),
                python("permutations(range(n), k)"),
                sympy("variations(range(n), k)", Same, All),
            ],
        ),
        (
            ours!(|_, _, counts| MultisetPermutations::new(counts)),
            vec![
                more("distinct_permutations(word)", Same, All),
                sympy("multiset_permutations(word)", Same, All),
            ],
        ),
        (
            ours!(|n, _, _| Derangements::new(n)),
            vec![
                more("derangements(range(n))", Same, All),
                sympy("generate_derangements(range(n))", Same, PositiveN),
            ],
        ),
        (
            ours!(|n, k, _| KSubsets::new(n, k)),
            vec![
                itertools!(|n, k, _| (0..n).combinations(k)),
                python("combinations(range(n), k)"),
                sympy("subsets(range(n), k)", Same, All),
            ],
        ),
        (
            ours!(|n, k, _| Multisets::new(n, k)),
            vec![
                itertools!(|n, k, _| (0..n).combinations_with_replacement(k)),
                python("combinations_with_replacement(range(n), k)"),
                sympy("subsets(range(n), k, repetition=True)", Same, All),
            ],
        ),
        (
            ours!(|n, _, _| Subsets::new(n)),
            vec![
                more("gray_product(*[(0, 1)] * n)", Same, All),
                sympy("GrayCode(n).generate_gray()", Reversed, PositiveN),
            ],
        ),
        (
            ours!(|n, _, _| BinarySubsets::new(n)),
            vec![
                Theirs::Python(
                    PythonLister::itertools("product((0, 1), repeat=n)").written(Reversed),
                    All,
                ),
                more("powerset(range(n))", Elements, All),
            ],
        ),
        (
            ours!(|n, _, _| SetPartitions::new(n)),
            vec![
                more("set_partitions(range(n))", Blocks, PositiveN),
                sympy("multiset_partitions(list(range(n)))", Blocks, All),
            ],
        ),
        (
            ours!(|n, k, _| KSetPartitions::new(n, k)),
            vec![
                Theirs::Python(K_BLOCKS, PositiveNAndK),
                Theirs::Python(SYMPY_K_BLOCKS, PositiveNAndK),
            ],
        ),
        (
            ours!(|n, _, _| IntegerPartitions::new(n)),
            vec![
                sympy("partitions(n)", Multiplicities, All),
                sympy("ordered_partitions(n)", Reversed, All),
            ],
        ),
        (
            ours!(|n, k, _| KIntegerPartitions::new(n, k)),
            vec![Theirs::Python(K_PARTS, PositiveNAndK)],
        ),
        (
            ours!(|_, _, radices| Tuples::new(radices)),
            vec![
                itertools!(|_, _, radices| radices.iter().map(|&r| 0..r).multi_cartesian_product()),
                python("product(*map(range, radices))"),
            ],
        ),
        (
            ours!(|_, k, counts| BoundedMultisets::new(counts, k)),
            vec![
                more("distinct_combinations(word, k)", Same, All),
                sympy("multiset_combinations(word, k)", Same, All),
            ],
        ),
        (
            ours!(|_, k, counts| KMultisetPermutations::new(counts, k)),
            vec![
                more("distinct_permutations(word, k)", Same, All),
                sympy("multiset_permutations(word, k)", Same, All),
            ],
        ),
        (
            ours!(|n, k, _| BoundedIntegerPartitions::new(n, ..=k, ..)),
            vec![sympy("partitions(n, m=k)", Multiplicities, PositiveNAndK)],
        ),
        (
            ours!(|n, k, _| BoundedIntegerPartitions::new(n, .., ..=k)),
            vec![sympy("partitions(n, k=k)", Multiplicities, PositiveNAndK)],
        ),
        (
            ours!(|n, k, _| BoundedSetPartitions::new(n, 2..=k)),
            vec![more("set_partitions(range(n), min_size=2, max_size=k)", Blocks, PositiveNAndK)],
        ),
        (
            ours!(|n, _, _| PositiveCompositions::new(n, ..)),
            vec![more(
                "(map(len, cut) for cut in more_itertools.partitions(range(n)))",
                Same,
                PositiveN,
            )],
        ),
        (
            ours!(|n, _, _| SubsetsBySize::new(n, ..)),
            vec![
                more("powerset(range(n))", Elements, All),
                sympy("subsets(range(n))", Elements, All),
            ],
        ),
        (ours!(|n, _, _| PlainChanges::new(n)), vec![sympy("generate_bell(n)", Same, PositiveN)]),
    ]
}

impl Theirs {
    fn list(&self, case: &Case) -> Result<List> {
        match self {
            Self::Itertools(call) => (call.list)(case),
            Self::Python(peer, _) => peer.items(&case.sizes()),
        }
    }

    /// Checks the pair, and finds out whether the orders agree too.
    fn row(&self, ours: &Ours) -> Result<[String; 5]> {
        let (library, call, form, domain) = match self {
            Self::Itertools(call) => ("Rust itertools", call.text, Form::Same, Domain::All),
            Self::Python(peer, domain) => (peer.library, peer.call, peer.form, *domain),
        };
        let mut same_order = true;
        for (case, expected) in ours.lists(domain)? {
            let found = self.list(&case)?;
            let same_items = expected.iter().sorted().eq(found.iter().sorted());
            ensure!(same_items, "{call} and {} list other items at {case:?}", ours.text);
            same_order &= expected == found;
        }
        let form = match form {
            Form::Same => None,
            Form::Reversed => Some("each item reversed"),
            Form::Elements => Some("elements, not flags"),
            Form::Blocks => Some("blocks, not block numbers"),
            Form::Multiplicities => Some("a dict from part to multiplicity"),
        };
        Ok([
            markdown::code(ours.text),
            library.to_owned(),
            markdown::code(call),
            if same_order { "same" } else { "differs" }.to_owned(),
            form.into_iter().chain(domain.note()).join("; "),
        ])
    }
}

pub fn table() -> Result<String> {
    let pairs = pairs();
    let rows = pairs.iter().flat_map(|(ours, peers)| peers.iter().map(|peer| peer.row(ours)));
    let rows: Vec<_> = rows.try_collect()?;
    Ok(markdown::table(["combirank", "library", "its call", "order", "its items"], rows))
}
