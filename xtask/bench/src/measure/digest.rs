//! A fingerprint of a list that ignores the order of its items, since the peers' orders differ.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Digest {
    items: u64,
    sum_of_hashes: u64,
}

impl Digest {
    #[inline]
    pub fn add<E: Copy + Into<usize>>(&mut self, item: &[E]) {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let absorb = |hash: u64, &entry: &E| (hash ^ entry.into() as u64).wrapping_mul(ODD);
        let hash = item.iter().fold(ODD, absorb);
        // Without a last mixing step, errors in two items could cancel in the sum.
        let mixed = (hash ^ hash >> 32).wrapping_mul(hash | 1);
        self.sum_of_hashes = self.sum_of_hashes.wrapping_add(mixed);
        self.items += 1;
    }

    /// The digest of two lists together.
    pub fn join(self, other: Self) -> Self {
        let sum_of_hashes = self.sum_of_hashes.wrapping_add(other.sum_of_hashes);
        Self { items: self.items + other.items, sum_of_hashes }
    }

    pub fn items(&self) -> u64 {
        self.items
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn digest(list: &[&[u8]]) -> Digest {
        let mut digest = Digest::default();
        list.iter().for_each(|item| digest.add(item));
        digest
    }

    #[test]
    fn only_the_order_of_the_items_is_ignored() {
        let list = digest(&[&[0, 1], &[2, 3]]);
        assert_eq!(list, digest(&[&[2, 3], &[0, 1]]));
        assert_ne!(list, digest(&[&[1, 0], &[2, 3]]));
        assert_ne!(list, digest(&[&[0, 3], &[2, 1]]));
        assert_ne!(list, digest(&[&[0, 0, 1], &[2, 3]]));
    }
}
