//! The vector kernels and the tiles beside their twins, the single calls.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use combirank::{
    batch::{Batch, Entry, Row},
    prelude::*,
};
use itertools::{Itertools, iproduct};

use crate::support::Outcome;

/// Counts the rows that the family's own `run_batch` does.
struct Tally<F>(F, AtomicUsize);

impl<F: RankedFamily> Tally<F> {
    fn new(family: F) -> Self {
        Self(family, AtomicUsize::new(0))
    }

    fn take(&self) -> usize {
        self.1.swap(0, Relaxed)
    }
}

impl<F: RankedFamily> RankedFamily for Tally<F> {
    type Item = F::Item;

    fn count(&self) -> BigUint {
        self.0.count()
    }

    fn unrank(&self, rank: &BigUint) -> Result<F::Item, Error> {
        self.0.unrank(rank)
    }

    fn rank(&self, item: &F::Item) -> Result<BigUint, Error> {
        self.0.rank(item)
    }

    fn next(&self, item: &mut F::Item) -> Result<bool, Error> {
        self.0.next(item)
    }

    fn extreme_entries(&self) -> Vec<F::Item> {
        self.0.extreme_entries()
    }

    fn run_batch(&self, batch: Batch<'_>) -> usize {
        let done = self.0.run_batch(batch);
        self.1.fetch_add(done, Relaxed);
        done
    }
}

/// The rows that a kernel must have done, out of `rows`.
fn by_kernel(rows: usize) -> usize {
    #[cfg(target_arch = "x86_64")]
    let has_kernels = is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    let has_kernels = false;
    if has_kernels { rows } else { 0 }
}

fn bytes<E: Entry>(item: impl AsRef<[E]>) -> Vec<u8> {
    item.as_ref().iter().map(|entry| u8::try_from(entry.into_word()).unwrap()).collect()
}

/// Both ends, ranks that are round in the factorial system and those before them, and a spread.
fn ranks_below(count: u64, length: usize) -> Vec<u64> {
    let factorials =
        (2..=20).scan(1u64, |product, i| Some(*product * i).inspect(|it| *product = *it));
    let round =
        factorials.flat_map(|step| [(count - 1) / step * step, step].map(|at| [at, at.max(1) - 1]));
    let spread = (1u64..).map(|i| i.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let mixed = round.flatten().interleave(spread).map(|rank| rank % count);
    [count - 1, 0].into_iter().chain(mixed).take(length).collect()
}

fn rows_at(family: &impl RankedFamily<Item: Row>, ranks: &[u64]) -> Vec<u8> {
    ranks.iter().flat_map(|&rank| bytes(family.at(rank).unwrap())).collect()
}

#[track_caller]
fn assert_kernel(family: impl RankedFamily<Item: Row> + std::fmt::Debug, length: usize) -> Outcome {
    let ranks = ranks_below(family.count_as()?, length);
    let (expected, family) = (rows_at(&family, &ranks), Tally::new(family));
    let (mut rows, mut found) = (vec![0xaa; expected.len()], vec![u64::MAX; length]);
    family.unrank_many(&ranks, &mut rows)?;
    assert_eq!((family.take(), &rows), (by_kernel(length), &expected), "{:?}", family.0);
    family.rank_many(&rows, &mut found)?;
    assert_eq!((family.take(), found), (by_kernel(length), ranks), "{:?}", family.0);
    Ok(())
}

#[test]
fn arrangements_of_every_size_that_a_kernel_covers() -> Outcome {
    for n in 1..=20 {
        assert_kernel(Permutations::new(n)?, 200)?;
        assert_kernel(LexPermutations::new(n)?, 200)?;
    }
    for (n, k) in iproduct!(1..=127, 1..=20).filter(|(n, k)| k <= n) {
        let family = KPermutations::new(n, k)?;
        if family.count().bits() <= 62 {
            assert_kernel(family, 40)?;
        }
    }
    Ok(())
}

#[test]
fn staircases_of_every_size_that_a_kernel_covers() -> Outcome {
    for (width, top) in iproduct!(1..=63, 0..=255) {
        let compositions = Compositions::new(top, width + 1)?;
        if compositions.count_as::<u64>().is_err() {
            continue;
        }
        assert_kernel(compositions, 8)?;
        assert_kernel(Multisets::new(top + 1, width)?, 8)?;
        if top + width <= 256 {
            assert_kernel(KSubsets::new(top + width, width)?, 8)?;
            assert_kernel(ColexKSubsets::new(top + width, width)?, 8)?;
            assert_kernel(RevolvingDoorKSubsets::new(top + width, width)?, 8)?;
        }
    }
    Ok(())
}

/// Rows narrower than a vector's half, as wide, and wider; counts of 32 bits and of 64.
fn specimens() -> Result<Vec<BoxedFamily<'static, Vec<usize>>>, Error> {
    Ok(vec![
        Permutations::new(1)?.boxed(),
        Permutations::new(12)?.boxed(),
        LexPermutations::new(16)?.boxed(),
        LexPermutations::new(20)?.boxed(),
        KPermutations::new(127, 3)?.boxed(),
        KSubsets::new(52, 5)?.boxed(),
        ColexKSubsets::new(256, 9)?.boxed(),
        RevolvingDoorKSubsets::new(67, 33)?.boxed(),
        Multisets::new(256, 2)?.boxed(),
        Compositions::new(20, 10)?.boxed(),
        Compositions::new(255, 3)?.boxed(),
    ])
}

#[test]
fn every_length_of_batch_around_a_vector() -> Outcome {
    iproduct!(specimens()?, 1..=97).try_for_each(|(family, length)| assert_kernel(family, length))
}

#[test]
fn a_bad_rank_in_every_row() -> Outcome {
    for (family, row) in iproduct!(specimens()?, 0..70) {
        let count = family.count_as()?;
        let mut ranks = ranks_below(count, 70);
        let expected = rows_at(&family, &ranks);
        let (mut rows, before) = (vec![0; expected.len()], expected.len() / 70 * row);
        for bad in [count, count + (1 << 32), u64::MAX] {
            ranks[row] = bad;
            assert_eq!(family.unrank_many(&ranks, &mut rows).unwrap_err().row(), Some(row));
            assert_eq!(rows[..before], expected[..before]);
        }
    }
    Ok(())
}

#[test]
fn a_changed_entry_at_every_place_is_ranked_or_refused_as_alone() -> Outcome {
    for family in specimens()? {
        let ranks = ranks_below(family.count_as()?, 35);
        let good = rows_at(&family, &ranks);
        let width = good.len() / ranks.len();
        for place in 0..good.len() {
            let (row, entry) = (place / width, good[place]);
            let neighbour = good[row * width + (place + 1) % width];
            for changed in
                [entry.wrapping_add(1), entry.wrapping_sub(1), entry ^ 128, 255, neighbour]
            {
                let (mut rows, mut found) = (good.clone(), vec![0; ranks.len()]);
                rows[place] = changed;
                let item = rows[row * width..][..width].iter().map(|&entry| entry.into()).collect();
                let outcome = family.rank_many(&rows, &mut found).map(|()| found[row]);
                let alone = family.rank_as::<u64>(&item).map_err(|_| Some(row));
                assert_eq!(outcome.map_err(|error| error.row()), alone, "{family:?} {item:?}");
                assert_eq!(found[..row], ranks[..row]);
            }
        }
    }
    Ok(())
}

#[test]
fn kernels_run_through_references_slices_shards_and_boxes() -> Outcome {
    let tally = Tally::new(KSubsets::new(52, 5)?);
    let nested = (&tally).slice(1000..)?.boxed().shard(1, 4)?.boxed();
    for family in
        [(&&tally).boxed(), (&tally as &(dyn RankedFamily<Item = _> + Sync)).boxed(), nested]
    {
        let (ranks, mut rows, mut found) = (ranks_below(9999, 3000), [0u16; 15_000], [0; 3000]);
        family.list_into(17, &mut rows)?;
        assert_eq!(tally.take(), 3000);
        family.unrank_many(&ranks, &mut rows)?;
        family.rank_many(&rows, &mut found)?;
        assert_eq!((tally.take(), &found[..]), (by_kernel(6000), &ranks[..]));
    }
    Ok(())
}

/// Lists that cross several tiles, from both ends and from the middle of a tile.
#[track_caller]
fn assert_tiles(family: impl RankedFamily<Item: Row> + std::fmt::Debug) -> Outcome {
    let (count, width) = (family.count(), family.at(0)?.as_ref().len());
    let length = usize::try_from(&count).unwrap_or(usize::MAX).min(2500);
    let family = Tally::new(family);
    for start in [0u8, 2, 5, 7].map(|sevenths| (&count - length) * sevenths / 7u8).iter().dedup() {
        let expected = family.0.by_ref().slice(start.clone()..start + length)?;
        let (expected, mut rows) =
            (expected.iter().flat_map(bytes).collect_vec(), vec![0xaa; length * width]);
        family.list_into(start, &mut rows)?;
        assert!(rows == expected, "{:?} from {start}", family.0);
        assert!(family.take() >= by_kernel(length) || rows.len() < 256, "{:?}", family.0);
    }
    Ok(())
}

#[test]
fn tiles_hold_the_rows_of_a_walk() -> Outcome {
    for n in [1, 4, 5, 6, 7, 8, 11, 16, 17, 32, 33, 63, 64] {
        assert_tiles(Permutations::new(n)?)?;
        assert_tiles(LexPermutations::new(n)?)?;
        assert_tiles(Subsets::new(n)?)?;
        assert_tiles(BinarySubsets::new(n)?)?;
        assert_tiles(SetPartitions::new(n)?)?;
        assert_tiles(KSetPartitions::new(n, n.div_ceil(3))?)?;
        assert_tiles(KSetPartitions::new(n, n.max(3) - 2)?)?;
        assert_tiles(Tuples::new(
            &[3, 1, 256, 2, 1, 7].into_iter().cycle().take(n).collect_vec(),
        )?)?;
    }
    for (k, slack) in iproduct!([1, 2, 3, 5, 12, 17, 40, 63], [0, 1, 3, 11, 47, 193]) {
        assert_tiles(KSubsets::new(k + slack, k)?)?;
        assert_tiles(ColexKSubsets::new(k + slack, k)?)?;
        assert_tiles(RevolvingDoorKSubsets::new(k + slack, k)?)?;
        assert_tiles(Multisets::new(slack + 1, k)?)?;
        assert_tiles(Compositions::new(slack, k + 1)?)?;
    }
    Ok(())
}

#[test]
fn wide_rows_go_through_a_kernel_block_after_block() -> Outcome {
    let tally = Tally::new(KSubsets::new(52, 5)?);
    tally.list_into(0, &mut vec![0u16; 50_000])?;
    assert_eq!(tally.take(), 10_000);
    Ok(())
}

#[test]
fn a_slice_goes_on_where_a_kernel_stops() -> Outcome {
    /// Its kernel does one row of each batch.
    struct Idle(Tuples);

    impl RankedFamily for Idle {
        type Item = Vec<usize>;

        fn count(&self) -> BigUint {
            self.0.count()
        }

        fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
            self.0.unrank(rank)
        }

        fn rank(&self, digit: &Vec<usize>) -> Result<BigUint, Error> {
            self.0.rank(digit)
        }

        fn next(&self, digit: &mut Vec<usize>) -> Result<bool, Error> {
            self.0.next(digit)
        }

        fn run_batch(&self, batch: Batch<'_>) -> usize {
            let Batch::Unrank { ranks, rows, .. } = batch else { return 0 };
            rows[0] = ranks[0] as u8;
            1
        }
    }

    let mut rows = [0u8; 3000];
    Idle(Tuples::new(&[10])?).slice(3..)?.unrank_many(&[4; 3000], &mut rows)?;
    assert_eq!(rows, [7; 3000]);
    Ok(())
}
