//! The table of commands. Each is one file, which turns its arguments into calls to the library and
//! does no mathematics.

mod audit;
mod batchgcd;
mod carmichael;
mod completions;
mod crt;
mod dhparam;
mod divisors;
mod divmod;
mod dlog;
mod eval;
mod factor;
mod fingerprint;
mod gcd;
mod genprime;
mod genrsa;
mod inverse;
mod isprime;
mod jacobi;
mod key;
mod lcm;
mod man;
mod matmul;
mod moddiv;
mod modexp;
mod mul;
mod nextprime;
mod nthprime;
mod order;
mod phi;
mod pi;
mod polymul;
mod prevprime;
mod primes;
mod primroot;
mod prove;
mod sqrtmod;
mod sum;
mod verify;

use super::command::Command;

/// Every command, in the order of the help and under its heading there.
#[rustfmt::skip]
pub(super) static GROUPS: &[(&str, &[Command])] = &[
    ("Core commands", &[
        mul::COMMAND,
        modexp::COMMAND,
        gcd::COMMAND,
        inverse::COMMAND,
        isprime::COMMAND,
        genprime::COMMAND,
        factor::COMMAND,
    ]),
    ("Arithmetic", &[
        eval::COMMAND,
        sum::COMMAND,
        lcm::COMMAND,
        divmod::COMMAND,
        moddiv::COMMAND,
    ]),
    ("Primes", &[
        nextprime::COMMAND,
        prevprime::COMMAND,
        nthprime::COMMAND,
        primes::COMMAND,
        pi::COMMAND,
        carmichael::COMMAND,
        prove::COMMAND,
        verify::COMMAND,
    ]),
    ("Modular and multiplicative functions", &[
        jacobi::COMMAND,
        sqrtmod::COMMAND,
        crt::COMMAND,
        phi::COMMAND,
        divisors::COMMAND,
        order::COMMAND,
        primroot::COMMAND,
        dlog::COMMAND,
        batchgcd::COMMAND,
    ]),
    ("Keys", &[
        genrsa::COMMAND,
        dhparam::COMMAND,
        key::COMMAND,
        audit::COMMAND,
    ]),
    ("Products and randomized checks", &[
        matmul::COMMAND,
        polymul::COMMAND,
        fingerprint::COMMAND,
    ]),
    ("Shell support", &[
        completions::COMMAND,
        man::COMMAND,
    ]),
];

pub(super) fn all() -> impl Iterator<Item = &'static Command> {
    GROUPS.iter().flat_map(|(_, commands)| *commands)
}

/// The command with this name or alias.
pub(super) fn find(name: &[u8]) -> Option<&'static Command> {
    all().find(|command| command.is_called(name))
}
