//! Steps from one composition to its neighbours.

pub(crate) mod bounded;
pub(crate) mod plain;
