//! What may surprise is read as ever, but never in silence.

use crate::run::{noted, quiet, refused, utf16};

const LABELS: &str = "list k-subsets -k 1 --of-file -";

#[test]
fn a_whole_list_that_is_one_label() {
    assert_eq!(noted("count multiset-permutations --of noon", "", "--chars"), "1\n");
    assert_eq!(noted("count k-subsets -k 2 --of 'x y z'", "", "one label"), "0\n");
    assert_eq!(noted("count permutations --of-file -", "x y z\n", "one label"), "1\n");
    assert_eq!(noted("count grid --axis 'size=S;M'", "", "one label"), "1\n");
    for family in ["permutations --of x", "permutations --of '\"x y\"'", "grid --axis size=big"] {
        assert_eq!(quiet(&format!("count {family}"), ""), "1\n");
    }
}

#[test]
fn one_line_notation_that_looks_like_a_cycle() {
    let args = "rank permutations -n 3 --order lex";
    assert_eq!(noted(args, "(0 1 2)\n(2,1,0)\n", "--format cycles"), "0\n5\n");
    assert_eq!(quiet(args, "[0, 1, 2]"), "0\n");
    assert_eq!(quiet("rank k-subsets -n 3 -k 3", "(0 1 2)"), "0\n");
}

#[test]
fn a_line_of_labels_that_is_only_a_separator() {
    for line in [",", ";", " ", "\t"] {
        assert_eq!(noted(LABELS, format!("a\n{line}\nb\n"), "line 2: skipped"), "a\nb\n");
    }
    assert_eq!(quiet(LABELS, "a\n\",\"\n\n"), "a\n\",\"\n");
}

#[test]
fn utf16_without_a_mark_in_any_script() {
    // Among their bytes are zeros, and those of line ends.
    let scripts =
        [["一", "二"], ["上", "不"], ["Ωμέγα", "Жук"], ["ગુજ", "മല"], ["മലയ", "മന"], ["Āb", "😀"]];
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        for [a, b] in scripts {
            for text in [format!("{a}\n{b}"), format!("{a}\r\n{b}\r\n"), format!("{a},{b}")] {
                assert_eq!(quiet(LABELS, utf16(&text, to_bytes)), format!("{a}\n{b}\n"));
            }
            let item = utf16(&format!("{b} {a}\n"), to_bytes);
            assert_eq!(quiet(&format!("rank permutations --of {a},{b}"), item), "1\n");
        }
    }
    refused(LABELS, "ann\nbob\ncy\n\0dave\n", 1, "line 4");
}

#[test]
fn a_number_that_csv_makes_text() {
    let signs = "tuples -k 1 --of -1,+2,=a --format csv";
    assert_eq!(noted(&format!("list {signs}"), "", "--verbatim"), "\"'-1\"\n\"'+2\"\n\"'=a\"\n");
    assert_eq!(quiet(&format!("list {signs} --verbatim"), ""), "-1\n+2\n=a\n");
    assert_eq!(quiet(&format!("rank {signs}"), "'+2"), "1\n");
    refused(&format!("rank {signs} --verbatim"), "'+2", 1, "not one of the labels");
    assert_eq!(quiet("rank tuples -k 1 --of \"-1,'-1\" --format csv --verbatim", "'-1"), "1\n");
    assert_eq!(quiet("list tuples -k 1 --of -1+A1,b --format csv", ""), "\"'-1+A1\"\nb\n");
    refused("list permutations -n 2 --verbatim", "", 2, "--format csv");
}
