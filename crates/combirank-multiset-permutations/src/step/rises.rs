//! A *rise* is a position whose letter comes before the next one, in the direction of travel. A
//! step moves the letter at the last rise on, and sorts the letters after it.

use combirank_core::frame::Direction;

#[inline]
pub(super) fn precedes(direction: Direction, letter: usize, other: usize) -> bool {
    if direction == Direction::Forward { letter < other } else { letter > other }
}

/// Looks for the last rise from the end, which is quick unless most letters are the same.
#[inline]
pub(crate) fn step_once(word: &mut [usize], direction: Direction) -> bool {
    let rises = |pair: &[usize]| precedes(direction, pair[0], pair[1]);
    let Some(pivot) = word.windows(2).rposition(rises) else { return false };
    let mut successor = word.len() - 1;
    while !precedes(direction, word[pivot], word[successor]) {
        successor -= 1;
    }
    word.swap(pivot, successor);
    word[pivot + 1..].reverse();
    true
}

/// All the rises of a word, kept up to date so that a step never reads a long run of one letter.
pub(super) struct Rises {
    direction: Direction,
    positions: Vec<usize>,
}

impl Rises {
    /// With room for any word of this length, so that no step allocates.
    pub(super) fn new(word: &[usize]) -> Self {
        let positions = Vec::with_capacity(word.len());
        let mut rises = Self { direction: Direction::Forward, positions };
        rises.turn(word, Direction::Forward);
        rises
    }

    fn turn(&mut self, word: &[usize], direction: Direction) {
        let rises = |&at: &usize| precedes(direction, word[at], word[at + 1]);
        self.direction = direction;
        self.positions.clear();
        self.positions.extend((0..word.len().saturating_sub(1)).filter(rises));
    }

    #[inline(always)]
    pub(super) fn step(&mut self, word: &mut [usize], direction: Direction) -> bool {
        if self.direction != direction {
            self.turn(word, direction);
        }
        let Some(pivot) = self.positions.pop() else { return false };
        let old = word[pivot];
        let successor =
            pivot + leading(&word[pivot + 1..], |later| precedes(direction, old, later));
        word.swap(pivot, successor);
        // The tail is sorted, so once its ends are equal there is nothing left to reverse.
        let (mut low, mut high) = (pivot + 1, word.len() - 1);
        while low < high && word[low] != word[high] {
            word.swap(low, high);
            (low, high) = (low + 1, high - 1);
        }
        if let Some(&before) = word[..pivot].last()
            && !precedes(direction, before, old)
            && precedes(direction, before, word[pivot])
        {
            self.positions.push(pivot - 1);
        }
        let mut run = pivot + 1;
        while word[run] != word[word.len() - 1] {
            run += leading(&word[run..], |letter| letter == word[run]);
            self.positions.push(run - 1);
        }
        true
    }
}

/// How many letters at the front pass `test`. No later one may, and the first must.
#[inline(always)]
fn leading(letters: &[usize], test: impl Fn(usize) -> bool) -> usize {
    match letters {
        [_, second, ..] if test(*second) => letters.partition_point(|&letter| test(letter)),
        _ => 1,
    }
}
