//! Between a value and its code. Both ways go from the code's end, where children are complete
//! before their parents.

use combirank_core::{BigUint, Error};

use super::{
    code::{Code, Decision, Point},
    grammar::{Grammar, State},
};
use crate::shape::{Finite, Shape, Source, Visitor};

/// The code of `root`, if it is a member. It looks at no more than `size` nodes.
pub(super) fn encode<T: Shape<T>>(
    grammar: &Grammar,
    parts: &T::Parts,
    root: &T,
    size: usize,
) -> Result<Code, Error> {
    let (tasks, values) = (Vec::with_capacity(2 * size), Vec::with_capacity(size));
    let mut reader = Reader { grammar, state: 0, finished: 0, tasks, values };
    let (mut code, mut nodes, mut next) = (Code::with_room(size), 0, Some(root));
    while let Some(node) = next.take() {
        nodes += 1;
        if nodes > size {
            return Err(Error::not_a_member(format_args!("it has more than {size} nodes")));
        }
        reader.state = grammar.start();
        reader.choice(T::variant_of(node));
        T::visit(parts, node, &mut reader)?;
        next = reader.write_up_to_child(&mut code);
    }
    if nodes < size {
        return Err(Error::not_a_member(format_args!("its size is {nodes}, not {size}")));
    }
    code.decisions.reverse();
    code.values.reverse();
    Ok(code)
}

/// Notes the decisions of a node, which wait until the children after them are written.
struct Reader<'a, T> {
    grammar: &'a Grammar,
    state: usize,
    /// How many nodes are written in full.
    finished: usize,
    tasks: Vec<Task<'a, T>>,
    values: Vec<BigUint>,
}

struct Task<'a, T> {
    state: usize,
    digit: usize,
    /// How many nodes were finished when this one was read. Any more are its descendants.
    finished: usize,
    child: Option<&'a T>,
}

impl<'a, T> Reader<'a, T> {
    #[inline]
    fn note(&mut self, digit: usize, child: Option<&'a T>) {
        self.tasks.push(Task { state: self.state, digit, finished: self.finished, child });
        self.state = self.grammar.after(self.state, digit);
    }

    #[inline]
    fn write_up_to_child(&mut self, code: &mut Code) -> Option<&'a T> {
        loop {
            if let Some(child) = self.tasks.last_mut()?.child.take() {
                return Some(child);
            }
            let Task { state, mut digit, finished, .. } = self.tasks.pop()?;
            match self.grammar.states[state] {
                State::Child { .. } => digit = code.decisions.last()?.at.budget + 1,
                State::Value { .. } => code.values.push(self.values.pop()?),
                _ => {}
            }
            let at = Point { state, budget: self.finished - finished };
            code.decisions.push(Decision { at, digit });
            self.finished += usize::from(state == self.grammar.start());
        }
    }
}

impl<'a, T> Visitor<'a, T> for Reader<'a, T> {
    #[inline]
    fn value<F: Finite>(&mut self, values: &F, value: &F::Value) -> Result<(), Error> {
        self.values.push(values.rank(value)?);
        self.note(0, None);
        Ok(())
    }

    #[inline]
    fn choice(&mut self, variant: usize) {
        self.note(variant, None);
    }

    #[inline]
    fn child(&mut self, child: &'a T) {
        self.note(0, Some(child));
    }
}

pub(super) fn decode<T: Shape<T>>(grammar: &Grammar, parts: &T::Parts, code: &Code) -> T {
    let room = code.decisions.len();
    let mut ready = Ready {
        values: &code.values,
        digits: Vec::with_capacity(room),
        nodes: Vec::with_capacity(16),
    };
    let mut values_left = code.values.len();
    for &Decision { at, digit } in code.decisions.iter().rev() {
        match grammar.states[at.state] {
            _ if at.state == grammar.start() => {
                let node = T::build(parts, digit, &mut ready);
                ready.nodes.push(node);
            }
            State::Choice(_) => ready.digits.push(digit),
            State::Value { .. } => {
                values_left -= 1;
                ready.digits.push(values_left);
            }
            _ => {}
        }
    }
    ready.child()
}

/// What has been read and awaits its node, with the node's first field on top.
struct Ready<'a, T> {
    values: &'a [BigUint],
    /// Variants, and indices into `values`.
    digits: Vec<usize>,
    nodes: Vec<T>,
}

impl<T> Source<T> for Ready<'_, T> {
    #[inline]
    fn value<F: Finite>(&mut self, values: &F) -> F::Value {
        values.unrank(&self.values[self.choice()])
    }

    #[inline]
    fn choice(&mut self) -> usize {
        self.digits.pop().expect("the code has each decision")
    }

    #[inline]
    fn child(&mut self) -> T {
        self.nodes.pop().expect("the code has each child")
    }
}
