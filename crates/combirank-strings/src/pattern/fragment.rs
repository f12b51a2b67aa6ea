//! The instructions for a part of a pattern, and how parts are joined.

use regex_syntax::ast::Span;

use super::refusal::{INNER_ANCHOR, Refusal};
use crate::limits::check_states;

/// A state of a program. Distances are relative, so a repetition is a plain copy.
#[derive(Clone, Copy)]
pub(crate) enum Instruction {
    /// Reads a character of the set with this index, and goes on.
    Read(u32),
    /// Goes on, and also goes this far.
    Fork(i32),
    /// Goes this far ahead.
    Skip(u32),
}

/// Instructions that are entered at the first and left past the last.
///
/// An anchor at its own end of a pattern always holds in a full match, so it needs no instruction.
/// It is remembered only to be refused if something comes to lie beyond it.
#[derive(Default)]
pub(super) struct Fragment {
    pub(super) instructions: Vec<Instruction>,
    reads: bool,
    start_anchor: Option<Span>,
    end_anchor: Option<Span>,
}

impl Fragment {
    pub(super) fn one_of(set: usize) -> Self {
        Self { instructions: vec![Instruction::Read(set as u32)], reads: true, ..Self::default() }
    }

    pub(super) fn start(anchor: Span) -> Self {
        Self { start_anchor: Some(anchor), ..Self::default() }
    }

    pub(super) fn end(anchor: Span) -> Self {
        Self { end_anchor: Some(anchor), ..Self::default() }
    }

    pub(super) fn sequence(parts: Vec<Self>) -> Result<Self, Refusal> {
        check_states(parts.iter().map(|part| part.instructions.len()).sum())?;
        let mut whole = Self::default();
        for part in parts {
            whole.may_precede(&part)?;
            whole.append(part);
        }
        Ok(whole)
    }

    pub(super) fn choice(branches: Vec<Self>) -> Result<Self, Refusal> {
        let length = branches.iter().map(|branch| branch.instructions.len() + 2).sum::<usize>() - 2;
        check_states(length)?;
        let mut whole = Self::default();
        for branch in branches {
            let size = branch.instructions.len();
            let beyond = length - whole.instructions.len() - size;
            whole.instructions.extend((beyond > 0).then_some(Instruction::Fork(size as i32 + 2)));
            whole.append(branch);
            whole.instructions.extend((beyond > 0).then(|| Instruction::Skip(beyond as u32 - 1)));
        }
        Ok(whole)
    }

    pub(super) fn repeat(self, min: usize, max: Option<usize>) -> Result<Self, Refusal> {
        if !self.reads {
            return Ok(self);
        }
        if max.is_none_or(|max| max > 1) {
            self.may_precede(&self)?;
        }
        let size = self.instructions.len();
        let copies = max.unwrap_or(min.max(1));
        let forks = (copies - min).saturating_add(max.is_none().into());
        let length = size.saturating_mul(copies).saturating_add(forks);
        check_states(length)?;

        let mut instructions = self.instructions.repeat(min);
        for _ in min..copies {
            instructions.push(Instruction::Fork((length - instructions.len()) as i32));
            instructions.extend(&self.instructions);
        }
        instructions.extend(max.is_none().then_some(Instruction::Fork(-(size as i32))));
        Ok(Self { instructions, reads: copies > 0, ..self })
    }

    fn may_precede(&self, next: &Self) -> Result<(), Refusal> {
        let inner =
            next.start_anchor.filter(|_| self.reads).or(self.end_anchor.filter(|_| next.reads));
        inner.map_or(Ok(()), |anchor| Err(Refusal::At(anchor, INNER_ANCHOR)))
    }

    fn append(&mut self, part: Self) {
        self.instructions.extend(part.instructions);
        self.reads |= part.reads;
        self.start_anchor = self.start_anchor.or(part.start_anchor);
        self.end_anchor = self.end_anchor.or(part.end_anchor);
    }
}
