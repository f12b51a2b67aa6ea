//! Input as people save it.

use std::fs;

use combirank::BigUint;

use crate::run::{answer, printed, refused, run, utf16};

const DRAWS: &str = "rank k-subsets -n 11 -k 4";
const RANKS: &str = "unrank k-subsets -n 10000000 -k 1";
const COLOURS: &str = "rank k-subsets -k 2 --of 'red,green,sky blue,café'";

#[test]
fn separators_brackets_and_quotes() {
    for line in [
        "0 1 2 4",
        " 4,  2 ,1,0 ",
        "0;1;2;4;;",
        "\t0\t1\t2\t4\t",
        "[0, 1, 2, 4],",
        "( 0 1 2 4 )",
        r#""0","1","2","4","""#,
        r#""{0, 1, 2, 4}""#,
        "['0', '1', '2', '4']",
        "00,01,02,04",
        "0.0,1.0,2.0,4.0",
        r#"{"item": [0, 1, 2, 4], "note": "x"}"#,
    ] {
        assert_eq!(answer(DRAWS, line), "1\n", "{line}");
    }
    for line in ["0,,1,2,4", "[0 1 2 4)", "0 1 2 \"4", "\"0\"1 2 4", "0 1 2 4.5", "0 1 2 -4"] {
        refused(DRAWS, line, 1, "line 1");
    }
}

#[test]
fn encodings_and_line_ends() {
    let text = "red,green\r\n\r\n,,\rgreen,café\nred,café";
    let marked = format!("\u{feff}{text}");
    for bytes in [
        text.as_bytes(),
        marked.as_bytes(),
        text.replace('é', "e\u{301}").as_bytes(),
        &text.chars().map(|c| c as u8).collect::<Vec<u8>>(),
        &utf16(&marked, u16::to_le_bytes),
        &utf16(&marked, u16::to_be_bytes),
        &utf16(text, u16::to_le_bytes),
        &utf16(text, u16::to_be_bytes),
    ] {
        assert_eq!(answer(COLOURS, bytes), "0\n4\n2\n");
    }
    refused(DRAWS, b"PK\x03\x04sheet", 1, "workbook");
    refused(DRAWS, b"\xff\xfe\0\x001\0\0\0", 1, "UTF-32");
    refused(DRAWS, "0 1 2 3\r\n\r\rx", 1, "line 4");
}

#[test]
fn labels_with_any_separator() {
    for line in [
        "red,sky blue",
        "sky blue; red",
        "red\tsky blue",
        "red \"sky blue\"",
        "['red', 'sky blue']",
    ] {
        assert_eq!(answer(COLOURS, line), "1\n", "{line}");
    }
    // A spreadsheet saves without the quotes that it does not need.
    assert_eq!(
        answer("rank subsets --order binary --of 'a,b,a b,(a)' --format csv", "a b\n(a)"),
        "4\n8\n"
    );
}

#[test]
fn grouped_digits() {
    for rank in [
        "1_234_567",
        "1,234,567",
        "\"1,234,567\"",
        "1 234 567",
        "1\u{202f}234\u{202f}567",
        "1.234.567",
        "1'234'567",
        "'1234567",
        "=\"1234567\"",
        "001234567",
        "1234567.0",
    ] {
        assert_eq!(answer(RANKS, rank), "1234567\n", "{rank}");
    }
    for rank in
        ["1.234", "1.000", "12,34", "1,234 567", "0,123", "1 2", "1\t234", "1__2", "1e3", "-1"]
    {
        refused(RANKS, rank, 1, "line 1");
    }
    for ranks in ["100 200 300", "100,200"] {
        refused(RANKS, ranks, 1, "one rank or several");
    }
    assert_eq!(answer(RANKS, "\"100,200\"\n100,020"), "100200\n100020\n");
    refused(&format!("{RANKS} --format csv"), "1,234", 1, "one rank at a time");
    for rank in ["1.23457E+17", "1,23457E+17", "123456789012345680.0"] {
        refused("unrank permutations -n 20", rank, 1, "rounded");
    }
    for rank in ["123456789012345680", "1.23457E+9", "2.99999999999999999999"] {
        refused("unrank permutations -n 20", format!("{{\"rank\":{rank}}}"), 1, "rounded");
    }
    refused("rank k-subsets -n 200 -k 2 --format json", "[3, 1e2]", 1, "rounded");
}

#[test]
fn long_ranks_keep_every_digit() {
    for exponent in [41, 2145, 2147, 6500, 50_000] {
        let rank = BigUint::from(3u8).pow(exponent);
        let flags = (0..rank.bits()).map(|bit| u8::from(rank.bit(bit)));
        let args = format!("unrank subsets --order binary -n {}", rank.bits());
        assert_eq!(answer(&args, rank.to_string()), itertools::join(flags, " ") + "\n");
    }
    refused(RANKS, "9".repeat(5_000_000), 1, "out of range");
}

#[test]
fn headers_are_skipped_with_a_note() {
    for (args, data, headers) in [
        (
            DRAWS,
            "0 1 2 3",
            &[
                "Spring draws",
                "b1,b2,b3,b4",
                "Ball 1;Ball 2",
                "Draws 2024",
                "# 1 2 3 4",
                "sep=;",
                "-----",
            ][..],
        ),
        (RANKS, "0", &["rank", "Column1", "My ranks"]),
        (COLOURS, "red green", &["first,second", "Colour pairs"]),
    ] {
        for header in headers {
            let outcome = run(args, format!("{header}\n\n{data}\n"));
            assert_eq!((outcome.status, &*outcome.out), (Some(0), "0\n"), "{outcome:?}");
            assert!(outcome.err.contains("line 1: skipped"), "{outcome:?}");
            refused(args, format!("{data}\n{header}\n"), 1, "line 2");
            refused(args, format!("{header}\n"), 1, "no data");
        }
    }
    refused(DRAWS, "\n,,\n", 1, "no data");
    assert_eq!(answer(DRAWS, ""), "");
}

#[test]
fn rows_of_unknown_words_are_not_all_headers() {
    let pairs = "rank k-subsets -k 2 --of ann,bob,cyd";
    refused(pairs, "dave,erin\nfrank,gina\nann,bob\n", 1, "line 2");
    assert_eq!(run(pairs, "Spring teams\nfirst,second\nann,bob\n").out, "0\n");
    refused("rank subsets -n 3", "T,F,T\n1,0,1\n", 1, "line 1");
}

#[test]
fn damaged_first_lines_are_not_headers() {
    for (args, data, damaged) in [
        (
            DRAWS,
            "0 1 2 3",
            &[
                "1 2 x 4",
                "x 2 3 4",
                "x y z 4",
                "l,2,3,4",
                "draw: 1 2 3 4",
                "[a b c d]",
                "NaN,NaN,NaN,NaN",
                "1 2",
                "x1-2-3-4",
                "{\"item\":oops}",
            ][..],
        ),
        (
            RANKS,
            "0",
            &[
                "1.23457E+17",
                "12x",
                "l23",
                "about 12",
                "$12",
                "#REF!",
                "####",
                "n/a",
                "-",
                "１２",
                "x\0",
            ],
        ),
        (
            COLOURS,
            "red green",
            &["red,gren", "rde gren", "RED,GREEN", "pink,red", "cafe,pink", "0,1"],
        ),
        ("rank k-subsets -k 1 --of red,green", "red", &["pink"]),
        ("rank subsets --of red,green", "red", &["pink", "pink grey"]),
        ("rank permutations --of a,b", "a b", &["x y"]),
    ] {
        for line in damaged {
            let outcome = refused(args, format!("{line}\n{data}\n"), 1, "line 1");
            assert_eq!(outcome.out, "");
        }
    }
}

#[test]
fn sets_and_partitions_in_any_order() {
    for line in ["(3,2)(5,1,4)", "{{2,3},{1,4,5}}", "[[2, 3], [5, 4, 1]]", "(2 3) (1 4 5)"] {
        assert_eq!(answer("rank set-partitions -n 5 --one-based --format sets", line), "26\n");
    }
    assert_eq!(answer("rank subsets -n 5 --format sets", "{3,0,2}\n\n{}"), "9\n0\n");
    assert_eq!(answer("rank subsets -n 5", "10110\nTRUE,FALSE,TRUE,TRUE,FALSE"), "9\n9\n");
    assert_eq!(printed("rank integer-partitions -n 4 1,2,1"), "3\n");
    assert_eq!(printed("rank multisets -n 3 -k 2 1,0"), "1\n");
    // As flags this is another subset than as elements.
    refused("rank subsets -n 2", "{0,1}", 1, "--format sets");
    refused("rank set-partitions -n 2", "(0)(1)", 1, "--format sets");
}

#[test]
fn a_blank_line_is_the_empty_item_where_there_is_one() {
    assert_eq!(answer("rank k-subsets -n 3 -k 0", "\n\n"), "0\n0\n");
    assert_eq!(answer("rank subsets --of a,b", "a\n\n"), "1\n0\n");
    assert_eq!(answer("unrank k-subsets -n 3 -k 0", "\n0\n"), "\n");
}

#[test]
fn files_of_inputs_and_of_labels() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a file.txt");
    let with = |flag: &str, contents: &[u8]| {
        fs::write(&path, contents).unwrap();
        format!("unrank permutations {flag} '{}'", path.display())
    };
    assert_eq!(printed(&with("-n 2 --input", b"1\r\n0")), "1 0\n0 1\n");
    for labels in [&b" Lee, A. ;\r\n\r\n\"Zo\xeb\";\r\n"[..], "\"Lee, A.\";Zoë".as_bytes()] {
        assert_eq!(printed(&with("0 --of-file", labels)), "\"Lee, A.\" Zoë\n");
    }
    assert_eq!(printed(&with("0 --of-file", b"a\nb;\n")), "a \"b;\"\n");
    for doubtful in ["Title\n\na\nb\n", "a,1\nb,2\n"] {
        assert!(run(&with("0 --of-file", doubtful.as_bytes()), "").err.starts_with("note: "));
    }
    refused(&with("0 --of-file", b"a\nb\tc\n"), "", 1, "line 2");
    refused(&with("0 --of-file", b"# names\na\n"), "", 1, "line 1");
    refused(&with("0 --of-file", b"\n"), "", 1, "no labels");
    refused("unrank permutations -n 2 --input missing.txt", "", 1, "missing.txt");
}
