//! Turns the author's functions into a [`Graph`], depth first, with a stack on the heap.

use std::{
    collections::{HashMap, HashSet, hash_map::Entry},
    fmt::Debug,
    hash::Hash,
};

use super::{
    graph::{Edge, Graph, NodeId},
    limits::{RecurrenceLimits, check_limit},
    weight::Weight,
};
use crate::Error;

/// What is known of a state that has been seen.
#[derive(Clone, Copy)]
enum Mark {
    /// It is on the path being explored, so to meet it again is a cycle.
    Open,
    DeadEnd,
    Live(NodeId),
}

/// A state on the path being explored.
struct Frame<Choice> {
    /// The choice that led here; the start has none.
    reached_by: Option<Choice>,
    mark: usize,
    complete: bool,
    /// Where its choices begin in the shared stacks of untried and of live choices.
    untried_from: usize,
    live_from: usize,
    /// The bytes that were open before its choices were.
    open_bytes: usize,
}

pub(super) fn explore<State, Choice, Choices>(
    start: State,
    mut choices: impl FnMut(&State) -> Choices,
    mut is_complete: impl FnMut(&State) -> bool,
    limits: RecurrenceLimits,
) -> Result<Graph<Choice>, Error>
where
    State: Eq + Hash + Debug,
    Choice: Eq + Hash + Debug,
    Choices: IntoIterator<Item = (Choice, State)>,
{
    let mut graph = Graph { nodes: Vec::new(), edges: Vec::new() };
    let mut seen: HashMap<State, usize> = HashMap::new();
    let mut marks: Vec<Mark> = Vec::new();
    let mut path: Vec<Frame<Choice>> = Vec::new();
    let mut untried: Vec<(Choice, State)> = Vec::new();
    let mut live: Vec<Edge<Choice>> = Vec::new();
    let (mut choices_seen, mut open_bytes, mut growth_bytes) = (0, 0usize, 0usize);
    let (mut offered, mut taken) = (HashSet::new(), HashSet::new());
    let start_bytes = Weight::of(&start).bytes;

    let (mut reached_by, mut state) = (None, start);
    loop {
        match seen.entry(state) {
            Entry::Occupied(known) => match marks[*known.get()] {
                Mark::Open => return Err(cycle(known.key())),
                Mark::DeadEnd => {}
                Mark::Live(target) => live.extend(reached_by.map(|choice| Edge { choice, target })),
            },
            Entry::Vacant(new) => {
                check_limit("states", marks.len() + 1, limits.states)?;
                let weight = Weight::of(new.key());
                let grown = [
                    weight.bytes.saturating_sub(start_bytes),
                    Weight::of(&reached_by).beyond(&mut taken),
                ];
                growth_bytes = grown.into_iter().fold(growth_bytes, usize::saturating_add);
                check_limit("bytes of growth", growth_bytes, limits.growth_bytes)?;
                let (untried_from, open_before) = (untried.len(), open_bytes);
                for choice in choices(new.key()) {
                    choices_seen += 1;
                    check_limit("choices", choices_seen, limits.choices)?;
                    let added = [
                        Weight::of(&choice.0).beyond(&mut offered),
                        Weight::of(&choice.1).after(&weight),
                    ];
                    open_bytes = added.into_iter().fold(open_bytes, usize::saturating_add);
                    check_limit("open bytes", open_bytes, limits.open_bytes)?;
                    untried.push(choice);
                }
                check_distinct(new.key(), &untried[untried_from..])?;
                untried[untried_from..].reverse();
                let (mark, complete) = (marks.len(), is_complete(new.key()));
                path.push(Frame {
                    reached_by,
                    mark,
                    complete,
                    untried_from,
                    live_from: live.len(),
                    open_bytes: open_before,
                });
                marks.push(Mark::Open);
                new.insert(mark);
            }
        }
        while let Some(done) = path.pop_if(|frame| frame.untried_from == untried.len()) {
            let is_start = path.is_empty();
            open_bytes = done.open_bytes;
            marks[done.mark] = if done.complete || live.len() > done.live_from || is_start {
                let target = graph.add_node(done.complete, live.drain(done.live_from..));
                live.extend(done.reached_by.map(|choice| Edge { choice, target }));
                Mark::Live(target)
            } else {
                Mark::DeadEnd
            };
        }
        let Some((choice, target)) = untried.pop() else { return Ok(graph) };
        (reached_by, state) = (Some(choice), target);
    }
}

fn cycle(state: &impl Debug) -> Error {
    Error::invalid_parameter(format_args!(
        "the recurrence has a cycle: state {state:?} leads back to itself"
    ))
}

/// Two equal choices would give one item two ranks.
fn check_distinct<State: Debug, Choice: Eq + Hash + Debug>(
    state: &State,
    offered: &[(Choice, State)],
) -> Result<(), Error> {
    const COMPARED_IN_PAIRS: usize = 32;
    let mut choices = offered.iter().map(|(choice, _)| choice);
    let repeat = if offered.len() <= COMPARED_IN_PAIRS {
        let repeats = |&(i, choice): &(usize, &Choice)| offered[..i].iter().any(|o| o.0 == *choice);
        choices.enumerate().find(repeats).map(|(_, choice)| choice)
    } else {
        let mut seen = HashSet::with_capacity(offered.len());
        choices.find(|&choice| !seen.insert(choice))
    };
    match repeat {
        Some(choice) => Err(Error::invalid_parameter(format_args!(
            "state {state:?} of the recurrence offers the choice {choice:?} twice"
        ))),
        None => Ok(()),
    }
}
