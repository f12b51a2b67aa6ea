//! One run: which workloads it takes, and the rows that they yield.

use crate::{report::terminal, row::Row, sections::Section};
use anyhow::{Context, Result};

/// The rows of each section that ran.
pub type Results = Vec<(&'static Section, Vec<Row>)>;

/// Who takes part, beside combirank and the Rust crates.
#[derive(Clone, Copy, PartialEq)]
pub enum Field {
    RustOnly,
    WithPythonAndPaper,
}

pub struct Bench {
    filter: Vec<String>,
    field: Field,
    results: Results,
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
            terminal::heading(section);
        }
        for mut row in measure(self.field).context(full_name)? {
            row.workload = name.as_ref().to_owned();
            terminal::row(&row);
            rows.push(row);
        }
        Ok(())
    }

    pub fn into_results(mut self) -> Results {
        self.results.retain(|(_, rows)| !rows.is_empty());
        self.results
    }
}
