//! Text as people's files hold it, whatever it means: bytes to [`Lines`], a line to its [`cells`],
//! a cell to its [`number`]. A [`row`] of a table has cells that may hold anything.

pub(crate) mod cells;
mod encoding;
mod lines;
pub(crate) mod number;
pub(crate) mod row;

pub(crate) use lines::Lines;
