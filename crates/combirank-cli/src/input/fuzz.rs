//! A seeded mutation fuzzer of the reader. `COMBIRANK_FUZZ_ROUNDS` makes it run for longer.

use std::{
    env,
    io::{self, Read},
};

use combirank::prelude::BinarySubsets;
use itertools::Itertools;
use quickcheck::{Arbitrary, Gen};

use super::{Columns, Reader, Record, Wanted, table::Table};
use crate::{
    extent::LazyExtent,
    labels::Labels,
    notation::{Notation, View},
    shape::Shape,
    style::{Format, Style},
    text::Lines,
};

const SAMPLES: [&str; 17] = [
    "Spring draws\r\nb1,b2,b3\r\n1,2,3\r\n,,\r\n",
    "\u{feff}[3, 1, 2]\n{1;0;2}\r\"0\"\t\"1\"\t\"2\"",
    "\"1,234,567\"\n1 234\n'12\n=\"7\"\n1_000.0\n1.23457E+17",
    "(3,2)(1)\n{{0},{1,2}}\n\"(0 1 2)\"",
    "{\"rank\":\"3\",\"item\":[1,0,2]}",
    "{\"item\":[[\"a\"],[\"b c\",\"=é,\\\"\"]]}",
    "a \"b c\" \"=é,\"\"\"",
    "a,,b c,\"'=é,\"\"\"",
    "(a)(\"b c\",\"=é,\"\"\")",
    "['a', 'b c']",
    "4\t1 2 0",
    "101\ntrue,false,1",
    "18446744073709551615 18446744073709551616 0",
    "120\n2-0-1\n1 - 2 - 3\n(12)",
    "(())\n[ ] [ ]\n(1 2)\n()",
    "acb\nab\n2\tcab",
    "# 1\nsep=;\n```\n#N/A",
];

fn below(generator: &mut Gen, bound: usize) -> usize {
    u32::arbitrary(generator) as usize % bound
}

fn mutated(generator: &mut Gen) -> Vec<u8> {
    let mut bytes = generator.choose(&SAMPLES).unwrap().as_bytes().to_vec();
    for _ in 0..below(generator, 4) {
        let mut span = |length: usize| {
            let start = below(generator, length + 1);
            start..length.min(start + below(generator, 4))
        };
        let other = SAMPLES[span(SAMPLES.len() - 1).start].as_bytes();
        let (cut, graft) = (span(bytes.len()), span(other.len()));
        match below(generator, 6) {
            0 => bytes.insert(cut.start, u8::arbitrary(generator)),
            1 => bytes.truncate(cut.start),
            _ => drop(bytes.splice(cut, other[graft].iter().copied())),
        }
    }
    if below(generator, 8) == 0 {
        bytes = String::from_utf8_lossy(&bytes).encode_utf16().flat_map(u16::to_le_bytes).collect();
        bytes.truncate(bytes.len().saturating_sub(below(generator, 2)));
    }
    bytes
}

/// Gives one byte to a read, as a slow pipe may.
struct Trickle(io::Cursor<Vec<u8>>);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..1])
    }
}

fn lines(source: impl Read + 'static) -> Option<Vec<String>> {
    let (mut lines, mut texts) = (Lines::new(source, "fuzz"), Vec::new());
    while let Some(line) = lines.next(|| Ok(())).ok()? {
        texts.push(line.text.into_owned());
    }
    Some(texts)
}

/// Nothing was dropped or made up: a line that is read as numbers has just their digits.
fn assert_faithful(text: &str, record: &Record, notation: &Notation<'_>) {
    if notation.labels.is_some() || text.contains(':') {
        return;
    }
    let first = notation.first();
    let is_dyck_word = matches!(notation.shape, Shape::Brackets { .. });
    if is_dyck_word && text.contains(['(', ')', '[', ']', '{', '}']) {
        return;
    }
    let typed = |item: &[usize]| match notation.view() {
        View::Elements | View::Factors => item.iter().map(|element| element + first).join(""),
        View::Numbers | View::Flags => item.iter().join(""),
        View::Chosen => item.iter().positions(|&flag| flag == 1).map(|at| at + first).join(""),
        View::Blocks => (first..first + item.len()).join(""),
        View::Cycles => {
            // A fixed point may be written or left out.
            let is_written =
                |&at: &usize| item[at] != at || text.contains(&(at + first).to_string());
            (0..item.len()).filter(is_written).map(|at| at + first).join("")
        }
        View::String => unreachable!("no shape here is one of strings"),
    };
    let read = match record {
        Record::Rank(rank) => (rank + first).to_string(),
        Record::Item(item) => typed(item),
        Record::Both(rank, item) => (rank + first).to_string() + &typed(item),
    };
    // Zeros may pad a number.
    let digits = |text: &str| text.chars().filter(|c| ('1'..='9').contains(c)).sorted().join("");
    let text = text.to_lowercase().replace("true", "1").replace("false", "0");
    assert_eq!(digits(&text), digits(&read), "{text:?} was read as {record:?}");
    assert!(!text.contains(char::is_alphabetic), "{text:?} was read as {record:?}");
}

#[test]
fn no_input_panics_or_is_misread() {
    let rounds = env::var("COMBIRANK_FUZZ_ROUNDS").map_or(10_000, |rounds| rounds.parse().unwrap());
    let mut generator = Gen::from_size_and_seed(8, 1);
    let labels = Labels::from_list("a,b c,\"=é,\"\"\"").unwrap();
    let labels = [labels, Labels::from_word("abc").unwrap()];
    let family = BinarySubsets::new(128).unwrap();
    let extent = LazyExtent::of(&family);
    let shapes = [
        Shape::permutation(3),
        Shape::Derangement { n: 3 },
        Shape::word(&[1, 2, 0]),
        Shape::tuple(&[3, 2, 3]),
        Shape::Set { n: 3, k: 1 },
        Shape::Flags { n: 3 },
        Shape::Blocks { n: 3, most: 3 },
        Shape::Brackets { pairs: 2 },
        Shape::product([(Shape::Set { n: 3, k: 2 }, None), (Shape::tuple(&[4]), None)]),
        Shape::Parts { k: None, greatest: 6 },
    ];
    let all_columns = Columns::parse("1-").unwrap();
    let mut accepted = 0u64;
    for _ in 0..rounds {
        let bytes = io::Cursor::new(mutated(&mut generator));
        let texts = lines(bytes.clone());
        assert_eq!(texts, lines(Trickle(bytes.clone())), "{bytes:?}");
        for (text, shape) in texts.iter().flatten().cartesian_product(&shapes) {
            let formats = [
                Format::Text,
                Format::Csv,
                Format::Json,
                Format::Sets,
                Format::Cycles,
                Format::Word,
            ];
            let format = *generator.choose(&formats).unwrap();
            let [one_based, with_rank, labelled, by_rank] =
                [2, 4, 2, 4].map(|odds| below(&mut generator, odds) == 0);
            let labels =
                generator.choose(&labels).filter(|_| labelled && shape.elements().is_some());
            let notation = Notation {
                shape,
                labels,
                style: Style { one_based, format, with_rank, verbatim: false },
            };
            if format != Format::Sets && notation.misfit().is_some() {
                continue;
            }
            let wanted = if by_rank { Wanted::Rank } else { Wanted::Item };
            let reader = Reader { notation, extent: &extent, wanted };
            // All the columns of a row hold what the row does.
            if below(&mut generator, 4) == 0 {
                let mut table = Table::new(&reader, &all_columns);
                match table.read(text, &|_| ()) {
                    Ok(record) => assert_faithful(text, &record, &notation),
                    Err(_) => drop(table.skip(text)),
                }
            }
            let Ok(record) = reader.read(text) else {
                let starts_as_data = text.starts_with(|c: char| c.is_ascii_digit());
                assert!(!(reader.is_header(text) && starts_as_data), "{text:?} was skipped");
                continue;
            };
            accepted += 1;
            assert_faithful(text, &record, &notation);
            if let Record::Item(item) = record {
                notation.explain(&item);
            }
        }
    }
    assert!(accepted > rounds / 2, "only {accepted} lines were accepted");
}
