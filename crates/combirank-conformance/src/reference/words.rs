//! A depth-first search, for the lists that are easiest to define one letter at a time.

use std::iter;

/// The words that `choices` spells, in the order of its choices. Given a prefix, it returns the
/// letters that may follow, or `None` if the word is complete.
pub(super) fn words<T: Clone>(
    choices: impl Fn(&[T]) -> Option<Vec<T>>,
) -> impl Iterator<Item = Vec<T>> {
    let mut prefixes = vec![Vec::new()];
    iter::from_fn(move || {
        loop {
            let prefix = prefixes.pop()?;
            let Some(letters) = choices(&prefix) else { return Some(prefix) };
            prefixes.extend(letters.into_iter().rev().map(|last| [&prefix[..], &[last]].concat()));
        }
    })
}
