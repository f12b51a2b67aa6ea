//! A ranking whose count and tables are made when they are first needed.

use std::{
    fmt,
    panic::AssertUnwindSafe,
    sync::{Arc, LazyLock, OnceLock},
};

use combirank_core::{
    Error,
    batch::Batch,
    frame::{Ranking, Rules},
    validate,
};
use num_bigint::BigUint;

use crate::Tiles;

/// The [`Ranking`] of any [`Countable`] rules. It counts on first use, makes the tables at the
/// first `rank` or `unrank`, shares both with its clones, and checks every rank and item.
/// A clone therefore serves the same rules only: give each new frame a new `Lazy`.
///
/// # Examples
///
/// ```
/// # use combirank_core::BigUint;
/// use combirank_core::{Error, FamilyExt, frame::*, validate};
/// use combirank_math::{Countable, Counted, Lazy, MixedRadix};
///
/// struct Pins;
///
/// impl Countable for Pins {
///     fn count(&self) -> Counted<usize> {
///         Counted::new(BigUint::from(10_000u16), || MixedRadix::new(vec![10; 4]))
///     }
/// }
/// # impl Rules for Pins {
/// #     type Entry = usize;
/// #     type Stepper<'a> = Self;
/// #     fn check(&self, pin: &[usize]) -> Result<(), Error> {
/// #         validate::length(pin, 4).and(validate::below(pin, 10))
/// #     }
/// #     fn stepper(&self, _: &mut Vec<usize>) -> Self { Self }
/// # }
/// # impl Stepper<usize> for Pins {
/// #     fn step(&mut self, pin: &mut Vec<usize>, direction: Direction) -> bool {
/// #         let (end, unit) = if direction == Direction::Forward { (9, 1) } else { (0, -1) };
/// #         let Some(place) = pin.iter().rposition(|&digit| digit != end) else { return false };
/// #         pin[place] = pin[place].wrapping_add_signed(unit);
/// #         pin[place + 1..].fill(9 - end);
/// #         true
/// #     }
/// # }
///
/// assert_eq!(Frame::new(Pins, Lazy::default()).at(2024)?, [2, 0, 2, 4]);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lazy<Entry>(Arc<(OnceLock<Counted<Entry>>, Tiles)>);

/// Rules that a [`Lazy`] can rank.
pub trait Countable: Rules + Sized {
    /// The count, and the way to rank at this size. It is called once.
    fn count(&self) -> Counted<Self::Entry>;

    /// The entries of the first item, so that a walk can start without the count. `None`, the
    /// default, is always right, and an empty family must give it.
    fn first(&self) -> Option<impl Iterator<Item = Self::Entry>> {
        None::<std::iter::Empty<_>>
    }

    /// [`RankedFamily::is_vast`](combirank_core::RankedFamily::is_vast).
    fn is_vast(&self) -> bool {
        false
    }

    /// [`Ranking::run_batch`], with the ranking and tiles that are kept for these rules.
    fn run_batch(&self, _ranking: &impl Ranking<Self>, _tiles: &Tiles, _batch: Batch<'_>) -> usize {
        0
    }
}

/// One way to rank, which is given only members and ranks in range.
pub trait Ranker<Entry>: Send + Sync {
    /// Makes `out`, whatever it holds, the item with this rank.
    fn unrank(&self, rank: &BigUint, out: &mut Vec<Entry>);

    /// The rank of `member`.
    fn rank(&self, member: &[Entry]) -> BigUint;
}

/// A count, and the recipe for its [`Ranker`].
pub struct Counted<Entry> {
    count: BigUint,
    /// A ranker never changes once it is made, so a panic cannot leave it half changed.
    ranker: AssertUnwindSafe<Box<dyn Ranker<Entry>>>,
}

impl<Entry> Counted<Entry> {
    /// `ranker` is called at the first `rank` or `unrank`.
    pub fn new<K: Ranker<Entry> + 'static>(
        count: BigUint,
        ranker: impl FnOnce() -> K + Send + 'static,
    ) -> Self {
        Self { count, ranker: AssertUnwindSafe(Box::new(Deferred(LazyLock::new(ranker)))) }
    }

    /// [`new`](Self::new) with the first ranker whose numbers hold `bits` bits: `u64`s, `u128`s,
    /// [`U256`](crate::U256)s or big ones.
    pub fn narrowest<A, B, C, D>(
        bits: u64,
        count: BigUint,
        word: impl FnOnce() -> A + Send + 'static,
        two_words: impl FnOnce() -> B + Send + 'static,
        four_words: impl FnOnce() -> C + Send + 'static,
        big: impl FnOnce() -> D + Send + 'static,
    ) -> Self
    where
        A: Ranker<Entry> + 'static,
        B: Ranker<Entry> + 'static,
        C: Ranker<Entry> + 'static,
        D: Ranker<Entry> + 'static,
    {
        match bits {
            ..=64 => Self::new(count, word),
            65..=128 => Self::new(count, two_words),
            129..=256 => Self::new(count, four_words),
            _ => Self::new(count, big),
        }
    }

    /// That of an empty family.
    pub fn empty() -> Self {
        Self::new(BigUint::ZERO, || Nothing)
    }
}

struct Nothing;

impl<Entry> Ranker<Entry> for Nothing {
    fn unrank(&self, _: &BigUint, _: &mut Vec<Entry>) {
        unreachable!("no rank is below 0");
    }

    fn rank(&self, _: &[Entry]) -> BigUint {
        unreachable!("an empty family has no member");
    }
}

impl<Entry> fmt::Debug for Counted<Entry> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Counted").field("bits", &self.count.bits()).finish_non_exhaustive()
    }
}

struct Deferred<K, Make>(LazyLock<K, Make>);

impl<Entry, K: Ranker<Entry>, Make: FnOnce() -> K + Send> Ranker<Entry> for Deferred<K, Make> {
    fn unrank(&self, rank: &BigUint, out: &mut Vec<Entry>) {
        self.0.unrank(rank, out);
    }

    fn rank(&self, member: &[Entry]) -> BigUint {
        self.0.rank(member)
    }
}

impl<Entry> Default for Lazy<Entry> {
    fn default() -> Self {
        Self(Arc::default())
    }
}

impl<Entry> Lazy<Entry> {
    #[inline]
    fn counted(&self, rules: &impl Countable<Entry = Entry>) -> &Counted<Entry> {
        self.0.0.get_or_init(|| rules.count())
    }
}

impl<R: Countable> Ranking<R> for Lazy<R::Entry> {
    fn count(&self, rules: &R) -> BigUint {
        self.counted(rules).count.clone()
    }

    fn is_vast(&self, rules: &R) -> bool {
        rules.is_vast()
    }

    #[inline]
    fn unrank(&self, rules: &R, rank: &BigUint, out: &mut Vec<R::Entry>) -> Result<(), Error> {
        if rank.bits() == 0
            && let Some(first) = rules.first()
        {
            out.clear();
            out.extend(first);
            return Ok(());
        }
        let Counted { count, ranker } = self.counted(rules);
        validate::rank(rank, count).map(|()| ranker.unrank(rank, out))
    }

    #[inline]
    fn rank(&self, rules: &R, item: &[R::Entry]) -> Result<BigUint, Error> {
        rules.check(item).map(|()| self.counted(rules).ranker.rank(item))
    }

    fn run_batch(&self, rules: &R, batch: Batch<'_>) -> usize {
        rules.run_batch(self, &self.0.1, batch)
    }
}
