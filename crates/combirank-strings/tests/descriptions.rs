//! What the alphabet and the lengths mean, and what is refused.

use std::{ops::Bound, thread};

use combirank_core::{ErrorKind, FamilyExt, RankedFamily};
use combirank_strings::{Strings, StringsBuilder};

fn list(builder: StringsBuilder) -> String {
    builder.build().unwrap().iter().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_refused(builder: StringsBuilder, kind: ErrorKind, cause: &str) {
    let error = builder.build().unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(cause), "{error}");
}

#[test]
fn the_alphabet_binds_what_the_first_pattern_does_not_spell_out() {
    for (pattern, strings) in [
        (".", "1 a b"),
        (r"\d|[[:upper:]]", "1"),
        (r"\D", "a b"),
        ("[^a]", "1 b"),
        ("[^é]", "1 a b"),
        ("[^[^aé]]", "a"),
        (r"[\dx-z]|é", "1 x y z é"),
        ("[α-γ&&[^β]]", "α γ"),
        (r"[0-9x--\d]", "x"),
        ("(?i)a|é", "A a é"),
        ("(?i)[^A]", "1 b"),
    ] {
        assert_eq!(list(Strings::matching(pattern).alphabet("ba1a")), strings, "{pattern}");
    }
    assert!(Strings::new(".").unwrap().iter().eq((' '..='~').map(String::from)));
    assert_eq!(list(Strings::matching(".|x").alphabet("")), "x");
}

#[test]
fn the_alphabet_does_not_bind_a_filter() {
    let letters = || Strings::matching(r"[7é\n]").alphabet("a");
    assert_eq!(list(letters().and(".")), "\n 7 é");
    assert_eq!(list(letters().and(r"\W")), "\n é");
    assert_eq!(list(letters().except("[^7]")), "7");
}

#[test]
fn lengths_are_any_range() {
    let some = || Strings::matching("a{1,4}");
    assert_eq!(list(some().lengths(3..)), "aaa aaaa");
    assert_eq!(list(some().lengths(..3)), "a aa");
    assert_eq!(list(some().lengths(4..=usize::MAX)), "aaaa");
    assert_eq!(list(some().lengths((Bound::Excluded(1), Bound::Excluded(3)))), "aa");
    assert_eq!(list(some().length(9).length(1)), "a");
}

#[test]
fn an_impossible_request_is_an_empty_family() {
    let any = || Strings::matching("a*");
    for builder in [
        any().lengths(..0),
        any().lengths((Bound::Included(usize::MAX), Bound::Included(2_000_000))),
        any().lengths((Bound::Excluded(usize::MAX), Bound::Included(usize::MAX))),
        any().except(".*"),
        Strings::matching("a").length(usize::MAX),
        Strings::matching("(aa)*").length(3),
        Strings::matching("[ab]*a[ab]{60}").length(5),
    ] {
        let family = builder.build().unwrap();
        assert_eq!(family.count(), 0u8.into());
        assert!(!family.contains(&String::new()) && !family.uses('a'));
    }
}

#[test]
fn a_length_is_needed_only_if_no_string_is_the_longest() {
    for builder in [Strings::matching("a+"), Strings::matching("a*").except("a").lengths(2..)] {
        assert_refused(builder, ErrorKind::InvalidParameter, "needs a length");
    }
    assert_eq!(list(Strings::matching("a+").and(".{0,2}")), "a aa");
    assert_eq!(list(Strings::matching("a+").except("...+")), "a aa");
    assert_eq!(list(Strings::matching(r"a|b+[^\s\S]")), "a");
}

#[test]
fn a_filter_is_explored_only_as_far_as_the_strings_lead_it() {
    assert_eq!(list(Strings::matching("a{70}|b").except(".*a.{60}")), "b");
}

#[test]
fn what_is_not_supported_is_named() {
    for (patterns, cause) in [
        (r"(a)\1 (?<x>a)\k<x> (?P<x>a)(?P=x) (a)\g1", "backreference"),
        ("(?=a)a (?!a)b", "look-ahead"),
        ("(?<=a)a (?<!a)b", "look-behind"),
        (r"\ba a\B \<a \b{end}", "word boundaries"),
        (r"\pL \P{Greek} [a\p{Lu}] \pL{0}", "Unicode properties"),
        (r"a^b a$b a?^b (^a)* (a$){2} (a|b$)c (?m)a$\n^b", "anchor"),
        (r"(?-u)\xff (?-u:[é])", "bytes"),
        ("(?x)a\u{a0}b", "not ASCII"),
        ("é(a", "at character 2 of the pattern `é(a`: unclosed group"),
    ] {
        for pattern in patterns.split(' ') {
            assert_refused(Strings::matching(pattern), ErrorKind::InvalidParameter, cause);
            assert_refused(
                Strings::matching("").except(pattern),
                ErrorKind::InvalidParameter,
                cause,
            );
        }
    }
}

#[test]
fn a_non_member_is_told_why() {
    let family = Strings::new("é[ab]|x").unwrap();
    let why = |string: &str| family.rank(&string.to_owned()).unwrap_err().to_string();
    assert!(why("éab").ends_with("has length 3"));
    assert!(why("éc").contains("character 2, 'c'"));
}

#[test]
fn each_limit_is_named() {
    let refused = |builder, cause| assert_refused(builder, ErrorKind::LimitExceeded, cause);
    refused(Strings::matching("a*").length(Strings::MAX_LENGTH + 1), "the length");
    refused(Strings::matching("a*").lengths(..=usize::MAX), "the length");
    refused(Strings::matching("a").and(&"a".repeat(Strings::MAX_PATTERN_BYTES)), "bytes");
    refused(Strings::matching("((a{1000}){1000}){1000}"), "states");
    refused(Strings::matching("[a-z]*").length(50_000), "table");
    refused(Strings::matching("[a-z]{0,100000}"), "work");
    refused(Strings::matching("(ab){4294967295,}"), "states");
    refused(Strings::matching("a").and(&"(a{1000000}){0}".repeat(100)), "work");
    refused(
        Strings::matching(&format!("{}a{}", "(".repeat(50_000), ")".repeat(50_000))),
        "nesting",
    );
}

#[test]
fn the_deepest_nesting_needs_little_stack() {
    let nested = |levels: usize| {
        let groups = format!("{}a{}", "(".repeat(levels), ")".repeat(levels));
        let classes = format!("{}a{}", "[".repeat(levels), "]".repeat(levels));
        [groups, classes].map(|pattern| Strings::new(&pattern).is_ok())
    };
    let at_the_limit = move || [0, 1].map(|more| nested(Strings::MAX_NESTING + more));
    let thread = thread::Builder::new().stack_size(64 << 10).spawn(at_the_limit).unwrap();
    assert_eq!(thread.join().unwrap(), [[true; 2], [false; 2]]);
}
