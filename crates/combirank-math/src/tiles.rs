//! Lists in bytes, copied from stretches that were seen before.

use std::{array::from_fn, fmt, ops::Range, sync::OnceLock};

use combirank_core::{
    batch::{Batch, Entry},
    frame::{Direction, Ranking, Rules, Stepper},
};

use crate::avx2::Avx2;

/// The most entries that vary in a tile.
const MAX_SPAN: usize = 16;
/// The most entries in a row.
const MAX_WIDTH: usize = 64;
/// Fewer bytes than this are sooner stepped through than found in a tile.
const MIN_BYTES: usize = 256;

/// The entries in the span of one row, or where to find them, and then zeros or the identity.
type Pattern = [u8; MAX_SPAN];
/// A place for the patterns of each kind.
type Kinds = Box<[OnceLock<Vec<Pattern>>]>;

/// Does a [list](combirank_core::batch::Batch::List) at about a store for each row.
///
/// A *tile* is a stretch of the list in which only a short span of entries varies, and most lists
/// repeat a few kinds of them. Each kind is stepped through once, and kept at 16 bytes a row.
///
/// # Examples
///
/// ```
/// use combirank_core::{batch::Batch, frame::{Ranking, Rules}};
/// use combirank_math::{Tile, Tiles};
///
/// /// Whatever comes before them, the last three digits of a PIN count from 000 to 999.
/// fn run_batch<R: Rules<Entry = usize>>(pins: (&R, &impl Ranking<R>), batch: Batch<'_>) -> usize {
///     static TILES: Tiles = Tiles::new();
///     TILES.run_batch(pins, batch, |pin| Tile::alike(pin.len() - 3..pin.len(), 0))
/// }
/// ```
#[derive(Default)]
pub struct Tiles {
    /// For each length of span.
    known: OnceLock<Box<[OnceLock<Kinds>; MAX_SPAN + 1]>>,
}

/// The tile that a member is in: it and its neighbours that differ from it only in a span of at most
/// 16 entries. Each of those must name the same tile. About a thousand rows is the best size.
#[derive(Clone, Debug)]
pub struct Tile {
    span: Range<usize>,
    kind: u8,
    is_rearranged: bool,
}

impl Tile {
    /// A tile whose span holds the same entries, row by row, as any of its length and `kind`.
    #[inline]
    pub fn alike(span: Range<usize>, kind: u8) -> Self {
        Self { span, kind, is_rearranged: false }
    }

    /// A tile whose span holds one set of distinct entries, in the same relative order, row by row,
    /// as any of its length and `kind`. It needs AVX2.
    #[inline]
    pub fn rearranged(span: Range<usize>, kind: u8) -> Self {
        Self { span, kind, is_rearranged: true }
    }

    #[inline]
    fn pattern<E: Entry>(&self, member: &[E]) -> Pattern {
        let entries = || member[self.span.clone()].iter().map(|entry| entry.into_word());
        let mut pattern = if self.is_rearranged { from_fn(|i| i as u8) } else { [0; MAX_SPAN] };
        for (byte, entry) in pattern.iter_mut().zip(entries()) {
            let smaller = || entries().filter(|&other| other < entry).count() as u64;
            *byte = if self.is_rearranged { smaller() } else { entry } as u8;
        }
        pattern
    }

    #[inline]
    fn stamp<E: Entry>(&self, member: &[E]) -> Stamp {
        let (mut bytes, width) = ([0; _], member.len());
        for (index, entry) in member.iter().enumerate() {
            let byte = entry.into_word() as u8;
            bytes[index] = if self.is_rearranged || !self.span.contains(&index) { byte } else { 0 };
            bytes[width + index] = byte;
        }
        if self.is_rearranged {
            bytes[self.span.clone()].sort_unstable();
        }
        Stamp { bytes, width, start: self.span.start }
    }

    #[cold]
    fn learn<R: Rules<Entry: Entry>>(&self, rules: &R, member: &[R::Entry]) -> Vec<Pattern> {
        let (before, after) = (..self.span.start, self.span.end..);
        let mut patterns = vec![self.pattern(member)];
        for direction in [Direction::Backward, Direction::Forward] {
            patterns.reverse();
            let mut other = member.to_vec();
            let mut stepper = rules.stepper(&mut other);
            while stepper.step(&mut other, direction)
                && (&other[before], &other[after.clone()])
                    == (&member[before], &member[after.clone()])
            {
                patterns.push(self.pattern(&other));
            }
        }
        patterns
    }
}

impl Tiles {
    /// None yet, at no cost.
    pub const fn new() -> Self {
        Self { known: OnceLock::new() }
    }

    /// [`Ranking::run_batch`] for a list, at a call of `tile_of` and a [`step`](Rules::step) for each
    /// tile. It does nothing unless rows have at most 64 entries, and the
    /// [greatest](Rules::greatest_entry) is known to fit a byte.
    #[inline]
    pub fn run_batch<R: Rules<Entry: Entry>>(
        &self,
        (rules, ranking): (&R, &impl Ranking<R>),
        batch: Batch<'_>,
        tile_of: impl Fn(&[R::Entry]) -> Tile,
    ) -> usize {
        let Batch::List { from, rows, .. } = batch else { return 0 };
        let mut member = Vec::new();
        if rows.len() < MIN_BYTES
            || rules.greatest_entry().is_none_or(|entry| entry.into_word() > u8::MAX.into())
            || ranking.unrank(rules, from, &mut member).is_err()
            || member.len() > MAX_WIDTH
        {
            return 0;
        }
        let (width, avx2) = (member.len(), Avx2::detect());
        let (count, mut done) = (rows.len() / width, 0);
        loop {
            let tile = tile_of(&member);
            let mut patterns = self.patterns(&tile, || tile.learn(rules, &member));
            if done == 0 {
                let first = tile.pattern(&member);
                patterns = &patterns[patterns.iter().take_while(|&&row| row != first).count()..];
            }
            let patterns = &patterns[..patterns.len().min(count - done)];
            let (stamp, rest) = (tile.stamp(&member), &mut rows[done * width..]);
            match avx2 {
                _ if !tile.is_rearranged => {
                    stamp.print(patterns, rest, |blank, pattern| from_fn(|i| blank[i] | pattern[i]))
                }
                Some(avx2) => avx2.run(
                    #[inline(always)]
                    || stamp.print(patterns, rest, |sorted, pattern| avx2.pick(sorted, pattern)),
                ),
                None => return done,
            }
            done += patterns.len();
            if done == count {
                return done;
            }
            for (entry, &byte) in member[tile.span.clone()]
                .iter_mut()
                .zip(&rows[(done - 1) * width + tile.span.start..])
            {
                *entry = Entry::from_word(byte.into());
            }
            if !rules.step(&mut member, Direction::Forward) {
                return done;
            }
        }
    }

    #[inline]
    fn patterns(&self, tile: &Tile, learn: impl FnOnce() -> Vec<Pattern>) -> &[Pattern] {
        let lengths = self.known.get_or_init(Box::default);
        let kinds = || (0..=u8::MAX).map(|_| OnceLock::new()).collect();
        lengths[tile.span.len()].get_or_init(kinds)[usize::from(tile.kind)].get_or_init(learn)
    }
}

impl fmt::Debug for Tiles {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tiles").finish_non_exhaustive()
    }
}

/// What the rows of a tile share.
struct Stamp {
    /// Two rows, with the first one's span blank or sorted.
    bytes: [u8; 3 * MAX_WIDTH],
    width: usize,
    start: usize,
}

impl Stamp {
    /// Writes a row for each pattern, and may spoil what follows. `combine` makes 16 bytes from the
    /// start of the span.
    #[inline(always)]
    fn print(
        &self,
        patterns: &[Pattern],
        rows: &mut [u8],
        combine: impl Fn(Pattern, Pattern) -> Pattern,
    ) {
        match self.width {
            ..=16 => self.print_by::<0>(patterns, rows, combine),
            17..=32 => self.print_by::<16>(patterns, rows, combine),
            _ => self.print_by::<48>(patterns, rows, combine),
        }
    }

    /// Stores run from the span of each row to that of the next, and `MORE` bytes after the first 16
    /// get there.
    #[inline(always)]
    fn print_by<const MORE: usize>(
        &self,
        patterns: &[Pattern],
        rows: &mut [u8],
        combine: impl Fn(Pattern, Pattern) -> Pattern,
    ) {
        let Self { bytes, width, start } = self;
        let (&window, more) = bytes[*start..].split_first_chunk().unwrap();
        let more: [u8; MORE] = *more.first_chunk().unwrap();
        let (front, mut rest) = rows.split_at_mut(*start);
        front.copy_from_slice(&bytes[..*start]);
        let mut patterns = patterns.iter();
        while rest.len() >= MAX_SPAN + MORE
            && let Some(&pattern) = patterns.next()
        {
            rest[..MAX_SPAN].copy_from_slice(&combine(window, pattern));
            rest[MAX_SPAN..][..MORE].copy_from_slice(&more);
            rest = &mut rest[(*width).min(MAX_SPAN + MORE)..];
        }
        for (row, &pattern) in rest.chunks_mut(*width).zip(patterns) {
            row.iter_mut()
                .zip(combine(window, pattern).iter().chain(&more))
                .for_each(|(to, &from)| *to = from);
        }
    }
}
