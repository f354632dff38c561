//! [`Lanes`] on WebAssembly's 128-bit vectors.

use std::arch::wasm32::*;

use super::lanes::{Lanes, binary_operations};

#[derive(Clone, Copy)]
pub(super) struct Simd128(v128);

impl Lanes for Simd128 {
    const WIDTH: usize = 4;
    const DIGITS: usize = 1;
    const PITCH: usize = 4;

    binary_operations! {
        and(a, b) = v128_and(a, b);
        or(a, b) = v128_or(a, b);
        xor(a, b) = v128_xor(a, b);
        without(a, b) = v128_andnot(a, b);
        add(a, b) = u32x4_add(a, b);
        sub(a, b) = u32x4_sub(a, b);
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        // SAFETY: the slice has the 16 bytes that are read, and the load needs no alignment.
        Self(unsafe { v128_load(words[..4].as_ptr().cast()) })
    }
    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        // SAFETY: as for `load`.
        unsafe { v128_store(words[..4].as_mut_ptr().cast(), self.0) }
    }
    #[inline(always)]
    fn splat(word: u32) -> Self {
        Self(u32x4_splat(word))
    }
    #[inline(always)]
    fn left(self, bits: u32) -> Self {
        Self(u32x4_shl(self.0, bits))
    }
    #[inline(always)]
    fn right(self, bits: u32) -> Self {
        Self(u32x4_shr(self.0, bits))
    }
    #[inline(always)]
    fn next_band(self) -> Self {
        Self(u32x4_shuffle::<1, 2, 0, 3>(self.0, self.0))
    }
    #[inline(always)]
    fn other_digits(self) -> Self {
        Self::splat(0)
    }
    #[inline(always)]
    fn any(self) -> bool {
        v128_any_true(self.0)
    }
}
