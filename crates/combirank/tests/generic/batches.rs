//! The batch calls' own rules. That they agree with single calls is a law, which the conformance
//! run checks for every family.

use combirank::{
    ErrorKind::{self, *},
    batch::Entry,
    prelude::*,
};
use itertools::Itertools;

use crate::support::{Outcome, big, two_to};

#[track_caller]
fn assert_refused(outcome: Outcome, kind: ErrorKind, row: Option<usize>, words: &str) {
    let error = outcome.unwrap_err();
    assert_eq!((error.kind(), error.row()), (kind, row), "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

/// Checks the three calls against `expected`, in rows of `E`.
#[track_caller]
fn assert_rows<E>(family: &impl RankedFamily<Item = Vec<usize>>, expected: &[Vec<usize>]) -> Outcome
where
    E: Entry + TryFrom<usize> + PartialEq + std::fmt::Debug,
{
    let flat = |items: &mut dyn Iterator<Item = &Vec<usize>>| -> Vec<E> {
        items.flatten().map(|&entry| E::try_from(entry).ok().unwrap()).collect()
    };
    let (forwards, backwards) = (flat(&mut expected.iter()), flat(&mut expected.iter().rev()));
    let ranks = (0..expected.len() as u64).rev().collect_vec();
    let (mut rows, mut found) = (vec![E::default(); forwards.len()], vec![9; ranks.len()]);
    family.list_into(0, &mut rows)?;
    assert_eq!(rows, forwards);
    family.unrank_many(&ranks, &mut rows)?;
    assert_eq!(rows, backwards);
    family.rank_many(&rows, &mut found)?;
    assert_eq!(found, ranks);
    Ok(())
}

#[test]
fn every_type_of_entry_holds_the_same_rows() -> Outcome {
    let (hands, expected) = (KSubsets::new(21, 4)?, (0..21).combinations(4).collect_vec());
    assert_rows::<u8>(&hands, &expected)?;
    assert_rows::<u16>(&hands, &expected)?;
    assert_rows::<u32>(&hands, &expected)?;
    assert_rows::<u64>(&hands, &expected)?;
    assert_rows::<usize>(&hands, &expected)?;
    assert_rows::<u16>(&KSubsets::new(300, 2)?, &(0..300).combinations(2).collect_vec())
}

#[test]
fn adapters_and_pointers_have_their_own_rows() -> Outcome {
    let (family, all) = (LexPermutations::new(7)?, (0..7).permutations(7).collect_vec());
    assert_rows::<u8>(&family.by_ref().slice(1000..4321)?, &all[1000..4321])?;
    assert_rows::<u32>(&family.by_ref().shard(1, 3)?.boxed().slice(7..)?, &all[1687..3360])?;
    assert_rows::<u8>(&family.by_ref().rev(), &all.iter().rev().cloned().collect_vec())?;
    assert_rows::<u8>(&family.by_ref().slice(5..5)?, &[])?;
    assert_rows::<u8>(&(&family as &dyn RankedFamily<Item = _>), &all)
}

#[test]
fn flags_are_zeros_and_ones() -> Outcome {
    let (subsets, mut rows, mut flags) = (BinarySubsets::new(3)?, [9u8; 6], [false; 6]);
    subsets.list_into(5, &mut rows)?;
    subsets.unrank_many(&[5, 6], &mut flags)?;
    assert_eq!((rows, flags.map(u8::from)), ([1, 0, 1, 0, 1, 1], rows));
    rows[4] = 3;
    assert_refused(subsets.rank_many(&rows, &mut [0; 2]), NotAMember, Some(1), "entry 3");
    Ok(())
}

#[test]
fn a_list_starts_at_a_rank_of_any_size() -> Outcome {
    let (family, mut rows) = (LexPermutations::new(40)?, [0u8; 80]);
    family.list_into(family.count() - 2u8, &mut rows)?;
    assert!(rows[..40].iter().copied().eq((2..40).rev().chain([0, 1])));
    assert!(rows[40..].iter().copied().eq((0..40).rev()));
    assert_refused(family.rank_many(&rows, &mut [0; 2]), LimitExceeded, Some(0), "u64::MAX");

    let (end, mut ranks) = (family.by_ref().slice(family.count() - 3u8..)?, [0; 2]);
    end.rank_many(&rows, &mut ranks)?;
    assert_eq!(ranks, [1, 2]);

    let mut flags = [0u8; 4 * 70];
    let across_a_word = BinarySubsets::new(70)?.slice(two_to(64) - big(2)..)?;
    across_a_word.unrank_many(&[0, 1, 2, 3], &mut flags)?;
    assert_eq!(flags.chunks(70).map(|row| row.iter().sum::<u8>()).collect_vec(), [63, 64, 1, 2]);
    Ok(())
}

#[test]
fn the_first_bad_row_is_named_and_those_before_it_are_done() -> Outcome {
    let all = (0..6).permutations(6).flatten().collect_vec();
    let family = LexPermutations::new(6)?.slice(..700)?;
    for bad in [0, 31, 32, 300, 699] {
        let (mut ranks, mut rows) = ((0..700).collect_vec(), vec![0u16; 4200]);
        (ranks[699], ranks[bad]) = (u64::MAX, 700);
        let words = format!("row {bad}: rank 700 is out of range");
        assert_refused(family.unrank_many(&ranks, &mut rows), RankOutOfRange, Some(bad), &words);
        assert_eq!(rows[..6 * bad], all[..6 * bad]);

        // An entry whose low byte is right, and a member of the whole that is not in the slice.
        for stranger in [[256, 1, 2, 3, 4, 5], [5, 4, 3, 2, 1, 0]] {
            let (mut rows, mut ranks) = (all[..4200].to_vec(), vec![0; 700]);
            rows[6 * bad..][..6].copy_from_slice(&stranger);
            assert_refused(family.rank_many(&rows, &mut ranks), NotAMember, Some(bad), "member");
            assert!(ranks[..bad].iter().copied().eq(0..bad as u64));
        }
    }
    Ok(())
}

#[test]
fn slices_that_do_not_go_together_are_refused() -> Outcome {
    let (family, mut rows) = (KSubsets::new(5, 2)?, [7u8; 4]);
    assert_refused(family.unrank_many(&[0], &mut rows), InvalidParameter, None, "4 entries");
    assert_refused(family.rank_many(&rows, &mut [0; 3]), InvalidParameter, None, "4 entries");
    assert_refused(family.list_into(0, &mut rows[..3]), InvalidParameter, None, "rows of 2");
    assert_refused(family.list_into(9, &mut rows), RankOutOfRange, None, "10 items");
    assert_refused(family.list_into(11, &mut rows[..0]), RankOutOfRange, None, "10 items");
    assert_refused(family.list_into(-1, &mut rows), RankOutOfRange, None, "negative");
    assert_eq!(rows, [7; 4]);
    family.list_into(10, &mut rows[..0])
}

#[test]
fn a_family_that_does_not_fit_the_rows_is_refused() -> Outcome {
    let mut rows = [0u8; 2];
    KSubsets::new(256, 2)?.list_into(0, &mut rows)?;
    let wide = KSubsets::new(257, 2)?;
    let words = "an entry is 256, past the limit of 255 for rows of u8";
    assert_refused(wide.list_into(0, &mut rows), LimitExceeded, None, words);
    assert_refused(wide.unrank_many(&[0], &mut rows), LimitExceeded, None, words);
    assert_refused(wide.rank_many(&rows, &mut [0]), LimitExceeded, None, words);
    let partitions = IntegerPartitions::new(2)?;
    assert_refused(partitions.list_into(0, &mut rows), InvalidParameter, None, "one length");

    // The ends of these slices give nothing away.
    let (wide, mut rows) = (wide.slice(254..257)?, [0u8; 6]);
    assert_refused(wide.list_into(0, &mut rows), LimitExceeded, Some(1), words);
    assert_refused(wide.unrank_many(&[0, 2, 1], &mut rows), LimitExceeded, Some(2), words);
    let uneven = IntegerPartitions::new(6)?.slice(2..5)?;
    assert_refused(uneven.list_into(0, &mut rows), InvalidParameter, Some(1), "one length");
    Ok(())
}

#[test]
fn no_items_and_items_of_no_entries() -> Outcome {
    let (none, one) = (KSubsets::new(1, 2)?, Permutations::new(0)?);
    assert_rows::<u8>(&none, &[])?;
    assert_rows::<u16>(&one, &[vec![]])?;
    let mut rows = [0u8; 2];
    assert_refused(none.unrank_many(&[0], &mut rows), RankOutOfRange, Some(0), "empty");
    assert_refused(none.rank_many(&rows, &mut [0]), NotAMember, Some(0), "empty");
    assert_refused(none.list_into(0, &mut rows), RankOutOfRange, None, "0 items");
    assert_refused(one.unrank_many(&[0, 1], &mut rows[..0]), RankOutOfRange, Some(1), "rank 1");
    assert_refused(one.list_into(0, &mut rows), InvalidParameter, None, "rows of 0");
    Ok(())
}
