//! The command among other programs.

use std::{
    io::{BufRead, BufReader, Write},
    sync::mpsc,
    thread,
    time::Duration,
};

use crate::run::{command, printed};

#[test]
fn a_closed_pipe_ends_it_quietly() {
    for args in [
        "list permutations -n 30",
        "sample subsets -n 99 --replace --seed 1 --size 1_000_000_000_000",
    ] {
        let mut child = command(args).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        lines.next().unwrap().unwrap();
        drop(lines);
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for args in [
        "count permutations -n 3",
        "list permutations -n 30",
        "families",
        "completions zsh",
        "--help",
    ] {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let output = command(args).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(1), "{args}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write"));
    }
}

#[test]
fn a_co_process_gets_each_answer_before_it_asks_again() {
    let mut child = command("unrank permutations -n 3 --order lex").spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    thread::spawn(move || {
        BufReader::new(stdout).lines().try_for_each(|line| sender.send(line.unwrap()))
    });
    for (question, answer) in
        [("5\n", "2 1 0"), ("0\r", "0 1 2"), ("\n1\r\n2", "0 2 1"), ("\n", "1 0 2")]
    {
        stdin.write_all(question.as_bytes()).unwrap();
        // The wait only turns a deadlock into a failure.
        assert_eq!(answers.recv_timeout(Duration::from_secs(60)).unwrap(), answer);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

/// A long list without ranks is printed in blocks, and one with ranks an item at a time.
#[test]
fn long_lists_have_the_same_lines_with_ranks_and_without() {
    for family in [
        "permutations -n 8",
        "permutations -n 7 --of a,bb,ccc,é,e,f,g",
        "permutations -n 9 --format word --from 300_001 --limit 11_376",
        "k-subsets -n 256 -k 3 --shard 7/100",
        "k-subsets -n 257 -k 2 --format csv",
        "k-subsets -n 70 -k 63 --limit 5000",
        "permutations -n 8 --from 32_128",
        "permutations -n 8 --limit 4097",
        "subsets -n 13 --times 'k-subsets -n 3 -k 1'",
        "integer-partitions -n 32",
        "dyck-words -n 10 --format word",
    ] {
        let ranked = printed(&format!("list {family} --with-rank"));
        let items = ranked.lines().map(|line| line.split_once(['\t', ',']).unwrap().1);
        assert!(printed(&format!("list {family}")).lines().eq(items), "{family}");
    }
}
