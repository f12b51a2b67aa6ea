//! Count, rank, unrank and step through k-permutations, exactly and at any size.
