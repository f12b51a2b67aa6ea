//! The frame that the built-in families share, for any family whose items are vectors.
//!
//! Four methods make a [`RankedFamily`]; the frame is for a family that should be as fast as it can
//! be. You supply the mathematics, and [`Frame`] supplies the checks and the cursor around it.
//!
//! | you write | which says |
//! |---|---|
//! | [`Rules`] | which vectors are members |
//! | a [`Stepper`] | how a member becomes its neighbour |
//! | a [`Ranking`] | how members are numbered; `combirank_math::Lazy` is a ready one for tables |
//!
//! [`forward_family!`](crate::forward_family) then gives the frame a public name of your own.
//!
//! # Examples
//!
//! ```
//! use combirank_core::{
//!     BigUint, Error, FamilyExt,
//!     frame::{Direction, Frame, Ranking, Rules, Stepper},
//!     validate,
//! };
//!
//! /// The words of n flags in which just one is set.
//! struct OneHot(usize);
//!
//! /// Where the set flag is.
//! struct Spot(usize);
//!
//! impl Rules for OneHot {
//!     type Entry = bool;
//!     type Stepper<'a> = Spot;
//!
//!     fn check(&self, word: &[bool]) -> Result<(), Error> {
//!         validate::length(word, self.0)?;
//!         match word.iter().filter(|&&flag| flag).count() {
//!             1 => Ok(()),
//!             set => Err(Error::not_a_member(format!("{set} flags are set"))),
//!         }
//!     }
//!
//!     fn stepper(&self, word: &mut Vec<bool>) -> Spot {
//!         Spot(word.iter().take_while(|&&flag| !flag).count())
//!     }
//! }
//!
//! impl Stepper<bool> for Spot {
//!     fn step(&mut self, word: &mut Vec<bool>, direction: Direction) -> bool {
//!         let to = self.0.wrapping_add_signed(if direction == Direction::Forward { 1 } else { -1 });
//!         if to < word.len() {
//!             word.swap(std::mem::replace(&mut self.0, to), to);
//!         }
//!         to < word.len()
//!     }
//! }
//!
//! struct ByPlace;
//!
//! impl Ranking<OneHot> for ByPlace {
//!     fn count(&self, words: &OneHot) -> BigUint {
//!         words.0.into()
//!     }
//!
//!     fn unrank(&self, words: &OneHot, rank: &BigUint, out: &mut Vec<bool>) -> Result<(), Error> {
//!         validate::rank(rank, &self.count(words))?;
//!         *out = (0..words.0).map(|place| *rank == place.into()).collect();
//!         Ok(())
//!     }
//!
//!     fn rank(&self, words: &OneHot, word: &[bool]) -> Result<BigUint, Error> {
//!         words.check(word)?;
//!         Ok(word.iter().take_while(|&&flag| !flag).count().into())
//!     }
//! }
//!
//! let words = Frame::new(OneHot(2), ByPlace);
//! assert!(words.iter().eq([[true, false], [false, true]]));
//! # Ok::<(), Error>(())
//! ```

mod stepper;

use std::fmt;

pub use crate::cursor::Direction;
use crate::{
    BigUint, Cursor, Error, Place, RankedFamily,
    batch::Batch,
    family::ends,
    step::{cursor_in_unknown_place, first, next_and_prev},
};
use stepper::Stepped;
pub use stepper::Stepper;

/// A family's parameters, and what they ask of a member.
pub trait Rules {
    /// What an item is a vector of.
    type Entry: Clone;
    /// What moves a cursor. It may borrow the rules.
    type Stepper<'a>: Stepper<Self::Entry>
    where
        Self: 'a;

    /// Checks that `item` is a member.
    ///
    /// # Errors
    ///
    /// [`NotAMember`](crate::ErrorKind::NotAMember), with the reason, if it is not.
    fn check(&self, item: &[Self::Entry]) -> Result<(), Error>;

    /// A stepper that stands on `member`. It may borrow the vector as scratch space, but must leave
    /// the same entries in it.
    fn stepper(&self, member: &mut Vec<Self::Entry>) -> Self::Stepper<'_>;

    /// One step, for `next` and `prev`. The default makes a stepper for it; override it if that
    /// would allocate.
    #[inline]
    fn step(&self, member: &mut Vec<Self::Entry>, direction: Direction) -> bool {
        self.stepper(member).step(member, direction)
    }

    /// The greatest entry in any item, which spares labels a look at the last item. It is asked
    /// only of a family whose first item has an entry. The default, `None`, is right only
    /// if the first item or the last holds the greatest entry.
    fn greatest_entry(&self) -> Option<Self::Entry> {
        None
    }
}

/// How the members under some [`Rules`] are numbered.
///
/// Each method checks its own input, since a fast one does so in the pass that it makes anyway.
pub trait Ranking<R: Rules> {
    /// [`RankedFamily::count`].
    fn count(&self, rules: &R) -> BigUint;

    /// [`RankedFamily::is_vast`].
    fn is_vast(&self, _rules: &R) -> bool {
        false
    }

    /// [`RankedFamily::unrank_into`]. A walk starts from rank 0, so that should need no count.
    ///
    /// # Errors
    ///
    /// [`RankOutOfRange`](crate::ErrorKind::RankOutOfRange) unless `rank < count`. `out` must
    /// then be unchanged.
    fn unrank(&self, rules: &R, rank: &BigUint, out: &mut Vec<R::Entry>) -> Result<(), Error>;

    /// [`RankedFamily::rank`].
    ///
    /// # Errors
    ///
    /// That of [`Rules::check`].
    fn rank(&self, rules: &R, item: &[R::Entry]) -> Result<BigUint, Error>;

    /// [`RankedFamily::run_batch`].
    fn run_batch(&self, _rules: &R, _batch: Batch<'_>) -> usize {
        0
    }
}

/// The family of the vectors that keep some [`Rules`], numbered by a [`Ranking`].
///
/// `next`, `prev`, `contains` and `cursor` each add one [`check`](Rules::check) to the cost of the
/// parts.
#[derive(Clone)]
pub struct Frame<R, K> {
    rules: R,
    ranking: K,
}

impl<R: Rules, K: Ranking<R>> Frame<R, K> {
    /// Joins the two, in constant time.
    #[inline]
    pub fn new(rules: R, ranking: K) -> Self {
        Self { rules, ranking }
    }

    /// The rules that it was given.
    #[inline]
    pub fn rules(&self) -> &R {
        &self.rules
    }

    #[inline]
    fn step(&self, item: &mut Vec<R::Entry>, direction: Direction) -> Result<bool, Error> {
        self.rules.check(item)?;
        Ok(self.rules.step(item, direction))
    }
}

impl<R: Rules, K: Ranking<R>> RankedFamily for Frame<R, K> {
    type Item = Vec<R::Entry>;

    #[inline]
    fn count(&self) -> BigUint {
        self.ranking.count(&self.rules)
    }

    #[inline]
    fn unrank(&self, rank: &BigUint) -> Result<Self::Item, Error> {
        let mut item = Vec::new();
        self.unrank_into(rank, &mut item).map(|()| item)
    }

    #[inline]
    fn unrank_into(&self, rank: &BigUint, out: &mut Self::Item) -> Result<(), Error> {
        self.ranking.unrank(&self.rules, rank, out)
    }

    #[inline(always)]
    fn rank(&self, item: &Self::Item) -> Result<BigUint, Error> {
        self.ranking.rank(&self.rules, item)
    }

    next_and_prev!();

    fn contains(&self, item: &Self::Item) -> bool {
        self.rules.check(item).is_ok()
    }

    fn is_vast(&self) -> bool {
        self.ranking.is_vast(&self.rules)
    }

    fn extreme_entries(&self) -> Vec<Self::Item> {
        let raised = first(self).and_then(|mut item| {
            let entry = item.first_mut()?;
            *entry = self.rules.greatest_entry()?;
            Some(vec![item])
        });
        raised.unwrap_or_else(|| ends(self))
    }

    fn run_batch(&self, batch: Batch<'_>) -> usize {
        self.ranking.run_batch(&self.rules, batch)
    }

    cursor_in_unknown_place!();

    #[inline]
    fn cursor_in_place(
        &self,
        mut item: Self::Item,
        place: Place,
    ) -> Result<impl Cursor<Item = Self::Item>, Error> {
        if place.rank().is_none() {
            self.rules.check(&item)?;
        }
        Ok(Stepped { stepper: self.rules.stepper(&mut item), item })
    }
}

// A ranking may hold millions of numbers.
impl<R: fmt::Debug, K> fmt::Debug for Frame<R, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rules.fmt(f)
    }
}
