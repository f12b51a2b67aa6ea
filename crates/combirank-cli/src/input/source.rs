//! The loop over a command's inputs, from its arguments or from a file.

use std::path::Path;

use super::{Reader, Record};
use crate::{
    failure::{Failure, Reason, cite, note},
    output::{Output, Total},
    text::{Lines, cells},
};

/// More lines of text than this above the data suggest the wrong file.
const MAX_HEADER_LINES: usize = 50;

/// Why an input got no answer.
pub(crate) enum Refusal {
    /// The input is to blame, so the message will say where it stood.
    Input(Reason),
    Run(Failure),
}

impl Refusal {
    fn at(self, place: impl FnOnce() -> String, text: &str) -> Failure {
        match self {
            Self::Input(why) if why.contains(&cite(text)) => {
                Failure::Data(format!("{}: {why}", place()))
            }
            Self::Input(why) => Failure::Data(format!("{}, {}: {why}", place(), cite(text))),
            Self::Run(failure) => failure,
        }
    }
}

/// Hands each input to `answer`, in order, and stops at the first that is bad. The inputs are
/// the `arguments`, or with none the lines of `file`.
pub(crate) fn for_each_record(
    arguments: &[String],
    file: &Path,
    reader: &Reader<'_>,
    output: &mut Output,
    answer: &mut dyn FnMut(Record, &mut Output) -> Result<(), Refusal>,
) -> Result<(), Failure> {
    if arguments.is_empty() {
        return for_each_line(Lines::open(file)?, reader, output, answer);
    }
    for (text, number) in arguments.iter().zip(1u64..) {
        let answered = reader.read(text).map_err(Refusal::Input).and_then(|it| answer(it, output));
        answered.map_err(|refusal| refusal.at(|| format!("input {number}"), text))?;
    }
    Ok(())
}

fn for_each_line(
    mut lines: Lines,
    reader: &Reader<'_>,
    output: &mut Output,
    answer: &mut dyn FnMut(Record, &mut Output) -> Result<(), Refusal>,
) -> Result<(), Failure> {
    let (name, is_typed, size) = (lines.name().to_owned(), lines.is_terminal(), lines.size());
    if !is_typed {
        output.track(|| size.map_or(Total::Unknown, Total::Bytes));
    }
    let reads_blank = reader.reads_blank();
    let (mut answers, mut headers, mut any_line) = (0u64, 0, false);
    let mut last_header = String::new();
    // Whoever feeds us may be waiting for the answers so far.
    while let Some(line) = lines.next(|| output.flush())? {
        any_line = true;
        if !reads_blank && cells::is_blank(&line.text) {
            continue;
        }
        let place = || format!("{name}, line {}", line.number);
        let record = reader.read(&line.text);
        let is_above_data = answers == 0 && headers < MAX_HEADER_LINES && !is_typed;
        if record.is_err()
            && is_above_data
            && reader.is_header(&line.text)
            && !reader.are_labelled_rows([&last_header, &line.text])
        {
            note(format_args!("{}: skipped the header {}", place(), cite(&line.text)));
            headers += 1;
            last_header = line.text.to_string();
            continue;
        }
        let answered = record.map_err(Refusal::Input).and_then(|record| answer(record, output));
        answered.map_err(|refusal| refusal.at(place, &line.text))?;
        answers += 1;
        output.progress(size.map_or(answers, |_| lines.bytes_used()));
    }
    if any_line && answers == 0 && !is_typed {
        return Err(Failure::Data(format!("{name} holds no data: every line was skipped")));
    }
    Ok(())
}
