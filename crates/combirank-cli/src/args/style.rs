//! The flags that set a [`Style`].

use clap::{Args, ValueEnum, builder::PossibleValue};

use crate::style::{Format, Style};

#[derive(Args, Clone, Copy, Default)]
pub(crate) struct StyleArgs {
    /// Count ranks and elements from 1; parts, block numbers and flags stay as they are
    #[arg(long)]
    one_based: bool,
    /// How items are written and read
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Each item, written or read, has its rank before it
    #[arg(long)]
    with_rank: bool,
    /// CSV for a program: no apostrophe is put before a label, or taken off one
    #[arg(long)]
    verbatim: bool,
}

impl From<StyleArgs> for Style {
    fn from(StyleArgs { one_based, format, with_rank, verbatim }: StyleArgs) -> Self {
        Self { one_based, format, with_rank, verbatim }
    }
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Text, Self::Csv, Self::Json, Self::Sets, Self::Cycles, Self::Word]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Self::Text => ("text", "2 4 0 1 3"),
            Self::Csv => ("csv", "2,4,0,1,3"),
            Self::Json => ("json", r#"{"rank":"31","item":[2,4,0,1,3]}, one to a line"#),
            Self::Sets => (
                "sets",
                "{1,3,4} for subsets, k-subsets and multisets, (1,4,5)(2,3) for set partitions",
            ),
            Self::Cycles => ("cycles", "(0 2)(1 4), for permutations and derangements"),
            Self::Word => {
                ("word", "24013, where each entry is one character; (()) for a Dyck word")
            }
        };
        Some(PossibleValue::new(name).help(help))
    }
}
