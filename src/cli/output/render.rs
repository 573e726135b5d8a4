//! Answers as lines of text or of JSON.

use std::io::Write;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::{Base, Origin, WordLines};
use crate::{
    Context, Error,
    cli::answer::{Answer, Failure, Layout, Repeats, Value},
    factor::Factorization,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli) enum Syntax {
    Text,
    Json,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::cli) struct Format {
    pub(in crate::cli) syntax: Syntax,
    pub(in crate::cli) base: Base,
}

/// A problem's operands, and the names under which JSON repeats them.
#[derive(Clone, Copy)]
pub(in crate::cli) struct Problem<'a> {
    pub(in crate::cli) names: &'a [&'static str],
    pub(in crate::cli) operands: &'a [BigInt],
    /// The n at which a template gave the operand.
    pub(in crate::cli) at: Option<&'a BigInt>,
}

impl Problem<'_> {
    pub(in crate::cli) const NONE: Problem<'static> = Problem {
        names: &[],
        operands: &[],
        at: None,
    };
}

impl Format {
    pub(in crate::cli) const PLAIN: Self = Self {
        syntax: Syntax::Text,
        base: Base::Decimal,
    };

    pub(in crate::cli) fn answer(
        self,
        problem: Problem<'_>,
        answer: &Answer,
        out: &mut Vec<u8>,
        cx: &Context,
    ) {
        let mut line = Line::new(self, out, cx);
        match (self.syntax, answer.layout) {
            (Syntax::Json, _) => line.operands(problem),
            (_, Layout::Labelled) => line.integer(&problem.operands[0]).raw(":"),
            (_, Layout::Operand) => {
                return line
                    .integer(problem.at.unwrap_or(&problem.operands[0]))
                    .end();
            }
            (_, Layout::Record) => return line.record(answer, problem),
            _ => &mut line,
        };
        for (name, value) in &answer.fields {
            line.field(name, value, problem);
        }
        if let (Syntax::Json, Some(shortfall)) = (self.syntax, answer.shortfall) {
            line.key("error").string(&shortfall.to_string());
        }
        line.end();
    }

    /// A line for each prime, as [`Self::answer`] would give for a field named `prime`.
    pub(in crate::cli) fn word_primes(self, primes: &[u64], out: &mut Vec<u8>, cx: &Context) {
        if self == Self::PLAIN {
            let mut lines = WordLines::new(out);
            primes.iter().for_each(|&prime| lines.number(prime, b"\n"));
            return;
        }
        for &prime in primes {
            let mut line = Line::new(self, out, cx);
            line.key("prime").integer(&prime.into()).end();
        }
    }

    /// A row a line, or in JSON one object with an array of rows.
    pub(in crate::cli) fn matrix<'a>(
        self,
        rows: impl Iterator<Item = &'a [BigInt]>,
        out: &mut Vec<u8>,
        cx: &Context,
    ) {
        if self.syntax == Syntax::Text {
            return rows.for_each(|row| Line::new(self, out, cx).integers(row).end());
        }
        let mut line = Line::new(self, out, cx);
        line.key("result").open("[");
        for row in rows {
            line.integers(row);
        }
        line.close("]").end();
    }

    /// In JSON a failed problem has a line too.
    pub(super) fn failure(
        self,
        origin: &Origin,
        problem: Problem<'_>,
        cause: &str,
        out: &mut Vec<u8>,
        cx: &Context,
    ) {
        if self.syntax == Syntax::Text {
            return;
        }
        let mut line = Line::new(self, out, cx);
        line.operands(problem);
        if let Some(file) = &origin.file {
            line.key("file").string(file);
        }
        if let Some(number) = origin.line {
            line.key("line").small(number.into());
        }
        if let Some(input) = &origin.input {
            line.key("input").string(input);
        }
        line.key("error").string(cause).end();
    }

    pub(super) fn cause(self, failure: &Failure, cx: &Context) -> String {
        match failure {
            Failure::NoSolution(cause) => (*cause).into(),
            Failure::Error(Error::NotInvertible(factor)) => {
                let mut digits = Vec::new();
                let base = if self.base == Base::Hex {
                    Base::Hex
                } else {
                    Base::Decimal
                };
                base.write(factor, &mut digits, cx);
                let digits = String::from_utf8_lossy(&digits);
                format!("no inverse: the common factor with the modulus is {digits}")
            }
            Failure::Error(error) => error.to_string(),
        }
    }
}

/// One line in the making. In text, keys and brackets vanish and commas become spaces.
struct Line<'a> {
    format: Format,
    out: &'a mut Vec<u8>,
    cx: &'a Context,
    needs_separator: bool,
}

impl<'a> Line<'a> {
    fn new(format: Format, out: &'a mut Vec<u8>, cx: &'a Context) -> Self {
        let mut line = Self {
            format,
            out,
            cx,
            needs_separator: false,
        };
        line.open("{");
        line
    }

    fn end(&mut self) {
        self.close("}").raw("\n");
    }

    fn is_json(&self) -> bool {
        self.format.syntax == Syntax::Json
    }

    fn raw(&mut self, text: &str) -> &mut Self {
        self.out.extend_from_slice(text.as_bytes());
        self
    }

    /// Starts a value.
    fn separate(&mut self) -> &mut Self {
        if self.needs_separator {
            self.out.push(if self.is_json() { b',' } else { b' ' });
        }
        self.needs_separator = true;
        self
    }

    /// The next value follows `text` directly.
    fn attach(&mut self, text: &str) -> &mut Self {
        self.needs_separator = false;
        self.raw(text)
    }

    fn open(&mut self, bracket: &str) -> &mut Self {
        if self.is_json() {
            self.separate().attach(bracket);
        }
        self
    }

    fn close(&mut self, bracket: &str) -> &mut Self {
        if self.is_json() {
            self.needs_separator = true;
            self.raw(bracket);
        }
        self
    }

    fn key(&mut self, name: &str) -> &mut Self {
        if self.is_json() {
            self.string(name).attach(":");
        }
        self
    }

    fn string(&mut self, text: &str) -> &mut Self {
        self.separate();
        if !self.is_json() {
            return self.raw(text);
        }
        serde_json::to_writer(&mut *self.out, text).expect("writing to memory cannot fail");
        self
    }

    fn small(&mut self, n: i128) -> &mut Self {
        write!(self.separate().out, "{n}").expect("writing to memory cannot fail");
        self
    }

    fn signed(&mut self, sign: &str, n: &BigUint) -> &mut Self {
        let mark = if self.is_json() { "\"" } else { "" };
        self.separate().raw(mark).raw(sign);
        self.format.base.write(n, self.out, self.cx);
        self.raw(mark)
    }

    fn integer(&mut self, n: &BigInt) -> &mut Self {
        self.signed(if n.is_negative() { "-" } else { "" }, n.magnitude())
    }

    fn integers(&mut self, values: &[BigInt]) -> &mut Self {
        self.open("[");
        for value in values {
            self.integer(value);
        }
        self.close("]")
    }

    /// Operands that may be left out come first, so the names are matched from the end.
    fn operands(
        &mut self,
        Problem {
            names,
            operands,
            at,
        }: Problem<'_>,
    ) -> &mut Self {
        if let Some(at) = at {
            self.key("at").integer(at);
        }
        let unused = names.len().saturating_sub(operands.len());
        for (name, operand) in names[unused..].iter().zip(operands) {
            self.key(name).integer(operand);
        }
        self
    }

    fn record(&mut self, answer: &Answer, problem: Problem<'_>) {
        for (name, value) in &answer.fields {
            self.raw(name)
                .attach(" = ")
                .field(name, value, problem)
                .end();
        }
    }

    fn field(&mut self, key: &str, value: &Value, problem: Problem<'_>) -> &mut Self {
        self.key(key);
        match value {
            Value::Integer(n) => self.integer(n),
            Value::Small(n) => self.small((*n).into()),
            Value::Text(text) => self.string(text),
            Value::Texts(texts) => {
                self.open("[");
                for text in texts {
                    self.string(text);
                }
                self.close("]")
            }
            Value::Integers(values) => self.integers(values),
            Value::Factors(found, repeats) => self.factors(&problem.operands[0], found, *repeats),
            Value::Estimate { value, error } if self.is_json() => {
                self.open("{").key("value").integer(value);
                self.key("off_by").integer(error).close("}")
            }
            Value::Estimate { value, error } => {
                self.string(key).attach("=").integer(value).attach(" (");
                let sign = if error.is_negative() { "-" } else { "+" };
                self.signed(sign, error.magnitude()).raw(")")
            }
        }
    }

    fn factors(&mut self, n: &BigInt, found: &Factorization, repeats: Repeats) -> &mut Self {
        self.open("[");
        if n.is_negative() {
            self.power("-", &BigUint::from(1u8), 1, repeats);
        }
        for (prime, exponent) in found.primes() {
            self.power("", prime, *exponent, repeats);
        }
        self.close("]");
        match found.unsplit() {
            Some((rest, _)) if self.is_json() => self.key("unsplit").signed("", rest),
            Some((rest, _)) => self.separate().attach("[").signed("", rest).raw("]"),
            None => self,
        }
    }

    fn power(&mut self, sign: &str, base: &BigUint, exponent: u64, repeats: Repeats) {
        if self.is_json() {
            self.open("{").key("prime").signed(sign, base);
            self.key("exponent").small(exponent.into()).close("}");
            return;
        }
        let start = self.out.len();
        self.signed(sign, base);
        let end = self.out.len();
        match repeats {
            Repeats::Listed => (1..exponent).for_each(|_| self.out.extend_from_within(start..end)),
            Repeats::AsExponents if exponent > 1 => {
                self.attach("^").small(exponent.into());
            }
            Repeats::AsExponents => {}
        }
    }
}
