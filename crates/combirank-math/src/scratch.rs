//! Working space for one call.

/// Lends `work` a slice of `length` zeros, which is on the stack if that is at most `STACK`.
///
/// ```
/// let commonest = combirank_math::with_zeros::<u8, 16, _>(3, |tally| {
///     [2, 0, 2].into_iter().for_each(|symbol| tally[symbol] += 1);
///     tally.iter().copied().max()
/// });
/// assert_eq!(commonest, Some(2));
/// ```
#[inline(always)]
pub fn with_zeros<T: Copy + Default, const STACK: usize, R>(
    length: usize,
    work: impl FnOnce(&mut [T]) -> R,
) -> R {
    let (mut stack, mut heap);
    work(if length <= STACK {
        stack = [T::default(); STACK];
        &mut stack[..length]
    } else {
        heap = vec![T::default(); length];
        &mut heap
    })
}
