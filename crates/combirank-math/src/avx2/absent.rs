//! Stands in for the AVX2 kernels where the processor is not x86-64.

use combirank_core::batch::Batch;

use crate::StaircaseItem;

#[derive(Clone, Copy)]
pub(crate) enum Avx2 {}

impl Avx2 {
    pub(crate) fn detect() -> Option<Self> {
        None
    }

    pub(crate) fn arrangements(self, _: usize, _: usize, _: bool, _: Batch) -> usize {
        match self {}
    }

    pub(crate) fn staircases(self, _: &Terms, _: StaircaseItem, _: Batch) -> usize {
        match self {}
    }

    pub(crate) fn run<R>(self, _: impl FnOnce() -> R) -> R {
        match self {}
    }

    pub(crate) fn pick(self, _: [u8; 16], _: [u8; 32]) -> [u8; 32] {
        match self {}
    }
}

pub(crate) enum Terms {}

impl Terms {
    pub(crate) fn new(_: usize, _: usize, _: crate::StaircaseOrder) -> Option<Self> {
        None
    }
}
