//! Count, rank, unrank and step through derangements, exactly and at any size.
