//! A virtual environment under `target/`, and the process that runs the Python peers in it.

use crate::checkout;
use anyhow::{Context, Result, ensure};
use serde_json::Value;
use std::{
    fs,
    io::{BufRead, BufReader, Write},
    path::PathBuf,
    process::{ChildStdin, ChildStdout, Command, Stdio},
    sync::Mutex,
};

pub const REQUIREMENTS: &str = include_str!("../python/requirements.txt");
/// Peers that have no wheel for some systems, and are left out there.
pub const OPTIONAL: &str = include_str!("../python/optional.txt");

pub fn script(name: &str) -> PathBuf {
    checkout::path("xtask/bench/python").join(name)
}

/// The environment's Python, installed first if need be.
pub fn interpreter() -> Result<Command> {
    let environment = checkout::path("target/bench-python");
    let program = environment.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" });
    let installed = environment.join("requirements.txt");
    let wanted = [REQUIREMENTS, OPTIONAL].concat();
    if fs::read_to_string(&installed).ok().as_ref() != Some(&wanted) {
        eprintln!("installing the Python peers in {}", environment.display());
        checkout::output(Command::new("python3").args(["-m", "venv"]).arg(&environment))
            .context("the Python peers need python3 with its venv module; --quick skips them")?;
        let install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r"];
        checkout::output(Command::new(&program).args(install).arg(script("requirements.txt")))?;
        let mut pip = Command::new(&program);
        pip.args(install).arg(script("optional.txt")).arg("--only-binary=:all:");
        if checkout::output(&mut pip).is_err() {
            eprintln!("going on without {}", OPTIONAL.trim());
        }
        fs::write(installed, wanted)?;
    }
    let mut python = Command::new(program);
    // Isolated, so that a variable such as PYTHONUNBUFFERED cannot slow a peer down.
    python.arg("-I");
    Ok(python)
}

/// Sends a request to `worker.py` and waits for the answer. The worker starts at the first request,
/// and ends when this process does.
pub fn ask(request: &Value) -> Result<Value> {
    static WORKER: Mutex<Option<(ChildStdin, BufReader<ChildStdout>)>> = Mutex::new(None);
    let mut worker = WORKER.lock().expect("a panic ends the run");
    let (requests, answers) = match &mut *worker {
        Some(pipes) => pipes,
        None => worker.insert(start_worker()?),
    };
    requests.write_all(format!("{request}\n").as_bytes())?;
    let mut answer = String::new();
    ensure!(answers.read_line(&mut answer)? > 0, "Python stopped at {}", request["call"]);
    Ok(serde_json::from_str(&answer)?)
}

fn start_worker() -> Result<(ChildStdin, BufReader<ChildStdout>)> {
    let mut python = interpreter()?;
    python.arg(script("worker.py")).stdin(Stdio::piped()).stdout(Stdio::piped());
    let child = python.spawn().context("cannot start Python")?;
    let (requests, answers) = child.stdin.zip(child.stdout).context("Python has no pipes")?;
    Ok((requests, BufReader::new(answers)))
}
