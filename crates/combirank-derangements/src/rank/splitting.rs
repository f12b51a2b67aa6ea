//! Huge ranks, by divide and conquer: a run of positions is found from the leading half of the
//! numbers, and only then applied to the whole of them, as in the half-gcd.

use combirank_core::BigUint;
use combirank_math::{Ranker, huge};
use num_bigint::BigInt;

use super::{
    options::{Options, Unused},
    run::{self, Move, Run},
};

/// Numbers of up to this many bits go a position at a time.
const SHORT_BITS: u64 = 1024;
/// The rank errs by 2 units and each of up to n options by 2, so all together stay far below this.
const NOISE: u64 = 1 << 32;
/// Options this short are lost in the noise. That also stops a run before the last position, where
/// they may be 0.
const DROWNED_BITS: u64 = 64;

pub(super) struct Splitting {
    pub(super) n: usize,
    /// D(n, n) and D(n, n − 1).
    pub(super) pair: [BigUint; 2],
}

/// What is left of the rank, and the pair. Unless they are exact, each is within 2 of its true
/// value times a scale that they share.
struct Target {
    rank: BigUint,
    pair: [BigUint; 2],
    is_exact: bool,
}

/// A derangement in the making.
struct Prefix<'a> {
    elements: &'a mut Vec<usize>,
    unused: Unused,
    /// The r and the k of its pair.
    to_go: usize,
    bans: usize,
}

impl Ranker<usize> for Splitting {
    fn unrank(&self, rank: &BigUint, elements: &mut Vec<usize>) {
        elements.clear();
        let mut prefix =
            Prefix { elements, unused: Unused::all(self.n), to_go: self.n, bans: self.n };
        let mut target = Target { rank: rank.clone(), pair: self.pair.clone(), is_exact: true };
        while prefix.to_go > 0 {
            target = target.after(&prefix.advance(&target).expect("exact numbers leave no doubt"));
        }
    }

    fn rank(&self, elements: &[usize]) -> BigUint {
        let (mut unused, mut bans) = (Unused::all(self.n), self.n);
        let mut steps = elements.iter().enumerate().map(|(position, &element)| {
            let options = unused.options(position);
            let step = Move::new(self.n - position, bans, options.higher);
            bans = options.higher;
            let run = step.passing(options.before(unused.take_element(element)));
            // Nothing needs the last pair, and zeros spare the longest products.
            if position + 1 == self.n { Run { pair: Default::default(), ..run } } else { run }
        });
        let Run { passed, divisor, .. } = Run::join(&mut steps, self.n);
        huge::div_rem(run::apply(&passed, &self.pair).magnitude(), divisor.magnitude()).0
    }
}

impl Prefix<'_> {
    /// Fills one position or more, unless `target` is too rough for any.
    fn advance(&mut self, target: &Target) -> Option<Run> {
        let bits = target.pair[0].bits();
        let run = (bits > SHORT_BITS).then(|| self.follow(target.cut_down(bits / 2)));
        run.flatten().or_else(|| self.step(target))
    }

    /// Fills all the positions that a cut-down target decides.
    fn follow(&mut self, mut target: Target) -> Option<Run> {
        let mut runs = Vec::new();
        while let Some(run) = self.advance(&target) {
            target = target.after(&run);
            runs.push(run);
        }
        // They get shorter and shorter, so the last are joined first.
        runs.into_iter().rev().reduce(|late, early| early.then(&late))
    }

    fn step(&mut self, target: &Target) -> Option<Run> {
        let options = self.unused.options(self.elements.len());
        let step = Move::new(self.to_go, self.bans, options.higher);
        let index = target.after(&step.passing([0, 0])).choose(options)?;
        self.elements.push(self.unused.take_index(index));
        (self.to_go, self.bans) = (self.to_go - 1, options.higher);
        Some(step.passing(options.before(index)))
    }
}

impl Target {
    fn cut_down(&self, dropped: u64) -> Self {
        let pair = self.pair.each_ref().map(|count| count >> dropped);
        Self { rank: &self.rank >> dropped, pair, is_exact: false }
    }

    /// Where only the ratios matter, a shift stands in for the division. A sum has three terms that
    /// each err by under 2^(bits + 1), so the shift brings its error below 2 again.
    fn after(&self, run: &Run) -> Self {
        let dropped = run.bits() + 3;
        let reduce = |sum: BigInt| {
            let sum = BigUint::try_from(sum);
            if self.is_exact {
                huge::div_rem(&sum.expect("the run holds the rank"), run.divisor.magnitude()).0
            } else {
                sum.unwrap_or_default() >> dropped
            }
        };
        Self {
            rank: reduce(
                run::scale(&run.divisor, &self.rank) - run::apply(&run.passed, &self.pair),
            ),
            pair: run.pair.each_ref().map(|row| reduce(run::apply(row, &self.pair))),
            is_exact: self.is_exact,
        }
    }

    /// The index of the option that holds the rank, unless noise could change it.
    fn choose(mut self, options: Options) -> Option<usize> {
        let pair @ [after_lower, after_higher] = self.pair.each_ref();
        if self.is_exact {
            return Some(options.choose(&mut self.rank, pair));
        } else if after_lower.bits() <= DROWNED_BITS {
            return None;
        }
        let last = after_lower * options.lower + after_higher * options.higher - 1u8;
        let lowest = self.rank.clone().max(NOISE.into()) - NOISE;
        let [low, high] = [lowest, self.rank + NOISE]
            .map(|rank| options.choose(&mut rank.min(last.clone()), pair));
        (low == high).then_some(low)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rank::{first_pair, rolling::Rolling};

    #[test]
    fn it_agrees_with_rolling_at_and_beside_every_kind_of_boundary() {
        for n in [2, 3, 8, 200, 700] {
            let (splitting, rolling) =
                (Splitting { n, pair: first_pair(n) }, Rolling::new(n, first_pair(n)));
            let last = &splitting.pair[0] - 1u8;
            let mut ranks: Vec<_> = (0..=7u8).map(|part| &last * part / 7u8).collect();
            ranks.extend([last.sqrt(), &last - last.sqrt()]);
            // The first derangement with a given start is on a boundary, and its forerunner too.
            for (rank, start) in ranks.clone().iter().zip([1, n / 9, n / 2].into_iter().cycle()) {
                let mut item = Vec::new();
                rolling.unrank(rank, &mut item);
                item[start..].sort_unstable();
                for position in start..n {
                    if item[position] == position {
                        item.swap(position, if position + 1 < n { position + 1 } else { n - 2 });
                    }
                }
                let boundary = rolling.rank(&item);
                ranks.extend([boundary.clone().max(BigUint::ONE) - 1u8, boundary]);
            }
            for rank in ranks {
                let (mut expected, mut found) = (Vec::new(), vec![9; 3]);
                rolling.unrank(&rank, &mut expected);
                splitting.unrank(&rank, &mut found);
                assert_eq!(found, expected);
                assert_eq!(splitting.rank(&expected), rank);
            }
        }
    }
}
