//! The output formats, which never change.

use crate::run::printed;

#[track_caller]
fn assert_formats(args: &str, expected: &[(&str, &str)]) {
    for (flags, line) in expected {
        assert_eq!(printed(&format!("{args} --format {flags}")), format!("{line}\n"), "{flags}");
    }
}

#[test]
fn an_item_and_its_rank() {
    let object = r#"{"rank":"31","item":[2,4,0,1,3]}"#;
    let expected = [
        ("text", "2 4 0 1 3"),
        ("csv", "2,4,0,1,3"),
        ("json", object),
        ("text --with-rank", "31\t2 4 0 1 3"),
        ("csv --with-rank", "31,2,4,0,1,3"),
        ("json --with-rank", object),
    ];
    assert_formats("unrank permutations -n 5 31", &expected);
    assert_formats("list permutations -n 5 --from 31 --limit 1", &expected);
    assert_formats("rank permutations -n 5 2,4,0,1,3", &[("csv", "31"), ("json", object)]);
    assert_formats("count permutations -n 5", &[("csv", "120"), ("json", r#"{"count":"120"}"#)]);
}

#[test]
fn a_step_shows_the_rank_of_the_new_item() {
    let json = |rank, item| format!(r#"{{"rank":"{rank}","item":[{item}]}}"#);
    assert_formats("next k-subsets -n 4 -k 2 0,3", &[("json", &json(3, "1,2"))]);
    assert_formats("prev k-subsets -n 4 -k 2 --one-based 1,4", &[("json", &json(2, "1,3"))]);
    assert_formats("next k-subsets -n 4 -k 2 --with-rank 2,0,3", &[("sets", "3\t{1,2}")]);
}

#[test]
fn the_empty_item() {
    let expected = [
        ("text", ""),
        ("csv", ""),
        ("sets", "{}"),
        ("json", r#"{"rank":"0","item":[]}"#),
        ("text --with-rank", "0\t"),
        ("csv --with-rank", "0,"),
    ];
    assert_formats("list k-subsets -n 3 -k 0", &expected);
    assert_formats("unrank subsets --of a,b 0", &expected);
    assert_formats("list set-partitions -n 0", &[("sets", "")]);
}

#[test]
fn subsets_and_partitions() {
    let json = r#"{"rank":"9","item":[1,0,1,1,0]}"#;
    assert_formats("unrank subsets -n 5 9", &[("sets", "{0,2,3}"), ("json", json)]);
    assert_formats("unrank subsets --of a,b,c,d,e 9", &[("text", "a c d"), ("sets", "{a,c,d}")]);
    assert_formats("unrank set-partitions -n 5 25", &[("sets", "(0,3,4)(1,2)")]);
    let expected = [
        ("text", "(a,d,e)(b,c)"),
        ("csv", "a,d,e,,b,c"),
        ("json", r#"{"rank":"25","item":[["a","d","e"],["b","c"]]}"#),
    ];
    assert_formats("unrank set-partitions --of a,b,c,d,e 25", &expected);
}

#[test]
fn one_based_shifts_elements_alone() {
    for (family, first) in [
        ("multiset-permutations --counts 2,1", "1 1 2"),
        ("tuples --radices 6,6", "1 1"),
        ("multisets -n 3 -k 2", "1 1"),
        ("derangements -n 3", "2 3 1"),
        ("compositions -n 2 -k 2", "2 0"),
        ("integer-partitions -n 4", "4"),
        ("set-partitions -n 2", "0 0"),
        ("subsets -n 2", "0 0"),
        ("dyck-words -n 1", "1 0"),
    ] {
        assert_eq!(printed(&format!("unrank {family} --one-based 1")), format!("{first}\n"));
    }
}

#[test]
fn labels_stay_text() {
    let expected = [
        ("text", r#""a b" "c,d" "e""f" =1 -2 @g +h é\"#),
        ("csv", r#""a b","c,d","e""f","'=1","'-2","'@g","'+h",é\"#),
        ("json", r#"{"rank":"0","item":["a b","c,d","e\"f","=1","-2","@g","+h","é\\"]}"#),
    ];
    assert_formats(r#"unrank permutations --of 'a b,"c,d",e"f,=1,-2,@g,+h,é\' 0"#, &expected);
}

#[test]
fn numbers_of_every_length() {
    let up_to = |n| itertools::join(0..n, " ") + "\n";
    for n in [63, 64, 1023, 1024, 1025, 5000] {
        assert_eq!(printed(&format!("unrank permutations -n {n} 0")), up_to(n));
    }
    for k in [63, 64] {
        let widest = vec!["100"; k].join(" ") + "\n";
        let flags = format!("compositions -n {} -k {k} --min 100", 100 * k);
        assert_eq!(printed(&format!("list {flags}")), widest);
    }
    let ranked: String = (0..1100).map(|rank| format!("{rank}\t{rank}\n")).collect();
    assert_eq!(printed("list k-subsets -n 1100 -k 1 --with-rank"), ranked);
}
