//! The items at which a digit rolls over: the first or last of a run of vectors that agree at the
//! end that changes most slowly.

use std::fmt::Debug;

use combirank_core::{Error, RankedFamily};

/// Gets the size and the entries that are kept, and rewrites the others so as to make the first or
/// the last item of the run. Both parts are in the item's own order.
pub(super) type Rewrite<S, Entry> = fn(S, &[Entry], &mut Vec<Entry>);

/// Takes an item to the edge of its run. The last argument gets the item's length, and says how
/// many entries to keep.
pub(super) type RollOver<F, S, Item = <F as RankedFamily>::Item> =
    Box<dyn Fn(&F, S, Item, &mut dyn FnMut(usize) -> usize) -> Result<Item, Error> + Send + Sync>;

#[derive(PartialEq)]
pub(super) enum End {
    Front,
    Back,
}

pub(super) fn keeping<F, S: 'static, Entry>(end: End, rewrite: Rewrite<S, Entry>) -> RollOver<F, S>
where
    F: RankedFamily<Item = Vec<Entry>>,
    Entry: Clone + Debug + PartialEq + 'static,
{
    let front = end == End::Front;
    Box::new(move |family, size, item, how_many| {
        let length = how_many(item.len());
        let (head, tail) = item.split_at(if front { length } else { item.len() - length });
        let (kept, mut others) = if front { (head, tail.to_vec()) } else { (tail, head.to_vec()) };
        rewrite(size, kept, &mut others);
        let edge = if front { [kept, &others] } else { [&others, kept] }.concat();

        let keeps = |item: &[_]| if front { item.starts_with(kept) } else { item.ends_with(kept) };
        let (mut before, mut after) = (edge.clone(), edge.clone());
        if family.prev(&mut before)? && keeps(&before) && family.next(&mut after)? && keeps(&after)
        {
            return Err(Error::other(format!("both neighbours of {edge:?} keep {kept:?}")));
        }
        Ok(edge)
    })
}
