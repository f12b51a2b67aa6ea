//! Running Rust so that other Python threads, and Ctrl-C, get their turn.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use combirank::Error;
use pyo3::{exceptions::PyRuntimeError, prelude::*};

use crate::error::exception;

/// How long a piece of work may take.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Effort {
    /// Less than it might take to win the GIL back, so the GIL is kept.
    Brief,
    /// Less than a person would wait. The GIL is released.
    Moderate,
    /// The work gets a thread, which a signal's exception leaves to finish alone.
    Long,
}

impl Effort {
    /// That of one count, rank or unrank. A family's *extent* is the number that its costs grow
    /// with, which for most is the length of an item. The count would mislead: a list of 2^154
    /// partitions of 20,000 takes seconds for an item.
    pub(crate) fn at(extent: u128) -> Self {
        match extent {
            ..=128 => Self::Brief,
            129..=500 => Self::Moderate,
            _ => Self::Long,
        }
    }

    /// `work` is lent a flag that is raised once nobody waits for it.
    #[inline]
    pub(crate) fn run<T: Send + 'static>(
        self,
        py: Python<'_>,
        work: impl FnOnce(&AtomicBool) -> Result<T, Error> + Send + 'static,
    ) -> PyResult<T> {
        let never = AtomicBool::new(false);
        let outcome = match self {
            Self::Brief => work(&never),
            Self::Moderate => py.detach(|| work(&never)),
            Self::Long => on_a_thread(py, Box::new(work))?,
        };
        outcome.map_err(exception)
    }
}

fn on_a_thread<T: Send + 'static>(
    py: Python<'_>,
    work: Box<dyn FnOnce(&AtomicBool) -> T + Send>,
) -> PyResult<T> {
    const PATIENCE: Duration = Duration::from_millis(20);
    let abandoned = Arc::new(AtomicBool::new(false));
    let (sender, mut receiver) = mpsc::channel();
    let flag = Arc::clone(&abandoned);
    thread::Builder::new().spawn(move || drop(sender.send(work(&flag))))?;
    loop {
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(PATIENCE)) {
            Ok(outcome) => return Ok(outcome),
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| abandoned.store(true, Relaxed))?;
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("combirank's thread ended without an answer"));
            }
        }
    }
}
