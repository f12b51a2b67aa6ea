//! A permutation as its offset vector.

use combirank_core::{Error, validate};
use combirank_math::lehmer;

/// The offset (or inversion) vector: for each element after the first, how many before it are
/// larger. It takes O(n log n).
///
/// ```
/// assert_eq!(combirank_permutations::to_offsets(&[2, 4, 0, 1, 3])?, [0, 2, 2, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Errors
///
/// [`NotAMember`](combirank_core::ErrorKind::NotAMember) unless `permutation` holds each number
/// below its length once.
pub fn to_offsets(permutation: &[usize]) -> Result<Vec<usize>, Error> {
    validate::distinct_below(permutation, permutation.len())?;
    let mut offsets = permutation.to_vec();
    mirror(&mut offsets);
    lehmer::encode(permutation.len(), &mut offsets);
    offsets.pop();
    offsets.reverse();
    Ok(offsets)
}

/// The permutation with these offsets, which has one more element than there are offsets. It takes
/// O(n log n).
///
/// ```
/// assert_eq!(combirank_permutations::from_offsets(&[0, 2, 2])?, [2, 3, 0, 1]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Errors
///
/// [`NotAMember`](combirank_core::ErrorKind::NotAMember) if the offset at index i is above i + 1.
pub fn from_offsets(offsets: &[usize]) -> Result<Vec<usize>, Error> {
    if let Some((offset, most)) = offsets.iter().zip(1..).find(|&(&offset, most)| offset > most) {
        let index = most - 1;
        return Err(Error::not_a_member(format!(
            "offset {offset} at index {index} is above {most}"
        )));
    }
    let mut permutation: Vec<_> = offsets.iter().rev().copied().chain([0]).collect();
    lehmer::decode(offsets.len() + 1, &mut permutation);
    mirror(&mut permutation);
    Ok(permutation)
}

/// The offsets, from the last, are the Lehmer code of the permutation read backwards and upside down.
fn mirror(permutation: &mut [usize]) {
    let n = permutation.len();
    permutation.reverse();
    permutation.iter_mut().for_each(|element| *element = n - 1 - *element);
}
