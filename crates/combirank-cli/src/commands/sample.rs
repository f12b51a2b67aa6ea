//! `sample`: the library's seeded samples.

use std::hash::{BuildHasher, RandomState};

use combirank::{BigUint, Error, FamilyExt, RankedFamily};

use crate::{
    args::SampleArgs,
    failure::{Failure, note},
    family::Item,
    notation::Notation,
    output::{Output, Printer, Total},
};

/// An exactly uniform sample without repeats remembers the ranks that it has drawn.
const MAX_DISTINCT: u64 = 10_000_000;
const MAX_DISTINCT_RANK_BITS: u64 = 1 << 32;

pub(super) fn sample<I: Item>(
    family: &dyn RankedFamily<Item = I>,
    args: &SampleArgs,
    notation: Notation<'_>,
    output: &mut Output,
) -> Result<(), Failure> {
    let size = checked_size(args, &family.count())?;
    // The standard library keys its hasher from the system's source of randomness.
    let seed = args.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
    let family = family.enumerate();
    let too_few = |error: Error| Failure::Data(error.to_string());
    let draws: &mut dyn Iterator<Item = (BigUint, I)> = if args.replace {
        &mut family.sample_with_replacement(size, seed).map_err(too_few)?
    } else {
        &mut family.sample(size, seed).map_err(too_few)?
    };
    if args.seed.is_none() {
        note(format_args!("to draw this sample again, pass --seed {seed}"));
    }
    let printer = Printer::new(&notation);
    output.track(|| Total::lines(&args.size));
    for ((rank, item), printed) in draws.zip(1..) {
        printer.ranked(&rank, &item, output);
        output.end_answer()?;
        output.progress(printed);
    }
    Ok(())
}

fn checked_size(args: &SampleArgs, count: &BigUint) -> Result<usize, Error> {
    let (what, limit) = if args.replace {
        ("--size", usize::MAX)
    } else {
        let limit = MAX_DISTINCT.min(MAX_DISTINCT_RANK_BITS / count.bits().max(1));
        ("--size without --replace", limit as usize)
    };
    let size = usize::try_from(&args.size).ok().filter(|&size| size <= limit);
    size.ok_or_else(|| Error::limit_exceeded(what, &args.size, limit))
}
