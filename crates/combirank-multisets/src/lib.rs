//! Count, rank, unrank and step through multisets, exactly and at any size.
