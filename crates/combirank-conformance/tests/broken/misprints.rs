//! The two rank routines that are wrong as Melo and Lima print them.

use combirank_conformance::{Law, check, check_sizes, reference::paper};
use combirank_core::{BigUint, Error, RankedFamily};

/// A sound family with a printed routine, which gives serials from 1, as its `rank`.
struct Misprinted<F> {
    sound: F,
    unserial: fn(&[usize]) -> usize,
}

impl<F: RankedFamily<Item = Vec<usize>>> RankedFamily for Misprinted<F> {
    type Item = Vec<usize>;

    fn count(&self) -> BigUint {
        self.sound.count()
    }

    fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        self.sound.unrank(rank)
    }

    fn rank(&self, item: &Vec<usize>) -> Result<BigUint, Error> {
        self.sound.rank(item).map(|_| ((self.unserial)(item) - 1).into())
    }

    fn next(&self, item: &mut Vec<usize>) -> Result<bool, Error> {
        self.sound.next(item)
    }
}

/// The Serial Algorithm by Offset, in which each factorial is one too low.
fn permutation_serial(permutation: &[usize]) -> usize {
    let (mut serial, mut direct) = (1, true);
    for i in (1..permutation.len()).rev() {
        let offset = permutation[..i].iter().filter(|&&entry| entry > permutation[i]).count();
        serial += if direct { offset } else { i - offset } * (1..i).product::<usize>();
        direct ^= offset % 2 == 1;
    }
    serial
}

/// The Inverted SPSM, which compares an entry with its neighbour and not with the largest so far.
fn set_partition_serial(blocks: &[usize]) -> usize {
    fn completions(left: usize, opened: usize) -> usize {
        let Some(left) = left.checked_sub(1) else { return 1 };
        opened * completions(left, opened) + completions(left, opened + 1)
    }
    let (mut serial, mut u, mut v) = (1, 1, 0);
    for pair in blocks.windows(2) {
        // This is the entry D(u, v) of the paper's matrix.
        serial += pair[1] * completions(blocks.len() - 1 - u - v, v + 1);
        if pair[1] <= pair[0] { u += 1 } else { v += 1 }
    }
    serial
}

#[test]
fn the_printed_permutation_rank_fails_from_three_elements() {
    assert_eq!(permutation_serial(&[2, 1, 3, 0]), 9, "the paper's text says 23");
    let printed = |n| Misprinted { sound: paper::permutations(n), unserial: permutation_serial };
    let report = check_sizes([0..=8], |[n]| Ok(check(&printed(n))));
    let failure = report.failure().unwrap();
    assert_eq!(failure.sizes(), [3]);
    assert_eq!((failure.law(), failure.rank()), (Law::Rank, Some(&2u8.into())));
}

#[test]
fn the_printed_set_partition_rank_is_right_up_to_five_elements() {
    let printed =
        |n| Misprinted { sound: paper::set_partitions(n), unserial: set_partition_serial };
    check_sizes([0..=5], |[n]| Ok(check(&printed(n)))).assert_passed();
    let report = check_sizes([0..=9], |[n]| Ok(check(&printed(n))));
    let failure = report.failure().unwrap();
    assert_eq!((failure.law(), failure.sizes()), (Law::Rank, &[6][..]));
    // Serial 66 comes out as 67.
    assert_eq!((failure.expected(), failure.got()), ("Ok(65)", "Ok(66)"));
    assert!(report.to_string().contains("rank([0, 1, 0, 1, 1, 0])"), "{report}");
}
