//! The crates that walk whole lists, in any order.

use crate::measure::{
    listing::{Lister, lister},
    python::sorted_word,
};
use gray_codes::{GrayCode64, InclusionExclusion, SetMutation};
use integer_composition::WeakKCompositionIterator;
use itertools::Itertools;
use number_encoding::{combinadics, factoradics, multinadics};
use permutohedron::LexicalPermutation;
use set_partitions::{GenSetPartition12, VecSetPartition};
use std::{hint::black_box, ops::RangeInclusive};

fn elements(n: usize) -> Vec<usize> {
    (0..n).collect()
}

/// Visits the items of an iterator that lends them.
macro_rules! drain {
    ($lender:expr, $next:ident, $visit:expr) => {{
        let mut lender = $lender;
        while let Some(item) = lender.$next() {
            $visit(item);
        }
    }};
}

/// Visits the values of one of the set-partitions crate's types.
macro_rules! increment {
    ($partition:expr, $visit:expr) => {{
        let mut partition = $partition;
        loop {
            $visit(&partition);
            if !partition.increment() {
                break;
            }
        }
    }};
}

#[inline]
fn lexical(mut word: Vec<usize>, mut visit: impl FnMut(&[usize])) {
    loop {
        visit(&word);
        if !word.next_permutation() {
            break;
        }
    }
}

/// The crates that keep lex order.
pub fn lex_permutations(n: usize) -> Vec<Lister<'static>> {
    vec![
        lister!("permutohedron lexical", |visit| lexical(elements(n), visit)),
        lister!("number-encoding", |visit| {
            let mut first = elements(n);
            drain!(factoradics::Iter::new(&mut first), next, visit)
        }),
        lister!("itertools", |visit| (0..n).permutations(n).for_each(|item| visit(&item))),
    ]
}

pub fn permutations(n: usize) -> Vec<Lister<'static>> {
    let mut crates = vec![
        lister!("permutator", |visit| permutator::heap_permutation(&mut elements(n), visit)),
        lister!("permutohedron Heap", |visit| {
            permutohedron::heap_recursive(&mut elements(n), |item| visit(item))
        }),
    ];
    crates.extend(lex_permutations(n));
    crates
}

pub fn k_permutations(n: usize, k: usize) -> Vec<Lister<'static>> {
    vec![
        lister!("permutator", |visit| permutator::copy::k_permutation(&elements(n), k, visit)),
        lister!("itertools", |visit| (0..n).permutations(k).for_each(|item| visit(&item))),
    ]
}

pub fn multiset_permutations(counts: &[usize]) -> Vec<Lister<'_>> {
    vec![
        lister!("permutohedron", |visit| lexical(sorted_word(counts), visit)),
        lister!("number-encoding", |visit| {
            let mut first = sorted_word(counts);
            drain!(multinadics::Iter::new(&mut first), next, visit)
        }),
    ]
}

pub fn derangements(n: usize) -> Vec<Lister<'static>> {
    let deranged = |item: &[usize]| item.iter().enumerate().all(|(place, &value)| place != value);
    vec![
        lister!("derangements", |visit| {
            derangements::derangements(0..n, n).for_each(|item| visit(&item))
        }),
        lister!("derangements, range", |visit| {
            derangements::derangements_range_fast(n).iter().for_each(|item| visit(item))
        }),
        lister!("permutohedron, sifted", |visit| lexical(elements(n), |item| {
            if deranged(item) {
                visit(item);
            }
        })),
    ]
}

pub fn k_subsets(n: usize, k: usize) -> Vec<Lister<'static>> {
    vec![
        lister!("number-encoding", |visit| {
            let mut subsets = combinadics::Iter::new(k);
            for _ in 0..number_encoding::combination(n, k) {
                visit(subsets.get());
                subsets.advance();
            }
        }),
        lister!("permutator", |visit| permutator::copy::large_combination(&elements(n), k, visit)),
        lister!("itertools", |visit| (0..n).combinations(k).for_each(|item| visit(&item))),
    ]
}

pub fn multisets(n: usize, k: usize) -> Vec<Lister<'static>> {
    vec![lister!("itertools", |visit| {
        (0..n).combinations_with_replacement(k).for_each(|item| visit(&item))
    })]
}

pub fn set_partitions(n: usize) -> Vec<Lister<'static>> {
    type Growable = VecSetPartition<usize>;
    type Twelve = GenSetPartition12<usize, ()>;
    let mut crates = vec![lister!("set-partitions Vec", |visit| {
        increment!(Growable::with_size(n), |partition: &Growable| visit(partition.get()))
    })];
    if n == 12 {
        crates.push(lister!("set-partitions 12", |visit| {
            increment!(Twelve::new(), |partition: &Twelve| visit(partition.get()))
        }));
    }
    crates
}

fn weak_compositions(n: usize, k: usize) -> WeakKCompositionIterator<usize> {
    WeakKCompositionIterator::new(k, n).expect("there is at least one part")
}

pub fn compositions(n: usize, k: usize) -> Vec<Lister<'static>> {
    vec![lister!("integer-composition", |visit| {
        drain!(weak_compositions(n, k), next_borrowing, visit)
    })]
}

/// No crate bounds the parts. This one lists what is left over the lower bound, and sifts that.
pub fn bounded_compositions(
    n: usize,
    k: usize,
    bounds: RangeInclusive<usize>,
) -> Vec<Lister<'static>> {
    let (min, max) = bounds.into_inner();
    let sifted = lister!("integer-composition, sifted", |visit| {
        drain!(weak_compositions(n - k * min, k), next_borrowing, |parts: &[usize]| {
            if parts.iter().all(|&part| part <= max - min) {
                visit(parts);
            }
        })
    });
    vec![sifted.checked_as(move |parts| parts.iter_mut().for_each(|part| *part += min))]
}

pub fn integer_partitions(n: usize) -> Vec<Lister<'static>> {
    let ascending = [
        lister!("integer-partitions", |visit| {
            drain!(integer_partitions::Partitions::new(n), next, visit)
        }),
        lister!("sim-lib-discrete-comb", |visit| {
            sim_lib_discrete_comb::integer_partitions(n).for_each(|item| visit(&item))
        }),
    ];
    ascending.map(|lister| lister.checked_as(|parts| parts.reverse())).into()
}

pub fn tuples(radices: &[usize]) -> Vec<Lister<'_>> {
    vec![
        lister!("permutator", |visit| {
            let digits = radices.iter().map(|&radix| elements(radix)).collect_vec();
            let digits = digits.iter().map(Vec::as_slice).collect_vec();
            permutator::copy::cartesian_product(&digits, visit)
        }),
        lister!("itertools", |visit| {
            let digits = radices.iter().map(|&radix| 0..radix);
            digits.multi_cartesian_product().for_each(|item| visit(&item))
        }),
    ]
}

/// No crate has Dyck words. This one lists the words with `n` of each letter, and sifts them.
pub fn dyck_words(n: usize) -> Vec<Lister<'static>> {
    let balanced = |word: &[usize]| {
        word.iter().try_fold(0usize, |depth, opens| (depth + 2 * opens).checked_sub(1)).is_some()
    };
    vec![lister!("permutohedron, sifted", |visit| lexical(sorted_word(&[n, n]), |word| {
        if balanced(word) {
            visit(word);
        }
    }))]
}

pub fn subsets(n: usize) -> Vec<Lister<'static>> {
    let bare_words = Lister {
        name: "gray-codes, a bare word",
        opaque: Box::new(move || GrayCode64::with_bits(n).for_each(|word| _ = black_box(word))),
        summed: None,
        checked: Box::new(move |check| {
            let flags = |word: u64| (0..n).map(|bit| (word >> bit & 1) as usize).collect();
            GrayCode64::with_bits(n).for_each(|word| check(&mut flags(word)));
        }),
    };
    let flags = lister!("gray-codes, flags", |visit| {
        let mut flags = vec![false; n];
        visit(&flags);
        for mutation in InclusionExclusion::of_len(n) {
            match mutation {
                SetMutation::Insert(element) => flags[element] = true,
                SetMutation::Remove(element) => flags[element] = false,
            }
            visit(&flags);
        }
    });
    let powerset = lister!("itertools", |visit| (0..n).powerset().for_each(|item| visit(&item)));
    let to_flags = move |subset: &mut Vec<usize>| {
        let mut flags = vec![0; n];
        subset.iter().for_each(|&element| flags[element] = 1);
        *subset = flags;
    };
    vec![bare_words, flags, powerset.checked_as(to_flags)]
}
