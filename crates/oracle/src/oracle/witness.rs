//! Watches one run for the oracle, and collects its output and its caveats.

use std::cell::RefCell;
use std::collections::HashSet;
use std::io::{self, Write};
use std::ops::ControlFlow;
use std::rc::Rc;

use wren_diagnostics::{Code, Diagnostic, Source, Span};
use wren_evaluator::observe::{Detail, Event, Observer, Reliance, Run};
use wren_lexer::Token;
use wren_parser::ast::{self, Stmt, StmtKind};
use wren_parser::literally;
use wren_resolver::{BindingKind, bindings};

use super::in_imports::Imports;
use super::{Caveat, CaveatKind, Outcome, Program, in_errors, in_source, in_tokens};

/// The most output that a run may have. Other implementations have the same limit.
const MAX_OUTPUT: usize = 16 << 20;
/// How many places are listed for each thing relied on.
const MAX_PLACES: usize = 20;

/// Acts as both the VM's observer and its output, so it knows what was printed before each event.
#[derive(Clone)]
pub(super) struct Witness(Rc<RefCell<Record>>);

struct Record {
    stdout: Vec<u8>,
    caveats: Vec<Caveat>,
    imports: Imports,
    /// The hexadecimal literals that end a line, which count only if an error's line is reported.
    miscounts: Vec<Caveat>,
    /// The variables that the C VM would keep from compilations that failed, with their modules.
    leaked: HashSet<(String, String)>,
}

impl Witness {
    pub fn new(program: &Program) -> Witness {
        Witness(Rc::new(RefCell::new(Record {
            stdout: Vec::new(),
            caveats: Vec::new(),
            imports: Imports::new(program),
            miscounts: Vec::new(),
            leaked: HashSet::new(),
        })))
    }

    /// The output and the caveats of the run, given how it ended.
    pub fn finish(self, outcome: Outcome, diagnostics: &[Diagnostic]) -> (Vec<u8>, Vec<Caveat>) {
        let record = &mut *self.0.borrow_mut();
        for caveat in std::mem::take(&mut record.miscounts) {
            if last_line_reported(&caveat.source, diagnostics) >= caveat.line() {
                record.add(caveat);
            }
        }
        if let (Outcome::BudgetExhausted, Some(error)) = (outcome, diagnostics.last()) {
            record.add(Caveat::new(CaveatKind::Budget, &error.source, error.span));
        }
        (
            std::mem::take(&mut record.stdout),
            std::mem::take(&mut record.caveats),
        )
    }
}

fn last_line_reported(source: &Source, diagnostics: &[Diagnostic]) -> usize {
    let errors = diagnostics
        .iter()
        .map(|error| (&error.source, error.line()));
    let frames = diagnostics.iter().flat_map(|error| &error.trace);
    let places = errors.chain(frames.map(|frame| (&frame.source, frame.line())));
    let here = places.filter(|&(other, _)| other == source);
    here.map(|(_, line)| line).max().unwrap_or(0)
}

impl Observer for Witness {
    fn observe(&mut self, event: &Event, run: &Run) -> ControlFlow<()> {
        let record = &mut *self.0.borrow_mut();
        match *event {
            Event::Reliance {
                source, span, kind, ..
            } => record.add(caveat_for(kind, source, span)),
            Event::Compile { source, errors, .. } => record.compiled(source, errors, run),
            _ => {}
        }
        ControlFlow::Continue(())
    }

    fn detail(&self) -> Detail {
        Detail::Reliances
    }
}

fn caveat_for(reliance: Reliance, source: &Source, span: Span) -> Caveat {
    let kind = match reliance {
        Reliance::MapOrder => CaveatKind::MapOrder,
        Reliance::Clock => CaveatKind::Clock,
        Reliance::UnseededRandom => CaveatKind::Randomness,
        Reliance::UndefinedArithmetic => CaveatKind::UndefinedArithmetic,
        Reliance::Divergence(rule) => return Caveat::divergence(rule, source, span),
        Reliance::Unspecified(rule) => return Caveat::unspecified(rule, source, span),
        _ => CaveatKind::Unspecified,
    };
    Caveat::new(kind, source, span)
}

impl Record {
    /// Records `caveat`, unless it is known at that place already or at too many other places.
    fn add(&mut self, mut caveat: Caveat) {
        let what = (caveat.kind, caveat.rule);
        let mut alike = self.caveats.iter().filter(|it| (it.kind, it.rule) == what);
        let is_same_place =
            |it: &Caveat| it.span == caveat.span && it.source.name() == caveat.source.name();
        if !alike.clone().any(is_same_place) && alike.nth(MAX_PLACES - 1).is_none() {
            caveat.printed_before = self.stdout.len();
            self.caveats.push(caveat);
        }
    }

    fn compiled(&mut self, source: &Source, errors: &[Diagnostic], run: &Run) {
        if self.imports.belongs_to_host(source) {
            return;
        }
        // The C VM makes no guess at a lost quote or brace, so neither may we.
        let tokens = wren_lexer::lex_to_first_error(source).tokens;
        let tree = tree_of(source, &tokens);
        let mut found = in_tokens::caveats(source, &tokens);
        found.extend(in_source::caveats(source, &tokens, &tree));
        found.extend(in_errors::caveats(&tokens, errors));
        found.sort_by_key(|caveat| caveat.span);
        found.extend(self.imports.caveats(source, &tree, errors));
        found.extend(self.use_of_leaked_variable(source));
        found.extend(
            errors
                .iter()
                .filter_map(|error| redeclared_number(error, run)),
        );
        for caveat in found {
            self.add(caveat);
        }
        if self.miscounts.len() < MAX_PLACES {
            self.miscounts
                .extend(in_tokens::first_miscount(source, &tokens, errors));
        }
        if !errors.is_empty() {
            self.remember_leaks(source, run);
        }
    }

    fn remember_leaks(&mut self, source: &Source, run: &Run) {
        let defined = run.module_variables(source.name());
        let defined: HashSet<_> = defined.map(|variable| variable.name).collect();
        for binding in bindings(source).names {
            let is_core = wren_resolver::CORE_NAMES.contains(&&*binding.name);
            if binding.kind == BindingKind::ModuleVariable
                && !is_core
                && !defined.contains(&binding.name)
            {
                self.leaked.insert((source.name().to_owned(), binding.name));
            }
        }
    }

    fn use_of_leaked_variable(&self, source: &Source) -> Option<Caveat> {
        if self.leaked.is_empty() {
            return None;
        }
        let is_leaked = |name: &str| self.leaked.contains(&(source.name().into(), name.into()));
        let mut names = bindings(source).names.into_iter();
        let binding =
            names.find(|it| it.kind == BindingKind::ModuleVariable && is_leaked(&it.name))?;
        Some(Caveat::divergence(
            "divergences.failed-compile",
            source,
            binding.span,
        ))
    }
}

/// A source that is no module may be an expression, as `Meta.compileExpression` takes.
fn tree_of(source: &Source, tokens: &[Token]) -> ast::Program {
    let mut module = literally::parse(source, tokens);
    if !module.errors.is_empty() {
        let expression = literally::parse_expression(source, tokens);
        if expression.errors.is_empty() {
            let (span, kind) = (expression.tree.span, StmtKind::Expression(expression.tree));
            module.tree.statements = vec![Stmt { kind, span }];
        }
    }
    module.tree
}

fn redeclared_number(error: &Diagnostic, run: &Run) -> Option<Caveat> {
    if error.code != Code::DuplicateVariable {
        return None;
    }
    let name = error.source.slice(error.span);
    let mut variables = run.module_variables(error.source.name());
    let variable = variables.find(|variable| variable.name.as_bytes() == name)?;
    let is_mistaken = variable.value.get::<f64>().is_ok() && !name[0].is_ascii_lowercase();
    is_mistaken
        .then(|| Caveat::divergence("divergences.redeclared-number", &error.source, error.span))
}

impl Write for Witness {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let stdout = &mut self.0.borrow_mut().stdout;
        if stdout.len() + bytes.len() > MAX_OUTPUT {
            let problem = format!("the oracle keeps no more than {} MB.", MAX_OUTPUT >> 20);
            return Err(io::Error::other(problem));
        }
        stdout.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
