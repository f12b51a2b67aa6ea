//! Timing and checking a Python peer, through `worker.py`.

use crate::{python, row::Seconds};
use anyhow::{Context, Result, ensure};
use combirank::BigUint;
use serde_json::{Value, json};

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

/// Makes `call` once, untimed. Returns whether the optional library that it needs is installed.
pub fn prepare(call: &str, sizes: &Sizes) -> Result<bool> {
    let request = json!({ "task": "prepare", "call": call, "sizes": sizes.0 });
    Ok(serde_json::from_value(python::ask(&request)?)?)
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

impl PythonLister {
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
