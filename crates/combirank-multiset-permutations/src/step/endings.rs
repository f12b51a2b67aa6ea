//! Every arrangement of a word's last few letters, for each way in which they can repeat.

use std::ops::ControlFlow;

use combirank_math::Lender;

/// The letters in an ending.
pub(super) const WIDTH: usize = 6;
/// A pattern has a bit for each of the sorted letters that differs from the one before.
const PATTERNS: usize = 1 << (WIDTH - 1);
/// The ordered Bell number of the width.
const ARRANGEMENTS: usize = 4683;

/// For each pair of positions, the letters that go there: `WIDTH * a + b` for those with the
/// indices a and b among the sorted letters.
type Arrangement = [u8; WIDTH / 2];

struct Endings {
    arrangements: [Arrangement; ARRANGEMENTS],
    pattern_starts: [usize; PATTERNS + 1],
}

static ENDINGS: Endings = {
    let mut all =
        Endings { arrangements: [[0; WIDTH / 2]; ARRANGEMENTS], pattern_starts: [0; PATTERNS + 1] };
    let (mut pattern, mut count) = (0, 0);
    while pattern < PATTERNS {
        let (mut left, mut index, mut run) = ([0; WIDTH], 0, 0);
        while index < WIDTH {
            if (pattern << 1) >> index & 1 == 1 {
                run = index;
            }
            left[run] += 1;
            index += 1;
        }
        all.extend([0; WIDTH], 0, left, &mut count);
        pattern += 1;
        all.pattern_starts[pattern] = count;
    }
    all
};

impl Endings {
    /// Appends each way to finish `prefix` from `position` with the letters `left`.
    const fn extend(
        &mut self,
        mut prefix: [usize; WIDTH],
        position: usize,
        mut left: [u8; WIDTH],
        count: &mut usize,
    ) {
        if position == WIDTH {
            let [a, b, c, d, e, f] = prefix;
            self.arrangements[*count] =
                [(WIDTH * a + b) as u8, (WIDTH * c + d) as u8, (WIDTH * e + f) as u8];
            *count += 1;
            return;
        }
        let mut index = 0;
        while index < WIDTH {
            if left[index] > 0 {
                prefix[position] = index;
                left[index] -= 1;
                self.extend(prefix, position + 1, left, count);
                left[index] += 1;
            }
            index += 1;
        }
    }
}

/// The distinct arrangements of `sorted`, in lexicographic order.
#[inline]
fn arrangements(sorted: &[usize; WIDTH]) -> &'static [Arrangement] {
    let differs = |at: usize| usize::from(sorted[at] != sorted[at + 1]) << at;
    let pattern: usize = (0..WIDTH - 1).map(differs).sum();
    &ENDINGS.arrangements[ENDINGS.pattern_starts[pattern]..ENDINGS.pattern_starts[pattern + 1]]
}

/// Visits `word` with each arrangement of its last letters, which are `sorted` in the direction of
/// travel.
#[inline]
pub(super) fn visit<B>(
    word: &mut Vec<usize>,
    sorted: [usize; WIDTH],
    visit: &mut impl FnMut(&Vec<usize>) -> ControlFlow<B>,
) -> ControlFlow<B> {
    // Pairs are stored whole: a visitor's vector loads would stall behind narrower stores.
    let pairs = sorted.map(|first| sorted.map(|second| [first, second]));
    let (pairs, start) = (pairs.as_flattened(), word.len() - WIDTH);
    let mut word = Lender::new(word);
    for arrangement in arrangements(&sorted) {
        let (places, _) = word.edit()[start..][..WIDTH].as_chunks_mut();
        for (place, &pair) in places.iter_mut().zip(arrangement) {
            *place = pairs[usize::from(pair)];
        }
        visit(word.lend())?;
    }
    ControlFlow::Continue(())
}
