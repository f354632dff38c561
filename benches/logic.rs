//! Measures the techniques and the rating on published sets.

fn main() {}
