//! Takes a snapshot of a run for the page: the modules' variables, the fibers' calls, and the heap.
//!
//! A scene is meant to be looked at, so its size is limited. That also bounds the cost of a step.

use std::collections::VecDeque;
use std::rc::Rc;

use foldhash::HashSet;
use wren_diagnostics::{Source, Span};
use wren_evaluator::Value;
use wren_evaluator::observe::{CallView, FiberState, Shape, Variable, Verb};
use wren_resolver::CORE_NAMES;

use super::past::Past;
use super::sentence::{Sentence, say};
use super::table::{Id, Tables};
use crate::trace::modules::{is_library, module_title};
use crate::trace::step::{Place, Shown};
use crate::trace::tracer::View;

const MAX_MODULES: usize = 8;
const MAX_VARIABLES: usize = 60;
pub(super) const MAX_FIBERS: usize = 16;
const MAX_CALLS: usize = 12;
const MAX_OBJECTS: usize = 48;
const MAX_ELEMENTS: usize = 10;

/// A card's labels and values.
type Rows = Vec<(String, Value)>;

/// Adds the run as it now is to the `tables`.
pub(super) fn record(view: View, past: &Past, tables: &mut Tables) -> Id {
    let mut scene = Scene {
        past,
        view,
        tables,
        seen: HashSet::default(),
        objects: VecDeque::new(),
        fibers: VecDeque::new(),
    };
    scene.record()
}

/// One scene being recorded, breadth first from its roots.
struct Scene<'a> {
    past: &'a Past,
    view: View<'a>,
    tables: &'a mut Tables,
    /// The names of the objects and fibers that have been met.
    seen: HashSet<Rc<str>>,
    /// Those that are waiting to be drawn.
    objects: VecDeque<(Rc<str>, Value)>,
    fibers: VecDeque<(Rc<str>, Value)>,
}

impl Scene<'_> {
    fn record(&mut self) -> Id {
        for fiber in self.past.recent_fibers.values().rev() {
            self.show(fiber);
        }
        if let Some(value) = self.view.in_hand {
            self.show(value);
        }
        let (mut fibers, mut objects) = (Vec::new(), Vec::new());
        let mut modules = None;
        loop {
            if fibers.len() < MAX_FIBERS
                && let Some((name, fiber)) = self.fibers.pop_front()
            {
                fibers.push(self.fiber(&name, &fiber));
            } else if modules.is_none() {
                modules = Some(self.modules());
            } else if objects.len() < MAX_OBJECTS
                && let Some((name, object)) = self.objects.pop_front()
            {
                objects.extend(self.object(&name, &object));
            } else {
                break;
            }
        }
        let started = &self.past.switches;
        let met = self.seen.iter().filter(|it| started.contains_key(*it));
        let left_out = started.len() - met.count() + self.fibers.len();
        // The page orders fibers itself. Sorting here only lets more scenes share the same list.
        fibers.sort();
        objects.sort();
        let lists = [modules.unwrap_or_default(), fibers, objects];
        let [modules, fibers, objects] = lists.map(|list| self.tables.lists.add(list));
        self.tables.scenes.add((modules, fibers, objects, left_out))
    }

    /// Shows a value, and has the object behind it drawn if it has not been met before.
    fn show(&mut self, value: &Value) -> Shown {
        let shown = self.view.names.show(value, self.view.run);
        if shown.is_object && self.seen.insert(shown.text.clone()) {
            let is_fiber = shown.text.starts_with("Fiber#")
                && matches!(self.view.run.shape(value, 0), Shape::Fiber { .. });
            let queue = if is_fiber {
                &mut self.fibers
            } else {
                &mut self.objects
            };
            queue.push_back((shown.text.clone(), value.clone()));
        }
        shown
    }

    /// `length` is how many rows there are in all, if `rows` are only the first of them.
    fn card(&mut self, title: &str, note: &str, rows: Rows, length: Option<usize>) -> Id {
        let length = length.unwrap_or(rows.len());
        let rows: Vec<_> = (rows.iter().take(MAX_VARIABLES))
            .map(|(label, value)| {
                let value = self.show(value);
                self.tables.row(label, &value)
            })
            .collect();
        let left_out = length.saturating_sub(rows.len());
        let card = (
            self.tables.text(title),
            self.tables.text(note),
            rows,
            left_out,
        );
        self.tables.cards.add(card)
    }

    fn modules(&mut self) -> Vec<Id> {
        let modules = self.past.declared.iter().take(MAX_MODULES);
        let cards = modules.map(|(name, declared)| {
            let variables = self.view.run.module_variables(name).take(MAX_VARIABLES);
            let rows = labelled(variables.filter(|it| declared.contains(&it.name)));
            self.card(&module_title(name), "variables", rows, Some(declared.len()))
        });
        cards.collect()
    }

    fn fiber(&mut self, name: &str, fiber: &Value) -> Id {
        let Shape::Fiber { state, error, .. } = self.view.run.shape(fiber, 0) else {
            unreachable!("only fibers join the queue of fibers");
        };
        let mut calls = self.view.run.calls(fiber, 2 * MAX_CALLS);
        let is_deeper = calls.len() == 2 * MAX_CALLS;
        calls.retain(|call| self.view.shows_library || !is_library(&call.source, self.view.run));
        let is_deeper = is_deeper || calls.len() > MAX_CALLS;
        calls.truncate(MAX_CALLS);

        let site = calls.first().map(|call| self.code_of(call));
        let (label, waiting) = self.status(name, state, site, &error);
        let mut cards: Vec<_> = calls.into_iter().map(|call| self.call(call)).collect();
        if let (FiberState::Running, Some((_, place))) = (state, cards.first_mut()) {
            // The step already records this place. Leaving it out lets more steps share a scene.
            *place = None;
        }
        let (name, label) = (self.tables.text(name), self.tables.text(label));
        let waiting = self.tables.sentence(&waiting);
        self.tables
            .fibers
            .add((name, label, waiting, cards, is_deeper.into()))
    }

    /// A word for a fiber's state, and what it is waiting for at `site`.
    fn status(
        &mut self,
        name: &str,
        state: FiberState,
        site: Option<String>,
        error: &Value,
    ) -> (&'static str, Sentence) {
        let site = site.unwrap_or_else(|| "the library".into());
        match (state, self.past.switches.get(name)) {
            (FiberState::New, _) => ("new", say("Starts when it is first called.", &[])),
            (FiberState::Running, _) => ("running", say("", &[])),
            (FiberState::Finished, _) => ("finished", say("", &[])),
            (FiberState::Aborted, _) => ("aborted", say("Its error is {}.", &[&self.show(error)])),
            (_, Some((Verb::Call | Verb::Try, Some(callee)))) => (
                "waiting",
                say("Waits at {} for {} to yield or end.", &[&site, callee]),
            ),
            (_, Some((Verb::Yield, _))) => (
                "suspended",
                say("Waits at {} to be called again.", &[&site]),
            ),
            _ => (
                "suspended",
                say("Waits at {} to be woken or transferred to.", &[&site]),
            ),
        }
    }

    fn call(&mut self, call: CallView) -> (Id, Option<Id>) {
        let place = self.place(&call.source, call.span);
        let title = place.module.title(&call.function, call.function_span);
        let captures = call
            .captures
            .into_iter()
            .map(|it| (format!("{} (captured)", it.name), it.value));
        let rows = labelled(call.locals).into_iter().chain(captures).collect();
        (
            self.card(&title, "", rows, None),
            Some(self.tables.place(&place)),
        )
    }

    /// The card for an object. Core classes get none, as they would only crowd the page.
    fn object(&mut self, name: &str, object: &Value) -> Option<Id> {
        Some(match self.view.run.shape(object, MAX_ELEMENTS) {
            Shape::List { length, elements } => {
                let indexes = (0..).map(|index: usize| index.to_string());
                self.card(name, "", indexes.zip(elements).collect(), Some(length))
            }
            Shape::Map { length, entries } => {
                let View { names, run, .. } = &mut self.view;
                let row = |(key, value)| (names.show(&key, run).to_string(), value);
                let rows = entries.into_iter().map(row).collect();
                self.card(name, "", rows, Some(length))
            }
            Shape::Instance { fields, .. } => self.card(name, "", labelled(fields), None),
            Shape::Class { name, .. }
                if CORE_NAMES.contains(&name.trim_end_matches(" metaclass")) =>
            {
                return None;
            }
            Shape::Class {
                superclass,
                static_fields,
                ..
            } => {
                let mut rows = Vec::from_iter(superclass.map(|class| ("is".to_owned(), class)));
                rows.extend(labelled(static_fields));
                self.card(name, "", rows, None)
            }
            Shape::Function {
                name: function,
                source,
                span,
                captures,
            } => {
                let title = self.view.modules.get(&source).title(&function, span);
                self.card(name, &title, labelled(captures), None)
            }
            Shape::Cell(contents) => self.card(name, "", vec![(String::new(), contents)], None),
            _ => return None,
        })
    }

    /// The whole expression that `call` is waiting for.
    fn code_of(&mut self, call: &CallView) -> String {
        let module = self.view.modules.get(&call.source);
        let span = module.node(call.span).map_or(call.span, |node| node.span);
        Place { module, span }.code()
    }

    fn place(&mut self, source: &Source, span: Span) -> Place {
        let module = self.view.modules.get(source);
        Place { module, span }
    }
}

fn labelled(variables: impl IntoIterator<Item = Variable>) -> Rows {
    variables
        .into_iter()
        .map(|it| (it.name, it.value))
        .collect()
}
