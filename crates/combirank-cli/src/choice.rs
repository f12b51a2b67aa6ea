//! A family as the user chose it, checked against its entry in the catalogue and opened.

use std::fmt;

use itertools::Itertools;

use crate::{
    catalogue::{Entry, Order},
    failure::Failure,
    family::AnyFamily,
    flags::{Flag, Value},
    labels::{Labels, read_labels},
    parameters::{
        Parameter::{Either, Optional, Required},
        Parameters,
    },
    shape::Shape,
    text::Lines,
};

pub(crate) struct Choice {
    pub(crate) entry: &'static Entry,
    pub(crate) order: Option<String>,
    pub(crate) given: Vec<(Flag, Value)>,
}

pub(crate) struct Opened {
    pub(crate) family: AnyFamily,
    pub(crate) shape: Shape,
    pub(crate) labels: Option<Labels>,
}

impl Choice {
    pub(crate) fn open(&self) -> Result<Opened, Failure> {
        if let Some(&(flag, _)) = self.given.iter().find(|(flag, _)| !self.entry.takes(*flag)) {
            return Err(self.misuse(format_args!("takes no {}", flag.stands_for().unwrap_or(flag))));
        }
        let order = self.order()?;
        let labels = self.labels()?;
        let (family, shape) = (order.open)(&self.parameters(labels.as_ref())?)?;
        Ok(Opened { family, shape, labels })
    }

    pub(crate) fn reads_stdin(&self) -> bool {
        self.values().any(|value| matches!(value, Value::LabelFile(path) if Lines::is_stdin(path)))
    }

    fn values(&self) -> impl Iterator<Item = &Value> {
        self.given.iter().map(|(_, value)| value)
    }

    fn order(&self) -> Result<&'static Order, Failure> {
        let Entry { name: family, orders, .. } = self.entry;
        let Some(name) = &self.order else { return Ok(&orders[0]) };
        orders.iter().find(|order| order.name == name).ok_or_else(|| {
            let orders = orders.iter().map(|order| order.name).join(", ");
            Failure::Usage(format!("{family} has no order {name}; it has: {orders}"))
        })
    }

    fn labels(&self) -> Result<Option<Labels>, Failure> {
        let read = |value: &Value| match value {
            Value::Labels(list) => Some(Labels::from_list(list)),
            Value::LabelFile(path) => Some(read_labels(path)),
            Value::Numbers(_) => None,
        };
        self.values().find_map(read).transpose()
    }

    fn parameters(&self, labels: Option<&Labels>) -> Result<Parameters, Failure> {
        let mut parameters = Parameters::default();
        for &parameter in self.entry.parameters {
            let (Required(flag) | Optional(flag) | Either(flag, _)) = parameter;
            match (self.given.iter().find(|(given, _)| *given == flag), parameter, labels) {
                (Some((_, Value::Numbers(numbers))), ..) => {
                    parameters.set(flag, numbers, labels)?
                }
                (None, Either(..), Some(labels)) => parameters.infer(flag, labels)?,
                (Some(_), ..) | (None, Optional(_), _) => {}
                (None, ..) => return Err(self.misuse(format_args!("needs {flag}"))),
            }
        }
        Ok(parameters)
    }

    fn misuse(&self, what: fmt::Arguments<'_>) -> Failure {
        Failure::Usage(format!("{} {what}; write: {}", self.entry.name, self.entry.usage()))
    }
}
