//! `list`: a run of the family's items, through its own cursor.

use std::ops::{ControlFlow, Range};

use combirank::{BigUint, FamilyExt, RankedFamily};

use crate::{
    args::ListArgs,
    failure::Failure,
    family::{Entry, Family},
    input::{Reader, Wanted},
    notation::Notation,
    output::{Digits, Output, Printer, Total},
};

pub(super) fn list<E: Entry>(
    family: &dyn Family<E>,
    args: &ListArgs,
    notation: Notation<'_>,
    output: &mut Output,
) -> Result<(), Failure> {
    let count = family.count();
    let shard = match args.shard {
        Some(shard) => {
            (family as &dyn RankedFamily<Item = _>).shard(shard.index, shard.shards)?.ranks()
        }
        None => BigUint::ZERO..count.clone(),
    };
    let ranks = narrow(shard, args, Reader { notation, count: &count, wanted: Wanted::Rank })?;
    if ranks.is_empty() {
        return Ok(());
    }
    let first = family.unrank(&ranks.start)?;
    let mut listing = Listing::new(&ranks, &notation, output);
    family.walk(first, &mut |item| listing.print(item))?;
    listing.failure.map_or(Ok(()), Err)
}

/// What `--from` and `--limit` leave of `ranks`.
fn narrow(
    mut ranks: Range<BigUint>,
    args: &ListArgs,
    reader: Reader<'_>,
) -> Result<Range<BigUint>, Failure> {
    if let Some(from) = &args.from {
        let from = reader.read_rank(from).map_err(|why| Failure::Data(format!("--from: {why}")))?;
        ranks.start = ranks.start.max(from);
    }
    if let Some(limit) = &args.limit {
        ranks.end = ranks.end.min(&ranks.start + limit);
    }
    Ok(ranks)
}

struct Listing<'a> {
    printer: Printer,
    output: &'a mut Output,
    rank: Digits,
    printed: u64,
    /// No run lasts long enough to print `u64::MAX` lines, so that stands for any more.
    wanted: u64,
    failure: Option<Failure>,
}

impl<'a> Listing<'a> {
    fn new(ranks: &Range<BigUint>, notation: &Notation<'_>, output: &'a mut Output) -> Self {
        let (printer, lines) = (Printer::new(notation), &ranks.end - &ranks.start);
        output.track(Total::lines(&lines));
        let (rank, wanted) =
            (printer.shown_rank(&ranks.start), lines.try_into().unwrap_or(u64::MAX));
        Self { printer, output, rank, printed: 0, wanted, failure: None }
    }

    #[inline]
    fn print<E: Entry>(&mut self, item: &[E]) -> ControlFlow<()> {
        self.printer.item(&self.rank, item, self.output);
        if self.printer.shows_rank() {
            self.rank.increment();
        }
        self.printed += 1;
        if self.printed == self.wanted {
            return ControlFlow::Break(());
        }
        if self.output.is_full() { self.flush() } else { ControlFlow::Continue(()) }
    }

    #[cold]
    fn flush(&mut self) -> ControlFlow<()> {
        self.output.progress(self.printed);
        self.failure = self.output.flush().err();
        if self.failure.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
