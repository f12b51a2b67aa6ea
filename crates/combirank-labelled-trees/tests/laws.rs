//! The laws, at small sizes in full and on both sides of each change of method.

use combirank_conformance::conformance_test;
use combirank_labelled_trees::LabelledTrees;

conformance_test!(small, |n in 0..=6| LabelledTrees::new(n)?);
conformance_test!(one_word, LabelledTrees::new(17)?);
conformance_test!(big, LabelledTrees::new(29)?);
