//! Lexicographic order: NEXKSB.

use std::{array::from_fn, hint::black_box, ops::ControlFlow};

use combirank_core::frame::Direction;
use combirank_math::{Lender, StaircaseOrder};

use super::{
    Order,
    quartets::{self, REACH, WIDTH},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lex {
    /// n − k: the element at index i is at most this plus i.
    slack: usize,
    /// How many elements are below their maximum. They are the leading ones.
    movable: usize,
}

impl Lex {
    #[inline]
    fn forward(&mut self, subset: &mut [usize]) -> bool {
        let Some(pivot) = self.movable.checked_sub(1) else { return false };
        let element = subset[pivot] + 1;
        if element == self.slack + pivot {
            subset[pivot] = element;
            self.movable = pivot;
        } else {
            subset[pivot..].iter_mut().enumerate().for_each(|(i, at)| *at = element + i);
            self.movable = subset.len();
        }
        true
    }

    #[inline]
    fn backward(&mut self, subset: &mut [usize]) -> bool {
        if self.slack == 0 || subset.is_empty() {
            return false;
        }
        let mut pivot = self.movable;
        if pivot == subset.len() {
            let least = |index: usize| if index == 0 { 0 } else { subset[index - 1] + 1 };
            let Some(found) = (0..pivot).rfind(|&i| subset[i] > least(i)) else { return false };
            pivot = found;
            (pivot + 1..subset.len()).for_each(|index| subset[index] = self.slack + index);
        }
        subset[pivot] -= 1;
        self.movable = pivot + 1;
        true
    }

    /// Once the last four elements are at their maximum, they come down until they are next to the
    /// fifth from the end, or to the lowest values that the table has.
    #[inline]
    fn run_back<B>(
        &mut self,
        subset: &mut Vec<usize>,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (k, n) = (subset.len(), self.slack + subset.len());
        let mut subset = Lender::new(subset);
        let floor =
            |subset: &[usize], index: usize| subset[..index].last().map_or(0, |last| last + 1);
        if self.movable + WIDTH <= k {
            let tails = quartets::WITHIN[REACH.min(n - floor(subset.edit(), k - WIDTH))];
            for tail in quartets::LEX.iter().rev().take(tails) {
                let tail: [_; WIDTH] = from_fn(|i| n - (REACH + 1 - tail[1 + i]));
                subset.edit()[k - WIDTH..].copy_from_slice(&tail);
                visit(subset.lend())?;
            }
        } else if let Some(&mut last) = subset.edit().last_mut() {
            for element in (floor(subset.edit(), k - 1)..last + 1).rev() {
                subset.edit()[k - 1] = element;
                visit(subset.lend())?;
            }
        } else {
            return visit(subset.lend());
        }
        // The last element has moved, unless there was no room for it.
        self.movable = if subset.edit()[k - 1] + 1 < n { k } else { self.movable };
        ControlFlow::Continue(())
    }
}

impl Order for Lex {
    const STAIRCASES: StaircaseOrder = StaircaseOrder::ReverseLex;

    fn at(n: usize, subset: &[usize]) -> Self {
        let slack = n - subset.len();
        Self { slack, movable: (0..subset.len()).take_while(|&i| subset[i] < slack + i).count() }
    }

    #[inline]
    fn step(&mut self, subset: &mut [usize], direction: Direction) -> bool {
        match direction {
            Direction::Forward => self.forward(subset),
            Direction::Backward => self.backward(subset),
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        subset: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if direction == Direction::Backward {
            return self.run_back(subset, visit);
        }
        let (k, n) = (subset.len(), self.slack + subset.len());
        if self.movable < k || k == 0 {
            return visit(subset);
        }
        let mut subset = Lender::new(subset);
        let moved = match subset.edit().last_chunk::<{ WIDTH + 1 }>() {
            Some(&[fifth, first, .., last]) if n - first <= REACH && last - fifth == WIDTH => {
                // Stores start at an even index, as a visitor's vector loads do, or those stall.
                if k % 2 == 0 {
                    visit_tails::<WIDTH, B>(&mut subset, n, visit)?;
                } else {
                    visit_tails::<{ WIDTH + 1 }, B>(&mut subset, n, visit)?;
                }
                WIDTH + 1
            }
            _ => {
                for element in subset.edit()[k - 1]..n {
                    subset.edit()[k - 1] = element;
                    visit(subset.lend())?;
                }
                1
            }
        };
        self.movable = k - moved;
        ControlFlow::Continue(())
    }
}

/// Visits `subset` until its last five elements, which start consecutive, reach their maximum. The
/// last `N` of them are stored at every step.
#[inline(always)]
fn visit_tails<const N: usize, B>(
    subset: &mut Lender<'_, usize>,
    n: usize,
    visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let k = subset.edit().len();
    // This wraps where n is below the table's reach, and adding it back undoes that.
    let mut bases = [n.wrapping_sub(REACH + 1); N];
    for fifth in subset.edit()[k - WIDTH - 1]..n - WIDTH {
        subset.edit()[k - WIDTH - 1] = fifth;
        if N > WIDTH {
            // Seeing four equal bases, the compiler would pair those and undo the even start.
            bases = black_box(from_fn(|i| if i == 0 { fifth } else { bases[1] }));
        }
        for tail in &quartets::LEX[quartets::LEX.len() - quartets::WITHIN[n - 1 - fifth]..] {
            let tail: [_; N] = from_fn(|i| bases[i].wrapping_add(tail[WIDTH + 1 - N + i]));
            subset.edit()[k - N..].copy_from_slice(&tail);
            visit(subset.lend())?;
        }
    }
    ControlFlow::Continue(())
}
