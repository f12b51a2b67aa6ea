//! Counts all 2,598,960 poker hands by class, on every core. It needs the `rayon` feature.

use combirank::prelude::*;

/// Each class, and how many hands the textbooks give it.
const CLASSES: [(&str, u32); 9] = [
    ("straight flush", 40),
    ("four of a kind", 624),
    ("full house", 3_744),
    ("flush", 5_108),
    ("straight", 10_200),
    ("three of a kind", 54_912),
    ("two pair", 123_552),
    ("one pair", 1_098_240),
    ("high card", 1_302_540),
];

/// A hand's place in `CLASSES`. Card c has suit c % 4 and value c / 4, from the two to the ace.
fn classify(hand: &[usize]) -> usize {
    const ACE_TO_FIVE: u32 = 1 << 12 | 0b1111;
    let values = hand.iter().fold(0u32, |values, card| values | 1 << (card / 4));
    let straight = values >> values.trailing_zeros() == 0b11111 || values == ACE_TO_FIVE;
    let flush = hand.iter().all(|card| card % 4 == hand[0] % 4);
    // A hand is sorted, so equal values are neighbours.
    let most_alike = hand.chunk_by(|a, b| a / 4 == b / 4).map(<[usize]>::len).max();
    match (values.count_ones(), most_alike) {
        _ if straight && flush => 0,
        (2, Some(4)) => 1,
        (2, _) => 2,
        _ if flush => 3,
        _ if straight => 4,
        (3, Some(3)) => 5,
        (3, _) => 6,
        (4, _) => 7,
        _ => 8,
    }
}

fn main() -> Result<(), combirank::Error> {
    let tally = KSubsets::new(52, 5)?.par_fold(
        || vec![0; CLASSES.len()],
        |mut tally, hand| {
            tally[classify(hand)] += 1;
            tally
        },
        |left, right| left.iter().zip(right).map(|(left, right)| left + right).collect(),
    );
    for ((name, expected), hands) in CLASSES.into_iter().zip(tally) {
        println!("{hands:>9} {name}");
        assert_eq!(hands, expected);
    }
    Ok(())
}
