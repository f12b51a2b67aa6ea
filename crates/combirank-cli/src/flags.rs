//! The flags that give a family its parameters, each defined once.

use std::{fmt, path::PathBuf};

use combirank::BigUint;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Flag {
    /// As it is typed, with its dashes.
    pub(crate) name: &'static str,
    pub(crate) value_name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) help: &'static str,
}

/// What a flag's value means, which decides how it is parsed and how labels must agree with it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A number that says nothing of labels.
    Number,
    /// A number, which is that of the labels.
    Elements,
    /// A number for each label.
    Counts,
    /// Numbers, the greatest of which is that of the labels.
    Radices,
    Labels,
    LabelFile,
}

/// What was given for a flag, not yet checked against any family.
#[derive(Clone)]
pub(crate) enum Value {
    /// A single number is a list of one.
    Numbers(Vec<BigUint>),
    Labels(String),
    LabelFile(PathBuf),
}

/// In the order of the help.
pub(crate) const FLAGS: [Flag; 8] = [N, K, MIN, MAX, COUNTS, RADICES, OF, OF_FILE];

pub(crate) const N: Flag = Flag {
    name: "-n",
    value_name: "N",
    kind: Kind::Elements,
    help: "The number of elements, the sum of the parts, or the number of bracket pairs",
};

pub(crate) const K: Flag = Flag {
    name: "-k",
    value_name: "K",
    kind: Kind::Number,
    help: "The number of elements chosen, of parts, or of blocks",
};

pub(crate) const MIN: Flag = Flag {
    name: "--min",
    value_name: "MIN",
    kind: Kind::Number,
    help: "The least part of a composition",
};

pub(crate) const MAX: Flag = Flag {
    name: "--max",
    value_name: "MAX",
    kind: Kind::Number,
    help: "The greatest part of a composition",
};

pub(crate) const COUNTS: Flag = Flag {
    name: "--counts",
    value_name: "A,B,...",
    kind: Kind::Counts,
    help: "How often each symbol of a multiset permutation occurs",
};

pub(crate) const RADICES: Flag = Flag {
    name: "--radices",
    value_name: "A,B,...",
    kind: Kind::Radices,
    help: "How many values each place of a tuple takes",
};

pub(crate) const OF: Flag = Flag {
    name: "--of",
    value_name: "A,B,...",
    kind: Kind::Labels,
    help: "Labels in place of elements, quoted as in CSV; n follows from them",
};

const OF_FILE: Flag = Flag {
    name: "--of-file",
    value_name: "FILE",
    kind: Kind::LabelFile,
    help: "Like --of, with one label per line of FILE",
};

impl Flag {
    /// The letter of a short flag.
    pub(crate) fn letter(self) -> Option<char> {
        self.name[1..].parse().ok()
    }

    /// The flag that this one is another way to give. Families name only that one.
    pub(crate) fn stands_for(self) -> Option<Self> {
        (self.kind == Kind::LabelFile).then_some(OF)
    }

    /// The flag and its value, as a family's usage shows them.
    pub(crate) fn usage(self) -> String {
        let value = if self.kind == Kind::Labels { "LABELS" } else { self.value_name };
        format!("{self} {value}")
    }
}

impl fmt::Display for Flag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
