//! Runs the binary.

use std::{
    io::Write,
    process::{Command, Stdio},
    thread,
};

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_combirank");

#[derive(Debug)]
pub(crate) struct Outcome {
    pub(crate) status: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

/// The binary with these arguments, split as a shell would.
pub(crate) fn command(args: &str) -> Command {
    let mut command = Command::new(BINARY);
    command.args(shlex::split(args).expect("the quotes match"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub(crate) fn run(args: &str, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = command(args).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = thread::scope(|scope| {
        // The command may stop before it has read everything.
        scope.spawn(move || stdin.write_all(input).ok());
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

/// The output of a run that must succeed.
#[track_caller]
pub(crate) fn answer(args: &str, input: impl AsRef<[u8]>) -> String {
    let outcome = run(args, &input);
    let input = String::from_utf8_lossy(input.as_ref());
    assert_eq!(outcome.status, Some(0), "{args} on {input:.300}: {}", outcome.err);
    outcome.out
}

#[track_caller]
pub(crate) fn printed(args: &str) -> String {
    answer(args, "")
}

/// The output of a run that must succeed with `words` in exactly one note.
#[track_caller]
pub(crate) fn noted(args: &str, input: impl AsRef<[u8]>, words: &str) -> String {
    let outcome = run(args, input);
    let notes =
        outcome.err.lines().filter(|line| line.starts_with("note: ") && line.contains(words));
    assert_eq!((outcome.status, notes.count()), (Some(0), 1), "{args}: {outcome:?}");
    outcome.out
}

/// The output of a run that must succeed with no note.
#[track_caller]
pub(crate) fn quiet(args: &str, input: impl AsRef<[u8]>) -> String {
    let outcome = run(args, input);
    assert_eq!((outcome.status, &*outcome.err), (Some(0), ""), "{args}");
    outcome.out
}

pub(crate) fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// Checks that a run ends with `status`, and that its message holds `words`.
#[track_caller]
pub(crate) fn refused(args: &str, input: impl AsRef<[u8]>, status: i32, words: &str) -> Outcome {
    let outcome = run(args, &input);
    let input = String::from_utf8_lossy(input.as_ref());
    let holds = outcome.status == Some(status) && outcome.err.contains(words);
    assert!(holds, "{args} on {input:.300}: wanted {words:?}, got {outcome:?}");
    outcome
}
