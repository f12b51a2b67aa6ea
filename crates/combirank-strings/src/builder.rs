//! The constructors: from patterns and lengths to a family.

use std::ops::{Bound, RangeBounds, RangeInclusive};

use combirank_core::{Error, validate};

use crate::{
    automaton::{Automaton, Filter},
    family::Strings,
    graph::{Graph, unroll},
    limits::{MAX_LENGTH, MAX_PATTERN_BYTES, Work},
    pattern::{self, characters},
};

impl Strings {
    /// All the strings that match `pattern`: short for `Strings::matching(pattern).build()`.
    ///
    /// # Errors
    ///
    /// Those of [`build`](StringsBuilder::build), whose cost it has too.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::matching(pattern).build()
    }

    /// Starts from the strings that match `pattern`, to be given lengths, an alphabet or filters.
    pub fn matching(pattern: &str) -> StringsBuilder {
        StringsBuilder {
            pattern: pattern.to_owned(),
            filters: Vec::new(),
            alphabet: None,
            lengths: (Bound::Unbounded, Bound::Unbounded),
        }
    }
}

/// The description of some [`Strings`], from [`Strings::matching`]. Each method but
/// [`build`](Self::build) only copies its argument.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_strings::Strings;
///
/// let no_repeats = Strings::matching(".*").alphabet("ACGT").except(".*(AA|CC|GG|TT).*");
/// let barcodes = no_repeats.lengths(2..=3).build()?;
/// assert_eq!(barcodes.count_as::<u64>()?, 12 + 36);
/// assert_eq!(barcodes.at(12)?, "ACA");
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct StringsBuilder {
    pattern: String,
    filters: Vec<(Filter, String)>,
    alphabet: Option<String>,
    lengths: (Bound<usize>, Bound<usize>),
}

impl StringsBuilder {
    /// Keeps only the strings that also match `pattern` in full. The alphabet does not bind it.
    pub fn and(mut self, pattern: &str) -> Self {
        self.filters.push((Filter::Require, pattern.to_owned()));
        self
    }

    /// Leaves out the strings that match `pattern` in full. The alphabet does not bind it.
    pub fn except(mut self, pattern: &str) -> Self {
        self.filters.push((Filter::Exclude, pattern.to_owned()));
        self
    }

    /// Sets what the first pattern's `.`, negated classes and named classes draw from, in place of
    /// space to `~`. Each character stands for itself, and their order and repeats do not matter.
    pub fn alphabet(self, characters: &str) -> Self {
        Self { alphabet: Some(characters.to_owned()), ..self }
    }

    /// Keeps only the strings of `length` characters, in place of any lengths set before.
    pub fn length(self, length: usize) -> Self {
        self.lengths(length..=length)
    }

    /// Keeps only the strings whose number of characters is in `lengths`, in place of any lengths
    /// set before.
    pub fn lengths(self, lengths: impl RangeBounds<usize>) -> Self {
        Self { lengths: (lengths.start_bound().cloned(), lengths.end_bound().cloned()), ..self }
    }

    /// Compiles the patterns and counts the strings, at the [cost](Strings#cost) of the table. If
    /// no string fits the description, the family is empty.
    ///
    /// # Errors
    ///
    /// - [`InvalidParameter`](combirank_core::ErrorKind::InvalidParameter) if a pattern is
    ///   malformed or [unsupported](Strings#patterns), or if neither the patterns nor the lengths
    ///   make some string the longest.
    /// - [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past a
    ///   [limit](Strings#limits).
    pub fn build(&self) -> Result<Strings, Error> {
        let work = &mut Work::default();
        let automaton = self.automaton(work)?;
        let lengths = self.lengths_within(automaton.endings[0].longest())?;
        if lengths.is_empty() {
            return Strings::of_paths(Graph::default());
        }
        validate::limit("the length", *lengths.end(), MAX_LENGTH)?;
        let graph = unroll(&automaton, lengths, work)?;
        drop(automaton);
        Strings::of_paths(graph)
    }

    fn automaton(&self, work: &mut Work) -> Result<Automaton, Error> {
        let filter_bytes: usize = self.filters.iter().map(|(_, pattern)| pattern.len()).sum();
        let bytes = self.pattern.len() + filter_bytes;
        validate::limit("the number of bytes in the patterns", bytes, MAX_PATTERN_BYTES)?;
        let alphabet = match &self.alphabet {
            Some(alphabet) => {
                work.spend(Work::STORE, alphabet.len())?;
                characters(alphabet.chars().map(|character| character..=character))
            }
            None => characters([' '..='~']),
        };
        let any_character = characters(['\0'..=char::MAX]);

        // All are read first, so that a mistake in one is not hidden by another's size.
        let mut programs =
            vec![(Filter::Require, pattern::compile(&self.pattern, &alphabet, work)?)];
        for (filter, pattern) in &self.filters {
            programs.push((*filter, pattern::compile(pattern, &any_character, work)?));
        }
        let max_length = self.max_length().unwrap_or(usize::MAX);
        programs
            .into_iter()
            .try_fold(Automaton::of_all_strings(), |automaton, (filter, program)| {
                automaton.filtered(&program, filter, max_length, work)
            })
    }

    fn max_length(&self) -> Option<usize> {
        match self.lengths.1 {
            Bound::Included(max) | Bound::Excluded(max) => Some(max),
            Bound::Unbounded => None,
        }
    }

    /// The lengths asked for, up to that of the `longest` match.
    fn lengths_within(&self, longest: Option<usize>) -> Result<RangeInclusive<usize>, Error> {
        let max = self.max_length().into_iter().chain(longest).min().ok_or_else(|| {
            Error::invalid_parameter(
                "the pattern has no longest match, so it needs a length or a greatest length",
            )
        })?;
        let min = match self.lengths.0 {
            Bound::Included(min) | Bound::Excluded(min) => min,
            Bound::Unbounded => 0,
        };
        let mut lengths = min..=max;
        if !self.lengths.contains(&min) {
            lengths.next();
        }
        if !self.lengths.contains(&max) {
            lengths.next_back();
        }
        Ok(lengths)
    }
}
