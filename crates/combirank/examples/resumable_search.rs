//! Solves SEND + MORE = MONEY by brute force, in runs that share nothing but a saved rank.

use std::{error::Error, ops::ControlFlow};

use combirank::{BigUint, FamilyExt, KPermutations};

const LETTERS: &str = "SENDMORY";
const TRIES_PER_RUN: u32 = 500_000;

enum Outcome {
    Solved(Vec<usize>),
    /// The first rank not yet tried, as it would be written to a file.
    Stopped(String),
}

fn solves(digits: &[usize]) -> bool {
    let &[s, e, n, d, m, o, r, y] = digits else { return false };
    let value = |word: &[usize]| word.iter().fold(0, |value, digit| value * 10 + digit);
    s != 0 && m != 0 && value(&[s, e, n, d]) + value(&[m, o, r, e]) == value(&[m, o, n, e, y])
}

fn run(checkpoint: &str) -> Result<Outcome, Box<dyn Error>> {
    let start: BigUint = checkpoint.parse()?;
    let untried = KPermutations::new(10, LETTERS.len())?.enumerate().slice(start..)?;
    let mut tries = 0;
    let outcome = untried.try_for_each(|(rank, digits)| {
        tries += 1;
        if tries > TRIES_PER_RUN {
            ControlFlow::Break(Outcome::Stopped(rank.to_string()))
        } else if solves(digits) {
            ControlFlow::Break(Outcome::Solved(digits.clone()))
        } else {
            ControlFlow::Continue(())
        }
    });
    Ok(outcome.break_value().ok_or("there is no solution")?)
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut checkpoint = "0".to_owned();
    let digits = loop {
        match run(&checkpoint)? {
            Outcome::Solved(digits) => break digits,
            Outcome::Stopped(rank) => checkpoint = rank,
        }
        println!("stopped at rank {checkpoint}");
    };
    println!("{LETTERS} = {digits:?}");
    assert_eq!(digits, [9, 5, 6, 7, 1, 0, 8, 2]);
    assert_eq!(checkpoint, "1500000");
    Ok(())
}
