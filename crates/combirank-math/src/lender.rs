//! A vector that is written and lent out in turn, in a tight loop.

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
    vector: &'a Vec<T>,
    elements: *mut [T],
}

impl<'a, T> Lender<'a, T> {
    /// Takes over `vector`, in constant time.
    #[inline(always)]
    pub fn new(vector: &'a mut Vec<T>) -> Self {
        let elements = std::ptr::slice_from_raw_parts_mut(vector.as_mut_ptr(), vector.len());
        Self { vector, elements }
    }

    /// The elements, to change.
    #[inline(always)]
    #[expect(unsafe_code)]
    pub fn edit(&mut self) -> &mut [T] {
        // SAFETY: `new` borrowed the vector exclusively for 'a and nothing here resizes it, so the
        // pointer and length hold; reads through the vector do not invalidate `as_mut_ptr`. Every
        // loan borrows `self`, so none overlaps this one. `*mut` makes `T` invariant.
        unsafe { &mut *self.elements }
    }

    /// The vector, to read.
    #[inline(always)]
    pub fn lend(&self) -> &Vec<T> {
        self.vector
    }
}
