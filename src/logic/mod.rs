//! Human techniques, hints and rating.
