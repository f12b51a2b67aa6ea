//! Each adapter, boxed and not, under each way of walking, over a family that is cheap to rank and
//! one that is not. A row's rival is the same walk of the bare family.

use crate::{
    bench::Bench,
    measure::race::{Entrant, checked, row},
    row::{
        Origin::{self, Aside, Ours},
        Row,
        Target::Beside,
    },
};
use anyhow::Result;
use combirank::prelude::*;
use rayon::{ThreadPoolBuilder, prelude::*};
use std::{hint::black_box, ops::ControlFlow};

/// A walk takes this many items from one end of the list.
const ITEMS: usize = 200_000;
/// Each step of a shuffle is an `unrank`.
const SHUFFLED_ITEMS: usize = 200;

const WAYS: [&str; 7] =
    ["for_each", "advance", "iter", "iter, backwards", "into_items", "par_fold", "par_iter"];

trait Walked: RankedFamily<Item: PartialEq + Send> + Clone + Send + Sync + 'static {}

impl<F: RankedFamily<Item: PartialEq + Send> + Clone + Send + Sync + 'static> Walked for F {}

pub fn workloads(bench: &mut Bench) -> Result<()> {
    adapters(bench, "permutations (10)", Permutations::new(10)?)?;
    adapters(bench, "derangements (300)", Derangements::new(300)?)
}

fn adapters<F: Walked<Item = Vec<usize>>>(bench: &mut Bench, name: &str, bare: F) -> Result<()> {
    let family = || bare.clone();
    let (n, three) = (bare.at(0)?.len(), || Indices::new(3));
    macro_rules! each {
        ($($adapter:literal, $items:expr => $adapted:expr;)*) => {$(
            bench.workload(format!("{name}, {}", $adapter), |_| rows(&bare, $adapted, $items))?;
        )*};
    }
    each! {
        "bare", ITEMS => family();
        "shard", ITEMS => family().shard(1, 3)?;
        "rev", ITEMS => family().rev();
        "enumerate", ITEMS => family().enumerate();
        "map", ITEMS => family().map(Vec::clone, |item| Ok(item.clone()));
        "labels", ITEMS => family().with_labels(0..n as u32)?;
        "text labels", ITEMS => family().with_labels((0..n).map(|label| label.to_string()))?;
        "product", ITEMS => three()?.cartesian_product(family());
        "short rows", ITEMS => family().cartesian_product(three()?);
        "sliced rows", ITEMS => Indices::new(ITEMS)?.cartesian_product(family().slice(500..600)?);
        "union", ITEMS => family().disjoint_union(family());
        "dependent sum", ITEMS => three()?.dependent_sum(|_| Ok(family()))?;
        "shuffle", SHUFFLED_ITEMS => family().shuffle(1);
    }
    Ok(())
}

fn rows(bare: &impl Walked, adapted: impl Walked, items: usize) -> Result<Vec<Row>> {
    let boxed = adapted.clone().boxed();
    let heats = WAYS.into_iter().zip(entrants(Ours, "combirank", &adapted, items)?);
    let peers = entrants(Ours, "bare", bare, ITEMS)?
        .into_iter()
        .zip(entrants(Aside, "boxed", &boxed, items)?);
    let race = |((way, ours), (bare, boxed))| row(way, Beside(Ours), [ours, bare, boxed]);
    heats.zip(peers).map(race).collect()
}

/// One entrant for each of the [`WAYS`]. Each answers with the last item that it met, which
/// `unrank` must confirm, or on a thread with how many it met.
fn entrants<'a, F: Walked>(
    origin: Origin,
    name: &str,
    family: &'a F,
    items: usize,
) -> Result<Vec<Entrant<'a>>> {
    let (furthest, from_the_end) = (family.at(items - 1)?, family.at(family.count() - items)?);
    let front = family.slice(..items)?;
    let (piece, other_piece) = (front.clone(), front);
    let pool = || ThreadPoolBuilder::new().num_threads(1).build();
    let (one_thread, other_thread) = (pool()?, pool()?);
    let entrant = |last: &F::Item, walk: Box<dyn Fn() -> Option<F::Item> + 'a>| {
        checked(origin, name, (items, Some(last.clone())), walk)
    };
    Ok(vec![
        entrant(&furthest, Box::new(move || lend(family, items))),
        entrant(&furthest, Box::new(move || advance(family, items))),
        entrant(&furthest, Box::new(move || pull(family.iter(), items))),
        entrant(&from_the_end, Box::new(move || pull(family.iter().rev(), items))),
        entrant(&furthest, Box::new(move || pull(family.clone().into_items(), items))),
        checked(origin, name, (items, items), move || {
            let count = |met: usize, item: &F::Item| {
                black_box(item);
                met + 1
            };
            one_thread.install(|| piece.par_fold(|| 0, count, |a, b| a + b))
        }),
        checked(origin, name, (items, items), move || {
            other_thread.install(|| other_piece.par_iter().map(black_box).count())
        }),
    ])
}

/// The last of the first `items`, which are lent.
pub fn lend<F: RankedFamily>(family: &F, items: usize) -> Option<F::Item> {
    let mut left = items;
    let flow = family.try_for_each(move |item| {
        left -= 1;
        black_box(item);
        if left == 0 { ControlFlow::Break(item.clone()) } else { ControlFlow::Continue(()) }
    });
    flow.break_value()
}

/// The last of the first `items`, reached by a cursor's single steps.
pub fn advance<F: RankedFamily>(family: &F, items: usize) -> Option<F::Item> {
    let mut cursor = family.cursor(family.at(0).ok()?).ok()?;
    for _ in 1..items {
        cursor.advance().then(|| black_box(cursor.item()))?;
    }
    Some(cursor.item().clone())
}

/// The last of the first `items`, each from a call of `next`.
pub fn pull<T>(mut iterator: impl Iterator<Item = T>, items: usize) -> Option<T> {
    for _ in 1..items {
        black_box(iterator.next());
    }
    iterator.next()
}
