//! Races through whole lists, with two consumers: one passes each item to `black_box`, and one sums
//! it. Narrow stores followed by wide loads stall, so the two have different winners.

use super::{
    digest::Digest,
    pairs::Family,
    python::{PythonLister, Sizes},
    race::{Entrant, race, time},
};
use crate::{
    bench::Field,
    row::{Origin, Row, Target},
};
use anyhow::{Result, ensure};
use combirank::FamilyExt;

pub type Walk<'a> = Box<dyn Fn() + 'a>;
pub type Visitor<'a> = &'a mut dyn FnMut(&mut Vec<usize>);

/// One library's walk through a list, compiled once for each consumer. [`lister!`] makes one.
pub struct Lister<'a> {
    pub name: &'static str,
    pub opaque: Walk<'a>,
    /// `None` where the item is not a vector, and so has no comparable sum.
    pub summed: Option<Walk<'a>>,
    pub checked: Box<dyn Fn(Visitor) + 'a>,
}

/// A [`Lister`] whose `$walk` calls `$visit` with a slice for each item.
macro_rules! lister {
    ($name:expr, |$visit:ident| $walk:expr) => {
        $crate::measure::listing::Lister {
            name: $name,
            opaque: Box::new(move || {
                let $visit = &mut |item: &[_]| {
                    std::hint::black_box(item);
                };
                $walk;
            }),
            summed: Some(Box::new(move || {
                let mut total = 0usize;
                let $visit = &mut |item: &[_]| total += $crate::measure::listing::sum(item);
                $walk;
                std::hint::black_box(total);
            })),
            checked: Box::new(move |check| {
                let mut copy = Vec::new();
                let $visit = &mut |item: &[_]| {
                    $crate::measure::listing::copy_numbers(item, &mut copy);
                    check(&mut copy);
                };
                $walk;
            }),
        }
    };
}
pub(crate) use lister;

#[inline]
pub fn sum<E: Copy + Into<usize>>(item: &[E]) -> usize {
    item.iter().map(|&entry| entry.into()).sum()
}

#[inline]
pub fn copy_numbers<E: Copy + Into<usize>>(item: &[E], copy: &mut Vec<usize>) {
    copy.clear();
    copy.extend(item.iter().map(|&entry| entry.into()));
}

impl<'a> Lister<'a> {
    /// Turns each item into our form of it, for the check alone.
    pub fn checked_as(self, convert: impl Fn(&mut Vec<usize>) + 'a) -> Self {
        let walk = self.checked;
        let checked = move |check: Visitor| {
            walk(&mut |item| {
                convert(item);
                check(item);
            });
        };
        Self { checked: Box::new(checked), ..self }
    }

    fn digest(&self) -> Digest {
        let mut digest = Digest::default();
        (self.checked)(&mut |item| digest.add(item));
        digest
    }
}

/// A family of ours, and the peers that join it one by one. Each must list the same items.
pub struct Listing<'a> {
    field: Field,
    digest: Digest,
    opaque: Vec<Entrant<'a>>,
    summed: Vec<Entrant<'a>>,
}

impl<'a> Listing<'a> {
    pub fn new<F: Family>(field: Field, family: &'a F) -> Result<Self> {
        let ours = lister!("combirank", |visit| family.for_each(|item| visit(item)));
        let digest = ours.digest();
        ensure!(family.count() == digest.items().into(), "the list is not as long as the count");
        let mut listing = Self { field, digest, opaque: Vec::new(), summed: Vec::new() };
        listing.enter(Origin::Ours, ours);
        Ok(listing)
    }

    pub fn crates(&mut self, peers: impl IntoIterator<Item = Lister<'a>>) -> Result<&mut Self> {
        peers.into_iter().try_fold(self, |listing, peer| listing.peer(Origin::Crate, peer))
    }

    pub fn peer(&mut self, origin: Origin, peer: Lister<'a>) -> Result<&mut Self> {
        ensure!(peer.digest() == self.digest, "{} lists other items", peer.name);
        self.enter(origin, peer);
        Ok(self)
    }

    /// Adds a Python peer. It only drops its items, so it has no time for summing them.
    pub fn python(&mut self, peer: &'static PythonLister, sizes: Sizes) -> Result<&mut Self> {
        if self.field == Field::WithPythonAndPaper {
            let mut digest = Digest::default();
            peer.items(&sizes)?.iter().for_each(|item| digest.add(item));
            ensure!(digest == self.digest, "{} lists other items", peer.library);
            let round = move || Ok(peer.time(&sizes)? / digest.items() as f64);
            self.opaque.push(Entrant::new(Origin::Python, peer.library, round));
        }
        Ok(self)
    }

    fn enter(&mut self, origin: Origin, lister: Lister<'a>) {
        let items = self.digest.items() as f64;
        let entrant =
            |walk: Walk<'a>| Entrant::new(origin, lister.name, move || Ok(time(&walk) / items));
        self.opaque.push(entrant(lister.opaque));
        self.summed.extend(lister.summed.map(entrant));
    }

    /// The rows of the two consumers, with a target each.
    pub fn run(&mut self, [opaque_target, summed_target]: [Target; 2]) -> Result<[Row; 2]> {
        let heats = [&mut self.opaque, &mut self.summed].map(std::mem::take);
        let [opaque, summed] = race(heats)?;
        Ok([
            Row::from_heat("for_each", opaque, opaque_target),
            Row::from_heat("summed", summed, summed_target),
        ])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_list_stops_the_run() {
        let family = combirank::KSubsets::new(2, 1).unwrap();
        let accepts = |list: &'static [usize]| {
            let peer = lister!("peer", |visit| list.chunks(1).for_each(visit));
            Listing::new(Field::RustOnly, &family).unwrap().crates([peer]).is_ok()
        };
        assert!(accepts(&[1, 0]));
        assert!(!accepts(&[1, 1]));
        assert!(!accepts(&[0]));
    }
}
