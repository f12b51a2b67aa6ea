//! The batch calls beside single calls. Rows are of `u64`, which holds any entry.

use std::fmt::Debug;

use combirank_core::{
    BigUint, Error, FamilyExt, RankedFamily,
    batch::{Entry, Row},
};

use crate::{
    Failure, Law,
    plan::Plan,
    random::Random,
    subject::{Direction, Subject, Verdict, failure},
};

/// The most rows at random ranks, which is a few vectors' worth and a remainder.
const ROWS: usize = 71;
/// How many rows are altered, one at a time.
const SLIPS: usize = 6;

fn words<E: Entry>(item: impl AsRef<[E]>) -> Vec<u64> {
    item.as_ref().iter().map(|entry| entry.into_word()).collect()
}

impl<F: RankedFamily<Item: Row + Debug + PartialEq>> Subject<'_, F> {
    pub(crate) fn check_batches(&self, plan: &Plan, random: &mut Random) -> Verdict {
        if self.count == BigUint::ZERO {
            return Ok(());
        }
        self.progress.enter("extreme_entries", None);
        let greatest = self.family.extreme_entries().iter().flat_map(words).max();
        for start in &plan.stretches {
            self.check_list(start, plan.stretch_length, greatest)?;
        }
        let within_a_word = self.count.clone().min(u64::MAX.into());
        let ranks: Vec<_> =
            (0..plan.stretch_length.min(ROWS)).map(|_| random.rank(&within_a_word)).collect();
        let items = ranks.iter().map(|rank| self.unrank(rank)).collect::<Result<Vec<_>, _>>()?;
        let mut ranks: Vec<u64> = ranks.iter().flat_map(u64::try_from).collect();
        self.check_rank_many(&items)?;
        self.check_unrank_many(&ranks, &items)?;
        if let Ok(count) = u64::try_from(&self.count) {
            let place = random.up_to(ranks.len() - 1);
            ranks[place] = count;
            self.check_unrank_many(&ranks, &items)?;
        }
        (0..SLIPS).try_for_each(|slip| {
            let mut items = items.clone();
            let entries = items[random.up_to(ranks.len() - 1)].as_mut();
            let Some(last) = entries.len().checked_sub(1) else { return Ok(()) };
            let entry = &mut entries[random.up_to(last)];
            let step = [1, u64::MAX, 2, 64, 128, 256][slip];
            *entry = Entry::from_word(entry.into_word().wrapping_add(step));
            self.check_rank_many(&items)
        })
    }

    fn check_list(&self, start: &BigUint, length: usize, greatest: Option<u64>) -> Verdict {
        let mut item = self.unrank(start)?;
        let width = item.as_ref().len();
        let mut rows = vec![u64::MAX; length * width];
        self.progress.enter("list_into", Some(start));
        let result = self.family.list_into(start, &mut rows);
        result.map_err(|error| {
            failure(Law::Batch, start, "list_into", "Ok", format_args!("Err({error:?})"))
        })?;
        for (index, row) in rows.chunks(width.max(1)).enumerate() {
            if row != words(&item) {
                let (expected, got) = (format_args!("{item:?}"), format_args!("{row:?}"));
                return Err(failure(Law::Batch, &(start + index), "list_into", expected, got));
            }
            if row.iter().copied().max() > greatest {
                let (expected, got) =
                    (format_args!("the greatest entry of {item:?}"), format_args!("{greatest:?}"));
                return Err(failure(
                    Law::Batch,
                    &(start + index),
                    "extreme_entries",
                    expected,
                    got,
                ));
            }
            item = self.step(Direction::Forward, Some(start), &item).item;
        }
        Ok(())
    }

    fn check_unrank_many(&self, ranks: &[u64], items: &[F::Item]) -> Verdict {
        let width = items[0].as_ref().len();
        let mut rows = vec![u64::MAX; ranks.len() * width];
        self.progress.enter("unrank_many", None);
        let result = self.family.unrank_many(ranks, &mut rows);
        let expected = ranks.iter().zip(items);
        let expected =
            expected.map(|(&rank, item)| (self.count > rank.into()).then(|| words(item)));
        let call = |row: usize| format!("unrank_many, with rank {} in row {row}", ranks[row]);
        compare(call, expected, result, |row| rows[row * width..][..width].to_vec())
    }

    fn check_rank_many(&self, items: &[F::Item]) -> Verdict {
        let mut ranks = vec![u64::MAX; items.len()];
        self.progress.enter("rank_many", None);
        let result =
            self.family.rank_many(&Vec::from_iter(items.iter().flat_map(words)), &mut ranks);
        let expected = items.iter().map(|item| self.family.rank(item).ok()?.try_into().ok());
        let call = |row: usize| format!("rank_many, with {:?} in row {row}", items[row]);
        compare(call, expected, result, |row| ranks[row])
    }
}

/// Each row must be as `expected`, up to the first `None`, which the error must name.
fn compare<T: Debug + PartialEq>(
    call: impl Fn(usize) -> String,
    expected: impl Iterator<Item = Option<T>>,
    result: Result<(), Error>,
    written: impl Fn(usize) -> T,
) -> Verdict {
    for (row, expected) in expected.enumerate() {
        let error = result.as_ref().err().filter(|error| error.row().is_none_or(|at| at == row));
        let (expected, got) = match (expected, error) {
            (Some(expected), None) if written(row) == expected => continue,
            (None, Some(error)) if error.row().is_some() => break,
            (expected, error) => (
                expected.map_or("an error that names the row".into(), |it| format!("{it:?}")),
                error.map_or(format!("{:?}", written(row)), |error| format!("Err({error:?})")),
            ),
        };
        return Err(Failure::new(Law::Batch, None, call(row), expected, got));
    }
    Ok(())
}
