//! Count a list of combinatorial objects, jump to the object at any position, find the position of
//! any object, and step through: exactly, and at any size.
//!
//! A *family* is a finite list in a fixed order. Each implements [`RankedFamily`], and
//! [`FamilyExt`] gives every one iterators, shards, samples, labels and combinators.
//!
//! ```
//! use combirank::prelude::*;
//!
//! let hands = KSubsets::new(52, 5)?;
//! assert_eq!(hands.count_as::<u64>()?, 2_598_960);
//!
//! let mut hand = hands.at(1_000_000)?;
//! hands.next(&mut hand)?;
//! assert_eq!(hands.rank_as::<u64>(&hand)?, 1_000_001);
//!
//! // The third of 1,000 equal parts of a list of 100! items.
//! let share = Permutations::new(100)?.shard(2, 1000)?;
//! assert_eq!(share.iter().step_by(1_000_000).take(3).count(), 3);
//! # Ok::<(), Error>(())
//! ```
//!
//! # Families
//!
//! Elements and ranks count from 0. An order never changes, so a stored rank keeps its meaning.
//!
//! | objects | in Nijenhuis and Wilf's order | in other orders, or restricted |
//! |---|---|---|
//! | permutations | [`Permutations`] | [`LexPermutations`], [`PlainChanges`], [`KPermutations`], [`MultisetPermutations`], [`KMultisetPermutations`], [`Derangements`] |
//! | subsets of one size | [`KSubsets`] | [`ColexKSubsets`], [`RevolvingDoorKSubsets`], [`Multisets`], [`BoundedMultisets`] |
//! | all subsets | [`Subsets`] | [`BinarySubsets`], [`SubsetsBySize`] |
//! | sums | [`Compositions`] | [`BoundedCompositions`], [`PositiveCompositions`], [`IntegerPartitions`], [`KIntegerPartitions`], [`BoundedIntegerPartitions`] |
//! | set partitions | [`SetPartitions`] | [`KSetPartitions`], [`BoundedSetPartitions`] |
//! | words | | [`Tuples`], [`DyckWords`], `Strings` |
//! | trees | | [`LabelledTrees`] |
//!
//! # Your own family
//!
//! [`Values`], [`Integers`] and [`Product`] make a family of your own values, and
//! [`Ranked`](trait@Ranked) makes one of your own struct or enum.
//!
//! Implement the four methods of [`RankedFamily`], or describe the choices to a [`Recurrence`].
//! [`validate`] and [`math`] hold the parts that the built-in families are made of, and the crate
//! `combirank-conformance` checks the result.
//!
//! # Features
//!
//! | feature | default | adds to [`FamilyExt`] |
//! |---|---|---|
//! | `sample` | on | `choose`, `sample`, `sample_with_replacement`, `shuffle` |
//! | `rayon` | off | `par_iter`, `par_for_each`, `par_fold`, `par_find_first` |
//!
//! The feature `strings`, on by default, adds `Strings`: those that match a regular expression.
//! The feature `fft`, on by default, speeds up huge ranks with dashu-int, and changes no answer.
//! The feature `derive`, off by default, adds `#[derive(Ranked)]`.

pub use combirank_compositions::{BoundedCompositions, Compositions, PositiveCompositions};
pub use combirank_core::*;
pub use combirank_derangements::Derangements;
#[cfg(feature = "derive")]
pub use combirank_derive::Ranked;
pub use combirank_dyck_words::DyckWords;
pub use combirank_integer_partitions::{
    BoundedIntegerPartitions, IntegerPartitions, KIntegerPartitions,
};
pub use combirank_k_permutations::KPermutations;
pub use combirank_k_subsets::{ColexKSubsets, KSubsets, RevolvingDoorKSubsets};
pub use combirank_labelled_trees::LabelledTrees;
#[doc(inline)]
pub use combirank_math as math;
pub use combirank_multiset_permutations::MultisetPermutations;
pub use combirank_multisets::{BoundedMultisets, Multisets};
pub use combirank_permutations::{LexPermutations, Permutations, PlainChanges};
pub use combirank_placements::{BoundedSetPartitions, KMultisetPermutations};
pub use combirank_set_partitions::{KSetPartitions, SetPartitions};
#[cfg(feature = "strings")]
pub use combirank_strings::{Strings, StringsBuilder};
pub use combirank_subsets::{BinarySubsets, Subsets, SubsetsBySize};
pub use combirank_tuples::Tuples;
pub use combirank_types::*;

/// A permutation as its offset vector.
pub mod permutations {
    pub use combirank_permutations::{from_offsets, to_offsets};
}

/// A set partition as its blocks.
pub mod set_partitions {
    pub use combirank_set_partitions::{Blocks, from_blocks, to_blocks};
}

/// A subset as its elements.
pub mod subsets {
    pub use combirank_subsets::{from_elements, to_elements};
}

/// The traits, the family types, and the two types in their signatures.
///
/// `Strings`, `Values`, `Integers` and `Product` are left out: names so common would clash.
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{
        BigUint, BinarySubsets, BoundedCompositions, BoundedIntegerPartitions, BoundedMultisets,
        BoundedSetPartitions, BoxedFamily, ColexKSubsets, Compositions, Cursor, Derangements,
        DyckWords, Error, FamilyExt, Indices, IntegerPartitions, KIntegerPartitions,
        KMultisetPermutations, KPermutations, KSetPartitions, KSubsets, LabelledTrees,
        LexPermutations, MultisetPermutations, Multisets, Permutations, PlainChanges,
        PositiveCompositions, RankedFamily, Recurrence, RevolvingDoorKSubsets, SetPartitions,
        Subsets, SubsetsBySize, Tuples,
    };
}
