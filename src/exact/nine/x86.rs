//! [`Lanes`] on AVX2 and AVX-512, chosen at run time.
//!
//! SAFETY: every `unsafe` block here runs an instruction of the set that its type stands for. The
//! types are private, and are used only by the functions that `available` hands out after it has
//! found that set. Loads and stores go through slices of the vector's full width.

use std::arch::x86_64::*;

use super::lanes::{Lanes, binary_operations};
use super::{KeepGoing, Solutions, Vectors, branch};

pub(super) fn available() -> impl Iterator<Item = Vectors> {
    let has_avx2 = is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt");
    let has_avx512 =
        has_avx2 && is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512vl");
    let avx512 = Vectors { name: "AVX-512", count: |a, b, c| unsafe { count_avx512(a, b, c) } };
    let avx2 = Vectors { name: "AVX2", count: |a, b, c| unsafe { count_avx2(a, b, c) } };
    has_avx512.then_some(avx512).into_iter().chain(has_avx2.then_some(avx2))
}

#[target_feature(enable = "avx512f,avx512vl,bmi1,bmi2,popcnt")]
fn count_avx512(cells: &[u8; 81], limit: u64, keep_going: KeepGoing) -> Option<Solutions> {
    branch::count::<Avx512, 2>(cells, limit, keep_going)
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn count_avx2(cells: &[u8; 81], limit: u64, keep_going: KeepGoing) -> Option<Solutions> {
    branch::count::<Avx2, 5>(cells, limit, keep_going)
}

/// A digit in each half.
#[derive(Clone, Copy)]
struct Avx2(__m256i);

impl Lanes for Avx2 {
    const WIDTH: usize = 8;
    const DIGITS: usize = 2;
    const PITCH: usize = 4;

    binary_operations! {
        and(a, b) = unsafe { _mm256_and_si256(a, b) };
        or(a, b) = unsafe { _mm256_or_si256(a, b) };
        xor(a, b) = unsafe { _mm256_xor_si256(a, b) };
        without(a, b) = unsafe { _mm256_andnot_si256(b, a) };
        add(a, b) = unsafe { _mm256_add_epi32(a, b) };
        sub(a, b) = unsafe { _mm256_sub_epi32(a, b) };
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        Self(unsafe { _mm256_loadu_si256(words[..8].as_ptr().cast()) })
    }
    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        unsafe { _mm256_storeu_si256(words[..8].as_mut_ptr().cast(), self.0) }
    }
    #[inline(always)]
    fn splat(word: u32) -> Self {
        Self(unsafe { _mm256_set1_epi32(word as i32) })
    }
    #[inline(always)]
    fn left(self, bits: u32) -> Self {
        Self(unsafe { _mm256_sllv_epi32(self.0, Self::splat(bits).0) })
    }
    #[inline(always)]
    fn right(self, bits: u32) -> Self {
        Self(unsafe { _mm256_srlv_epi32(self.0, Self::splat(bits).0) })
    }
    #[inline(always)]
    fn next_band(self) -> Self {
        Self(unsafe { _mm256_shuffle_epi32::<0b11_00_10_01>(self.0) })
    }
    #[inline(always)]
    fn other_digits(self) -> Self {
        Self(unsafe { _mm256_permute2x128_si256::<1>(self.0, self.0) })
    }
    #[inline(always)]
    fn any(self) -> bool {
        unsafe { _mm256_testz_si256(self.0, self.0) == 0 }
    }
}

/// Five digits in fifteen lanes, so that two vectors hold the whole board.
#[derive(Clone, Copy)]
struct Avx512(__m512i);

impl Avx512 {
    /// Each band takes the word that lies this many slots and bands further on.
    #[inline(always)]
    fn turn<const SLOTS: usize, const BANDS: usize>(self) -> Self {
        let sources = const {
            let (mut sources, mut lane) = ([15; 16], 0);
            while lane < 15 {
                sources[lane] = ((lane / 3 + SLOTS) % 5 * 3 + (lane + BANDS) % 3) as u32;
                lane += 1;
            }
            sources
        };
        Self(unsafe { _mm512_permutexvar_epi32(Self::load(&sources).0, self.0) })
    }
}

impl Lanes for Avx512 {
    const WIDTH: usize = 16;
    const DIGITS: usize = 5;
    const PITCH: usize = 3;

    binary_operations! {
        and(a, b) = unsafe { _mm512_and_si512(a, b) };
        or(a, b) = unsafe { _mm512_or_si512(a, b) };
        xor(a, b) = unsafe { _mm512_xor_si512(a, b) };
        without(a, b) = unsafe { _mm512_andnot_si512(b, a) };
        add(a, b) = unsafe { _mm512_add_epi32(a, b) };
        sub(a, b) = unsafe { _mm512_sub_epi32(a, b) };
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        Self(unsafe { _mm512_loadu_si512(words[..16].as_ptr().cast()) })
    }
    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        unsafe { _mm512_storeu_si512(words[..16].as_mut_ptr().cast(), self.0) }
    }
    #[inline(always)]
    fn splat(word: u32) -> Self {
        Self(unsafe { _mm512_set1_epi32(word as i32) })
    }
    #[inline(always)]
    fn left(self, bits: u32) -> Self {
        Self(unsafe { _mm512_sllv_epi32(self.0, Self::splat(bits).0) })
    }
    #[inline(always)]
    fn right(self, bits: u32) -> Self {
        Self(unsafe { _mm512_srlv_epi32(self.0, Self::splat(bits).0) })
    }
    #[inline(always)]
    fn next_band(self) -> Self {
        self.turn::<0, 1>()
    }
    #[inline(always)]
    fn other_digits(self) -> Self {
        self.turn::<1, 0>().or(self.turn::<2, 0>()).or(self.turn::<3, 0>().or(self.turn::<4, 0>()))
    }
    #[inline(always)]
    fn in_two_other_digits(self) -> Self {
        let [a, b, c, d] =
            [self.turn::<1, 0>(), self.turn::<2, 0>(), self.turn::<3, 0>(), self.turn::<4, 0>()];
        a.and(b).or(c.and(d)).or(a.or(b).and(c.or(d)))
    }
    #[inline(always)]
    fn any(self) -> bool {
        unsafe { _mm512_test_epi32_mask(self.0, self.0) != 0 }
    }
}
