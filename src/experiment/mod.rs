//! Many seeded runs: trials, statistics, tuning and the studies.
