//! The ranks worth trying in a family too long to list.
//!
//! A tuned path estimates each entry of an item and then corrects the estimate. That is hardest
//! where a digit rolls over, since all the lower digits are then at their largest or smallest.

use combirank_core::{BigUint, Error, RankedFamily};
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};

use super::Checked;

/// Ranks to check by the laws, and items that must stand at given ranks.
pub(super) struct Probes<Item> {
    pub(super) ranks: Vec<BigUint>,
    pub(super) known: Vec<(BigUint, Item)>,
    /// How many of the known items come from the paper's routines.
    pub(super) by_paper: usize,
}

/// Finds `rounds` random ranks and as many roll-overs, at depths spread over the item.
pub(super) fn find<F: RankedFamily<Item: PartialEq>, S: Clone>(
    checked: &Checked<F, S>,
    family: &F,
    size: &S,
    rounds: usize,
    seed: u64,
) -> Result<Probes<F::Item>, Error> {
    let paper = (checked.paper)(size.clone());
    let judge: &dyn RankedFamily<Item = F::Item> = paper.as_deref().unwrap_or(family);
    let count = judge.count();
    let mut probes = Probes { ranks: Vec::new(), known: Vec::new(), by_paper: 0 };
    if count == BigUint::ZERO {
        return Ok(probes);
    }

    let mut random = Random(ChaCha8Rng::seed_from_u64(seed ^ count.bits()));
    for round in 0..rounds {
        // Items near an end of the list have shapes that a uniform rank never gives.
        let rank = match round % 4 {
            1 => random.of_any_magnitude(&count),
            3 => &count - 1u8 - random.of_any_magnitude(&count),
            _ => random.below(&count),
        };
        if let Some(roll_over) = &checked.roll_over {
            let mut kept = |length| (round * length + random.index(length)) / rounds;
            let edge = roll_over(family, size.clone(), family.unrank(&rank)?, &mut kept)?;
            let at = judge.rank(&edge)?;
            probes.ranks.extend([at.clone().max(1u8.into()) - 1u8, &at + 1u8]);
            // Close to the edge, an estimate of limited precision cannot tell the sides apart.
            let gap = random.of_any_magnitude(&count);
            probes.ranks.push(if round % 2 == 0 && gap <= at { &at - gap } else { &at + gap });
            probes.known.push((at, edge));
        }
        probes.ranks.push(rank);
    }

    if let Some(paper) = paper {
        let edges = [64, 128].map(|bits| BigUint::from(1u8) << bits);
        let sides = edges.into_iter().flat_map(|edge| [&edge - 1u8, edge]);
        let ranks = probes.ranks.iter().cloned().chain(sides).chain([BigUint::ZERO]);
        for rank in ranks.filter(|rank| *rank < count) {
            probes.known.push((rank.clone(), paper.unrank(&rank)?));
        }
        // The last item stands at the end by either count, so the counts must agree.
        let last = paper.unrank(&(&count - 1u8))?;
        probes.known.push((family.count().max(count.clone()) - 1u8, last));
        probes.known.sort_by(|a, b| a.0.cmp(&b.0));
        probes.known.dedup();
        probes.by_paper = probes.known.len();
    }
    Ok(probes)
}

struct Random(ChaCha8Rng);

impl Random {
    fn index(&mut self, length: usize) -> usize {
        (self.0.next_u64() % length.max(1) as u64) as usize
    }

    fn below(&mut self, count: &BigUint) -> BigUint {
        let mut bytes = vec![0; count.bits() as usize / 8 + 9];
        self.0.fill_bytes(&mut bytes);
        BigUint::from_bytes_le(&bytes) % count
    }

    fn of_any_magnitude(&mut self, count: &BigUint) -> BigUint {
        self.below(count) >> self.index(count.bits() as usize)
    }
}
