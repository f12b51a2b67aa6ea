//! `list`: a run of the family's items, in blocks of bytes or through its own cursor.

use std::ops::ControlFlow;

use combirank::{BigUint, Cursor, ErrorKind, FamilyExt, RankedFamily};

use crate::{
    args::ListArgs,
    extent::LazyExtent,
    failure::Failure,
    family::{Family, Item},
    input::{Reader, Wanted},
    notation::Notation,
    output::{Digits, Output, Printer, TokenPairs, Total},
};

/// So many are printed before blocks are tried, which need tables and the count.
const FEW_LINES: u64 = 1 << 12;

pub(super) fn list<I: Item>(
    family: &Family<I>,
    args: &ListArgs,
    notation: Notation<'_>,
    output: &mut Output,
) -> Result<(), Failure> {
    let span = Span::select(family, args, notation)?;
    if span.limit == Some(BigUint::ZERO) {
        return Ok(());
    }
    let first = match family.unrank(&span.start) {
        Err(error) if error.kind() == ErrorKind::RankOutOfRange => return Ok(()),
        first => first?,
    };
    output.track(|| span.total(family));
    let mut listing = Listing::new(&span, &notation, output);
    let (mut cursor, mut is_long) = (family.cursor(first)?, false);
    let _ = cursor.walk(|item| {
        is_long = listing.printed == FEW_LINES;
        if is_long { ControlFlow::Break(()) } else { listing.print(item) }
    });
    // Items of many lengths fit no block, and to find that out would take their count.
    if is_long
        && notation.width().is_some()
        && let Some(tokens) = listing.printer.for_rows(cursor.item())
    {
        let rest = listing.print_blocks(family, span.start + FEW_LINES, &tokens);
        let ControlFlow::Continue(rest) = rest else { return listing.failure.map_or(Ok(()), Err) };
        cursor = family.cursor(family.unrank(&rest)?)?;
    }
    if is_long {
        let _ = cursor.walk(|item| listing.print(item));
    }
    listing.failure.map_or(Ok(()), Err)
}

/// The items from the rank `start` on, until `limit` are printed or the list ends.
struct Span {
    start: BigUint,
    limit: Option<BigUint>,
}

impl Span {
    /// What `--shard`, `--from` and `--limit` leave of the list. Only the first two count it.
    fn select<I: Item>(
        family: &Family<I>,
        args: &ListArgs,
        notation: Notation<'_>,
    ) -> Result<Self, Failure> {
        let reader = Reader { notation, extent: &LazyExtent::of(family), wanted: Wanted::Rank };
        let from = args.from.as_ref().map_or(Ok(BigUint::ZERO), |from| reader.read_rank(from));
        let from = from.map_err(|why| Failure::Data(format!("--from: {why}")))?;
        let Some(shard) = args.shard else {
            return Ok(Self { start: from, limit: args.limit.clone() });
        };
        let ranks = family.shard(shard.index, shard.shards)?.ranks();
        let start = from.clamp(ranks.start, ranks.end.clone());
        let left = ranks.end - &start;
        Ok(Self { start, limit: args.limit.iter().chain([&left]).min().cloned() })
    }

    /// The length of the progress bar, for which most families must be counted.
    fn total<I: Item>(&self, family: &Family<I>) -> Total {
        let is_far_from_the_end = self.start == BigUint::ZERO && family.is_vast();
        let left =
            if is_far_from_the_end { u128::MAX.into() } else { family.count() - &self.start };
        Total::lines(self.limit.iter().fold(&left, Ord::min))
    }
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
    fn new(span: &Span, notation: &Notation<'_>, output: &'a mut Output) -> Self {
        let printer = Printer::new(notation);
        let rank = printer.shown_rank(&span.start);
        let wanted =
            span.limit.as_ref().and_then(|limit| limit.try_into().ok()).unwrap_or(u64::MAX);
        Self { printer, output, rank, printed: 0, wanted, failure: None }
    }

    /// Prints from the rank `next` on, and gives the rank from which a cursor must go on: the last
    /// lines, or all of a family that does not fit rows of bytes.
    fn print_blocks<I: Item>(
        &mut self,
        family: &Family<I>,
        mut next: BigUint,
        tokens: &TokenPairs,
    ) -> ControlFlow<(), BigUint> {
        const BYTES: usize = 32 << 10;
        let lines = BYTES / tokens.width();
        // One row more is asked for, so that the cursor always has an item to start on.
        let mut rows = vec![0; (lines + 1) * tokens.width()];
        while self.wanted - self.printed > lines as u64 && I::list_into(family, &next, &mut rows) {
            tokens.write(&rows[..lines * tokens.width()], self.output);
            (next, self.printed) = (next + lines, self.printed + lines as u64);
            if self.output.is_full() {
                self.flush()?;
            }
        }
        ControlFlow::Continue(next)
    }

    #[inline]
    fn print<I: Item>(&mut self, item: &I) -> ControlFlow<()> {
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
