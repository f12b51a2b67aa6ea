//! A family as the user chose it, checked against its entry in the catalogue and opened.

use std::{fmt, iter};

use combirank::FamilyExt;
use itertools::Itertools;

use crate::{
    catalogue::{Entry, Order},
    failure::Failure,
    family::{self, AnyFamily, Family, Item},
    flags::{COUNTS, Flag, Value},
    labels::{Labels, read_labels},
    notation::{Notation, View},
    parameters::{
        Parameter::{Either, InOrder, Optional, Required},
        Parameters,
    },
    product::Product,
    shape::Shape,
    style::Style,
    text::Lines,
};

#[derive(Clone)]
pub(crate) struct Choice {
    pub(crate) entry: &'static Entry,
    pub(crate) order: Option<String>,
    pub(crate) given: Vec<(Flag, Value)>,
    /// The further factors of a product.
    pub(crate) times: Vec<Self>,
}

pub(crate) struct Opened {
    pub(crate) family: AnyFamily,
    pub(crate) shape: Shape,
    pub(crate) labels: Option<Labels>,
}

impl Choice {
    pub(crate) fn open(&self) -> Result<Opened, Failure> {
        let first = self.open_alone()?;
        if self.times.is_empty() {
            return Ok(first);
        }
        let (mut families, mut shapes) = (Vec::new(), Vec::new());
        let others = self.times.iter().map(|choice| (choice, choice.open()));
        for (choice, opened) in iter::once((self, Ok(first))).chain(others) {
            let Opened { family, shape, labels } = opened?;
            let notation =
                Notation { shape: &shape, labels: labels.as_ref(), style: Style::default() };
            let width = notation.width().filter(|_| notation.view() != View::Blocks);
            families.push(rows(family).zip(width).ok_or_else(|| {
                let (name, labelled) =
                    (choice.entry.name, labels.as_ref().map_or("", |_| "labelled "));
                Failure::Usage(format!(
                    "--times joins rows of a fixed length, which these {labelled}{name} are not"
                ))
            })?);
            shapes.push((shape, labels));
        }
        let product = families.into_iter().tree_reduce(|(slow, cut), (fast, width)| {
            (Product::new(slow, cut, fast).boxed(), cut.saturating_add(width))
        });
        let family = AnyFamily::Numbers(product.expect("there is a first factor").0);
        Ok(Opened { family, shape: Shape::product(shapes), labels: None })
    }

    fn open_alone(&self) -> Result<Opened, Failure> {
        if let Some(flag) = self.stray_flag(self.entry) {
            let is_taken_alone = Entry::named(self.entry.name).any(|entry| entry.takes(flag));
            let beside = if is_taken_alone { " beside these flags" } else { "" };
            return Err(self.misuse(format_args!("takes no {flag}{beside}")));
        }
        // Labels may come from a terminal, so a wrong order is refused before they are read.
        self.order(self.entry)?;
        let labels = self.labels()?;
        let entry = self.entry_for(labels.as_ref())?;
        let (family, shape) = (self.order(entry)?.open)(&self.parameters(entry, labels.as_ref())?)?;
        Ok(Opened { family, shape, labels })
    }

    fn stray_flag(&self, entry: &Entry) -> Option<Flag> {
        self.given.iter().map(|&(flag, _)| flag).find(|&flag| !entry.takes(flag))
    }

    /// A word or a repeated label gives counts, which choose the entry that takes them, if any does.
    fn entry_for(&self, labels: Option<&Labels>) -> Result<&'static Entry, Failure> {
        let are_counts = labels.is_some_and(|it| it.are_from_word() || it.repeated().is_some());
        let counted = Entry::named(self.entry.name).find(|it| are_counts && it.takes(COUNTS));
        let entry = counted.unwrap_or(self.entry);
        // A word's characters are sorted, so counts in the order typed would go to the wrong ones.
        let is_word = labels.is_some_and(Labels::are_from_word);
        let counts = self.given.iter().map(|&(flag, _)| flag).find(|&it| is_word && it == COUNTS);
        match self.stray_flag(entry).or(counts) {
            Some(flag) => {
                Err(self.misuse(format_args!("takes no {flag} where labels give counts")))
            }
            None => Ok(entry),
        }
    }

    /// How many of the factors take their labels from standard input.
    pub(crate) fn readers_of_stdin(&self) -> usize {
        let reads =
            |value: &&Value| matches!(value, Value::LabelFile(path) if Lines::is_stdin(path));
        self.values().filter(reads).count()
            + self.times.iter().map(Self::readers_of_stdin).sum::<usize>()
    }

    fn values(&self) -> impl Iterator<Item = &Value> {
        self.given.iter().map(|(_, value)| value)
    }

    fn order(&self, entry: &Entry) -> Result<&'static Order, Failure> {
        let Entry { name: family, orders, parameters, .. } = entry;
        let is_unmet = |it: &&_| matches!(it, InOrder(own) if self.order.as_deref() != Some(own));
        if let Some(order) = parameters.iter().find(is_unmet) {
            return Err(self.misuse(format_args!("needs {order} beside these flags")));
        }
        let Some(name) = &self.order else { return Ok(&orders[0]) };
        orders.iter().find(|order| order.name == name).ok_or_else(|| {
            // An order that must be named suits any flags that this entry takes.
            let named =
                Entry::named(family).flat_map(|it| it.parameters).filter_map(|it| match it {
                    InOrder(order) => Some(*order),
                    _ => None,
                });
            let orders = orders.iter().map(|order| order.name).chain(named).join(", ");
            Failure::Usage(format!("{family} has no order {name}; it has: {orders}"))
        })
    }

    fn labels(&self) -> Result<Option<Labels>, Failure> {
        let read = |value: &Value| match value {
            Value::Labels(list) => Some(Labels::from_list(list)),
            Value::LabelFile(path) => Some(read_labels(path)),
            Value::Characters(word) => Some(Labels::from_word(word)),
            Value::Numbers(_) | Value::Text(_) => None,
        };
        self.values().find_map(read).transpose()
    }

    fn parameters(&self, entry: &Entry, labels: Option<&Labels>) -> Result<Parameters, Failure> {
        let mut parameters = Parameters::default();
        for &parameter in entry.parameters {
            let (Required(flag) | Optional(flag) | Either(flag, _)) = parameter else { continue };
            match (self.given.iter().find(|(given, _)| *given == flag), parameter, labels) {
                (Some((_, Value::Numbers(numbers))), ..) => {
                    parameters.set(flag, numbers, labels)?
                }
                (None, Either(..), Some(labels)) => parameters.infer(flag, labels)?,
                (Some(_), ..) | (None, Optional(_), _) => {}
                (None, ..) => return Err(self.misuse(format_args!("needs {flag}"))),
            }
        }
        for (flag, value) in &self.given {
            if let Value::Text(text) = value {
                parameters.add_text(*flag, text);
            }
        }
        Ok(parameters)
    }

    fn misuse(&self, what: fmt::Arguments<'_>) -> Failure {
        let name = self.entry.name;
        let usages = Entry::named(name).map(Entry::usage).join(", or ");
        Failure::Usage(format!("{name} {what}; write: {usages}"))
    }
}

/// The family with its items as rows of numbers, if they are rows.
fn rows(family: AnyFamily) -> Option<Family<Vec<usize>>> {
    match family {
        AnyFamily::Numbers(family) => Some(family),
        AnyFamily::Flags(family) => {
            let to_flags = |row: &Vec<usize>| Ok(Vec::from_values(row.clone()));
            Some(family.map(|flags| family::values(flags), to_flags).boxed())
        }
        AnyFamily::Strings(_) => None,
    }
}
