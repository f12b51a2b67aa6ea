//! The two families, which differ only in the numbers of blocks that they allow.

use std::{
    fmt,
    sync::{Arc, OnceLock},
};

use combirank_core::{BigUint, Cursor, Error, RankedFamily, validate};
use combirank_math::Natural;

use crate::{
    columns::Columns,
    cursor::GrowthCursor,
    shape::{Direction, Shape},
    table::Table,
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
/// `rank` or `unrank` makes O(n²) additions, whose results clones share. After that, up to n = 42,
/// `rank` and `unrank` take O(n) word operations. Beyond, an item with b blocks takes O(n · b)
/// passes over a big number. From its second call a family keeps up to about 128 MiB of those
/// results, which brings a typical item down to O(n) passes until n is about 1,100.
#[derive(Clone, Debug)]
pub struct SetPartitions(Partitions);

/// The partitions of `0..n` into exactly k blocks, as growth strings in lexicographic order.
///
/// # Examples
///
/// ```
/// use combirank_core::RankedFamily;
/// use combirank_set_partitions::KSetPartitions;
///
/// let partitions = KSetPartitions::new(5, 3)?;
/// assert_eq!(partitions.count(), 25u8.into());
/// assert_eq!(partitions.unrank(&0u8.into())?, [0, 0, 0, 1, 2]);
/// # Ok::<(), combirank_core::Error>(())
/// ```
///
/// # Cost
///
/// As for [`SetPartitions`], with O(k · (n − k)) operations at first use, and word operations
/// whenever the count is below 2^128.
#[derive(Clone, Debug)]
pub struct KSetPartitions(Partitions);

impl SetPartitions {
    /// The largest n.
    pub const MAX_N: usize = 10_000;

    /// The partitions of `0..n`. It takes constant time.
    ///
    /// # Errors
    ///
    /// [`LimitExceeded`](combirank_core::ErrorKind::LimitExceeded) past [`MAX_N`](Self::MAX_N).
    pub fn new(n: usize) -> Result<Self, Error> {
        Partitions::new(Shape::any_blocks(n)).map(Self)
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.shape.n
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
        Partitions::new(Shape { n, fewest: k, most: k }).map(Self)
    }

    /// The number of elements.
    pub fn n(&self) -> usize {
        self.0.shape.n
    }

    /// The number of blocks.
    pub fn k(&self) -> usize {
        self.0.shape.most
    }
}

#[derive(Clone, Debug)]
struct Partitions {
    shape: Shape,
    method: Arc<OnceLock<Method>>,
}

enum Method {
    U64(Table<u64>),
    U128(Table<u128>),
    Big(Columns),
}

// The tables may hold millions of numbers.
impl fmt::Debug for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Method").finish_non_exhaustive()
    }
}

impl Partitions {
    fn new(shape: Shape) -> Result<Self, Error> {
        if !shape.is_empty() {
            validate::limit("n", shape.n, SetPartitions::MAX_N)?;
        }
        Ok(Self { shape, method: Arc::default() })
    }

    #[inline]
    fn method(&self) -> &Method {
        self.method.get_or_init(|| {
            (Table::new(self.shape).map(Method::U64))
                .or_else(|| Table::new(self.shape).map(Method::U128))
                .unwrap_or_else(|| Method::Big(Columns::new(self.shape)))
        })
    }

    fn count(&self) -> BigUint {
        match self.method() {
            Method::U64(table) => table.count.into(),
            Method::U128(table) => table.count.into(),
            Method::Big(columns) => columns.count().clone(),
        }
    }

    fn unrank(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
        match self.method() {
            Method::U64(table) => table.unrank(self.admit(rank, &table.count, out)?, out),
            Method::U128(table) => table.unrank(self.admit(rank, &table.count, out)?, out),
            Method::Big(columns) => columns.unrank(self.admit(rank, columns.count(), out)?, out),
        }
        Ok(())
    }

    /// The rank in the count's type, with `out` made ready for its item.
    #[inline]
    fn admit<N: Natural>(
        &self,
        rank: &BigUint,
        count: &N,
        out: &mut Vec<usize>,
    ) -> Result<N, Error> {
        let admitted = N::from_big(rank).filter(|rank| rank < count);
        let admitted = admitted.ok_or_else(|| Error::rank_out_of_range(rank, &self.count()))?;
        out.resize(self.shape.n, 0);
        Ok(admitted)
    }

    fn rank(&self, string: &[usize]) -> Result<BigUint, Error> {
        self.shape.check(string)?;
        Ok(match self.method() {
            Method::U64(table) => table.rank(string).into(),
            Method::U128(table) => table.rank(string).into(),
            Method::Big(columns) => columns.rank(string),
        })
    }
}

macro_rules! ranked_family {
    ($($family:ty),*) => {$(
        impl RankedFamily for $family {
            type Item = Vec<usize>;

            fn count(&self) -> BigUint {
                self.0.count()
            }

            fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
                let mut string = Vec::new();
                self.unrank_into(rank, &mut string).map(|()| string)
            }

            fn unrank_into(&self, rank: &BigUint, out: &mut Vec<usize>) -> Result<(), Error> {
                self.0.unrank(rank, out)
            }

            fn rank(&self, string: &Vec<usize>) -> Result<BigUint, Error> {
                self.0.rank(string)
            }

            fn next(&self, string: &mut Vec<usize>) -> Result<bool, Error> {
                self.0.shape.check(string).map(|()| self.0.shape.step(string, Direction::Forward))
            }

            fn prev(&self, string: &mut Vec<usize>) -> Result<bool, Error> {
                self.0.shape.check(string).map(|()| self.0.shape.step(string, Direction::Backward))
            }

            fn contains(&self, string: &Vec<usize>) -> bool {
                self.0.shape.check(string).is_ok()
            }

            fn cursor(&self, start: Vec<usize>) -> Result<impl Cursor<Item = Vec<usize>>, Error> {
                self.0.shape.check(&start).map(|()| GrowthCursor::new(self.0.shape, start))
            }
        }
    )*};
}

ranked_family!(SetPartitions, KSetPartitions);
