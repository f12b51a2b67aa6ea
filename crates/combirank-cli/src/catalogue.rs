//! The families that the command knows. A new one needs an entry here and nothing else.

use std::fmt;

use combirank::prelude::*;
use itertools::Itertools;

use crate::{commands::AnyFamily, failure::Failure, parameters::Parameters, shape::Shape};

pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) about: &'static str,
    /// The flags, as the user is shown them. Any that is not named here is refused.
    pub(crate) usage: &'static str,
    /// The flags of the small family whose first items `combirank families` shows.
    pub(crate) example: &'static str,
    /// The first is the default.
    pub(crate) orders: &'static [Order],
}

pub(crate) struct Order {
    pub(crate) name: &'static str,
    pub(crate) open: fn(&Parameters<'_>) -> Opening,
}

type Opening = Result<(Box<dyn AnyFamily>, Shape), Failure>;

fn open(family: impl AnyFamily + 'static, shape: Shape) -> Opening {
    Ok((Box::new(family), shape))
}

pub(crate) static CATALOGUE: &[Entry] = &[
    Entry {
        name: "permutations",
        about: "the arrangements of n elements",
        usage: "(-n N | --of LABELS)",
        example: "-n 3",
        orders: &[
            Order {
                name: "gray",
                open: |p| open(Permutations::new(p.n()?)?, Shape::permutation(p.n()?)),
            },
            Order {
                name: "lex",
                open: |p| open(LexPermutations::new(p.n()?)?, Shape::permutation(p.n()?)),
            },
        ],
    },
    Entry {
        name: "k-permutations",
        about: "the arrangements of k out of n elements",
        usage: "(-n N | --of LABELS) -k K",
        example: "-n 4 -k 2",
        orders: &[Order {
            name: "lex",
            open: |p| {
                let (n, k) = (p.n()?, p.k()?);
                open(KPermutations::new(n, k)?, Shape::Arrangement { n, k })
            },
        }],
    },
    Entry {
        name: "multiset-permutations",
        about: "the words with a given number of each symbol",
        usage: "(--counts A,B,... | --of LABELS)",
        example: "--counts 2,2",
        orders: &[Order {
            name: "lex",
            open: |p| open(MultisetPermutations::new(&p.counts()?)?, Shape::word(p.counts()?)),
        }],
    },
    Entry {
        name: "derangements",
        about: "the permutations that leave no element in its place",
        usage: "(-n N | --of LABELS)",
        example: "-n 4",
        orders: &[Order {
            name: "lex",
            open: |p| open(Derangements::new(p.n()?)?, Shape::Derangement { n: p.n()? }),
        }],
    },
    Entry {
        name: "k-subsets",
        about: "the choices of k out of n elements (combinations)",
        usage: "(-n N | --of LABELS) -k K",
        example: "-n 4 -k 2",
        orders: &[
            Order { name: "lex", open: |p| k_subsets(p, KSubsets::new) },
            Order { name: "colex", open: |p| k_subsets(p, ColexKSubsets::new) },
            Order { name: "revolving-door", open: |p| k_subsets(p, RevolvingDoorKSubsets::new) },
        ],
    },
    Entry {
        name: "multisets",
        about: "the choices of k out of n elements, with repeats",
        usage: "(-n N | --of LABELS) -k K",
        example: "-n 3 -k 2",
        orders: &[Order {
            name: "lex",
            open: |p| {
                let (n, k) = (p.n()?, p.k()?);
                open(Multisets::new(n, k)?, Shape::Multiset { n, k })
            },
        }],
    },
    Entry {
        name: "subsets",
        about: "the subsets of n elements, as one flag for each",
        usage: "(-n N | --of LABELS)",
        example: "-n 3",
        orders: &[
            Order {
                name: "gray",
                open: |p| open(Subsets::new(p.n()?)?, Shape::Flags { n: p.n()? }),
            },
            Order {
                name: "binary",
                open: |p| open(BinarySubsets::new(p.n()?)?, Shape::Flags { n: p.n()? }),
            },
        ],
    },
    Entry {
        name: "compositions",
        about: "the ways to write n as a sum of k parts in order",
        usage: "-n N -k K [--min MIN] [--max MAX]",
        example: "-n 2 -k 3",
        orders: &[Order {
            name: "colex",
            open: |p| {
                let (n, k) = (p.n()?, p.k()?);
                let shape = Shape::Composition { k };
                match (p.min()?, p.max()?) {
                    (None, None) => open(Compositions::new(n, k)?, shape),
                    (min, max) => {
                        let bounds = min.unwrap_or(0)..=max.unwrap_or(n);
                        open(BoundedCompositions::new(n, k, bounds)?, shape)
                    }
                }
            },
        }],
    },
    Entry {
        name: "set-partitions",
        about: "the ways to split n elements into (k) blocks, as the block number of each",
        usage: "(-n N | --of LABELS) [-k K]",
        example: "-n 3",
        orders: &[Order {
            name: "lex",
            open: |p| match (p.n()?, p.optional_k()?) {
                (n, None) => open(SetPartitions::new(n)?, Shape::Blocks { n }),
                (n, Some(k)) => open(KSetPartitions::new(n, k)?, Shape::Blocks { n }),
            },
        }],
    },
    Entry {
        name: "integer-partitions",
        about: "the ways to write n as a sum of (k) positive parts, largest first",
        usage: "-n N [-k K]",
        example: "-n 4",
        orders: &[Order {
            name: "reverse-lex",
            open: |p| match (p.n()?, p.optional_k()?) {
                (n, None) => open(IntegerPartitions::new(n)?, Shape::Parts { n, k: None }),
                (n, k @ Some(parts)) => {
                    open(KIntegerPartitions::new(n, parts)?, Shape::Parts { n, k })
                }
            },
        }],
    },
    Entry {
        name: "tuples",
        about: "the tuples with one digit below each radix (a Cartesian product)",
        usage: "--radices A,B,... [--of LABELS]",
        example: "--radices 2,3",
        orders: &[Order {
            name: "lex",
            open: |p| open(Tuples::new(&p.radices()?)?, Shape::tuple(p.radices()?)),
        }],
    },
    Entry {
        name: "dyck-words",
        about: "the balanced strings of n pairs of brackets, where 1 opens and 0 closes",
        usage: "-n N",
        example: "-n 3",
        orders: &[Order {
            name: "opening-first",
            open: |p| open(DyckWords::new(p.n()?)?, Shape::Brackets { pairs: p.n()? }),
        }],
    },
];

fn k_subsets<F: AnyFamily + 'static>(
    parameters: &Parameters<'_>,
    new: fn(usize, usize) -> Result<F, combirank::Error>,
) -> Opening {
    let (n, k) = (parameters.n()?, parameters.k()?);
    open(new(n, k)?, Shape::Set { n, k })
}

impl Entry {
    pub(crate) fn takes(&self, flag: &str) -> bool {
        self.usage.split([' ', '(', '[']).contains(&flag)
    }

    pub(crate) fn order_names(&self) -> String {
        self.orders.iter().map(|order| order.name).join(", ")
    }

    pub(crate) fn misuse(&self, what: fmt::Arguments<'_>) -> Failure {
        let Self { name, usage, .. } = self;
        Failure::Usage(format!("{name} {what}; write: {name} {usage}"))
    }
}
