//! A vector that is written and lent out in turn, in a tight loop.

use std::{
    panic::{RefUnwindSafe, UnwindSafe},
    ptr, slice,
};

/// Edits a vector's elements between loans of the whole vector.
///
/// Once a visitor has seen a `&Vec`, the compiler often reloads its pointer and length before the
/// next store, and checks the bounds again. At a nanosecond an item that is half the time. A
/// `Lender` keeps both in registers. It behaves exactly like the `&mut Vec` that it is made from.
///
/// # Examples
///
/// ```
/// let mut digits = vec![4, 0];
/// let mut lender = combirank_math::Lender::new(&mut digits);
/// for digit in 0..10 {
///     lender.edit()[1] = digit;
///     assert_eq!(lender.lend(), &[4, digit]);
/// }
/// ```
#[derive(Debug)]
pub struct Lender<'a, T> {
    vector: &'a mut Vec<T>,
    elements: *mut [T],
}

// A panic cannot leave the vector itself half changed, only its elements.
impl<T: RefUnwindSafe> UnwindSafe for Lender<'_, T> {}

impl<'a, T> Lender<'a, T> {
    /// Takes over `vector`, in constant time.
    #[inline(always)]
    pub fn new(vector: &'a mut Vec<T>) -> Self {
        let elements = ptr::slice_from_raw_parts_mut(vector.as_mut_ptr(), vector.len());
        Self { vector, elements }
    }

    /// The elements, to change.
    #[inline(always)]
    #[expect(unsafe_code)]
    pub fn edit(&mut self) -> &mut [T] {
        // A loan may have invalidated the old pointer, so only its address is used. The right of
        // access comes from a new one, which the compiler then has no need to load.
        let start = self.vector.as_mut_ptr().with_addr(self.elements.addr());
        // SAFETY: the vector is borrowed exclusively, and is only lent out shared, so it has neither
        // moved nor changed length: this is what `as_mut_slice` would give.
        unsafe { slice::from_raw_parts_mut(start, self.elements.len()) }
    }

    /// The vector, to read.
    #[inline(always)]
    pub fn lend(&self) -> &Vec<T> {
        self.vector
    }
}
