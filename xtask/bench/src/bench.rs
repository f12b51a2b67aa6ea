//! One run: which workloads it takes, and the rows that they yield.

use crate::{
    report::terminal,
    row::{Results, Row},
};
use anyhow::{Context, Result};

pub struct Section {
    /// The word that selects it on the command line.
    pub name: &'static str,
    pub title: &'static str,
    pub workloads: fn(&mut Bench) -> Result<()>,
}

/// Who takes part, beside combirank and the Rust crates.
#[derive(Clone, Copy, PartialEq)]
pub enum Field {
    RustOnly,
    WithPythonAndPaper,
}

pub struct Bench {
    filter: Vec<String>,
    field: Field,
    results: Vec<(&'static Section, Vec<Row>)>,
}

impl Bench {
    pub fn new(filter: Vec<String>, quick: bool) -> Self {
        let field = if quick { Field::RustOnly } else { Field::WithPythonAndPaper };
        Self { filter, field, results: Vec::new() }
    }

    pub fn run(&mut self, section: &'static Section) -> Result<()> {
        self.results.push((section, Vec::new()));
        (section.workloads)(self)
    }

    /// Measures and prints a workload of the current section, if the filter takes it.
    pub fn workload<Rows: IntoIterator<Item = Row>>(
        &mut self,
        name: impl AsRef<str>,
        measure: impl FnOnce(Field) -> Result<Rows>,
    ) -> Result<()> {
        let (section, rows) = self.results.last_mut().context("no section is running")?;
        let full_name = format!("{} {}", section.name, name.as_ref());
        if !self.filter.iter().all(|word| full_name.contains(word)) {
            return Ok(());
        }
        if rows.is_empty() {
            terminal::heading(section.title, section.name);
        }
        for mut row in measure(self.field).context(full_name)? {
            row.workload = name.as_ref().to_owned();
            terminal::row(&row);
            rows.push(row);
        }
        Ok(())
    }

    pub fn into_results(self) -> Results {
        let ran = self.results.into_iter().filter(|(_, rows)| !rows.is_empty());
        ran.map(|(section, rows)| (section.name, rows)).collect()
    }
}
