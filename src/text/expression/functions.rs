//! The functions of expressions. The grammar, the help and the manual all come from this table.

use std::fmt::Write;

use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

use super::{
    arithmetic::{exact_root, floor_root, power_remainder},
    size::{self, Size, Value},
};
use crate::{
    Context, Error, Result,
    error::positive,
    functions::{self, of_word},
    integer, modular, prime,
    text::quote,
};

pub(in crate::text) struct Function {
    pub(in crate::text) name: &'static str,
    /// As the help shows them: `[, k]` may be left out, and `...` stands for any number more.
    pub(in crate::text) parameters: &'static str,
    help: &'static str,
    /// Its names elsewhere, which lead to a suggestion.
    synonyms: &'static [&'static str],
    pub(super) work: Work,
    /// Refuses a value that is too large before any work on it.
    pub(super) size: fn(&[Value], &Context) -> Option<Size>,
    pub(super) value: fn(&[BigInt], &Context) -> Result<BigInt>,
    pub(super) on_words: Option<OnWords>,
}

/// What a function's time depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Work {
    /// The length of its arguments and its value, about linearly.
    Arithmetic,
    /// More than that: it tests, counts or factors, and heeds the deadline.
    Search,
}

/// A faster way for many positive words at once.
#[derive(Clone, Copy)]
pub(super) enum OnWords {
    Primality,
    /// From the prime factors, and the second argument or else 1.
    Factors(fn(&[u64], u32) -> Option<i128>),
}

/// The values of the fields that an entry does not set.
const ARITHMETIC: Function = Function {
    name: "",
    parameters: "",
    help: "",
    synonyms: &[],
    work: Work::Arithmetic,
    size: size::bounded,
    value: |arguments, _| Ok(arguments[0].clone()),
    on_words: None,
};

const SEARCH: Function = Function {
    work: Work::Search,
    ..ARITHMETIC
};

/// `a^b % m`, which has no name.
pub(super) static POWER_REMAINDER: Function = Function {
    value: |a, cx| power_remainder(&a[0], &a[1], &a[2], cx),
    ..SEARCH
};

pub(in crate::text) static FUNCTIONS: [Function; 26] = [
    Function {
        name: "abs",
        parameters: "a",
        help: "The magnitude of a",
        size: size::of_argument,
        value: |a, _| Ok(a[0].abs()),
        ..ARITHMETIC
    },
    Function {
        name: "gcd",
        parameters: "a, b, ...",
        help: "The greatest common divisor",
        synonyms: &["hcf", "igcd"],
        value: |a, cx| fold(a, integer::gcd, cx),
        ..ARITHMETIC
    },
    Function {
        name: "lcm",
        parameters: "a, b, ...",
        help: "The least common multiple",
        synonyms: &["ilcm"],
        value: |a, cx| fold(a, integer::lcm, cx),
        ..ARITHMETIC
    },
    Function {
        name: "modexp",
        parameters: "a, e, m",
        help: "a^e modulo m; a negative e raises the inverse",
        synonyms: &["pow", "powmod", "modpow", "powm", "powermod", "power_mod"],
        value: |a, cx| Ok(modular::modexp(&a[0], &a[1], &a[2], cx)?.into()),
        ..SEARCH
    },
    Function {
        name: "inverse",
        parameters: "a, m",
        help: "The inverse of a modulo m",
        synonyms: &[
            "modinv",
            "invmod",
            "inv",
            "invert",
            "mod_inverse",
            "inverse_mod",
        ],
        value: |a, cx| {
            let modulus = positive(&a[1], "the modulus")?;
            Ok(modular::inverse::inverse(&a[0], modulus, cx)?.into())
        },
        ..ARITHMETIC
    },
    Function {
        name: "kronecker",
        parameters: "a, n",
        help: "The Kronecker symbol, which extends Jacobi's to every n",
        synonyms: &["jacobi", "legendre"],
        value: |a, cx| Ok(modular::jacobi::kronecker(&a[0], &a[1], cx)?.into()),
        ..ARITHMETIC
    },
    Function {
        name: "binomial",
        parameters: "n, k",
        help: "n choose k, for n of either sign; 0 if k is negative",
        synonyms: &["C", "choose", "comb", "nCr", "binom"],
        size: size::binomial,
        value: |a, cx| functions::binomial(&a[0], &a[1], cx),
        ..ARITHMETIC
    },
    Function {
        name: "fib",
        parameters: "n",
        help: "The Fibonacci number: fib(0) = 0, fib(1) = 1",
        synonyms: &["F", "fibonacci"],
        size: size::fibonacci,
        value: |a, cx| Ok(functions::fibonacci(index(&a[0]), cx)),
        ..ARITHMETIC
    },
    Function {
        name: "lucas",
        parameters: "n",
        help: "The Lucas number: lucas(0) = 2, lucas(1) = 1",
        synonyms: &["L", "luc", "lucnum"],
        size: size::fibonacci,
        value: |a, cx| Ok(functions::lucas(index(&a[0]), cx)),
        ..ARITHMETIC
    },
    Function {
        name: "cyclotomic",
        parameters: "n, x",
        help: "The n-th cyclotomic polynomial at x",
        synonyms: &["polcyclo", "cyclo"],
        size: size::cyclotomic,
        value: |a, cx| functions::cyclotomic(&a[0], &a[1], cx),
        ..SEARCH
    },
    Function {
        name: "sqrt",
        parameters: "a",
        help: "The square root, if it is whole",
        size: size::root,
        value: |a, cx| exact_root(&a[0], &2.into(), cx),
        ..ARITHMETIC
    },
    Function {
        name: "root",
        parameters: "a, k",
        help: "The k-th root, if it is whole",
        synonyms: &["sqrtn", "nthroot", "cbrt"],
        size: size::root,
        value: |a, cx| exact_root(&a[0], &a[1], cx),
        ..ARITHMETIC
    },
    Function {
        name: "isqrt",
        parameters: "a",
        help: "The square root, rounded down",
        synonyms: &["sqrtint", "intsqrt"],
        size: size::root,
        value: |a, cx| floor_root(&a[0], &2.into(), cx),
        ..ARITHMETIC
    },
    Function {
        name: "iroot",
        parameters: "a, k",
        help: "The k-th root, rounded down",
        synonyms: &["sqrtnint", "rootint", "integer_nthroot"],
        size: size::root,
        value: |a, cx| floor_root(&a[0], &a[1], cx),
        ..ARITHMETIC
    },
    Function {
        name: "digits",
        parameters: "a",
        help: "How many decimal digits a has; digits(0) = 1",
        synonyms: &["len", "length", "ndigits", "log10"],
        value: |a, cx| Ok(integer::radix::count_digits(a[0].magnitude(), cx).into()),
        ..ARITHMETIC
    },
    Function {
        name: "bits",
        parameters: "a",
        help: "How many bits a has; bits(0) = 0",
        synonyms: &["bit_length", "nbits", "log2"],
        value: |a, _| Ok(a[0].bits().into()),
        ..ARITHMETIC
    },
    Function {
        name: "isprime",
        parameters: "n",
        help: "1 if n is prime (from 2^64, a probable prime), else 0",
        synonyms: &["ispseudoprime", "PrimeQ", "isprp"],
        value: |a, cx| {
            let is_prime = a[0].is_positive() && prime::test(a[0].magnitude(), 1, cx)?.passed();
            Ok(is_prime.into())
        },
        on_words: Some(OnWords::Primality),
        ..SEARCH
    },
    Function {
        name: "nextprime",
        parameters: "n",
        help: "The least prime above n",
        value: |a, cx| Ok(prime::next_prime(&a[0], cx)?.into()),
        ..SEARCH
    },
    Function {
        name: "prevprime",
        parameters: "n",
        help: "The greatest prime below n",
        synonyms: &["precprime", "previous_prime"],
        value: |a, cx| match prime::previous_prime(&a[0], cx)? {
            Some(prime) => Ok(prime.into()),
            None => Err(Error::invalid("there is no prime below 2")),
        },
        ..SEARCH
    },
    Function {
        name: "nthprime",
        parameters: "k",
        help: "The k-th prime: nthprime(1) = 2",
        synonyms: &["prime", "ithprime", "p"],
        value: |a, cx| Ok(prime::count::nth_prime(&a[0], cx)?.into()),
        ..SEARCH
    },
    Function {
        name: "pi",
        parameters: "x",
        help: "The number of primes up to x",
        synonyms: &["primepi", "prime_count"],
        value: |a, cx| Ok(prime::count::pi(bound(&a[0])?, cx)?.into()),
        ..SEARCH
    },
    Function {
        name: "phi",
        parameters: "n",
        help: "Euler's totient",
        synonyms: &["eulerphi", "totient", "φ", "ϕ"],
        value: |a, cx| Ok(functions::phi(&a[0], cx)?.into()),
        on_words: Some(OnWords::Factors(|primes, _| {
            Some(of_word::phi(primes).into())
        })),
        ..SEARCH
    },
    Function {
        name: "lambda",
        parameters: "n",
        help: "Carmichael's function: the greatest order modulo n",
        synonyms: &["carmichael", "reduced_totient", "λ"],
        value: |a, cx| Ok(functions::lambda(&a[0], cx)?.into()),
        on_words: Some(OnWords::Factors(|primes, _| {
            Some(of_word::lambda(primes).into())
        })),
        ..SEARCH
    },
    Function {
        name: "moebius",
        parameters: "n",
        help: "The Moebius function: -1, 0 or 1",
        synonyms: &["mu", "mobius", "möbius", "MoebiusMu", "μ"],
        value: |a, cx| Ok(functions::moebius(&a[0], cx)?.into()),
        on_words: Some(OnWords::Factors(|primes, _| {
            Some(of_word::moebius(primes).into())
        })),
        ..SEARCH
    },
    Function {
        name: "numdiv",
        parameters: "n",
        help: "The number of divisors",
        synonyms: &["tau", "d", "sigma0", "divisor_count", "divisors", "τ"],
        value: |a, cx| Ok(functions::sigma(&a[0], &BigInt::ZERO, cx)?.into()),
        on_words: Some(OnWords::Factors(|primes, _| of_word::sigma(primes, 0))),
        ..SEARCH
    },
    Function {
        name: "sigma",
        parameters: "n[, k]",
        help: "The sum of the divisors, or of their k-th powers",
        synonyms: &["divisor_sum", "divisor_sigma", "σ"],
        size: size::sigma,
        value: |a, cx| Ok(functions::sigma(&a[0], a.get(1).unwrap_or(&1.into()), cx)?.into()),
        on_words: Some(OnWords::Factors(of_word::sigma)),
        ..SEARCH
    },
];

/// Functions elsewhere that are operators here.
const OPERATORS: [(&str, &str); 4] = [
    ("factorial", "n!"),
    ("fac", "n!"),
    ("primorial", "n#"),
    ("mod", "a % m"),
];

impl Function {
    pub(super) fn named(name: &[u8]) -> Option<&'static Self> {
        FUNCTIONS.iter().find(|f| f.name.as_bytes() == name)
    }

    /// Whether it can have this many arguments.
    pub(in crate::text) fn takes(&self, count: usize) -> bool {
        let listed = self.parameters.split(',').count();
        match self.parameters.chars().last() {
            Some('.') => count >= listed - 1,
            Some(']') => count == listed || count == listed - 1,
            _ => count == listed,
        }
    }

    fn signature(&self) -> String {
        format!("{}({})", self.name, self.parameters)
    }

    /// The error for a call without brackets, or with too few or too many arguments.
    pub(super) fn misused(&self) -> Error {
        let signature = self.signature();
        Error::invalid(format!(
            "the function is written {signature}, where every comma separates arguments"
        ))
    }

    /// The error for a name that is no function's, with the nearest that is.
    pub(super) fn unknown(name: &str) -> Error {
        // Long names are near nothing, and slow to compare.
        let typed: String = name.chars().take(32).flat_map(char::to_lowercase).collect();
        let distance = |known: &str| {
            let edits = strsim::osa_distance(&typed, &known.to_lowercase());
            (3 * edits <= typed.len()).then_some(edits)
        };
        let functions = FUNCTIONS.iter().flat_map(|function| {
            let names = [&function.name].into_iter().chain(function.synonyms);
            names.map(|known| (*known, function.signature()))
        });
        let operators = OPERATORS.map(|(known, operator)| (known, operator.to_string()));
        let nearest = (functions.chain(operators))
            .filter_map(|(known, spelling)| Some((distance(known)?, spelling)))
            .min_by_key(|&(edits, _)| edits);
        let advice = match nearest {
            Some((_, spelling)) => format!("did you mean {spelling}?"),
            None => "the help of eval lists them".into(),
        };
        let name = quote(name.as_bytes());
        Error::invalid(format!("there is no function {name}; {advice}"))
    }
}

/// A line for each function, in two columns.
pub(crate) fn function_list() -> String {
    FUNCTIONS.iter().fold(String::new(), |mut list, function| {
        let _ = writeln!(list, "  {:<18}{}", function.signature(), function.help);
        list
    })
}

fn fold(
    arguments: &[BigInt],
    combine: fn(&BigUint, &BigUint, &Context) -> BigUint,
    cx: &Context,
) -> Result<BigInt> {
    let mut result = arguments[0].magnitude().clone();
    for argument in &arguments[1..] {
        result = combine(&result, argument.magnitude(), cx);
        Error::check_size(result.bits())?;
    }
    Ok(result.into())
}

fn index(n: &BigInt) -> i64 {
    n.to_i64().expect("a larger index fails the size check")
}

fn bound(x: &BigInt) -> Result<u64> {
    let bound = if x.is_negative() { Some(0) } else { x.to_u64() };
    bound.ok_or_else(|| Error::TooLarge("primes are counted only below 2^64".into()))
}
