//! How one run writes items. The reader and the printer both follow it.

use std::ops::Range;

use crate::{
    failure::{Reason, cite},
    labels::Labels,
    shape::{Factor, Shape},
    style::{Format, Style},
};

/// What stands on the page for an item.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum View {
    /// Its entries, which are elements.
    Elements,
    /// Its entries, which are parts or block numbers.
    Numbers,
    /// Its entries, which are 0 or 1.
    Flags,
    /// The elements whose flag is set.
    Chosen,
    /// The elements of each block.
    Blocks,
    /// The elements of each cycle.
    Cycles,
    /// The entries of each factor, in that factor's notation.
    Factors,
    /// The string itself.
    String,
}

#[derive(Clone, Copy)]
pub(crate) struct Notation<'a> {
    pub(crate) shape: &'a Shape,
    pub(crate) labels: Option<&'a Labels>,
    pub(crate) style: Style,
}

impl<'a> Notation<'a> {
    pub(crate) fn view(&self) -> View {
        let names_elements = self.labels.is_some() || self.style.format == Format::Sets;
        match self.shape {
            Shape::Flags { .. } if names_elements => View::Chosen,
            Shape::Blocks { .. } if names_elements => View::Blocks,
            Shape::Flags { .. } | Shape::Brackets { .. } => View::Flags,
            Shape::Blocks { .. } | Shape::Composition { .. } | Shape::Parts { .. } => View::Numbers,
            Shape::Product(_) => View::Factors,
            Shape::String { .. } => View::String,
            _ if self.style.format == Format::Cycles => View::Cycles,
            _ => View::Elements,
        }
    }

    pub(crate) fn in_format(mut self, format: Format) -> Self {
        self.style.format = format;
        self
    }

    /// Says what the style is for, if it has no way to write the family's items.
    pub(crate) fn misfit(&self) -> Option<&'static str> {
        use Shape::{Blocks, Flags, Multiset, Set};
        let is_sets =
            matches!(self.shape, Set { .. } | Multiset { .. } | Flags { .. } | Blocks { .. });
        let is_spelled = |(_, factor): (_, Self)| match factor.labels {
            Some(labels) => labels.are_single_characters() && factor.view() != View::Blocks,
            None => factor.has_single_digits(),
        };
        match self.style.format {
            Format::Sets if !is_sets => {
                Some("--format sets is for subsets, k-subsets, multisets and set-partitions")
            }
            Format::Cycles if !self.shape.is_permutation() => {
                Some("--format cycles is for permutations and derangements")
            }
            Format::Word if !self.factors().all(is_spelled) => {
                Some("--format word is for rows of single digits or one-character labels")
            }
            _ => None,
        }
    }

    /// The notation of each factor, with its places in an item. What is no product is its own
    /// only factor.
    pub(crate) fn factors(self) -> impl Iterator<Item = (Range<usize>, Self)> {
        let (whole, factors) = match self.shape {
            Shape::Product(factors) => (None, &factors[..]),
            _ => (Some((0..usize::MAX, self)), &[][..]),
        };
        whole.into_iter().chain(factors.iter().map(move |it| (it.places.clone(), self.of(it))))
    }

    /// The notation of the entry at `place`; `None` past the end of a product.
    pub(crate) fn at(self, place: usize) -> Option<Self> {
        let Shape::Product(factors) = self.shape else { return Some(self) };
        factors.get(factors.partition_point(|it| it.places.end <= place)).map(|it| self.of(it))
    }

    fn of(self, factor: &'a Factor) -> Self {
        Self { shape: &factor.shape, labels: factor.labels.as_ref(), style: self.style }
    }

    /// The labels of every factor.
    pub(crate) fn all_labels(self) -> impl Iterator<Item = &'a Labels> {
        self.factors().filter_map(|(_, factor)| factor.labels)
    }

    pub(crate) fn has_labels(&self) -> bool {
        self.all_labels().next().is_some()
    }

    /// Whether every entry of every item is written as one digit.
    pub(crate) fn has_single_digits(&self) -> bool {
        self.factors().all(|(_, factor)| {
            factor.labels.is_none() && factor.shape.greatest_entry() <= 9 - factor.offset()
        })
    }

    /// Whether the labels are all from `--chars`, so that an item may be read as a word.
    pub(crate) fn has_characters(&self) -> bool {
        self.factors().all(|(_, factor)| factor.labels.is_some_and(Labels::are_from_word))
    }

    /// Whether entries are written with nothing between them.
    pub(crate) fn is_word(&self) -> bool {
        match self.style.format {
            Format::Text => self.has_characters() && self.view() != View::Blocks,
            format => format == Format::Word,
        }
    }

    /// The number of the first rank and of the first element.
    pub(crate) fn first(&self) -> usize {
        usize::from(self.style.one_based)
    }

    /// What is added to a value that has no label.
    pub(crate) fn offset(&self) -> usize {
        if matches!(self.view(), View::Numbers | View::Flags) { 0 } else { self.first() }
    }

    /// Whether a printed item comes with its rank.
    pub(crate) fn shows_rank(&self) -> bool {
        self.style.with_rank || self.style.format == Format::Json
    }

    /// How many values a line holds, if that is the same for every item.
    pub(crate) fn width(&self) -> Option<usize> {
        self.shape.length().filter(|_| !matches!(self.view(), View::Chosen | View::Cycles))
    }

    /// An element as the user writes it, for a message.
    pub(crate) fn name(&self, element: usize) -> String {
        match self.labels {
            Some(labels) => cite(labels.text(element)),
            None => (element + self.first()).to_string(),
        }
    }

    /// Says in the user's terms why the family refused an item that was read.
    pub(crate) fn explain(&self, item: &[usize]) -> Option<Reason> {
        self.factors().find_map(|(places, factor)| {
            let entries = &item[places.start..places.end.min(item.len())];
            factor.shape.explain(entries, |element| factor.name(element))
        })
    }
}
