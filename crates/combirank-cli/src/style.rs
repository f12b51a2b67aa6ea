//! What the user may choose about how items are written, whatever the family.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Format {
    #[default]
    Text,
    Csv,
    Json,
    Sets,
    Cycles,
    Word,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Style {
    pub(crate) one_based: bool,
    pub(crate) format: Format,
    pub(crate) with_rank: bool,
    /// No apostrophe is put before a label, or taken off one.
    pub(crate) verbatim: bool,
}
