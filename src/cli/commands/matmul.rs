//! `matmul`.

use clap::Arg;

use crate::{
    Context,
    algebra::{self, MatmulMethod},
    check,
    cli::{
        answer::Answer,
        app::App,
        arguments::{self, Args, Choices},
        command::Command,
        input::read_matrix,
        output::Problem,
        product::Product,
    },
};

pub(super) const COMMAND: Command = Command {
    name: "matmul",
    summary: "Multiply two integer matrices, or check their product",
    details: "\
        A file has a row on each line, with white space, commas or semicolons between its \
        entries. --check is Freivalds' test, which errs with probability below 2^-128, and \
        only by saying \"equal\".",
    examples: &[
        "$ printf '1 2\\n3 4\\n' > a",
        "$ numth matmul a a | tee square",
        "7 10",
        "15 22",
        "$ numth matmul a a --check square",
        "equal",
    ],
    no: "--check found that C is not the product",
    arguments,
    run,
    ..Command::DEFAULT
};

const METHODS: Choices<MatmulMethod> = &[
    ("auto", MatmulMethod::Auto),
    ("classical", MatmulMethod::Classical),
    ("strassen", MatmulMethod::Strassen),
];

fn arguments() -> Vec<Arg> {
    let method = arguments::choice("method", "METHOD", METHODS, "Multiply by this method");
    [Product::arguments(), vec![method]].concat()
}

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let product = Product::new(args, &app.input)?;
    app.expect_slow_work();
    let (mut page, modulus) = (app.page(), product.modulus.as_ref());
    let a = read_matrix(&product.left, &app.input, &mut page, &app.whole)?;
    let b = read_matrix(&product.right, &app.input, &mut page, &app.whole)?;
    if let Some(path) = &product.claim {
        let c = read_matrix(path, &app.input, &mut page, &app.whole)?;
        let test = |cx: &Context| check::is_matrix_product(&a, &b, &c, modulus, cx);
        let is_equal = app.with_all_threads(|| "Freivalds' test".into(), test)?;
        page.answer(Problem::NONE, &Answer::equality(is_equal), &app.whole);
        return Ok(());
    }
    let method = args.choice("method", METHODS);
    let multiply = |cx: &Context| algebra::matmul(&a, &b, modulus, method, cx);
    let c = app.with_all_threads(|| "matrix product".into(), multiply)?;
    app.format.matrix(c.rows(), page.lines(), &app.whole);
    Ok(())
}
