//! How many ways there are to finish a node from each point.

use combirank_core::{BigUint, Error};
use combirank_math::huge;

use super::{
    code::Point,
    grammar::{Grammar, State},
};

const MAX_WORD_OPERATIONS: f64 = 1e11;
const MAX_BYTES: f64 = (1u64 << 30) as f64;
/// What a multiplication costs however short its numbers, in word operations.
const OVERHEAD: f64 = 100.0;
const ALWAYS_MARKED: usize = 7;

pub(super) struct Tables {
    pub(super) count: BigUint,
    pub(super) big: Counts<BigUint>,
    /// The same, for the budgets up to the first at which a count does not fit.
    pub(super) double_words: Counts<u128>,
    pub(super) words: Counts<u64>,
}

pub(super) struct Counts<N> {
    states: usize,
    /// A row for each budget.
    cells: Vec<Cell<N>>,
}

struct Cell<N> {
    ways: N,
    /// Before a child, some of its sizes in ascending order, starting with the least.
    marks: Box<[Mark<N>]>,
}

/// A size of a child, and the number of ways in which the child is smaller.
pub(super) struct Mark<N> {
    pub(super) size: usize,
    pub(super) before: N,
}

/// A child usually takes nearly all of a budget or nearly none, so marks are dense at both ends.
/// They thin out as the squares do, which makes O(√budget) of them.
fn is_marked(size: usize, budget: usize) -> bool {
    let distance = (size - 1).min(budget - size);
    distance < ALWAYS_MARKED || distance.isqrt().pow(2) == distance
}

impl<N> Counts<N> {
    #[inline]
    pub(super) fn covers(&self, budget: usize) -> bool {
        budget * self.states < self.cells.len()
    }

    #[inline]
    pub(super) fn ways(&self, state: usize, budget: usize) -> &N {
        &self.cells[budget * self.states + state].ways
    }

    #[inline]
    pub(super) fn marks(&self, at: Point) -> &[Mark<N>] {
        &self.cells[at.budget * self.states + at.state].marks
    }

    /// How many values have `size` nodes, which is at least 1.
    #[inline]
    pub(super) fn of_size(&self, size: usize) -> &N {
        self.ways(self.states - 1, size - 1)
    }
}

impl Counts<BigUint> {
    fn narrowed<N: for<'a> TryFrom<&'a BigUint>>(&self) -> Counts<N> {
        let mark = |Mark { size, before }: &Mark<BigUint>| {
            Some(Mark { size: *size, before: before.try_into().ok()? })
        };
        let cell = |Cell { ways, marks }: &Cell<BigUint>| {
            let marks = marks.iter().map(mark).collect::<Option<_>>()?;
            Some(Cell { ways: ways.try_into().ok()?, marks })
        };
        let mut cells: Vec<_> = self.cells.iter().map_while(cell).collect();
        cells.truncate(cells.len() / self.states * self.states);
        Counts { states: self.states, cells }
    }
}

impl Tables {
    pub(super) fn new(grammar: &Grammar, size: usize) -> Self {
        let (states, reaches_child) = (grammar.states.len(), grammar.reaches_child());
        let mut big = Counts { states, cells: Vec::with_capacity(states * size) };
        for budget in 0..size {
            for state in &grammar.states {
                let mut marks = Vec::new();
                let ways = match *state {
                    State::End => u8::from(budget == 0).into(),
                    State::Choice(ref variants) => {
                        variants.iter().map(|&next| big.ways(next, budget)).sum()
                    }
                    State::Value { ref count, next } => count * big.ways(next, budget),
                    State::Child { next } => {
                        let least = if reaches_child[next] { 1 } else { budget.max(1) };
                        (least..=budget).fold(BigUint::ZERO, |before, size| {
                            if is_marked(size, budget) {
                                marks.push(Mark { size, before: before.clone() });
                            }
                            before
                                + huge::multiply(big.of_size(size), big.ways(next, budget - size))
                        })
                    }
                };
                big.cells.push(Cell { ways, marks: marks.into() });
            }
        }

        let count = if size == 0 { BigUint::ZERO } else { big.of_size(size).clone() };
        Self { count, double_words: big.narrowed(), words: big.narrowed(), big }
    }
}

/// Refuses tables that would take too long or too much memory, without making them.
pub(super) fn check_cost(grammar: &Grammar, size: usize) -> Result<(), Error> {
    // A value is known from its nodes in order, so no count has more bits than `size` nodes do.
    let reaches_child = grammar.reaches_child();
    let (mut bits, mut convolutions, mut additions) = (Vec::<f64>::new(), 0.0, 0.0);
    for state in &grammar.states {
        bits.push(match state {
            State::End => 0.0,
            State::Choice(variants) => {
                additions += variants.len() as f64;
                let most = variants.iter().map(|&next| bits[next]).fold(0.0, f64::max);
                let share = |&next: &usize| (bits[next] - most).exp2();
                most + variants.iter().map(share).sum::<f64>().max(1.0).log2()
            }
            State::Value { count, next } => bits[*next] + count.bits() as f64,
            State::Child { next } => {
                convolutions += f64::from(reaches_child[*next]);
                bits[*next]
            }
        });
    }
    let (n, states) = (size as f64, grammar.states.len() as f64);
    let node_words = bits[grammar.start()] / 64.0;
    let words = n * node_words;
    let operations = convolutions * n * n / 2.0 * (OVERHEAD + words * words / 6.0)
        + n * (states * (OVERHEAD + words * node_words / 2.0) + additions * (1.0 + words));
    let numbers = 2.0 * states + convolutions * (2 * ALWAYS_MARKED + (2 * size).isqrt()) as f64;
    let bytes = n * numbers * (128.0 + words * 4.0);
    for (what, cost, limit) in
        [("word operations", operations, MAX_WORD_OPERATIONS), ("bytes", bytes, MAX_BYTES)]
    {
        if cost > limit {
            let what = format_args!("the estimate of the {what} to count values of {size} nodes");
            return Err(Error::limit_exceeded(what, cost.ceil(), limit));
        }
    }
    Ok(())
}
