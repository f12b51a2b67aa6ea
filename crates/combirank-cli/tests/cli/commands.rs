//! What each command prints.

use combirank::prelude::*;
use itertools::Itertools;

use crate::run::{answer, printed, run};

fn lines(items: impl Iterator<Item = Vec<usize>>) -> String {
    items.map(|item| item.iter().join(" ") + "\n").collect()
}

#[test]
fn the_examples_of_the_paper() {
    for (args, line) in [
        ("unrank permutations -n 5 32", "3 5 1 2 4"),
        ("rank permutations -n 4 3,2,4,1", "23"),
        ("unrank compositions -n 7 -k 5 283", "1 0 2 1 3"),
        ("unrank set-partitions -n 5 26", "0 1 1 0 0"),
    ] {
        assert_eq!(printed(&format!("{args} --one-based")), format!("{line}\n"));
    }
}

#[test]
fn each_name_opens_its_family() {
    for (family, list) in [
        ("permutations -n 3", "012 102 201 021 120 210"),
        ("multiset-permutations --counts 2,1", "001 010 100"),
        ("derangements -n 3", "120 201"),
        ("k-subsets -n 4 -k 2 --order colex", "01 02 12 03 13 23"),
        ("k-subsets -n 4 -k 2 --order revolving-door", "01 12 02 23 13 03"),
        ("subsets -n 2", "00 10 11 01"),
        ("subsets -n 2 --order binary", "00 10 01 11"),
        ("compositions -n 2 -k 3", "200 110 020 101 011 002"),
        ("compositions -n 4 -k 2 --min 1", "31 22 13"),
        ("compositions -n 3 -k 2 --max 2", "21 12"),
        ("set-partitions -n 3 -k 2", "001 010 011"),
        ("integer-partitions -n 4", "4 31 22 211 1111"),
        ("integer-partitions -n 4 -k 2", "31 22"),
        ("dyck-words -n 2", "1100 1010"),
    ] {
        assert_eq!(printed(&format!("list {family}")).replace(' ', "").lines().join(" "), list);
    }
}

#[test]
fn long_lists_equal_those_of_itertools() {
    assert_eq!(printed("list permutations -n 8 --order lex"), lines((0..8).permutations(8)));
    assert_eq!(printed("list k-permutations -n 12 -k 4"), lines((0..12).permutations(4)));
    assert_eq!(printed("list k-subsets -n 20 -k 6"), lines((0..20).combinations(6)));
    assert_eq!(printed("list multisets -n 9 -k 6"), lines((0..9).combinations_with_replacement(6)));
    let product = [0..3, 0..2000].into_iter().multi_cartesian_product();
    assert_eq!(printed("list tuples --radices 3,2000"), lines(product));
}

#[test]
fn shards_join_into_the_whole_list() {
    let list = "list k-subsets -n 6 -k 2 --with-rank";
    for shards in [1, 4, 15, 17] {
        let parts = (1..=shards).map(|part| printed(&format!("{list} --shard {part}/{shards}")));
        let parts = parts.collect_vec();
        assert_eq!(parts.concat(), printed(list));
        let (least, most) =
            parts.iter().map(|part| part.lines().count()).minmax().into_option().unwrap();
        assert!(most - least <= 1);
    }
}

#[test]
fn from_is_a_rank_of_the_whole_list() {
    for (flags, expected) in [
        ("--from 7", "7 8"),
        ("--from 7 --limit 99999999999999999999999", "7 8"),
        ("--from 7 --one-based --limit 1", "7"),
        ("--limit 0", ""),
        ("--shard 2/3 --limit 2", "3 4"),
        ("--shard 2/3 --from 4", "4 5"),
        ("--shard 2/3 --from 1 --limit 1", "3"),
        ("--shard 2/3 --from 6", ""),
    ] {
        assert_eq!(
            printed(&format!("list k-subsets -n 9 -k 1 {flags}")).lines().join(" "),
            expected
        );
    }
}

#[test]
fn completions_know_the_families() {
    for shell in ["bash", "zsh"] {
        assert!(printed(&format!("completions {shell}")).contains("set-partitions"));
    }
}

#[test]
fn the_examples_in_the_help_run() {
    let help = ["", "count", "unrank", "rank", "next", "prev", "list", "sample"]
        .map(|command| printed(&format!("{command} --help")))
        .concat();
    let examples = help.lines().filter_map(|line| line.strip_prefix("  combirank "));
    let examples = examples.filter(|args| !args.contains("--input")).collect_vec();
    assert!(examples.len() > 10);
    for args in examples {
        assert_ne!(printed(args), "");
    }
}

#[test]
fn a_sample_is_the_library_s() {
    for (n, size, seed) in [(4, 24, 0), (10, 5000, 7), (40, 9, u64::MAX)] {
        let family = Permutations::new(n).unwrap();
        let args = format!("sample permutations -n {n} --size {size} --seed {seed}");
        assert_eq!(printed(&args), lines(family.sample(size, seed).unwrap()));
        let replaced = family.sample_with_replacement(size, seed).unwrap();
        assert_eq!(printed(&format!("{args} --replace")), lines(replaced));
        // `rank` refuses a line whose rank is not that of its item.
        let ranked = printed(&format!("{args} --format json"));
        assert_eq!(answer(&format!("rank permutations -n {n} --format json"), &ranked), ranked);
    }
}

#[test]
fn a_sample_without_a_seed_can_be_drawn_again() {
    let args = "sample permutations -n 40";
    let (first, second) = (run(args, ""), run(args, ""));
    assert_ne!(first.out, second.out);
    let seed = first.err.split_whitespace().last().unwrap();
    assert_eq!(printed(&format!("{args} --seed {seed}")), first.out);
}

/// Flag i of a binary subset is bit i of its rank.
#[test]
fn huge_ranks_are_read_and_printed_in_full() {
    let (rank, n) = (BigUint::from(7u8).pow(150_000), 425_000);
    let flags = (0..n).map(|bit| u8::from(rank.bit(bit))).join(" ") + "\n";
    let (family, digits) = (format!("subsets -n {n} --order binary"), format!("{rank}\n"));
    assert!(answer(&format!("unrank {family}"), &digits) == flags);
    assert!(answer(&format!("rank {family}"), &flags) == digits);
    assert!(printed(&format!("count {family}")) == format!("{}\n", BigUint::ONE << n));
}
