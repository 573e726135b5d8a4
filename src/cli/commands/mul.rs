//! `mul`.

use anyhow::ensure;

use crate::{
    cli::{
        app::App,
        arguments::{self, Args, Choices},
        command::Command,
        fold,
        stream::Mode,
    },
    integer::{MulMethod, Operation},
    textbook,
};

pub(super) const COMMAND: Command = Command {
    name: "mul",
    summary: "Multiply integers",
    examples: &[
        "$ numth mul 123 456",
        "56088",
        "$ seq 20 | numth mul",
        "2432902008176640000",
    ],
    arguments: || {
        vec![
            arguments::numbers(),
            fold::lines(),
            arguments::choice(
                "method",
                "METHOD",
                METHODS,
                "Multiply by this method at every size",
            ),
            arguments::explain(),
        ]
    },
    run,
    ..Command::DEFAULT
};

const METHODS: Choices<MulMethod> = &[
    ("auto", MulMethod::Auto),
    ("schoolbook", MulMethod::Schoolbook),
    ("karatsuba", MulMethod::Karatsuba),
    ("ntt", MulMethod::Ntt),
];

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let (method, mode) = (args.choice("method", METHODS), Mode::of(args));
    if mode == Mode::Fast {
        return fold::run(Operation::Mul(method), args, app);
    }
    ensure!(
        matches!(method, MulMethod::Auto | MulMethod::Karatsuba),
        "--explain shows Karatsuba's method; leave out --method"
    );
    fold::run_in_memory(&textbook::mul, mode.schedule(), args, app)
}
