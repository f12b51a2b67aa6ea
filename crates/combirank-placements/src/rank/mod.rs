//! Ranks placements. How many ways there are to go on depends only on the *profile*: the rooms of
//! the open bins, in any order. `graph` looks that up, and `series` works it out at each step.

mod graph;
mod series;

use std::sync::Arc;

use combirank_core::{BigUint, Error};
use combirank_math::{Counted, Natural, Ranker};

use crate::bins::Bins;
use graph::Graph;
use series::Series;

pub(crate) const MAX_LENGTH: usize = 100_000;
pub(crate) const MAX_WORK: u64 = 1 << 34;

pub(crate) fn check_work(bins: &Bins) -> Result<(), Error> {
    let work = series::work(bins);
    if work > MAX_WORK.into() {
        let what = format_args!("the work of ranking {} entries within these bounds", bins.length);
        return Err(Error::limit_exceeded(what, work, MAX_WORK));
    }
    Ok(())
}

pub(crate) fn count(bins: &Arc<Bins>) -> Counted<usize> {
    let series = Series::new(Arc::clone(bins));
    let (count, bins) = (series.count().clone(), Arc::clone(bins));
    match count.bits() {
        ..=64 => Counted::new(count, || Method { graph: Graph::<u64>::new(&bins), bins, series }),
        65..=128 => {
            Counted::new(count, || Method { graph: Graph::<u128>::new(&bins), bins, series })
        }
        _ => Counted::new(count, || Method::<u64> { graph: None, bins, series }),
    }
}

/// Follows a placement element by element, and counts the ways to go on.
trait Ways {
    type Count: Natural;

    /// The ways in which the next element enters a given open bin with this room.
    fn through(&mut self, room: usize) -> &Self::Count;

    /// Puts the next element into an open bin with this room, or else into a fresh one.
    fn enter(&mut self, room: Option<usize>);
}

struct Method<N> {
    bins: Arc<Bins>,
    graph: Option<Graph<N>>,
    series: Series,
}

impl<N> Method<N> {
    /// `choose` gets each element's index and the rooms of the open bins, and returns its bin.
    #[inline]
    fn place<W: Ways>(&self, mut ways: W, mut choose: impl FnMut(&mut W, usize, &[u32]) -> usize) {
        self.bins.with_rooms(|rooms| {
            let mut open = self.bins.named.len();
            for index in 0..self.bins.length {
                let bin = choose(&mut ways, index, &rooms[..open]);
                ways.enter((bin < open).then_some(rooms[bin] as usize));
                open += usize::from(bin == open);
                rooms[bin] -= 1;
            }
        });
    }

    fn unrank_by<W: Ways>(&self, ways: W, rank: &BigUint, out: &mut [usize]) {
        let mut rank = W::Count::from_big(rank).expect("the rank is below the count");
        self.place(ways, |ways, index, rooms| {
            let is_passed = |&&room: &&u32| {
                let through = ways.through(room as usize);
                let is_passed = rank >= *through;
                if is_passed {
                    rank -= through;
                }
                is_passed
            };
            out[index] = rooms.iter().take_while(is_passed).count();
            out[index]
        });
    }

    fn rank_by<W: Ways>(&self, ways: W, item: &[usize]) -> BigUint {
        let mut rank = W::Count::from(0);
        self.place(ways, |ways, index, rooms| {
            rooms[..item[index]].iter().for_each(|&room| rank += ways.through(room as usize));
            item[index]
        });
        rank.into()
    }
}

impl<N: Natural> Ranker<usize> for Method<N> {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) {
        out.resize(self.bins.length, 0);
        match &self.graph {
            Some(graph) => self.unrank_by(graph.start(), rank, out),
            None => self.unrank_by(self.series.clone(), rank, out),
        }
    }

    fn rank(&self, item: &[usize]) -> BigUint {
        match &self.graph {
            Some(graph) => self.rank_by(graph.start(), item),
            None => self.rank_by(self.series.clone(), item),
        }
    }
}
