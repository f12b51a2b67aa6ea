//! Blocks, against the paper's examples and their definition.

use combirank_core::FamilyExt;
use combirank_set_partitions::{SetPartitions, from_blocks, to_blocks};

#[test]
fn the_papers_examples_hold() {
    let partition = SetPartitions::new(5).unwrap().serial(26).unwrap();
    assert_eq!(to_blocks(&partition).unwrap().to_string(), "(1,4,5)(2,3)");
    let misranked_in_the_paper = vec![0, 1, 0, 1, 1, 0];
    assert_eq!(
        SetPartitions::new(6).unwrap().unserial(&misranked_in_the_paper).unwrap(),
        66u8.into()
    );
}

#[test]
fn blocks_hold_their_elements_and_read_back_in_any_order() {
    for n in 0..=6 {
        SetPartitions::new(n).unwrap().for_each(|string| {
            let mut blocks: Vec<_> = to_blocks(string).unwrap().into_iter().collect();
            for (number, block) in blocks.iter_mut().enumerate() {
                assert_eq!(*block, Vec::from_iter((0..n).filter(|&i| string[i] == number)));
                block.reverse();
            }
            blocks.reverse();
            assert_eq!(&from_blocks(&blocks).unwrap(), string);
        });
    }
}

#[test]
fn bad_input_is_named() {
    let errors = [
        (to_blocks(&[0, 2]).unwrap_err(), "block 2 at index 1 comes before block 1 has been used"),
        (from_blocks(&[vec![0], vec![]]).unwrap_err(), "the block at index 1 is empty"),
        (from_blocks(&[vec![0, 1], vec![1]]).unwrap_err(), "element 1 is repeated"),
        (from_blocks(&[vec![0], vec![2]]).unwrap_err(), "element 2 is not below 2"),
    ];
    for (error, reason) in errors {
        assert!(error.to_string().ends_with(reason), "{error}");
    }
}
