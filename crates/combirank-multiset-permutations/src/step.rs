//! Steps from one word to its neighbours.
//!
//! A *rise* is a position whose letter comes before the next one, in the direction of travel. A
//! step moves the letter at the last rise on, and sorts the letters after it.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

impl Direction {
    #[inline]
    fn precedes(self, letter: usize, other: usize) -> bool {
        if self == Self::Forward { letter < other } else { letter > other }
    }
}

/// Looks for the last rise from the end, which is quick unless most letters are the same.
#[inline]
pub(crate) fn step(word: &mut [usize], direction: Direction) -> bool {
    let rises = |pair: &[usize]| direction.precedes(pair[0], pair[1]);
    let Some(pivot) = word.windows(2).rposition(rises) else { return false };
    let mut successor = word.len() - 1;
    while !direction.precedes(word[pivot], word[successor]) {
        successor -= 1;
    }
    word.swap(pivot, successor);
    word[pivot + 1..].reverse();
    true
}

/// All the rises of a word, kept up to date so that a step never reads a long run of one letter.
pub(crate) struct Rises {
    direction: Direction,
    positions: Vec<usize>,
}

impl Rises {
    /// With room for any word of this length, so that no step allocates.
    pub(crate) fn new(word: &[usize]) -> Self {
        let positions = Vec::with_capacity(word.len());
        let mut rises = Self { direction: Direction::Forward, positions };
        rises.turn(word, Direction::Forward);
        rises
    }

    fn turn(&mut self, word: &[usize], direction: Direction) {
        let rises = |&at: &usize| direction.precedes(word[at], word[at + 1]);
        self.direction = direction;
        self.positions.clear();
        self.positions.extend((0..word.len().saturating_sub(1)).filter(rises));
    }

    #[inline(always)]
    pub(crate) fn step(&mut self, word: &mut [usize], direction: Direction) -> bool {
        if self.direction != direction {
            self.turn(word, direction);
        }
        let Some(pivot) = self.positions.pop() else { return false };
        let old = word[pivot];
        let successor = pivot + leading(&word[pivot + 1..], |later| direction.precedes(old, later));
        word.swap(pivot, successor);
        // The tail is sorted, so once its ends are equal there is nothing left to reverse.
        let (mut low, mut high) = (pivot + 1, word.len() - 1);
        while low < high && word[low] != word[high] {
            word.swap(low, high);
            (low, high) = (low + 1, high - 1);
        }
        if let Some(&before) = word[..pivot].last()
            && !direction.precedes(before, old)
            && direction.precedes(before, word[pivot])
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
