//! Count, rank, unrank and step through tuples, exactly and at any size.
