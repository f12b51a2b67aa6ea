//! `combirank list` into a pipe, beside the last release and Python scripts that print the same lines.

use crate::{
    bench::{Bench, Field},
    checkout,
    measure::{
        digest::Digest,
        race::{Entrant, race},
    },
    python,
    row::{Origin, RELEASED, Row, Seconds, Target},
};
use anyhow::{Context, Result, ensure};
use std::{
    env,
    io::{self, BufRead, BufReader},
    process::{Command, Stdio},
    time::Instant,
};

/// The checkouts whose commands race.
const NOW: &str = "";
const BEFORE: &str = "target/last-release";
const N: &str = "11";
const LINES: u64 = 39_916_800;
/// The plain script would take minutes over the whole list, and every line costs it the same.
const PLAIN_LINES: u64 = 1_000_000;

pub fn workloads(bench: &mut Bench) -> Result<()> {
    bench.workload(format!("list permutations -n {N}"), |field| {
        build(NOW)?;
        build(BEFORE)?;
        let expected = digest_of(list(NOW, &[]))?.1;
        ensure!(expected.items() == LINES, "combirank printed {} lines", expected.items());
        ensure!(digest_of(list(BEFORE, &[]))?.1 == expected, "{RELEASED} prints other lines");
        let round = |checkout| move || Ok(pipe(list(checkout, &[]), discard)? / LINES as f64);
        let mut entrants = vec![
            Entrant::new(Origin::Ours, "combirank", round(NOW)),
            Entrant::new(Origin::Released, RELEASED, round(BEFORE)),
        ];
        if field == Field::WithPythonAndPaper {
            let start =
                digest_of(list(NOW, &["--order", "lex", "--limit", &PLAIN_LINES.to_string()]))?.1;
            entrants.extend([script("plain", start), script("tuned", expected)]);
        }
        let [heat] = race([entrants])?;
        let scripts = Target::Faster(Origin::Python, 20.0);
        let before = Target::Faster(Origin::Released, 2.0);
        Ok([("tuned", scripts), ("plain", scripts), (RELEASED, before)].map(|(name, target)| {
            let rival = heat.iter().filter(|peer| peer.name.contains(name)).cloned().collect();
            Row::new("to a pipe", heat[0].time, rival, target)
        }))
    })
}

fn build(checkout: &str) -> Result<()> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.current_dir(checkout::path(checkout));
    cargo.args(["build", "--quiet", "--release", "-p", "combirank-cli", "--target-dir", "target"]);
    checkout::output(&mut cargo).map(drop)
}

fn list(checkout: &str, options: &[&str]) -> Command {
    let mut combirank = Command::new(checkout::path(checkout).join("target/release/combirank"));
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
