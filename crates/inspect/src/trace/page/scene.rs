//! Takes a snapshot of a run for the page: the modules' variables, the fibers' calls, and the heap.
//!
//! A scene is meant to be looked at, so its size is limited. That also bounds the cost of a step.

use std::collections::VecDeque;
use std::rc::Rc;

use foldhash::HashSet;
use wren_evaluator::Value;
use wren_evaluator::observe::{CallView, FiberState, Shape, Verb};

use super::objects::{Contents, Row, contents};
use super::past::Past;
use super::rewrite::MAX_VALUES;
use super::sentence::{Sentence, say};
use super::table::{Id, RowKind, Tables};
use super::work::Call;
use crate::trace::modules::{is_library, module_title};
use crate::trace::step::{Action, Place, Shown, Step};
use crate::trace::syntax::holds;
use crate::trace::tracer::View;

const MAX_MODULES: usize = 8;
const MAX_VARIABLES: usize = 60;
pub(super) const MAX_FIBERS: usize = 16;
const MAX_CALLS: usize = 12;
const MAX_OBJECTS: usize = 48;

/// Adds the run as it now is to the `tables`.
pub(super) fn record(step: &Step, view: View, past: &Past, tables: &mut Tables) -> Id {
    let mut scene = Scene {
        step,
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
    step: &'a Step,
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
        for value in self.view.in_hand {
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
                let contents = contents(&name, &object, self.past, &mut self.view);
                objects.extend(contents.map(|it| self.card(&name, it)));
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

    fn card(&mut self, title: &str, contents: Contents) -> Id {
        let mut rows = Vec::new();
        for Row {
            label,
            value,
            owner,
        } in contents.rows.iter().take(MAX_VARIABLES)
        {
            let value = self.show(value);
            let kind = if value.is_object {
                RowKind::Object
            } else {
                RowKind::Plain
            };
            rows.push(self.tables.row(label, &value.text, kind, owner));
        }
        let left_out = contents.left_out + contents.rows.len() - rows.len();
        for (label, text) in &contents.methods {
            rows.push(self.tables.row(label, text, RowKind::Method, ""));
        }
        let card = (
            self.tables.text(title),
            self.tables.text(&contents.note),
            rows,
            left_out,
        );
        self.tables.cards.add(card)
    }

    fn modules(&mut self) -> Vec<Id> {
        let modules = self.past.declared.iter().take(MAX_MODULES);
        let cards = modules.map(|(name, declared)| {
            let variables = self.view.run.module_variables(name).take(MAX_VARIABLES);
            let contents = Contents::of(variables.filter(|it| declared.contains(&it.name)))
                .out_of(declared.len());
            self.card(&module_title(name), contents)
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
        let mut progress = self.past.work.calls(name).iter().rev();
        let cards = calls.into_iter().enumerate().map(|(index, call)| {
            let is_running = index == 0 && state == FiberState::Running;
            self.call(call, progress.next(), is_running)
        });
        let cards = cards.collect();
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
            (FiberState::Running, _) => (self.state_of_step(), say("", &[])),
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

    /// The evaluator reports the end of a fiber just before it happens, while the fiber still runs.
    fn state_of_step(&self) -> &'static str {
        match self.step.action {
            Action::Abort(_)
            | Action::Switch {
                verb: Verb::Catch, ..
            } => "aborted",
            Action::Switch {
                verb: Verb::Finish, ..
            } => "finished",
            _ => "running",
        }
    }

    fn call(&mut self, call: CallView, progress: Option<&Call>, is_running: bool) -> Id {
        let module = self.view.modules.get(&call.source);
        let title = module.title(&call.function, call.function_span);
        let mut contents = Contents::of(call.locals);
        // A static method's title already names its receiver.
        let is_class = |it: &Value| matches!(self.view.run.shape(it, 0), Shape::Class { .. });
        contents
            .rows
            .retain(|row| row.label != "this" || !is_class(&row.value));
        for it in call.captures {
            contents
                .rows
                .push(Row::new(format!("{} (captured)", it.name), it.value));
        }
        for it in progress.iter().flat_map(|it| &it.loops) {
            contents.rows.push(Row::new(
                format!("for {}: sequence", it.variable),
                it.sequence.clone(),
            ));
            contents.rows.push(Row::new(
                format!("for {}: iterator", it.variable),
                it.iterator.clone(),
            ));
        }
        let card = self.card(&title, contents);

        // An object that only an unfinished expression holds is still in the heap.
        let known = progress
            .iter()
            .flat_map(|it| &it.progress)
            .flat_map(|it| &it.known);
        for it in known.rev().take(MAX_VALUES) {
            self.show(&it.value);
        }
        if is_running {
            // The step records its place and work. Leaving them out lets more steps share a scene.
            return self.tables.calls.add((card, None, None));
        }
        // An `import` has no step before it waits, so the latest work may be an earlier statement's.
        let is_current = |it: &&Call| it.statement().is_some_and(|it| holds(it.span, call.span));
        let work = progress.filter(is_current).and_then(|it| it.recorded);
        let place = self.tables.place(&Place {
            module,
            span: call.span,
        });
        self.tables.calls.add((card, Some(place), work))
    }

    /// The whole expression that `call` is waiting for.
    fn code_of(&mut self, call: &CallView) -> String {
        let module = self.view.modules.get(&call.source);
        let span = module.tree.around(call.span).span;
        Place { module, span }.code()
    }
}
