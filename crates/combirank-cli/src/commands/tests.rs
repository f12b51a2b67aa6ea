//! A command asks for the count only if it needs it.

use std::{
    io,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use clap::Parser;
use combirank::{BigUint, Error, prelude::*};

use super::run_on;
use crate::{
    args::{Cli, Command},
    choice::Opened,
    failure::Failure,
    family::{AnyFamily, Family},
    notation::Notation,
    output::Output,
    product::Product,
};

/// A family that tallies the calls of its `count`.
struct Watched {
    family: Family<Vec<usize>>,
    counts: Arc<AtomicUsize>,
}

impl RankedFamily for Watched {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.counts.fetch_add(1, Relaxed);
        self.family.count()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        self.family.unrank(rank)
    }

    fn rank(&self, item: &Vec<usize>) -> Result<BigUint, Error> {
        self.family.rank(item)
    }

    fn next(&self, item: &mut Vec<usize>) -> Result<bool, Error> {
        self.family.next(item)
    }
}

/// What a command line prints, or else its message, and how often it counts.
fn watch(line: &str) -> (String, usize) {
    let cli = Cli::parse_from(["combirank"].into_iter().chain(line.split(' ')));
    let Command::OnFamily(job) = cli.command else { panic!("{line} has no family") };
    let Ok(Opened { family: AnyFamily::Numbers(family), shape, .. }) = job.family().open() else {
        panic!("{line} opens no family of numbers");
    };
    let counts = Arc::default();
    let family = Watched { family, counts: Arc::clone(&counts) }.boxed();
    let notation = Notation { shape: &shape, labels: None, style: job.style() };
    let mut output = Output::new(io::sink());
    let text = match run_on(&family, &job, notation, &mut output) {
        Ok(()) => String::from_utf8_lossy(output.unflushed()).into_owned(),
        Err(Failure::Data(message)) => message,
        Err(failure) => panic!("{line}: {failure:?}"),
    };
    (text, counts.load(Relaxed))
}

#[test]
fn a_list_from_the_start_does_not_count() {
    for (line, printed) in [
        ("list permutations -n 3 --limit 1", "0 1 2\n"),
        ("list permutations -n 3 --limit 0", ""),
        ("list permutations -n 2 --limit 9 --with-rank", "0\t0 1\n1\t1 0\n"),
        ("list permutations -n 2", "0 1\n1 0\n"),
        ("list k-subsets -n 2 -k 3", ""),
    ] {
        assert_eq!(watch(line), (printed.to_owned(), 0), "{line}");
    }
}

#[test]
fn a_step_does_not_count_even_to_refuse() {
    for (line, ending) in [
        ("next k-subsets -n 4 -k 2 0,3", "1 2\n"),
        ("prev k-subsets -n 4 -k 2 1,2", "0 3\n"),
        ("next k-subsets -n 4 -k 2 2,3", "the last item of the list"),
        ("prev k-subsets -n 4 -k 2 0,1", "the first item of the list"),
        ("next k-subsets -n 4 -k 2 1,1", "element 1 is repeated"),
        ("prev k-subsets -n 2 -k 3 0,1,1", "the family is empty"),
    ] {
        let (text, counts) = watch(line);
        assert!(text.ends_with(ending), "{line}: {text}");
        assert_eq!(counts, 0, "{line}");
    }
}

#[test]
fn a_product_lists_and_steps_without_counting_its_factors() {
    let counts = Arc::default();
    let factor = || {
        let family = LexPermutations::new(2).unwrap().boxed();
        Watched { family, counts: Arc::clone(&counts) }.boxed()
    };
    let product = Product::new(factor(), 2, factor());
    let mut item = product.unrank(&BigUint::ZERO).unwrap();
    let mut cursor = product.cursor(item.clone()).unwrap();
    for expected in [[0, 1, 1, 0], [1, 0, 0, 1], [1, 0, 1, 0]] {
        assert!(product.next(&mut item).unwrap() && cursor.advance());
        assert_eq!([&item, cursor.item()], [&expected; 2]);
    }
    assert_eq!(counts.load(Relaxed), 0);
}

#[test]
fn one_count_serves_every_rank_that_is_read() {
    assert_eq!(watch("unrank permutations -n 2 1 0 1"), ("1 0\n0 1\n1 0\n".to_owned(), 1));
}
