//! A family's parameters: as it declares them, and as the sizes that it is built from.

use std::{collections::BTreeMap, fmt};

use combirank::{BigUint, Error};
use itertools::Itertools;

use crate::{
    failure::{Failure, cite},
    flags::{Flag, Kind},
    labels::Labels,
};

#[derive(Clone, Copy)]
pub(crate) enum Parameter {
    Required(Flag),
    Optional(Flag),
    /// The first flag, or labels from which it follows. If both are given they must agree.
    Either(Flag, Flag),
    /// An order that must be named, so that the other flags never change the order unasked.
    InOrder(&'static str),
}

impl Parameter {
    pub(crate) fn takes(self, flag: Flag) -> bool {
        let flag = flag.stands_for().unwrap_or(flag);
        match self {
            Self::Required(own) | Self::Optional(own) => flag == own,
            Self::Either(own, labels) => flag == own || flag == labels,
            Self::InOrder(_) => false,
        }
    }
}

impl fmt::Display for Parameter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Required(flag) => write!(f, "{}", flag.usage()),
            Self::Optional(flag) => write!(f, "[{}]", flag.usage()),
            Self::Either(flag, labels) => write!(f, "({} | {})", flag.usage(), labels.usage()),
            Self::InOrder(order) => write!(f, "--order {order}"),
        }
    }
}

/// What was given for each flag. Numbers fit a `usize` and agree with the labels.
#[derive(Default)]
pub(crate) struct Parameters {
    numbers: BTreeMap<&'static str, Vec<usize>>,
    texts: Vec<(Flag, String)>,
}

impl Parameters {
    /// The number of a flag that the family does not declare optional.
    pub(crate) fn get(&self, flag: Flag) -> usize {
        self.list(flag)[0]
    }

    /// The numbers of a flag that the family does not declare optional.
    pub(crate) fn list(&self, flag: Flag) -> &[usize] {
        &self.numbers[flag.name]
    }

    pub(crate) fn optional(&self, flag: Flag) -> Option<usize> {
        self.numbers.get(flag.name).map(|sizes| sizes[0])
    }

    pub(crate) fn has(&self, flag: Flag) -> bool {
        self.numbers.contains_key(flag.name) || self.texts(flag).next().is_some()
    }

    /// The text of each use of a flag.
    pub(crate) fn texts(&self, flag: Flag) -> impl Iterator<Item = &str> {
        self.texts.iter().filter(move |(given, _)| *given == flag).map(|(_, text)| text.as_str())
    }

    pub(crate) fn add_text(&mut self, flag: Flag, text: &str) {
        self.texts.push((flag, text.to_owned()));
    }

    pub(crate) fn set(
        &mut self,
        flag: Flag,
        numbers: &[BigUint],
        labels: Option<&Labels>,
    ) -> Result<(), Failure> {
        let check = |elements| labels.map_or(Ok(()), |labels| check_labels(labels, flag, elements));
        if flag.kind == Kind::Counts {
            check(numbers.len())?;
        }
        let sizes: Vec<usize> = numbers.iter().map(|number| fit(flag, number)).try_collect()?;
        if matches!(flag.kind, Kind::Elements | Kind::Radices) {
            check(sizes.iter().copied().max().unwrap_or(0))?;
        }
        self.numbers.insert(flag.name, sizes);
        Ok(())
    }

    /// Sets a flag that was left out to what the labels imply.
    pub(crate) fn infer(&mut self, flag: Flag, labels: &Labels) -> Result<(), Failure> {
        if flag.kind != Kind::Counts {
            return self.set(flag, &[labels.len().into()], Some(labels));
        }
        self.numbers.insert(flag.name, labels.counts().to_vec());
        Ok(())
    }
}

/// Checks that the labels name once each of the elements that `flag` calls for.
fn check_labels(labels: &Labels, flag: Flag, elements: usize) -> Result<(), Failure> {
    if let Some(label) = labels.repeated() {
        return Err(Failure::Usage(format!(
            "the label {} is repeated; only multisets and multiset-permutations take repeats, \
             in place of --counts",
            cite(label)
        )));
    }
    if labels.len() != elements {
        let given = labels.len();
        return Err(Failure::Usage(format!("{flag} calls for {elements} labels, not {given}")));
    }
    Ok(())
}

fn fit(flag: Flag, number: &BigUint) -> Result<usize, Error> {
    let what = match flag.kind {
        Kind::Counts => "a count",
        Kind::Radices => "a radix",
        _ if flag.letter().is_some() => &flag.name[1..],
        _ => flag.name,
    };
    number.try_into().map_err(|_| Error::limit_exceeded(what, number, usize::MAX))
}
