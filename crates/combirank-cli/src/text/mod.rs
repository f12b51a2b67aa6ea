//! Text as people's files hold it, whatever it means: bytes to [`Lines`], a line to its [`cells`],
//! a cell to its [`number`].

pub(crate) mod cells;
mod lines;
pub(crate) mod number;

pub(crate) use lines::Lines;
