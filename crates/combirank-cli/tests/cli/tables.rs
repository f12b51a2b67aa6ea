//! `--columns` and `--append`.

use itertools::Itertools;
use quickcheck::{Arbitrary, Gen};

use crate::run::{answer, noted, quiet, refused, utf16};

/// In order: 12, 13, 14, 15, 23, 24, 25, 34, 35, 45.
const PAIRS: &str = "k-subsets -n 5 -k 2 --one-based";
const DRAWS: &str = "day,b1,b2,extra\n2025-03-01,4,2,1\n2025-03-08,1,5,3\n";

fn rank(flags: &str) -> String {
    format!("rank {PAIRS} {flags}")
}

#[test]
fn columns_by_number_and_by_name() {
    for columns in ["2-3", "3,2", "b1,b2", "B2,2", "' b1 , \"b2\"'"] {
        assert_eq!(answer(&rank(&format!("--columns {columns}")), DRAWS), "6\n4\n");
    }
    assert_eq!(answer(&rank("--columns 3-"), DRAWS), "1\n9\n");
    assert_eq!(answer(&rank("--columns 2-"), " 7   4 2\n 8   1 5 \n"), "6\n4\n");
    assert_eq!(quiet(&rank("--columns '\"2024\",a-b'"), "a-b,2024\n1,3\n"), "2\n");
    assert_eq!(quiet(&rank("--columns a,B"), "A,a,b\n5,1,3\n"), "2\n");
    let titled =
        noted(&rank("--columns Balls --append"), "Lucky Balls\nDay,Balls\nMon,1 3", "line 1");
    assert_eq!(titled, "Day,Balls,rank\nMon,1 3,2\n");
    assert_eq!(quiet(&rank("--columns 2-3 x,4,2"), ""), "6\n");
    assert_eq!(quiet("rank permutations -n 3 --order lex --columns 3,1,2", "0,1,2"), "4\n");
}

#[test]
fn a_cell_may_hold_several_entries() {
    for row in ["x,04 02", "x;4,2", "x,\"4,2\"", "x\t[2, 4]", "x,2-4", "x,24", "x (2 4)"] {
        assert_eq!(answer(&rank("--columns 2-"), row), "6\n", "{row}");
    }
    let cities = "rank k-subsets -k 3 --of 'Rome,San Juan,Oslo,Bern' --columns 2-";
    for row in ["7,San Juan,Rome Bern", "7;Bern,San Juan,Rome", "7 Rome \"San Juan\" Bern"] {
        assert_eq!(answer(cities, row), "1\n", "{row}");
    }
    assert_eq!(
        answer("rank set-partitions --of a,b,c --format csv --columns 2-", "7,a,c,,b"),
        "2\n"
    );
    assert_eq!(
        answer("rank permutations -n 3 --order lex --format cycles --columns 2-", "x (0 2)"),
        "5\n"
    );
    assert_eq!(answer(&rank("--with-rank --columns 3,1,2"), "4,2,6"), "6\n");
}

#[test]
fn append_keeps_the_row_and_heads_the_column() {
    let ranked = "day,b1,b2,extra,rank\n2025-03-01,4,2,1,6\n2025-03-08,1,5,3,4\n";
    for columns in ["2-3", "b1,b2"] {
        let args = rank(&format!("--columns {columns} --append"));
        assert_eq!(quiet(&args, DRAWS), ranked);
        assert_eq!(noted(&args, format!("Spring draws,,,\n,,,\n{DRAWS}"), "skipped"), ranked);
    }
    for (flags, table, expected) in [
        ("unrank --columns no", "who;no\nLee, A.;6\n", "who;no;item\nLee, A.;6;2 4\n"),
        ("unrank --columns 2 --format csv", "a,6\n", "a,6,\"2,4\"\n"),
        ("unrank --columns 2 --format csv", "a\t6\n", "a\t6\t2,4\n"),
        ("unrank --columns 2", "a  6\n", "a  6 \"2 4\"\n"),
        ("next --columns 2-3 --format sets", "a,2,4,,\n", "a,2,4,,,\"{2,5}\"\n"),
        (
            "prev --columns 1 --format json",
            "2 4;a\n",
            "2 4;a;\"{\"\"rank\"\":\"\"5\"\",\"\"item\"\":[2,3]}\"\n",
        ),
        ("rank", "b1;b2\n4;2\n", "b1;b2;rank\n4;2;6\n"),
        ("rank", "Spring draws\n4,2\n[1, 5]\n", "4,2,6\n[1, 5]\t4\n"),
        ("unrank", "ticket\n6\n", "ticket\titem\n6\t2 4\n"),
        ("unrank --format csv --columns no", "no\n6\n", "no,item\n6,\"2,4\"\n"),
    ] {
        assert_eq!(answer(&format!("{flags} {PAIRS} --append"), table), expected, "{flags}");
    }
    let guarded = "unrank k-subsets -k 1 --of =a,b --format csv --columns 2 --append";
    assert_eq!(answer(guarded, "x,0"), "x,0,\"'=a\"\n");
}

#[test]
fn other_cells_may_hold_anything() {
    const PIECES: [&str; 14] =
        ["a", "7", "1,5", ",", ";", "\t", " ", "\"", "\n", "\r\n", "é", "-", "(", "{\"a\":"];
    let mut generator = Gen::from_size_and_seed(8, 3);
    for round in 0..120 {
        let mark = [",", ";", "\t", " "][round % 4];
        let mut cell = || {
            let text = (0..3).map(|_| *generator.choose(&PIECES).unwrap()).join("");
            let needs_quotes = text.contains(mark)
                || text.contains(['"', '\n'])
                || mark == " " && text.contains('\t');
            let is_quoted = needs_quotes || bool::arbitrary(&mut generator);
            if is_quoted { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
        };
        let mut rows = vec![(["id", "b1", "note", "b2", "more"].join(mark), "rank")];
        for (a, b, rank) in [("4", "2", "6"), ("1", "5", "4"), ("4", "5", "10")] {
            rows.push(([&cell(), a, &cell(), b, &cell()].join(mark), rank));
        }
        let table = rows.iter().map(|(row, _)| format!("{row}\r\n")).join("");
        let expected = rows.iter().map(|(row, rank)| format!("{row}{mark}{rank}\n")).join("");
        let bytes = match round / 4 % 3 {
            0 => table.into_bytes(),
            1 => table.chars().map(|c| c as u8).collect(),
            _ => utf16(&table, u16::to_be_bytes),
        };
        let columns = if round < 60 || mark == " " { "b1,b2" } else { "2,4" };
        assert_eq!(answer(&rank(&format!("--columns {columns} --append")), bytes), expected);
    }
}

#[test]
fn the_first_row_settles_the_separator() {
    let args = rank("--columns 2-3");
    for table in ["1,5;4;2", "Lee, A.\t4\t2", "1,5 4 2", "a;b,4,2", "\"a;b;c\",4,2", "sep=|\na|4|2"]
    {
        assert_eq!(answer(&args, table), "6\n", "{table}");
    }
    assert_eq!(noted(&args, "a;b;c,4,2", "commas"), "6\n");
    refused(&args, "a,4,2\nb;1;5\n", 1, "line 2");
    // Another separator would find a rank in each of these.
    refused(&format!("unrank {PAIRS} --columns 2"), "July 4 2020,?\nJuly 5 2020,6", 1, "line 1");
    refused(&format!("unrank {PAIRS} --columns 3"), "1,5;x;2,5\n", 1, "line 1");
    assert_eq!(noted(&args, "id,a,b\n1,5,4,2\n2,5,4,2\n", "more cells"), "10\n10\n");
}

#[test]
fn bad_tables_are_refused_with_their_line() {
    for (columns, table, words) in [
        ("2-5", DRAWS, "line 2, `2025-03-01,4,2,1`: there is no column 5"),
        ("2-99999999999", DRAWS, "no column 5"),
        ("5-", DRAWS, "no column 5"),
        ("b1,ball", DRAWS, "line 1, `day,b1,b2,extra`: no column is named `ball`"),
        ("exrta", DRAWS, "did you mean `extra`"),
        ("a,b", "a,b,a\n1,2,3", "two columns are named `a`"),
        ("2-3", "a,4,2\nb,,2", "line 2, `b,,2`: column 2 is empty"),
        ("2-3", "a,4,\"\"\nb,4,2", "line 1"),
        ("2-3", "id,a,b\nAnn,,\nBob,4,2", "line 2"),
        ("2-3", "id,a,b\nAnn,not,drawn\nBob,4,2", "line 2"),
        ("2-3", "2025-03-01,not,drawn\n2025-03-08,4,2", "line 1"),
        ("a,b", "id,a,b\nAnn\nBob,4,2", "line 2"),
        ("2-3", "a,4,2\n\"b,1,5\n\"c\",1,2\n", "line 2"),
        ("2-3", &format!("\"a{}", "\n".repeat(2000)), "limit"),
        ("2-3", &",".repeat(10_000_001), "limit"),
        ("a,b", "a,b\n", "no data"),
    ] {
        refused(&rank(&format!("--columns {columns}")), table, 1, words);
    }
    refused(&format!("unrank {PAIRS} --columns 2-3"), "a,1,2", 1, "a rank is one cell");
    refused(&rank("--append"), "{\"item\":[1,2]}", 1, "JSON");
    for columns in ["0", "3-2", "1,,2", "1-2-3", "a 4,2"] {
        refused(&rank(&format!("--columns {columns}")), "", 2, "column");
    }
}

#[test]
fn a_row_that_is_too_wide_suggests_columns() {
    for (args, table) in [
        (rank(""), DRAWS),
        (rank(""), "1 4 2"),
        (format!("unrank {PAIRS}"), "Ann;6"),
        ("rank subsets --of a,b".to_owned(), "7,a,b"),
        ("rank permutations --chars ab".to_owned(), "7,ab"),
    ] {
        refused(&args, table, 1, "--columns");
    }
    assert!(!refused(&rank(""), "4,x", 1, "line 1").err.contains("--columns"));
}

#[test]
fn a_header_above_labels_words_and_strings() {
    for (family, table) in [
        ("k-subsets -k 1 --of red,green", "id,colour\n7,green"),
        ("permutations --chars ab", "id,word\n7,ba"),
        ("strings --regex '[A-Z]'", "id,plate\n7,B"),
    ] {
        assert_eq!(noted(&format!("rank {family} --columns 2"), table, "skipped"), "1\n");
        refused(&format!("rank {family} --columns 2"), table.replace("id", "6"), 1, "line 1");
    }
}
