//! `families`: the catalogue, with the first items of each order.

use std::io;

use clap::Parser;
use itertools::Itertools;

use crate::{
    args::{Cli, Command},
    catalogue::{CATALOGUE, Entry, Order},
    failure::Failure,
    output::Output,
};

const ITEMS_SHOWN: usize = 5;

pub(crate) fn families(output: &mut Output) -> Result<(), Failure> {
    let paragraphs: Vec<String> = CATALOGUE.iter().map(describe).try_collect()?;
    output.push(paragraphs.join("\n").as_bytes());
    Ok(())
}

fn describe(entry: &Entry) -> Result<String, Failure> {
    let Entry { name, about, usage, example, orders } = entry;
    let mut text = format!("{name} {usage}\n  {about}\n");
    let width = orders.iter().map(|order| order.name.len()).max().unwrap_or(0);
    for order in *orders {
        let items = first_items(entry, order)?;
        text += &format!("  {example} --order {:width$}   {items}\n", order.name);
    }
    Ok(text)
}

fn first_items(entry: &Entry, order: &Order) -> Result<String, Failure> {
    let Entry { name, example, .. } = entry;
    let (order, limit) = (order.name, ITEMS_SHOWN + 1);
    let line = format!("combirank list {name} {example} --order {order} --limit {limit}");
    let Command::OnFamily(job) = Cli::parse_from(line.split(' ')).command else {
        unreachable!("list works on a family");
    };
    let mut list = Output::new(io::sink());
    super::run(&job, &mut list)?;
    let list = String::from_utf8_lossy(list.unflushed());
    let shown = |(index, item)| if index < ITEMS_SHOWN { item } else { "..." };
    Ok(list.lines().enumerate().map(shown).join(" | "))
}
