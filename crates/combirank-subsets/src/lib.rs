//! Count, rank, unrank and step through subsets, exactly and at any size.
