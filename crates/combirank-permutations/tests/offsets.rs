//! The offset vector, against the paper's examples and its definition.

use combirank_core::{ErrorKind, FamilyExt, RankedFamily};
use combirank_permutations::{Permutations, from_offsets, to_offsets};

#[test]
fn the_papers_examples_hold() {
    assert_eq!(Permutations::new(5).unwrap().serial(32).unwrap(), [2, 4, 0, 1, 3]);
    assert_eq!(to_offsets(&[2, 4, 0, 1, 3]).unwrap(), [0, 2, 2, 1]);
    assert_eq!(from_offsets(&[1, 0, 3]).unwrap(), [2, 1, 3, 0]);
    assert_eq!(Permutations::new(4).unwrap().unserial(&vec![2, 1, 3, 0]).unwrap(), 23u8.into());
}

#[test]
fn an_offset_counts_the_larger_elements_before_it() {
    for n in [1, 2, 7, 64, 65, 300] {
        let family = Permutations::new(n).unwrap();
        for sevenths in 0..7u8 {
            let permutation = family.unrank(&(family.count() * sevenths / 7u8)).unwrap();
            let larger =
                |i: usize| permutation[..i].iter().filter(|&&e| e > permutation[i]).count();
            let offsets: Vec<_> = (1..n).map(larger).collect();
            assert_eq!(to_offsets(&permutation).unwrap(), offsets);
            assert_eq!(from_offsets(&offsets).unwrap(), permutation);
        }
    }
    assert_eq!(to_offsets(&[]).unwrap(), []);
}

#[test]
fn bad_input_is_named() {
    let errors = [
        (to_offsets(&[0, 2, 2]), "element 2 is repeated"),
        (to_offsets(&[0, 3, 1]), "element 3 is not below 3"),
        (from_offsets(&[1, 3]), "offset 3 at index 1 is above 2"),
    ];
    for (result, reason) in errors {
        let error = result.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotAMember);
        assert!(error.to_string().ends_with(reason), "{error}");
    }
}

#[test]
fn the_least_and_greatest_offsets_sort_and_reverse() {
    for n in (1..=130).chain(255..=258) {
        assert!(from_offsets(&vec![0; n - 1]).unwrap().into_iter().eq(0..n));
        assert!(from_offsets(&Vec::from_iter(1..n)).unwrap().into_iter().eq((0..n).rev()));
    }
}
