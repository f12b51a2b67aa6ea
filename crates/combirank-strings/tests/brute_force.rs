//! Small families against every short string that the regex crate matches.

use combirank_conformance::Check;
use combirank_strings::Strings;
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};
use regex::Regex;

/// In order. ASCII and Unicode agree on the class and case of each.
const LETTERS: &str = "\n1Aab€";
const LONGEST: usize = 3;

fn all_strings(letters: &str, longest: usize) -> Vec<String> {
    let longer = |strings: &Vec<String>| {
        Some(strings.iter().flat_map(|s| letters.chars().map(move |c| format!("{s}{c}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}

fn in_full(pattern: &str) -> Regex {
    Regex::new(&format!(r"(?s)\A(?:{pattern})\z")).unwrap()
}

fn compare(family: &Strings, strings: &[String], is_member: impl Fn(&str) -> bool, what: &str) {
    let (list, others): (Vec<_>, Vec<_>) = strings.iter().cloned().partition(|s| is_member(s));
    let report = Check::new(family).reference(list).non_members(others).run();
    assert!(report.passed(), "{what}: {report}");
}

struct Patterns(ChaCha8Rng);

impl Patterns {
    fn below(&mut self, bound: usize) -> usize {
        self.0.next_u32() as usize % bound
    }

    fn one_of(&mut self, words: &str) -> String {
        let words: Vec<_> = words.split(' ').collect();
        words[self.below(words.len())].to_owned()
    }

    /// Only `a` has its other case among the letters, so `b` is never spelled where case is ignored.
    fn class(&mut self, depth: usize) -> String {
        match self.below(if depth == 0 { 1 } else { 5 }) {
            0 => self.one_of(r"a A 1 € \n a-a \d \D \w \W \s \S [:upper:] [:^lower:] [:alnum:]"),
            1 => self.class(depth - 1) + &self.class(depth - 1),
            2 => format!("[{}{}]", self.one_of("^ "), self.class(depth - 1)),
            _ => {
                let (left, right) = (self.class(depth - 1), self.class(depth - 1));
                format!("[{left}]{}[{right}]", self.one_of("&& -- ~~"))
            }
        }
    }

    fn pattern(&mut self, depth: usize) -> String {
        match self.below(if depth == 0 { 2 } else { 8 }) {
            0 => self.one_of(r"a A 1 € . . \w \D (?-i:b) (?-i:[a-b]) (?i) (?-s) "),
            1 => format!("[{}{}]", self.one_of("^ "), self.class(2)),
            2 | 3 => self.pattern(depth - 1) + &self.pattern(depth - 1),
            4 => format!("{}|{}", self.pattern(depth - 1), self.pattern(depth - 1)),
            5 => format!("({}{})", self.one_of("?: ?i: ?-s: "), self.pattern(depth - 1)),
            _ => {
                let times = self.one_of("* * + ? *? +? {0} {2} {0,2} {1,3}? {2,} {0,} ?+");
                format!("({}){times}", self.pattern(depth - 1))
            }
        }
    }
}

#[test]
fn random_patterns_and_filters() {
    let strings = all_strings(LETTERS, LONGEST);
    let mut patterns = Patterns(ChaCha8Rng::seed_from_u64(0));
    for round in 0..250 {
        let [first, required, excluded] = [4, 3, 3].map(|depth| patterns.pattern(depth));
        let required = if round % 3 == 0 { format!(".*(?:{required}).*") } else { ".*".to_owned() };
        let lengths = patterns.below(3)..=1 + patterns.below(LONGEST);
        let builder = Strings::matching(&first).alphabet(LETTERS).and(&required).except(&excluded);
        let builder = builder.lengths(lengths.clone());
        let [first, required, excluded] = [first, required, excluded].map(|text| in_full(&text));
        let is_member = |s: &str| {
            lengths.contains(&s.chars().count())
                && first.is_match(s)
                && required.is_match(s)
                && !excluded.is_match(s)
        };
        compare(&builder.build().unwrap(), &strings, is_member, &format!("{builder:?}"));
    }
}

#[test]
fn anchors_flags_and_empty_parts() {
    let strings = all_strings(LETTERS, LONGEST);
    let patterns = r"^a$ ^a|b$ (^a|^b)(1$|A) (^a)?b ^^a$$ \Aa*\z (?m)^a\n?$ $^ ^* (^|a)b (?i)^a
        | () a| (|a)+ (a*)*b (a?){3} a{0}b (){9999}a (?U)a+ (?<name>a)b a(?i)1|a (a(?i))a (?-u:\w)+
        [^\s\S] [^\s\S]* (?R-s). (?-u)€";
    for pattern in patterns.split_whitespace().chain(["", "(?x) a b # c\n | 1"]) {
        let family = Strings::matching(pattern).alphabet(LETTERS).lengths(..=LONGEST).build();
        let regex = in_full(pattern);
        compare(&family.unwrap(), &strings, |s| regex.is_match(s), pattern);
    }
}

#[test]
fn named_classes_are_ascii() {
    let letters: String = ('\0'..='ſ').chain(['\u{212a}', '٣', '\u{2003}']).collect();
    let strings = all_strings(&letters, 1);
    let posix =
        "alnum alpha ascii blank cntrl digit graph lower print punct space upper word xdigit";
    let posix = posix.split(' ').map(|name| format!("[[:{name}:]]"));
    for class in posix.chain([r"\d", r"\w", r"\s", "(?i)[k-s]", "(?i)[Y-b]"].map(String::from)) {
        let regex = in_full(&format!("(?-u){class}"));
        let family = Strings::matching(&class).alphabet(&letters).build().unwrap();
        compare(&family, &strings, |s| regex.is_match(s), &class);
    }
}

#[test]
fn characters_of_every_width_beside_the_surrogates() {
    let letters = "\x7f\u{80}\u{7ff}\u{800}\u{d7ff}\u{e000}\u{ffff}\u{10000}\u{10ffff}";
    let strings = all_strings(letters, 3);
    for pattern in [".*", r"[\u{d7ff}-\u{e000}]+", r"[^\u{d7ff}\u{e000}]*", r"[^\u{e000}].?"] {
        let family = Strings::matching(pattern).alphabet(letters).lengths(..=3).build().unwrap();
        // The regex crate lets these two through a negation, unless they are written as a range.
        let regex = in_full(&pattern.replace(r"\u{d7ff}\u{e000}", r"\u{d7ff}-\u{e000}"));
        compare(&family, &strings, |s| regex.is_match(s), pattern);
    }
}
