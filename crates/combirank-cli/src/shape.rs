//! What the numbers in a family's items mean, which decides how they are written and read.

use std::{collections::HashSet, ops::Range};

use crate::{failure::Reason, labels::Labels};

pub(crate) enum Shape {
    /// k different elements out of n, whose order matters.
    Arrangement { n: usize, k: usize },
    /// All n elements, none in its own place.
    Derangement { n: usize },
    /// So many elements, each at most as often as its count says.
    Word { counts: Vec<usize>, length: usize },
    /// One element below each radix; n is the greatest radix.
    Tuple { radices: Vec<usize>, n: usize },
    /// k different elements out of n, increasing.
    Set { n: usize, k: usize },
    /// k elements out of n, non-decreasing, each at most as often as any count says.
    Multiset { n: usize, k: usize, counts: Option<Vec<usize>> },
    /// A flag for each of n elements.
    Flags { n: usize },
    /// A block number for each of n elements, in at most `most` blocks.
    Blocks { n: usize, most: usize },
    /// Parts up to `greatest`, whose order matters; k of them, if that is fixed.
    Composition { k: Option<usize>, greatest: usize },
    /// The same, non-increasing.
    Parts { k: Option<usize>, greatest: usize },
    /// Two flags for each pair of brackets.
    Brackets { pairs: usize },
    /// The entries of each factor in turn.
    Product(Vec<Factor>),
    /// The code points of a string.
    String { may_break_line: bool },
}

/// A family of fixed length within a product. It is no product itself.
pub(crate) struct Factor {
    pub(crate) shape: Shape,
    pub(crate) labels: Option<Labels>,
    pub(crate) places: Range<usize>,
}

impl Shape {
    pub(crate) fn permutation(n: usize) -> Self {
        Self::Arrangement { n, k: n }
    }

    /// The family has accepted `counts`, so their sum fits.
    pub(crate) fn word(counts: &[usize]) -> Self {
        Self::Word { length: counts.iter().sum(), counts: counts.to_vec() }
    }

    pub(crate) fn tuple(radices: &[usize]) -> Self {
        Self::Tuple { n: radices.iter().copied().max().unwrap_or(0), radices: radices.to_vec() }
    }

    /// Each of the shapes has a fixed length.
    pub(crate) fn product(shapes: impl IntoIterator<Item = (Self, Option<Labels>)>) -> Self {
        let flatten = |(shape, labels)| match shape {
            Self::Product(factors) => factors.into_iter().map(|it| (it.shape, it.labels)).collect(),
            shape => vec![(shape, labels)],
        };
        let mut end = 0usize;
        let place = |(shape, labels): (Self, _)| {
            let start = end;
            // Only an empty family has items so long that this saturates.
            end = end.saturating_add(shape.length().unwrap_or(0));
            Factor { shape, labels, places: start..end }
        };
        Self::Product(shapes.into_iter().flat_map(flatten).map(place).collect())
    }

    pub(crate) fn is_permutation(&self) -> bool {
        matches!(self, Self::Derangement { .. })
            || matches!(self, Self::Arrangement { n, k } if n == k)
    }

    /// No entry of an item is greater.
    pub(crate) fn greatest_entry(&self) -> usize {
        match *self {
            Self::Flags { .. } | Self::Brackets { .. } => 1,
            Self::Blocks { most, .. } => most.saturating_sub(1),
            Self::Composition { greatest, .. } | Self::Parts { greatest, .. } => greatest,
            _ => self.elements().map_or(usize::MAX, |n| n.saturating_sub(1)),
        }
    }

    /// How many elements there are to count from 1 or to label; `None` if the items have none.
    pub(crate) fn elements(&self) -> Option<usize> {
        match *self {
            Self::Arrangement { n, .. }
            | Self::Derangement { n }
            | Self::Tuple { n, .. }
            | Self::Set { n, .. }
            | Self::Multiset { n, .. }
            | Self::Flags { n }
            | Self::Blocks { n, .. } => Some(n),
            Self::Word { ref counts, .. } => Some(counts.len()),
            Self::Composition { .. }
            | Self::Parts { .. }
            | Self::Brackets { .. }
            | Self::Product(_)
            | Self::String { .. } => None,
        }
    }

    /// The length of an item, if all have the same.
    pub(crate) fn length(&self) -> Option<usize> {
        match *self {
            Self::Arrangement { k, .. } | Self::Set { k, .. } | Self::Multiset { k, .. } => Some(k),
            Self::Derangement { n } | Self::Flags { n } | Self::Blocks { n, .. } => Some(n),
            Self::Word { length, .. } => Some(length),
            Self::Tuple { ref radices, .. } => Some(radices.len()),
            Self::Composition { k, .. } | Self::Parts { k, .. } => k,
            Self::Brackets { pairs } => Some(2 * pairs),
            Self::Product(ref factors) => Some(factors.last().map_or(0, |last| last.places.end)),
            Self::String { .. } => None,
        }
    }

    /// Puts what may be typed in any order into the order of the family's items.
    pub(crate) fn normalize(&self, item: &mut [usize]) {
        match self {
            Self::Set { .. } | Self::Multiset { .. } => item.sort_unstable(),
            Self::Parts { .. } => item.sort_unstable_by(|a, b| b.cmp(a)),
            _ => {}
        }
    }

    pub(crate) fn check_length(&self, length: usize) -> Result<(), Reason> {
        let expected = self.length().filter(|&expected| expected != length);
        expected.map_or(Ok(()), |expected| Err(format!("its length is {length}, not {expected}")))
    }

    /// Says why the family refused `item`, wherever its own words would count elements or places
    /// from 0. `name` gives an element as the user writes it.
    pub(crate) fn explain(&self, item: &[usize], name: impl Fn(usize) -> String) -> Option<Reason> {
        if let Err(why) = self.check_length(item.len()) {
            return Some(why);
        }
        match self {
            Self::Arrangement { .. } | Self::Set { .. } => repeat(item, name),
            Self::Derangement { .. } => repeat(item, &name).or_else(|| {
                let fixed = (0..item.len()).find(|&place| item[place] == place)?;
                Some(format!("element {} is a fixed point: it stays in its place", name(fixed)))
            }),
            Self::Word { counts, .. } | Self::Multiset { counts: Some(counts), .. } => {
                let mut found = vec![0; counts.len()];
                item.iter().for_each(|&element| found[element] += 1);
                let element =
                    (0..counts.len()).find(|&element| found[element] > counts[element])?;
                let (found, count) = (found[element], counts[element]);
                let takes_all = counts.iter().copied().fold(0, usize::saturating_add) == item.len();
                let (name, beside) = (name(element), if takes_all { "not" } else { "above" });
                Some(format!("the count of element {name} is {found}, {beside} {count}"))
            }
            Self::Tuple { radices, .. } => {
                let place = (0..item.len()).find(|&place| item[place] >= radices[place])?;
                let last = name(radices[place].checked_sub(1)?);
                let (digit, place) = (name(item[place]), ordinal(place));
                Some(format!("the {place} digit is {digit}, past {last}, the last of its radix"))
            }
            Self::Blocks { .. } => {
                let mut blocks = 0;
                let early = item.iter().find(|&&block| {
                    blocks += usize::from(block == blocks);
                    block >= blocks
                })?;
                Some(format!(
                    "it is not a growth string: block {early} comes before block {blocks} is used \
                     (block numbers count from 0, even under --one-based)"
                ))
            }
            _ => None,
        }
    }
}

/// Names the first of `elements` that comes twice.
pub(crate) fn repeat(elements: &[usize], name: impl Fn(usize) -> String) -> Option<Reason> {
    let mut seen = HashSet::new();
    let &repeated = elements.iter().find(|&&element| !seen.insert(element))?;
    Some(format!("element {} is repeated", name(repeated)))
}

/// "1st" for index 0, which reads the same however the user counts.
fn ordinal(index: usize) -> String {
    let number = index + 1;
    let suffix = match (number % 100, number % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{number}{suffix}")
}
