//! Count, rank, unrank and step through Dyck words, exactly and at any size.
