//! Compositions with bounded parts.
