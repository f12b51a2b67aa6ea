//! The tables of docs/other-libraries.md. A row is written only after its two calls were run side
//! by side, over all small sizes.

mod case;
mod lists;
mod positions;

use crate::report::markdown::Page;
use anyhow::{Result, ensure};

const PAGE: &str = "docs/other-libraries.md";

pub fn check(write: bool) -> Result<()> {
    for (name, table) in [("lists", lists::table()?), ("positions", positions::table()?)] {
        let page = Page::open(PAGE, name)?;
        if write {
            page.rewrite(&table)?;
        } else {
            ensure!(page.part() == table, "the {name} in {PAGE} are out of date; add --write");
        }
        println!("{name}: {} rows agree", table.lines().count() - 2);
    }
    Ok(())
}
