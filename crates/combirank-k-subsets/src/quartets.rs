//! The four elements that move fastest spend most of a list among twelve values at one end, where
//! a walk reads them from a table and has no branch to mispredict.

pub(crate) const WIDTH: usize = 4;
pub(crate) const REACH: usize = 12;
const COUNT: usize = WITHIN[REACH];

/// The 4-subsets of `0..REACH` in colexicographic order.
pub(crate) static COLEX: [[usize; WIDTH]; COUNT] = table(false);
/// The 4-subsets of `1..=REACH` in lexicographic order: the same, mirrored and backwards.
pub(crate) static LEX: [[usize; WIDTH]; COUNT] = table(true);

/// For each number of values up to `REACH`, how many 4-subsets they have. Those of the lowest
/// values start [`COLEX`], and those of the highest end [`LEX`].
pub(crate) const WITHIN: [usize; REACH + 1] = [0, 0, 0, 0, 1, 5, 15, 35, 70, 126, 210, 330, 495];

const fn table(is_lex: bool) -> [[usize; WIDTH]; COUNT] {
    let mut table = [[0; WIDTH]; COUNT];
    let [mut a, mut b, mut c, mut d] = [0, 1, 2, 3];
    let mut index = 0;
    while index < COUNT {
        if is_lex {
            table[COUNT - 1 - index] = [REACH - d, REACH - c, REACH - b, REACH - a];
        } else {
            table[index] = [a, b, c, d];
        }
        [a, b, c, d] = match [b - a, c - b, d - c] {
            [1, 1, 1] => [0, 1, 2, d + 1],
            [1, 1, _] => [0, 1, c + 1, d],
            [1, _, _] => [0, b + 1, c, d],
            _ => [a + 1, b, c, d],
        };
        index += 1;
    }
    table
}
