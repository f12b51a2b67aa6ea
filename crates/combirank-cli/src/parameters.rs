//! The flags that choose a family, checked against its entry in the catalogue.

use std::path::PathBuf;

use clap::{Args, builder::PossibleValuesParser};
use combirank::{BigUint, Error};
use itertools::Itertools;

use crate::{
    catalogue::{CATALOGUE, Entry, Order},
    commands::Opened,
    failure::{Failure, cite},
    labels::{Labels, read_labels},
    text::{Lines, number},
};

#[derive(Args)]
pub(crate) struct FamilyArgs {
    /// The kind of object; `combirank families` describes each
    #[arg(value_parser = PossibleValuesParser::new(CATALOGUE.iter().map(|entry| entry.name)))]
    family: String,
    /// The number of elements, the sum of the parts, or the number of bracket pairs
    #[arg(short, value_parser = number::big, allow_negative_numbers = true)]
    n: Option<BigUint>,
    /// The number of elements chosen, of parts, or of blocks
    #[arg(short, value_parser = number::big, allow_negative_numbers = true)]
    k: Option<BigUint>,
    /// The order of the list [default: the family's first]
    #[arg(long, value_parser = PossibleValuesParser::new(order_names()))]
    order: Option<String>,
    /// The least part of a composition
    #[arg(long, value_parser = number::big, allow_negative_numbers = true)]
    min: Option<BigUint>,
    /// The greatest part of a composition
    #[arg(long, value_parser = number::big, allow_negative_numbers = true)]
    max: Option<BigUint>,
    /// How often each symbol of a multiset permutation occurs
    #[arg(long, value_name = "A,B,...", value_parser = number::list)]
    counts: Option<Numbers>,
    /// How many values each place of a tuple takes
    #[arg(long, value_name = "A,B,...", value_parser = number::list)]
    radices: Option<Numbers>,
    /// Labels in place of elements, quoted as in CSV; n follows from them
    #[arg(long, value_name = "A,B,...", allow_hyphen_values = true)]
    of: Option<String>,
    /// Like --of, with one label per line of FILE
    #[arg(long, value_name = "FILE", conflicts_with = "of")]
    of_file: Option<PathBuf>,
}

/// One flag's value. The alias keeps clap from reading it as a flag that may be repeated.
type Numbers = Vec<BigUint>;

fn order_names() -> impl Iterator<Item = &'static str> {
    CATALOGUE.iter().flat_map(|entry| entry.orders).map(|order| order.name).unique()
}

impl FamilyArgs {
    pub(crate) fn open(&self) -> Result<Opened, Failure> {
        let entry = CATALOGUE.iter().find(|entry| entry.name == self.family);
        let entry = entry.expect("clap accepts only the catalogue's names");
        self.refuse_foreign_flags(entry)?;
        let order = self.order(entry)?;
        let labels = match (&self.of, &self.of_file) {
            (Some(list), _) => Some(Labels::from_list(list)?),
            (_, Some(path)) => Some(read_labels(path)?),
            _ => None,
        };
        let parameters = Parameters { args: self, entry, labels: labels.as_ref() };
        let (family, shape) = (order.open)(&parameters)?;
        Ok(Opened { name: entry.name, family, shape, labels })
    }

    pub(crate) fn reads_stdin(&self) -> bool {
        self.of_file.as_deref().is_some_and(Lines::is_stdin)
    }

    fn refuse_foreign_flags(&self, entry: &Entry) -> Result<(), Failure> {
        let given = [
            ("-n", self.n.is_some()),
            ("-k", self.k.is_some()),
            ("--min", self.min.is_some()),
            ("--max", self.max.is_some()),
            ("--counts", self.counts.is_some()),
            ("--radices", self.radices.is_some()),
            ("--of", self.of.is_some() || self.of_file.is_some()),
        ];
        match given.into_iter().find(|&(flag, given)| given && !entry.takes(flag)) {
            Some((flag, _)) => Err(entry.misuse(format_args!("takes no {flag}"))),
            None => Ok(()),
        }
    }

    fn order(&self, entry: &Entry) -> Result<&'static Order, Failure> {
        let Some(name) = &self.order else { return Ok(&entry.orders[0]) };
        entry.orders.iter().find(|order| order.name == name).ok_or_else(|| {
            let (family, orders) = (entry.name, entry.order_names());
            Failure::Usage(format!("{family} has no order {name}; it has: {orders}"))
        })
    }
}

/// What a catalogue entry builds its family from.
pub(crate) struct Parameters<'a> {
    args: &'a FamilyArgs,
    entry: &'a Entry,
    labels: Option<&'a Labels>,
}

impl Parameters<'_> {
    pub(crate) fn n(&self) -> Result<usize, Failure> {
        match (size("n", &self.args.n)?, self.labels) {
            (Some(n), _) => self.check_labels("-n", n).map(|()| n),
            (None, Some(labels)) => self.check_labels("-n", labels.len()).map(|()| labels.len()),
            (None, None) => Err(self.missing("-n")),
        }
    }

    pub(crate) fn k(&self) -> Result<usize, Failure> {
        self.optional_k()?.ok_or_else(|| self.missing("-k"))
    }

    pub(crate) fn optional_k(&self) -> Result<Option<usize>, Failure> {
        size("k", &self.args.k)
    }

    pub(crate) fn min(&self) -> Result<Option<usize>, Failure> {
        size("--min", &self.args.min)
    }

    pub(crate) fn max(&self) -> Result<Option<usize>, Failure> {
        size("--max", &self.args.max)
    }

    pub(crate) fn counts(&self) -> Result<Vec<usize>, Failure> {
        match (&self.args.counts, self.labels) {
            (Some(counts), _) => {
                self.check_labels("--counts", counts.len())?;
                counts.iter().map(|count| fit("a count", count)).collect()
            }
            (None, Some(labels)) => Ok(labels.counts().to_vec()),
            (None, None) => Err(self.missing("--counts")),
        }
    }

    pub(crate) fn radices(&self) -> Result<Vec<usize>, Failure> {
        let radices = self.args.radices.as_ref().ok_or_else(|| self.missing("--radices"))?;
        let radices: Vec<usize> =
            radices.iter().map(|radix| fit("a radix", radix)).try_collect()?;
        self.check_labels("--radices", radices.iter().copied().max().unwrap_or(0))?;
        Ok(radices)
    }

    /// Checks that the labels, if any, name once each of the elements that `flag` calls for.
    fn check_labels(&self, flag: &str, elements: usize) -> Result<(), Failure> {
        let Some(labels) = self.labels else { return Ok(()) };
        if let Some(label) = labels.repeated() {
            return Err(Failure::Usage(format!(
                "the label {} is repeated; only multiset-permutations without --counts takes repeats",
                cite(label)
            )));
        }
        if labels.len() != elements {
            let given = labels.len();
            return Err(Failure::Usage(format!("{flag} calls for {elements} labels, not {given}")));
        }
        Ok(())
    }

    fn missing(&self, flag: &str) -> Failure {
        self.entry.misuse(format_args!("needs {flag}"))
    }
}

fn size(what: &str, value: &Option<BigUint>) -> Result<Option<usize>, Failure> {
    value.as_ref().map(|value| fit(what, value)).transpose()
}

fn fit(what: &str, value: &BigUint) -> Result<usize, Failure> {
    value.try_into().map_err(|_| Error::limit_exceeded(what, value, usize::MAX).into())
}
