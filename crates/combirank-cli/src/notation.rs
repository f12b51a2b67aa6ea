//! How one run writes items. The reader and the printer both follow it.

use clap::{Args, ValueEnum};

use crate::{failure::cite, labels::Labels, shape::Shape};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// 2 4 0 1 3
    #[default]
    Text,
    /// 2,4,0,1,3
    Csv,
    /// {"rank":"31","item":[2,4,0,1,3]}, one to a line
    Json,
    /// {1,3,4} for subsets, k-subsets and multisets, (1,4,5)(2,3) for set partitions
    Sets,
}

#[derive(Args, Clone, Copy, Debug, Default)]
pub(crate) struct Style {
    /// Count ranks and elements from 1; parts, block numbers and flags stay as they are
    #[arg(long)]
    pub(crate) one_based: bool,
    /// How items are written and read
    #[arg(long, value_enum, default_value_t)]
    pub(crate) format: Format,
    /// Each item, written or read, has its rank before it
    #[arg(long)]
    pub(crate) with_rank: bool,
}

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
