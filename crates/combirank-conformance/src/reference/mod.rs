//! Independent lists and rank routines to compare families with.
