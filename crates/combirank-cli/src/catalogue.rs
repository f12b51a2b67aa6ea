//! The families that the command knows. A new one needs an entry here and nothing else.
//! A family that takes either of two sets of parameters has an entry for each.

use combirank::{prelude::*, validate};
use itertools::Itertools;

use crate::{
    flags::{
        ALPHABET, AXIS, COUNTS, DISTINCT, EXCEPT, Flag, K, MAX, MAX_PARTS, MIN, N, OF, RADICES,
        REGEX,
    },
    opening::{self, Opening, bounds, k_subsets, open, subsets},
    parameters::{
        Parameter::{self, Either, InOrder, Optional, Required},
        Parameters,
    },
    shape::Shape,
};

pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) about: &'static str,
    /// Shown and checked in this order. Any flag that is not among them is refused.
    pub(crate) parameters: &'static [Parameter],
    /// The small family whose first items `combirank families` shows.
    pub(crate) example: &'static [(Flag, &'static str)],
    /// The first is the default.
    pub(crate) orders: &'static [Order],
}

impl Entry {
    pub(crate) fn named(name: &str) -> impl Iterator<Item = &'static Self> {
        let name = ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name, |(_, own)| own);
        CATALOGUE.iter().filter(move |entry| entry.name == name)
    }

    /// The entry of this name that best suits the flags and the order that were given.
    pub(crate) fn best(name: &str, given: &[Flag], order: Option<&str>) -> Option<&'static Self> {
        let is_missing = |it: &Parameter| matches!(it, Required(flag) if !given.contains(flag));
        Self::named(name).min_by_key(|entry| {
            (
                given.iter().any(|&flag| !entry.takes(flag)),
                entry.orders.iter().all(|own| Some(own.name) != order),
                entry.parameters.iter().any(is_missing),
            )
        })
    }

    pub(crate) fn takes(&self, flag: Flag) -> bool {
        self.parameters.iter().any(|parameter| parameter.takes(flag))
    }

    pub(crate) fn usage(&self) -> String {
        format!("{} {}", self.name, self.parameters.iter().join(" "))
    }
}

pub(crate) struct Order {
    pub(crate) name: &'static str,
    pub(crate) open: fn(&Parameters) -> Opening,
}

/// The names that people try first, each with the family that it means.
pub(crate) const ALIASES: [(&str, &str); 13] = [
    ("arrangements", "k-permutations"),
    ("partial-permutations", "k-permutations"),
    ("variations", "k-permutations"),
    ("anagrams", "multiset-permutations"),
    ("combinations", "k-subsets"),
    ("combinations-with-replacement", "multisets"),
    ("combinations_with_replacement", "multisets"),
    ("powerset", "subsets"),
    ("power-set", "subsets"),
    ("product", "tuples"),
    ("cartesian-product", "tuples"),
    ("labeled-trees", "labelled-trees"),
    ("regex", "strings"),
];

pub(crate) static CATALOGUE: &[Entry] = &[
    Entry {
        name: "permutations",
        about: "the arrangements of n elements",
        parameters: &[Either(N, OF)],
        example: &[(N, "3")],
        orders: &[
            Order {
                name: "gray",
                open: |p| open(Permutations::new(p.get(N))?, Shape::permutation(p.get(N))),
            },
            Order {
                name: "lex",
                open: |p| open(LexPermutations::new(p.get(N))?, Shape::permutation(p.get(N))),
            },
            Order {
                name: "plain-changes",
                open: |p| open(PlainChanges::new(p.get(N))?, Shape::permutation(p.get(N))),
            },
        ],
    },
    Entry {
        name: "k-permutations",
        about: "the arrangements of k out of n elements",
        parameters: &[Either(N, OF), Required(K)],
        example: &[(N, "4"), (K, "2")],
        orders: &[Order {
            name: "lex",
            open: |p| {
                let (n, k) = (p.get(N), p.get(K));
                open(KPermutations::new(n, k)?, Shape::Arrangement { n, k })
            },
        }],
    },
    Entry {
        name: "multiset-permutations",
        about: "the words with a given number of each symbol (or of k of those symbols)",
        parameters: &[Either(COUNTS, OF), Optional(K)],
        example: &[(COUNTS, "2,2")],
        orders: &[Order { name: "lex", open: opening::multiset_permutations }],
    },
    Entry {
        name: "derangements",
        about: "the permutations that leave no element in its place",
        parameters: &[Either(N, OF)],
        example: &[(N, "4")],
        orders: &[Order {
            name: "lex",
            open: |p| open(Derangements::new(p.get(N))?, Shape::Derangement { n: p.get(N) }),
        }],
    },
    Entry {
        name: "k-subsets",
        about: "the choices of k out of n elements (combinations)",
        parameters: &[Either(N, OF), Required(K)],
        example: &[(N, "4"), (K, "2")],
        orders: &[
            Order { name: "lex", open: |p| k_subsets(p, KSubsets::new) },
            Order { name: "colex", open: |p| k_subsets(p, ColexKSubsets::new) },
            Order { name: "revolving-door", open: |p| k_subsets(p, RevolvingDoorKSubsets::new) },
        ],
    },
    Entry {
        name: "multisets",
        about: "the choices of k out of n elements, with repeats",
        parameters: &[Either(N, OF), Required(K)],
        example: &[(N, "3"), (K, "2")],
        orders: &[Order {
            name: "lex",
            open: |p| {
                let (n, k) = (p.get(N), p.get(K));
                open(Multisets::new(n, k)?, Shape::Multiset { n, k, counts: None })
            },
        }],
    },
    Entry {
        name: "multisets",
        about: "the choices of k elements, each at most as often as its count or its label is given",
        parameters: &[Either(COUNTS, OF), Required(K)],
        example: &[(COUNTS, "2,1,1"), (K, "2")],
        orders: &[Order {
            name: "lex",
            open: |p| {
                let (counts, k) = (p.list(COUNTS), p.get(K));
                let shape = Shape::Multiset { n: counts.len(), k, counts: Some(counts.to_vec()) };
                open(BoundedMultisets::new(counts, k)?, shape)
            },
        }],
    },
    Entry {
        name: "subsets",
        about: "the subsets of n elements, as one flag for each",
        parameters: &[Either(N, OF)],
        example: &[(N, "3")],
        orders: &[
            Order { name: "gray", open: |p| subsets(p, Subsets::new) },
            Order { name: "binary", open: |p| subsets(p, BinarySubsets::new) },
        ],
    },
    Entry {
        name: "subsets",
        about: "the same, smaller ones first, with bounds on their size",
        parameters: &[Either(N, OF), InOrder("size"), Optional(MIN), Optional(MAX)],
        example: &[(N, "3")],
        orders: &[Order {
            name: "size",
            open: |p| subsets(p, |n| SubsetsBySize::new(n, bounds(p))),
        }],
    },
    Entry {
        name: "compositions",
        about: "the ways to write n as a sum of k parts in order",
        parameters: &[Required(N), Required(K), Optional(MIN), Optional(MAX)],
        example: &[(N, "2"), (K, "3")],
        orders: &[Order {
            name: "colex",
            open: |p| {
                let (n, k) = (p.get(N), p.get(K));
                let others = k.saturating_sub(1).saturating_mul(p.optional(MIN).unwrap_or(0));
                let greatest = n.saturating_sub(others).min(p.optional(MAX).unwrap_or(n));
                let shape = Shape::Composition { k: Some(k), greatest };
                match (p.optional(MIN), p.optional(MAX)) {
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
        name: "compositions",
        about: "the ways to write n as a sum of any number of positive parts in order",
        parameters: &[Required(N), Optional(MIN), Optional(MAX)],
        example: &[(N, "3")],
        orders: &[Order { name: "lex", open: opening::positive_compositions }],
    },
    Entry {
        name: "set-partitions",
        about: "the ways to split n elements into (k) blocks, as the block number of each",
        parameters: &[Either(N, OF), Optional(K), Optional(MIN), Optional(MAX)],
        example: &[(N, "3")],
        orders: &[Order { name: "lex", open: opening::set_partitions }],
    },
    Entry {
        name: "integer-partitions",
        about: "the ways to write n as a sum of (k) positive parts, largest first",
        parameters: &[
            Required(N),
            Optional(K),
            Optional(MAX_PARTS),
            Optional(MIN),
            Optional(MAX),
            Optional(DISTINCT),
        ],
        example: &[(N, "4")],
        orders: &[Order { name: "reverse-lex", open: opening::integer_partitions }],
    },
    Entry {
        name: "tuples",
        about: "the tuples with one digit below each radix (a Cartesian product)",
        parameters: &[Required(RADICES), Optional(OF)],
        example: &[(RADICES, "2,3")],
        orders: &[Order {
            name: "lex",
            open: |p| open(Tuples::new(p.list(RADICES))?, Shape::tuple(p.list(RADICES))),
        }],
    },
    Entry {
        name: "tuples",
        about: "the tuples of k digits, each one of n elements",
        parameters: &[Either(N, OF), Required(K)],
        example: &[(N, "2"), (K, "3")],
        orders: &[Order {
            name: "lex",
            open: |p| {
                validate::limit("k", p.get(K), Tuples::MAX_RADICES)?;
                let radices = vec![p.get(N); p.get(K)];
                open(Tuples::new(&radices)?, Shape::tuple(&radices))
            },
        }],
    },
    Entry {
        name: "dyck-words",
        about: "the balanced strings of n pairs of brackets, where 1 opens and 0 closes",
        parameters: &[Required(N)],
        example: &[(N, "3")],
        orders: &[Order {
            name: "opening-first",
            open: |p| open(DyckWords::new(p.get(N))?, Shape::Brackets { pairs: p.get(N) }),
        }],
    },
    Entry {
        name: "labelled-trees",
        about: "the trees on n vertices, as each one's neighbour on the way to the last",
        parameters: &[Either(N, OF)],
        example: &[(N, "4")],
        orders: &[Order { name: "prufer", open: opening::labelled_trees }],
    },
    Entry {
        name: "grid",
        about: "the ways to take one value from each axis (a parameter sweep)",
        parameters: &[Required(AXIS)],
        example: &[(AXIS, "size=S,M"), (AXIS, "rate=0.1,0.5")],
        orders: &[Order { name: "lex", open: opening::grid }],
    },
    Entry {
        name: "strings",
        about: "the strings that match a regular expression, shorter ones first",
        parameters: &[
            Required(REGEX),
            Optional(EXCEPT),
            Optional(ALPHABET),
            Optional(N),
            Optional(MIN),
            Optional(MAX),
        ],
        example: &[(REGEX, "[ab]c?")],
        orders: &[Order { name: "shortlex", open: opening::strings }],
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::flags::FLAGS;

    #[test]
    fn the_flags_on_offer_are_those_that_the_families_take() {
        for flag in FLAGS {
            assert!(CATALOGUE.iter().any(|entry| entry.takes(flag)), "no family takes {flag}");
        }
        for parameter in CATALOGUE.iter().flat_map(|entry| entry.parameters) {
            let (Required(flag) | Optional(flag) | Either(flag, _)) = parameter else { continue };
            assert!(FLAGS.contains(flag), "{flag} is not in FLAGS");
        }
    }
}
