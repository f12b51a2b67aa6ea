use combirank::{Side, prelude::*};
use itertools::Itertools;

use crate::support::*;

#[test]
fn families_of_one_item_type_share_a_type() -> Outcome {
    fn is_shareable(_: &(impl Clone + Send + Sync + std::fmt::Debug)) {}
    let (pairs, borrowed) = (|| (0..5).combinations(2), KSubsets::new(5, 2)?);
    let families: [BoxedFamily<Vec<usize>>; 3] = [
        borrowed.by_ref().boxed(),
        KSubsets::new(5, 2)?.rev().boxed().rev().boxed(),
        KSubsets::new(5, 2)?.shard(0, 1)?.boxed(),
    ];
    for family in families {
        is_shareable(&family);
        assert_lists(&family, pairs(), [vec![1, 1], vec![0, 5]]);
        let union = family.disjoint_union(Indices::new(0)?.boxed());
        assert_lists(&union, pairs().map(Side::Left), [Side::Right(0)]);
    }
    assert_lawful(&Permutations::new(40)?.shard(1, 3)?.boxed(), []);
    Ok(())
}

#[test]
fn owned_items_go_to_another_thread_in_generic_code() -> Outcome {
    fn second<F: RankedFamily<Item: Send> + Send + Sync + 'static>(family: F) -> Option<F::Item> {
        let mut items = family.into_items();
        items.next();
        std::thread::spawn(move || items.next()).join().unwrap()
    }
    assert_eq!(second(LexPermutations::new(3)?.boxed()), Some(vec![0, 2, 1]));
    Ok(())
}
