//! Derived types beside the crates that number small ones, and trees beside a clone of each.

use crate::{
    bench::Bench,
    measure::{
        pairs::{Pairs, random_ranks},
        race::{checked, row},
        ranking::{Ranker, valid},
    },
    row::{
        Origin::{Aside, Crate, Ours},
        Row,
        Target::{self, Beside, Within},
    },
};
use anyhow::Result;
use cantor::*;
use combirank::{Integers, Product, Ranked, Values, prelude::*};
use linearize::{Linearize, LinearizeExt};
use std::hint::black_box;

#[derive(Ranked, Linearize, Finite, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Solver {
    #[default]
    Newton,
    Secant,
    Bisection,
}

#[derive(Ranked, Linearize, Finite, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Setting(Solver, bool, u8, Solver, u16);

#[derive(Ranked, Linearize, Finite, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Command {
    #[default]
    Stop,
    Solve(Solver, u8),
    Race(Solver, Solver, bool, Solver),
    Move(bool, u8),
}

#[derive(Ranked, Clone, Default, PartialEq)]
struct Trial {
    solver: Solver,
    warm: Option<bool>,
    #[ranked(values = 2..=12)]
    layers: u32,
    #[ranked(values = [1e-4, 1e-3])]
    rate: f64,
}

#[derive(Ranked, Clone, PartialEq)]
enum Term {
    Atom(Solver),
    Not(Box<Term>),
    And(Box<Term>, Box<Term>),
}

const PAIRS: usize = 1 << 14;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    bench.workload("a struct of 5 fields", |_| beside_the_crates::<Setting>())?;
    bench.workload("an enum of 4 variants", |_| beside_the_crates::<Command>())?;
    bench.workload("a struct with values", |_| alone(Trial::family()?))?;
    bench.workload("[u32; 8]", |_| alone(<[u32; 8]>::family()?))?;
    for size in [21, 101, 1001] {
        bench.workload(format!("formulas ({size})"), |_| beside_a_clone(size))?;
    }
    bench.workload("integers (10^18)", |_| alone(Integers::new(0..10i64.pow(18))?))?;
    bench.workload("indexed values (100000)", |_| {
        alone(Values::indexed((0..100_000).map(f64::from))?)
    })?;
    bench.workload("product of 3", |_| {
        let (rates, layers) = (Values::new([1e-4, 1e-3])?, Integers::new(2..=12)?);
        alone(Product::new((rates, layers, Indices::new(1000)?))?)
    })?;
    bench.workload("product of 100", |_| alone(Product::new(vec![Integers::new(1..=6)?; 100])?))
}

fn draw<F: RankedFamily>(family: &F, pairs: usize) -> Pairs<BigUint, F::Item> {
    let ranks = Vec::from_iter(random_ranks(family.count()).take(pairs));
    Pairs { items: ranks.iter().map(|rank| valid(family.unrank(rank))).collect(), ranks }
}

fn ours<F>(family: F, pairs: Pairs<BigUint, F::Item>) -> Result<Ranker>
where
    F: RankedFamily<Item: PartialEq + Default> + Clone + 'static,
{
    let twin = family.clone();
    let unrank = move |rank: &_, out: &mut _| *out = valid(family.unrank(rank));
    Ranker::new(Ours, "combirank", pairs, unrank, move |item| valid(twin.rank(item)))
}

fn rows(target: Target, rankers: impl IntoIterator<Item = Ranker>) -> Result<[Row; 2]> {
    let [unrank, rank] = Ranker::race(rankers)?;
    Ok([Row::from_heat("unrank", unrank, target), Row::from_heat("rank", rank, target)])
}

fn alone<F>(family: F) -> Result<[Row; 2]>
where
    F: RankedFamily<Item: PartialEq + Default> + Clone + 'static,
{
    rows(Beside(Crate), [ours(family.clone(), draw(&family, PAIRS))?])
}

fn beside_the_crates<T>() -> Result<Vec<Row>>
where
    T: Ranked + Linearize + Finite + Copy + Default + 'static,
{
    let family = T::family()?;
    let pairs = draw(&family, PAIRS);
    let ranks = pairs.ranks.iter().flat_map(usize::try_from).collect();
    let words = Pairs { ranks, items: pairs.items.clone() };
    let linearize = |&rank: &usize, out: &mut T| *out = T::from_linear(rank).expect("in range");
    let cantor = |&rank: &usize, out: &mut T| *out = T::nth(rank).expect("in range");
    let rankers = [
        ours(family.clone(), pairs)?,
        Ranker::new(Crate, "linearize", words.clone(), linearize, T::linearize)?,
        Ranker::new(Crate, "cantor", words, cantor, |&item| T::index_of(item))?,
    ];
    let answer = (family.count_as()?, ());
    let lend = |item: &T| _ = black_box(item);
    let walks = [
        checked(Ours, "combirank", answer, || family.for_each(lend)),
        checked(Crate, "linearize", answer, || T::variants().for_each(|item| lend(&item))),
    ];
    let walk = row("for_each", Beside(Crate), walks)?;
    Ok(rows(Within(Crate, 3.0), rankers)?.into_iter().chain([walk]).collect())
}

fn beside_a_clone(size: usize) -> Result<[Row; 2]> {
    let family = Term::of_size(size)?;
    let pairs = draw(&family, 2 * PAIRS / size);
    let terms = &pairs.items;
    let answer = (terms.len(), true);
    // Like an unrank, a clone is timed with the drop of what it makes.
    let clone = || {
        let all = || terms.iter().all(|term| is_made(term.clone()));
        checked(Aside, "clone and drop", answer, all)
    };
    let unrank = || pairs.ranks.iter().all(|rank| family.unrank(rank).is_ok_and(is_made));
    let rank = || terms.iter().zip(&pairs.ranks).all(|(term, at)| valid(family.rank(term)) == *at);
    let target = Within(Aside, 4.0);
    Ok([
        row("unrank", target, [checked(Ours, "combirank", answer, unrank), clone()])?,
        row("rank", target, [checked(Ours, "combirank", answer, rank), clone()])?,
    ])
}

fn is_made(term: Term) -> bool {
    black_box(term);
    true
}
