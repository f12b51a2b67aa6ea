//! Families from recurrences, against lists and counts made without them.

use std::rc::Rc;

use combirank_core::{BigUint, Cursor, ErrorKind, RankedFamily, Recurrence, RecurrenceLimits};

fn no_adjacent_ones(length: usize) -> Recurrence<u8> {
    let choices = |&(left, before): &(usize, u8)| {
        (0..=1 - before).filter(move |_| left > 0).map(move |bit| (bit, (left - 1, bit)))
    };
    Recurrence::new((length, 0), choices, |&(left, _)| left == 0).unwrap()
}

/// Every string over `0..letters` of at most `longest` letters, in dictionary order.
fn strings(letters: u8, longest: usize) -> Vec<Vec<u8>> {
    let mut all = vec![vec![]];
    let mut next = 0;
    while next < all.len() && all[next].len() < longest {
        let stem = all[next].clone();
        all.extend((0..letters).map(|letter| [&stem[..], &[letter]].concat()));
        next += 1;
    }
    all.sort();
    all
}

/// Checks that `family` lists just the `candidates` that are members, and refuses the others.
fn assert_lists(family: &Recurrence<u8>, candidates: &[Vec<u8>], member: impl Fn(&[u8]) -> bool) {
    let (list, others): (Vec<_>, Vec<_>) = candidates.iter().partition(|item| member(item));
    assert_eq!(family.count(), list.len().into());
    assert_eq!(family.unrank(&family.count()).unwrap_err().kind(), ErrorKind::RankOutOfRange);
    for (rank, &item) in list.iter().enumerate() {
        assert_eq!(family.unrank(&rank.into()).unwrap(), *item);
        assert_eq!(family.rank(item).unwrap(), rank.into());
        let (mut after, mut before) = (item.clone(), item.clone());
        assert_eq!(family.next(&mut after).unwrap(), rank + 1 < list.len());
        assert_eq!(after, *list[(rank + 1).min(list.len() - 1)]);
        assert_eq!(family.prev(&mut before).unwrap(), rank > 0);
        assert_eq!(before, *list[rank.saturating_sub(1)]);
    }
    if let Some(&first) = list.first() {
        let mut cursor = family.cursor(first.clone()).unwrap();
        for &item in &list[1..] {
            assert!(cursor.advance());
            assert_eq!(cursor.item(), item);
        }
        assert!(!cursor.advance());
        for &item in list.iter().rev().skip(1) {
            assert!(cursor.retreat());
            assert_eq!(cursor.item(), item);
        }
        assert!(!cursor.retreat());
    }
    for other in others {
        let mut item = other.clone();
        assert!(!family.contains(other) && family.cursor(other.clone()).is_err());
        assert_eq!(family.rank(other).unwrap_err().kind(), ErrorKind::NotAMember);
        assert!(family.next(&mut item).is_err() && family.prev(&mut item).is_err());
        assert_eq!(item, *other);
    }
}

#[test]
fn bit_strings_match_brute_force() {
    let candidates = strings(2, 9);
    for length in 0..=8 {
        assert_lists(&no_adjacent_ones(length), &candidates, |bits| {
            bits.len() == length && bits.windows(2).all(|pair| pair != [1, 1])
        });
    }
}

#[test]
fn dead_ends_are_skipped_even_if_nothing_is_left() {
    let candidates = strings(8, 3);
    for sum in 0..=20 {
        let choices = |&(dice, owed): &(u8, i32)| {
            let faces = (1..=6).filter(move |_| dice > 0);
            faces.map(move |face| (face, (dice - 1, owed - i32::from(face))))
        };
        let rolls = Recurrence::new((3, sum), choices, |&state| state == (0, 0)).unwrap();
        assert_lists(&rolls, &candidates, |faces| {
            faces.len() == 3
                && faces.iter().all(|face| (1..=6).contains(face))
                && i32::from(faces.iter().sum::<u8>()) == sum
        });
    }
}

/// Strings over three letters whose length is at most `longest` and passes `complete`.
fn short_strings(longest: usize, complete: impl Fn(usize) -> bool) -> Recurrence<u8> {
    let choices =
        |&length: &usize| (0..3).filter(move |_| length < longest).map(move |c| (c, length + 1));
    Recurrence::new(0, choices, |&length| complete(length)).unwrap()
}

#[test]
fn an_item_comes_before_its_extensions() {
    let candidates = strings(3, 5);
    for lengths in 0..32 {
        let complete = |length: usize| lengths >> length & 1 == 1;
        assert_lists(&short_strings(4, complete), &candidates, |item| complete(item.len()));
    }
}

#[test]
fn an_item_comes_before_its_extensions_past_a_word() {
    let family = short_strings(50, |_| true);
    let up_to = |length: u32| (BigUint::from(3u8).pow(length + 1) - 1u8) / 2u8;
    assert_eq!(family.count(), up_to(50));
    for (item, rank) in [
        (vec![], BigUint::ZERO),
        (vec![0; 7], 7u8.into()),
        (vec![1], up_to(49) + 1u8),
        (vec![2, 1], up_to(49) * 2u8 + up_to(48) + 2u8),
        (vec![2; 50], up_to(50) - 1u8),
    ] {
        assert_eq!(family.rank(&item).unwrap(), rank);
        assert_eq!(family.unrank(&rank).unwrap(), item);
    }
}

#[test]
fn choices_keep_the_order_that_they_were_given_in() {
    let choices = |&done: &bool| "zam".chars().filter(move |_| !done).map(|letter| (letter, true));
    let family = Recurrence::new(false, choices, |&done| done).unwrap();
    assert_eq!([0u8, 1, 2].map(|rank| family.unrank(&rank.into()).unwrap()), [['z'], ['a'], ['m']]);
}

/// A string's rank is its value in Zeckendorf's notation. Length 91 is the last to fit a word.
#[test]
fn long_strings_rank_as_sums_of_fibonacci_numbers() {
    for length in [91, 92, 10_000] {
        let family = no_adjacent_ones(length);
        let bits: Vec<u8> = (0..length).map(|i| u8::from(i % 7 == 0 || i % 7 == 3)).collect();
        let (mut weight, mut next_weight) = (BigUint::from(1u8), BigUint::from(2u8));
        let mut rank = BigUint::ZERO;
        for &bit in bits.iter().rev() {
            rank += &weight * bit;
            (weight, next_weight) = (next_weight.clone(), weight + next_weight);
        }
        assert_eq!(family.count(), weight);
        assert_eq!(family.rank(&bits).unwrap(), rank);
        assert_eq!(family.unrank(&rank).unwrap(), bits);
        let mut after = bits;
        assert!(family.next(&mut after).unwrap());
        assert_eq!(family.unrank(&(rank + 1u8)).unwrap(), after);
    }
}

#[test]
fn depth_needs_no_stack() {
    let countdown = |&left: &u32| left.checked_sub(1).map(|left| ((), left));
    let family = Recurrence::new(200_000, countdown, |&left| left == 0).unwrap();
    assert_eq!(family.unrank(&BigUint::ZERO).unwrap().len(), 200_000);
}

#[test]
fn a_cycle_is_named() {
    let error = Recurrence::new(0, |&n| [('x', n % 3 + 1)], |&n| n == 2).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidParameter);
    assert_eq!(error.to_string(), "the recurrence has a cycle: state 1 leads back to itself");
}

#[test]
fn a_repeated_choice_is_named_among_few_or_many() {
    for width in [2, 100] {
        let choices = |_: &&str| (0..width).chain([1]).map(|choice| (choice, "end"));
        let error = Recurrence::new("start", choices, |_| true).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidParameter);
        assert_eq!(
            error.to_string(),
            "state \"start\" of the recurrence offers the choice 1 twice"
        );
    }
}

#[test]
fn a_refusal_says_where_the_item_goes_wrong() {
    let refusal = |item: &[u8]| no_adjacent_ones(3).rank(&item.to_vec()).unwrap_err().to_string();
    assert!(refusal(&[0, 1, 1]).ends_with("no member that starts this way has 1 at position 2"));
    assert!(refusal(&[0, 1]).ends_with("it is incomplete at length 2"));
}

fn refusal<T>(made: Result<Recurrence<T>, combirank_core::Error>) -> String {
    let error = made.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::LimitExceeded);
    error.to_string()
}

#[test]
fn states_that_grow_for_ever_are_refused() {
    let longer = |state: &Vec<u8>| [((), [state, &[0; 1 << 20][..]].concat())];
    let limits = RecurrenceLimits::default().open_bytes(1 << 24);
    // The states of 1 to 6 MiB, with a length and an allocation each.
    let bytes = (21 << 20) + 6 * (size_of::<usize>() + 48);
    assert_eq!(
        refusal(Recurrence::with_limits(limits, vec![], longer, |_| true)),
        format!(
            "the number of open bytes in the recurrence is at least {bytes}, past the limit of 16777216"
        )
    );
    let after_a_fall =
        |state: &Vec<u8>| if state.len() > 1 << 24 { [((), vec![])] } else { longer(state) };
    let made = Recurrence::with_limits(limits, vec![0; 1 << 25], after_a_fall, |_| true);
    assert!(refusal(made).contains("open"));
    let same_size = |(table, n): &(Vec<u8>, u64)| [((), (table.clone(), n + 1))];
    let made = Recurrence::with_limits(limits, (vec![0; 1 << 20], 0), same_size, |_| true);
    assert!(refusal(made).contains("open"));
    let longer_choice = |&n: &usize| [("a".repeat(n << 20), n + 1)];
    assert!(refusal(Recurrence::with_limits(limits, 0, longer_choice, |_| true)).contains("open"));
}

#[test]
fn growth_beside_the_path_is_refused() {
    // Each state of the endless path has a chain of dead ends, which close before it goes on.
    let choices = |(text, ends): &(String, Option<u8>)| match ends {
        None => vec![(0, (text.clone(), Some(200))), (1, (format!("{text}more"), None))],
        Some(left) => {
            Vec::from_iter(left.checked_sub(1).map(|left| (0, (text.clone(), Some(left)))))
        }
    };
    let limits = RecurrenceLimits::default().open_bytes(1 << 20).growth_bytes(1 << 21);
    let made = Recurrence::with_limits(limits, (String::new(), None), choices, |_| true);
    assert!(refusal(made).contains("bytes of growth"));
}

#[test]
fn large_states_that_shrink_close_share_or_borrow_are_not_refused() {
    let limits = RecurrenceLimits::default().open_bytes(20_000).growth_bytes(0);
    let count = |made: Result<Recurrence<usize>, _>| made.unwrap().count();

    let shorter = |word: &Vec<u8>| word.split_first().map(|(_, rest)| (0, rest.to_vec()));
    assert_eq!(
        count(Recurrence::with_limits(limits, vec![7; 999], shorter, |_| true)),
        1000u16.into()
    );

    // The subsets of eight things, each state with a large table beside it.
    let choices = |(table, set, done): &(Vec<u8>, u8, usize)| {
        Vec::from_iter((*done..8).map(|next| (next, (table.clone(), set | 1 << next, next + 1))))
    };
    assert_eq!(
        count(Recurrence::with_limits(limits, (vec![0; 400], 0, 0), choices, |_| true)),
        256u16.into()
    );

    let text = "a".repeat(999);
    let further = |(text, at): &(Rc<str>, usize)| (*at < 999).then(|| (0, (text.clone(), at + 1)));
    assert_eq!(
        count(Recurrence::with_limits(limits, (Rc::from(&*text), 0), further, |_| true)),
        1000u16.into()
    );

    let shared: Rc<str> = Rc::from(&*text);
    let again = |&at: &usize| (at < 999).then(|| (shared.clone(), at + 1));
    let once = limits.growth_bytes(999);
    assert_eq!(Recurrence::with_limits(once, 0, again, |_| true).unwrap().count(), 1000u16.into());

    let longer = |prefix: &&str| text.get(..prefix.len() + 1).map(|prefix| (0, prefix));
    assert_eq!(count(Recurrence::with_limits(limits, "", longer, |_| true)), 1000u16.into());
}

#[test]
fn each_limit_can_be_set() {
    let bits = |limits| {
        let choices = |&left: &u8| {
            [0, 1].into_iter().filter_map(move |bit| Some((bit, left.checked_sub(1)?)))
        };
        Recurrence::with_limits(limits, 70, choices, |&left| left == 0)
    };
    let limits = RecurrenceLimits::default();
    assert!(refusal(bits(limits.states(70))).contains("states"));
    assert!(refusal(bits(limits.choices(139))).contains("choices"));
    assert!(refusal(bits(limits.count_bytes(99))).contains("counts"));
    assert_eq!(bits(limits.states(usize::MAX).choices(140)).unwrap().count().bits(), 71);
}

#[test]
fn it_contains_its_items_and_shows_its_size() {
    let strings = no_adjacent_ones(2);
    assert!(strings.contains(&vec![1, 0]) && !strings.contains(&vec![1, 1]));
    assert_eq!(format!("{strings:?}"), "Recurrence { states: 5, choices: 5, .. }");
}

#[test]
fn a_growing_state_does_not_pay_for_what_it_shares() {
    let start: (Rc<str>, _) = ("a".repeat(9999).into(), Vec::new());
    let longer = |(text, path): &(Rc<str>, Vec<u8>)| {
        (path.len() < 20).then(|| (0, (text.clone(), [path, &[0][..]].concat())))
    };
    let limits = RecurrenceLimits::default().open_bytes(9999);
    assert_eq!(
        Recurrence::with_limits(limits, start, longer, |_| true).unwrap().count(),
        21u8.into()
    );
}

#[test]
fn the_default_limits_let_states_grow() {
    let longer = |word: &Vec<u8>| (word.len() < 999).then(|| (0, [word, &[0][..]].concat()));
    assert_eq!(Recurrence::new(vec![], longer, |_| true).unwrap().count(), 1000u16.into());
}
