//! The family, and what it asks of a member. A tree's rank is its code, read in base n.

use std::sync::{Arc, OnceLock};

use combirank_core::{
    BigUint, Error, forward_family,
    frame::{Direction, Frame, Ranking, Rules},
    validate,
};
use combirank_math::{MixedRadix, with_zeros};

use crate::{
    code::{FEW, decode, encode},
    step::{Step, step},
};

/// The trees on the vertices `0..n`, in the lexicographic order of their Prüfer codes. An item has
/// n − 1 entries: for each vertex but the last, its neighbour on the way to the last.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_labelled_trees::LabelledTrees;
///
/// let trees = LabelledTrees::new(5)?;
/// assert_eq!(trees.count_as::<u64>()?, 125);
/// // The path 0, 1, 2, 3, 4 has the code 123, in base 5.
/// assert_eq!(trees.rank_as::<u64>(&vec![1, 2, 3, 4])?, 38);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev`, `contains` and a cursor's step take O(n). `rank` and `unrank` take O(n) and a
/// [`MixedRadix`] conversion, whose tree is made by the first of them or `count`, and shared by
/// clones. They do not allocate if the count fits a `u64`.
///
/// # Limits
///
/// n is at most [`MAX_N`](Self::MAX_N).
#[derive(Clone, Debug)]
pub struct LabelledTrees(Frame<Shape, Codes>);

impl LabelledTrees {
    /// The largest n.
    pub const MAX_N: usize = 2_000_000;

    /// The trees on `n` vertices; none if n is 0. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        validate::limit("n", n, Self::MAX_N)?;
        Ok(Self(Frame::new(Shape { n }, Codes::default())))
    }

    /// The number of vertices.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

forward_family!(LabelledTrees, Item = Vec<usize>);

#[derive(Clone, Debug)]
struct Shape {
    n: usize,
}

impl Shape {
    /// Checks `tree`, which finds its code, and lends that to `work`.
    #[inline]
    fn with_code<R>(&self, tree: &[usize], work: impl FnOnce(&[usize]) -> R) -> Result<R, Error> {
        let refusal = || Error::not_a_member("there is no tree without a vertex");
        validate::length(tree, self.n.checked_sub(1).ok_or_else(refusal)?)?;
        validate::below(tree, self.n)?;
        with_zeros::<usize, FEW, _>(tree.len(), |code| match encode(tree, code) {
            true => Ok(work(code)),
            false => {
                Err(Error::not_a_member("it has a cycle, which never reaches the last vertex"))
            }
        })
    }
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Step;

    fn check(&self, tree: &[usize]) -> Result<(), Error> {
        self.with_code(tree, |_| ())
    }

    fn stepper(&self, tree: &mut Vec<usize>) -> Step {
        Step(self.with_code(tree, <[usize]>::to_vec).expect("it is a member"))
    }

    fn step(&self, tree: &mut Vec<usize>, direction: Direction) -> bool {
        with_zeros::<usize, FEW, _>(tree.len(), |code| {
            encode(tree, code) && step(code, tree, direction)
        })
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.n - 1)
    }
}

#[derive(Clone, Default)]
struct Codes(Arc<OnceLock<MixedRadix>>);

impl Codes {
    #[inline]
    fn digits(&self, n: usize) -> &MixedRadix {
        // No vertices have no tree, as one digit of no values has no number.
        self.0.get_or_init(|| MixedRadix::new(vec![n; if n == 0 { 1 } else { n.max(2) - 2 }]))
    }
}

impl Ranking<Shape> for Codes {
    fn count(&self, shape: &Shape) -> BigUint {
        self.digits(shape.n).count().clone()
    }

    fn is_vast(&self, shape: &Shape) -> bool {
        shape.n > FEW
    }

    fn unrank(
        &self,
        &Shape { n }: &Shape,
        rank: &BigUint,
        out: &mut Vec<usize>,
    ) -> Result<(), Error> {
        with_zeros::<usize, FEW, _>(n.saturating_sub(1), |code| {
            if rank.bits() > 0 || n == 0 {
                validate::rank(rank, self.digits(n).count())?;
                self.digits(n).split(rank, code);
            }
            if let Some(last) = code.last_mut() {
                *last = n - 1;
            }
            out.resize(n - 1, 0);
            decode(code, out);
            Ok(())
        })
    }

    fn rank(&self, shape: &Shape, tree: &[usize]) -> Result<BigUint, Error> {
        shape.with_code(tree, |code| self.digits(shape.n).join(code))
    }
}
