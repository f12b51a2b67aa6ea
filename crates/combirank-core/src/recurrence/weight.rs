//! About how much memory a state owns, judged by what it feeds to a hasher.

use std::{
    cmp::Ordering,
    collections::HashSet,
    hash::{Hash, Hasher},
    mem::needs_drop,
};

/// What a string or a slice takes beyond its contents: a vector, and an allocation.
const OVERHEAD: usize = 48;

#[derive(Default)]
pub(super) struct Weight {
    pub(super) bytes: usize,
    /// The address and length of each long string or slice, in order.
    slices: Vec<(usize, usize)>,
}

impl Weight {
    #[inline]
    pub(super) fn of<T: Hash>(value: &T) -> Self {
        let mut weight = Self::default();
        if needs_drop::<T>() {
            value.hash(&mut weight);
            weight.slices.sort_unstable();
        }
        weight
    }

    /// What a choice adds to those that hold the slices `seen`, which it joins. Choices are often
    /// shared, so only the slices that are seen to be its own count.
    #[inline]
    pub(super) fn beyond(self, seen: &mut HashSet<(usize, usize)>) -> usize {
        let own = self.slices.into_iter().filter(|&slice| seen.insert(slice));
        own.fold(0, |bytes, (_, length)| bytes.saturating_add(length))
    }

    /// What this state adds to a path that has come to `parent`, which is still alive.
    ///
    /// A path that shrinks must end. One that keeps its size may be pointing at shared data, so
    /// only the slices that are seen to be its own count.
    #[inline]
    pub(super) fn after(&self, parent: &Self) -> usize {
        let bytes_of = |are_shared: bool| {
            let slices = self.slices.iter();
            let chosen =
                slices.filter(|slice| parent.slices.binary_search(slice).is_ok() == are_shared);
            chosen.fold(0usize, |bytes, &(_, length)| bytes.saturating_add(length))
        };
        match self.bytes.cmp(&parent.bytes) {
            Ordering::Less => 0,
            Ordering::Equal => bytes_of(false),
            Ordering::Greater => self.bytes - bytes_of(true),
        }
    }
}

macro_rules! weigh_numbers {
    ($($write:ident: $number:ty),*) => {$(
        fn $write(&mut self, _: $number) {
            self.bytes = self.bytes.saturating_add(size_of::<$number>());
        }
    )*};
}

impl Hasher for Weight {
    /// A string or a slice of numbers comes whole.
    fn write(&mut self, bytes: &[u8]) {
        if bytes.len() > OVERHEAD {
            self.slices.push((bytes.as_ptr().addr(), bytes.len()));
        }
        self.bytes = self.bytes.saturating_add(bytes.len() + OVERHEAD);
    }

    weigh_numbers!(write_u8: u8, write_u16: u16, write_u32: u32, write_u64: u64);
    weigh_numbers!(write_u128: u128, write_usize: usize);

    fn finish(&self) -> u64 {
        self.bytes as u64
    }
}
