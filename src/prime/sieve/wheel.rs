//! The wheel of 30: only the eight residues prime to 2, 3 and 5 have a place in a sieve.
//!
//! The *spokes* 1, 7, 11, 13, 17, 19, 23, 29, 31, 37, … are numbered from 0, so that spoke `i` is
//! bit `i % 8` of byte `i / 8`, and a byte stands for 30 numbers.

/// The primes that are not on the wheel.
pub(crate) const PRIMES: [u64; 3] = [2, 3, 5];

/// The numbers that a byte stands for.
pub(crate) const TURN: u64 = 30;

pub(super) const RESIDUES: [u8; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// Spoke number `index`.
#[inline]
pub(crate) const fn spoke(index: u64) -> u64 {
    index / 8 * TURN + RESIDUES[(index % 8) as usize] as u64
}

/// The number of spokes up to and including `n`.
#[inline]
pub(crate) const fn rank(n: u64) -> u64 {
    n / TURN * 8 + small_rank((n % TURN) as u32) as u64
}

/// [`rank`] without a table, so that a loop over it becomes vector code.
#[inline(always)]
pub(crate) const fn small_rank(n: u32) -> u32 {
    8 * (n / TURN as u32) + rank_in_turn(n % TURN as u32)
}

/// [`rank`] for r below 30.
#[inline(always)]
pub(super) const fn rank_in_turn(r: u32) -> u32 {
    /// Bit `r` says that the rank of `r` is one more than `9r / 32`, and not equal to it.
    const ROUNDS_UP: u32 = 0b1_1011_1010_0110_0000_1000_1110;
    9 * r / 32 + ((ROUNDS_UP >> r) & 1)
}

/// For each bit, the first byte from `first_byte` on, and counted from there, in which that bit is
/// a multiple of `p`. It is so again every `p` bytes. `p` must be a spoke.
#[inline(always)]
pub(super) fn first_multiples(p: u32, first_byte: u64) -> [u32; 8] {
    let (turns, residue) = (p / TURN as u32, p % TURN as u32);
    let [cofactors, carries] = &MULTIPLES[residue as usize];
    let behind = (first_byte % u64::from(p)) as u32;
    let mut offsets = [0; 8];
    for bit in 0..8 {
        let byte = turns * u32::from(cofactors[bit]) + u32::from(carries[bit]);
        let wrap = if byte < behind { p } else { 0 };
        offsets[bit] = byte.wrapping_sub(behind).wrapping_add(wrap);
    }
    offsets
}

/// For each residue `r` and bit: the residue `w` that puts `r * w` on that bit, and `r * w / 30`.
const MULTIPLES: [[[u8; 8]; 2]; TURN as usize] = {
    let mut table = [[[0; 8]; 2]; TURN as usize];
    let mut pair = 0;
    while pair < 64 {
        let (r, w) = (spoke(pair / 8), spoke(pair % 8));
        let bit = rank(r * w % TURN) as usize - 1;
        table[r as usize][0][bit] = w as u8;
        table[r as usize][1][bit] = (r * w / TURN) as u8;
        pair += 1;
    }
    table
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rank_counts_the_spokes() {
        let mut count = 0;
        for n in 0..1000 {
            if PRIMES.iter().all(|p| n % p != 0) {
                assert_eq!(spoke(count), n);
                count += 1;
            }
            assert_eq!(rank(n), count, "{n}");
            assert_eq!(u64::from(small_rank(n as u32)), count, "{n}");
        }
    }

    #[test]
    fn first_multiples_are_multiples() {
        for p in (1..100).map(spoke).chain([4_294_967_291]) {
            for first_byte in [0, 1, p - 1, p, 1 << 58] {
                for (bit, offset) in (0..).zip(first_multiples(p as u32, first_byte)) {
                    assert!(u64::from(offset) < p);
                    assert_eq!(spoke(8 * (first_byte + u64::from(offset)) + bit) % p, 0);
                }
            }
        }
    }
}
