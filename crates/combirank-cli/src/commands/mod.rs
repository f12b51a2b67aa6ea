//! The commands, each written once for all families.

mod answer;
mod families;
mod list;
mod sample;
#[cfg(test)]
mod tests;

use combirank::RankedFamily;

use self::answer::{Question, answer};
pub(crate) use self::families::families;
use crate::{
    args::Job,
    choice::Opened,
    failure::Failure,
    family::{AnyFamily, Entry, Family},
    notation::Notation,
    output::Output,
    style::Format,
};

pub(crate) fn run(job: &Job, output: &mut Output) -> Result<(), Failure> {
    if job.reads_stdin() && job.family().reads_stdin() {
        return Err(Failure::Usage("standard input cannot hold both labels and inputs".into()));
    }
    let Opened { family, shape, labels } = job.family().open()?;
    let notation = Notation { shape: &shape, labels: labels.as_ref(), style: job.style() };
    if !notation.exists() {
        let name = job.family().entry.name;
        return Err(Failure::Usage(format!(
            "--format sets is for subsets, k-subsets, multisets and set-partitions, not {name}"
        )));
    }
    match family {
        AnyFamily::Numbers(family) => run_on(&family, job, notation, output),
        AnyFamily::Flags(family) => run_on(&family, job, notation, output),
    }
}

fn run_on<E: Entry>(
    family: &Family<E>,
    job: &Job,
    notation: Notation<'_>,
    output: &mut Output,
) -> Result<(), Failure> {
    match job {
        Job::Count(_) => {
            let line = match notation.style.format {
                Format::Json => format!("{{\"count\":\"{}\"}}\n", family.count()),
                _ => format!("{}\n", family.count()),
            };
            output.push(line.as_bytes());
            Ok(())
        }
        Job::Unrank(args) => answer(family, Question::Unrank, args, notation, output),
        Job::Rank(args) => answer(family, Question::Rank, args, notation, output),
        Job::Next(args) => answer(family, Question::Next, args, notation, output),
        Job::Prev(args) => answer(family, Question::Prev, args, notation, output),
        Job::List(args) => list::list(family, args, notation, output),
        Job::Sample(args) => sample::sample(family, args, notation, output),
    }
}
