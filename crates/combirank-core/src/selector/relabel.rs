//! Writing the labels that an item chooses, into the memory of those before them.

use std::{mem::needs_drop, ops::Range};

use super::sealed::Sealed;

#[cold]
pub(super) fn too_few(item: &[impl Sealed], labels: usize) -> ! {
    panic!("too few labels: {}", Sealed::fit(item, labels).expect_err("it lacks a label"))
}

/// Makes `out` a copy of `labels`, in the memory of those that it holds.
#[inline]
pub(crate) fn refill<'a, L: Clone + 'a>(out: &mut Vec<L>, mut labels: impl Iterator<Item = &'a L>) {
    let reused = out.iter_mut().zip(&mut labels).map(|(old, new)| old.clone_from(new)).count();
    out.truncate(reused);
    out.extend(labels.cloned());
}

#[inline(always)]
fn label<L>(labels: &[L], index: usize) -> &L {
    labels.get(index).unwrap_or_else(|| too_few(&[index], labels.len()))
}

#[inline(always)]
pub(super) fn overwrite<L: Clone>(
    item: &[usize],
    span: Range<usize>,
    shown: &mut [usize],
    labels: &[L],
    out: &mut [L],
) {
    let places = out[span.clone()].iter_mut().zip(&item[span.clone()]);
    if !needs_drop::<L>() {
        return places.for_each(|(out, &index)| out.clone_from(label(labels, index)));
    }
    // A label that owns memory costs more to copy than its index does to compare.
    for ((out, &index), shown) in places.zip(&mut shown[span]) {
        if *shown != index {
            out.clone_from(label(labels, index));
            *shown = index;
        }
    }
}

/// Out of line, so that a walk's visitor stays small enough to unroll.
#[inline(never)]
pub(super) fn relabel_all<L: Clone>(
    item: &[usize],
    shown: &mut Vec<usize>,
    labels: &[L],
    out: &mut Vec<L>,
) {
    if out.len() == item.len() {
        return overwrite(item, 0..item.len(), shown, labels, out);
    }
    item.clone_into(shown);
    refill(out, item.iter().map(|&index| label(labels, index)));
}
