//! Walks on rayon's threads. The ranks are cut into pieces; each unranks once and then steps.

use std::{
    ops::{ControlFlow, Range},
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use rayon::prelude::*;

use crate::{
    BigUint, Cursor, RankedFamily,
    cursor::{Forwards, Window},
    error::lawful,
    iter, rank_range,
    step::cursor_on,
};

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

/// Tells the other threads of a panic. Rayon passes one on only when every piece has returned, and
/// a piece of a vast list has no end in sight, so each looks here after every item.
#[derive(Default)]
struct Alarm(AtomicBool);

impl Alarm {
    #[inline]
    fn is_quiet(&self) -> bool {
        !self.0.load(Relaxed)
    }

    /// Does `work` unless the alarm is raised, and raises it if `work` panics.
    #[inline]
    fn watch<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        struct RaiseOnDrop<'a>(&'a AtomicBool);

        impl Drop for RaiseOnDrop<'_> {
            fn drop(&mut self) {
                self.0.store(true, Relaxed);
            }
        }

        let guard = RaiseOnDrop(&self.0);
        let outcome = self.is_quiet().then(work);
        std::mem::forget(guard);
        outcome
    }
}

pub(crate) fn iter<F: RankedFamily<Item: Send> + Sync>(
    family: &F,
) -> impl ParallelIterator<Item = F::Item> {
    // The user's closures are out of reach here. After the flattening, the fuse sees every item.
    pieces(BigUint::ZERO..family.count())
        .flat_map_iter(move |piece| iter::borrowing(family, Some(piece)))
        .panic_fuse()
}

pub(crate) fn fold<F: RankedFamily + Sync, T: Send>(
    family: &F,
    identity: impl Fn() -> T + Sync,
    fold: impl Fn(T, &F::Item) -> T + Sync,
    reduce: impl Fn(T, T) -> T + Sync,
) -> T {
    let alarm = &Alarm::default();
    let total =
        |piece| enter(family, piece).fold::<Forwards, T>(identity(), &fold, || alarm.is_quiet());
    pieces(BigUint::ZERO..family.count())
        .map(|piece| alarm.watch(|| total(piece)))
        .reduce_with(|earlier, later| alarm.watch(|| Some(reduce(earlier?, later?)))?)
        .flatten()
        .unwrap_or_else(&identity)
}

/// Searches in growing waves. One cut of a vast list would send every thread but the first to
/// ranks that a search from the start could never reach.
pub(crate) fn find_first<F: RankedFamily<Item: Send> + Sync>(
    family: &F,
    is_match: impl Fn(&F::Item) -> bool + Sync,
) -> Option<F::Item> {
    let alarm = Alarm::default();
    let visit = |item: &F::Item| match is_match(item) {
        true => ControlFlow::Break(Some(item.clone())),
        false if alarm.is_quiet() => ControlFlow::Continue(()),
        false => ControlFlow::Break(None),
    };
    let search = |piece| alarm.watch(|| enter(family, piece).walk(visit).break_value()?)?;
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
