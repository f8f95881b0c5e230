//! Follows how far each call has come in its statement, so that the page can show what it has left
//! to do: `return 2 + ▢`. Those lines, from a fiber's innermost call outwards, are its continuation.
//!
//! This is worked out from the steps alone. A call notes the value of each expression as it comes,
//! and forgets those of the expression's parts.

use std::collections::HashMap;
use std::rc::Rc;

use wren_diagnostics::Span;
use wren_evaluator::Value;
use wren_evaluator::observe::Verb;

use super::rewrite::{Known, rewrite};
use super::table::{Id, Tables};
use crate::trace::modules::Module;
use crate::trace::step::{Action, Shown, Step};
use crate::trace::syntax::{Syntax, holds};

/// The calls that are shown of each fiber, innermost last.
#[derive(Default)]
pub(super) struct Work(HashMap<Rc<str>, Vec<Call>>);

pub(super) struct Call {
    module: Rc<Module>,
    /// The call with its arguments in place, such as `Math.fib(4)`.
    pub name: String,
    pub this: Option<Shown>,
    pub progress: Option<Progress>,
    /// The `for` loops that it is inside, innermost last.
    pub loops: Vec<Loop>,
    /// Its progress as the page shows it.
    pub recorded: Option<Id>,
}

/// How far one statement has come.
#[derive(Default)]
pub(super) struct Progress {
    statement: usize,
    pub known: Vec<Known>,
    /// The call that is under way.
    awaited: Option<Span>,
    /// The latest expression to get a value, with the values of its parts in place, as in `1 + 0`.
    pub reduced: Option<String>,
    result: Option<Shown>,
    is_done: bool,
}

pub(super) struct Loop {
    statement: usize,
    pub variable: String,
    pub sequence: Value,
    pub iterator: Value,
    /// The iterator as it is shown.
    pub position: Shown,
    /// Whether it has called `iterate(_)`, and has yet to show whether there was another element.
    pub is_asking: bool,
}

impl Work {
    pub fn calls(&self, fiber: &str) -> &[Call] {
        self.0.get(fiber).map_or(&[], Vec::as_slice)
    }

    /// Takes in a step, and the values that it is about.
    pub fn follow(&mut self, step: &Step, in_hand: &[Value], tables: &mut Tables) {
        let calls = self.0.entry(step.fiber.clone()).or_default();
        match (&step.action, calls.last_mut()) {
            (
                Action::Call {
                    function,
                    arguments,
                },
                _,
            ) => calls.push(Call::new(step, function, arguments)),
            (Action::Value(_) | Action::Lookup(_) | Action::Declare { .. }, Some(call)) => {
                call.follow(step, in_hand);
                call.recorded = call.record(tables);
            }
            (Action::Return { .. }, Some(call)) if call.returning().is_none() => {
                call.loops.clear();
                call.recorded = None;
            }
            _ => {}
        }
    }

    /// Forgets a call or a fiber that the step has ended. Until now it was still to be shown.
    pub fn finish(&mut self, step: &Step) {
        match step.action {
            Action::Return { .. } => drop(self.0.get_mut(&step.fiber).and_then(Vec::pop)),
            Action::Switch {
                verb: Verb::Finish | Verb::Catch,
                ..
            } => drop(self.0.remove(&step.fiber)),
            _ => {}
        }
    }
}

impl Call {
    fn new(step: &Step, function: &str, arguments: &[(String, Shown)]) -> Call {
        let this = arguments.first().filter(|(name, _)| name == "this");
        let values: Vec<_> = arguments
            .iter()
            .skip(this.iter().len())
            .map(|(_, it)| &*it.text)
            .collect();
        let name = match function.split_once("(_") {
            Some((start, _)) => format!("{start}({})", values.join(", ")),
            None => function.to_owned(),
        };
        Call {
            name,
            module: step.place.module.clone(),
            this: this.map(|(_, value)| value.clone()),
            progress: None,
            loops: Vec::new(),
            recorded: None,
        }
    }

    /// The statement that it last worked on.
    pub fn statement(&self) -> Option<Syntax<'_>> {
        Some(self.module.tree.get(self.progress.as_ref()?.statement))
    }

    /// The statement that has just given its result, if one has.
    pub fn returning(&self) -> Option<Syntax<'_>> {
        self.statement().filter(|it| it.returns())
    }

    fn follow(&mut self, step: &Step, in_hand: &[Value]) {
        let Step { place, action, .. } = step;
        let node = place.module.tree.around(place.span);
        let statement = node.statement();
        let is_of_loop = self.follow_loops(statement, action, in_hand);
        let starts_work = !is_of_loop && !matches!(action, Action::Declare { .. });
        let going_on = (self.progress.take())
            .filter(|it| it.statement == statement.index && !(it.is_done && starts_work));
        let progress = self.progress.insert(going_on.unwrap_or_default());
        progress.statement = statement.index;
        progress.awaited = None;
        match (action, in_hand) {
            (Action::Value(shown), [value]) => progress.learn(&self.module, node, shown, value),
            (Action::Lookup(_), _) if starts_work => {
                let assignment = node.parent().filter(|_| node.role == Some("target"));
                progress.awaited = Some(assignment.unwrap_or(node).span);
            }
            // A `for` loop shows its sequence in a row of its own from here on.
            _ if statement.kind == "For" => progress.result = None,
            _ => {}
        }
    }

    /// A loop shows its sequence and its iterator as it passes them to `iterate(_)` and
    /// `iteratorValue(_)`. Returns whether the step is one of those two lookups.
    fn follow_loops(&mut self, statement: Syntax, action: &Action, in_hand: &[Value]) -> bool {
        let (signature, position) = match action {
            Action::Lookup(it) if statement.kind == "For" => (&*it.signature, it.argument.as_ref()),
            _ => ("", None),
        };
        let tree = &self.module.tree;
        self.loops.retain(|it| {
            let has_run_out = it.is_asking && signature != "iteratorValue(_)";
            !has_run_out && holds(tree.get(it.statement).span, statement.span)
        });
        let is_under_way = self
            .loops
            .last()
            .is_some_and(|it| it.statement == statement.index);
        let has_sequence = (self.progress.as_ref())
            .is_some_and(|it| it.statement == statement.index && it.is_done);
        match (in_hand, position) {
            ([sequence, iterator], Some(position)) if is_under_way || has_sequence => {
                self.loops.pop_if(|_| is_under_way);
                self.loops.push(Loop {
                    statement: statement.index,
                    variable: statement.text.clone(),
                    sequence: sequence.clone(),
                    iterator: iterator.clone(),
                    position: position.clone(),
                    is_asking: signature == "iterate(_)",
                });
                true
            }
            _ => false,
        }
    }

    fn record(&self, tables: &mut Tables) -> Option<Id> {
        let (progress, statement) = (self.progress.as_ref()?, self.statement()?);
        let write = |span, hole| rewrite(&self.module.source, span, &progress.known, hole);
        // Of a statement with a body, only the head is shown.
        let head = |start: &str, role| {
            Some(write(statement.child(role)?.span, progress.awaited).between(start, ")"))
        };
        let line = match statement.kind {
            "If" => head("if (", "condition")?,
            "While" => head("while (", "condition")?,
            "For" => head(&format!("for ({} in ", statement.text), "sequence")?,
            "Class" | "ForeignClass" | "Import" => return None,
            kind if kind != "Return" && statement.returns() => {
                write(statement.span, progress.awaited).between("return ", "")
            }
            _ => write(statement.span, progress.awaited),
        };
        let awaited = progress.awaited.map(|span| write(span, None));
        let is_dropped =
            matches!(statement.kind, "Call" | "BareCall" | "Super") && !statement.returns();
        let result = progress
            .result
            .as_ref()
            .filter(|_| !is_dropped)
            .map_or("", |it| &it.text);
        let work = (
            tables.phrase(line.parts),
            tables.phrase(awaited.unwrap_or_default().parts),
            tables.text(result),
        );
        Some(tables.works.add(work))
    }
}

impl Progress {
    /// Notes that `node` has come to `value`.
    fn learn(&mut self, module: &Module, node: Syntax, shown: &Shown, value: &Value) {
        let reduced = rewrite(&module.source, node.span, &self.known, None);
        self.reduced = reduced.has_values().then(|| reduced.parts.concat());
        self.is_done = node.ends_statement();

        // The last piece of work stays in view beside its result: `x = 2 + 3 → 5`.
        let is_assigned = |it: Syntax| it.assigned().is_some() && it.ends_statement();
        if self.is_done || node.with_parentheses().parent().is_some_and(is_assigned) {
            self.result = Some(shown.clone());
            return;
        }
        while self.known.pop_if(|it| holds(node.span, it.span)).is_some() {}
        let code = module.source.slice(node.span);
        let is_plain_to_see = matches!(node.kind, "Number" | "String" | "Function")
            || shown.text.trim_start_matches("class ").as_bytes() == code;
        if !is_plain_to_see {
            self.known.push(Known {
                span: node.span,
                text: shown.text.clone(),
                value: value.clone(),
            });
        }
    }
}
