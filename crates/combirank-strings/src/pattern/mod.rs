//! From the text of a pattern to a [`Program`].
//!
//! This reads regex-syntax's syntax tree. Its own translation depends on Unicode's tables and on
//! its cargo features, either of which could change an order.

mod class;
mod fragment;
mod refusal;

use combirank_core::Error;
use regex_syntax::ast::{
    self, AssertionKind, Ast, ClassSetBinaryOp, ClassSetItem, Flag, RepetitionKind,
    RepetitionRange, Span, parse::ParserBuilder,
};

use crate::limits::{MAX_NESTING, Work};
pub(crate) use class::{Characters, characters};
use class::{Class, Flags};
use fragment::Fragment;
pub(crate) use fragment::Instruction;
use refusal::Refusal;

/// A nondeterministic automaton, after Thompson. It starts at the first instruction, and accepts
/// on passing the last.
pub(crate) struct Program {
    pub(crate) instructions: Vec<Instruction>,
    pub(crate) sets: Vec<Characters>,
}

pub(crate) fn compile(
    pattern: &str,
    alphabet: &Characters,
    work: &mut Work,
) -> Result<Program, Error> {
    let parsed = ParserBuilder::new().nest_limit(MAX_NESTING).build().parse(pattern);
    let tree = parsed.map_err(|error| refusal::of_parser(&error))?;
    let translator = Translator {
        pattern,
        alphabet,
        work,
        flags: Flags::default(),
        outer_flags: Vec::new(),
        class: Class::default(),
        fragments: Vec::new(),
        sets: Vec::new(),
    };
    ast::visit(&tree, translator).map_err(|refusal| refusal.in_pattern(pattern))
}

/// Visits the tree from the leaves up, with its stacks on the heap.
struct Translator<'a> {
    pattern: &'a str,
    alphabet: &'a Characters,
    work: &'a mut Work,
    flags: Flags,
    /// The flags to go back to as each open group closes.
    outer_flags: Vec<Flags>,
    class: Class,
    /// The subtrees that wait for their parent.
    fragments: Vec<Fragment>,
    sets: Vec<Characters>,
}

impl Translator<'_> {
    fn set_flags(&mut self, flags: &ast::Flags) -> Result<(), Refusal> {
        // The parser would skip whatever Unicode's tables call a space.
        let is_wide_space = |c: char| c.is_whitespace() && !c.is_ascii();
        if flags.flag_state(Flag::IgnoreWhitespace) == Some(true) {
            self.work.spend(Work::READ, self.pattern.len())?;
            if self.pattern.contains(is_wide_space) {
                return Err(Refusal::At(flags.span, refusal::WIDE_SPACE));
            }
        }
        self.flags.set(flags);
        Ok(())
    }

    /// One character out of the class just read.
    fn one_of_class(&mut self, span: Span, may_be_bytes: bool) -> Result<Fragment, Refusal> {
        let set = self.class.finish(self.alphabet, self.work)?;
        if may_be_bytes && !self.flags.unicode && !set.is_ascii() {
            return Err(Refusal::At(span, refusal::BYTES));
        }
        self.sets.push(set);
        Ok(Fragment::one_of(self.sets.len() - 1))
    }

    fn children(&mut self, count: usize) -> Vec<Fragment> {
        self.fragments.split_off(self.fragments.len() - count)
    }

    fn child(&mut self) -> Fragment {
        self.fragments.pop().expect("a child is visited before its parent")
    }
}

impl ast::Visitor for Translator<'_> {
    type Output = Program;
    type Err = Refusal;

    fn finish(mut self) -> Result<Program, Refusal> {
        Ok(Program { instructions: self.child().instructions, sets: self.sets })
    }

    fn visit_pre(&mut self, tree: &Ast) -> Result<(), Refusal> {
        match tree {
            Ast::Group(group) => {
                self.outer_flags.push(self.flags);
                group.flags().map_or(Ok(()), |flags| self.set_flags(flags))?;
            }
            Ast::ClassBracketed(brackets) => self.class.open(brackets.negated),
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, tree: &Ast) -> Result<(), Refusal> {
        let span = *tree.span();
        let fragment = match tree {
            Ast::Empty(_) => Fragment::default(),
            Ast::Flags(set) => self.set_flags(&set.flags).map(|()| Fragment::default())?,
            Ast::Literal(literal) => {
                self.class.add_range(literal.c, literal.c, self.flags);
                self.one_of_class(span, literal.byte().is_some())?
            }
            Ast::Dot(_) => {
                self.class.add_dot(self.flags);
                self.one_of_class(span, true)?
            }
            Ast::ClassPerl(perl) => {
                self.class.add_perl(perl);
                self.one_of_class(span, true)?
            }
            Ast::ClassBracketed(_) => {
                self.class.close(self.work)?;
                self.one_of_class(span, true)?
            }
            Ast::ClassUnicode(_) => return Err(Refusal::At(span, refusal::PROPERTY)),
            Ast::Assertion(assertion) => match assertion.kind {
                AssertionKind::StartLine | AssertionKind::StartText => Fragment::start(span),
                AssertionKind::EndLine | AssertionKind::EndText => Fragment::end(span),
                _ => return Err(Refusal::At(span, refusal::WORD_BOUNDARY)),
            },
            Ast::Group(_) => {
                self.flags = self.outer_flags.pop().expect("the group was opened");
                self.child()
            }
            Ast::Repetition(repetition) => {
                let (min, max) = bounds(&repetition.op.kind);
                self.child().repeat(min as usize, max.map(|max| max as usize))?
            }
            Ast::Concat(concat) => Fragment::sequence(self.children(concat.asts.len()))?,
            Ast::Alternation(choice) => Fragment::choice(self.children(choice.asts.len()))?,
        };
        self.work.spend(Work::STORE, fragment.instructions.len())?;
        self.fragments.push(fragment);
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Refusal> {
        if let ClassSetItem::Bracketed(brackets) = item {
            self.class.open(brackets.negated);
        }
        Ok(())
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), Refusal> {
        match item {
            ClassSetItem::Empty(_) | ClassSetItem::Union(_) => {}
            ClassSetItem::Literal(literal) => {
                self.class.add_range(literal.c, literal.c, self.flags)
            }
            ClassSetItem::Range(range) => {
                self.class.add_range(range.start.c, range.end.c, self.flags)
            }
            ClassSetItem::Ascii(posix) => {
                self.class.add_posix(&posix.kind, posix.negated, self.flags)
            }
            ClassSetItem::Perl(perl) => self.class.add_perl(perl),
            ClassSetItem::Bracketed(_) => self.class.close(self.work)?,
            ClassSetItem::Unicode(class) => return Err(Refusal::At(class.span, refusal::PROPERTY)),
        }
        Ok(())
    }

    fn visit_class_set_binary_op_pre(&mut self, _: &ClassSetBinaryOp) -> Result<(), Refusal> {
        self.class.open(false);
        Ok(())
    }

    fn visit_class_set_binary_op_in(&mut self, _: &ClassSetBinaryOp) -> Result<(), Refusal> {
        self.class.open(false);
        Ok(())
    }

    fn visit_class_set_binary_op_post(&mut self, op: &ClassSetBinaryOp) -> Result<(), Refusal> {
        Ok(self.class.combine(op.kind, self.work)?)
    }
}

/// The fewest repeats and the most. Whether they are lazy makes no difference to a full match.
fn bounds(kind: &RepetitionKind) -> (u32, Option<u32>) {
    match *kind {
        RepetitionKind::ZeroOrOne => (0, Some(1)),
        RepetitionKind::ZeroOrMore => (0, None),
        RepetitionKind::OneOrMore => (1, None),
        RepetitionKind::Range(RepetitionRange::Exactly(times)) => (times, Some(times)),
        RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
    }
}
