//! Ranks of paths down a binary tree, where each fork divides the leaves in a small ratio.
//!
//! Of the C(n, k) subsets, say, (n − k) / n leave out a given element and k / n hold it. Words with
//! given letter counts and balanced brackets divide alike. To follow such a tree one fork at a
//! time costs a pass over a big number for each. Here a run of forks is first multiplied out to
//! the size of that number, so the cost follows multiplication: for f forks with totals of t bits
//! and a count of b bits, O(f · t / b) multiplications of b bits. A long count is not even divided:
//! it is carried with enough spare bits that rounding cannot reach the next leaf.
//!
//! ```
//! # use combirank_core::BigUint;
//! use combirank_math::forks::{self, Branch, Fork, Share};
//!
//! /// Words with so many zeros and ones, in lexicographic order.
//! #[derive(Clone)]
//! struct Left([u64; 2]);
//!
//! impl Fork for Left {
//!     fn share(&self) -> Option<Share> {
//!         let [zeros, ones] = self.0;
//!         (zeros + ones > 0).then(|| Share::new(zeros, zeros + ones))
//!     }
//!
//!     fn descend(&mut self, branch: Branch) {
//!         self.0[usize::from(branch == Branch::Second)] -= 1;
//!     }
//! }
//!
//! let path = forks::unrank(Left([2, 1]), &BigUint::from(3u8), &BigUint::from(1u8));
//! assert_eq!(path, [Branch::First, Branch::Second, Branch::First]);
//! assert_eq!(forks::rank(Left([2, 1]), &BigUint::from(3u8), path), BigUint::from(1u8));
//! ```

mod exact;
mod run;
mod search;
mod sum;
mod target;

use num_bigint::BigUint;

use run::Step;

/// A node of the tree.
pub trait Fork: Clone {
    /// The share of this node's leaves that lie under its first branch; `None` at a leaf.
    fn share(&self) -> Option<Share>;

    /// Moves to a child that has leaves.
    fn descend(&mut self, branch: Branch);
}

/// One of the two ways down from a [`Fork`]. The leaves under the first have the lower ranks.
///
/// # Examples
///
/// ```
/// use combirank_math::forks::Branch;
///
/// assert_eq!(Branch::second_if(true), Branch::Second);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Branch {
    /// Towards the lower ranks.
    First,
    /// Towards the higher ranks.
    Second,
}

impl Branch {
    /// `Second` if `condition` holds, else `First`.
    #[inline]
    pub fn second_if(condition: bool) -> Self {
        if condition { Self::Second } else { Self::First }
    }
}

/// A fraction of a node's leaves, which comes to a whole number of them.
///
/// # Examples
///
/// ```
/// let hands_without_the_ace_of_spades = combirank_math::forks::Share::new(47, 52);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Share {
    first: u64,
    total: u64,
}

impl Share {
    /// `first / total`, which must lie between 0 and 1 inclusive.
    #[inline]
    pub fn new(first: u64, total: u64) -> Self {
        Self { first, total }
    }
}

/// The rank of the leaf at the end of `path`, in the tree of `count` leaves under `root`.
pub fn rank(
    mut root: impl Fork,
    count: &BigUint,
    path: impl IntoIterator<Item = Branch>,
) -> BigUint {
    let steps = path.into_iter().map_while(|branch| {
        let step = Step::new(root.share()?, branch);
        root.descend(branch);
        Some(step)
    });
    if run::is_long(count) {
        sum::from_the_leaf(count, steps)
    } else {
        sum::from_the_root(count, steps)
    }
}

/// The path to the leaf with this `rank`, which must be below `count`, in the tree of `count`
/// leaves under `root`.
pub fn unrank(root: impl Fork, count: &BigUint, rank: &BigUint) -> Vec<Branch> {
    search::find(root, target::Target::new(rank, count))
}
