//! Walks on rayon's threads. The ranks are cut into pieces; each unranks once and then steps.

mod alarm;

use std::{
    mem::replace,
    ops::{ControlFlow, Range},
};

use rayon::prelude::*;

use crate::{
    BigUint, Cursor, RankedFamily,
    cursor::{Forwards, Window},
    error::lawful,
    rank_range,
    step::cursor_on,
};
use alarm::{Alarm, Watch};

/// A piece cannot be split once begun, so each thread gets many, to even out uneven work.
const PIECES_PER_THREAD: usize = 32;

/// The items in a search's first wave.
const FIRST_WAVE: u32 = 1 << 12;

/// Non-empty ranges that tile `ranks`, in order.
fn pieces(ranks: Range<BigUint>) -> impl IndexedParallelIterator<Item = Range<BigUint>> {
    let most = rayon::current_num_threads() * PIECES_PER_THREAD;
    let pieces = usize::try_from(&ranks.end - &ranks.start).map_or(most, |items| items.min(most));
    let piece = move |index: usize| rank_range::part(&ranks, &index.into(), &pieces.into());
    (0..pieces).into_par_iter().with_max_len(1).map(piece)
}

#[inline]
fn enter<F: RankedFamily>(
    family: &F,
    Range { start, end }: Range<BigUint>,
) -> Window<impl Cursor<Item = F::Item>> {
    let (first, ahead) = (lawful(family.unrank(&start)), end - &start - 1u8);
    Window::new(cursor_on(family, first, start), &BigUint::ZERO, &ahead)
}

/// The owned items of a piece. The user's closures are out of reach, but a panic drops this.
struct Items<C> {
    window: Window<C>,
    is_under_way: bool,
    watch: Watch,
}

impl<C: Cursor<Item: Clone>> Items<C> {
    #[inline]
    fn step(&mut self) -> bool {
        self.watch.spared()() == 0
            && (!replace(&mut self.is_under_way, true) || self.window.advance())
    }
}

impl<C: Cursor<Item: Clone>> Iterator for Items<C> {
    type Item = C::Item;

    #[inline]
    fn next(&mut self) -> Option<C::Item> {
        self.step().then(|| self.window.item().clone())
    }

    #[inline]
    fn fold<T, Fold: FnMut(T, C::Item) -> T>(mut self, init: T, mut fold: Fold) -> T {
        if !self.step() {
            return init;
        }
        let fold = |total, item: &C::Item| fold(total, item.clone());
        self.window.fold::<Forwards, T>(init, fold, self.watch.spared())
    }
}

pub(crate) fn iter<F: RankedFamily<Item: Send> + Sync>(
    family: &F,
) -> impl ParallelIterator<Item = F::Item> {
    let alarm = Alarm::default();
    // The fuse sees a panic in the joining of two pieces, and lets no more begin.
    pieces(BigUint::ZERO..family.count())
        .panic_fuse()
        .filter_map(move |piece| Some((alarm.watch()?, piece)))
        .flat_map_iter(|(watch, piece)| Items {
            window: enter(family, piece),
            is_under_way: false,
            watch,
        })
}

pub(crate) fn fold<F: RankedFamily + Sync, T: Send>(
    family: &F,
    identity: impl Fn() -> T + Sync,
    fold: impl Fn(T, &F::Item) -> T + Sync,
    reduce: impl Fn(T, T) -> T + Sync,
) -> T {
    let alarm = Alarm::default();
    let total = |piece| {
        let watch = alarm.watch()?;
        Some(enter(family, piece).fold::<Forwards, T>(identity(), &fold, watch.spared()))
    };
    let join = |earlier: Option<T>, later: Option<T>| {
        let _watch = alarm.watch()?;
        Some(reduce(earlier?, later?))
    };
    let pieces = pieces(BigUint::ZERO..family.count());
    pieces.map(total).reduce_with(join).flatten().unwrap_or_else(&identity)
}

/// Searches in growing waves. One cut of a vast list would send every thread but the first to
/// ranks that a search from the start could never reach.
pub(crate) fn find_first<F: RankedFamily<Item: Send> + Sync>(
    family: &F,
    is_match: impl Fn(&F::Item) -> bool + Sync,
) -> Option<F::Item> {
    let alarm = Alarm::default();
    let visit = |item: &F::Item| match is_match(item) {
        true => ControlFlow::Break(item.clone()),
        false => ControlFlow::Continue(()),
    };
    let search = |piece| {
        let watch = alarm.watch()?;
        enter(family, piece).finish::<Forwards, _>(visit, watch.spared())
    };
    let (mut searched, count) = (BigUint::ZERO, family.count());
    while searched < count {
        let end = (&searched + (&searched >> 2u8) + FIRST_WAVE).min(count.clone());
        let found = pieces(searched..end.clone()).find_map_first(search);
        if found.is_some() {
            return found;
        }
        searched = end;
    }
    None
}
