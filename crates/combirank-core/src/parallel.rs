//! Walks on rayon's threads. The ranks are cut into pieces; each unranks once and then steps.

use std::ops::{ControlFlow, Range};

use rayon::prelude::*;

use crate::{
    BigUint, Cursor, RankedFamily, iter::Iter, rank_range, step::cursor_at, window::Window,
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
    piece: &Range<BigUint>,
) -> Window<impl Cursor<Item = F::Item>> {
    Window::new(cursor_at(family, &piece.start), &piece.start, piece)
}

pub(crate) fn iter<F: RankedFamily<Item: Send> + Sync>(
    family: &F,
) -> impl ParallelIterator<Item = F::Item> {
    pieces(BigUint::ZERO..family.count())
        .flat_map_iter(move |piece| Iter::new(piece, move |rank| cursor_at(family, rank)))
}

pub(crate) fn fold<F: RankedFamily + Sync, T: Send>(
    family: &F,
    identity: impl Fn() -> T + Sync,
    fold: impl Fn(T, &F::Item) -> T + Sync,
    reduce: impl Fn(T, T) -> T + Sync,
) -> T {
    pieces(BigUint::ZERO..family.count())
        .map(|piece| enter(family, &piece).fold(identity(), &fold))
        .panic_fuse()
        .reduce(&identity, &reduce)
}

/// Searches in growing waves. One cut of a vast list would send every thread but the first to
/// ranks that a search from the start could never reach.
pub(crate) fn find_first<F: RankedFamily<Item: Send> + Sync>(
    family: &F,
    is_match: impl Fn(&F::Item) -> bool + Sync,
) -> Option<F::Item> {
    let visit = |item: &F::Item| match is_match(item) {
        true => ControlFlow::Break(item.clone()),
        false => ControlFlow::Continue(()),
    };
    let (mut searched, count) = (BigUint::ZERO, family.count());
    while searched < count {
        let end = (&searched + (&searched >> 2u8) + FIRST_WAVE).min(count.clone());
        let found = pieces(searched..end.clone())
            .find_map_first(|piece| enter(family, &piece).walk(visit).break_value());
        if found.is_some() {
            return found;
        }
        searched = end;
    }
    None
}
