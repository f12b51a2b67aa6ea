//! What is printed is read back under the same flags, for every family, order and format.

use itertools::{Itertools, iproduct};
use quickcheck::{Arbitrary, Gen};

use crate::run::{answer, printed, run};

const PIECES: [&str; 28] = [
    "a",
    "b",
    "1",
    "0",
    " ",
    "\t",
    ",",
    ";",
    "\"",
    "'",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "=",
    "-",
    "@",
    "#",
    ":",
    "\\",
    "é",
    "語",
    "\u{a0}",
    "\u{feff}",
    "rank",
    "a label of some length",
];

fn below(generator: &mut Gen, bound: usize) -> usize {
    *generator.choose(&(0..bound).collect_vec()).unwrap()
}

fn labels(generator: &mut Gen, n: usize) -> String {
    let label = || {
        let pieces = 1 + below(generator, 3);
        (0..pieces).map(|_| *generator.choose(&PIECES).unwrap()).join("")
    };
    let cells = std::iter::repeat_with(label).unique().take(n);
    let list = cells.map(|label| format!("\"{}\"", label.replace('"', "\"\""))).join(",");
    format!("--of {}", shlex::try_quote(&list).unwrap())
}

/// Flags for a small family with the `usage` that `combirank families` shows.
fn parameters(generator: &mut Gen, usage: &str, labelled: bool) -> String {
    let n = below(generator, 6);
    let sizes = (0..n).map(|index| if index == 0 { n } else { 1 }).join(",");
    let mut flags = Vec::new();
    for word in usage.split(' ') {
        let is_left_out = word.starts_with('[') && bool::arbitrary(generator);
        flags.push(match word.trim_start_matches(['(', '[']) {
            "--of" if labelled => labels(generator, n),
            _ if is_left_out => continue,
            "-n" => format!("-n {n}"),
            "-k" => format!("-k {}", below(generator, n + 1)),
            "--min" => format!("--min {}", below(generator, 2)),
            "--max" => format!("--max {}", 2 + below(generator, 3)),
            flag @ ("--counts" | "--radices") => format!("{flag} '{sizes}'"),
            "--axis" => {
                let axis = |name| {
                    labels(generator, 1 + n / 2).replacen("--of ", &format!("--axis {name}="), 1)
                };
                ["a", "b"].map(axis).join(" ")
            }
            // A length is given in one way or the other, so `strings` has a test of its own.
            "--regex" => return format!("--regex '[ab]{{0,{n}}}'"),
            _ => continue,
        });
    }
    flags.join(" ")
}

fn check(flags: &str, first: usize, with_rank: bool) {
    let list = printed(&format!("list {flags}"));
    let lines = list.split_inclusive('\n').collect_vec();
    let ranks: String = (first..first + lines.len()).map(|rank| format!("{rank}\n")).collect();
    let is_json = flags.contains("--format json");
    assert_eq!(&answer(&format!("rank {flags}"), &list), if is_json { &list } else { &ranks });
    let input = if is_json || with_rank { &list } else { &ranks };
    assert_eq!(answer(&format!("unrank {flags}"), input), list, "{flags}");
    if !is_json && !with_rank {
        // The same through a table: each item is put beside its rank, and read from there.
        let rows = ranks.lines().map(|rank| format!("x y;{rank}\n")).join("");
        let table = answer(&format!("unrank {flags} --columns 2 --append"), rows);
        assert_eq!(answer(&format!("rank {flags} --columns 3"), table), ranks, "{flags}");
    }
    if !lines.is_empty() {
        let (earlier, later) = (lines[..lines.len() - 1].concat(), lines[1..].concat());
        assert_eq!(answer(&format!("next {flags}"), &earlier), later, "{flags}");
        assert_eq!(answer(&format!("prev {flags}"), &later), earlier, "{flags}");
    }
}

#[test]
fn what_is_printed_is_read_back() {
    let mut generator = Gen::from_size_and_seed(8, 1);
    let mut checked = 0;
    for paragraph in printed("families").split("\n\n") {
        let (name, usage) = paragraph.lines().next().unwrap().split_once(' ').unwrap();
        let orders =
            paragraph.split("--order ").skip(1).map(|rest| rest.split(' ').next().unwrap());
        let formats = ["text", "csv", "json", "sets"];
        for (order, format, labelled, with_rank) in
            iproduct!(orders, formats, [false, true], [false, true])
        {
            let parameters = parameters(&mut generator, usage, labelled);
            let mut flags = format!("{name} {parameters} --order {order} --format {format}");
            if format == "sets" && run(&format!("count {flags}"), "").err.contains("sets is for") {
                continue;
            }
            let one_based = bool::arbitrary(&mut generator);
            flags += if one_based { " --one-based" } else { "" };
            flags += if with_rank { " --with-rank" } else { "" };
            check(&flags, one_based.into(), with_rank);
            checked += 1;
        }
    }
    assert!(checked >= 16 * 12 + 7 * 4, "only {checked} combinations");
}

#[test]
fn products_words_cycles_and_strings_are_read_back() {
    let cases = [
        ("derangements -n 4", "cycles word"),
        ("permutations -n 0", "cycles word"),
        ("permutations --of 'a,b c,(,12'", "cycles"),
        ("permutations --chars 'é( ,'", "text csv json cycles word"),
        ("subsets --chars '-\"; )'", "text csv json sets word"),
        ("set-partitions --chars 'ab ,'", "text csv json sets"),
        ("integer-partitions -n 9", "word"),
        ("integer-partitions -n 21 --max 9 --max-parts 4 --distinct", "text csv json word"),
        ("compositions -n 12 --min 3 --max 9", "text word"),
        ("set-partitions -n 12 --min 6", "word"),
        ("multisets --chars 'aa( ,,' -k 3", "text csv json sets"),
        ("multiset-permutations --of 'a,b c,a,12' -k 2", "text csv json"),
        ("labelled-trees --chars abcd --times 'multisets --chars xxy -k 2'", "text csv json"),
        ("dyck-words -n 2 --times 'dyck-words -n 3'", "text csv json word"),
        ("k-subsets -n 12 -k 1 --times 'k-subsets -k 2 --of \"1,a b,-c\"'", "text csv json"),
        ("subsets -n 2 --times 'permutations -n 0' --times 'permutations --chars ab'", "text word"),
        (r#"strings --regex '[ \t,"=\x27a]{0,2}|\{"rank":1\}|\ufeff|\x1a|# a'"#, "text csv json"),
        (r"strings --regex '[\n\ra]{0,2}'", "json"),
    ];
    for (family, formats) in cases {
        for (format, with_rank) in iproduct!(formats.split(' '), [false, true]) {
            let ranked = if with_rank { "--with-rank --one-based" } else { "" };
            check(&format!("{family} --format {format} {ranked}"), with_rank.into(), with_rank);
        }
    }
}

#[test]
fn awkward_labels_are_read_back() {
    let mut generator = Gen::from_size_and_seed(8, 2);
    let families = ["subsets", "set-partitions", "k-subsets -k 1"];
    for (_, family, format) in iproduct!(0..8, families, ["text", "csv", "json", "sets"]) {
        check(&format!("{family} {} --format {format}", labels(&mut generator, 6)), 0, false);
    }
    // Labels that look like several others, or like the syntax around them.
    let of = r#"--of 'a,b,a b,"a,b",(a),{a},a;b'"#;
    for format in ["text", "csv", "sets"] {
        check(&format!("subsets {of} --format {format}"), 0, false);
    }
}
