//! Count, rank, unrank and step through multiset permutations, exactly and at any size.
