//! The characters that a literal, a dot or a class stands for.

use std::{mem, ops::RangeInclusive};

use combirank_core::Error;
use regex_syntax::{
    ast::{self, ClassAsciiKind, ClassPerl, ClassPerlKind, ClassSetBinaryOpKind, Flag},
    hir::{ClassUnicode, ClassUnicodeRange as Range},
};

use crate::limits::Work;

/// A set, as sorted ranges. None of the methods used here reads Unicode's tables.
pub(crate) type Characters = ClassUnicode;

pub(crate) fn characters(ranges: impl IntoIterator<Item = RangeInclusive<char>>) -> Characters {
    Characters::new(ranges.into_iter().map(|range| Range::new(*range.start(), *range.end())))
}

/// The flags that change what a class holds.
#[derive(Clone, Copy)]
pub(super) struct Flags {
    ignore_case: bool,
    dot_matches_all: bool,
    crlf: bool,
    pub(super) unicode: bool,
}

impl Default for Flags {
    fn default() -> Self {
        Self { ignore_case: false, dot_matches_all: true, crlf: false, unicode: true }
    }
}

impl Flags {
    pub(super) fn set(&mut self, flags: &ast::Flags) {
        for (flag, state) in [
            (Flag::CaseInsensitive, &mut self.ignore_case),
            (Flag::DotMatchesNewLine, &mut self.dot_matches_all),
            (Flag::CRLF, &mut self.crlf),
            (Flag::Unicode, &mut self.unicode),
        ] {
            *state = flags.flag_state(flag).unwrap_or(*state);
        }
    }

    /// `range`, with the other case of its ASCII letters if case is ignored. Set operations keep
    /// the two cases together, so only the leaves of a class need this.
    fn cases(self, range: Range) -> impl Iterator<Item = Range> {
        let swap_case = |letter: char| char::from(letter as u8 ^ b'a' ^ b'A');
        let others = [('a', 'z'), ('A', 'Z')].into_iter().filter_map(move |(a, z)| {
            let (first, last) = (range.start().max(a), range.end().min(z));
            (self.ignore_case && first <= last)
                .then(|| Range::new(swap_case(first), swap_case(last)))
        });
        others.chain([range])
    }
}

/// A class that is being read.
///
/// The alphabet comes in only at the end. Were it to narrow each part, `[0-9--\d]` could hold
/// digits, which it does not match.
#[derive(Default)]
pub(super) struct Class {
    innermost: Union,
    enclosing: Vec<Union>,
    /// What the class spells out, other than to negate it.
    spelled: Vec<Range>,
}

/// What lies between two brackets, or on one side of a set operation.
#[derive(Default)]
struct Union {
    ranges: Vec<Range>,
    is_negated: bool,
    is_under_negation: bool,
}

impl Class {
    pub(super) fn add_range(&mut self, first: char, last: char, flags: Flags) {
        for range in flags.cases(Range::new(first, last)) {
            self.innermost.ranges.push(range);
            if !self.innermost.is_under_negation {
                self.spelled.push(range);
            }
        }
    }

    pub(super) fn add_dot(&mut self, flags: Flags) {
        let line_ends = match (flags.dot_matches_all, flags.crlf) {
            (true, _) => "",
            (false, false) => "\n",
            (false, true) => "\n\r",
        };
        self.add(characters(line_ends.chars().map(|end| end..=end)), true);
    }

    pub(super) fn add_perl(&mut self, class: &ClassPerl) {
        let kind = match class.kind {
            ClassPerlKind::Digit => ClassAsciiKind::Digit,
            ClassPerlKind::Space => ClassAsciiKind::Space,
            ClassPerlKind::Word => ClassAsciiKind::Word,
        };
        self.add_posix(&kind, class.negated, Flags::default());
    }

    pub(super) fn add_posix(&mut self, kind: &ClassAsciiKind, is_negated: bool, flags: Flags) {
        let ranges =
            posix_ranges(kind).chunks(2).map(|ends| Range::new(ends[0].into(), ends[1].into()));
        self.add(Characters::new(ranges.flat_map(|range| flags.cases(range))), is_negated);
    }

    /// Starts a pair of brackets, or one side of a set operation.
    pub(super) fn open(&mut self, is_negated: bool) {
        let is_under_negation = is_negated || self.innermost.is_under_negation;
        let inner = Union { ranges: Vec::new(), is_negated, is_under_negation };
        self.enclosing.push(mem::replace(&mut self.innermost, inner));
    }

    /// Ends a pair of brackets.
    pub(super) fn close(&mut self, work: &mut Work) -> Result<(), Error> {
        let is_negated = self.innermost.is_negated;
        self.pop(work).map(|set| self.add(set, is_negated))
    }

    /// Ends both sides of a set operation.
    pub(super) fn combine(
        &mut self,
        op: ClassSetBinaryOpKind,
        work: &mut Work,
    ) -> Result<(), Error> {
        let (right, mut left) = (self.pop(work)?, self.pop(work)?);
        match op {
            ClassSetBinaryOpKind::Intersection => left.intersect(&right),
            ClassSetBinaryOpKind::Difference => left.difference(&right),
            ClassSetBinaryOpKind::SymmetricDifference => left.symmetric_difference(&right),
        }
        self.add(left, false);
        Ok(())
    }

    /// What the class matches among the alphabet and the characters that it spells out. The next
    /// class starts afresh.
    pub(super) fn finish(
        &mut self,
        alphabet: &Characters,
        work: &mut Work,
    ) -> Result<Characters, Error> {
        work.spend(2 * Work::STORE, alphabet.ranges().len() + self.spelled.len())?;
        let mut set = Characters::new(self.spelled.drain(..).chain(alphabet.iter().copied()));
        set.intersect(&Characters::new(self.innermost.ranges.drain(..)));
        Ok(set)
    }

    fn pop(&mut self, work: &mut Work) -> Result<Characters, Error> {
        work.spend(Work::STORE, self.innermost.ranges.len())?;
        let outer = self.enclosing.pop().expect("a union is opened before it is closed");
        Ok(Characters::new(mem::replace(&mut self.innermost, outer).ranges))
    }

    fn add(&mut self, mut set: Characters, is_negated: bool) {
        if is_negated {
            // `negate` takes the surrogates between two ranges for a gap to fill.
            let left_out = mem::replace(&mut set, characters(['\0'..=char::MAX]));
            set.difference(&left_out);
        }
        self.innermost.ranges.extend(set.iter());
    }
}

/// The first and last character of each range.
fn posix_ranges(kind: &ClassAsciiKind) -> &'static [u8] {
    match kind {
        ClassAsciiKind::Alnum => b"09AZaz",
        ClassAsciiKind::Alpha => b"AZaz",
        ClassAsciiKind::Ascii => b"\0\x7f",
        ClassAsciiKind::Blank => b"\t\t  ",
        ClassAsciiKind::Cntrl => b"\0\x1f\x7f\x7f",
        ClassAsciiKind::Digit => b"09",
        ClassAsciiKind::Graph => b"!~",
        ClassAsciiKind::Lower => b"az",
        ClassAsciiKind::Print => b" ~",
        ClassAsciiKind::Punct => b"!/:@[`{~",
        ClassAsciiKind::Space => b"\t\r  ",
        ClassAsciiKind::Upper => b"AZ",
        ClassAsciiKind::Word => b"09AZ__az",
        ClassAsciiKind::Xdigit => b"09AFaf",
    }
}
