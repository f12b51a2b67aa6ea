//! The laws, at small sizes in full and with each method.

use combirank_conformance::conformance_test;
use combirank_placements::{BoundedSetPartitions, KMultisetPermutations};

conformance_test!(small_words, |count in 0..=3, k in 0..=7| KMultisetPermutations::new(&[2, count, 0, 1], k)?);
conformance_test!(many_symbols, KMultisetPermutations::new(&[2; 70], 4)?);
conformance_test!(small_partitions, |n in 0..=7, min in 0..=3, max in 0..=4| BoundedSetPartitions::new(n, min..=max)?);
conformance_test!(k_blocks, |n in 0..=7, k in 0..=4, min in 1..=3| BoundedSetPartitions::with_blocks(n, k, min..=4)?);
conformance_test!(bridge_deals, BoundedSetPartitions::new(52, 13..=13)?);
conformance_test!(big_matchings, BoundedSetPartitions::new(70, 2..=2)?);
