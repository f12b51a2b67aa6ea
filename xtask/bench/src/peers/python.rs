//! The Python peers, as expressions that `worker.py` evaluates.

use crate::measure::python::{Form, PythonLister, PythonRanker};

const ITERTOOLS: &str = "Python itertools";
const MORE_ITERTOOLS: &str = "more-itertools";
const SYMPY: &str = "SymPy";

pub const NTH_PERMUTATION: PythonRanker = PythonRanker {
    library: MORE_ITERTOOLS,
    unrank: Some("nth_permutation(range(n), k, rank)"),
    rank: "permutation_index(item, range(n))",
};

pub const NTH_COMBINATION: PythonRanker = PythonRanker {
    library: MORE_ITERTOOLS,
    unrank: Some("nth_combination(range(n), k, rank)"),
    rank: "combination_index(item, range(n))",
};

pub const NTH_MULTISET: PythonRanker = PythonRanker {
    library: MORE_ITERTOOLS,
    unrank: Some("nth_combination_with_replacement(range(n), k, rank)"),
    rank: "combination_with_replacement_index(item, range(n))",
};

pub const NTH_PRODUCT: PythonRanker = PythonRanker {
    library: MORE_ITERTOOLS,
    unrank: Some("nth_product(rank, *map(range, radices))"),
    rank: "product_index(item, *map(range, radices))",
};

pub const UNRANK_LEX: PythonRanker = PythonRanker {
    library: SYMPY,
    unrank: Some("Permutation.unrank_lex(n, rank).array_form"),
    rank: "Permutation(item).rank()",
};

pub const TROTTER_JOHNSON: PythonRanker = PythonRanker {
    library: SYMPY,
    unrank: Some("Permutation.unrank_trotterjohnson(n, rank).array_form"),
    rank: "Permutation(item).rank_trotterjohnson()",
};

pub const GROWTH_STRINGS: PythonRanker =
    PythonRanker { library: SYMPY, unrank: Some("RGS_unrank(rank, n)"), rank: "RGS_rank(item)" };

/// The colex rank of a k-subset, without any check of the item.
pub const SUM_OF_BINOMIALS: PythonRanker = PythonRanker {
    library: "a sum of math.comb",
    unrank: None,
    rank: "sum(map(comb, item, range(1, k + 1)))",
};

/// The worker keeps each tree. Its items are a permutation's digits, not the permutation.
pub const MAKE_GMP_TREE: &str = "gmp_tree(n)";
pub const GMP_TREE: PythonRanker = PythonRanker {
    library: "a product tree on GMP",
    unrank: Some("gmp_tree(n).split(rank)"),
    rank: "gmp_tree(n).join(item)",
};

/// Strings of n bytes. The worker keeps each format, with its table.
pub const FTE_WORDS: PythonRanker = PythonRanker {
    library: "fte",
    unrank: Some("regex_format('([a-z]+ )+[a-z]+', length=n).unrank(rank)"),
    rank: "regex_format('([a-z]+ )+[a-z]+', length=n).rank(bytes(item))",
};

pub const K_BLOCKS: PythonLister =
    PythonLister::more_itertools("set_partitions(range(n), k)").written(Form::Blocks);
pub const SYMPY_K_BLOCKS: PythonLister =
    PythonLister::sympy("multiset_partitions(list(range(n)), k)").written(Form::Blocks);
pub const K_PARTS: PythonLister =
    PythonLister::sympy("ordered_partitions(n, k)").written(Form::Reversed);

impl PythonLister {
    pub const fn itertools(call: &'static str) -> Self {
        Self { library: ITERTOOLS, call, form: Form::Same }
    }

    pub const fn more_itertools(call: &'static str) -> Self {
        Self { library: MORE_ITERTOOLS, call, form: Form::Same }
    }

    pub const fn sympy(call: &'static str) -> Self {
        Self { library: SYMPY, call, form: Form::Same }
    }

    pub const fn written(self, form: Form) -> Self {
        Self { form, ..self }
    }
}
