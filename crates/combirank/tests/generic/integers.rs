//! Ranks and counts as primitive integers.

use combirank::{ErrorKind::*, *};

use crate::support::*;

#[test]
fn at_takes_any_integer() -> Outcome {
    let hands = KSubsets::new(52, 5)?;
    let rank = big(48);
    for hand in [hands.at(48)?, hands.at(48u128)?, hands.at(&rank)?, hands.at(rank)?] {
        assert_eq!(hand, [0, 1, 2, 4, 5]);
    }
    assert_refused(hands.at(-1), RankOutOfRange, "negative");
    assert_refused(hands.at(2_598_960), RankOutOfRange, "from 0 to 2598959");
    Ok(())
}

#[test]
fn a_number_that_does_not_fit_is_refused() -> Outcome {
    let bytes = Indices::new(256)?;
    assert_eq!((bytes.rank_as::<u8>(&255)?, bytes.count_as::<i16>()?), (255, 256));
    assert_refused(
        bytes.count_as::<u8>(),
        LimitExceeded,
        "count is 256, past the limit of u8::MAX",
    );
    assert_refused(bytes.rank_as::<i8>(&128), LimitExceeded, "rank is 128");
    assert_refused(bytes.rank_as::<u64>(&256), NotAMember, "256");
    assert_eq!(Permutations::new(34)?.count_as::<u128>()?, (1..=34).product());
    assert_refused(Permutations::new(5_000_000)?.count_as::<u128>(), LimitExceeded, "2^128");
    Ok(())
}

#[test]
fn each_rank_has_an_equal_share_of_a_generators_words() -> Outcome {
    let (five, mut words) = (Indices::new(5)?, 0..);
    let drawn = (0..10).map(|_| five.choose_with(|| words.next().unwrap()).unwrap());
    assert!(drawn.eq([0, 1, 2, 3, 4, 0, 1, 2, 3, 4]));

    // The first draw is the count itself, once the bits above its 66 are dropped.
    let mut words = [0, !0 << 2 | 3, u64::MAX, 2].into_iter();
    let drawn = Numbers::below(two_to(64) * 3u8).choose_with(|| words.next().unwrap())?;
    assert_eq!(drawn, two_to(64) * 3u8 - 1u8);
    Ok(())
}

#[test]
fn no_item_and_no_randomness_are_errors() -> Outcome {
    assert_refused(Indices::new(0)?.choose_with(|| 0), InvalidParameter, "empty");
    assert_refused(Indices::new(5)?.choose_with(|| u64::MAX), InvalidParameter, "not random");
    assert_eq!(Indices::new(1)?.choose_with(|| u64::MAX)?, 0);
    Ok(())
}

#[test]
fn the_last_serial_is_the_count() -> Outcome {
    let five = Indices::new(5)?;
    assert_eq!((five.n(), five.serial(5)?), (5, 4));
    Ok(())
}
