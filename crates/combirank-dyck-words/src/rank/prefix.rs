//! Big ranks, with no table: each bracket divides the words in a small ratio.

use combirank_core::BigUint;
use combirank_math::{
    Ranker,
    forks::{self, Branch, Fork, Share},
};

/// A prefix, known by the brackets that it has yet to open and to close.
#[derive(Clone)]
struct Prefix {
    opens: u64,
    closes: u64,
}

impl Prefix {
    fn empty(word: &[bool]) -> Self {
        let pairs = word.len() as u64 / 2;
        Self { opens: pairs, closes: pairs }
    }
}

impl Fork for Prefix {
    /// The ways to finish are the ballot number (depth + 1) / (closes + 1) · C(opens + closes,
    /// opens). This is the ratio of two of them, so it comes to a whole number of words.
    #[inline]
    fn share(&self) -> Option<Share> {
        let Self { opens, closes } = *self;
        let depth = closes - opens;
        (opens > 0).then(|| Share::new((depth + 2) * opens, (depth + 1) * (opens + closes)))
    }

    #[inline]
    fn descend(&mut self, branch: Branch) {
        self.opens -= u64::from(branch == Branch::First);
        self.closes -= u64::from(branch == Branch::Second);
    }
}

pub(super) struct Prefixes {
    pub(super) n: usize,
    pub(super) count: BigUint,
}

impl Ranker<bool> for Prefixes {
    fn unrank(&self, rank: &BigUint, word: &mut Vec<bool>) {
        word.resize(2 * self.n, false);
        let mut path = forks::unrank(Prefix::empty(word), &self.count, rank).into_iter();
        word.fill_with(|| path.next() == Some(Branch::First));
    }

    fn rank(&self, word: &[bool]) -> BigUint {
        let path = word.iter().map(|opens| Branch::second_if(!opens));
        forks::rank(Prefix::empty(word), &self.count, path)
    }
}
