//! What a workload costs a process of its own, whose peak memory is then the workload's.

use crate::{checkout, row::Seconds};
use anyhow::Result;
use serde_json::Value;
use std::{env, fs, process::Command, sync::LazyLock, thread, time::Instant};

/// Runs this program again with `arguments`, and reads what it prints as JSON.
pub fn child(arguments: [&str; 2]) -> Result<Value> {
    Ok(serde_json::from_str(&checkout::output(Command::new(env::current_exe()?).args(arguments))?)?)
}

/// A clock of this thread's processor time where the system is Linux, and else of real time.
pub fn clock() -> Seconds {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    // The system brings its figure up to date only when it schedules.
    thread::yield_now();
    let statistics = fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    let nanoseconds = statistics.split(' ').next().and_then(|field| field.parse::<u64>().ok());
    nanoseconds.map_or_else(|| START.elapsed().as_secs_f64(), |spent| spent as f64 / 1e9)
}

/// The peak resident size, where the system is Linux.
pub fn peak_megabytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = line.trim().strip_suffix("kB")?.trim().parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}
