//! A subset as its elements.

use combirank_core::{Error, validate};

use crate::Subsets;

/// The positions of the set flags, in increasing order. It takes O(n).
///
/// ```
/// assert_eq!(combirank_subsets::to_elements(&[true, false, true, true, false]), [0, 2, 3]);
/// ```
pub fn to_elements(flags: &[bool]) -> Vec<usize> {
    (0..flags.len()).filter(|&element| flags[element]).collect()
}

/// The `n` flags of the subset with these elements, given in any order. It takes O(n).
///
/// ```
/// assert_eq!(combirank_subsets::from_elements(3, &[2, 0])?, [true, false, true]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Errors
///
/// [`NotAMember`](combirank_core::ErrorKind::NotAMember) if an element is repeated or not below n;
/// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past
/// [`Subsets::MAX_N`].
pub fn from_elements(n: usize, elements: &[usize]) -> Result<Vec<bool>, Error> {
    validate::limit("n", n, Subsets::MAX_N)?;
    validate::distinct_below(elements, n)?;
    let mut flags = vec![false; n];
    elements.iter().for_each(|&element| flags[element] = true);
    Ok(flags)
}
