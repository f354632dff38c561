//! The solver for ordinary 9x9 boards.
//!
//! A digit's candidates in a band of three rows are 27 bits of one word, and a vector holds the
//! three bands of one or more digits. `sweep` draws conclusions for all of them at once, with no
//! tables; `branch` guesses when it is stuck. Both are written once, over the operations in `lanes`.
#![allow(unsafe_code, reason = "vector instructions: docs/performance.md has what they gain")]

mod branch;
mod lanes;
mod sweep;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
#[cfg(target_arch = "x86_64")]
mod x86;

use super::{KeepGoing, Solutions};

type Count = fn(&[u8; 81], u64, KeepGoing) -> Option<Solutions>;

/// A set of vector instructions that this processor has.
#[derive(Clone, Copy)]
pub struct Vectors {
    /// Its usual name.
    pub name: &'static str,
    count: Count,
}

const PORTABLE: Vectors = Vectors { name: "portable", count: branch::count::<lanes::Portable, 9> };

impl Vectors {
    /// All that this processor has, fastest first.
    pub fn available() -> impl Iterator<Item = Vectors> {
        #[cfg(target_arch = "x86_64")]
        let special = x86::available();
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        let special =
            [Vectors { name: "wasm SIMD", count: branch::count::<wasm::Simd128, 9> }].into_iter();
        #[cfg(not(any(
            target_arch = "x86_64",
            all(target_arch = "wasm32", target_feature = "simd128")
        )))]
        let special = std::iter::empty();
        special.chain([PORTABLE])
    }

    pub(super) fn best() -> Vectors {
        Vectors::available().next().unwrap_or(PORTABLE)
    }

    /// Returns `None` if it went very long without a solution.
    pub(super) fn count(
        self,
        cells: &[u8; 81],
        limit: u64,
        keep_going: KeepGoing,
    ) -> Option<Solutions> {
        (self.count)(cells, limit, keep_going)
    }
}
