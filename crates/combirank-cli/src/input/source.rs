//! The loop over a command's inputs, from its arguments or from a file.

use std::path::Path;

use super::{
    Columns, Reader, Record,
    header::Skipped,
    json,
    rows::{MAX_HEADER_LINES, find_header, next_row, skip_note},
    table::Table,
};
use crate::{
    failure::{Failure, Reason, note},
    output::{Appender, Output, Total},
    text::{Lines, cells, row},
};

/// Why an input got no answer.
pub(crate) enum Refusal {
    /// The input is to blame, so the message will say where it stood.
    Input(Reason),
    Run(Failure),
}

impl Refusal {
    fn at(self, place: &str, text: &str, hint: &str) -> Failure {
        match self {
            Self::Input(why) => Failure::at(place, text, &(why + hint)),
            Self::Run(failure) => failure,
        }
    }
}

/// Prints one line for a record, or nothing if it refuses.
type Answer<'a> = &'a mut dyn FnMut(Record, &mut Output) -> Result<(), Refusal>;

pub(crate) struct Source<'a> {
    reader: &'a Reader<'a>,
    table: Option<Table<'a>>,
    appender: Option<Appender>,
    skipped: usize,
    /// The last line that was skipped.
    last_skipped: String,
    /// The likely header, and the note to give if it turns out to be a title.
    header: Option<(String, String)>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(
        reader: &'a Reader<'a>,
        columns: Option<&'a Columns>,
        appender: Option<Appender>,
    ) -> Self {
        let table = columns.map(|columns| Table::new(reader, columns));
        Self { reader, table, appender, skipped: 0, last_skipped: String::new(), header: None }
    }

    /// Hands each input to `answer`, in order, and stops at the first that is bad. The inputs are
    /// the `arguments`, or with none the lines of `file`.
    pub(crate) fn for_each_record(
        mut self,
        arguments: &[String],
        file: &Path,
        output: &mut Output,
        answer: Answer<'_>,
    ) -> Result<(), Failure> {
        if arguments.is_empty() {
            let is_exact = self.reader.takes_any_character();
            let lines = Lines::open(file)?;
            return self.for_each_row(if is_exact { lines.exact() } else { lines }, output, answer);
        }
        if self.table.as_ref().is_some_and(Table::is_named) {
            return Err(Failure::Usage(
                "arguments have no header, so --columns takes numbers".into(),
            ));
        }
        for (text, number) in arguments.iter().zip(1u64..) {
            let place = || format!("input {number}");
            let record = self.read(text, &place);
            let answered = self.answer(record, text, output, answer);
            answered.map_err(|refusal| refusal.at(&place(), text, ""))?;
        }
        Ok(())
    }

    fn for_each_row(
        mut self,
        mut lines: Lines,
        output: &mut Output,
        answer: Answer<'_>,
    ) -> Result<(), Failure> {
        let (name, is_typed, size) = (lines.name().to_owned(), lines.is_terminal(), lines.size());
        if !is_typed {
            output.track(|| size.map_or(Total::Unknown, Total::Bytes));
        }
        let reads_blank = self.reader.reads_blank();
        let (mut row, mut answers) = (String::new(), 0u64);
        if let Some(table) = self.table.as_mut().filter(|table| table.is_named()) {
            self.header = find_header(&mut lines, table, output)?;
        }
        while let Some(number) = next_row(&mut lines, self.table.as_ref(), &mut row, output)? {
            let is_skipped = match self.table {
                Some(_) => cells::is_blank(&row),
                None => !reads_blank && self.reader.is_blank(&row),
            };
            if is_skipped {
                continue;
            }
            let place = || format!("{name}, line {number}");
            let may_skip = answers == 0 && self.skipped < MAX_HEADER_LINES && !is_typed;
            // The chosen cells of a comment could pass for data.
            let is_comment = may_skip && self.table.is_some() && self.reader.is_markup(&row);
            let record = if is_comment { Err(Reason::new()) } else { self.read(&row, &place) };
            let is_unread = record.is_err();
            if may_skip && is_unread && self.skip(&row, &place) {
                continue;
            }
            self.answer(record, &row, output, answer).map_err(|refusal| {
                refusal.at(&place(), &row, self.hint(&row, is_unread, answers == 0))
            })?;
            answers += 1;
            output.progress(size.map_or(answers, |_| lines.bytes_used()));
        }
        if lines.count() > 0 && answers == 0 && !is_typed {
            return Err(Failure::Data(format!("{name} holds no data: every line was skipped")));
        }
        Ok(())
    }

    fn read(&mut self, row: &str, place: &dyn Fn() -> String) -> Result<Record, Reason> {
        let is_json = || !self.reader.reads_exactly() && json::is_object(row);
        match &mut self.table {
            Some(table) => table.read(row, &|remark| note(format_args!("{}: {remark}", place()))),
            None if self.appender.is_some() && is_json() => {
                Err("a line of JSON is no row that --append could add a cell to".to_owned())
            }
            None => self.reader.read(row),
        }
    }

    /// Skips a row above the data, if it is a title or a header.
    fn skip(&mut self, row: &str, place: &dyn Fn() -> String) -> bool {
        let reader = self.reader;
        let skipped = match &mut self.table {
            Some(table) if reader.is_markup(row) => {
                table.heed_markup(row);
                Some(Skipped::Title)
            }
            Some(table) => table.skip(row),
            None if !reader.is_header(row)
                || reader.are_labelled_rows([&self.last_skipped, row]) =>
            {
                None
            }
            None => Some(if reader.is_markup(row) { Skipped::Title } else { Skipped::Header }),
        };
        let Some(skipped) = skipped else { return false };
        let remark = skip_note(&place(), row);
        let is_used = self.appender.is_some() || self.table.as_ref().is_some_and(Table::is_named);
        if skipped == Skipped::Title || !is_used {
            note(format_args!("{remark}"));
        } else if let Some((_, earlier)) = self.header.replace((row.to_owned(), remark)) {
            note(format_args!("{earlier}"));
        }
        self.skipped += 1;
        row.clone_into(&mut self.last_skipped);
        true
    }

    fn answer(
        &mut self,
        record: Result<Record, Reason>,
        row: &str,
        output: &mut Output,
        answer: Answer<'_>,
    ) -> Result<(), Refusal> {
        let start = output.unflushed().len();
        answer(record.map_err(Refusal::Input)?, output)?;
        self.append(row, start, output);
        output.end_answer().map_err(Refusal::Run)
    }

    /// Under `--append`, puts `row` before the answer that began at `start`.
    fn append(&mut self, row: &str, start: usize, output: &mut Output) {
        let Some(appender) = &self.appender else { return };
        let separator = match &self.table {
            Some(table) => table.separators(row)[0],
            None if self.reader.is_one_cell(row) => row::WHOLE,
            None => row::separators(row)[0],
        };
        let width = |row: &str| row::split(row, separator).map(|cells| row::filled(&cells));
        let fits = |header: &str| match &self.table {
            Some(table) => table.has_header(),
            None => width(header) == width(row),
        };
        let header = match self.header.take() {
            Some((header, _)) if fits(&header) => Some(header),
            Some((_, remark)) => {
                note(format_args!("{remark}"));
                None
            }
            None => None,
        };
        appender.append(header.as_deref(), (row, separator), start, output);
    }

    /// What the user may have meant by a row that was refused.
    fn hint(&self, row: &str, is_unread: bool, is_first: bool) -> &'static str {
        match &self.table {
            Some(table)
                if is_first && !table.has_header() && row.starts_with(char::is_alphabetic) =>
            {
                "; if this is a header, give --columns its names"
            }
            None if self.reader.has_too_many_cells(row, is_unread) => {
                "; if only some cells hold the input, choose them with --columns"
            }
            _ => "",
        }
    }
}
