//! Solving one batch of problems onto its page.

use std::{borrow::Cow, mem};

use num_bigint::BigInt;

use super::{Schedule, Stream, problems::check_arity};
use crate::{
    Context,
    cli::{
        answer::Solution,
        input::{self, Grouping},
        output::{Page, Problem},
        solver::{LineSolver, ShortLine, Weight},
    },
    hint::Hint,
    text::{Item, Parsed, Template, Token},
    tuning::stream::{LANE_GROUP, SHORT_TEXT_BYTES},
};

pub(super) struct Batch<'a, 'i> {
    stream: &'a Stream<'a>,
    page: Page<'a>,
    grouping: Grouping,
    /// Problems that wait to be solved together, each with its operands.
    lanes: Vec<(Given<'i>, Vec<BigInt>)>,
}

/// Where a problem's operands came from.
struct Given<'i> {
    items: &'i [Item],
    /// The n of a template.
    at: Option<BigInt>,
}

impl<'a, 'i> Batch<'a, 'i> {
    pub(super) fn new(stream: &'a Stream<'a>, page: Page<'a>, grouping: Grouping) -> Self {
        Self {
            stream,
            page,
            grouping,
            lanes: Vec::new(),
        }
    }

    /// `words` is scratch space.
    pub(super) fn solve(mut self, mut items: &'i [Item], words: &mut Vec<u64>) {
        let (app, word_solver) = (self.stream.app, self.stream.word_solver());
        let template = self.stream.shared.template.as_ref();
        let line_solver = self.stream.line_solver();
        while let Some(first) = items.first() {
            // Not while problems wait for the lanes, which they would then have to leave half empty.
            if let Some(solver) = line_solver.filter(|_| self.lanes.is_empty())
                && let used @ 1.. = self.take_short_lines(solver, items)
            {
                items = &items[used..];
                continue;
            }
            words.clear();
            if matches!(first.token, Token::Word(_))
                && (word_solver.is_some() || template.is_some())
            {
                words.extend(items.iter().map_while(|item| match item.token {
                    Token::Word(word) => Some(word),
                    _ => None,
                }));
            }
            let mut used = words.len();
            match (template, word_solver) {
                (Some(template), _) if used > 0 => self.take_template_words(template, items, words),
                (_, Some(word_solver)) if used > 0 => {
                    self.solve_lanes();
                    word_solver.solve_words(words, words, &mut self.page, &app.single);
                }
                _ => {
                    let is_end = |item: &Item| item.token == Token::LineEnd;
                    let length = match self.grouping {
                        Grouping::Each => 1,
                        _ => items.iter().position(is_end).unwrap_or(items.len()),
                    };
                    self.take_problem(&items[..length]);
                    used = length + usize::from(self.grouping != Grouping::Each);
                }
            }
            items = items.get(used..).unwrap_or_default();
            self.end_step();
        }
        self.solve_lanes();
    }

    /// Answers the leading lines that the fast path accepts, and returns how many items they have.
    fn take_short_lines(&mut self, solver: &dyn LineSolver, items: &[Item]) -> usize {
        let (mut lines, mut used) = (Vec::new(), 0);
        while let Some((line, count)) = short_line(&items[used..])
            && solver.accepts(&line[..count])
        {
            lines.push(line);
            used += count + 1;
        }
        if used > 0 {
            solver.solve_lines(&lines, self.page.lines());
            self.end_step();
        }
        used
    }

    fn end_step(&mut self) {
        self.page.publish();
        self.stream.app.end_if_interrupted(&mut self.page);
    }

    /// The problems of the first items, which are the words `at`. Small values are found all at
    /// once, and runs of them take the command's fast path.
    fn take_template_words(&mut self, template: &Template, items: &'i [Item], at: &[u64]) {
        let (cx, word_solver) = (&self.stream.app.single, self.stream.word_solver());
        let values = template.at_words(at, cx);
        let (mut next, mut words) = (0, Vec::new());
        while next < values.len() {
            let rest = values[next..].iter();
            let mut used = 0;
            if word_solver.is_some_and(|solver| solver.prints_operand()) && values[next].is_some() {
                self.solve_lanes();
                self.page.word_lines(|lines| {
                    used = rest
                        .map_while(|&value| value)
                        .map(|value| lines.signed(value))
                        .count();
                });
            } else if let Some(word_solver) = word_solver {
                words.clear();
                words.extend(rest.map_while(|&value| u64::try_from(value?).ok()));
                used = words.len();
                if used > 0 {
                    self.solve_lanes();
                    word_solver.solve_words(&words, &at[next..next + used], &mut self.page, cx);
                }
            }
            if used == 0 {
                let (items, at) = (&items[next..=next], Some(at[next].into()));
                match values[next] {
                    Some(value) => self.schedule(Given { items, at }, vec![value.into()], &[]),
                    None => self.take_problem(items),
                }
            }
            next += used.max(1);
            self.end_step();
        }
    }

    fn take_problem(&mut self, items: &'i [Item]) {
        let Stream {
            app,
            solver,
            shared,
            ..
        } = self.stream;
        app.expect_slow_work();
        // All but short digits may be slow or bring a message, so earlier problems go first.
        let is_plain = items
            .iter()
            .all(|item| item.token.is_plain(SHORT_TEXT_BYTES));
        let arity = check_arity(*solver, shared.len() + items.len());
        if !is_plain || arity.is_err() {
            self.solve_lanes();
            self.page.publish();
        }
        // The count is the likelier mistake, unless the text was not cut as its writer meant.
        let is_refused = |item: &Item| matches!(item.token, Token::Refused(..));
        if items.len() > 1
            && !items.iter().any(is_refused)
            && let Err(error) = arity
        {
            return self.page.reject(&input::origin(items), error);
        }
        let (mut operands, mut hints) = (
            Vec::with_capacity(shared.len() + items.len()),
            shared.hints.clone(),
        );
        let mut given = Given { items, at: None };
        operands.extend_from_slice(&shared.before);
        for item in items {
            if let (&Token::Word(value), None) = (&item.token, &shared.template) {
                operands.push(value.into());
                continue;
            }
            let evaluate = |page: &mut Page<'_>, cx: &Context| app.input.evaluate(item, page, cx);
            let mut parsed = if is_plain {
                evaluate(&mut self.page, &app.single)
            } else {
                self.maybe_slowly(&evaluate)
            };
            if let Some(template) = &shared.template {
                parsed = parsed.and_then(|n| self.fill_in(template, n, &mut given));
            }
            let Some(mut parsed) = parsed else {
                return;
            };
            operands.push(parsed.value);
            hints.append(&mut parsed.hints);
        }
        operands.extend_from_slice(&shared.after);
        match arity {
            Ok(()) => self.schedule(given, operands, &hints),
            Err(error) => self.page.reject(&input::origin(items), error),
        }
    }

    /// The template's value at n. An error goes on the page.
    fn fill_in(&mut self, template: &Template, n: Parsed, given: &mut Given<'i>) -> Option<Parsed> {
        let input = &self.stream.app.input;
        let value = self.maybe_slowly(&|_, cx| template.at(&n, &input.with_timeout(cx)));
        given.at = Some(n.value);
        let report = |error: crate::Error| {
            self.solve_lanes();
            self.record(given, &[], Err(error.into()), &self.stream.app.single);
        };
        value.map_err(report).ok()
    }

    /// All threads and the progress bar are for the first page alone, so that no problem waits
    /// behind a later one.
    fn maybe_slowly<R>(&mut self, work: &dyn Fn(&mut Page<'_>, &Context) -> R) -> R {
        let app = self.stream.app;
        if self.page.is_first() {
            app.output.bar().during(|| work(&mut self.page, &app.whole))
        } else {
            work(&mut self.page, &app.single)
        }
    }

    /// Solves a problem, or keeps it for the lanes.
    fn schedule(&mut self, given: Given<'i>, operands: Vec<BigInt>, hints: &[Hint]) {
        let Stream { app, solver, .. } = *self.stream;
        app.expect_slow_work();
        let weight = match self.stream.schedule {
            Schedule::Sequential => Weight::Heavy,
            Schedule::Parallel if app.has_timeout() => solver.weight(&operands).max(Weight::Light),
            Schedule::Parallel => solver.weight(&operands),
        };
        if weight == Weight::Lane {
            self.lanes.push((given, operands));
            if self.lanes.len() == LANE_GROUP {
                self.solve_lanes();
            }
            return;
        }
        self.solve_lanes();
        if weight == Weight::Heavy {
            self.page.flush();
        }
        if weight == Weight::Heavy || self.stream.is_alone() {
            let name = || input::origin(given.items).input.unwrap_or_default();
            let solve = |cx: &Context| solver.solve(&operands, &mut self.page, &hinted(cx, hints));
            let solution = app.with_all_threads(name, solve);
            self.record(&given, &operands, solution, &app.whole);
        } else {
            self.page.publish();
            let cx = app.with_timeout(&app.single);
            let solution = solver.solve(&operands, &mut self.page, &hinted(&cx, hints));
            self.record(&given, &operands, solution, &app.single);
        }
    }

    fn solve_lanes(&mut self) {
        if self.lanes.is_empty() {
            return;
        }
        let Stream { app, solver, .. } = *self.stream;
        let (origins, problems): (Vec<Given<'_>>, Vec<Vec<BigInt>>) =
            mem::take(&mut self.lanes).into_iter().unzip();
        let cx = if self.stream.is_alone() {
            &app.whole
        } else {
            &app.single
        };
        let solutions = solver.solve_many(&problems, &mut self.page, cx);
        for ((given, operands), solution) in origins.iter().zip(&problems).zip(solutions) {
            self.record(given, operands, solution, &app.single);
        }
    }

    fn record(&mut self, given: &Given<'_>, operands: &[BigInt], solution: Solution, cx: &Context) {
        let (names, at) = (self.stream.solver.names(), given.at.as_ref());
        let problem = Problem {
            names,
            operands,
            at,
        };
        match solution {
            Ok(answer) => {
                self.page.answer(problem, &answer, cx);
                if let Some(shortfall) = answer.shortfall {
                    self.page.unfinished(&input::origin(given.items), shortfall);
                }
            }
            Err(failure) => self
                .page
                .fail(&input::origin(given.items), problem, &failure),
        }
    }
}

/// The first line of `items` and how many numbers it has, if it is short.
fn short_line(items: &[Item]) -> Option<(ShortLine, usize)> {
    let mut line = ShortLine::default();
    for (count, item) in items.iter().enumerate() {
        if matches!(item.token, Token::LineEnd) {
            return Some((line, count));
        }
        *line.get_mut(count)? = item.token.small_value()?;
    }
    None
}

fn hinted<'a>(cx: &'a Context, hints: &[Hint]) -> Cow<'a, Context> {
    match hints {
        [] => Cow::Borrowed(cx),
        _ => Cow::Owned(cx.clone().with_hints(hints.iter().cloned())),
    }
}
