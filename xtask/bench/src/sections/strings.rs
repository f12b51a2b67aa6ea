//! The strings of a regular expression, at counts of one word, two words and many.

use crate::{
    bench::{Bench, Field},
    measure::{
        pairs::{Pairs, numbers, random_ranks},
        python::Sizes,
        ranking::{Ranker, valid},
    },
    peers::python::FTE_WORDS,
    row::{
        Origin::{Ours, Python},
        Row,
        Target::{self, Beside, Faster},
        Timing,
    },
};
use anyhow::Result;
use combirank::{BigUint, RankedFamily, Strings, StringsBuilder};

/// Enough that a branch predictor cannot learn them, at any length.
const CHARACTERS_DRAWN: usize = 1 << 17;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    for length in [12, 25, 73, 1_000] {
        bench.workload(format!("words and spaces ({length})"), |field| {
            let words = Strings::matching("([a-z]+ )+[a-z]+").length(length);
            let pairs = draw(&words.build()?, length)?;
            let with_python = field == Field::WithPythonAndPaper;
            let fte = with_python.then(|| fte(length, &pairs)).transpose()?;
            race(words, pairs, fte, if length < 73 { Beside(Python) } else { Faster(Python, 20.0) })
        })?;
    }
    bench.workload("password policy (12)", |_| {
        let any = Strings::matching("[a-zA-Z0-9]*").length(12);
        let passwords = any.and(".*[a-z].*").and(".*[A-Z].*").and(r".*\d.*");
        let pairs = draw(&passwords.build()?, 12)?;
        race(passwords, pairs, None, Beside(Python))
    })
}

fn draw(family: &Strings, length: usize) -> Result<Pairs<BigUint, String>> {
    let ranks: Vec<_> = random_ranks(family.count()).take(CHARACTERS_DRAWN / length).collect();
    let items = ranks.iter().map(|rank| family.unrank(rank)).collect::<Result<_, _>>()?;
    Ok(Pairs { ranks, items })
}

fn fte(length: usize, pairs: &Pairs<BigUint, String>) -> Result<Ranker> {
    let items: Vec<_> = pairs.items.iter().map(|item| numbers(item.as_bytes())).collect();
    // The first call makes fte's table, which must not be timed.
    FTE_WORDS.time_rank(&Sizes::n(length), &pairs.ranks[..1], &items[..1])?;
    Ok(Ranker::python(&FTE_WORDS, Sizes::n(length), Pairs { ranks: pairs.ranks.clone(), items }))
}

fn race(
    builder: StringsBuilder,
    pairs: Pairs<BigUint, String>,
    peer: Option<Ranker>,
    target: Target,
) -> Result<[Row; 2]> {
    let family = builder.build()?;
    let (other_handle, other_builder) = (family.clone(), builder.clone());
    let reused = Ranker::new(
        Ours,
        "combirank",
        pairs.clone(),
        move |rank, out| *out = valid(family.unrank(rank)),
        move |item| valid(other_handle.rank(item)),
    )?;
    let with_set_up = Ranker::new(
        Ours,
        "combirank with set-up",
        pairs,
        move |rank, out| *out = valid(valid(builder.build()).unrank(rank)),
        move |item| valid(valid(other_builder.build()).rank(item)),
    )?;
    let [unranks, ranks] = Ranker::race([reused, with_set_up].into_iter().chain(peer))?;
    let row = |operation, mut heat: Vec<Timing>| Row {
        with_set_up: Some(heat.remove(1).time),
        ..Row::from_heat(operation, heat, target)
    };
    Ok([row("unrank", unranks), row("rank", ranks)])
}
