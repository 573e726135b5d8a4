//! Seeded input for the workloads.

use std::{fmt::Display, fs, process::Command};

use anyhow::Result;
use num_bigint::{BigRng010, BigUint};
use rand::{RngExt, SeedableRng, rngs::ChaCha20Rng};

use crate::NUMTH;

pub(crate) struct Inputs(ChaCha20Rng);

pub(crate) fn lines(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}

impl Inputs {
    pub(crate) fn new() -> Self {
        Self(ChaCha20Rng::seed_from_u64(1))
    }

    /// An odd number of exactly `bits` bits.
    pub(crate) fn odd(&mut self, bits: u64) -> BigUint {
        let mut n = self.0.random_biguint(bits);
        n.set_bit(bits - 1, true);
        n.set_bit(0, true);
        n
    }

    pub(crate) fn digits(&mut self, count: usize) -> String {
        let digit = |place| char::from(self.0.random_range(b'0' + u8::from(place == 0)..=b'9'));
        (0..count).map(digit).collect()
    }

    /// `count` lines of `width` entries.
    pub(crate) fn table<T: Display>(
        &mut self,
        count: usize,
        width: usize,
        mut entry: impl FnMut(&mut Self) -> T,
    ) -> String {
        let mut row = || {
            (0..width)
                .map(|_| entry(self).to_string())
                .collect::<Vec<String>>()
                .join(" ")
        };
        lines((0..count).map(|_| row()))
    }

    /// Primes with the top two bits set.
    pub(crate) fn primes(&mut self, bits: u64, count: usize) -> Result<Vec<BigUint>> {
        self.primes_like(bits, "--rsa", count)
    }

    /// Primes of the kind that a flag of `genprime` asks for.
    pub(crate) fn primes_like(
        &mut self,
        bits: u64,
        flag: &str,
        count: usize,
    ) -> Result<Vec<BigUint>> {
        let seed: u64 = self.0.random();
        let arguments = format!("genprime {bits} {flag} -n {count} --seed {seed}");
        let output = Command::new(NUMTH).args(arguments.split(' ')).output()?;
        let primes = str::from_utf8(&output.stdout)?.lines().map(str::parse);
        Ok(primes.collect::<Result<_, _>>()?)
    }

    pub(crate) fn semiprimes(&mut self, bits: [u64; 2], count: usize) -> Result<String> {
        let (small, large) = (self.primes(bits[0], count)?, self.primes(bits[1], count)?);
        Ok(lines(small.iter().zip(large).map(|(p, q)| p * q)))
    }

    /// Writes a square matrix as `name` for numth and as `name.gp` for PARI.
    pub(crate) fn matrix(&mut self, name: &str, size: usize, bits: u64) -> Result<()> {
        let rows = self.table(size, size, |inputs| inputs.odd(bits));
        let in_gp = rows.trim_end().replace(' ', ",").replace('\n', ";");
        fs::write(format!("{name}.gp"), format!("[{in_gp}]\n"))?;
        Ok(fs::write(name, rows)?)
    }
}
