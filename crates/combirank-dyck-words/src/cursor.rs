//! A cursor whose walk reads the ends of the words from a table.

use std::ops::ControlFlow;

use combirank_core::Cursor;
use combirank_math::Lender;

use crate::step;

/// The flags in an ending.
const WIDTH: usize = 12;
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

/// The endings that can take the place of `current`, from itself on.
#[inline]
fn endings_from(current: &[bool; WIDTH]) -> &'static [[bool; WIDTH]] {
    let opens = current.iter().filter(|&&opens| opens).count();
    let group = &ENDINGS.flags[ENDINGS.group_starts[opens]..ENDINGS.group_starts[opens + 1]];
    if group[0] == *current {
        return group;
    }
    &group[group.partition_point(|ending| ending > current)..]
}

pub(crate) struct DyckCursor {
    pub(crate) word: Vec<bool>,
}

impl Cursor for DyckCursor {
    type Item = Vec<bool>;

    #[inline]
    fn item(&self) -> &Vec<bool> {
        &self.word
    }

    #[inline]
    fn advance(&mut self) -> bool {
        step::forward(&mut self.word)
    }

    #[inline]
    fn retreat(&mut self) -> bool {
        step::backward(&mut self.word)
    }

    #[inline]
    fn walk<B>(&mut self, mut visit: impl FnMut(&Vec<bool>) -> ControlFlow<B>) -> ControlFlow<B> {
        loop {
            if let Some(endings) = self.word.last_chunk().map(endings_from) {
                let start = self.word.len() - WIDTH;
                let mut word = Lender::new(&mut self.word);
                for ending in endings {
                    word.edit()[start..].copy_from_slice(ending);
                    visit(word.lend())?;
                }
            } else {
                visit(&self.word)?;
            }
            if !self.advance() {
                return ControlFlow::Continue(());
            }
        }
    }
}
