//! `unrank`, `rank`, `next` and `prev`: one line of output for each input.

use combirank::{BigUint, Error, ErrorKind, RankedFamily};

use crate::{
    args::AnswerArgs,
    extent::LazyExtent,
    failure::Failure,
    family::Entry,
    input::{Reader, Record, Refusal, Wanted, for_each_record},
    notation::Notation,
    output::{Output, Printer},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Question {
    Unrank,
    Rank,
    Next,
    Prev,
}

pub(super) fn answer<E: Entry>(
    family: &dyn RankedFamily<Item = Vec<E>>,
    question: Question,
    args: &AnswerArgs,
    notation: Notation<'_>,
    output: &mut Output,
) -> Result<(), Failure> {
    let wanted = if question == Question::Unrank { Wanted::Rank } else { Wanted::Item };
    let reader = Reader { notation, extent: &LazyExtent::of(family), wanted };
    let printer = Printer::new(&notation);
    let mut answerer = Answerer { family, question, reader, printer, item: Vec::new() };
    for_each_record(&args.inputs, &args.file, &reader, output, &mut |record, output| {
        answerer.answer(record, output)?;
        output.end_answer().map_err(Refusal::Run)
    })
}

struct Answerer<'a, E> {
    family: &'a dyn RankedFamily<Item = Vec<E>>,
    question: Question,
    reader: Reader<'a>,
    printer: Printer,
    item: Vec<E>,
}

impl<E: Entry> Answerer<'_, E> {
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
        self.item = values.into_iter().map(E::from_value).collect();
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
        let notation = &self.reader.notation;
        let values: Vec<usize> = self.item.iter().map(|entry| entry.value()).collect();
        let why = if error.kind() != ErrorKind::NotAMember {
            None
        } else if self.reader.extent.is_empty() {
            Some("the family is empty".to_owned())
        } else {
            notation.shape.explain(&values, |element| notation.name(element))
        };
        Refusal::Input(why.map_or_else(|| error.clone(), Error::not_a_member).to_string())
    }
}
