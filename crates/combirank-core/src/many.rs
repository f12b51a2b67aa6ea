//! The batch calls. The family's own [`run_batch`](RankedFamily::run_batch) takes the rows that it
//! can, and single calls take the rest, so those alone word every refusal.

use std::{any::type_name, ops::ControlFlow};

use crate::{
    BigUint, Cursor, Error, RankedFamily,
    batch::{Batch, Entry, Row, convert, convert_row},
    error::ENDS_EARLY,
    into_rank::narrow,
    rank_range,
    step::cursor_on,
    validate,
};

/// The bytes through which wider rows pass at a time.
const BLOCK: usize = 1 << 14;

pub(crate) fn unrank<F: RankedFamily<Item: Row>, E: Entry>(
    family: &F,
    ranks: &[u64],
    rows: &mut [E],
) -> Result<(), Error> {
    let Some(mut item) = specimen::<F, E>(family)? else {
        let is_inside = |&rank: &u64| validate::rank(&rank.into(), &BigUint::ZERO);
        ranks.first().map_or(Ok(()), is_inside).map_err(|error| error.in_row(0))?;
        return check_lengths(rows.len(), 0, 0);
    };
    let width = item.as_ref().len();
    check_lengths(rows.len(), ranks.len(), width)?;
    let done = write_by_bytes(rows, width, |first, rows| {
        family.run_batch(Batch::Unrank { ranks: &ranks[first..][..rows.len() / width], rows })
    });
    (done..ranks.len()).try_for_each(|row| {
        let written = family
            .unrank_into(&ranks[row].into(), &mut item)
            .and_then(|()| copy(item.as_ref(), &mut rows[row * width..][..width]));
        written.map_err(|error| error.in_row(row))
    })
}

pub(crate) fn rank<F: RankedFamily<Item: Row>, E: Entry>(
    family: &F,
    rows: &[E],
    ranks: &mut [u64],
) -> Result<(), Error> {
    let Some(mut item) = specimen::<F, E>(family)? else {
        let refusal = || Error::not_a_member("the family is empty").in_row(0);
        return if ranks.is_empty() { check_lengths(rows.len(), 0, 0) } else { Err(refusal()) };
    };
    let width = item.as_ref().len();
    check_lengths(rows.len(), ranks.len(), width)?;
    let done = read_by_bytes(rows, width, |first, rows| {
        family.run_batch(Batch::Rank { ranks: &mut ranks[first..][..rows.len() / width], rows })
    });
    (done..ranks.len()).try_for_each(|row| {
        let entries = &rows[row * width..][..width];
        let rank = if convert_row(entries, item.as_mut()) {
            family.rank(&item).and_then(|rank| narrow("the rank", &rank))
        } else {
            Err(Error::not_a_member(format_args!("entry {} is too large", greatest(entries))))
        };
        rank.map(|rank| ranks[row] = rank).map_err(|error| error.in_row(row))
    })
}

pub(crate) fn list<F: RankedFamily<Item: Row>, E: Entry>(
    family: &F,
    from: BigUint,
    rows: &mut [E],
) -> Result<(), Error> {
    let item = specimen::<F, E>(family)?;
    let width = item.as_ref().map_or(1, |item| item.as_ref().len());
    let count = rows.len().checked_div(width).unwrap_or(0);
    if count * width != rows.len() {
        return Err(Error::invalid_parameter(format_args!(
            "{} entries are not a whole number of rows of {width}",
            rows.len()
        )));
    }
    rank_range::resolve(&from..&(&from + count), family)?;
    let mut row = write_by_bytes(rows, width, |first, rows| {
        family.run_batch(Batch::List { from: &(&from + first), rows })
    });
    let Some(mut item) = item.filter(|_| row < count) else { return Ok(()) };
    let start = from + row;
    family.unrank_into(&start, &mut item)?;
    let mut rest = &mut rows[row * width..];
    let flow = cursor_on(family, item, start).walk(|item| {
        let entries;
        (entries, rest) = std::mem::take(&mut rest).split_at_mut(width);
        if let Err(error) = copy(item.as_ref(), entries) {
            return ControlFlow::Break(Err(error.in_row(row)));
        }
        row += 1;
        if rest.is_empty() { ControlFlow::Break(Ok(())) } else { ControlFlow::Continue(()) }
    });
    flow.break_value().expect(ENDS_EARLY)
}

/// A list as long as an item, unless there are none. It refuses a family that is seen not to fit
/// rows of `E`; [`copy`] catches one that only a certain item gives away.
fn specimen<F: RankedFamily<Item: Row>, E: Entry>(family: &F) -> Result<Option<F::Item>, Error> {
    let mut extremes = family.extreme_entries();
    let Some(specimen) = extremes.pop() else { return Ok(None) };
    for extreme in extremes.iter().chain([&specimen]).map(AsRef::as_ref) {
        if extreme.len() != specimen.as_ref().len() || greatest(extreme) > E::GREATEST {
            return Err(misfit::<_, E>(extreme, specimen.as_ref().len()));
        }
    }
    Ok(Some(specimen))
}

#[inline(always)]
fn copy<A: Entry, E: Entry>(item: &[A], row: &mut [E]) -> Result<(), Error> {
    if item.len() == row.len() && convert_row(item, row) {
        return Ok(());
    }
    Err(misfit::<A, E>(item, row.len()))
}

#[cold]
fn misfit<A: Entry, E: Entry>(item: &[A], width: usize) -> Error {
    if item.len() != width {
        return Error::invalid_parameter(format_args!(
            "rows need items of one length, but one has {width} entries and another {}",
            item.len()
        ));
    }
    let limit = format_args!("{} for rows of {}", E::GREATEST, type_name::<E>());
    Error::limit_exceeded("an entry", greatest(item), limit)
}

fn greatest<E: Entry>(entries: &[E]) -> u64 {
    entries.iter().map(|entry| entry.into_word()).max().unwrap_or(0)
}

fn check_lengths(entries: usize, ranks: usize, width: usize) -> Result<(), Error> {
    let needed = ranks as u128 * width as u128;
    if entries as u128 != needed {
        return Err(Error::invalid_parameter(format_args!(
            "the rows have {entries} entries, where {ranks} ranks go with {needed}"
        )));
    }
    Ok(())
}

/// Lets `write(first row, bytes)` fill the leading rows, and returns how many it did.
fn write_by_bytes<E: Entry>(
    rows: &mut [E],
    width: usize,
    mut write: impl FnMut(usize, &mut [u8]) -> usize,
) -> usize {
    if let Some(bytes) = E::as_bytes_mut(rows).filter(|bytes| !bytes.is_empty()) {
        return write(0, bytes);
    }
    by_blocks(rows.len(), width, |first, bytes| {
        let done = write(first, bytes);
        if convert(&bytes[..done * width], &mut rows[first * width..]) { done } else { 0 }
    })
}

/// Lets `read(first row, bytes)` take the leading rows, and returns how many it did.
fn read_by_bytes<E: Entry>(
    rows: &[E],
    width: usize,
    mut read: impl FnMut(usize, &[u8]) -> usize,
) -> usize {
    if let Some(bytes) = E::as_bytes(rows).filter(|bytes| !bytes.is_empty()) {
        return read(0, bytes);
    }
    by_blocks(rows.len(), width, |first, bytes| {
        if convert(&rows[first * width..], bytes) { read(first, bytes) } else { 0 }
    })
}

/// Gives `work` room for each block of rows, until it does less than a whole one.
fn by_blocks(
    entries: usize,
    width: usize,
    mut work: impl FnMut(usize, &mut [u8]) -> usize,
) -> usize {
    let Some(count) = entries.checked_div(width) else { return 0 };
    let block = (BLOCK / width).max(1).min(count);
    let (mut bytes, mut done) = (vec![0; block * width], 0);
    while done < count {
        let end = count.min(done + block);
        done += work(done, &mut bytes[..(end - done) * width]);
        if done < end {
            break;
        }
    }
    done
}
