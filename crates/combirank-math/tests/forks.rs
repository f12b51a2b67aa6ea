//! Long paths against exact arithmetic, one fork at a time.

use combirank_math::forks::{self, Branch, Fork, Share};
use num_bigint::BigUint;

/// Words with so many zeros and ones.
#[derive(Clone)]
struct Letters([u64; 2]);

impl Letters {
    /// The two terms of the share.
    fn ratio(&self) -> Option<(u64, u64)> {
        let [zeros, ones] = self.0;
        (zeros + ones > 0).then_some((zeros, zeros + ones))
    }
}

impl Fork for Letters {
    fn share(&self) -> Option<Share> {
        self.ratio().map(|(first, total)| Share::new(first, total))
    }

    fn descend(&mut self, branch: Branch) {
        self.0[usize::from(branch == Branch::Second)] -= 1;
    }
}

/// The branches towards `rank` for so many forks, and then those towards one `end`. Returns the
/// whole path with its rank.
fn path(
    mut node: Letters,
    count: &BigUint,
    rank: &BigUint,
    (forks, end): (usize, Branch),
) -> (Vec<Branch>, BigUint) {
    let (mut branches, mut passed, mut leaves) = (Vec::new(), BigUint::ZERO, count.clone());
    while let Some((first, total)) = node.ratio() {
        let under_first = &leaves * first / total;
        let branch = match first {
            0 => Branch::Second,
            _ if first == total => Branch::First,
            _ if branches.len() < forks => Branch::second_if(&passed + &under_first <= *rank),
            _ => end,
        };
        if branch == Branch::Second {
            passed += &under_first;
            leaves -= under_first;
        } else {
            leaves = under_first;
        }
        node.descend(branch);
        branches.push(branch);
    }
    (branches, passed)
}

/// Counts of 199 and 200 words lie on either side of the change from exact runs to rounded ones.
#[test]
fn long_paths_have_their_plain_ranks_on_and_beside_boundaries() {
    for (zeros, ones, words) in [(6_370, 6_370, 199), (6_380, 6_380, 200), (30_000, 4_000, 278)] {
        let root = Letters([zeros, ones]);
        let count = (1..=ones).fold(BigUint::ONE, |count, i| count * (zeros + i) / i);
        assert_eq!(count.iter_u64_digits().len(), words);
        let scattered = BigUint::from(7u8).pow(9_000) % &count;
        let depths = [0, 1, 60, 5_000, usize::MAX];
        for ending in depths.into_iter().flat_map(|at| [(at, Branch::First), (at, Branch::Second)])
        {
            let (branches, rank) = path(root.clone(), &count, &scattered, ending);
            assert!(forks::unrank(root.clone(), &count, &rank) == branches, "{ones}, {ending:?}");
            assert!(forks::rank(root.clone(), &count, branches) == rank, "{ones}, {ending:?}");
        }
    }
}
