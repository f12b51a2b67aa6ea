//! Every `console` block of the README and the docs prints what it shows.
#![cfg(unix)]

use std::{env, fs, iter, path::Path, process::Command};

use crate::run::BINARY;

/// Each block's commands, with what they should print on both streams.
fn transcripts(page: &str) -> Vec<Vec<(String, String)>> {
    let mut transcripts = Vec::new();
    let mut lines = page.lines();
    while let Some(fence) = lines.find(|line| line.trim_start().starts_with("```console")) {
        let indent = &fence[..fence.len() - fence.trim_start().len()];
        let mut transcript: Vec<(String, String)> = Vec::new();
        for line in lines.by_ref().take_while(|line| line.trim() != "```") {
            let line = line.strip_prefix(indent).unwrap_or(line);
            match (line.strip_prefix("$ "), transcript.last_mut()) {
                (Some(command), _) => transcript.push((command.to_owned(), String::new())),
                (None, Some((command, _))) if command.ends_with(['\\', '|']) => {
                    *command += &format!("\n{line}");
                }
                (None, Some((_, output))) => *output += &format!("{line}\n"),
                (None, None) => panic!("a console block begins with {line:?}, not with `$ `"),
            }
        }
        assert!(!transcript.is_empty(), "a console block is empty");
        transcripts.push(transcript);
    }
    transcripts
}

#[test]
fn console_blocks_print_what_they_show() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let pages = [root.clone(), root.join("docs")].map(|folder| fs::read_dir(folder).unwrap());
    let pages = pages.into_iter().flatten().map(|entry| entry.unwrap().path());
    let search = env::var_os("PATH").unwrap_or_default();
    let built = Path::new(BINARY).parent().unwrap().to_owned();
    let search = env::join_paths(iter::once(built).chain(env::split_paths(&search))).unwrap();
    let (mut commands, mut faults) = (0, Vec::new());
    for page in pages.filter(|path| path.extension().is_some_and(|ending| ending == "md")) {
        // A later block may use the files of an earlier one.
        let folder = tempfile::tempdir().unwrap();
        for (command, shown) in transcripts(&fs::read_to_string(&page).unwrap()).concat() {
            let mut shell = Command::new("sh");
            shell.args(["-c", &format!("exec 2>&1\n{command}")]);
            let output = shell.env("PATH", &search).current_dir(&folder).output().unwrap();
            let printed = String::from_utf8_lossy(&output.stdout);
            commands += 1;
            if printed != shown || output.status.success() == shown.contains("error: ") {
                let (page, status) = (page.display(), output.status);
                faults.push(format!("{page}: $ {command}\n{shown}but, with {status}:\n{printed}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(commands > 0, "no console block was found");
}
