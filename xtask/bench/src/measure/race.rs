//! Timing several entrants in turns, so that a slow spell of the machine falls on all of them.

use crate::row::{Origin, Row, Seconds, Target, Timing};
use anyhow::{Context, Result, ensure};
use std::time::{Duration, Instant};

const TURNS: usize = 8;
/// An entrant repeats its round for this long, so that its best one runs on warm caches.
const TURN: Duration = Duration::from_millis(12);
/// An entrant that has run for this long takes no more turns.
const ALLOWANCE: Duration = Duration::from_secs(1);
/// The allowance for a second turn is larger, so that one stall is not taken for an entrant's time.
const SECOND_CHANCE: Duration = Duration::from_secs(3);

pub struct Entrant<'a> {
    origin: Origin,
    name: String,
    round: Box<dyn FnMut() -> Result<Seconds> + 'a>,
}

impl<'a> Entrant<'a> {
    /// `round` does a batch of operations, and returns the time for one.
    pub fn new(origin: Origin, name: &str, round: impl FnMut() -> Result<Seconds> + 'a) -> Self {
        Self { origin, name: name.to_owned(), round: Box::new(round) }
    }
}

pub fn time(work: impl FnOnce()) -> Seconds {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// Each entrant's best round, heat by heat: noise only ever adds time. All heats share the turns.
pub fn race<const HEATS: usize>(heats: [Vec<Entrant>; HEATS]) -> Result<[Vec<Timing>; HEATS]> {
    let unraced = |entrant| (entrant, f64::INFINITY, Duration::ZERO);
    let mut heats = heats.map(|heat| Vec::from_iter(heat.into_iter().map(unraced)));
    for turn in 0..TURNS {
        let allowance = if turn == 1 { SECOND_CHANCE } else { ALLOWANCE };
        for (entrant, best, spent) in heats.iter_mut().flatten() {
            if *spent < allowance {
                *spent += take_turn(entrant, best)?;
            }
        }
    }
    let timing = |(Entrant { origin, name, .. }, time, _)| Timing { origin, name, time };
    Ok(heats.map(|heat| heat.into_iter().map(timing).collect()))
}

fn take_turn(entrant: &mut Entrant, best: &mut Seconds) -> Result<Duration> {
    let start = Instant::now();
    loop {
        *best = best.min((entrant.round)().with_context(|| entrant.name.clone())?);
        if start.elapsed() >= TURN {
            return Ok(start.elapsed());
        }
    }
}

/// An entrant that does `operations` at once, and must give the `expected` answer each time.
pub fn checked<'a, T: PartialEq + 'a>(
    origin: Origin,
    name: &str,
    (operations, expected): (usize, T),
    mut work: impl FnMut() -> T + 'a,
) -> Entrant<'a> {
    Entrant::new(origin, name, move || {
        let mut answer = None;
        let time = time(|| answer = Some(work()));
        ensure!(answer.as_ref() == Some(&expected), "it gives a wrong answer");
        Ok(time / operations as f64)
    })
}

/// An entrant of ours that does `operations` at once, and must fill a slice as `expected` each time.
pub fn filling<T: Copy + Default + PartialEq + 'static>(
    name: &str,
    (operations, expected): (usize, Vec<T>),
    fill: impl Fn(&mut [T]) + 'static,
) -> Entrant<'static> {
    let mut filled = expected.clone();
    Entrant::new(Origin::Ours, name, move || {
        filled.fill(T::default());
        let time = time(|| fill(&mut filled));
        ensure!(filled == expected, "it gives a wrong answer");
        Ok(time / operations as f64)
    })
}

/// The row of one heat, whose first entrant is combirank.
pub fn row<'a>(
    operation: &str,
    target: Target,
    entrants: impl IntoIterator<Item = Entrant<'a>>,
) -> Result<Row> {
    let [heat] = race([entrants.into_iter().collect()])?;
    Ok(Row::from_heat(operation, heat, target))
}
