//! Count, rank, unrank and step through set partitions, exactly and at any size.
