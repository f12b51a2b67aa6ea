//! Setting up a check, and running its laws in order.

use std::{
    fmt::{self, Debug},
    time::Duration,
};

use combirank_core::{BigUint, RankedFamily, batch::Row};

use crate::{
    Failure, Law, List, Report,
    near::{self, Slips},
    plan::{Effort, Plan},
    random::{DEFAULT_SEED, Random},
    subject::{Subject, Verdict},
    watchdog::Progress,
};

type Batches<F> = fn(&Subject<'_, F>, &Plan, &mut Random) -> Verdict;

const DEFAULT_PATIENCE: Duration = Duration::from_secs(60);

/// Checks `family` against every [`Law`] that needs only the trait: it is
/// [`Check::run`] with nothing set.
///
/// # Examples
///
/// ```
/// let hands = combirank_k_subsets::KSubsets::new(52, 5)?;
/// assert!(combirank_conformance::check(&hands).passed());
/// # Ok::<(), combirank_core::Error>(())
/// ```
pub fn check<F: RankedFamily<Item: Debug + PartialEq>>(family: &F) -> Report {
    Check::new(family).run()
}

/// A check with more to go on than the trait, or with a depth of its own.
///
/// A small family is checked in full. A large one is checked in windows: at both ends, around
/// each of 2^32, 2^53, 2^64 and 2^128 that is a rank, and at seeded random places. The defaults
/// shrink as ranks and items grow long, and the report says what was covered.
///
/// # Examples
///
/// ```
/// use combirank_conformance::Check;
/// use combirank_k_subsets::KSubsets;
/// use itertools::Itertools;
///
/// Check::new(&KSubsets::new(6, 2)?)
///     .reference((0..6).combinations(2))
///     .non_members([vec![1], vec![3, 3], vec![4, 2], vec![0, 6]])
///     .run()
///     .assert_passed();
/// # Ok::<(), combirank_core::Error>(())
/// ```
#[must_use = "a check does nothing until it is run"]
pub struct Check<'a, F: RankedFamily> {
    family: &'a F,
    reference: Option<Box<dyn Iterator<Item = F::Item> + 'a>>,
    known: Vec<(BigUint, F::Item)>,
    chosen: Vec<BigUint>,
    non_members: Vec<F::Item>,
    slips: Option<Slips<F::Item>>,
    batches: Option<Batches<F>>,
    effort: Effort,
    seed: u64,
    patience: Duration,
}

impl<'a, F: RankedFamily<Item: Debug + PartialEq>> Check<'a, F> {
    /// A check of `family` with the default depth.
    pub fn new(family: &'a F) -> Self {
        Self {
            family,
            reference: None,
            known: Vec::new(),
            chosen: Vec::new(),
            non_members: Vec::new(),
            slips: None,
            batches: None,
            effort: Effort::default(),
            seed: DEFAULT_SEED,
            patience: DEFAULT_PATIENCE,
        }
    }

    /// Sets the whole list, made some other way. Each of its items is compared with `unrank`,
    /// and its length with `count`.
    pub fn reference(mut self, list: impl IntoIterator<Item = F::Item, IntoIter: 'a>) -> Self {
        self.reference = Some(Box::new(list.into_iter()));
        self
    }

    /// Adds items whose ranks are known from elsewhere: a reference for a family too long to
    /// list. Their positions are checked too.
    pub fn known(mut self, pairs: impl IntoIterator<Item = (BigUint, F::Item)>) -> Self {
        self.known.extend(pairs);
        self
    }

    /// Adds positions to check, such as those where an estimate might go wrong. Each is compared
    /// with both neighbours. A rank past the end must be refused.
    pub fn at(mut self, ranks: impl IntoIterator<Item = BigUint>) -> Self {
        self.chosen.extend(ranks);
        self
    }

    /// Adds items that are not in the list. Every method must refuse them, and they serve
    /// `unrank_into` as dirty buffers, so include some of the wrong length.
    pub fn non_members(mut self, items: impl IntoIterator<Item = F::Item>) -> Self {
        self.non_members.extend(items);
        self
    }

    /// Also tries lists that are one slip away from a member: an entry changed, two swapped, or
    /// one added or dropped. Each must be refused as a non-member is, or be the item at the rank
    /// that it is given. That is about a hundred lists for each of up to 256 members.
    pub fn near_members(mut self) -> Self
    where
        F::Item: List,
    {
        self.slips = Some(near::slips);
        self
    }

    /// Also compares the [batch calls](combirank_core::batch) with single calls, for items of one
    /// length: over the stretches that cursors walk, at random ranks, and with a bad rank or row.
    pub fn batches(mut self) -> Self
    where
        F::Item: Row,
    {
        self.batches = Some(|subject, plan, random| subject.check_batches(plan, random));
        self
    }

    /// Checks a family of at most `count` items in full. The default is 100,000 for short items.
    pub fn full_up_to(mut self, count: u64) -> Self {
        self.effort.full_up_to = Some(count);
        self
    }

    /// Sets the positions in a window, which are at least 2. The default is 32 for short items.
    /// Cursors range further, over a stretch that grows with the window.
    pub fn window_length(mut self, positions: usize) -> Self {
        self.effort.window_length = Some(positions);
        self
    }

    /// Sets the number of random windows. The default is 16 for short items.
    pub fn random_windows(mut self, windows: usize) -> Self {
        self.effort.random_windows = Some(windows);
        self
    }

    /// Sets the seed of the random windows and cursor moves. The default is 0. One seed repeats
    /// one check on every platform; a later version may check more with it.
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Sets how long one call may take before it counts as never returning. The default is a
    /// minute, and [`Duration::MAX`] waits for ever, as a debugger needs.
    pub fn patience(mut self, per_call: Duration) -> Self {
        self.patience = per_call;
        self
    }

    /// Runs the check as far as its first failure, at the cost of about ten calls a position.
    ///
    /// A panic in the family is a failure, and so is a `next` or a `walk` that goes on past the
    /// end. A single call that outlasts the [`patience`](Self::patience) cannot be stopped: under
    /// [`isolated`](crate::isolated) its report is returned from there, and otherwise it is
    /// written to standard error and **the process exits** with status 101.
    pub fn run(self) -> Report {
        let (progress, seed) = (Progress::default(), self.seed);
        let outcome = progress.guard(seed, self.patience, || self.run_laws(&progress));
        let positions = progress.positions_passed();
        match outcome {
            Ok((full, coverage)) => Report { seed, positions, full, outcome: Ok(coverage) },
            Err(failure) => Report::failed(seed, positions, failure),
        }
    }

    /// Gives whether the check was in full, and what it covered.
    fn run_laws(self, progress: &Progress) -> Result<(bool, String), Failure> {
        progress.enter("count", None);
        let subject = Subject { family: self.family, count: self.family.count(), progress };
        let count = &subject.count;

        progress.enter("is_vast", None);
        if self.family.is_vast() && count.bits() <= u128::BITS.into() {
            let expected = format_args!("false, as the count is {count}");
            return Err(Failure::new(Law::Vast, None, "is_vast", expected, true));
        }

        let mut dirty = Vec::new();
        if *count != BigUint::ZERO {
            dirty.push(subject.unrank(&BigUint::ZERO)?);
            // A fault at the far end waits its turn, so that the first failure is the lowest.
            progress.enter("unrank", Some(&(count - 1u8)));
            dirty.extend(self.family.unrank(&(count - 1u8)));
        }
        let lengths = dirty.iter().map(|item| format!("{item:?}").len() as u64);
        let weight = lengths.fold(count.bits().max(1), u64::max);
        dirty.extend(self.non_members.iter().cloned());

        let mut coverage = String::new();
        if let Some(reference) = self.reference {
            subject.check_reference(reference)?;
            coverage += "; the whole reference list";
        }
        self.known.iter().try_for_each(|(rank, item)| subject.check_known(rank, item))?;
        let known = self.known.iter().map(|(rank, _)| rank.clone());
        let (inside, outside) = known.chain(self.chosen).partition(|rank| rank < count);

        let mut random = Random::new(self.seed);
        let plan = Plan::new(count, weight, self.effort, &inside, &mut random);
        for (start, length) in &plan.runs {
            subject.check_positions(start, *length, &dirty)?;
        }
        subject.check_range(outside, &dirty)?;
        self.non_members.iter().try_for_each(|item| subject.check_non_member(item))?;
        if let Some(count @ 1..) = plan.full {
            subject.check_whole_cursor(count)?;
        }
        for start in &plan.stretches {
            subject.check_cursors(start, plan.stretch_length, plan.tours, &mut random)?;
        }

        let members = ((1 << 14) / weight).clamp(2, 256);
        let check = |slips| subject.check_near_members(slips, members, &mut random);
        let near = self.slips.map_or(Ok(0), check)?;

        if let Some(check_batches) = self.batches {
            check_batches(&subject, &plan, &mut random)?;
            coverage += "; batches";
        }

        let (known, non_members) = (self.known.len(), self.non_members.len());
        for (number, noun) in [(known, "known"), (non_members, "non-member"), (near, "near-member")]
        {
            if number > 0 {
                coverage +=
                    &format!("; {number} {noun} item{}", if number == 1 { "" } else { "s" });
            }
        }
        Ok((plan.full.is_some(), plan.description + &coverage))
    }
}

impl<F: RankedFamily> Debug for Check<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Check");
        fields.field("effort", &self.effort).field("seed", &self.seed).finish_non_exhaustive()
    }
}
