//! Turns a panic, or a call that never returns, into a failure.
//!
//! Rust cannot stop a thread, and a borrow cannot be left behind with one. So a second thread
//! watches the check, and when a call stalls, it hands the report to [`isolated`] if that is
//! waiting, and otherwise prints it and ends the process.

use std::{
    cell::RefCell,
    io::{self, Write},
    panic::{self, AssertUnwindSafe},
    process,
    sync::{
        Mutex, MutexGuard, PoisonError,
        mpsc::{self, Receiver, RecvTimeoutError, Sender},
    },
    thread,
    time::Duration,
};

use combirank_core::{BigUint, Error};

use crate::{Failure, Law, Report, random::DEFAULT_SEED};

/// The status with which a failed Rust test run exits.
const FAILED_TESTS: i32 = 101;

thread_local! {
    static SURROUNDINGS: RefCell<Surroundings> = RefCell::default();
}

/// What the callers of a check add to the report of a stall, which does not return through them.
#[derive(Clone, Default)]
struct Surroundings {
    waiting: Option<Sender<Report>>,
    sizes: Vec<usize>,
}

/// Runs a check on a thread of its own, so that a call that never returns gives a failed report
/// where [`Check::run`](crate::Check::run) alone has to end the process.
///
/// The stalled thread is left running until the process ends. Make the family inside `run`; it
/// need not be `Send`. An error or a panic on the way is a failure too, but only the calls that
/// a check makes are watched for a stall: the constructor is not.
///
/// # Panics
///
/// If no thread can be started.
///
/// # Examples
///
/// ```
/// use combirank_conformance::{check, isolated};
/// use combirank_k_subsets::KSubsets;
///
/// isolated(|| Ok(check(&KSubsets::new(6, 3)?))).assert_passed();
/// ```
pub fn isolated(run: impl FnOnce() -> Result<Report, Error> + Send + 'static) -> Report {
    let (sender, reports) = mpsc::channel();
    thread::spawn(move || {
        SURROUNDINGS.with_borrow_mut(|around| around.waiting = Some(sender.clone()));
        // Nobody listens to a call that came back after it was given up.
        let _ = sender.send(constructed(run));
    });
    reports.recv().expect("the thread catches panics, and so always reports")
}

/// The report of `run`, which makes a family and checks it.
pub(crate) fn constructed(run: impl FnOnce() -> Result<Report, Error>) -> Report {
    const CALL: &str = "setting up the check";
    let failure = match panic::catch_unwind(AssertUnwindSafe(run)) {
        Ok(Ok(report)) => return report,
        Ok(Err(error)) => Failure::new(Law::Construction, None, CALL, "a family", error),
        Err(payload) => Failure::panicked(None, CALL, &*payload),
    };
    Report::failed(DEFAULT_SEED, 0, failure)
}

/// Names the parameters of the family that this thread checks next.
pub(crate) fn announce_sizes(sizes: &[usize]) {
    SURROUNDINGS.with_borrow_mut(|around| sizes.clone_into(&mut around.sizes));
}

/// The call that a check is making, where the watchdog can see it.
#[derive(Default)]
pub(crate) struct Progress(Mutex<Call>);

#[derive(Default)]
struct Call {
    number: u64,
    name: &'static str,
    rank: Option<BigUint>,
    positions_passed: u64,
}

impl Progress {
    /// Records that the call `name` begins, at `rank`.
    pub(crate) fn enter(&self, name: &'static str, rank: Option<&BigUint>) {
        let mut call = self.call();
        call.number += 1;
        call.name = name;
        match (&mut call.rank, rank) {
            (Some(kept), Some(rank)) => kept.clone_from(rank),
            (kept, _) => *kept = rank.cloned(),
        }
    }

    pub(crate) fn pass_position(&self) {
        self.call().positions_passed += 1;
    }

    pub(crate) fn positions_passed(&self) -> u64 {
        self.call().positions_passed
    }

    /// Runs `laws`, which record each call here, and allows each call `patience`.
    pub(crate) fn guard<T>(
        &self,
        seed: u64,
        patience: Duration,
        laws: impl FnOnce() -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let around = SURROUNDINGS.with_borrow(Surroundings::clone);
        thread::scope(|scope| {
            let (_running, finished) = mpsc::channel();
            // On a platform without threads the laws still run, unwatched.
            let _ = thread::Builder::new().spawn_scoped(scope, move || {
                if let Some(failure) = self.wait_for_stall(&finished, patience) {
                    around.deliver(seed, self.positions_passed(), failure);
                }
            });
            panic::catch_unwind(AssertUnwindSafe(laws)).unwrap_or_else(|payload| {
                let call = self.call();
                Err(match payload.downcast::<Failure>() {
                    Ok(failure) => *failure,
                    Err(payload) => Failure::panicked(call.rank.clone(), call.name, &*payload),
                })
            })
        })
    }

    fn wait_for_stall(&self, finished: &Receiver<()>, patience: Duration) -> Option<Failure> {
        // Counting short waits, and not reading a clock, forgives a process that was suspended.
        const WAITS: u32 = 10;
        let (mut latest, mut waits) = (0, 0);
        while finished.recv_timeout(patience / WAITS) == Err(RecvTimeoutError::Timeout) {
            let call = self.call();
            waits = if call.number == latest { waits + 1 } else { 0 };
            latest = call.number;
            if waits == WAITS {
                let (rank, got) = (call.rank.clone(), format!("none after {patience:?}"));
                return Some(Failure::new(Law::Termination, rank, call.name, "an answer", got));
            }
        }
        None
    }

    fn call(&self) -> MutexGuard<'_, Call> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Surroundings {
    fn deliver(self, seed: u64, positions: u64, mut failure: Failure) {
        failure.0.sizes = self.sizes;
        let report = Report::failed(seed, positions, failure);
        match self.waiting {
            Some(waiting) => drop(waiting.send(report)),
            None => {
                // `eprintln!` would go to the test harness's buffer, which an exit discards.
                let _ = writeln!(
                    io::stderr(),
                    "{report}\nThe call cannot be stopped, so the process ends here. `isolated` \
                     returns this report instead, and `Check::patience` allows more time."
                );
                process::exit(FAILED_TESTS);
            }
        }
    }
}
