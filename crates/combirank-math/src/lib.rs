//! Exact arithmetic that combirank's families share.
