//! The ends of the words, which a walk reads from a table.

use std::ops::ControlFlow;

use combirank_core::frame::Direction;
use combirank_math::Lender;

/// The flags in an ending.
pub(super) const WIDTH: usize = 12;
/// C(12, 6).
const ENDING_COUNT: usize = 924;

/// Every way to end a word, in order, grouped by how many brackets it opens.
struct Endings {
    flags: [[bool; WIDTH]; ENDING_COUNT],
    group_starts: [usize; WIDTH / 2 + 2],
}

static ENDINGS: Endings = {
    let mut endings =
        Endings { flags: [[false; WIDTH]; ENDING_COUNT], group_starts: [0; WIDTH / 2 + 2] };
    let (mut opens, mut count) = (0, 0);
    while opens <= WIDTH / 2 {
        let mut mask = 1u32 << WIDTH;
        while mask > 0 {
            mask -= 1;
            if let (true, Some(flags)) = (mask.count_ones() as usize == opens, ending(mask)) {
                endings.flags[count] = flags;
                count += 1;
            }
        }
        opens += 1;
        endings.group_starts[opens] = count;
    }
    endings
};

/// The bits of `mask`, highest first, if they close every bracket that they open.
const fn ending(mask: u32) -> Option<[bool; WIDTH]> {
    let (mut flags, mut opens, mut read) = ([false; WIDTH], 0, 0);
    while read < WIDTH {
        flags[WIDTH - 1 - read] = mask >> read & 1 == 1;
        opens += (mask >> read & 1) as usize;
        read += 1;
        if 2 * opens > read {
            return None;
        }
    }
    Some(flags)
}

/// Visits `word`, which is long enough, with each ending that fits it, from its own on.
#[inline]
pub(super) fn visit<B>(
    word: &mut Vec<bool>,
    direction: Direction,
    visit: &mut impl FnMut(&Vec<bool>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let start = word.len() - WIDTH;
    let own = &word[start..][..WIDTH];
    let opens = own.iter().filter(|&&opens| opens).count();
    let group = &ENDINGS.flags[ENDINGS.group_starts[opens]..ENDINGS.group_starts[opens + 1]];
    let entry = if direction == Direction::Forward { 0 } else { group.len() - 1 };
    let at = if group[entry] == own { entry } else { group.partition_point(|it| it[..] > *own) };
    let mut word = Lender::new(word);
    let put = |ending: &[bool; WIDTH]| {
        word.edit()[start..].copy_from_slice(ending);
        visit(word.lend())
    };
    match direction {
        Direction::Forward => group[at..].iter().try_for_each(put),
        Direction::Backward => group[..=at].iter().rev().try_for_each(put),
    }
}
