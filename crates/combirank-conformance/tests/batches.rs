//! A `run_batch` with any one fault is caught.

use combirank_conformance::{Check, Law, Report};
use combirank_core::{BigUint, Error, RankedFamily, batch::Batch, validate};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    None,
    UnrankSwaps,
    UnrankWraps,
    RankSwaps,
    RankIsLax,
    ListSkips,
    ExtremesAreLow,
}

/// Two decimal digits.
struct Digits(Fault);

impl RankedFamily for Digits {
    type Item = [u8; 2];

    fn count(&self) -> BigUint {
        100u8.into()
    }

    fn unrank(&self, rank: &BigUint) -> Result<[u8; 2], Error> {
        validate::rank(rank, &self.count())?;
        let rank = u8::try_from(rank).unwrap();
        Ok([rank / 10, rank % 10])
    }

    fn rank(&self, digits: &[u8; 2]) -> Result<BigUint, Error> {
        validate::below(&digits.map(usize::from), 10)?;
        Ok((10 * digits[0] + digits[1]).into())
    }

    fn next(&self, digits: &mut [u8; 2]) -> Result<bool, Error> {
        Ok(self.unrank(&(self.rank(digits)? + 1u8)).map(|after| *digits = after).is_ok())
    }

    fn extreme_entries(&self) -> Vec<[u8; 2]> {
        vec![[0, 9 - u8::from(self.0 == Fault::ExtremesAreLow)]]
    }

    fn run_batch(&self, batch: Batch<'_>) -> usize {
        match (self.0, batch) {
            (Fault::UnrankSwaps | Fault::UnrankWraps, Batch::Unrank { ranks, rows, .. }) => {
                for (row, rank) in rows.chunks_mut(2).zip(ranks) {
                    row.copy_from_slice(&[(rank / 10 % 10) as u8, (rank % 10) as u8]);
                    row.rotate_left((self.0 == Fault::UnrankSwaps).into());
                }
                ranks.len()
            }
            (Fault::RankSwaps | Fault::RankIsLax, Batch::Rank { rows, ranks, .. }) => {
                let high = usize::from(self.0 == Fault::RankSwaps);
                for (rank, row) in ranks.iter_mut().zip(rows.chunks(2)) {
                    *rank = 10 * u64::from(row[high]) + u64::from(row[1 - high]);
                }
                ranks.len()
            }
            (Fault::ListSkips, Batch::List { rows, .. }) => {
                rows[..2].copy_from_slice(&[0, 1]);
                1
            }
            _ => 0,
        }
    }
}

fn report(fault: Fault) -> Report {
    assert!(Check::new(&Digits(fault)).run().passed());
    Check::new(&Digits(fault)).batches().run()
}

#[test]
fn each_fault_is_named_by_its_call() {
    assert!(report(Fault::None).to_string().contains("in full; batches"));
    for (fault, words) in [
        (Fault::UnrankSwaps, "unrank_many"),
        (Fault::UnrankWraps, "rank 100"),
        (Fault::RankSwaps, "rank_many"),
        (Fault::RankIsLax, "an error that names the row"),
        (Fault::ListSkips, "list_into"),
        (Fault::ExtremesAreLow, "extreme_entries"),
    ] {
        let report = report(fault);
        assert_eq!(report.failure().map(|failure| failure.law()), Some(Law::Batch), "{fault:?}");
        assert!(report.to_string().contains(words), "{report}");
    }
}
