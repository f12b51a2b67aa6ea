//! Subsets as elements and as masks.

use combirank_core::{ErrorKind, RankedFamily};
use combirank_subsets::{Subsets, from_elements, to_elements};

#[test]
fn the_papers_example_holds() {
    let flags = [true, false, true, true, false];
    assert_eq!(to_elements(&flags), [0, 2, 3]);
    assert_eq!(from_elements(5, &[3, 0, 2]).unwrap(), flags);
}

#[test]
fn bad_elements_are_refused() {
    assert_eq!(from_elements(3, &[3]).unwrap_err().kind(), ErrorKind::NotAMember);
    assert_eq!(from_elements(3, &[1, 1]).unwrap_err().kind(), ErrorKind::NotAMember);
    assert_eq!(from_elements(usize::MAX, &[]).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn masks_agree_with_flags() {
    for n in [0, 1, 5, 63, 64, 65, 200] {
        let family = Subsets::new(n).unwrap();
        for word in [0, 1, 2, 31, 32, 0x1234_5678_9abc_def0, u64::MAX / 2, 1 << 63, u64::MAX] {
            let Ok(flags) = family.unrank(&word.into()) else {
                assert_eq!(family.unrank_mask(word).unwrap_err().kind(), ErrorKind::RankOutOfRange);
                assert_eq!(family.rank_mask(word).unwrap_err().kind(), ErrorKind::NotAMember);
                continue;
            };
            let mask = to_elements(&flags).iter().map(|element| 1 << element).sum();
            assert_eq!(family.unrank_mask(word).unwrap(), mask);
            assert_eq!(family.rank_mask(mask).unwrap(), word);
        }
    }
}
