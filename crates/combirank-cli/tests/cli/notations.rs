//! Words, cycles, and the shorthands that are read where they can mean only one thing.

use crate::run::{answer, printed, quiet, refused};

#[test]
fn characters_are_written_and_read_as_words() {
    assert_eq!(printed("list multiset-permutations --chars see"), "ees\nese\nsee\n");
    assert_eq!(
        printed("list subsets --chars ba --order binary --with-rank"),
        "0\t\n1\ta\n2\tb\n3\tab\n"
    );
    assert_eq!(printed("list permutations --chars 'e\u{301}z'"), "zé\néz\n");
    assert_eq!(printed("list permutations --chars 'a '"), " a\na \n");
    assert_eq!(printed("unrank permutations --chars ab --format csv 1"), "b,a\n");
    assert_eq!(
        printed("unrank permutations --chars ab --format json 1"),
        "{\"rank\":\"1\",\"item\":[\"b\",\"a\"]}\n"
    );
    let lines = "word\nése\n se\u{301}e \n\"ése\",\ne,s,é\n{\"item\":\"eés\"}";
    assert_eq!(answer("rank permutations --chars sée --order lex", lines), "5\n3\n5\n0\n1\n");
    for damaged in ["sex", "SEE", "se"] {
        refused("rank multiset-permutations --chars see", format!("{damaged}\nsee"), 1, "line 1");
    }
    refused("count permutations --chars ab --of a,b", "", 2, "cannot be used with");
    refused("count permutations --chars see", "", 2, "multiset-permutations");
}

#[test]
fn the_word_format() {
    for (family, line) in [
        ("permutations -n 10 --order lex 1", "0123456798"),
        ("permutations -n 3 --order lex --one-based --with-rank 2", "2\t132"),
        ("subsets -n 3 --order binary 1", "100"),
        ("dyck-words -n 3 1", "(()())"),
        ("integer-partitions -n 4 3", "211"),
        ("set-partitions -n 12 -k 2 0", "000000000001"),
        ("compositions -n 18 -k 2 --max 9 0", "99"),
        ("tuples --of é,+ -k 70 1", &("é".repeat(69) + "+")),
    ] {
        assert_eq!(printed(&format!("unrank {family} --format word")), format!("{line}\n"));
    }
    for family in [
        "permutations -n 11",
        "permutations -n 10 --one-based",
        "integer-partitions -n 10",
        "compositions -n 10 -k 2",
        "permutations --of a,bc",
        "set-partitions --of a,b",
        "strings --regex a",
    ] {
        refused(&format!("list {family} --format word"), "", 2, "--format word is for");
    }
}

#[test]
fn the_cycles_format() {
    let lex = "permutations -n 3 --order lex --format cycles";
    assert_eq!(printed(&format!("list {lex}")), "()\n(1 2)\n(0 1)\n(0 1 2)\n(0 2 1)\n(0 2)\n");
    let six = "permutations -n 6 --one-based";
    let rank = printed(&format!("rank {six} 1,4,6,5,2,3"));
    assert_eq!(answer(&format!("unrank {six} --format cycles"), &rank), "(2 4 5)(3 6)\n");
    for cycles in ["(6,3) (5,2,4)", "(1)(245)(36)", "[[3, 6], [4, 5, 2]]", "\"(2,4,5)(3,6)\""] {
        assert_eq!(quiet(&format!("rank {six} --format cycles"), cycles), rank);
    }
    assert_eq!(printed("list derangements --of 'a,b c' --format cycles"), "(a \"b c\")\n");
    for (cycles, words) in
        [("(0 1)(1 2)", "1 is repeated"), ("(1 3)", "out of range"), ("0 1 2", "not a cycle")]
    {
        refused(&format!("rank {lex}"), cycles, 1, words);
    }
    refused("rank derangements -n 3 --format cycles", "(0 1)", 1, "2 is a fixed point");
    refused("list k-permutations -n 3 -k 2 --format cycles", "", 2, "--format cycles is for");
    for cycles in ["(0 1)(2 3)", "(0 1)"] {
        refused("rank permutations -n 4", cycles, 1, "--format cycles");
    }
}

#[test]
fn digits_run_together_where_no_entry_has_two() {
    assert_eq!(answer("rank permutations -n 3 --order lex", "012\n201"), "0\n4\n");
    assert_eq!(answer("rank integer-partitions -n 4", "211\n04"), "3\n0\n");
    assert_eq!(answer("rank set-partitions -n 3", "012"), "4\n");
    refused("rank k-subsets -n 49 -k 2", "12", 1, "length is 1");
    refused("rank k-subsets -n 10 -k 2 --one-based", "12", 1, "out of range");
    refused("rank permutations -n 3", "12", 1, "out of range");
    refused("rank subsets -n 3 --format sets", "{12}", 1, "out of range");
}

#[test]
fn brackets_are_a_dyck_word() {
    assert_eq!(answer("rank dyck-words -n 2", "(())\n[][]\n{ { } }\n(1 0 1 0)"), "0\n1\n0\n1\n");
    for word in [")(()", "()", "([])"] {
        refused("rank dyck-words -n 2", word, 1, "line 1");
    }
}

#[test]
fn dashes_separate_unless_they_may_be_signs_or_ranges() {
    let triples = "rank k-subsets -n 20 -k 3";
    assert_eq!(answer(triples, "0-1-13\n00 - 01 - 03\n0–1–2"), "11\n1\n0\n");
    assert_eq!(answer("rank permutations --of ann,bob", "bob-ann"), "1\n");
    for line in ["0 -1 3", "0,-1,3", "-1-2-3", "0--1-3"] {
        refused(triples, line, 1, "negative");
    }
    refused(triples, "1-3,5", 1, "not a whole number");
    refused("rank subsets -n 5 --format sets", "{1-3}", 1, "not a whole number");
    refused("rank permutations --of 1,-1,2", "1-1-2", 1, "not one of the labels");
}
