//! A partition as its blocks.

use std::{fmt, ops::Deref};

use combirank_core::{Error, validate};

use crate::shape::Shape;

/// The blocks of a partition, each in increasing order, ordered by their least elements.
///
/// It is a slice of blocks, whose elements count from 0. It displays as Melo and Lima write a
/// partition, with elements counted from 1.
///
/// # Examples
///
/// ```
/// let blocks = combirank_set_partitions::to_blocks(&[0, 1, 1, 0, 0])?;
/// assert_eq!(*blocks, [vec![0, 3, 4], vec![1, 2]]);
/// assert_eq!(blocks.to_string(), "(1,4,5)(2,3)");
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Blocks(Vec<Vec<usize>>);

/// The blocks of a growth string. It takes O(n).
///
/// # Errors
///
/// [`NotAMember`](combirank_core::ErrorKind::NotAMember) if it is not a growth string.
pub fn to_blocks(string: &[usize]) -> Result<Blocks, Error> {
    Shape::any_blocks(string.len()).check(string)?;
    let mut blocks = vec![Vec::new(); string.iter().max().map_or(0, |last| last + 1)];
    string.iter().enumerate().for_each(|(element, &block)| blocks[block].push(element));
    Ok(Blocks(blocks))
}

/// The growth string of these blocks. They and their elements may come in any order. It takes O(n).
///
/// ```
/// let string = combirank_set_partitions::from_blocks(&[vec![2, 1], vec![4, 0, 3]])?;
/// assert_eq!(string, [0, 1, 1, 0, 0]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Errors
///
/// [`NotAMember`](combirank_core::ErrorKind::NotAMember) if a block is empty, or the n elements are
/// not each of `0..n` once.
pub fn from_blocks(blocks: &[Vec<usize>]) -> Result<Vec<usize>, Error> {
    if let Some(index) = blocks.iter().position(Vec::is_empty) {
        return Err(Error::not_a_member(format_args!("the block at index {index} is empty")));
    }
    let mut string = blocks.concat();
    validate::distinct_below(&string, string.len())?;
    for (given, block) in blocks.iter().enumerate() {
        block.iter().for_each(|&element| string[element] = given);
    }
    let (mut renumbered, mut used) = (vec![None; blocks.len()], 0);
    for block in &mut string {
        *block = *renumbered[*block].get_or_insert(used);
        used = used.max(*block + 1);
    }
    Ok(string)
}

impl Deref for Blocks {
    type Target = [Vec<usize>];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl IntoIterator for Blocks {
    type Item = Vec<usize>;
    type IntoIter = std::vec::IntoIter<Vec<usize>>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Blocks {
    type Item = &'a Vec<usize>;
    type IntoIter = std::slice::Iter<'a, Vec<usize>>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

impl fmt::Display for Blocks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for block in self {
            for (index, element) in block.iter().enumerate() {
                write!(f, "{}{}", if index == 0 { '(' } else { ',' }, element + 1)?;
            }
            f.write_str(")")?;
        }
        Ok(())
    }
}
