//! The strings of a regular expression.

use itertools::Itertools;

use crate::run::{answer, noted, printed, refused};

#[test]
fn patterns_alphabets_and_lengths() {
    for (flags, list) in [
        ("--regex 'y|xy?|(x|y)x'", "x y xx xy yx"),
        ("--regex '[xy]*' -n 2", "xx xy yx yy"),
        ("--regex 'x+' --min 2 --max 3", "xx xxx"),
        ("--regex 'x{1,3}' --min 3", "xxx"),
        ("--regex '..' --alphabet éx", "xx xé éx éé"),
        ("--regex '[xyz]{2}' --regex '.*x.*' --except xx --except 'z.'", "xy xz yx"),
        ("--regex '-?1'", "1 -1"),
    ] {
        assert_eq!(printed(&format!("list strings {flags}")).lines().join(" "), list);
    }
    for (flags, words) in [
        ("", "needs --regex"),
        ("--regex 'x*'", "length"),
        ("--regex 'x*' -n 2 --max 3", "not both"),
        (r"--regex '(x)\1'", "backreference"),
        ("--regex x --of a,b", "takes no --of"),
    ] {
        refused(&format!("count strings {flags}"), "", 2, words);
    }
}

#[test]
fn every_command() {
    let run =
        |command: &str, input| answer(&format!("{command} strings --regex '[0-9]{{3}}'"), input);
    assert_eq!(run("count", ""), "1000\n");
    assert_eq!(run("unrank --one-based", "8"), "007\n");
    assert_eq!(run("rank", "042\r\n\r\n100"), "42\n100\n");
    assert_eq!(run("next", "099"), "100\n");
    assert_eq!(run("prev --with-rank", "100\t100"), "99\t099\n");
    assert_eq!(run("list --shard 2/2 --limit 1", ""), "500\n");
    assert_eq!(run("rank --columns pin --append", "who,pin\nAnn,007"), "who,pin,rank\nAnn,007,7\n");
    assert_eq!(run("unrank --columns 2 --append", "Ann;7"), "Ann;7;007\n");
    for line in run("sample --size 20 --seed 1 --with-rank", "").lines() {
        let (rank, string) = line.split_once('\t').unwrap();
        assert_eq!(format!("{rank:0>3}"), string);
    }
}

#[test]
fn the_formats_of_a_string() {
    let family = r#"strings --regex '|-1|a,"| b '"#;
    let list = |flags| printed(&format!("list {family} {flags}"));
    assert_eq!(list(""), "\n-1\n b \na,\"\n");
    let csv = noted(&format!("list {family} --format csv"), "", "--verbatim");
    assert_eq!(csv, "\n\"'-1\"\n\" b \"\n\"a,\"\"\"\n");
    assert_eq!(list("--format csv --verbatim --with-rank --limit 2"), "0,\n1,-1\n");
    assert_eq!(list("--format json --from 3"), "{\"rank\":\"3\",\"item\":\"a,\\\"\"}\n");
    assert_eq!(answer(&format!("rank {family} --format csv"), " b \n'-1,,"), "2\n1\n");
}

#[test]
fn a_line_is_a_string_exactly_as_it_stands() {
    for line in ["ab ", "\"ab\"", "Word list", "# ab", ","] {
        refused("rank strings --regex '[a-z]{2}'", format!("{line}\nab"), 1, "line 1");
    }
    for format in ["text", "csv"] {
        refused(&format!(r"list strings --regex 'a\n?' --format {format}"), "", 2, "--format json");
    }
    assert_eq!(printed(r"count strings --regex 'a\n?'"), "2\n");
}
