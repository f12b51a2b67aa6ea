//! The rules of a family whose members are placements.

use std::sync::Arc;

use combirank_core::{
    Error,
    frame::{Direction, Frame, Rules},
};
use combirank_math::{Countable, Counted, Lazy};

use crate::{
    bins::Bins,
    rank,
    step::{Filling, Step},
};

/// A family's own parameters, which word its refusals.
pub(crate) trait Definition {
    fn check(&self, item: &[usize]) -> Result<(), Error>;
}

#[derive(Clone, Debug)]
pub(crate) struct Shape<D> {
    pub(crate) definition: D,
    /// `None` if the family is empty.
    bins: Option<Arc<Bins>>,
}

impl<D: Definition> Shape<D> {
    pub(crate) fn frame(
        definition: D,
        bins: Option<Bins>,
    ) -> Result<Frame<Self, Lazy<usize>>, Error> {
        bins.iter().try_for_each(rank::check_work)?;
        Ok(Frame::new(Self { definition, bins: bins.map(Arc::new) }, Lazy::default()))
    }

    fn bins_of_member(&self) -> &Bins {
        self.bins.as_ref().expect("the family has a member")
    }
}

impl<D: Definition> Rules for Shape<D> {
    type Entry = usize;
    type Stepper<'a>
        = Step<'a>
    where
        D: 'a;

    #[inline]
    fn check(&self, item: &[usize]) -> Result<(), Error> {
        self.definition.check(item)
    }

    fn stepper(&self, item: &mut Vec<usize>) -> Step<'_> {
        Step::at(self.bins_of_member(), item)
    }

    fn step(&self, item: &mut Vec<usize>, direction: Direction) -> bool {
        let bins = self.bins_of_member();
        bins.with_rooms(|rooms| Filling::after(bins, rooms, item).step(item, direction))
    }

    fn greatest_entry(&self) -> Option<usize> {
        self.bins_of_member().with_rooms(|rooms| rooms.iter().rposition(|&room| room > 0))
    }
}

impl<D: Definition> Countable for Shape<D> {
    fn count(&self) -> Counted<usize> {
        self.bins.as_ref().map_or_else(Counted::empty, rank::count)
    }

    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let bins = self.bins.as_ref()?;
        let mut item = vec![0; bins.length];
        bins.with_rooms(|rooms| {
            Filling::after(bins, rooms, &[]).finish(&mut item, Direction::Forward);
        });
        Some(item.into_iter())
    }
}
