//! `unrank`, `rank`, `next` and `prev`: one line of output for each input.

use combirank::{BigUint, Error, ErrorKind, RankedFamily};

use crate::{
    args::AnswerArgs,
    extent::LazyExtent,
    failure::Failure,
    family::{self, Contents, Item},
    input::{Reader, Record, Refusal, Source, Wanted},
    notation::Notation,
    output::{Appender, Output, Printer},
    style::Format,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Question {
    Unrank,
    Rank,
    Next,
    Prev,
}

pub(super) fn answer<I: Item>(
    family: &dyn RankedFamily<Item = I>,
    question: Question,
    args: &AnswerArgs,
    notation: Notation<'_>,
    output: &mut Output,
) -> Result<(), Failure> {
    let wanted = if question == Question::Unrank { Wanted::Rank } else { Wanted::Item };
    let reader = Reader { notation, extent: &LazyExtent::of(family), wanted };
    let prints_items = question != Question::Rank || notation.style.format == Format::Json;
    // A rank alone is the same in every other format, and text has nothing to note of a label.
    let printed = if prints_items { notation } else { notation.in_format(Format::Text) };
    let printer = Printer::new(&printed);
    let mut answerer = Answerer { family, question, reader, printer, item: I::default() };
    let heading = if question == Question::Rank { "rank" } else { "item" };
    let appender = args.append.then(|| Appender::new(heading, &notation));
    let source = Source::new(&reader, args.columns.as_ref(), appender);
    source.for_each_record(&args.inputs, &args.file, output, &mut |record, output| {
        answerer.answer(record, output)
    })
}

struct Answerer<'a, I> {
    family: &'a dyn RankedFamily<Item = I>,
    question: Question,
    reader: Reader<'a>,
    printer: Printer,
    item: I,
}

impl<I: Item> Answerer<'_, I> {
    fn answer(&mut self, record: Record, output: &mut Output) -> Result<(), Refusal> {
        let rank = self.load(record)?;
        let (rank, stepped, end) = match self.question {
            Question::Unrank => (rank, Ok(true), ""),
            Question::Rank => {
                self.printer.rank(&rank, &self.item, output);
                return Ok(());
            }
            Question::Next => (rank + 1u8, self.family.next(&mut self.item), "last"),
            Question::Prev => {
                let before = if rank == BigUint::ZERO { rank } else { rank - 1u8 };
                (before, self.family.prev(&mut self.item), "first")
            }
        };
        if !stepped.map_err(|error| self.explain(&error))? {
            return Err(Refusal::Input(format!("this is the {end} item of the list")));
        }
        self.printer.ranked(&rank, &self.item, output);
        Ok(())
    }

    /// Puts the record's item in `self.item`, and gives its rank, or 0 where that is not shown.
    fn load(&mut self, record: Record) -> Result<BigUint, Refusal> {
        let (stated, values) = match record {
            Record::Rank(rank) => {
                let unranked = self.family.unrank_into(&rank, &mut self.item);
                return unranked.map(|()| rank).map_err(|error| Refusal::Run(error.into()));
            }
            Record::Item(values) => (None, values),
            Record::Both(rank, values) => (Some(rank), values),
        };
        self.item = I::from_values(values);
        if stated.is_none() && self.question != Question::Rank && !self.printer.shows_rank() {
            return Ok(BigUint::ZERO);
        }
        let rank = self.family.rank(&self.item).map_err(|error| self.explain(&error))?;
        match stated {
            Some(stated) if stated != rank => Err(Refusal::Input(format!(
                "the item has rank {}, not {}; if it was printed under another family, --order or \
                 --one-based, give the rank or the item alone",
                self.reader.show_rank(&rank),
                self.reader.show_rank(&stated),
            ))),
            _ => Ok(rank),
        }
    }

    /// Puts the family's refusal of `self.item` in the user's terms.
    fn explain(&self, error: &Error) -> Refusal {
        let why = if error.kind() != ErrorKind::NotAMember {
            None
        } else if self.reader.extent.is_empty() {
            Some("the family is empty".to_owned())
        } else if let Contents::Entries(entries) = self.item.contents() {
            self.reader.notation.explain(&family::values(entries))
        } else {
            None
        };
        Refusal::Input(why.map_or_else(|| error.clone(), Error::not_a_member).to_string())
    }
}
