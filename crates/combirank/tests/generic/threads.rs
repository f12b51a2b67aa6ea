use std::{
    panic::{self, AssertUnwindSafe},
    sync::{
        Condvar, Mutex,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    time::Duration,
};

use combirank::*;
use itertools::Itertools;
use rayon::{ThreadPoolBuilder, prelude::*};

use crate::support::*;

fn on_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(work)
}

#[test]
fn results_equal_the_sequential_ones() -> Outcome {
    for (threads, n) in [1, 2, 5].into_iter().cartesian_product([0, 3, 4, 9, 32]) {
        let (family, all) = (KSubsets::new(n, 3)?, (0..n).combinations(3).collect_vec());
        on_threads(threads, || {
            assert_eq!(family.par_iter().collect::<Vec<_>>(), all);

            let push = |mut list: Vec<_>, item: &Vec<usize>| {
                list.push(item.clone());
                list
            };
            assert_eq!(family.par_fold(Vec::new, push, |a, b| [a, b].concat()), all);

            let seen = Mutex::new(Vec::new());
            family.par_for_each(|item| seen.lock().unwrap().push(item.clone()));
            assert_eq!(seen.into_inner().unwrap().into_iter().sorted().collect_vec(), all);

            for sum in [3, 20, 80, 90, 91] {
                let is_match = |item: &Vec<usize>| item.iter().sum::<usize>() == sum;
                let first = all.iter().find(|item| is_match(item)).cloned();
                assert_eq!(family.par_find_first(is_match), first);
                assert_eq!(family.par_iter().find_first(is_match), first);
            }
        });
    }
    Ok(())
}

#[test]
fn a_piece_unranks_once() {
    let numbers = Numbers::below(50_000u32);
    let sum = on_threads(2, || numbers.par_fold(|| big(0), |sum, n| sum + n, |a, b| a + b));
    assert_eq!(sum, big(49_999 * 25_000));
    assert!(numbers.unranks() < 100, "{} unranks", numbers.unranks());
}

#[test]
fn two_threads_work_at_once() -> Outcome {
    let (two, arrived, arrival) = (Indices::new(2)?, Mutex::new(0), Condvar::new());
    let meet = |_: &usize| {
        *arrived.lock().unwrap() += 1;
        arrival.notify_all();
        let patience = Duration::from_secs(60);
        let waited = arrival.wait_timeout_while(arrived.lock().unwrap(), patience, |n| *n < 2);
        assert!(!waited.unwrap().1.timed_out(), "the other item was not visited meanwhile");
    };
    on_threads(2, || two.par_for_each(meet));
    Ok(())
}

/// Runs `call` on two threads over a list with no end in sight. Its closure panics at the first
/// item, once the other thread is deep in a piece of its own.
fn passes_on_a_panic(call: impl FnOnce(&Numbers, &(dyn Fn(&BigUint) + Sync)) + Send) {
    let (numbers, others) = (Numbers::below(two_to(200)), AtomicUsize::new(0));
    let visit = |number: &BigUint| {
        if *number == big(0) {
            while others.load(Relaxed) < 10 {
                std::thread::yield_now();
            }
            panic::resume_unwind(Box::new("the visitor's own"));
        }
        others.fetch_add(1, Relaxed);
    };
    let outcome =
        panic::catch_unwind(AssertUnwindSafe(|| on_threads(2, || call(&numbers, &visit))));
    assert_eq!(outcome.unwrap_err().downcast_ref(), Some(&"the visitor's own"));
}

#[test]
fn a_panic_stops_every_thread() {
    passes_on_a_panic(|numbers, visit| numbers.par_for_each(visit));
    passes_on_a_panic(|numbers, visit| numbers.par_fold(|| (), |(), n| visit(n), |(), ()| ()));
    passes_on_a_panic(|numbers, visit| numbers.par_iter().for_each(|n| visit(&n)));
    passes_on_a_panic(|numbers, visit| _ = numbers.par_iter().map(|n| visit(&n)).count());
    passes_on_a_panic(|numbers, visit| {
        numbers.par_find_first(|n| {
            visit(n);
            false
        });
    });
}

#[test]
fn an_answer_stops_every_thread() {
    let numbers = Numbers::below(two_to(200));
    let is_match = |n: &BigUint| *n == big(50_000);
    on_threads(2, || {
        assert_eq!(numbers.par_iter().find_any(is_match), Some(big(50_000)));
        assert!(!numbers.par_iter().map(|n| n + 1u8).all(|n| !is_match(&n)));
        assert_eq!(numbers.par_iter().take_any(50_000).count(), 50_000);
        let refuse = |n: BigUint| if is_match(&n) { Err(n) } else { Ok(()) };
        assert_eq!(numbers.par_iter().try_for_each(refuse), Err(big(50_000)));
        assert_eq!(numbers.par_iter().map(refuse).collect::<Result<(), _>>(), Err(big(50_000)));
    });
}

#[test]
fn a_search_of_a_vast_list_stays_near_the_front() {
    let (numbers, tested) = (Numbers::below(two_to(200)), AtomicUsize::new(0));
    let is_match = |n: &BigUint| {
        tested.fetch_add(1, Relaxed);
        *n >= big(100_000)
    };
    assert_eq!(on_threads(3, || numbers.par_find_first(is_match)), Some(big(100_000)));
    assert!(tested.load(Relaxed) < 130_000);
    assert_eq!(on_threads(3, || numbers.par_iter().find_first(is_match)), Some(big(100_000)));
}

#[test]
fn a_search_may_end_in_a_wave_of_a_few_items() -> Outcome {
    for count in 4095..4100 {
        assert_eq!(Indices::new(count)?.par_find_first(|&number| number >= count), None);
    }
    Ok(())
}
