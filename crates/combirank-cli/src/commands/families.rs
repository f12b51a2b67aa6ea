//! `families`: the catalogue, with the first items of each order.

use std::io;

use itertools::Itertools;

use crate::{
    args::{Job, ListArgs},
    catalogue::{CATALOGUE, Entry, Order},
    choice::Choice,
    failure::Failure,
    flags::Flag,
    output::Output,
};

const ITEMS_SHOWN: usize = 5;

pub(crate) fn families(output: &mut Output) -> Result<(), Failure> {
    let paragraphs: Vec<String> = CATALOGUE.iter().map(describe).try_collect()?;
    output.push(paragraphs.join("\n").as_bytes());
    Ok(())
}

fn describe(entry: &'static Entry) -> Result<String, Failure> {
    let Entry { about, example, orders, .. } = entry;
    let mut text = format!("{}\n  {about}\n", entry.usage());
    let typed = |(flag, text): &(Flag, &str)| {
        let is_plain = !text.contains(['[', '|', '*', '?']);
        if is_plain { format!("{flag} {text}") } else { format!("{flag} '{text}'") }
    };
    let example = example.iter().map(typed).join(" ");
    let width = orders.iter().map(|order| order.name.len()).max().unwrap_or(0);
    for order in *orders {
        let items = first_items(entry, order)?;
        text += &format!("  {example} --order {:width$}   {items}\n", order.name);
    }
    Ok(text)
}

fn first_items(entry: &'static Entry, order: &Order) -> Result<String, Failure> {
    let parse = |&(flag, text): &(Flag, &str)| flag.parse(text).map(|value| (flag, value));
    let given = entry.example.iter().map(parse).try_collect().map_err(Failure::Usage)?;
    let job = Job::List(ListArgs {
        family: Choice { entry, order: Some(order.name.to_owned()), given, times: Vec::new() },
        from: None,
        limit: Some((ITEMS_SHOWN + 1).into()),
        shard: None,
        style: Default::default(),
    });
    let mut list = Output::new(io::sink());
    super::run(&job, &mut list)?;
    let list = String::from_utf8_lossy(list.unflushed());
    let shown = |(index, item)| if index < ITEMS_SHOWN { item } else { "..." };
    Ok(list.lines().enumerate().map(shown).join(" | "))
}
