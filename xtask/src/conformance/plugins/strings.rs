use std::iter;

use combirank_core::{Error, RankedFamily};
use combirank_strings::Strings;
use itertools::{Itertools, iproduct};

use crate::conformance::{Checked, Depth, Row, Sizes};

/// A language over four letters, said once with patterns and once in plain code.
#[derive(Clone, Copy, Debug)]
enum Language {
    Words,
    Ambiguous,
    Passwords,
    NoTriples,
}

use Language::{Ambiguous, NoTriples, Passwords, Words};

/// A language, with its least and greatest length.
type Size = (Language, usize, usize);

impl Language {
    /// In order.
    fn letters(self) -> [char; 4] {
        match self {
            Words => [' ', 'a', 'b', 'c'],
            Ambiguous => ['a', 'é', '\u{d7ff}', '\u{e000}'],
            Passwords => ['0', 'A', 'a', 'b'],
            NoTriples => ['A', 'C', 'G', 'T'],
        }
    }

    fn holds(self, word: &[char]) -> bool {
        match self {
            Words => word.contains(&' ') && word.split(|&c| c == ' ').all(|part| !part.is_empty()),
            Ambiguous => word.iter().rev().take(3).contains(&'é'),
            Passwords => word.contains(&'0') && word.contains(&'A'),
            NoTriples => !word.windows(3).any(|triple| triple.iter().all_equal()),
        }
    }
}

fn make((language, min, max): Size) -> Result<Strings, Error> {
    let builder = match language {
        Words => Strings::matching("([a-c]+ )+[a-c]+"),
        Ambiguous => Strings::matching("(.|..)*é+.?.?"),
        Passwords => Strings::matching(r"\w*").and(r".*\d.*").and(".*[A-Z].*"),
        NoTriples => Strings::matching(".*").except(".*(AAA|CCC|GGG|TTT).*"),
    };
    builder.alphabet(&String::from_iter(language.letters())).lengths(min..=max).build()
}

fn reference((language, min, max): Size) -> impl Iterator<Item = String> {
    let of_length =
        move |length| iter::repeat_n(language.letters(), length).multi_cartesian_product();
    (min..=max).flat_map(of_length).filter(move |word| language.holds(word)).map(String::from_iter)
}

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    let sizes = |lengths: Vec<usize>| -> Vec<Size> {
        let pairs = iproduct!([Words, Ambiguous, Passwords, NoTriples], lengths);
        pairs.flat_map(|(language, n)| [(language, n, n), (language, n / 3, n)]).collect()
    };
    let sizes = Sizes {
        listed: sizes((0..=depth.pick(7, 9)).collect()),
        swept: sizes(depth.sweep(depth.pick(400, 3_000))),
        large: sizes(vec![32, 64, 500]),
    };
    let mut checked = Checked::new(&sizes, make, reference);
    // The last string with a given start, where the greatest letter alone can finish it.
    checked.roll_over = Some(Box::new(|family: &Strings, (language, ..): Size, item, how_many| {
        let length = item.chars().count();
        let rest = iter::repeat(language.letters()[3]);
        let edge = item.chars().take(how_many(length)).chain(rest).take(length).collect();
        Ok(if family.contains(&edge) { edge } else { item })
    }));
    vec![checked.row()]
}
