//! The Prüfer code: remove the least leaf n − 2 times, and note its neighbour each time. The last
//! vertex is never removed, so that neighbour is the one on the way to it: the leaf's *parent*.
//! Here a code goes on to the last removal, so it has n − 1 digits and ends with n − 1.

/// The most vertices whose trees number below 2^128.
pub(crate) const FEW: usize = 28;

/// Removes the least leaf until only the last of the `n` vertices is left, or no leaf is. Each of
/// `parents` has one child, and `parent_of` gets the number of leaves removed and the next one.
/// Returns whether every vertex went.
#[inline]
fn prune(n: usize, parents: &[usize], mut parent_of: impl FnMut(usize, usize) -> usize) -> bool {
    if n <= FEW {
        // The leaves as the bits of a word, so that no branch depends on the shape of the tree.
        let (mut children, mut leaves) = ([0u8; 32], u32::MAX);
        for &parent in parents {
            children[parent % 32] += 1;
            leaves &= !(1 << (parent % 32));
        }
        return (0..n - 1).all(|removed| {
            let leaf = leaves.trailing_zeros() as usize;
            leaf < n - 1 && {
                let parent = parent_of(removed, leaf) % 32;
                children[parent] -= 1;
                leaves = leaves & (leaves - 1) | u32::from(children[parent] == 0) << parent;
                true
            }
        });
    }
    let (mut children, mut removed) = (vec![0u32; n], 0);
    parents.iter().for_each(|&parent| children[parent] += 1);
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
