//! Solving one batch of problems onto its page.

use std::mem;

use num_bigint::BigInt;

use super::{Schedule, Stream, problems::check_arity};
use crate::{
    Context,
    cli::{
        answer::Solution,
        input::{self, Grouping},
        output::{Page, Problem},
        solver::Weight,
    },
    text::scan::{Item, Token},
    tuning::stream::{LANE_GROUP, SHORT_TEXT_BYTES},
};

pub(super) struct Batch<'a, 'i> {
    stream: &'a Stream<'a>,
    page: Page<'a>,
    grouping: Grouping,
    /// Problems that wait to be solved together.
    lanes: Vec<(&'i [Item], Vec<BigInt>)>,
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
        while let Some(first) = items.first() {
            if let (Some(word_solver), Token::Word(_)) = (word_solver, &first.token) {
                self.solve_lanes();
                words.clear();
                words.extend(items.iter().map_while(|item| match item.token {
                    Token::Word(word) => Some(word),
                    _ => None,
                }));
                word_solver.solve_words(words, &mut self.page, &app.single);
                items = &items[words.len()..];
            } else {
                let is_end = |item: &Item| item.token == Token::LineEnd;
                let length = match self.grouping {
                    Grouping::Each => 1,
                    _ => items.iter().position(is_end).unwrap_or(items.len()),
                };
                app.expect_slow_work();
                if let Some(problem) = self.without_title(&items[..length]) {
                    self.take_problem(problem);
                }
                let used = length + usize::from(self.grouping != Grouping::Each);
                items = items.get(used..).unwrap_or_default();
            }
            self.page.publish();
            app.end_if_interrupted(&mut self.page);
        }
        self.solve_lanes();
    }

    /// Reports a title row that starts `items`. `None` if they are nothing else.
    fn without_title(&mut self, items: &'i [Item]) -> Option<&'i [Item]> {
        match items {
            [first, rest @ ..] if matches!(first.token, Token::Title(_)) => {
                self.solve_lanes();
                input::evaluate(first, &mut self.page, &self.stream.app.single);
                Some(rest).filter(|rest| !rest.is_empty())
            }
            _ => Some(items),
        }
    }

    fn take_problem(&mut self, items: &'i [Item]) {
        let Stream { app, solver, .. } = *self.stream;
        // All but short digits may be slow or bring a message, so earlier problems go first.
        let is_plain = items
            .iter()
            .all(|item| item.token.is_plain(SHORT_TEXT_BYTES));
        let arity = check_arity(solver, self.stream.template.len() + items.len());
        if !is_plain || arity.is_err() {
            self.solve_lanes();
            self.page.publish();
        }
        let cx = if is_plain {
            &app.single
        } else {
            self.context()
        };
        let Some(operands) = self.operands(items, cx) else {
            return;
        };
        if let Err(error) = arity {
            return self.page.reject(&input::origin(items), error);
        }
        let weight = match self.stream.schedule {
            Schedule::Sequential => Weight::Heavy,
            Schedule::Parallel if app.has_timeout() => solver.weight(&operands).max(Weight::Light),
            Schedule::Parallel => solver.weight(&operands),
        };
        if weight == Weight::Lane {
            self.lanes.push((items, operands));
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
            self.solve_with_all_threads(items, &operands);
        } else {
            self.page.publish();
            let solution = solver.solve(&operands, &mut self.page, &app.with_timeout(&app.single));
            self.record(items, &operands, solution, &app.single);
        }
    }

    /// All threads are for the first page alone, so that no problem waits behind a later one.
    fn context(&self) -> &'a Context {
        let app = self.stream.app;
        if self.page.is_first() {
            &app.whole
        } else {
            &app.single
        }
    }

    fn operands(&mut self, items: &[Item], cx: &Context) -> Option<Vec<BigInt>> {
        let template = &self.stream.template;
        let mut operands = Vec::with_capacity(template.len() + items.len());
        operands.extend_from_slice(&template.before);
        for item in items {
            operands.push(input::evaluate(item, &mut self.page, cx)?);
        }
        operands.extend_from_slice(&template.after);
        Some(operands)
    }

    fn solve_with_all_threads(&mut self, items: &[Item], operands: &[BigInt]) {
        let Stream { app, solver, .. } = *self.stream;
        let name = || input::origin(items).input.unwrap_or_default();
        let solution = app.with_all_threads(name, |cx| solver.solve(operands, &mut self.page, cx));
        self.record(items, operands, solution, &app.whole);
    }

    fn solve_lanes(&mut self) {
        if self.lanes.is_empty() {
            return;
        }
        let Stream { app, solver, .. } = *self.stream;
        let (origins, problems): (Vec<&[Item]>, Vec<Vec<BigInt>>) =
            mem::take(&mut self.lanes).into_iter().unzip();
        let cx = if self.stream.is_alone() {
            &app.whole
        } else {
            &app.single
        };
        let solutions = solver.solve_many(&problems, &mut self.page, cx);
        for ((items, operands), solution) in origins.into_iter().zip(&problems).zip(solutions) {
            self.record(items, operands, solution, &app.single);
        }
    }

    fn record(&mut self, items: &[Item], operands: &[BigInt], solution: Solution, cx: &Context) {
        let names = self.stream.solver.names();
        let problem = Problem { names, operands };
        match solution {
            Ok(answer) => {
                self.page.answer(problem, &answer, cx);
                if let Some(shortfall) = answer.shortfall {
                    self.page.unfinished(&input::origin(items), shortfall);
                }
            }
            Err(failure) => self.page.fail(&input::origin(items), problem, &failure),
        }
    }
}
