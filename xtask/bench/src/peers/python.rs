//! The Python peers, as expressions that `worker.py` evaluates.

use crate::{python, row::Seconds};
use anyhow::{Context, Result, ensure};
use combirank::BigUint;
use serde_json::{Value, json};

const ITERTOOLS: &str = "Python itertools";
const MORE_ITERTOOLS: &str = "more-itertools";
const SYMPY: &str = "SymPy";

/// The values of the variables in a peer's expression.
#[derive(Clone, Debug)]
pub struct Sizes(Value);

impl Sizes {
    pub fn n(n: usize) -> Self {
        Self::n_k(n, n)
    }

    pub fn n_k(n: usize, k: usize) -> Self {
        Self::all(n, k, &[])
    }

    /// `list` sets `radices`, and `word` to the sorted word that has it as its counts.
    pub fn all(n: usize, k: usize, list: &[usize]) -> Self {
        Self(json!({ "n": n, "k": k, "radices": list, "word": sorted_word(list) }))
    }
}

/// `counts[s]` copies of each symbol `s`, in order.
pub fn sorted_word(counts: &[usize]) -> Vec<usize> {
    counts.iter().enumerate().flat_map(|(symbol, &count)| vec![symbol; count]).collect()
}

/// A library's calls for the item at `rank` and for the rank of `item`.
pub struct PythonRanker {
    pub library: &'static str,
    pub unrank: Option<&'static str>,
    pub rank: &'static str,
}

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

pub const GROWTH_STRINGS: PythonRanker =
    PythonRanker { library: SYMPY, unrank: Some("RGS_unrank(rank, n)"), rank: "RGS_rank(item)" };

/// The colex rank of a k-subset, without any check of the item.
pub const SUM_OF_BINOMIALS: PythonRanker = PythonRanker {
    library: "a sum of math.comb",
    unrank: None,
    rank: "sum(map(comb, item, range(1, k + 1)))",
};

impl PythonRanker {
    /// The time to unrank all of `ranks`, which must give `items`.
    pub fn time_unrank(
        &self,
        sizes: &Sizes,
        ranks: &[BigUint],
        items: &[Vec<usize>],
    ) -> Result<Seconds> {
        let call = self.unrank.context("this peer only ranks")?;
        time_calls("unrank", call, sizes, in_hex(ranks), json!(items))
    }

    /// The time to rank all of `items`, which must give `ranks`.
    pub fn time_rank(
        &self,
        sizes: &Sizes,
        ranks: &[BigUint],
        items: &[Vec<usize>],
    ) -> Result<Seconds> {
        time_calls("rank", self.rank, sizes, json!(items), in_hex(ranks))
    }
}

/// Decimal takes quadratic time in Python.
fn in_hex(ranks: &[BigUint]) -> Value {
    ranks.iter().map(|rank| format!("{rank:x}")).collect()
}

fn time_calls(
    task: &str,
    call: &str,
    sizes: &Sizes,
    inputs: Value,
    want: Value,
) -> Result<Seconds> {
    let request = json!({ "task": task, "call": call, "sizes": sizes.0, "inputs": inputs });
    let (seconds, outputs): (Seconds, Value) = serde_json::from_value(python::ask(&request)?)?;
    ensure!(outputs == want, "{call} and combirank disagree");
    Ok(seconds)
}

/// How a peer writes an item. `worker.py` knows how to turn each form into ours.
#[derive(Clone, Copy, Debug)]
pub enum Form {
    Same,
    Reversed,
    Elements,
    Blocks,
    Multiplicities,
}

/// A library's call for a whole list.
pub struct PythonLister {
    pub library: &'static str,
    pub call: &'static str,
    pub form: Form,
}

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

    /// The list, with each item in our form.
    pub fn items(&self, sizes: &Sizes) -> Result<Vec<Vec<usize>>> {
        let form = format!("{:?}", self.form);
        let request = json!({ "task": "items", "call": self.call, "sizes": sizes.0, "form": form });
        Ok(serde_json::from_value(python::ask(&request)?)?)
    }

    /// The time for the whole list.
    pub fn time(&self, sizes: &Sizes) -> Result<Seconds> {
        let request = json!({ "task": "time_list", "call": self.call, "sizes": sizes.0 });
        Ok(serde_json::from_value(python::ask(&request)?)?)
    }
}
