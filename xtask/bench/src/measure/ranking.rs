//! Races of `unrank` and `rank`.
//!
//! Every entrant is checked against pairs drawn from combirank's family of the entrant's own order,
//! so a peer and combirank vouch for each other.

use super::{
    pairs::{Family, Pairs, numbers},
    python::{PythonRanker, Sizes},
    race::{Entrant, filling, race, time},
};
use crate::{
    bench::Field,
    row::{Origin, RELEASED, Row, Seconds, Target, Timing},
};
use anyhow::{Result, ensure};
use combirank::{BigUint, Error, FamilyExt, RankedFamily};
use itertools::Itertools;
use std::{hint::black_box, rc::Rc, time::Instant};

/// A round takes the pairs that fit into this time, and at least one.
const ROUND: Seconds = 0.02;
/// A round is timed in laps of about this length, short enough to fall between interruptions.
const LAP: Seconds = 0.0003;

/// Which call of ours is timed: the one that treats memory as the rival does.
#[derive(Clone, Copy)]
pub enum Unrank {
    IntoBuffer,
    Allocating,
}

/// One library's entrants.
pub struct Ranker {
    unrank: Option<Entrant<'static>>,
    rank: Entrant<'static>,
}

impl Ranker {
    /// Checks the two functions on every pair that they will be timed on.
    pub fn new<Rank: PartialEq + 'static, Item: PartialEq + Default + 'static>(
        origin: Origin,
        name: &str,
        mut pairs: Pairs<Rank, Item>,
        unrank: impl Fn(&Rank, &mut Item) + 'static,
        rank: impl Fn(&Item) -> Rank + 'static,
    ) -> Result<Self> {
        let mut out = Item::default();
        let mut checked = 0;
        let start = Instant::now();
        for (position, item) in pairs.ranks.iter().zip(&pairs.items) {
            unrank(position, &mut out);
            ensure!(out == *item, "{name} and combirank unrank pair {checked} differently");
            ensure!(rank(item) == *position, "{name} ranks pair {checked} wrongly");
            checked += 1;
            if start.elapsed().as_secs_f64() > 2.0 * ROUND {
                break;
            }
        }
        let each = start.elapsed().as_secs_f64() / (2 * checked) as f64;
        let lap = ((LAP / each) as usize).clamp(1, checked);
        pairs.ranks.truncate(checked);
        pairs.items.truncate(checked);

        let Pairs { ranks, items } = pairs;
        let unrank_one = move |position: &Rank| {
            unrank(position, &mut out);
            black_box(&out);
        };
        let rank_one = move |item: &Item| {
            black_box(&rank(item));
        };
        Ok(Self {
            unrank: Some(in_laps(origin, name, ranks, lap, unrank_one)),
            rank: in_laps(origin, name, items, lap, rank_one),
        })
    }

    pub fn python(
        peer: &'static PythonRanker,
        sizes: Sizes,
        pairs: Pairs<BigUint, Vec<usize>>,
    ) -> Self {
        let pairs = Rc::new(pairs);
        let entrant = |time: PythonTimer| python_entrant(peer, time, &sizes, pairs.clone());
        let unrank = peer.unrank.map(|_| entrant(PythonRanker::time_unrank));
        Self { unrank, rank: entrant(PythonRanker::time_rank) }
    }

    /// A family as the last release has it.
    pub fn released<Item: PartialEq + Default + 'static>(
        family: impl released::RankedFamily<Item = Item> + Clone + 'static,
        pairs: Pairs<BigUint, Item>,
    ) -> Result<Self> {
        let twin = family.clone();
        let unrank = move |rank: &_, out: &mut _| family.unrank_into(rank, out).expect("valid");
        let rank = move |item: &_| twin.rank(item).expect("valid");
        Self::new(Origin::Released, RELEASED, pairs, unrank, rank)
    }

    /// A family of ours that does all the pairs in one call, as rows of bytes.
    pub fn many<F: Family>(name: &str, family: F, pairs: &Pairs<BigUint, F::Item>) -> Result<Self> {
        let ranks: Vec<u64> = pairs.ranks.iter().map(u64::try_from).try_collect()?;
        let entries = pairs.items.iter().flatten();
        let rows: Vec<u8> = entries.map(|&entry| u8::try_from(entry.into())).try_collect()?;
        let (items, family) = (ranks.len(), Rc::new(family));
        let (twin, asked) = (family.clone(), ranks.clone());
        let unrank = move |out: &mut _| valid(twin.unrank_many(&asked, out));
        Ok(Self {
            unrank: Some(filling(name, (items, rows.clone()), unrank)),
            rank: filling(name, (items, ranks), move |out| valid(family.rank_many(&rows, out))),
        })
    }

    /// The heats of `unrank` and of `rank`.
    pub fn race(rankers: impl IntoIterator<Item = Self>) -> Result<[Vec<Timing>; 2]> {
        let (unranks, ranks): (Vec<_>, _) =
            rankers.into_iter().map(|ranker| (ranker.unrank, ranker.rank)).unzip();
        race([unranks.into_iter().flatten().collect(), ranks])
    }

    fn of_family<F: Family>(
        origin: Origin,
        name: &str,
        family: F,
        pairs: Pairs<BigUint, F::Item>,
        call: Unrank,
    ) -> Result<Self> {
        let family = Rc::new(family);
        let other_handle = family.clone();
        let rank = move |item: &F::Item| valid(F::rank(&other_handle, item));
        match call {
            Unrank::IntoBuffer => {
                let unrank = move |rank: &_, out: &mut _| valid(F::unrank_into(&family, rank, out));
                Self::new(origin, name, pairs, unrank, rank)
            }
            Unrank::Allocating => {
                let unrank = move |rank: &_, out: &mut _| *out = valid(F::unrank(&family, rank));
                Self::new(origin, name, pairs, unrank, rank)
            }
        }
    }
}

/// An entrant whose time is the sum of its best time so far over each `lap` of the inputs.
fn in_laps<Input: 'static>(
    origin: Origin,
    name: &str,
    inputs: Vec<Input>,
    lap: usize,
    mut call: impl FnMut(&Input) + 'static,
) -> Entrant<'static> {
    let mut best_laps = vec![f64::INFINITY; inputs.len().div_ceil(lap)];
    Entrant::new(origin, name, move || {
        for (best, inputs) in best_laps.iter_mut().zip(inputs.chunks(lap)) {
            *best = best.min(time(|| inputs.iter().for_each(&mut call)));
        }
        Ok(best_laps.iter().sum::<Seconds>() / inputs.len() as f64)
    })
}

#[inline]
pub fn valid<T>(outcome: Result<T, Error>) -> T {
    outcome.expect("the benchmark gives valid input alone")
}

/// A family of ours, and the peers that join it one by one.
pub struct Ranking<F: Family> {
    field: Field,
    call: Unrank,
    pairs: Pairs<BigUint, F::Item>,
    /// Ours in reuse, ours with set-up, then the peers.
    rankers: Vec<Ranker>,
}

impl<F: Family> Ranking<F> {
    pub fn new(
        field: Field,
        call: Unrank,
        make: impl Fn() -> Result<F, Error> + Clone + 'static,
    ) -> Result<Self> {
        let family = make()?;
        let pairs = Pairs::draw(&family)?;
        let reused = Ranker::of_family(Origin::Ours, "combirank", family, pairs.clone(), call)?;
        let make_again = make.clone();
        let with_set_up = Ranker::new(
            Origin::Ours,
            "combirank with set-up",
            pairs.clone(),
            move |rank, out| *out = valid(valid(black_box(&make)()).unrank(rank)),
            move |item| valid(valid(black_box(&make_again)()).rank(item)),
        )?;
        Ok(Self { field, call, pairs, rankers: vec![reused, with_set_up] })
    }

    pub fn peer(&mut self, ranker: Ranker) -> &mut Self {
        self.rankers.push(ranker);
        self
    }

    /// Adds another family of ours as a yardstick.
    pub fn ours(&mut self, name: &str, family: impl Family) -> Result<&mut Self> {
        let pairs = Pairs::draw(&family)?;
        Ok(self.peer(Ranker::of_family(Origin::Ours, name, family, pairs, self.call)?))
    }

    /// Adds the same family as the last release has it.
    pub fn released(
        &mut self,
        family: impl released::RankedFamily<Item = F::Item> + Clone + 'static,
    ) -> Result<&mut Self> {
        Ok(self.peer(Ranker::released(family, self.pairs.clone())?))
    }

    /// Adds the paper's plain routines, which have our order.
    pub fn paper<P>(&mut self, make: impl FnOnce() -> P) -> Result<&mut Self>
    where
        P: RankedFamily<Item = F::Item> + 'static,
    {
        if self.field == Field::WithPythonAndPaper {
            let (name, pairs) = ("the paper's routine", self.pairs.clone());
            self.peer(Ranker::of_family(Origin::Paper, name, make(), pairs, Unrank::Allocating)?);
        }
        Ok(self)
    }

    /// Adds a Python peer that ranks as `same_order` does.
    pub fn python(
        &mut self,
        peer: &'static PythonRanker,
        sizes: Sizes,
        same_order: impl Family,
    ) -> Result<&mut Self> {
        if self.field == Field::WithPythonAndPaper {
            let pairs = Pairs::draw(&same_order)?.convert(BigUint::clone, numbers);
            self.peer(Ranker::python(peer, sizes, pairs));
        }
        Ok(self)
    }

    /// The rows of `unrank` and `rank`, with a target each.
    pub fn run(&mut self, [unrank_target, rank_target]: [Target; 2]) -> Result<[Row; 2]> {
        let [unranks, ranks] = Ranker::race(self.rankers.drain(..))?;
        let row = |operation, mut heat: Vec<Timing>, target| Row {
            with_set_up: Some(heat.remove(1).time),
            ..Row::from_heat(operation, heat, target)
        };
        let unrank = match self.call {
            Unrank::IntoBuffer => "unrank_into",
            Unrank::Allocating => "unrank",
        };
        Ok([row(unrank, unranks, unrank_target), row("rank", ranks, rank_target)])
    }
}

type PythonTimer = fn(&PythonRanker, &Sizes, &[BigUint], &[Vec<usize>]) -> Result<Seconds>;

/// Python's answers are checked in the round that times them, since one call can take half a minute.
fn python_entrant(
    peer: &'static PythonRanker,
    time: PythonTimer,
    sizes: &Sizes,
    pairs: Rc<Pairs<BigUint, Vec<usize>>>,
) -> Entrant<'static> {
    let sizes = sizes.clone();
    let mut batch = 1;
    let mut best = f64::INFINITY;
    Entrant::new(Origin::Python, peer.library, move || {
        let each = time(peer, &sizes, &pairs.ranks[..batch], &pairs.items[..batch])? / batch as f64;
        best = best.min(each);
        batch = ((ROUND / best) as usize).clamp(1, pairs.ranks.len());
        Ok(each)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_answer_stops_the_run() {
        let doubling = |unrank: fn(&u8, &mut u8), rank: fn(&u8) -> u8| {
            let pairs = Pairs { ranks: vec![1], items: vec![2] };
            Ranker::new(Origin::Crate, "peer", pairs, unrank, rank).is_ok()
        };
        assert!(doubling(|rank, out| *out = rank * 2, |item| item / 2));
        assert!(!doubling(|_, _| (), |item| item / 2));
        assert!(!doubling(|rank, out| *out = rank * 2, |item| *item));
    }
}
