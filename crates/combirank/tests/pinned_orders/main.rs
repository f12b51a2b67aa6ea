//! An order never changes: every family against the values in `orders.txt` or
//! `restricted.txt`.

#[cfg(feature = "strings")]
mod strings;

use std::{collections::BTreeSet, fmt::Debug};

use combirank::prelude::*;
use combirank::{BigUint, Error};

/// One family of one size, with some of its items as numbers.
struct Pinned {
    heading: String,
    count: BigUint,
    items: Vec<(BigUint, Vec<usize>)>,
}

impl Pinned {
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
        let heading = &self.heading;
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

/// Each type's name and parameters, with what is pinned of it.
fn sections(text: &str) -> Vec<(String, Vec<usize>, Pinned)> {
    let read = |section: &str| {
        let (heading, lines) = section.split_once('\n').unwrap();
        let (family, count) = heading.split_once(" = ").unwrap();
        let (name, parameters) = family.split_once(' ').unwrap();
        let pairs = lines.lines().map(|line| line.split_once(':').unwrap());
        let items = pairs.map(|(rank, item)| (rank.parse().unwrap(), numbers(item))).collect();
        let pinned = Pinned { heading: heading.to_owned(), count: count.parse().unwrap(), items };
        (name.to_owned(), numbers(parameters), pinned)
    };
    text.replace('\r', "").split("\n\n").skip(1).map(read).collect()
}

#[test]
fn every_order_is_as_released() -> Result<(), Error> {
    let mut names = BTreeSet::new();
    for (name, parameters, pinned) in sections(include_str!("orders.txt")) {
        match (&*name, &parameters[..]) {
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
            _ => panic!("no family matches {}", pinned.heading),
        }
        names.insert(name);
    }
    assert_eq!(names.len(), 19);
    Ok(())
}

#[test]
fn every_restricted_order_is_as_released() -> Result<(), Error> {
    let mut names = BTreeSet::new();
    for (name, parameters, pinned) in sections(include_str!("restricted.txt")) {
        match (&*name, &parameters[..]) {
            ("BoundedMultisets", &[k, ref counts @ ..]) => {
                pinned.numbers(BoundedMultisets::new(counts, k)?)
            }
            ("KMultisetPermutations", &[k, ref counts @ ..]) => {
                pinned.numbers(KMultisetPermutations::new(counts, k)?)
            }
            ("BoundedIntegerPartitions", &[n, fewest, most, min, max, 0]) => {
                pinned.numbers(BoundedIntegerPartitions::new(n, fewest..=most, min..=max)?)
            }
            ("BoundedIntegerPartitions", &[n, fewest, most, min, max, 1]) => {
                pinned.numbers(BoundedIntegerPartitions::distinct(n, fewest..=most, min..=max)?)
            }
            ("BoundedSetPartitions", &[n, min, max]) => {
                pinned.numbers(BoundedSetPartitions::new(n, min..=max)?)
            }
            ("BoundedSetPartitions", &[n, min, max, k]) => {
                pinned.numbers(BoundedSetPartitions::with_blocks(n, k, min..=max)?)
            }
            ("PositiveCompositions", &[n, min, max]) => {
                pinned.numbers(PositiveCompositions::new(n, min..=max)?)
            }
            ("SubsetsBySize", &[n, min, max]) => pinned.flags(SubsetsBySize::new(n, min..=max)?),
            ("PlainChanges", &[n]) => pinned.numbers(PlainChanges::new(n)?),
            ("LabelledTrees", &[n]) => pinned.numbers(LabelledTrees::new(n)?),
            _ => panic!("no family matches {}", pinned.heading),
        }
        names.insert(name);
    }
    assert_eq!(names.len(), 8);
    Ok(())
}
