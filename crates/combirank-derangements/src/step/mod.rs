//! Steps from one derangement to its neighbours, without visiting other permutations.

mod endings;

use std::ops::{ControlFlow, Range};

use combirank_core::frame::{Direction, Stepper};

pub(crate) struct Step;

impl Stepper<usize> for Step {
    #[inline]
    fn step(&mut self, elements: &mut Vec<usize>, direction: Direction) -> bool {
        match direction {
            Direction::Forward => step(elements, |element| element),
            Direction::Backward => step(elements, |element| !element),
        }
    }

    #[inline]
    fn run<B>(
        &mut self,
        elements: &mut Vec<usize>,
        direction: Direction,
        visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        endings::visit(elements, direction, visit)
    }

    #[inline]
    fn run_span(&self, elements: &[usize]) -> Option<Range<usize>> {
        Some(elements.len().checked_sub(endings::WIDTH)?..elements.len())
    }
}

/// Steps to the next derangement, with elements compared by their `key`.
#[inline]
fn step(elements: &mut [usize], key: impl Fn(usize) -> usize + Copy) -> bool {
    let Some(pivot) = find_pivot(elements, key) else { return false };
    let (head, tail) = elements.split_at_mut(pivot + 1);
    // No position in the tail could move on, so each has at most one later element with a larger
    // key. Reversed, the tail is so nearly sorted that insertion takes linear time.
    tail.reverse();
    for end in 1..tail.len() {
        settle(&mut tail[..=end], key);
    }
    let current = head[pivot];
    let successor = tail.iter().position(|&later| key(later) > key(current) && later != pivot);
    let successor = successor.expect("the pivot can move on");
    std::mem::swap(&mut head[pivot], &mut tail[successor]);
    settle(&mut tail[..=successor], key);

    // A fixed point gives way to the next element in order; the last one to the element before.
    let last = elements.len() - 1;
    for position in pivot + 1..=last {
        if elements[position] == position {
            elements.swap(position, if position < last { position + 1 } else { last - 1 });
        }
    }
    true
}

/// The last position that can take a later element with a larger key.
#[inline]
fn find_pivot(elements: &[usize], key: impl Fn(usize) -> usize) -> Option<usize> {
    let (&last, rest) = elements.split_last()?;
    let (mut largest, mut second) = (key(last), 0);
    for (position, &element) in rest.iter().enumerate().rev() {
        let allowed = if largest == key(position) { second } else { largest };
        // Two or more positions can always be filled, but one alone may be left its own element.
        let strands_last = position + 1 == rest.len() && element == rest.len();
        if allowed > key(element) && !strands_last {
            return Some(position);
        }
        second = second.max(largest.min(key(element)));
        largest = largest.max(key(element));
    }
    None
}

/// Moves the last element down to its place among the others, which are sorted.
#[inline]
fn settle(elements: &mut [usize], key: impl Fn(usize) -> usize) {
    for at in (1..elements.len()).rev() {
        if key(elements[at - 1]) < key(elements[at]) {
            return;
        }
        elements.swap(at - 1, at);
    }
}
