//! What the docs promise about memory, watched through the allocator.

use std::{
    alloc::{GlobalAlloc, Layout, System},
    cell::Cell,
    ops::ControlFlow,
};

use combirank::{ErrorKind, prelude::*};

struct Counting;

thread_local! {
    static BYTES: Cell<usize> = const { Cell::new(0) };
}

#[expect(unsafe_code)]
// SAFETY: every call goes to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        BYTES.set(BYTES.get() + layout.size());
        // SAFETY: the caller's promises are the ones that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: `alloc` got this pointer from `System`.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn bytes_allocated_by(work: impl FnOnce()) -> usize {
    let before = BYTES.get();
    work();
    BYTES.get() - before
}

#[track_caller]
fn assert_allocates_nothing<T: Clone>(family: impl RankedFamily<Item = Vec<T>>) {
    let fits_one_word = family.count().bits() <= 64;
    let ranks = [1u8, 3, 6].map(|sevenths| family.count() * sevenths / 7u8);
    // The first calls make the tables, and items of integer partitions differ in length.
    let mut item = family.unrank(&ranks[0]).unwrap();
    family.rank(&item).unwrap();
    item.reserve(1000);
    let mut cursor = family.cursor(item.clone()).unwrap();
    let mut walk = || {
        let mut left = 0..5000;
        cursor.walk(|_| left.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(())))
    };
    assert!(walk().is_break());
    let bytes = bytes_allocated_by(|| {
        for rank in &ranks {
            family.unrank_into(rank, &mut item).unwrap();
            assert!(!fits_one_word || family.rank(&item).unwrap() == *rank);
            assert!(family.next(&mut item).unwrap() && family.prev(&mut item).unwrap());
        }
        assert!(walk().is_break());
    });
    assert_eq!(bytes, 0);
}

#[test]
fn a_count_of_one_word_needs_no_allocation() -> Result<(), Error> {
    assert_allocates_nothing(Permutations::new(20)?);
    assert_allocates_nothing(LexPermutations::new(20)?);
    assert_allocates_nothing(KPermutations::new(52, 11)?);
    assert_allocates_nothing(KPermutations::new(1_000_000, 3)?);
    assert_allocates_nothing(MultisetPermutations::new(&[10, 10, 10])?);
    assert_allocates_nothing(Derangements::new(20)?);
    assert_allocates_nothing(KSubsets::new(67, 33)?);
    assert_allocates_nothing(KSubsets::new(1_000_000_000, 2)?);
    assert_allocates_nothing(KSubsets::new(20_000, 19_997)?);
    assert_allocates_nothing(ColexKSubsets::new(52, 5)?);
    assert_allocates_nothing(RevolvingDoorKSubsets::new(52, 5)?);
    assert_allocates_nothing(Multisets::new(30, 30)?);
    assert_allocates_nothing(Subsets::new(63)?);
    assert_allocates_nothing(BinarySubsets::new(63)?);
    assert_allocates_nothing(Compositions::new(20, 10)?);
    assert_allocates_nothing(BoundedCompositions::new(70, 20, 1..=6)?);
    assert_allocates_nothing(SetPartitions::new(25)?);
    assert_allocates_nothing(KSetPartitions::new(26, 10)?);
    assert_allocates_nothing(IntegerPartitions::new(400)?);
    assert_allocates_nothing(KIntegerPartitions::new(200, 12)?);
    assert_allocates_nothing(Tuples::new(&[6; 24])?);
    assert_allocates_nothing(DyckWords::new(36)?);
    assert_allocates_nothing(Permutations::new(20)?.shard(1, 3)?);
    Ok(())
}

#[test]
fn a_restricted_count_of_one_word_needs_no_allocation() -> Result<(), Error> {
    assert_allocates_nothing(BoundedMultisets::new(&[4; 34], 14)?);
    assert_allocates_nothing(KMultisetPermutations::new(&[4; 13], 12)?);
    assert_allocates_nothing(BoundedIntegerPartitions::distinct(400, .., ..)?);
    assert_allocates_nothing(BoundedSetPartitions::new(24, 2..=4)?);
    assert_allocates_nothing(PositiveCompositions::new(64, ..)?);
    assert_allocates_nothing(PlainChanges::new(20)?);
    assert_allocates_nothing(LabelledTrees::new(17)?);
    Ok(())
}

#[test]
fn the_papers_five_unrank_two_words_without_allocation() -> Result<(), Error> {
    assert_allocates_nothing(Permutations::new(34)?);
    assert_allocates_nothing(KSubsets::new(131, 65)?);
    assert_allocates_nothing(Compositions::new(1_000_000_000, 5)?);
    assert_allocates_nothing(SetPartitions::new(42)?);
    assert_allocates_nothing(Subsets::new(128)?);
    Ok(())
}

/// At its limit a family is made without a table, and past it only the message is allocated.
#[track_caller]
fn assert_limit<F>(limit: usize, new: impl Fn(usize) -> Result<F, Error>) {
    const SMALL: usize = 2048;
    assert!(bytes_allocated_by(|| assert!(new(limit).is_ok())) < SMALL);
    let refusal = || {
        let error = new(limit + 1).err().unwrap();
        assert_eq!(error.kind(), ErrorKind::LimitExceeded);
        assert!(error.to_string().ends_with(&format!("limit of {limit}")), "{error}");
    };
    assert!(bytes_allocated_by(refusal) < SMALL);
}

#[test]
fn constructors_build_no_table_and_name_their_limit() {
    assert_limit(5_000_000, Permutations::new);
    assert_limit(5_000_000, LexPermutations::new);
    assert_limit(2_000_000, |k| KPermutations::new(usize::MAX, k));
    assert_limit(50_000, Derangements::new);
    assert_limit(10_000, |k| KSubsets::new(usize::MAX, k));
    assert_limit(10_000_000, |k| KSubsets::new(k + 1, k));
    assert_limit(10_000_000, |k| Multisets::new(2, k));
    assert_limit(10_000_000, |k| Compositions::new(1, k));
    assert_limit(30_000_000, Subsets::new);
    assert_limit(30_000_000, BinarySubsets::new);
    assert_limit(10_000, SetPartitions::new);
    assert_limit(10_000, |n| KSetPartitions::new(n, 5000));
    assert_limit(20_000, IntegerPartitions::new);
    assert_limit(1_000_000, DyckWords::new);
    assert_limit(100_000, |n| PositiveCompositions::new(n, ..));
    assert_limit(2_000_000, |n| SubsetsBySize::new(n, ..=3));
    assert_limit(2_000_000, PlainChanges::new);
    assert_limit(2_000_000, LabelledTrees::new);
}
