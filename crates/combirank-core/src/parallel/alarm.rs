//! Tells the other threads of a panic. Rayon passes one on only when every piece has returned, and
//! a piece of a vast list has no end in sight, so each looks here after every item.

use std::{
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    thread,
};

#[derive(Default)]
pub(super) struct Alarm(Arc<Flag>);

/// It has its cache lines to itself: beside an item that one thread rewrites, it would slow them all.
#[derive(Default)]
#[repr(align(128))]
struct Flag {
    spared: AtomicU64,
}

/// Raises the alarm if a panic drops it.
pub(super) struct Watch {
    flag: Arc<Flag>,
    /// A call may be made by a destructor, during some other panic.
    was_panicking: bool,
}

impl Alarm {
    /// `None` if the alarm is raised already.
    pub(super) fn watch(&self) -> Option<Watch> {
        let watch = || Watch { flag: Arc::clone(&self.0), was_panicking: thread::panicking() };
        (self.0.spared.load(Relaxed) == 0).then(watch)
    }
}

impl Watch {
    /// Tells how many of its last items a piece may leave out: none, or after a panic all.
    #[inline]
    pub(super) fn spared(&self) -> impl Fn() -> u64 {
        let spared = &self.flag.spared;
        move || spared.load(Relaxed)
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if thread::panicking() && !self.was_panicking {
            self.flag.spared.store(u64::MAX, Relaxed);
        }
    }
}
