//! The commands, each written once for all families.

mod answer;
mod families;
mod list;
mod sample;

use combirank::RankedFamily;

use self::answer::{Question, answer};
pub(crate) use self::families::families;
use crate::{
    args::Job,
    failure::Failure,
    labels::Labels,
    notation::Notation,
    output::{Entry, Output},
    shape::Shape,
    style::Format,
};

/// A family whose type is erased outside the commands and known inside them, so that `list` runs
/// the family's own loop.
pub(crate) trait AnyFamily {
    fn run(&self, job: &Job, notation: Notation<'_>, output: &mut Output) -> Result<(), Failure>;
}

impl<E: Entry, F: RankedFamily<Item = Vec<E>>> AnyFamily for F {
    fn run(&self, job: &Job, notation: Notation<'_>, output: &mut Output) -> Result<(), Failure> {
        match job {
            Job::Count(_) => {
                let line = match notation.style.format {
                    Format::Json => format!("{{\"count\":\"{}\"}}\n", self.count()),
                    _ => format!("{}\n", self.count()),
                };
                output.push(line.as_bytes());
                Ok(())
            }
            Job::Unrank(args) => answer(self, Question::Unrank, args, notation, output),
            Job::Rank(args) => answer(self, Question::Rank, args, notation, output),
            Job::Next(args) => answer(self, Question::Next, args, notation, output),
            Job::Prev(args) => answer(self, Question::Prev, args, notation, output),
            Job::List(args) => list::list(self, args, notation, output),
            Job::Sample(args) => sample::sample(self, args, notation, output),
        }
    }
}

/// The family that the flags chose.
pub(crate) struct Opened {
    pub(crate) name: &'static str,
    pub(crate) family: Box<dyn AnyFamily>,
    pub(crate) shape: Shape,
    pub(crate) labels: Option<Labels>,
}

pub(crate) fn run(job: &Job, output: &mut Output) -> Result<(), Failure> {
    if job.reads_stdin() && job.family().reads_stdin() {
        return Err(Failure::Usage("standard input cannot hold both labels and inputs".into()));
    }
    let Opened { name, family, shape, labels } = job.family().open()?;
    let notation = Notation { shape: &shape, labels: labels.as_ref(), style: job.style() };
    if !notation.exists() {
        return Err(Failure::Usage(format!(
            "--format sets is for subsets, k-subsets, multisets and set-partitions, not {name}"
        )));
    }
    family.run(job, notation, output)
}
