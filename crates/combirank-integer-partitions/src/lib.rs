//! Count, rank, unrank and step through integer partitions, exactly and at any size.
