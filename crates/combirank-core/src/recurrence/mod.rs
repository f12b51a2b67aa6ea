//! A family from a recurrence: describe the choices, and [`Recurrence`] does the counting.

mod counts;
mod cursor;
mod explore;
mod graph;
mod limits;
mod weight;

use std::{fmt, hash::Hash, sync::Arc};

use crate::{BigUint, Cursor, Error, RankedFamily, family::ends};
use counts::Counts;
use cursor::PathCursor;
use graph::Graph;
pub use limits::RecurrenceLimits;

/// The family of all sequences of choices that lead from a start state to a complete state.
///
/// A *state* is whatever the remaining choices depend on, such as the number of dice left and the
/// sum still owed. An item is the `Vec` of the choices made; states never appear in it.
///
/// # Order
///
/// Items are in dictionary order, with each state's choices in the order in which they were
/// given. A complete state may still have choices: the item that stops there comes before the
/// items that go on, as "a" comes before "ab". A choice that leads to no complete state is
/// skipped, and if there is none at all the family is empty.
///
/// # Cost
///
/// For an item of L choices, at most d choices from a state, and a count of b bits:
///
/// | operation | time |
/// |---|---|
/// | `new` | one call of each function for each state; O(b) for each choice |
/// | `unrank`, `rank` | O(L d b); O(L d) without allocation if the count fits a `u64` |
/// | `next`, `prev`, `contains` | O(L d) |
/// | a cursor step | O(1) for each choice from the first one that changes |
///
/// The family holds each choice and each state's count once, and clones share them.
///
/// # Limits
///
/// [`MAX_STATES`](Recurrence::MAX_STATES), [`MAX_CHOICES`](Recurrence::MAX_CHOICES),
/// [`MAX_COUNT_BYTES`](Recurrence::MAX_COUNT_BYTES), and two on the memory that states own;
/// [`RecurrenceLimits`] raises or lowers each. Dead ends count too, so a large recurrence should
/// leave out the choices that it knows to be hopeless.
///
/// # Examples
///
/// Bit strings with no two adjacent ones:
///
/// ```
/// use combirank_core::{FamilyExt, Recurrence};
///
/// // A state is the number of bits left, and the bit before them.
/// let strings = Recurrence::new(
///     (4, 0),
///     |&(left, before)| match (left, before) {
///         (0, _) => vec![],
///         (_, 0) => vec![(0, (left - 1, 0)), (1, (left - 1, 1))],
///         (_, _) => vec![(0, (left - 1, 0))],
///     },
///     |&(left, _)| left == 0,
/// )?;
/// assert_eq!(strings.count_as::<u64>()?, 8);
/// assert_eq!(strings.at(4)?, [0, 1, 0, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// Three dice that add up to ten:
///
/// ```
/// use combirank_core::{FamilyExt, Recurrence};
///
/// // A state is the number of dice left, and the sum that they owe.
/// let rolls = Recurrence::new(
///     (3, 10),
///     |&(dice, sum)| {
///         (1..=6).filter(move |_| dice > 0).map(move |face| (face, (dice - 1, sum - face)))
///     },
///     |&state| state == (0, 0),
/// )?;
/// assert_eq!(rolls.count_as::<u64>()?, 27);
/// assert_eq!(rolls.rank_as::<u64>(&vec![1, 4, 5])?, 1);
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Recurrence<Choice> {
    graph: Arc<Graph<Choice>>,
    counts: Arc<Counts>,
}

// On one instance of the type, so that `Recurrence::MAX_STATES` needs no type argument.
impl Recurrence<()> {
    /// The most states that the start may lead to, itself included.
    pub const MAX_STATES: usize = RecurrenceLimits::DEFAULT.states;
    /// The most choices, over all states together.
    pub const MAX_CHOICES: usize = RecurrenceLimits::DEFAULT.choices;
    /// The most bytes in the counts of all states together.
    pub const MAX_COUNT_BYTES: usize = RecurrenceLimits::DEFAULT.count_bytes;
}

impl<Choice: Clone + Eq + Hash + fmt::Debug> Recurrence<Choice> {
    /// Explores every state that `start` leads to, and counts the ways to finish from each.
    ///
    /// `choices` lists a state's choices in order, each with the state that it leads to.
    /// `is_complete` says whether an item may end in a state. Each is called once for each state
    /// and then dropped, so they may borrow.
    ///
    /// # Errors
    ///
    /// [`InvalidParameter`](crate::ErrorKind::InvalidParameter), naming the state, if a state
    /// leads back to itself or offers two equal choices, even in a dead end.
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) on reaching one of the
    /// [limits](Self#limits), as any recurrence that never ends does.
    pub fn new<State, Choices>(
        start: State,
        choices: impl FnMut(&State) -> Choices,
        is_complete: impl FnMut(&State) -> bool,
    ) -> Result<Self, Error>
    where
        State: Eq + Hash + fmt::Debug,
        Choices: IntoIterator<Item = (Choice, State)>,
    {
        Self::with_limits(RecurrenceLimits::DEFAULT, start, choices, is_complete)
    }

    /// [`new`](Self::new) within `limits` of your own.
    ///
    /// # Errors
    ///
    /// Those of `new`.
    pub fn with_limits<State, Choices>(
        limits: RecurrenceLimits,
        start: State,
        choices: impl FnMut(&State) -> Choices,
        is_complete: impl FnMut(&State) -> bool,
    ) -> Result<Self, Error>
    where
        State: Eq + Hash + fmt::Debug,
        Choices: IntoIterator<Item = (Choice, State)>,
    {
        let graph = explore::explore(start, choices, is_complete, limits)?;
        let counts = Counts::new(&graph, limits)?;
        Ok(Self { graph: Arc::new(graph), counts: Arc::new(counts) })
    }
}

impl<Choice: Clone + Eq + fmt::Debug> RankedFamily for Recurrence<Choice> {
    type Item = Vec<Choice>;

    fn count(&self) -> BigUint {
        self.counts.total().clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<Choice>, Error> {
        let mut item = Vec::new();
        self.unrank_into(rank, &mut item)?;
        Ok(item)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut Vec<Choice>) -> Result<(), Error> {
        self.counts.unrank_into(&self.graph, rank, out)
    }

    fn rank(&self, item: &Vec<Choice>) -> Result<BigUint, Error> {
        self.counts.rank(&self.graph, item)
    }

    fn next(&self, item: &mut Vec<Choice>) -> Result<bool, Error> {
        self.graph.next(item)
    }

    fn prev(&self, item: &mut Vec<Choice>) -> Result<bool, Error> {
        self.graph.prev(item)
    }

    fn contains(&self, item: &Vec<Choice>) -> bool {
        self.graph.trace(item, |_, _| ()).is_ok()
    }

    fn extreme_entries(&self) -> Vec<Vec<Choice>> {
        // Every edge is a part of some item, so the choices are cut into lists of an item's length.
        let mut lists = ends(self);
        let Some(last) = lists.first().filter(|last| !last.is_empty()).cloned() else {
            return lists;
        };
        lists.extend(self.graph.edges.chunks(last.len()).map(|edges| {
            edges.iter().map(|edge| &edge.choice).chain(&last[edges.len()..]).cloned().collect()
        }));
        lists
    }

    fn cursor(&self, start: Vec<Choice>) -> Result<impl Cursor<Item = Vec<Choice>>, Error> {
        PathCursor::new(&self.graph, start)
    }
}

impl<Choice> fmt::Debug for Recurrence<Choice> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recurrence")
            .field("states", &self.graph.nodes.len())
            .field("choices", &self.graph.edges.len())
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::{RecurrenceLimits as Limits, *};

    /// Strings of 200 bits: 201 states, 400 choices, and the counts 2^0 to 2^200, which fill
    /// 64 * (1 + 2 + 3) + 9 * 4 words.
    const EXACT: Limits =
        Limits { states: 201, choices: 400, count_bytes: 420 * 8, ..Limits::DEFAULT };

    fn refusal(limits: Limits) -> Option<String> {
        let choices = |&left: &u8| left.checked_sub(1).map(|left| [(0, left), (1, left)]);
        explore::explore(200, |left| choices(left).into_iter().flatten(), |&left| left == 0, limits)
            .and_then(|graph| Counts::new(&graph, limits))
            .err()
            .map(|error| error.to_string())
    }

    #[test]
    fn each_limit_can_be_reached_but_not_passed() {
        assert_eq!(refusal(EXACT), None);
        assert_eq!(
            refusal(Limits { states: 200, ..EXACT }).unwrap(),
            "the number of states in the recurrence is at least 201, past the limit of 200"
        );
        assert_eq!(
            refusal(Limits { choices: 399, ..EXACT }).unwrap(),
            "the number of choices in the recurrence is at least 400, past the limit of 399"
        );
        assert_eq!(
            refusal(Limits { count_bytes: 3359, ..EXACT }).unwrap(),
            "the number of bytes of counts in the recurrence is at least 3360, past the limit of 3359"
        );
    }

    #[test]
    fn endless_recurrences_are_refused() {
        let deep = explore::explore(0, |&n| [((), n + 1)], |_| false, EXACT);
        let wide = explore::explore(0, |_| (0u64..).map(|choice| (choice, 1)), |_| false, EXACT);
        assert_eq!(deep.err().unwrap().kind(), crate::ErrorKind::LimitExceeded);
        assert_eq!(wide.err().unwrap().kind(), crate::ErrorKind::LimitExceeded);
    }
}
