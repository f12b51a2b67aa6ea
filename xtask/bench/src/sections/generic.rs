//! Generic code beside the concrete code that it should keep up with.

use super::adapters::{advance, lend, pull};
use crate::{
    bench::Bench,
    measure::race::{checked, row},
    row::{
        Origin::{Aside, Ours, Released},
        RELEASED, Row,
        Target::{Faster, Within},
    },
};
use anyhow::Result;
use combirank::prelude::*;
use std::hint::black_box;

const ITEMS: usize = 1_000_000;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    let ten = Permutations::new(black_box(10))?;
    bench.workload("permutations (10), boxed shard", |_| {
        let shard = ten.clone().shard(1, 3)?;
        beside_the_plain_walk(&shard, shard.clone().boxed())
    })?;
    bench
        .workload("permutations (10), rev", |_| beside_the_plain_walk(&ten, ten.by_ref().rev()))?;
    bench.workload("permutations (10), product", |_| {
        beside_the_plain_walk(&ten, Indices::new(3)?.cartesian_product(&ten))
    })?;
    bench.workload("permutations (10), labels", |_| {
        beside_the_plain_walk(&ten, ten.by_ref().with_labels('a'..='j')?)
    })?;
    bench.workload("derangements (300), shard", |_| owned_items())?;
    bench.workload("permutations (300000)", |_| first_item())?;
    bench.workload("60 nested maps of products", |_| nested())?;
    bench.workload("permutations (12)", |_| sample())?;
    bench.workload("dyck-words (3000)", |_| dyck_steps())
}

fn beside_the_plain_walk<F: RankedFamily<Item: PartialEq>>(
    plain: &impl RankedFamily<Item = Vec<usize>>,
    adapted: F,
) -> Result<[Row; 1]> {
    let entrants = [
        checked(Ours, "combirank", (ITEMS, adapted.at(ITEMS - 1).ok()), || lend(&adapted, ITEMS)),
        checked(Ours, "the plain walk", (ITEMS, plain.at(ITEMS - 1).ok()), || lend(plain, ITEMS)),
    ];
    Ok([row("for_each", Within(Ours, 2.0), entrants)?])
}

fn owned_items() -> Result<[Row; 1]> {
    const ITEMS: usize = 100_000;
    let shard = Derangements::new(300)?.shard(1, 3)?;
    let answer = || (ITEMS, shard.at(ITEMS - 1).ok());
    let entrants = [
        checked(Ours, "combirank", answer(), || pull(shard.clone().into_items(), ITEMS)),
        checked(Ours, "iter", answer(), || pull(shard.iter(), ITEMS)),
    ];
    Ok([row("into_items", Within(Ours, 1.5), entrants)?])
}

fn first_item() -> Result<[Row; 1]> {
    const N: usize = 300_000;
    let (fresh, mut item) = (|| Permutations::new(N).ok(), Vec::from_iter(0..N));
    let answer = || (1, Some(N - 1));
    let entrants = [
        checked(Ours, "combirank", answer(), || fresh()?.iter().next()?.pop()),
        checked(Ours, "one next", answer(), || {
            fresh()?.next(&mut item).ok().and(item.last().copied())
        }),
        checked(Aside, "try_for_each", answer(), || lend(&fresh()?, 1)?.pop()),
    ];
    Ok([row("first item", Within(Ours, 5.0), entrants)?])
}

fn nested() -> Result<[Row; 1]> {
    const CALLS: usize = 1000;
    let entrant = |name, depth: u32| {
        let mut numbers = Indices::new(1)?.map(|_| 0u64, |_| Ok(0)).boxed();
        for _ in 0..depth {
            let (join, split) = (
                |&(high, low): &(u64, usize)| 2 * high + low as u64,
                |n: &u64| Ok((n / 2, *n as usize % 2)),
            );
            numbers = numbers.cartesian_product(Indices::new(2)?).map(join, split).boxed();
        }
        let last = (1u64 << depth) - 1;
        anyhow::Ok(checked(Ours, name, (CALLS, true), move || {
            (0..CALLS)
                .all(|_| numbers.rank_as(black_box(&last)).is_ok_and(|rank: u64| rank == last))
        }))
    };
    Ok([row("rank", Within(Ours, 8.0), [entrant("combirank", 60)?, entrant("15 levels", 15)?])?])
}

fn sample() -> Result<[Row; 1]> {
    use released::FamilyExt;
    const SIZE: usize = 500_000;
    fn digest(items: impl Iterator<Item = Vec<usize>>) -> usize {
        items.fold(0, |hash, item| hash.wrapping_mul(31) ^ item[0] << 4 ^ item[11])
    }
    let (ours, theirs) = (Permutations::new(12)?, released::Permutations::new(12)?);
    let answer = (SIZE, Some(digest(theirs.sample(SIZE, 1)?)));
    let entrants = [
        checked(Ours, "combirank", answer, || ours.sample(SIZE, 1).ok().map(digest)),
        checked(Released, RELEASED, answer, || theirs.sample(SIZE, 1).ok().map(digest)),
    ];
    Ok([row("sample of 500000", Faster(Released, 2.5), entrants)?])
}

fn dyck_steps() -> Result<[Row; 1]> {
    const STEPS: usize = 200_000;
    let entrant = |name, n| {
        let words = DyckWords::new(n)?;
        let answer = (STEPS, words.at(STEPS - 1).ok());
        anyhow::Ok(checked(Ours, name, answer, move || advance(&words, STEPS)))
    };
    Ok([row(
        "first steps",
        Within(Ours, 1.2),
        [entrant("combirank", 3000)?, entrant("n = 300", 300)?],
    )?])
}
