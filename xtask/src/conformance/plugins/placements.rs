use combirank_conformance::reference;
use combirank_placements::{BoundedSetPartitions, KMultisetPermutations};
use itertools::{Itertools, iproduct};

use crate::conformance::{Checked, Depth, Row, Sizes, sizes};

const SCRABBLE: [usize; 26] =
    [9, 2, 2, 4, 12, 2, 3, 2, 9, 1, 1, 4, 2, 6, 8, 2, 1, 6, 4, 6, 4, 2, 2, 1, 2, 1];

pub(super) fn rows(depth: Depth) -> Vec<Row> {
    vec![words(depth), partitions(depth)]
}

fn words(depth: Depth) -> Row {
    let shapes = |k| {
        [vec![k, 2, 0, 1], vec![k / 2 + 1; 3], vec![1; k + 3], vec![2; k], SCRABBLE.to_vec()]
            .map(|counts| (counts, k))
    };
    let small = [sizes::vectors(3, 4), sizes::vectors(depth.pick(4, 5), 2)].concat();
    let sizes = Sizes {
        listed: iproduct!(small, 0..=depth.pick(7, 8)).collect(),
        swept: (0..=depth.pick(48, 100)).step_by(depth.pick(6, 1)).flat_map(shapes).collect(),
        large: vec![(SCRABBLE.to_vec(), 7), (vec![13; 4], 40), (vec![1; 500], 4)],
    };
    let make = |(counts, k): (Vec<_>, _)| KMultisetPermutations::new(&counts, k);
    Checked::new(&sizes, make, |(counts, k)| reference::k_multiset_permutations(&counts, k))
        .keep_front(|(mut left, _), kept, others| {
            kept.iter().for_each(|&symbol| left[symbol] -= 1);
            let letters = (0..left.len()).flat_map(|symbol| vec![symbol; left[symbol]]);
            *others = letters.take(others.len()).collect();
        })
        .batches()
        .row()
}

fn partitions(depth: Depth) -> Row {
    let shapes = |n: usize| {
        let free = [(2, 2), (1, 2), (3, 5), (2, usize::MAX), (n / 3, n / 2)].map(|it| (None, it));
        let fixed = [(2, (3, n)), (n / 4, (2, 6)), (n - n / 9, (1, 3)), (4, (n / 4, n / 4 + 1))];
        let fixed = fixed.map(|(k, sizes)| (Some(k), sizes));
        free.into_iter().chain(fixed).map(move |(k, sizes)| (n, k, sizes))
    };
    let ks = (0..=5).map(Some).chain([None]);
    let sizes = Sizes {
        listed: iproduct!(0..=depth.pick(8, 10), ks, sizes::bounds(4)).collect(),
        swept: (9..=depth.pick(64, 100)).step_by(depth.pick(5, 1)).flat_map(shapes).collect(),
        large: vec![(24, None, (4, 4)), (52, Some(4), (13, 13)), (100, None, (2, 2))],
    };
    let make = |(n, k, (min, max))| match k {
        Some(k) => BoundedSetPartitions::with_blocks(n, k, min..=max),
        None => BoundedSetPartitions::new(n, min..=max),
    };
    let sifted = |(n, k, (min, max)): (_, Option<usize>, _)| {
        let has_k = move |blocks: &Vec<_>| k.is_none_or(|k| blocks.iter().unique().count() == k);
        reference::bounded_set_partitions(n, min..=max).filter(has_k)
    };
    Checked::new(&sizes, make, sifted).batches().row()
}
