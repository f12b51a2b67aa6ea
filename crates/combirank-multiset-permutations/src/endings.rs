//! Every arrangement of a word's last few letters, for each way in which they can repeat.

/// The letters in an ending.
pub(crate) const WIDTH: usize = 6;
/// A pattern has a bit for each of the sorted letters that differs from the one before.
const PATTERNS: usize = 1 << (WIDTH - 1);
/// The ordered Bell number of the width.
const ARRANGEMENTS: usize = 4683;

/// For each position, the index among the sorted letters of the one that goes there.
pub(crate) type Arrangement = [u8; WIDTH];

struct Endings {
    arrangements: [Arrangement; ARRANGEMENTS],
    pattern_starts: [usize; PATTERNS + 1],
}

static ENDINGS: Endings = {
    let mut all =
        Endings { arrangements: [[0; WIDTH]; ARRANGEMENTS], pattern_starts: [0; PATTERNS + 1] };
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
        mut prefix: Arrangement,
        position: usize,
        mut left: [u8; WIDTH],
        count: &mut usize,
    ) {
        if position == WIDTH {
            self.arrangements[*count] = prefix;
            *count += 1;
            return;
        }
        let mut index = 0;
        while index < WIDTH {
            if left[index] > 0 {
                prefix[position] = index as u8;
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
pub(crate) fn arrangements(sorted: &[usize; WIDTH]) -> &'static [Arrangement] {
    let differs = |at: usize| usize::from(sorted[at] != sorted[at + 1]) << at;
    let pattern: usize = (0..WIDTH - 1).map(differs).sum();
    &ENDINGS.arrangements[ENDINGS.pattern_starts[pattern]..ENDINGS.pattern_starts[pattern + 1]]
}
