//! `polymul`.

use crate::{
    Context, algebra, check,
    cli::{
        answer::{Answer, Value},
        app::App,
        arguments::Args,
        command::Command,
        input::read_coefficients,
        output::Problem,
        product::Product,
    },
};

pub(super) const COMMAND: Command = Command {
    name: "polymul",
    summary: "Multiply two integer polynomials, or check their product",
    details: "\
        A file has the coefficients, highest degree first, with white space, commas or \
        semicolons between them. --check evaluates at random points; it errs with probability \
        below 2^-128, and only by saying \"equal\".",
    examples: &[
        "$ echo 1 -1 > p",
        "$ echo 1 1 1 1 | numth polymul p -",
        "1 0 0 0 -1",
    ],
    no: "--check found that C is not the product",
    arguments: Product::arguments,
    run,
    ..Command::DEFAULT
};

fn run(args: &Args, app: &App) -> anyhow::Result<()> {
    let product = Product::new(args, &app.input)?;
    app.expect_slow_work();
    let (mut page, modulus) = (app.page(), product.modulus.as_ref());
    let p = read_coefficients(&product.left, &app.input, &mut page, &app.whole)?;
    let q = read_coefficients(&product.right, &app.input, &mut page, &app.whole)?;
    let claim = product.claim.as_ref();
    let claim = claim.map(|path| read_coefficients(path, &app.input, &mut page, &app.whole));
    let answer = match claim.transpose()? {
        Some(r) => {
            let test = |cx: &Context| check::is_polynomial_product(&p, &q, &r, modulus, cx);
            Answer::equality(app.with_all_threads(|| "evaluation at random points".into(), test)?)
        }
        None => {
            let multiply = |cx: &Context| algebra::polymul(&p, &q, modulus, cx);
            let mut r = app.with_all_threads(|| "polynomial product".into(), multiply)?;
            // The line starts at the true degree; the zero polynomial is one 0.
            let zeros = r.iter().take_while(|c| c.bits() == 0).count();
            r.drain(..zeros.min(r.len() - 1));
            Answer::result(Value::Integers(r))
        }
    };
    page.answer(Problem::NONE, &answer, &app.whole);
    Ok(())
}
