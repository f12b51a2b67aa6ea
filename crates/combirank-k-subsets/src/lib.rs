//! Count, rank, unrank and step through k-subsets, exactly and at any size.
