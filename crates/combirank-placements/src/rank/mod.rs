//! Ranks placements. How many ways there are to go on depends only on the *profile*: the rooms of
//! the open bins, in any order. `graph` looks that up, and `series` works it out at each step.

mod graph;
mod series;

use std::{hint::select_unpredictable, sync::Arc};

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
        let what = format_args!(
            "the number of word operations to rank {} entries within these bounds",
            bins.length
        );
        return Err(Error::limit_exceeded(what, work, MAX_WORK));
    }
    Ok(())
}

pub(crate) fn count(bins: &Arc<Bins>) -> Counted<usize> {
    /// A graph of this size takes some tens of milliseconds, as does giving it up.
    const MAX_CELLS: usize = 1 << 20;
    let series = Series::new(Arc::clone(bins));
    match series.count().bits() {
        ..=64 => counted::<u64>(bins, series, MAX_CELLS),
        65..=128 => counted::<u128>(bins, series, MAX_CELLS),
        bits => counted::<BigUint>(bins, series, 16 * MAX_CELLS / bits as usize),
    }
}

fn counted<N: Natural + 'static>(
    bins: &Arc<Bins>,
    series: Series,
    max_cells: usize,
) -> Counted<usize> {
    let (count, bins) = (series.count().clone(), Arc::clone(bins));
    Counted::new(count, move || Method { graph: Graph::<N>::new(&bins, max_cells), bins, series })
}

/// Follows a placement element by element, and counts the ways to go on.
trait Ways {
    type Count: Natural;

    /// The ways in which the next element enters a given open bin with this room; none for 0.
    fn through(&mut self, room: usize) -> &Self::Count;

    /// Puts the next element into an open bin with this room, or into a fresh one for 0.
    fn enter(&mut self, room: usize);
}

struct Method<N> {
    bins: Arc<Bins>,
    graph: Option<Graph<N>>,
    series: Series,
}

impl<N> Method<N> {
    /// `choose` gets each element's index and the rooms, with how many of those bins are open, and
    /// returns its bin.
    #[inline]
    fn place<W: Ways>(
        &self,
        mut ways: W,
        mut choose: impl FnMut(&mut W, usize, &[u32], usize) -> usize,
    ) {
        self.bins.with_rooms(|rooms| {
            let mut open = self.bins.named.len();
            for index in 0..self.bins.length {
                let bin = choose(&mut ways, index, rooms, open);
                ways.enter(select_unpredictable(bin < open, rooms[bin] as usize, 0));
                open += usize::from(bin == open);
                rooms[bin] -= 1;
            }
        });
    }

    fn unrank_by<W: Ways>(&self, ways: W, rank: &BigUint, out: &mut [usize]) {
        let mut rank = W::Count::from_big(rank).expect("the rank is below the count");
        self.place(ways, |ways, index, rooms, open| {
            let is_passed = |&&room: &&u32| {
                let through = ways.through(room as usize);
                let is_passed = rank >= *through;
                if is_passed {
                    rank -= through;
                }
                is_passed
            };
            out[index] = rooms[..open].iter().take_while(is_passed).count();
            out[index]
        });
    }

    fn rank_by<W: Ways>(&self, ways: W, item: &[usize]) -> BigUint {
        let mut rank = W::Count::from(0);
        self.place(ways, |ways, index, rooms, _| {
            // To add nothing for a few more bins is quicker than to guess where the loop ends.
            let bin = item[index];
            let span =
                if rooms.len() <= 16 && size_of::<W::Count>() <= 16 { rooms.len() } else { bin };
            for (other, &room) in rooms[..span].iter().enumerate() {
                rank += ways.through(select_unpredictable(other < bin, room as usize, 0));
            }
            bin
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

#[cfg(test)]
mod tests {
    use super::*;

    /// A family with few enough items to list would never leave its graph.
    #[test]
    fn the_series_agrees_with_the_graph() {
        let words = (0..=7).map(|length| {
            let named = [3, 0, 1, 3].map(|count: u32| count.min(length as u32)).to_vec();
            let spare = named.iter().sum::<u32>() as usize - length;
            Bins { length, named, fresh: 0, spare, number: Some(4) }
        });
        let blocks =
            [(2, 0), (2, 1), (4, 2), (5, 4), (8, 6)].into_iter().flat_map(|(fresh, spare)| {
                [None, Some(4)].map(|number| Bins {
                    length: 8,
                    named: Vec::new(),
                    fresh,
                    spare,
                    number,
                })
            });
        for bins in words.chain(blocks).map(Arc::new) {
            let series = Series::new(Arc::clone(&bins));
            let count = u32::try_from(series.count()).unwrap();
            let graph = Graph::<u64>::new(&bins, usize::MAX);
            assert!(graph.is_some() && count > 0);
            let tabled = Method { graph, bins: Arc::clone(&bins), series: series.clone() };
            let plain = Method::<u64> { graph: None, bins, series };
            let (mut expected, mut item) = (Vec::new(), Vec::new());
            for rank in (0..count).map(BigUint::from) {
                tabled.unrank(&rank, &mut expected);
                plain.unrank(&rank, &mut item);
                assert_eq!((&item, plain.rank(&expected)), (&expected, rank), "{:?}", plain.bins);
            }
        }
    }
}
