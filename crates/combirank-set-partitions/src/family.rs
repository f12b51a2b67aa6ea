//! The two families, which differ only in the numbers of blocks that they allow.

use combirank_core::{
    Error,
    batch::Batch,
    forward_family,
    frame::{Direction, Frame, Ranking, Rules},
    validate,
};
use combirank_math::{Countable, Counted, Lazy, Tile, Tiles};

use crate::{
    rank,
    shape::Shape,
    step::{Step, step_once},
};

/// The partitions of `0..n`, as growth strings in the lexicographic order of Nijenhuis and Wilf's
/// NEXEQU.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_set_partitions::{SetPartitions, to_blocks};
///
/// let partition = SetPartitions::new(5)?.serial(26)?;
/// assert_eq!(partition, [0, 1, 1, 0, 0]);
/// assert_eq!(to_blocks(&partition)?.to_string(), "(1,4,5)(2,3)");
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// `next`, `prev` and `contains` take O(n), and a cursor's step amortised O(1). The first `count`,
/// `rank` or `unrank` makes O(n²) additions, whose results clones share. After that, up to n = 72,
/// `rank` and `unrank` take O(n) word operations. Beyond, the family keeps up to 16 columns of n big
/// numbers, and an item with b blocks takes O(n · min(b, 64 + n / 16)) passes over one of them. From
/// its second call it keeps up to about 128 MiB more, which brings a typical item down to O(n)
/// passes until n is about 1,100.
#[derive(Clone, Debug)]
pub struct SetPartitions(Frame<Shape, Lazy<usize>>);

/// The partitions of `0..n` into exactly k blocks, as growth strings in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::FamilyExt;
/// use combirank_set_partitions::KSetPartitions;
///
/// let partitions = KSetPartitions::new(5, 3)?;
/// assert_eq!(partitions.count_as::<u64>()?, 25);
/// assert_eq!(partitions.at(0)?, [0, 0, 0, 1, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// As for [`SetPartitions`], with O(k · (n − k)) operations at first use, and word operations
/// whenever the count is below 2^256.
#[derive(Clone, Debug)]
pub struct KSetPartitions(Frame<Shape, Lazy<usize>>);

impl SetPartitions {
    /// The largest n.
    pub const MAX_N: usize = 10_000;

    /// The partitions of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        frame(Shape::any_blocks(n)).map(Self)
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }
}

impl KSetPartitions {
    /// The largest n.
    pub const MAX_N: usize = SetPartitions::MAX_N;

    /// The partitions of `0..n` into `k` blocks; none if k is above n. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) if there are any, and n is past
    /// [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize, k: usize) -> Result<Self, Error> {
        frame(Shape { n, fewest: k, most: k }).map(Self)
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.rules().n
    }

    /// The number of blocks.
    pub fn k(&self) -> usize {
        self.0.rules().most
    }
}

forward_family!(SetPartitions, Item = Vec<usize>);
forward_family!(KSetPartitions, Item = Vec<usize>);

fn frame(shape: Shape) -> Result<Frame<Shape, Lazy<usize>>, Error> {
    if !shape.is_empty() {
        validate::limit("n", shape.n, SetPartitions::MAX_N)?;
    }
    Ok(Frame::new(shape, Lazy::default()))
}

impl Rules for Shape {
    type Entry = usize;
    type Stepper<'a> = Step;

    #[inline]
    fn check(&self, string: &[usize]) -> Result<(), Error> {
        Self::check(*self, string)
    }

    fn stepper(&self, string: &mut Vec<usize>) -> Step {
        Step::at(*self, string)
    }

    fn step(&self, string: &mut Vec<usize>, direction: Direction) -> bool {
        step_once(*self, string, direction)
    }

    fn greatest_entry(&self) -> Option<usize> {
        Some(self.most - 1)
    }
}

impl Countable for Shape {
    fn count(&self) -> Counted<usize> {
        rank::count(*self)
    }

    /// All in one block, but for those that must open another.
    fn first(&self) -> Option<impl Iterator<Item = usize>> {
        let block = |index: usize| (index + self.fewest).saturating_sub(self.n);
        (!self.is_empty()).then(|| (0..self.n).map(block))
    }

    /// After k elements in blocks of their own, each of the others has k to choose from.
    fn is_vast(&self) -> bool {
        let k = (self.n / 4).max(self.fewest).min(self.most);
        !self.is_empty() && k > 0 && (self.n - k) * k.ilog2() as usize >= 128
    }

    fn run_batch(&self, ranking: &impl Ranking<Self>, tiles: &Tiles, batch: Batch<'_>) -> usize {
        /// For each length of ending, the most blocks after which there are about a thousand.
        const BLOCKS: [usize; 7] = [255, 255, 30, 9, 4, 2, 1];
        tiles.run_batch(self, ranking, batch, |string| {
            let (mut start, mut blocks) = (0, 0);
            while BLOCKS.get(self.n - start).is_none_or(|&most| blocks > most) {
                (start, blocks) = (start + 1, blocks.max(string[start] + 1));
            }
            Tile::alike(start..self.n, blocks as u8)
        })
    }
}
