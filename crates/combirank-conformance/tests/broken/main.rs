//! Each law catches a family that breaks it, and says where.

mod misprints;
mod numbers;

use std::{env, process::Command, time::Duration};

use combirank_conformance::{Check, Law, Report, check, check_sizes, conformance_test, isolated};
use combirank_core::{BigUint, Error};
use numbers::{Fault, Numbers};

const SHORT_PATIENCE: Duration = Duration::from_millis(500);

fn verdict(report: &Report) -> (Law, Option<BigUint>) {
    let failure = report.failure().unwrap_or_else(|| panic!("no fault was found: {report}"));
    assert!(!report.passed() && !report.is_full());
    (failure.law(), failure.rank().cloned())
}

fn power_of_two(bits: u32) -> BigUint {
    BigUint::from(1u8) << bits
}

conformance_test!(a_sound_family_passes, Numbers::new(power_of_two(200), Fault::None, 0u8));
conformance_test!(sound_sizes_pass, |count in 0..=40| Numbers::new(count, Fault::None, 0u8));

#[test]
fn each_fault_breaks_its_law_at_its_rank() {
    let (at, last, count) = (77u128, 299, 300);
    for (fault, law, rank) in [
        (Fault::NextStopsEarly, Law::Count, Some(at)),
        (Fault::NextRunsOver, Law::Count, Some(last)),
        (Fault::UnrankRefuses, Law::Count, Some(at)),
        (Fault::UnrankRepeats, Law::Distinct, Some(at)),
        (Fault::NextSkips, Law::Order, Some(at)),
        (Fault::RankIsOff, Law::Rank, Some(at)),
        (Fault::NextSpoilsTheLast, Law::End, Some(last)),
        (Fault::PrevSpoilsTheFirst, Law::End, Some(0)),
        (Fault::UnrankAcceptsTheCount, Law::Range, Some(count)),
        (Fault::UnrankCutsToAWord, Law::Range, Some(1 << 64)),
        (Fault::UnrankGivesTheWrongKind, Law::Range, Some(count)),
        (Fault::UnrankIntoSpoilsOnError, Law::Range, Some(count)),
        (Fault::PrevSkips, Law::Prev, Some(at)),
        (Fault::UnrankIntoTrustsItsBuffer, Law::UnrankInto, Some(0)),
        (Fault::ContainsDenies, Law::Contains, Some(at)),
        (Fault::CursorStartsAtZero, Law::Cursor, Some(last / 2)),
        (Fault::AdvanceSkips, Law::Cursor, Some(at + 1)),
        (Fault::AdvanceRestartsAfterTheEnd, Law::Cursor, Some(last)),
        (Fault::RetreatSkips, Law::Cursor, Some(at - 1)),
        (Fault::RetreatFailsAfterTheEnd, Law::Cursor, Some(last)),
        (Fault::WalkLeavesStaleState, Law::Cursor, Some(at)),
        (Fault::WalkSkips, Law::Walk, Some(at + 1)),
        (Fault::WalkStopsEarly, Law::Walk, Some(at)),
        (Fault::WalkWrapsRound, Law::Walk, Some(last)),
        (Fault::WalkIgnoresBreak, Law::Walk, Some(0)),
        (Fault::WalkLosesBreak, Law::Walk, Some(0)),
        (Fault::WalkFinishesItsBlock, Law::Walk, Some(at)),
        (Fault::WalkBackSkips, Law::Walk, Some(at - 1)),
        (Fault::ClaimsToBeVast, Law::Vast, None),
        (Fault::RankAcceptsStrangers, Law::NonMembers, None),
        (Fault::NextAcceptsStrangers, Law::NonMembers, None),
        (Fault::NextSpoilsStrangers, Law::NonMembers, None),
        (Fault::ContainsAcceptsStrangers, Law::NonMembers, None),
        (Fault::CursorAcceptsStrangers, Law::NonMembers, None),
        (Fault::RankPanics, Law::NoPanic, Some(at)),
        (Fault::NextWrapsRound, Law::Termination, Some(last)),
    ] {
        let report = Check::new(&Numbers::new(count, fault, at)).non_members([count.into()]).run();
        assert_eq!(verdict(&report), (law, rank.map(BigUint::from)), "{fault:?}: {report}");
    }
}

#[test]
fn a_large_family_is_checked_at_its_ends_and_word_edges() {
    let count = power_of_two(300);
    let edges = [32, 53, 64, 128].map(power_of_two);
    let sides = edges.into_iter().flat_map(|edge| [&edge - 1u8, edge]);
    for at in sides.chain([BigUint::from(2u8), &count - 3u8]) {
        for (fault, law) in [
            (Fault::RankIsOff, Law::Rank),
            (Fault::NextSkips, Law::Order),
            (Fault::RetreatSkips, Law::Cursor),
            (Fault::WalkSkips, Law::Walk),
        ] {
            let report = check(&Numbers::new(count.clone(), fault, at.clone()));
            assert_eq!(verdict(&report).0, law, "{report}");
        }
    }
}

#[test]
fn a_lone_fault_is_found_by_a_chosen_rank_a_known_item_or_a_full_check() {
    let at = BigUint::from(60_321u32);
    let family = Numbers::new(100_001u32, Fault::RankIsOff, at.clone());
    let sampled = check(&family);
    assert!(sampled.passed() && !sampled.is_full(), "{sampled}");
    for deeper in [
        Check::new(&family).at([at.clone()]),
        Check::new(&family).known([(at.clone(), at.clone())]),
        Check::new(&family).full_up_to(100_001),
        Check::new(&family).random_windows(300).window_length(2000),
    ] {
        assert_eq!(verdict(&deeper.run()), (Law::Rank, Some(at.clone())));
    }
}

#[test]
fn a_reference_must_agree_in_items_and_in_length() {
    let family = Numbers::new(4u8, Fault::None, 0u8);
    let against = |list: &[u8]| Check::new(&family).reference(list.iter().map(|&n| n.into())).run();
    against(&[0, 1, 2, 3]).assert_passed();
    for (list, rank) in [(&[0, 2, 1, 3][..], 1u8), (&[0, 1, 2], 3), (&[0, 1, 2, 3, 4], 4)] {
        assert_eq!(verdict(&against(list)), (Law::Reference, Some(rank.into())));
    }
    let report = Check::new(&family).known([(2u8.into(), 3u8.into())]).run();
    assert_eq!(verdict(&report), (Law::Reference, Some(2u8.into())));
}

#[test]
fn a_report_says_what_was_covered() {
    let says = |count: BigUint| check(&Numbers::new(count, Fault::None, 0u8)).to_string();
    assert_eq!(says(0u8.into()), "passed: an empty family, 0 positions, in full (seed 0)");
    assert_eq!(says(500u16.into()), "passed: all 500 positions, in full (seed 0)");
    // Two ends, three edges and sixteen random places make 21 windows of 32.
    assert_eq!(
        says(power_of_two(100)),
        "passed: 672 of at least 2^100 positions, at both ends, around 2^32, around 2^53, \
         around 2^64 and in 16 random windows (seed 0)"
    );
    assert_eq!(check(&Numbers::new(power_of_two(100), Fault::None, 0u8)).positions(), 672);
}

#[test]
fn a_failure_gives_the_law_the_rank_both_values_and_the_seed() {
    let report = Check::new(&Numbers::new(9u8, Fault::NextSkips, 4u8)).seed(7).run();
    let expected = "\
FAILED law `order`: `next` takes `unrank(i)` to `unrank(i + 1)`
  rank:     4
  call:     next(4)
  expected: Ok(true), leaving 5
  got:      Ok(true), leaving 6
  seed:     7";
    assert_eq!(report.to_string(), expected);
}

#[test]
fn a_long_value_is_cut_down_to_where_it_differs() {
    let ten = BigUint::from(10u8);
    let family = Numbers::new(ten.pow(2000), Fault::None, 0u8);
    let known = (ten.pow(1999), ten.pow(1999) + ten.pow(1000) * 7u8);
    let report = Check::new(&family).known([known]).run().to_string();
    assert!(report.len() < 1200 && report.contains("00700"), "{report}");
}

#[test]
#[should_panic = "FAILED law `rank`"]
fn assert_passed_panics_with_the_report() {
    check(&Numbers::new(9u8, Fault::RankIsOff, 4u8)).assert_passed();
}

#[test]
fn failing_sizes_shrink_to_the_smallest() {
    let report = check_sizes([3..=5000, 0..=5000], |[count, other]| {
        let fault = if other >= 19 { Fault::RankIsOff } else { Fault::None };
        Ok(Check::new(&Numbers::new(count, fault, 36u8)).window_length(2).run())
    });
    assert_eq!(report.failure().unwrap().sizes(), [37, 19]);
    assert!(report.to_string().contains("sizes:    37, 19"), "{report}");
}

#[test]
fn a_family_that_cannot_be_made_does_not_pass() {
    let refused = || Err(Error::invalid_parameter("no such family"));
    assert_eq!(verdict(&isolated(refused)), (Law::Construction, None));
    assert_eq!(verdict(&check_sizes([0..=3], |_| refused())), (Law::Construction, None));
    assert_eq!(verdict(&isolated(|| panic!("no such family"))), (Law::NoPanic, None));
    let (from, to) = (3, 2);
    assert_eq!(verdict(&check_sizes([from..=to], |_| unreachable!())), (Law::Construction, None));
}

fn check_stalling(fault: Fault, count: usize) -> Report {
    Check::new(&Numbers::new(count, fault, 4u8)).patience(SHORT_PATIENCE).run()
}

#[test]
fn an_isolated_call_that_never_returns_is_reported() {
    for fault in [Fault::NextNeverReturns, Fault::WalkNeverReturns] {
        let report = isolated(move || Ok(check_sizes([9..=9], |[n]| Ok(check_stalling(fault, n)))));
        assert_eq!(verdict(&report), (Law::Termination, Some(4u8.into())));
        assert_eq!(report.failure().unwrap().sizes(), [9]);
    }
}

#[test]
fn a_bare_call_that_never_returns_ends_the_process_with_its_report() {
    const IS_CHILD: &str = "COMBIRANK_TEST_STALLS";
    if env::var_os(IS_CHILD).is_some() {
        return drop(check_stalling(Fault::NextNeverReturns, 9));
    }
    let mut child = Command::new(env::current_exe().unwrap());
    let output = child.arg("a_bare_call_that_never_returns").env(IS_CHILD, "1").output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(101));
    assert!(message.contains("FAILED law `termination`") && message.contains("rank:     4"));
}
