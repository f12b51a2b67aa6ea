//! Vectors as arrays of integers, and back.

use std::arch::x86_64::{__m128i, __m256i};

/// Integers, and vectors and arrays of them: no padding, and any bits are a value.
pub(super) trait Plain: Copy {}

impl Plain for u8 {}
impl Plain for u16 {}
impl Plain for u32 {}
impl Plain for u64 {}
impl Plain for __m128i {}
impl Plain for __m256i {}
impl<T: Plain, const N: usize> Plain for [T; N] {}

#[inline(always)]
#[expect(unsafe_code)]
pub(super) fn cast<A: Plain, B: Plain>(value: A) -> B {
    const { assert!(size_of::<A>() == size_of::<B>()) };
    // SAFETY: the sizes are equal, and both types are `Plain`.
    unsafe { std::mem::transmute_copy(&value) }
}
