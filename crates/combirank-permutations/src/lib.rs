//! Count, rank, unrank and step through permutations, exactly and at any size.
