//! An order never changes: every family against the values in `orders.txt`.

#[cfg(feature = "strings")]
mod strings;

use std::{collections::BTreeSet, fmt::Debug};

use combirank::prelude::*;
use combirank::{BigUint, Error};

/// One family of one size, with some of its items as numbers.
struct Pinned<'a> {
    heading: &'a str,
    count: BigUint,
    items: Vec<(BigUint, Vec<usize>)>,
}

impl Pinned<'_> {
    fn numbers(&self, family: impl RankedFamily<Item = Vec<usize>>) {
        self.compare(family, |number| number);
    }

    fn flags(&self, family: impl RankedFamily<Item = Vec<bool>>) {
        self.compare(family, |number| number == 1);
    }

    fn compare<T: Clone + Debug + PartialEq>(
        &self,
        family: impl RankedFamily<Item = Vec<T>>,
        entry: impl Fn(usize) -> T,
    ) {
        let heading = self.heading;
        assert_eq!(family.count(), self.count, "{heading}");
        assert!(!self.items.is_empty(), "{heading}");
        for (rank, numbers) in &self.items {
            let item: Vec<T> = numbers.iter().copied().map(&entry).collect();
            assert_eq!(family.unrank(rank).unwrap(), item, "{heading}, rank {rank}");
            assert_eq!(family.rank(&item).unwrap(), *rank, "{heading}");
        }
    }
}

fn numbers(text: &str) -> Vec<usize> {
    text.split_whitespace().map(|number| number.parse().unwrap()).collect()
}

#[test]
fn every_order_is_as_released() -> Result<(), Error> {
    let mut names = BTreeSet::new();
    let text = include_str!("orders.txt").replace('\r', "");
    for section in text.split("\n\n").skip(1) {
        let (heading, lines) = section.split_once('\n').unwrap();
        let (family, count) = heading.split_once(" = ").unwrap();
        let (name, parameters) = family.split_once(' ').unwrap();
        let pairs = lines.lines().map(|line| line.split_once(':').unwrap());
        let items = pairs.map(|(rank, item)| (rank.parse().unwrap(), numbers(item))).collect();
        let pinned = Pinned { heading, count: count.parse().unwrap(), items };
        match (name, &numbers(parameters)[..]) {
            ("Permutations", &[n]) => pinned.numbers(Permutations::new(n)?),
            ("LexPermutations", &[n]) => pinned.numbers(LexPermutations::new(n)?),
            ("KPermutations", &[n, k]) => pinned.numbers(KPermutations::new(n, k)?),
            ("MultisetPermutations", counts) => pinned.numbers(MultisetPermutations::new(counts)?),
            ("Derangements", &[n]) => pinned.numbers(Derangements::new(n)?),
            ("KSubsets", &[n, k]) => pinned.numbers(KSubsets::new(n, k)?),
            ("ColexKSubsets", &[n, k]) => pinned.numbers(ColexKSubsets::new(n, k)?),
            ("RevolvingDoorKSubsets", &[n, k]) => pinned.numbers(RevolvingDoorKSubsets::new(n, k)?),
            ("Multisets", &[n, k]) => pinned.numbers(Multisets::new(n, k)?),
            ("Subsets", &[n]) => pinned.flags(Subsets::new(n)?),
            ("BinarySubsets", &[n]) => pinned.flags(BinarySubsets::new(n)?),
            ("Compositions", &[n, k]) => pinned.numbers(Compositions::new(n, k)?),
            ("BoundedCompositions", &[n, k, min, max]) => {
                pinned.numbers(BoundedCompositions::new(n, k, min..=max)?)
            }
            ("SetPartitions", &[n]) => pinned.numbers(SetPartitions::new(n)?),
            ("KSetPartitions", &[n, k]) => pinned.numbers(KSetPartitions::new(n, k)?),
            ("IntegerPartitions", &[n]) => pinned.numbers(IntegerPartitions::new(n)?),
            ("KIntegerPartitions", &[n, k]) => pinned.numbers(KIntegerPartitions::new(n, k)?),
            ("Tuples", radices) => pinned.numbers(Tuples::new(radices)?),
            ("DyckWords", &[n]) => pinned.flags(DyckWords::new(n)?),
            _ => panic!("no family matches {heading}"),
        }
        names.insert(name);
    }
    assert_eq!(names.len(), 19);
    Ok(())
}
