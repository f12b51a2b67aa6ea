//! Batches in AVX2, chosen at run time. A block of 32 rows is turned on its side, so that a vector
//! holds one entry of every row, and a kernel is the plain algorithm on such *columns*.
//!
//! The kernels' twins are the single calls, which do whatever a kernel leaves. They loop where they
//! might `map` an array, since a closure compiled for AVX2 is not inlined into code that is not.

mod arrangements;
mod blocks;
mod cast;
mod fractions;
mod staircases;

use std::arch::x86_64::_mm256_shuffle_epi8;

use combirank_core::batch::Batch;

use crate::StaircaseItem;
use cast::cast;
pub(crate) use staircases::Terms;

/// Proof that the processor has AVX2, on which each `unsafe` call here rests.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(());

#[expect(unsafe_code)]
impl Avx2 {
    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        is_x86_feature_detected!("avx2").then_some(Self(()))
    }

    pub(crate) fn arrangements(self, n: usize, k: usize, reflected: bool, batch: Batch) -> usize {
        let Some(kernel) = arrangements::Kernel::new(n, k, reflected) else { return 0 };
        // SAFETY: `self` exists.
        unsafe { kernel.run(batch) }
    }

    pub(crate) fn staircases(self, terms: &Terms, item: StaircaseItem, batch: Batch) -> usize {
        // SAFETY: `self` exists.
        unsafe { terms.run(item, batch) }
    }

    /// Runs `kernel`, and compiles it for AVX2 if it is `#[inline(always)]`.
    #[inline]
    pub(crate) fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        #[target_feature(enable = "avx2")]
        fn run<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
        // SAFETY: `self` exists.
        unsafe { run(kernel) }
    }

    /// The bytes at these indices, and 0 for an index from 128 up.
    #[inline(always)]
    pub(crate) fn pick(self, bytes: [u8; 16], indices: [u8; 32]) -> [u8; 32] {
        // SAFETY: `self` exists.
        cast(unsafe { _mm256_shuffle_epi8(cast([bytes; 2]), cast(indices)) })
    }
}
