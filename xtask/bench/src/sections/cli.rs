//! `combirank list` into a pipe, beside Python scripts that print the same lines.

use crate::{
    bench::{Bench, Field},
    checkout,
    measure::{
        digest::Digest,
        race::{Entrant, race},
    },
    python,
    row::{Origin, Row, Seconds, Target},
};
use anyhow::{Context, Result, ensure};
use std::{
    env,
    io::{self, BufRead, BufReader},
    process::{Command, Stdio},
    time::Instant,
};

const N: &str = "11";
const LINES: u64 = 39_916_800;
/// The plain script would take minutes over the whole list, and every line costs it the same.
const PLAIN_LINES: u64 = 1_000_000;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    bench.workload(format!("list permutations -n {N}"), |field| {
        build()?;
        let expected = digest_of(list(&[]))?.1;
        ensure!(expected.items() == LINES, "combirank printed {} lines", expected.items());
        let round = || Ok(pipe(list(&[]), discard)? / LINES as f64);
        let mut entrants = vec![Entrant::new(Origin::Ours, "combirank", round)];
        if field == Field::WithPythonAndPaper {
            let start =
                digest_of(list(&["--order", "lex", "--limit", &PLAIN_LINES.to_string()]))?.1;
            entrants.extend([script("plain", start), script("tuned", expected)]);
        }
        let [heat] = race([entrants])?;
        Ok(["plain", "tuned"].map(|style| {
            let script = heat.iter().filter(|peer| peer.name.contains(style)).cloned().collect();
            Row::new("to a pipe", heat[0].time, script, Target::Faster(Origin::Python, 20.0))
        }))
    })
}

fn build() -> Result<()> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(checkout::path(""));
    cargo.args(["build", "--quiet", "--release", "-p", "combirank-cli", "--target-dir", "target"]);
    checkout::output(&mut cargo).map(drop)
}

fn list(options: &[&str]) -> Command {
    let mut combirank = Command::new(checkout::path("target/release/combirank"));
    combirank.args(["list", "permutations", "-n", N]).args(options);
    combirank
}

/// A script is checked while it is timed: the check reads much faster than Python writes.
fn script(style: &'static str, expected: Digest) -> Entrant<'static> {
    Entrant::new(Origin::Python, &format!("a {style} itertools script"), move || {
        let mut python = python::interpreter()?;
        python.arg(python::script("print_permutations.py"));
        python.args([style, N, &expected.items().to_string()]);
        let (time, digest) = digest_of(python)?;
        ensure!(digest == expected, "it prints other lines than combirank");
        Ok(time / expected.items() as f64)
    })
}

fn digest_of(command: Command) -> Result<(Seconds, Digest)> {
    let mut digest = Digest::default();
    let time = pipe(command, |output| {
        let mut line = Vec::new();
        while output.read_until(b'\n', &mut line)? > 0 {
            digest.add(&line);
            line.clear();
        }
        Ok(())
    })?;
    Ok((time, digest))
}

/// Reads as a consumer would. `io::copy` might splice the bytes away unread.
fn discard(output: &mut dyn BufRead) -> io::Result<()> {
    while let length @ 1.. = output.fill_buf()?.len() {
        output.consume(length);
    }
    Ok(())
}

/// The time from the start of `command` to its end.
fn pipe(
    mut command: Command,
    read: impl FnOnce(&mut dyn BufRead) -> io::Result<()>,
) -> Result<Seconds> {
    let start = Instant::now();
    let mut child = command.stdout(Stdio::piped()).spawn()?;
    read(&mut BufReader::with_capacity(1 << 17, child.stdout.take().context("no pipe")?))?;
    ensure!(child.wait()?.success(), "{command:?} failed");
    Ok(start.elapsed().as_secs_f64())
}
