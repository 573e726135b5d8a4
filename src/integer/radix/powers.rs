//! The powers of ten at which long numbers are split.
//!
//! Level i is 10^k for k = `DECIMAL_LEAF_DIGITS`·2^i. As 64 divides k, the factor 2^k is a shift by
//! whole limbs, and only 5^k, which is 30% shorter, takes part in products and quotients.

use std::sync::OnceLock;

use crate::{
    Context,
    integer::{self, Divisor, Multiplier},
    kernel::PerKernel,
    tuning::integer::{DECIMAL_KEPT_LEVELS, DECIMAL_LEAF_DIGITS},
};

const _: () = assert!(DECIMAL_LEAF_DIGITS.is_multiple_of(64));

/// A place to split.
#[derive(Clone, Copy)]
pub(super) struct Level(usize);

impl Level {
    /// The level that leaves a third to two thirds of these digits below it, or else the first.
    pub(super) fn splitting(digits: usize) -> Self {
        Self((digits / (DECIMAL_LEAF_DIGITS * 3 / 2)).max(1).ilog2() as usize)
    }

    /// k.
    pub(super) fn digits(self) -> usize {
        DECIMAL_LEAF_DIGITS << self.0
    }

    /// The limbs in 2^k.
    pub(super) fn shift(self) -> usize {
        self.digits() / 64
    }

    /// Enough limbs for k digits.
    fn limbs(self) -> usize {
        (self.digits() as f64 * std::f64::consts::LOG2_10 / 64.0) as usize + 1
    }
}

/// What is known about 5^k at one level, each part made when it is first needed.
#[derive(Default)]
struct Power {
    row: OnceLock<Vec<u64>>,
    multiplier: OnceLock<Multiplier>,
    divisor: OnceLock<Divisor>,
}

/// The powers for one conversion. The lower levels are shared with every other conversion.
pub(super) struct Powers<'a> {
    shared: &'static [Power],
    own: Vec<Power>,
    digits: usize,
    pub(super) cx: &'a Context,
}

impl<'a> Powers<'a> {
    /// For a number of this many digits.
    pub(super) fn new(digits: usize, cx: &'a Context) -> Self {
        static SHARED: PerKernel<Vec<Power>> = PerKernel::new();
        let blank = |levels: usize| (0..levels).map(|_| Power::default()).collect();
        let shared = SHARED.get_or_init(cx.kernel(), || blank(DECIMAL_KEPT_LEVELS));
        let own = blank((Level::splitting(digits).0 + 1).saturating_sub(shared.len()));
        Self {
            shared,
            own,
            digits,
            cx,
        }
    }

    fn at(&self, Level(index): Level) -> &Power {
        self.shared
            .get(index)
            .unwrap_or_else(|| &self.own[index - self.shared.len()])
    }

    /// Whether the level is used often enough to repay keeping its transforms.
    fn is_reused(&self, level: Level) -> bool {
        level.0 < self.shared.len() || level.digits() <= self.digits / 4
    }

    /// 5^k.
    pub(super) fn row(&self, level: Level) -> &[u64] {
        cached::<Vec<u64>>(&self.at(level).row, || match level.0.checked_sub(1) {
            None => integer::pow(&5u8.into(), level.digits() as u64, self.cx).to_u64_digits(),
            Some(below) => {
                let root = self.row(Level(below));
                integer::mul_to_vec(root, root, self.cx)
            }
        })
    }

    /// product = a·5^k, where `product` is as long as both together.
    pub(super) fn mul(&self, product: &mut [u64], a: &[u64], level: Level) {
        let (row, cx) = (self.row(level), self.cx);
        if !self.is_reused(level) || !(level.limbs() / 4..=level.limbs()).contains(&a.len()) {
            return integer::mul_limbs(product, a, row, cx);
        }
        let prepare = || Multiplier::new(row.to_vec(), level.limbs(), cx);
        cached(&self.at(level).multiplier, prepare).mul(product, a, cx);
    }

    /// Replaces a by a mod 5^k, and returns the quotient.
    pub(super) fn div_rem(&self, a: &mut Vec<u64>, level: Level) -> Vec<u64> {
        let (row, cx) = (self.row(level), self.cx);
        if !self.is_reused(level) {
            return integer::div_rem_limbs(a, row, cx);
        }
        let prepare = || Divisor::for_quotients(row.to_vec(), level.limbs(), cx);
        cached(&self.at(level).divisor, prepare).div_rem_limbs(a, cx)
    }
}

/// Like `get_or_init`, but holds no lock meanwhile: a thread that waits inside `make` takes up
/// other jobs, and one of those may want the same cell.
fn cached<T>(cell: &OnceLock<T>, make: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let value = make();
        cell.get_or_init(|| value)
    })
}
