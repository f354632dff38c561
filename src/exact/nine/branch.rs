//! Depth-first search over settled positions.

use super::lanes::Lanes;
use super::sweep::{BAND, Board, Masks, Words, slot};
use super::{KeepGoing, Solutions};
use crate::board::{Grid, Shape};

/// Guesses without a new solution after which clause learning takes over.
const PATIENCE: u32 = 30_000;
/// Guesses between two questions to the caller.
const POLL: u32 = 1 << 12;

/// A set of cells, with each band in 32 bits of its own.
type Cells = u128;

/// The peers of each cell, by its bit in [`Cells`].
static PEERS: [Cells; 128] = {
    let (mut peers, mut pair) = ([0; 128], 0);
    while pair < 81 * 81 {
        let (a, b) = (pair / 81, pair % 81);
        if a != b
            && (a / 9 == b / 9 || a % 9 == b % 9 || (a / 27 == b / 27 && a % 9 / 3 == b % 9 / 3))
        {
            peers[a / 27 * 32 + a % 27] |= 1 << (b / 27 * 32 + b % 27);
        }
        pair += 1;
    }
    peers
};

#[inline(always)]
pub(super) fn count<V: Lanes, const N: usize>(
    cells: &[u8; 81],
    limit: u64,
    keep_going: KeepGoing,
) -> Option<Solutions> {
    // Hidden from the optimiser, the masks stay in memory. Browsers rebuild a vector constant from
    // scalars at each use, which costs several instructions.
    let masks = Masks::<V, N>::new();
    let masks = if cfg!(target_arch = "wasm32") { std::hint::black_box(&masks) } else { &masks };
    let mut board = read(cells, masks);
    let mut alternatives: Vec<Board<V, N>> = Vec::new();
    let mut solutions = Solutions::default();
    let (mut guesses, mut last_success) = (0u32, 0);
    loop {
        if board.settle(masks) {
            if masks.cells.without(board.placed).any() {
                guesses = guesses.wrapping_add(1);
                if guesses.is_multiple_of(POLL) {
                    if !keep_going() {
                        return Some(solutions);
                    } else if guesses.wrapping_sub(last_success) > PATIENCE {
                        return None;
                    }
                }
                if alternatives.capacity() == 0 {
                    alternatives.reserve(12);
                }
                alternatives.push(guess(&mut board));
                continue;
            }
            let words = words(&board.digits);
            solutions.add(|| write::<V>(&words));
            last_success = guesses;
        }
        match alternatives.pop() {
            Some(next) if solutions.found < limit => board = next,
            _ => return Some(Solutions { is_decided: true, ..solutions }),
        }
    }
}

/// The blanks and its own givens as each digit's candidates. The first sweep does the rest.
#[inline(always)]
fn read<V: Lanes, const N: usize>(cells: &[u8; 81], masks: &Masks<V, N>) -> Board<V, N> {
    // For each of the four bits of a value, the cells that have it: eight cells a multiplication.
    let mut planes = [0u128; 4];
    for (bit, plane) in planes.iter_mut().enumerate() {
        *plane = u128::from(cells[80] >> bit & 1) << 80;
        for (place, &eight) in cells.as_chunks().0.iter().enumerate() {
            let bits = u64::from_le_bytes(eight) >> bit & 0x0101_0101_0101_0101;
            *plane |= u128::from(bits.wrapping_mul(0x0102_0408_1020_4080) >> 56) << (8 * place);
        }
    }
    let mut words = [0; 40];
    for band in 0..3 {
        let mut bits = [0; 4];
        for (bits, plane) in bits.iter_mut().zip(planes) {
            *bits = (plane >> (27 * band)) as u32;
        }
        for digit in 0..9 {
            let mut differs = 0;
            for (bit, plane) in bits.into_iter().enumerate() {
                differs |= if (digit + 1) >> bit & 1 == 1 { !plane } else { plane };
            }
            words[slot::<V>(digit) + band] =
                !(differs & (bits[0] | bits[1] | bits[2] | bits[3])) & BAND;
        }
    }
    Board { digits: vectors(&words), placed: V::splat(0), changes: [masks.cells; N] }
}

fn write<V: Lanes>(words: &Words) -> Grid {
    let mut values = [0; 96];
    for digit in 0..9 {
        for band in 0..3 {
            let mut cells = words[slot::<V>(digit) + band];
            for _ in 0..3 {
                values[27 * band + cells.trailing_zeros() as usize] = digit as u8 + 1;
                cells &= cells.wrapping_sub(1);
            }
        }
    }
    Grid::trusted(Shape::CLASSIC, values[..81].to_vec())
}

#[inline(always)]
fn words<V: Lanes, const N: usize>(vectors: &[V; N]) -> Words {
    let mut words = [0; 40];
    for (place, vector) in vectors.iter().enumerate() {
        vector.store(&mut words[place * V::WIDTH..]);
    }
    words
}

#[inline(always)]
fn vectors<V: Lanes, const N: usize>(words: &Words) -> [V; N] {
    let mut vectors = [V::splat(0); N];
    for (place, vector) in vectors.iter_mut().enumerate() {
        *vector = V::load(&words[place * V::WIDTH..]);
    }
    vectors
}

/// The cells in a vector's first slot.
#[inline(always)]
fn first_slot<V: Lanes>(vector: V) -> Cells {
    let mut words = [0; 16];
    vector.store(&mut words);
    u128::from(words[0]) | u128::from(words[1]) << 32 | u128::from(words[2]) << 64
}

/// Puts a digit into a cell of `board`, and returns the position in which it is not there.
#[inline(always)]
fn guess<V: Lanes, const N: usize>(board: &mut Board<V, N>) -> Board<V, N> {
    let bit = choose_cell(board);
    let (band, cell) = (bit as usize / 32 % 3, 1 << (bit % 32));
    let words = words(&board.digits);
    let mut candidates = 0u32;
    for digit in 0..9 {
        candidates |= u32::from(words[slot::<V>(digit) + band] & cell != 0) << digit;
    }
    let lanes = const { &lane_masks::<V>() };
    let own: [V; N] = vectors(&lanes[3 + (candidates.trailing_zeros() as usize).min(8)]);
    let cell = V::load(&lanes[band]).and(V::splat(cell));
    let mut alternative = *board;
    for (vector, own) in own.into_iter().enumerate() {
        let present = board.digits[vector].and(cell);
        for (board, lost) in
            [(&mut *board, present.without(own)), (&mut alternative, present.and(own))]
        {
            board.digits[vector] = board.digits[vector].xor(lost);
            board.changes[vector] = lost;
        }
    }
    alternative
}

/// All ones in the lanes of each band, and then in those of each digit.
const fn lane_masks<V: Lanes>() -> [Words; 12] {
    let (mut masks, mut lane) = ([[0; 40]; 12], 0);
    while lane < 27 {
        let word = slot::<V>(lane / 3) + lane % 3;
        (masks[lane % 3][word], masks[3 + lane / 3][word]) = (u32::MAX, u32::MAX);
        lane += 1;
    }
    masks
}

/// Of the cells with two candidates, the one whose value will tell most: each open peer counts, and
/// one with two candidates counts again. With no such cell, one with three, or else any.
#[inline(always)]
fn choose_cell<V: Lanes, const N: usize>(board: &Board<V, N>) -> u32 {
    let zero = V::splat(0);
    let (mut once, mut twice, mut thrice) = (zero, zero, zero);
    for digit in board.digits {
        thrice = thrice.or(twice.and(digit));
        twice = twice.or(once.and(digit));
        once = once.or(digit);
    }
    if V::DIGITS > 1 {
        // Three candidates lie in one slot, in two, or in three.
        thrice = thrice.or(twice.and(once.other_digits())).or(once.in_two_other_digits().and(once));
        thrice = thrice.or(thrice.other_digits());
    }
    let open = !first_slot(board.placed) & first_slot(V::splat(BAND));
    let pairs = open & !first_slot(thrice);
    let mut choices =
        if pairs != 0 { pairs } else { fewest_candidates::<V>(&words(&board.digits), open) };
    let mut best = 0;
    while choices != 0 {
        let bit = choices.trailing_zeros();
        choices &= choices - 1;
        let peers = PEERS[bit as usize % 128];
        best = best.max(((peers & open).count_ones() + (peers & pairs).count_ones()) << 7 | bit);
    }
    best % 128
}

/// The open cells with three candidates if there are any, and else all of them.
#[cold]
fn fewest_candidates<V: Lanes>(words: &Words, open: Cells) -> Cells {
    let mut at_least = [0; 4];
    for digit in 0..9 {
        let cells = (0..3)
            .map(|band| u128::from(words[slot::<V>(digit) + band]) << (32 * band))
            .sum::<Cells>();
        (1..4).rev().for_each(|count| at_least[count] |= at_least[count - 1] & cells);
        at_least[0] |= cells;
    }
    Some(open & !at_least[3]).filter(|&triples| triples != 0).unwrap_or(open)
}
