//! The family, with its syntax, costs and limits.

use std::{fmt, sync::Arc};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, frame::Direction, validate};

use crate::{
    graph::Graph,
    limits,
    rank::Table,
    step::{PathCursor, step},
};

/// The strings that match a regular expression in full, each once however ambiguous the pattern.
/// Shorter strings come first, and strings of one length go by code point. Lengths count `char`s.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_strings::Strings;
///
/// let plates = Strings::new(r"[A-Z]{2}-\d{3}")?;
/// assert_eq!(plates.count_as::<u64>()?, 676_000);
/// assert_eq!(plates.at(27_005)?, "BB-005");
///
/// let passwords = Strings::matching("[a-z0-9]*").and(r".*\d.*").length(12).build()?;
/// assert_eq!(passwords.count_as::<u64>()?, 36u64.pow(12) - 26u64.pow(12));
/// assert_eq!(passwords.rank_as::<u64>(&"00000000000a".to_owned())?, 10);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Patterns
///
/// The syntax is that of the `regex` crate. An order never changes, so nothing depends on Unicode's
/// tables.
///
/// | in a pattern | means |
/// |---|---|
/// | `é`, `[α-ω]`, `\u{1F600}` | the characters spelled out, whatever the alphabet |
/// | `.` | any character of the alphabet, even a line break unless `(?-s)` is set |
/// | `\d`, `\w`, `\s`, `[[:alpha:]]` | the ASCII characters of that class in the alphabet |
/// | `[^a]`, `\D`, `[[:^alpha:]]` | the rest of the alphabet |
/// | `[α-ω&&[^β]]`, `--`, `~~` | what the class matches, among the alphabet and the characters that it spells out un-negated |
/// | `(?i)` | both cases of the ASCII letters |
/// | `^`, `$`, `\A`, `\z` | nothing; refused if the pattern can read a character beyond one |
/// | `*?`, `(?U)`, `(?m)`, names of groups | nothing more than without them |
/// | `(?x)` | spaces and comments are skipped; refused beside a space that is not ASCII |
/// | `(?-u)` | nothing; a class or byte under it is refused if it holds more than ASCII |
/// | backreferences, look-ahead, look-behind, `\b`, `\p{…}` | refused |
///
/// The *alphabet* is space to `~` unless [another](crate::StringsBuilder::alphabet) is given. For a
/// pattern that only filters, it is all of Unicode.
///
/// # Cost
///
/// The constructor makes a deterministic automaton, whose edges are ranges of characters, so a
/// range costs the same however wide it is. Let it have e edges, at most d from one state; let the
/// longest string have n characters, and the count w words. The constructor then makes a table in
/// O(e n w) time and memory, which clones share.
///
/// | operation | time |
/// |---|---|
/// | `count` | O(w) |
/// | `rank`, `unrank` | O(n (w + log d)); they allocate no number while the count fits a word |
/// | `next`, `prev`, `contains` | O(n log d) |
/// | a cursor's step | O(1) for each character from the first that changes |
///
/// # Limits
///
/// The constructor refuses what passes a limit below, within seconds and 2 GiB. An automaton can be
/// exponentially larger than its pattern, as for `.*a.{30}`. The table grows with the square of
/// the length: `[a-z]*` reaches a length of 42,000.
#[derive(Clone)]
pub struct Strings(Arc<Counted>);

struct Counted {
    graph: Graph,
    table: Table,
    count: BigUint,
}

impl Strings {
    /// The most characters in a string.
    pub const MAX_LENGTH: usize = limits::MAX_LENGTH;
    /// The most bytes in all the patterns together.
    pub const MAX_PATTERN_BYTES: usize = limits::MAX_PATTERN_BYTES;
    /// The most levels in a pattern, where each group, class, set operation, repetition,
    /// alternation and sequence is one.
    pub const MAX_NESTING: usize = limits::MAX_NESTING as usize;
    /// The most states in an automaton, before or after it is made deterministic. A counted
    /// repetition has a copy of its states for each repeat.
    pub const MAX_STATES: usize = limits::MAX_STATES;
    /// The most work in making the automaton and unrolling it to each length, in units that are
    /// counted alike on every machine. This many take a few seconds.
    pub const MAX_WORK: u64 = limits::MAX_WORK as u64;
    /// The most bytes in the table of counts.
    pub const MAX_TABLE_BYTES: usize = limits::MAX_TABLE_BYTES;

    pub(crate) fn of_paths(graph: Graph) -> Result<Self, Error> {
        let (table, count) = Table::new(&graph)?;
        Ok(Self(Arc::new(Counted { graph, table, count })))
    }

    /// Whether any of the strings holds `character`, in O(e n) time.
    ///
    /// # Examples
    ///
    /// ```
    /// use combirank_strings::Strings;
    ///
    /// assert!(Strings::new(r"a\n?")?.uses('\n'));
    /// assert!(!Strings::matching(r"a\n?").length(1).build()?.uses('\n'));
    /// # Ok::<(), combirank_core::Error>(())
    /// ```
    pub fn uses(&self, character: char) -> bool {
        self.0.graph.reads(character)
    }
}

impl RankedFamily for Strings {
    type Item = String;

    fn count(&self) -> BigUint {
        self.0.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<String, Error> {
        let mut string = String::new();
        self.unrank_into(rank, &mut string).map(|()| string)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut String) -> Result<(), Error> {
        let Counted { graph, table, count } = &*self.0;
        validate::rank(rank, count).map(|()| table.unrank(graph, rank, out))
    }

    fn rank(&self, string: &String) -> Result<BigUint, Error> {
        self.0.table.rank(&self.0.graph, string)
    }

    fn next(&self, string: &mut String) -> Result<bool, Error> {
        step(&self.0.graph, string, Direction::Forward)
    }

    fn prev(&self, string: &mut String) -> Result<bool, Error> {
        step(&self.0.graph, string, Direction::Backward)
    }

    fn contains(&self, string: &String) -> bool {
        self.0.graph.trace(string, |_| ()).is_ok()
    }

    fn is_vast(&self) -> bool {
        self.0.count.bits() > 128
    }

    fn cursor(&self, start: String) -> Result<impl Cursor<Item = String>, Error> {
        PathCursor::new(&self.0.graph, start)
    }
}

// The table may hold millions of numbers.
impl fmt::Debug for Strings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Strings").field("count_bits", &self.0.count.bits()).finish_non_exhaustive()
    }
}
