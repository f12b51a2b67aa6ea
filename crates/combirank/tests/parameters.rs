//! Every family tells the parameters that it was made with, and can cross threads.

use std::fmt::Debug;

use combirank::prelude::*;

fn shareable<F: RankedFamily + Clone + Debug + Send + Sync + 'static>(family: F) -> F {
    let middle = family.unrank(&(family.count() / 2u8)).unwrap();
    family.rank(&middle).unwrap();
    assert!(format!("{family:?}").len() < 4000, "it prints its tables: {family:?}");
    family.clone()
}

#[test]
fn getters_give_the_parameters_back() -> Result<(), Error> {
    macro_rules! assert_getters {
        (n: $($one:ident),*; n and k: $($two:ident),*) => {
            $(assert_eq!(shareable($one::new(90)?).n(), 90);)*
            $(
                let family = shareable($two::new(90, 7)?);
                assert_eq!((family.n(), family.k()), (90, 7));
            )*
        };
    }
    assert_getters! {
        n: Permutations, LexPermutations, Derangements, Subsets, BinarySubsets, SetPartitions,
            IntegerPartitions, DyckWords;
        n and k: KPermutations, KSubsets, ColexKSubsets, RevolvingDoorKSubsets, Multisets,
            Compositions, KSetPartitions, KIntegerPartitions
    }
    let dice = shareable(BoundedCompositions::new(20, 7, 2..=6)?);
    assert_eq!((dice.n(), dice.k(), dice.bounds()), (20, 7, 2..=6));
    assert_eq!(shareable(Tuples::new(&[4, 1, 3])?).radices(), [4, 1, 3]);
    assert_eq!(shareable(MultisetPermutations::new(&[4, 0, 3])?).counts(), [4, 0, 3]);
    Ok(())
}

#[test]
fn restricted_families_give_their_bounds_back() -> Result<(), Error> {
    let hands = shareable(BoundedMultisets::new(&[4, 0, 9], 5)?);
    let words = shareable(KMultisetPermutations::new(&[4, 0, 9], 5)?);
    assert_eq!(
        [(hands.counts(), hands.k()), (words.counts(), words.k())],
        [(&[4, 0, 9][..], 5); 2]
    );
    let parts = shareable(BoundedIntegerPartitions::distinct(90, ..9, 2..)?);
    assert_eq!((parts.n(), parts.lengths(), parts.bounds()), (90, 0..=8, 2..=usize::MAX));
    assert!(parts.is_distinct() && !BoundedIntegerPartitions::new(90, .., ..)?.is_distinct());
    let teams = shareable(BoundedSetPartitions::with_blocks(20, 4, 3..=99)?);
    assert_eq!((teams.n(), teams.k(), teams.sizes()), (20, Some(4), 3..=99));
    assert_eq!(BoundedSetPartitions::new(20, 5..=5)?.k(), None);
    let stairs = shareable(PositiveCompositions::new(90, ..3)?);
    let subsets = shareable(SubsetsBySize::new(90, ..3)?);
    assert_eq!(
        [(stairs.n(), stairs.bounds()), (subsets.n(), subsets.sizes())],
        [(90, 0..=2), (90, 0..=2)]
    );
    assert_eq!(
        [shareable(PlainChanges::new(90)?).n(), shareable(LabelledTrees::new(90)?).n()],
        [90; 2]
    );
    Ok(())
}
