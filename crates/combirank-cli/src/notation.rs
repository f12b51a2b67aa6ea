//! How one run writes items. The reader and the printer both follow it.

use crate::{
    failure::cite,
    labels::Labels,
    shape::Shape,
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
}

#[derive(Clone, Copy)]
pub(crate) struct Notation<'a> {
    pub(crate) shape: &'a Shape,
    pub(crate) labels: Option<&'a Labels>,
    pub(crate) style: Style,
}

impl Notation<'_> {
    pub(crate) fn view(&self) -> View {
        let names_elements = self.labels.is_some() || self.style.format == Format::Sets;
        match self.shape {
            Shape::Flags { .. } if names_elements => View::Chosen,
            Shape::Blocks { .. } if names_elements => View::Blocks,
            Shape::Flags { .. } | Shape::Brackets { .. } => View::Flags,
            Shape::Blocks { .. } | Shape::Composition { .. } | Shape::Parts { .. } => View::Numbers,
            _ => View::Elements,
        }
    }

    /// Whether the format has a way to write the family's items.
    pub(crate) fn exists(&self) -> bool {
        use Shape::{Blocks, Flags, Multiset, Set};
        self.style.format != Format::Sets
            || matches!(self.shape, Set { .. } | Multiset { .. } | Flags { .. } | Blocks { .. })
    }

    /// The number of the first rank and of the first element.
    pub(crate) fn first(&self) -> usize {
        usize::from(self.style.one_based)
    }

    /// Whether a printed item comes with its rank.
    pub(crate) fn shows_rank(&self) -> bool {
        self.style.with_rank || self.style.format == Format::Json
    }

    /// How many values a line holds, if that is the same for every item.
    pub(crate) fn width(&self) -> Option<usize> {
        self.shape.length().filter(|_| self.view() != View::Chosen)
    }

    /// An element as the user writes it, for a message.
    pub(crate) fn name(&self, element: usize) -> String {
        match self.labels {
            Some(labels) => cite(labels.text(element)),
            None => (element + self.first()).to_string(),
        }
    }
}
