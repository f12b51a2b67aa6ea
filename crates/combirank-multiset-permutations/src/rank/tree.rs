//! Big ranks. A letter is found by halving the alphabet, and each half has a share of the words
//! equal to its share of the letters left.

use std::{rc::Rc, sync::Arc};

use combirank_core::BigUint;
use combirank_math::{
    Ranker,
    forks::{self, Branch, Fork, Share},
};

use crate::alphabet::Alphabet;

/// The letters left of two or more symbols. The search copies its state often, so copies share
/// the nodes that neither has changed.
#[derive(Clone)]
struct Node {
    letters: [u64; 2],
    /// `None` for a half that is one symbol.
    halves: [Option<Rc<Node>>; 2],
}

impl Node {
    /// The first half has the symbols whose index has a 0 in the highest of `bits` bits.
    fn new(counts: &[usize], bits: u32) -> Rc<Self> {
        let (low, high) = counts.split_at(counts.len().min(1 << (bits - 1)));
        Rc::new(Self {
            letters: [low, high].map(|half| half.iter().sum::<usize>() as u64),
            halves: [low, high].map(|half| (bits > 1).then(|| Self::new(half, bits - 1))),
        })
    }
}

/// A word in the making, part of the way through the bits of its next letter.
#[derive(Clone)]
struct Prefix {
    root: Rc<Node>,
    /// `None` at the root.
    node: Option<Rc<Node>>,
    bits: u32,
    /// Its lowest bits are the branches taken last.
    branches: usize,
}

impl Prefix {
    /// There must be at least two symbols.
    fn empty(alphabet: &Alphabet) -> Self {
        let bits = alphabet.occurrences.len().next_power_of_two().ilog2();
        Self { root: Node::new(&alphabet.occurrences, bits), node: None, bits, branches: 0 }
    }

    #[inline]
    fn node(&self) -> &Node {
        self.node.as_ref().unwrap_or(&self.root)
    }
}

impl Fork for Prefix {
    #[inline]
    fn share(&self) -> Option<Share> {
        let [low, high] = self.node().letters;
        (low + high > 0).then(|| Share::new(low, low + high))
    }

    #[inline]
    fn descend(&mut self, branch: Branch) {
        let half = usize::from(branch == Branch::Second);
        self.branches = self.branches << 1 | half;
        self.node = self.node().halves[half].clone();
        if self.node.is_none() {
            let (mut next, mut bit) = (Some(&mut self.root), self.bits);
            while let Some(node) = next.map(Rc::make_mut) {
                bit -= 1;
                let half = self.branches >> bit & 1;
                node.letters[half] -= 1;
                next = node.halves[half].as_mut();
            }
        }
    }
}

pub(super) struct Tree {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) count: BigUint,
}

impl Ranker<usize> for Tree {
    fn unrank(&self, rank: &BigUint, word: &mut Vec<usize>) {
        let Self { alphabet, count } = self;
        word.resize(alphabet.length, 0);
        let prefix = Prefix::empty(alphabet);
        let bits = prefix.bits as usize;
        for (letter, path) in word.iter_mut().zip(forks::unrank(prefix, count, rank).chunks(bits)) {
            let append = |index, &branch| index << 1 | usize::from(branch == Branch::Second);
            *letter = alphabet.symbols[path.iter().fold(0, append)];
        }
    }

    fn rank(&self, word: &[usize]) -> BigUint {
        let Self { alphabet, count } = self;
        let prefix = Prefix::empty(alphabet);
        let bits = prefix.bits;
        let path = word.iter().flat_map(|&letter| {
            let index = alphabet.indices[letter];
            (0..bits).rev().map(move |bit| Branch::second_if(index >> bit & 1 == 1))
        });
        forks::rank(prefix, count, path)
    }
}
