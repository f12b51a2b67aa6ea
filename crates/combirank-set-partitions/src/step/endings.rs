//! The ways to end a growth string with two more elements, which a walk reads from a table.

/// The most blocks before the ending.
pub(super) const MAX_BLOCKS: usize = 12;

/// The endings after so many blocks, in order.
#[inline]
pub(super) fn after(blocks: usize) -> &'static [[usize; 2]] {
    &ENDINGS[endings_before(blocks)..][..(blocks + 1) * (blocks + 1) + 1]
}

/// The endings after 0, 1, 2, … blocks in turn.
static ENDINGS: [[usize; 2]; endings_before(MAX_BLOCKS + 1)] = {
    let mut endings = [[0; 2]; _];
    let (mut blocks, mut ending, mut index) = (0, [0, 0], 0);
    while index < endings.len() {
        endings[index] = ending;
        (blocks, ending) = match ending {
            [_, last] if last > blocks => (blocks + 1, [0, 0]),
            [first, last] if last == blocks && first < blocks => (blocks, [first + 1, 0]),
            [first, last] => (blocks, [first, last + 1]),
        };
        index += 1;
    }
    endings
};

/// After m blocks there are (m + 1)² + 1 endings; this is their sum for m below `blocks`.
#[inline]
const fn endings_before(blocks: usize) -> usize {
    blocks * (blocks + 1) * (2 * blocks + 1) / 6 + blocks
}
