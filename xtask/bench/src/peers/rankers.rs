//! The crates that rank and unrank. Each is checked against our family of the same order.

use crate::{
    measure::{
        pairs::{Family, Pairs},
        python::sorted_word,
        ranking::Ranker,
    },
    row::Origin::Crate,
};
use anyhow::Result;
use combirank::{
    BigUint, BinarySubsets, ColexKSubsets, KSubsets, LexPermutations, MultisetPermutations,
    Subsets, Tuples,
};
use gray_codes::GrayCode64;
use lehmer::Lehmer;
use number_encoding::{combinadics, factoradics, multinadics};
use sim_lib_discrete_comb as sim;
use std::{fmt::Debug, str::FromStr};

const NUMBER_ENCODING: &str = "number-encoding";
const SIM: &str = "sim-lib-discrete-comb";

/// A rank as a word, or as the other version of `BigUint` that a peer uses.
fn recast<Rank: FromStr<Err: Debug>>(rank: &BigUint) -> Rank {
    rank.to_string().parse().expect("the peer's rank type is wide enough")
}

fn pairs_of<Rank: FromStr<Err: Debug>, F: Family>(family: F) -> Result<Pairs<Rank, F::Item>> {
    Ok(Pairs::draw(&family)?.convert(recast, <[_]>::to_vec))
}

/// Up to n = 20.
pub fn factoradics(n: usize) -> Result<Ranker> {
    let unrank = move |&rank: &usize, out: &mut Vec<usize>| {
        out.clear();
        out.extend(0..n);
        factoradics::decode_mut(out, rank);
    };
    let pairs = pairs_of(LexPermutations::new(n)?)?;
    Ranker::new(Crate, NUMBER_ENCODING, pairs, unrank, |item| factoradics::encode(item))
}

/// Up to n = 20.
pub fn lehmer(n: usize) -> Result<Ranker> {
    let bytes = |item: &[usize]| Vec::from_iter(item.iter().map(|&element| element as u8));
    Ranker::new(
        Crate,
        "lehmer",
        Pairs::draw(&LexPermutations::new(n)?)?.convert(recast, bytes),
        move |&rank, out| *out = Lehmer::from_decimal(rank, n).to_permutation(),
        |item| Lehmer::from_permutation(item).to_decimal(),
    )
}

pub fn sim_permutations(n: usize) -> Result<Ranker> {
    Ranker::new(
        Crate,
        SIM,
        pairs_of(LexPermutations::new(n)?)?,
        move |rank, out| *out = sim::permutation_unrank(rank, n).unwrap(),
        |item| sim::permutation_rank(item).unwrap(),
    )
}

/// While n × C(n, k) fits a word.
pub fn combinadics(n: usize, k: usize) -> Result<Ranker> {
    let unrank = move |&rank: &usize, out: &mut Vec<usize>| {
        out.resize(k, 0);
        combinadics::decode_mut(rank, k, out);
    };
    let pairs = pairs_of(ColexKSubsets::new(n, k)?)?;
    Ranker::new(Crate, NUMBER_ENCODING, pairs, unrank, |item| combinadics::encode(item))
}

pub fn sim_k_subsets(n: usize, k: usize) -> Result<Ranker> {
    Ranker::new(
        Crate,
        SIM,
        pairs_of(KSubsets::new(n, k)?)?,
        move |rank, out| *out = sim::combination_unrank(rank, n, k).unwrap(),
        move |item| sim::combination_rank(item, n).unwrap(),
    )
}

/// While the word's length times the count fits a machine word.
pub fn multinadics(counts: &[usize]) -> Result<Ranker> {
    let first = sorted_word(counts);
    let unrank = move |&rank: &usize, out: &mut Vec<usize>| {
        out.clone_from(&first);
        multinadics::decode_mut(out, rank);
    };
    let pairs = pairs_of(MultisetPermutations::new(counts)?)?;
    Ranker::new(Crate, NUMBER_ENCODING, pairs, unrank, |item| multinadics::encode(item))
}

/// The pairs of `Subsets`, each as two bare words. Up to n = 64.
pub fn masks(n: usize) -> Result<Pairs<u64, u64>> {
    let mask = |flags: &[bool]| flags.iter().rfold(0, |mask, &flag| mask << 1 | u64::from(flag));
    Ok(Pairs::draw(&Subsets::new(n)?)?.convert(recast, mask))
}

pub fn gray_codes(n: usize) -> Result<Ranker> {
    Ranker::new(
        Crate,
        "gray-codes, a bare word",
        masks(n)?,
        |&rank, out| *out = GrayCode64::from_index(rank),
        |&mask| GrayCode64::to_index(mask),
    )
}

pub fn sim_bit_vectors(n: usize) -> Result<Ranker> {
    Ranker::new(
        Crate,
        SIM,
        pairs_of(BinarySubsets::new(n)?)?,
        move |rank, out| *out = sim::bit_vector_unrank(rank, n).unwrap(),
        |item| sim::bit_vector_rank(item),
    )
}

pub fn sim_mixed_radix(radices: &[usize]) -> Result<Ranker> {
    let words = |digits: &[usize]| Vec::from_iter(digits.iter().map(|&digit| digit as u64));
    let (for_unrank, for_rank) = (words(radices), words(radices));
    Ranker::new(
        Crate,
        SIM,
        Pairs::draw(&Tuples::new(radices)?)?.convert(recast, words),
        move |rank, out| *out = sim::mixed_radix_unrank(rank, &for_unrank).unwrap(),
        move |item| sim::mixed_radix_rank(item, &for_rank).unwrap(),
    )
}
