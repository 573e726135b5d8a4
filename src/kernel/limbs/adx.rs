//! Rows times a limb, with `mulx` and the two carry chains of `adcx` and `adox`.

use std::arch::asm;

use crate::kernel::simd::Avx2;

/// One limb of a row. The carry flag chains the halves of the products, and `$combine` may chain
/// the overflow flag to bring in the limb at `{out}`.
#[rustfmt::skip]
macro_rules! limb {
    ($combine:ident, $offset:literal, $carry_in:literal, $carry_out:literal) => {
        concat!(
            "mulx ", $carry_out, ", {low}, [{a} + ", $offset, "]\n",
            "adcx {low}, ", $carry_in, "\n",
            $combine!($offset),
            "mov [{out} + ", $offset, "], {low}\n",
        )
    };
}

macro_rules! replace {
    ($offset:literal) => {
        ""
    };
}

macro_rules! add {
    ($offset:literal) => {
        concat!("adox {low}, [{out} + ", $offset, "]\n")
    };
}

/// With ~x = β - 1 - x, the difference r - p is ~(~r + p); `not` leaves the flags alone.
#[rustfmt::skip]
macro_rules! subtract {
    ($offset:literal) => {
        concat!(
            "mov {spare}, [{out} + ", $offset, "]\n",
            "not {spare}\n",
            "adox {low}, {spare}\n",
            "not {low}\n",
        )
    };
}

/// Runs over `$len` limbs of `$out` and `$a`, singly and then four at a time, and gives the last
/// carry. Counting uses only `lea` and `jrcxz`, which keep both flags.
macro_rules! row {
    ($combine:ident, $out:expr, $a:expr, $len:expr, $word:expr, $carry:expr) => {{
        let mut carry: u64 = $carry;
        asm!(
            "xor {spare:e}, {spare:e}",
            "jmp 3f",
            "2:",
            limb!($combine, 0, "{carry}", "{high}"),
            "mov {carry}, {high}",
            "lea {a}, [{a} + 8]",
            "lea {out}, [{out} + 8]",
            "lea rcx, [rcx - 1]",
            "3:",
            "jrcxz 4f",
            "jmp 2b",
            "4:",
            "mov rcx, {fours}",
            "jmp 6f",
            "5:",
            limb!($combine, 0, "{carry}", "{high}"),
            limb!($combine, 8, "{high}", "{carry}"),
            limb!($combine, 16, "{carry}", "{high}"),
            limb!($combine, 24, "{high}", "{carry}"),
            "lea {a}, [{a} + 32]",
            "lea {out}, [{out} + 32]",
            "lea rcx, [rcx - 1]",
            "6:",
            "jrcxz 7f",
            "jmp 5b",
            "7:",
            "adcx {carry}, rcx",
            "adox {carry}, rcx",
            out = inout(reg) $out => _,
            a = inout(reg) $a => _,
            fours = in(reg) $len / 4,
            carry = inout(reg) carry,
            low = out(reg) _,
            high = out(reg) _,
            spare = out(reg) _,
            inout("rcx") $len % 4 => _,
            in("rdx") $word,
            options(nostack),
        );
        carry
    }};
}

#[inline(always)]
pub(super) fn mul_1(_cpu: Avx2, a: &mut [u64], word: u64, carry: u64) -> u64 {
    let (len, a) = (a.len(), a.as_mut_ptr());
    // SAFETY: `_cpu` proves the instructions, which touch `len` limbs of `a`.
    unsafe { row!(replace, a, a, len, word, carry) }
}

#[inline(always)]
pub(super) fn addmul_1(_cpu: Avx2, sum: &mut [u64], a: &[u64], word: u64) -> u64 {
    let len = sum.len().min(a.len());
    // SAFETY: `_cpu` proves the instructions, which touch `len` limbs of each row.
    unsafe { row!(add, sum.as_mut_ptr(), a.as_ptr(), len, word, 0) }
}

#[inline(always)]
pub(super) fn submul_1(_cpu: Avx2, rest: &mut [u64], a: &[u64], word: u64) -> u64 {
    let len = rest.len().min(a.len());
    // SAFETY: `_cpu` proves the instructions, which touch `len` limbs of each row.
    unsafe { row!(subtract, rest.as_mut_ptr(), a.as_ptr(), len, word, 0) }
}
