//! A family from a recurrence.
