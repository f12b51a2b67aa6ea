//! The flags that give a family its parameters, each defined once.

use std::{fmt, path::PathBuf};

use combirank::BigUint;

use crate::{failure::Reason, text::number};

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
    /// A word, whose characters are the labels.
    Characters,
    Text,
    /// Text, of a flag that may be repeated.
    Texts,
    /// No value; it is kept as empty text.
    Switch,
}

/// What was given for a flag, not yet checked against any family.
#[derive(Clone)]
pub(crate) enum Value {
    /// A single number is a list of one.
    Numbers(Vec<BigUint>),
    Labels(String),
    LabelFile(PathBuf),
    Characters(String),
    Text(String),
}

/// In the order of the help.
pub(crate) const FLAGS: [Flag; 15] = [
    N, K, MIN, MAX, MAX_PARTS, DISTINCT, COUNTS, RADICES, OF, OF_FILE, CHARS, AXIS, REGEX, EXCEPT,
    ALPHABET,
];

pub(crate) const N: Flag = Flag {
    name: "-n",
    value_name: "N",
    kind: Kind::Elements,
    help: "The number of elements, the sum of the parts, the number of bracket pairs, or the length of a string",
};

pub(crate) const K: Flag = Flag {
    name: "-k",
    value_name: "K",
    kind: Kind::Number,
    help: "The number of elements chosen, of parts, of blocks, or of places in a tuple",
};

pub(crate) const MIN: Flag = Flag {
    name: "--min",
    value_name: "MIN",
    kind: Kind::Number,
    help: "The least part, size of a block or a subset, or length of a string",
};

pub(crate) const MAX: Flag = Flag {
    name: "--max",
    value_name: "MAX",
    kind: Kind::Number,
    help: "The greatest part, size of a block or a subset, or length of a string",
};

pub(crate) const MAX_PARTS: Flag = Flag {
    name: "--max-parts",
    value_name: "M",
    kind: Kind::Number,
    help: "The most parts that an integer partition may have",
};

pub(crate) const DISTINCT: Flag = Flag {
    name: "--distinct",
    value_name: "",
    kind: Kind::Switch,
    help: "No two parts of an integer partition are equal",
};

pub(crate) const COUNTS: Flag = Flag {
    name: "--counts",
    value_name: "A,B,...",
    kind: Kind::Counts,
    help: "How many of each element there are, for a multiset or its permutations",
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

pub(crate) const CHARS: Flag = Flag {
    name: "--chars",
    value_name: "WORD",
    kind: Kind::Characters,
    help: "Like --of, with the characters of WORD, sorted; items are words",
};

pub(crate) const AXIS: Flag = Flag {
    name: "--axis",
    value_name: "NAME=A,B,...",
    kind: Kind::Texts,
    help: "The values of one axis of a grid, quoted as in CSV; repeat it for each axis",
};

pub(crate) const REGEX: Flag = Flag {
    name: "--regex",
    value_name: "PATTERN",
    kind: Kind::Texts,
    help: "The pattern that strings match in full; any further one only filters them",
};

pub(crate) const EXCEPT: Flag = Flag {
    name: "--except",
    value_name: "PATTERN",
    kind: Kind::Texts,
    help: "Leave out the strings that match this in full; it may be repeated",
};

pub(crate) const ALPHABET: Flag = Flag {
    name: "--alphabet",
    value_name: "CHARS",
    kind: Kind::Text,
    help: "What `.`, [^a] and \\w draw from in the first pattern [default: space to ~]",
};

impl Flag {
    pub(crate) fn parse(self, text: &str) -> Result<Value, Reason> {
        Ok(match self.kind {
            Kind::Number | Kind::Elements => Value::Numbers(vec![number::big(text)?]),
            Kind::Counts | Kind::Radices => Value::Numbers(number::list(text)?),
            Kind::Labels => Value::Labels(text.into()),
            Kind::LabelFile => Value::LabelFile(text.into()),
            Kind::Characters => Value::Characters(text.into()),
            Kind::Text | Kind::Texts | Kind::Switch => Value::Text(text.into()),
        })
    }

    /// The letter of a short flag.
    pub(crate) fn letter(self) -> Option<char> {
        self.name[1..].parse().ok()
    }

    /// The flag that this one is another way to give. Families name only that one.
    pub(crate) fn stands_for(self) -> Option<Self> {
        matches!(self.kind, Kind::LabelFile | Kind::Characters).then_some(OF)
    }

    /// The flag and its value, as a family's usage shows them.
    pub(crate) fn usage(self) -> String {
        match self.kind {
            Kind::Switch => self.to_string(),
            Kind::Labels => format!("{self} LABELS"),
            _ => format!("{self} {}", self.value_name),
        }
    }
}

impl fmt::Display for Flag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
