//! The numbers below a count, as a family with one chosen fault.

use std::{ops::ControlFlow, thread};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fault {
    None,
    NextStopsEarly,
    NextRunsOver,
    NextSkips,
    NextWrapsRound,
    NextNeverReturns,
    NextSpoilsTheLast,
    NextAcceptsStrangers,
    NextSpoilsStrangers,
    PrevSkips,
    PrevSpoilsTheFirst,
    UnrankRefuses,
    UnrankRepeats,
    UnrankAcceptsTheCount,
    UnrankCutsToAWord,
    UnrankGivesTheWrongKind,
    UnrankIntoTrustsItsBuffer,
    UnrankIntoSpoilsOnError,
    RankIsOff,
    RankPanics,
    RankAcceptsStrangers,
    ContainsDenies,
    ContainsAcceptsStrangers,
    CursorAcceptsStrangers,
    CursorStartsAtZero,
    AdvanceSkips,
    AdvanceRestartsAfterTheEnd,
    RetreatSkips,
    RetreatFailsAfterTheEnd,
    WalkSkips,
    WalkStopsEarly,
    WalkWrapsRound,
    WalkIgnoresBreak,
    WalkLosesBreak,
    WalkFinishesItsBlock,
    WalkLeavesStaleState,
    WalkNeverReturns,
    WalkBackSkips,
    ClaimsToBeVast,
}

#[derive(Clone, Debug)]
pub(crate) struct Numbers {
    pub(crate) count: BigUint,
    pub(crate) fault: Fault,
    /// Where a fault of one position strikes.
    pub(crate) at: BigUint,
}

impl Numbers {
    pub(crate) fn new(count: impl Into<BigUint>, fault: Fault, at: impl Into<BigUint>) -> Self {
        Self { count: count.into(), fault, at: at.into() }
    }

    fn strikes(&self, fault: Fault, number: &BigUint) -> bool {
        self.fault == fault && self.at == *number
    }

    fn admit(&self, number: &BigUint, lax: Fault) -> Result<(), Error> {
        match *number < self.count || self.fault == lax && lax != Fault::None {
            true => Ok(()),
            false => Err(Error::not_a_member("it is too large")),
        }
    }

    fn is_last(&self, number: &BigUint) -> bool {
        number + 1u8 >= self.count
    }
}

fn never_return() -> ! {
    loop {
        thread::park();
    }
}

impl RankedFamily for Numbers {
    type Item = BigUint;

    fn count(&self) -> BigUint {
        self.count.clone()
    }

    fn unrank(&self, rank: &BigUint) -> Result<BigUint, Error> {
        match self.fault {
            Fault::UnrankRefuses if *rank == self.at => Err(Error::rank_out_of_range(rank, rank)),
            Fault::UnrankRepeats if *rank == self.at => Ok(rank - 1u8),
            Fault::UnrankAcceptsTheCount if *rank == self.count => Ok(rank.clone()),
            Fault::UnrankCutsToAWord if rank.bits() > 64 => self.unrank(&(rank % (1u128 << 64))),
            Fault::UnrankGivesTheWrongKind => self.rank(rank),
            _ => validate::rank(rank, &self.count).map(|()| rank.clone()),
        }
    }

    fn rank(&self, number: &BigUint) -> Result<BigUint, Error> {
        self.admit(number, Fault::RankAcceptsStrangers)?;
        assert!(!self.strikes(Fault::RankPanics, number), "an unlucky number");
        Ok(number + u8::from(self.strikes(Fault::RankIsOff, number)))
    }

    fn next(&self, number: &mut BigUint) -> Result<bool, Error> {
        if self.fault == Fault::NextSpoilsStrangers && *number >= self.count {
            *number += 1u8;
        }
        self.admit(number, Fault::NextAcceptsStrangers)?;
        let (is_last, is_struck) = (self.is_last(number), *number == self.at);
        let (stepped, to) = match self.fault {
            Fault::NextStopsEarly if is_struck => (false, number.clone()),
            Fault::NextSkips if is_struck => (true, &*number + 2u8),
            Fault::UnrankRepeats if &*number + 1u8 == self.at => (true, number.clone()),
            Fault::NextNeverReturns if is_struck => never_return(),
            Fault::NextRunsOver => (true, &*number + 1u8),
            Fault::NextWrapsRound if is_last => (true, BigUint::ZERO),
            Fault::NextSpoilsTheLast if is_last => (false, BigUint::ZERO),
            _ => (!is_last, &*number + u8::from(!is_last)),
        };
        *number = to;
        Ok(stepped)
    }

    fn unrank_into(&self, rank: &BigUint, out: &mut BigUint) -> Result<(), Error> {
        match (self.unrank(rank), self.fault) {
            (Ok(number), Fault::UnrankIntoTrustsItsBuffer) => *out |= number,
            (Ok(number), _) => *out = number,
            (Err(error), Fault::UnrankIntoSpoilsOnError) => {
                *out = BigUint::ZERO;
                return Err(error);
            }
            (Err(error), _) => return Err(error),
        }
        Ok(())
    }

    fn prev(&self, number: &mut BigUint) -> Result<bool, Error> {
        self.admit(number, Fault::None)?;
        if *number == BigUint::ZERO {
            *number += u8::from(self.fault == Fault::PrevSpoilsTheFirst);
            return Ok(false);
        }
        *number -= 1 + u8::from(self.strikes(Fault::PrevSkips, number));
        Ok(true)
    }

    fn contains(&self, number: &BigUint) -> bool {
        self.admit(number, Fault::ContainsAcceptsStrangers).is_ok()
            && !self.strikes(Fault::ContainsDenies, number)
    }

    fn is_vast(&self) -> bool {
        self.fault == Fault::ClaimsToBeVast
    }

    fn cursor(&self, start: BigUint) -> Result<impl Cursor<Item = BigUint>, Error> {
        self.admit(&start, Fault::CursorAcceptsStrangers)?;
        let number = if self.fault == Fault::CursorStartsAtZero { BigUint::ZERO } else { start };
        Ok(NumberCursor { family: self, number, has_hit_the_end: false, is_stale: false })
    }
}

struct NumberCursor<'a> {
    family: &'a Numbers,
    number: BigUint,
    has_hit_the_end: bool,
    is_stale: bool,
}

impl Cursor for NumberCursor<'_> {
    type Item = BigUint;

    fn item(&self) -> &BigUint {
        &self.number
    }

    fn advance(&mut self) -> bool {
        if !self.family.is_last(&self.number) {
            self.number += 1 + u8::from(self.family.strikes(Fault::AdvanceSkips, &self.number));
            return true;
        }
        let restarts =
            self.has_hit_the_end && self.family.fault == Fault::AdvanceRestartsAfterTheEnd;
        self.has_hit_the_end = true;
        if restarts {
            self.number = BigUint::ZERO;
        }
        restarts
    }

    fn retreat(&mut self) -> bool {
        let is_spent = self.has_hit_the_end && self.family.fault == Fault::RetreatFailsAfterTheEnd;
        if self.number == BigUint::ZERO || is_spent || self.is_stale {
            return false;
        }
        self.number -= 1 + u8::from(self.family.strikes(Fault::RetreatSkips, &self.number));
        true
    }

    fn walk_back<B>(
        &mut self,
        mut visit: impl FnMut(&BigUint) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        loop {
            visit(&self.number)?;
            if self.number == BigUint::ZERO {
                return ControlFlow::Continue(());
            }
            self.number -= 1 + u8::from(self.family.strikes(Fault::WalkBackSkips, &self.number));
        }
    }

    fn walk<B>(&mut self, mut visit: impl FnMut(&BigUint) -> ControlFlow<B>) -> ControlFlow<B> {
        const BLOCK: u8 = 120;
        let family = self.family;
        loop {
            let flow = visit(&self.number);
            let (is_last, is_struck) = (family.is_last(&self.number), self.number == family.at);
            match (flow, family.fault) {
                (ControlFlow::Break(_), Fault::WalkIgnoresBreak) => {}
                (ControlFlow::Break(_), Fault::WalkLosesBreak) => return ControlFlow::Continue(()),
                (ControlFlow::Break(value), fault) => {
                    // These show only when the walk is broken off at one offset in its block.
                    let is_unlucky = &self.number % BLOCK == family.at;
                    self.number += u8::from(is_unlucky && fault == Fault::WalkFinishesItsBlock);
                    self.is_stale = is_unlucky && fault == Fault::WalkLeavesStaleState;
                    return ControlFlow::Break(value);
                }
                (_, Fault::WalkSkips) if is_struck => self.number += 1u8,
                (_, Fault::WalkStopsEarly) if is_struck => return ControlFlow::Continue(()),
                (_, Fault::WalkNeverReturns) if is_struck => never_return(),
                _ => {}
            }
            match (is_last, family.fault) {
                (true, Fault::WalkWrapsRound) => self.number = BigUint::ZERO,
                (true, _) => return ControlFlow::Continue(()),
                (false, _) => self.number += 1u8,
            }
        }
    }
}
