//! From a code to its neighbour: change the last decision that can change, and make the rest anew.

use combirank_core::{BigUint, frame::Direction};

use super::{
    code::{Code, Decision, Point},
    counts::Counts,
    grammar::{END, Grammar, State},
};
use crate::step::{entry, seek};

/// At the end of the list it leaves the code alone and returns `false`.
pub(super) fn step(
    grammar: &Grammar,
    counts: &Counts<BigUint>,
    code: &mut Code,
    direction: Direction,
) -> bool {
    let stepper = Stepper { grammar, counts, direction };
    let changed = stepper.change_last(code);
    if changed {
        stepper.complete(code);
    }
    changed
}

/// It asks of the counts only whether they are zero.
struct Stepper<'a> {
    grammar: &'a Grammar,
    counts: &'a Counts<BigUint>,
    direction: Direction,
}

impl Stepper<'_> {
    /// The first variant or size beyond `from` with which the node can be finished.
    fn digit(&self, at @ Point { state, budget }: Point, from: Option<usize>) -> Option<usize> {
        let can_finish = |state, budget| *self.counts.ways(state, budget) != BigUint::ZERO;
        match self.grammar.states[state] {
            State::Choice(ref variants) => {
                seek(variants.len(), from, self.direction, |&to| can_finish(variants[to], budget))
            }
            // A last child has no choice of size.
            State::Child { .. } if self.counts.marks(at).len() == 1 => {
                from.is_none().then_some(budget)
            }
            State::Child { next } => seek(budget + 1, from, self.direction, |&size| {
                size > 0
                    && can_finish(next, budget - size)
                    && can_finish(self.grammar.start(), size - 1)
            }),
            State::Value { .. } | State::End => None,
        }
    }

    /// Cuts the code short after the decision that it changes.
    fn change_last(&self, Code { decisions, values }: &mut Code) -> bool {
        let mut values_kept = values.len();
        let changed = decisions.iter_mut().rposition(|Decision { at, digit }| {
            let State::Value { count, .. } = &self.grammar.states[at.state] else {
                return self.digit(*at, Some(*digit)).map(|to| *digit = to).is_some();
            };
            let value = &mut values[values_kept - 1];
            match self.direction {
                Direction::Forward if &*value + 1u8 < *count => *value += 1u8,
                Direction::Backward if *value != BigUint::ZERO => *value -= 1u8,
                _ => {
                    values_kept -= 1;
                    return false;
                }
            }
            true
        });
        let Some(last) = changed else { return false };
        decisions.truncate(last + 1);
        values.truncate(values_kept);
        true
    }

    fn complete(&self, code: &mut Code) {
        let mut open = vec![code.decisions[0].at];
        for index in 0.. {
            let Some(at) = open.pop() else { return };
            let state = &self.grammar.states[at.state];
            if index == code.decisions.len() {
                if let State::Value { count, .. } = state {
                    code.values.push(entry(self.direction, || count.clone()));
                }
                code.decisions.push(Decision { at, digit: self.digit(at, None).unwrap_or(0) });
            }
            let digit = code.decisions[index].digit;
            let size = if matches!(state, State::Child { .. }) { digit } else { 0 };
            let next = self.grammar.after(at.state, digit);
            if next != END {
                open.push(Point { state: next, budget: at.budget - size });
            }
            if size > 0 {
                open.push(Point { state: self.grammar.start(), budget: size - 1 });
            }
        }
    }
}
