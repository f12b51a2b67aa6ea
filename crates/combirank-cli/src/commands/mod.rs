//! The commands, each written once for all families.

mod answer;
mod families;
mod list;
mod sample;
#[cfg(test)]
mod tests;

use combirank::{RankedFamily, math::huge};

use self::answer::{Question, answer};
pub(crate) use self::families::families;
use crate::{
    args::Job,
    choice::{Choice, Opened},
    failure::{Failure, Reason},
    family::{AnyFamily, Family, Item},
    notation::Notation,
    output::Output,
    shape::Shape,
    style::Format,
};

pub(crate) fn run(job: &Job, output: &mut Output) -> Result<(), Failure> {
    if usize::from(job.reads_stdin()) + job.family().readers_of_stdin() > 1 {
        let other = if job.reads_stdin() { "inputs" } else { "other labels" };
        return Err(Failure::Usage(format!("standard input cannot hold both labels and {other}")));
    }
    let Opened { family, shape, labels } = job.family().open()?;
    let notation = Notation { shape: &shape, labels: labels.as_ref(), style: job.style() };
    check_style(job, &notation).map_err(Failure::Usage)?;
    match family {
        AnyFamily::Numbers(family) => run_on(&family, job, notation, output),
        AnyFamily::Flags(family) => run_on(&family, job, notation, output),
        AnyFamily::Strings(family) => run_on(&family, job, notation, output),
    }
}

fn check_style(job: &Job, notation: &Notation<'_>) -> Result<(), Reason> {
    let (Choice { entry, times, .. }, style) = (job.family(), notation.style);
    if let Some(purpose) = notation.misfit() {
        let name = if times.is_empty() { entry.name } else { "products" };
        let these = if style.format == Format::Word { "these " } else { "" };
        return Err(format!("{purpose}, not {these}{name}"));
    }
    if style.verbatim && style.format != Format::Csv {
        return Err("--verbatim is for --format csv".to_owned());
    }
    let breaks_lines = matches!(notation.shape, Shape::String { may_break_line: true, .. });
    if breaks_lines && style.format != Format::Json && !matches!(job, Job::Count(_)) {
        return Err("some of these strings hold a line break, so they need --format json".into());
    }
    Ok(())
}

fn run_on<I: Item>(
    family: &Family<I>,
    job: &Job,
    notation: Notation<'_>,
    output: &mut Output,
) -> Result<(), Failure> {
    match job {
        Job::Count(_) => {
            let line = match notation.style.format {
                Format::Json => {
                    format!("{{\"count\":\"{}\"}}\n", huge::to_decimal(&family.count()))
                }
                _ => format!("{}\n", huge::to_decimal(&family.count())),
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
