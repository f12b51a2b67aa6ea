//! `--times`, `grid`, and tuples of one radix.

use itertools::{Itertools, iproduct};

use crate::run::{answer, printed, quiet, refused};

const DRAW: &str =
    "k-subsets -n 5 -k 2 --times 'permutations -n 3 --order lex' --times 'subsets -n 1'";
const SWEEP: &str = "grid --axis 'size=S,X L' --axis rate=0.10,-1,-1e-3,-x";

#[test]
fn a_product_is_that_of_itertools_in_every_command() {
    let items = iproduct!((1..=5).combinations(2), (1..=3).permutations(3), 0..2);
    let row = |(pair, order, flag): (Vec<u8>, Vec<u8>, u8)| [pair, order, vec![flag]].concat();
    let lines = items.map(|item| row(item).iter().join(" ") + "\n").collect_vec();
    assert_eq!(printed(&format!("count {DRAW}")), "120\n");
    let run = |command: &str, input: &[String]| {
        answer(&format!("{command} {DRAW} --one-based"), input.concat())
    };
    let ranks = (1..=120).map(|rank| format!("{rank}\n")).collect_vec();
    assert_eq!(run("list", &[]), lines.concat());
    assert_eq!(run("list --shard 2/3", &[]), lines[40..80].concat());
    assert_eq!(run("unrank", &ranks), lines.concat());
    assert_eq!(run("rank", &lines), ranks.concat());
    assert_eq!(run("next", &lines[..119]), lines[1..].concat());
    assert_eq!(run("prev", &lines[1..]), lines[..119].concat());
    assert!(run("sample --size 120 --seed 1", &[]).split_inclusive('\n').sorted().eq(&lines));
}

#[test]
fn each_factor_keeps_its_own_rules() {
    let lotto = "rank k-subsets -n 5 -k 2 --times 'k-subsets -n 3 -k 1' --one-based";
    assert_eq!(answer(lotto, "3 1 1\n03-01-03\n"), "4\n6\n");
    assert_eq!(
        answer(&format!("{lotto} --columns Balls,Star"), "Day,Star,Balls\n1/2/25,2,03 01"),
        "5\n"
    );
    for (item, words) in
        [("1,1,2", "1 is repeated"), ("1,2,4", "from 1 to 3"), ("1,2", "length is 2, not 3")]
    {
        refused(lotto, item, 1, words);
    }
    assert_eq!(printed("list permutations -n 2 --times 'k-subsets -n 1 -k 2'"), "");
    assert_eq!(printed("list permutations -n 0 --times 'permutations -n 0'"), "\n");
}

#[test]
fn the_formats_of_a_product() {
    let mixed =
        "unrank permutations --of a,b --times 'dyck-words -n 1' --times 'tuples -n 3 -k 1' 5";
    for (flags, line) in [
        ("text", "b a 1 0 2"),
        ("csv --with-rank", "5,b,a,1,0,2"),
        ("json", r#"{"rank":"5","item":["b","a",1,0,2]}"#),
        ("word", "ba()2"),
    ] {
        assert_eq!(printed(&format!("{mixed} --format {flags}")), format!("{line}\n"));
    }
}

#[test]
fn the_values_of_a_grid_stay_as_typed() {
    let list = |flags| quiet(&format!("list {SWEEP} --from 1 --limit 4 {flags}"), "");
    assert_eq!(list(""), "S -1\nS -1e-3\nS -x\n\"X L\" 0.10\n");
    assert_eq!(list("--format csv"), "S,-1\nS,-1e-3\nS,\"'-x\"\n\"X L\",0.10\n");
    assert!(list("--format json").starts_with("{\"rank\":\"1\",\"item\":[\"S\",\"-1\"]}\n"));
    assert_eq!(answer(&format!("rank {SWEEP}"), "size,rate\nX L,-1\nS 0.10"), "5\n0\n");
    assert_eq!(answer("rank grid --axis x=a,b --axis y=c,d", "x,y\nb,c"), "2\n");
    refused(&format!("rank {SWEEP}"), "S,0.1", 1, "`0.1` is not one of the values of `rate`");
}

#[test]
fn a_grid_may_pass_64_bits() {
    let axes = (0..22).map(|axis| format!("--axis p{axis}=0,1,2,3,4,5,6,7,8,9")).join(" ");
    assert_eq!(printed(&format!("count grid {axes}")), format!("1{}\n", "0".repeat(22)));
    let shard = printed(&format!("list grid {axes} --shard 4/4 --limit 1 --format word"));
    assert_eq!(shard, format!("75{}\n", "0".repeat(20)));
}

#[test]
fn what_makes_no_product_is_refused() {
    for (args, words) in [
        ("permutations -n 2 --times 'integer-partitions -n 4'", "fixed length"),
        ("subsets --of a,b --times 'permutations -n 2'", "labelled subsets"),
        ("permutations -n 2 --times 'strings --regex a'", "fixed length"),
        ("permutations -n 2 --times 'k-subsets -n 3'", "needs -k"),
        ("permutations -n 2 --times 'permutations -n 2 --one-based'", "--one-based"),
        ("permutations --of-file - --times 'permutations --of-file -'", "standard input"),
        ("k-subsets -n 2 -k 1 --times 'subsets -n 1' --format sets", "not products"),
        ("grid", "needs --axis"),
        ("grid --axis a,b", "a name and its values"),
        ("grid --axis a=", "a name and its values"),
        ("grid --axis a=1,1", "`1` is repeated"),
        ("grid --axis a=1 --axis a=2", "two axes"),
    ] {
        refused(&format!("list {args}"), "", 2, words);
    }
}

#[test]
fn the_names_that_people_try_first() {
    for (family, count) in [
        ("combinations -n 6 -k 2", 15),
        ("combinations_with_replacement -n 3 -k 2", 6),
        ("arrangements -n 4 -k 2", 12),
        ("anagrams --chars noon", 6),
        ("powerset -n 5", 32),
        ("product --of a,b,c -k 2", 9),
        ("tuples -n 3 -k 4", 81),
        ("regex --regex 'a|b'", 2),
    ] {
        assert_eq!(printed(&format!("count {family}")), format!("{count}\n"));
    }
    refused("count tuples -n 2", "", 2, "needs -k");
    refused("count tuples -n 2 -k 1000000000000", "", 1, "limit");
}
