//! The Prüfer code: remove the least leaf n − 2 times, and note its neighbour each time. The last
//! vertex is never removed, so that neighbour is the one on the way to it: the leaf's *parent*.
//! Here a code goes on to the last removal, so it has n − 1 digits and ends with n − 1.

use combirank_math::with_zeros;

/// The most vertices whose trees number below 2^128.
pub(crate) const FEW: usize = 28;

/// Removes the least leaf until only the last of the `n` vertices is left, or no leaf is. Each of
/// `parents` has one child, and `parent_of` gets the number of leaves removed and the next one.
/// Returns whether every vertex went.
#[inline]
fn prune(n: usize, parents: &[usize], mut parent_of: impl FnMut(usize, usize) -> usize) -> bool {
    with_zeros::<u32, FEW, _>(n, |children| {
        parents.iter().for_each(|&parent| children[parent] += 1);
        let mut removed = 0;
        for start in 0..n - 1 {
            // A vertex below `start` that becomes a leaf is the least one.
            let mut leaf = start;
            while leaf <= start && children[leaf] == 0 {
                leaf = parent_of(removed, leaf);
                children[leaf] -= 1;
                removed += 1;
            }
        }
        removed == n - 1
    })
}

/// Writes the code of `tree`, whose entries are vertices. Returns `false` if it has a cycle.
#[inline]
pub(crate) fn encode(tree: &[usize], code: &mut [usize]) -> bool {
    prune(tree.len() + 1, tree, |index, leaf| {
        code[index] = tree[leaf];
        tree[leaf]
    })
}

/// Writes the tree of `code`.
#[inline]
pub(crate) fn decode(code: &[usize], tree: &mut [usize]) {
    prune(tree.len() + 1, code, |index, leaf| {
        tree[leaf] = code[index];
        code[index]
    });
}
