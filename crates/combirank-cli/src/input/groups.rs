//! Items that are written as groups of elements: blocks and cycles.

use combirank::set_partitions;
use itertools::Itertools;

use crate::{
    failure::{Reason, cite},
    notation::{Notation, View},
    style::Format,
    text::cells::{self, Cells, Separator},
};

impl Notation<'_> {
    pub(super) fn read_groups(&self, text: &str) -> Result<Vec<Vec<usize>>, Reason> {
        if self.style.format == Format::Csv {
            let csv = |separator| self.read_csv_blocks(text, Separator::Only(separator));
            let row = csv(',').or_else(|why| csv(';').or_else(|_| csv('\t')).map_err(|_| why));
            if row.is_ok() || !cells::opens_bracket(text) {
                return row;
            }
        }
        let (group, example) = match self.view() {
            View::Cycles if text.is_empty() => {
                return Err("it is empty; no cycles are written ()".into());
            }
            View::Cycles => ("cycle", "(2 4 5)(3 6)"),
            _ => ("block", "(1,4,5)(2,3)"),
        };
        let outer =
            cells::in_brackets(text).filter(|all| all.is_empty() || cells::opens_bracket(all));
        let (mut rest, mut groups) = (outer.unwrap_or(text), Vec::new());
        while !rest.is_empty() {
            let (inner, after) = cells::split_bracketed(rest).ok_or_else(|| {
                format!("{} is not a {group} in brackets, as in {example}", cite(rest))
            })?;
            if inner.is_empty() {
                return Err(format!("a {group} is empty"));
            }
            groups.push(self.read_entries(inner)?);
            rest = after.trim_start_matches(cells::is_separator);
        }
        Ok(groups)
    }

    /// In CSV an empty cell stands between two blocks.
    fn read_csv_blocks(&self, text: &str, separator: Separator) -> Result<Vec<Vec<usize>>, Reason> {
        let mut blocks = Vec::new();
        for (index, cell) in Cells::new(text, separator).enumerate() {
            let cell = cell?;
            if index == 0 || cell.is_empty() {
                blocks.push(Vec::new());
            }
            if let Some(block) = blocks.last_mut().filter(|_| !cell.is_empty()) {
                block.push(self.read_entry(0, &cell)?);
            }
        }
        Ok(blocks)
    }

    /// Each element of a cycle goes to the one after it, and any other stays.
    pub(super) fn join_cycles(&self, typed: &[Vec<usize>]) -> Result<Vec<usize>, Reason> {
        let mut elements = typed.concat();
        self.count_from_zero(&mut elements)?;
        self.refuse_repeats(&elements)?;
        let mut images = (0..self.shape.elements().unwrap_or(0)).collect_vec();
        let mut rest = &elements[..];
        for length in typed.iter().map(Vec::len) {
            let cycle;
            (cycle, rest) = rest.split_at(length);
            cycle.iter().circular_tuple_windows().for_each(|(&from, &to)| images[from] = to);
        }
        Ok(images)
    }

    pub(super) fn join_blocks(&self, typed: &[Vec<usize>]) -> Result<Vec<usize>, Reason> {
        if typed.iter().any(Vec::is_empty) {
            return Err("a block is empty".to_owned());
        }
        let mut elements = typed.concat();
        self.count_from_zero(&mut elements)?;
        self.refuse_repeats(&elements)?;
        let n = self.shape.elements().unwrap_or(0);
        if elements.len() < n {
            elements.sort_unstable();
            let missing = (0..elements.len()).find(|&element| elements[element] != element);
            let missing = self.name(missing.unwrap_or(elements.len()));
            return Err(format!("element {missing} is in no block"));
        }
        let mut elements = elements.into_iter();
        let blocks = typed.iter().map(|block| elements.by_ref().take(block.len()).collect());
        set_partitions::from_blocks(&blocks.collect_vec()).map_err(|error| error.to_string())
    }
}
