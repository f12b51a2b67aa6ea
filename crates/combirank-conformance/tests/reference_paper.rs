//! The paper's routines against its own examples, and against the Next algorithms.

use combirank_conformance::reference::{self, paper};
use combirank_core::{BigUint, RankedFamily};
use itertools::{Itertools, iproduct};
use std::fmt::Debug;

#[track_caller]
fn assert_serial<F: RankedFamily<Item: Debug + PartialEq>>(
    family: &F,
    serial: usize,
    item: F::Item,
) {
    let rank = BigUint::from(serial - 1);
    assert_eq!(family.unrank(&rank).unwrap(), item);
    assert_eq!(family.rank(&item).unwrap(), rank);
}

#[track_caller]
fn assert_lists<F: RankedFamily<Item: Debug + PartialEq>>(
    family: F,
    list: impl Iterator<Item = F::Item>,
) {
    let list = list.collect_vec();
    assert_eq!(family.count(), list.len().into());
    assert!(family.unrank(&family.count()).is_err());
    for (item, serial) in list.iter().zip(1..) {
        assert_serial(&family, serial, item.clone());
        let mut stepped = item.clone();
        assert_eq!(family.next(&mut stepped).unwrap(), serial < list.len());
        assert_eq!(stepped, *list.get(serial).unwrap_or(item));
    }
}

#[test]
fn the_table_of_permutations_of_four() {
    let table = "1234 2134 3124 1324 2314 3214 4213 2413 1423 4123 2143 1243 \
                 1342 3142 4132 1432 3412 4312 4321 3421 2431 4231 3241 2341";
    let table = table.split(' ').map(|row| row.bytes().map(|e| (e - b'1').into()).collect_vec());
    itertools::assert_equal(reference::permutations(4), table.clone());
    assert_lists(paper::permutations(4), table);
}

#[test]
fn the_worked_examples() {
    assert_serial(&paper::permutations(5), 32, vec![2, 4, 0, 1, 3]);
    assert_serial(&paper::compositions(7, 5), 283, vec![1, 0, 2, 1, 3]);
    assert_serial(&paper::set_partitions(5), 26, vec![0, 1, 1, 0, 0]);
    // {1, 3, 4} is the Gray code 01101, of 9.
    assert_serial(&paper::subsets(5), 10, vec![true, false, true, true, false]);
}

#[test]
fn the_items_that_the_printed_routines_get_wrong() {
    assert_serial(&paper::permutations(4), 23, vec![2, 1, 3, 0]);
    assert_serial(&paper::set_partitions(6), 66, vec![0, 1, 0, 1, 1, 0]);
}

#[test]
fn serials_follow_the_next_algorithms() {
    for n in 0..=7 {
        assert_lists(paper::permutations(n), reference::permutations(n));
        assert_lists(paper::set_partitions(n), reference::set_partitions(n));
        assert_lists(paper::subsets(n), reference::subsets(n));
    }
    for (n, k) in iproduct!(0..=7, 0..=8) {
        assert_lists(paper::compositions(n, k), reference::compositions(n, k));
        assert_lists(paper::k_subsets(n, k), reference::k_subsets(n, k));
    }
}

#[test]
fn big_serials_follow_the_next_algorithms() {
    fn assert_steps<F: RankedFamily<Item: Debug + PartialEq>>(family: F) {
        let rank = family.count() * 5u8 / 13u8;
        let mut item = family.unrank(&rank).unwrap();
        assert!(family.next(&mut item).unwrap());
        assert_eq!(family.rank(&item).unwrap(), rank + 1u8);
    }
    assert_steps(paper::permutations(2_000));
    assert_steps(paper::compositions(5_000, 3_000));
    assert_steps(paper::set_partitions(400));
    assert_steps(paper::k_subsets(10_000, 4_000));
    assert_steps(paper::subsets(50_000));
}

#[test]
fn non_members_are_refused() {
    fn assert_refuses(family: impl RankedFamily<Item = Vec<usize>>, items: &[&[usize]]) {
        for item in items {
            assert!(family.rank(&item.to_vec()).is_err(), "{item:?}");
            assert!(family.next(&mut item.to_vec()).is_err(), "{item:?}");
        }
    }
    assert_refuses(paper::permutations(2), &[&[0], &[0, 0], &[0, 2], &[0, 1, 2]]);
    assert_refuses(paper::compositions(2, 2), &[&[2], &[1, 0], &[3, usize::MAX]]);
    assert_refuses(paper::set_partitions(2), &[&[0], &[1, 0], &[0, 2], &[0, usize::MAX]]);
    assert_refuses(paper::k_subsets(3, 2), &[&[0], &[1, 1], &[1, 0], &[1, 3]]);
    assert_refuses(paper::k_subsets(1, 2), &[&[], &[0, 1]]);
    assert!(paper::subsets(2).rank(&vec![true]).is_err());
}
