//! The vector operations that the solver needs, and a version of them for any processor.

/// The 32-bit lanes of a vector. Each digit that it holds has a slot of three consecutive lanes, one
/// for each band. All other lanes stay zero.
pub(super) trait Lanes: Copy {
    /// Lanes in a vector.
    const WIDTH: usize;
    /// Slots in a vector.
    const DIGITS: usize;
    /// Lanes from the start of one slot to the next.
    const PITCH: usize;

    /// Reads the first `WIDTH` words.
    fn load(words: &[u32]) -> Self;
    fn store(self, words: &mut [u32]);
    fn splat(word: u32) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// The bits of `self` that are not in `other`.
    fn without(self, other: Self) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn left(self, bits: u32) -> Self;
    fn right(self, bits: u32) -> Self;
    /// Each band takes the word of the band below, and the last that of the first.
    fn next_band(self) -> Self;
    /// Each slot takes the union of the other slots.
    fn other_digits(self) -> Self;
    /// Whether any bit is set.
    fn any(self) -> bool;

    /// Each slot takes the bits that at least two of the other slots have.
    #[inline(always)]
    fn in_two_other_digits(self) -> Self {
        Self::splat(0)
    }

    /// The bits of `ones` where `self` is set, and those of `zeros` elsewhere.
    #[inline(always)]
    fn select(self, ones: Self, zeros: Self) -> Self {
        ones.and(self).or(zeros.without(self))
    }
}

/// Implements the operations of [`Lanes`] that take two vectors, from their expressions.
macro_rules! binary_operations {
    ($($name:ident($a:ident, $b:ident) = $result:expr;)+) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            let ($a, $b) = (self.0, other.0);
            Self($result)
        }
    )+};
}
#[allow(unused_imports, reason = "only some targets have a version of their own")]
pub(super) use binary_operations;

/// Plain arrays, which compilers turn into whatever vectors the target always has.
#[derive(Clone, Copy)]
pub(super) struct Portable([u32; 4]);

#[inline(always)]
fn each(a: [u32; 4], b: [u32; 4], operation: impl Fn(u32, u32) -> u32) -> [u32; 4] {
    [operation(a[0], b[0]), operation(a[1], b[1]), operation(a[2], b[2]), operation(a[3], b[3])]
}

impl Lanes for Portable {
    const WIDTH: usize = 4;
    const DIGITS: usize = 1;
    const PITCH: usize = 4;

    binary_operations! {
        and(a, b) = each(a, b, |a, b| a & b);
        or(a, b) = each(a, b, |a, b| a | b);
        xor(a, b) = each(a, b, |a, b| a ^ b);
        without(a, b) = each(a, b, |a, b| a & !b);
        add(a, b) = each(a, b, u32::wrapping_add);
        sub(a, b) = each(a, b, u32::wrapping_sub);
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        Self([words[0], words[1], words[2], words[3]])
    }
    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        words[..4].copy_from_slice(&self.0);
    }
    #[inline(always)]
    fn splat(word: u32) -> Self {
        Self([word; 4])
    }
    #[inline(always)]
    fn left(self, bits: u32) -> Self {
        Self(each(self.0, [bits; 4], |word, bits| word << bits))
    }
    #[inline(always)]
    fn right(self, bits: u32) -> Self {
        Self(each(self.0, [bits; 4], |word, bits| word >> bits))
    }
    #[inline(always)]
    fn next_band(self) -> Self {
        Self([self.0[1], self.0[2], self.0[0], self.0[3]])
    }
    #[inline(always)]
    fn other_digits(self) -> Self {
        Self::splat(0)
    }
    #[inline(always)]
    fn any(self) -> bool {
        self.0 != [0; 4]
    }
}
