//! Freivalds' test: A·B = C if A·(B·r) = C·r for random vectors r.
//!
//! Let D = A·B - C have an entry d that is not zero, and fix all of r but the coordinate that d
//! multiplies. Two values of that coordinate that both give D·r = 0 have a difference that d
//! annihilates. Over the integers there is no such difference, and modulo M it shares a factor
//! with M. So if the coordinates have w bits, and M has no prime factor below 2^w, at most one
//! value in 2^w hides d.

use num_bigint::{BigInt, BigRng010, BigUint};

use super::rounds;
use crate::{
    Context, Error, Result,
    algebra::{MatmulMethod, Matrix, matmul},
    context::Purpose,
    integer,
    prime::sieve,
    tuning::algebra::MODULUS_SEARCH_BITS,
};

/// Over the integers one vector of such coordinates is enough.
const INTEGER_BITS: u32 = 129;

/// Whether A·B = C, or is congruent to it if there is a modulus.
pub(crate) fn is_matrix_product(
    a: &Matrix,
    b: &Matrix,
    c: &Matrix,
    modulus: Option<&BigUint>,
    cx: &Context,
) -> Result<bool> {
    a.check_fits(b)?;
    let (height, width) = (a.height(), b.width());
    if (c.height(), c.width()) != (height, width) {
        return Err(Error::invalid(format!(
            "the matrix to check is {}x{}, but the product is {height}x{width}",
            c.height(),
            c.width()
        )));
    }
    let bits = modulus.map_or(INTEGER_BITS, coordinate_bits);
    let mut rng = cx.rng(Purpose::Checks)?;
    let times = |left, right: &Matrix| matmul(left, right, modulus, MatmulMethod::Auto, cx);
    let at_once = vectors_at_once([height, a.width(), width]);
    for done in (0..rounds(bits)).step_by(at_once) {
        let count = at_once.min(rounds(bits) - done);
        let coordinates = (0..width * count).map(|_| BigInt::from(rng.random_biguint(bits.into())));
        let vectors = Matrix::new(count, coordinates.collect())?;
        if times(a, &times(b, &vectors)?)? != times(c, &vectors)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The vectors to use at once: together no larger than the three matrices, whatever their shape.
fn vectors_at_once([height, depth, width]: [usize; 3]) -> usize {
    const ALWAYS_AFFORDABLE: usize = 1 << 10;
    let entries = height * depth + depth * width + height * width;
    entries.max(ALWAYS_AFFORDABLE) / height.max(depth).max(width)
}

/// A w such that `modulus` has no prime factor below 2^w.
fn coordinate_bits(modulus: &BigUint) -> u32 {
    let least_factor =
        sieve::primes(2..=1 << MODULUS_SEARCH_BITS).find(|&p| integer::rem_word(modulus, p) == 0);
    least_factor.map_or(MODULUS_SEARCH_BITS, u64::ilog2)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::{
        algebra::samples::{Sizes, numbers},
        testing::{context, rng},
    };

    #[test]
    fn sees_one_wrong_entry_even_if_it_is_a_zero_divisor() {
        let rng = &mut rng(1);
        // A modulus (0 for none), and the error that is hardest to see.
        let cases = [
            (0u64, 1u64),
            (2, 1),
            (3, 1),
            (12, 6),
            (1 << 63, 1 << 62),
            (8209 * 8219, 8219),
        ];
        for (seed, (modulus, error)) in (0..120).zip(cases.into_iter().cycle()) {
            let cx = context().with_seed(seed);
            let [m, k, n] = [(); 3].map(|()| rng.random_range(1..8));
            let a = Matrix::new(k, numbers(rng, m * k, Sizes::UpTo(90))).unwrap();
            let b = Matrix::new(n, numbers(rng, k * n, Sizes::UpTo(90))).unwrap();
            let product = matmul(&a, &b, None, MatmulMethod::Classical, &cx).unwrap();
            let mut accepts_off_by = |change: u64| {
                let mut entries: Vec<_> = product.rows().flatten().cloned().collect();
                entries[rng.random_range(0..m * n)] += change;
                let c = Matrix::new(n, entries).unwrap();
                let modulus = (modulus > 0).then(|| modulus.into());
                is_matrix_product(&a, &b, &c, modulus.as_ref(), &cx).unwrap()
            };
            assert!(accepts_off_by(modulus));
            assert!(!accepts_off_by(error), "modulo {modulus}");
        }
    }

    #[test]
    fn thin_matrices_take_their_vectors_a_few_at_a_time() {
        assert_eq!(vectors_at_once([1, 1, 1_000_000]), 2);
        assert_eq!(vectors_at_once([100, 100, 100]), 300);
        let row = |width, last: u8| {
            let mut entries = vec![BigInt::from(1); width];
            entries[width - 1] = last.into();
            Matrix::new(width, entries).unwrap()
        };
        let (a, b, two) = (row(1, 1), row(400, 1), BigUint::from(2u8));
        for seed in 0..4 {
            let cx = context().with_seed(seed);
            let accepts = |last| is_matrix_product(&a, &b, &row(400, last), Some(&two), &cx);
            assert!(accepts(3).unwrap() && !accepts(2).unwrap());
        }
    }

    #[test]
    fn coordinates_stay_below_the_least_factor() {
        for (modulus, bits) in [(1u64, 13), (2, 1), (9, 1), (35, 2), (8191, 12), (8209, 13)] {
            assert_eq!(coordinate_bits(&modulus.into()), bits, "{modulus}");
        }
    }

    #[test]
    fn moduli_of_one_and_zero_and_a_wrong_shape() {
        let cx = context();
        let row = |width| Matrix::new(width, vec![5.into(); width]).unwrap();
        let check =
            |c, modulus: u8| is_matrix_product(&row(1), &row(2), &c, Some(&modulus.into()), &cx);
        assert!(check(row(2), 1).unwrap());
        assert!(matches!(check(row(2), 0), Err(Error::Invalid(_))));
        let message = check(row(3), 7).unwrap_err().to_string();
        assert_eq!(
            message,
            "the matrix to check is 1x3, but the product is 1x2"
        );
    }
}
