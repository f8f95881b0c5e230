//! Remembers the facts from earlier steps that a scene needs and that the VM does not keep.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use indexmap::IndexMap;
use wren_evaluator::Value;
use wren_evaluator::observe::{FiberState, Shape, Verb};
use wren_resolver::BindingKind;

use super::scene::MAX_FIBERS;
use super::work::Work;
use crate::trace::modules::is_library;
use crate::trace::step::{Action, Place, Step};
use crate::trace::tracer::View;

#[derive(Default)]
pub(super) struct Past {
    /// The names declared so far in each module.
    pub declared: IndexMap<String, HashSet<String>>,
    /// The names of the classes whose declarations have been shown.
    pub classes: HashSet<Rc<str>>,
    /// The fibers that have run lately and are not done, the latest last.
    pub recent_fibers: IndexMap<Rc<str>, Value>,
    /// For each unfinished fiber, how it last switched away, and to which fiber.
    pub switches: HashMap<Rc<str>, (Verb, Option<Rc<str>>)>,
    pub work: Work,
}

impl Past {
    pub fn remember(&mut self, step: &Step, view: &View) {
        let Place { module, span } = &step.place;
        if let Action::Declare { value, .. } = &step.action
            && module.tree.around(*span).kind.ends_with("Class")
        {
            self.classes.insert(value.text.clone());
        }
        match &step.action {
            Action::Declare { name, .. }
                if module.binding(*span) == Some(BindingKind::ModuleVariable)
                    && !is_library(&module.source, view.run) =>
            {
                let module = module.source.name().to_owned();
                self.declared
                    .entry(module)
                    .or_default()
                    .insert(name.clone());
            }
            Action::Switch { verb, to, .. } => {
                self.switches
                    .insert(step.fiber.clone(), (*verb, to.clone()));
            }
            _ => {}
        }
        let is_under_way = |fiber: &Value| !is_done(&view.run.shape(fiber, 0));
        self.recent_fibers.retain(|name, fiber| {
            let is_kept = is_under_way(fiber);
            if !is_kept {
                self.switches.remove(name);
            }
            is_kept
        });
        if !matches!(step.action, Action::Wake(_)) {
            self.recent_fibers.shift_remove(&step.fiber);
            self.recent_fibers
                .insert(step.fiber.clone(), view.run.fiber());
        }
        if self.recent_fibers.len() > MAX_FIBERS {
            self.recent_fibers.shift_remove_index(0);
        }
    }
}

fn is_done(fiber: &Shape) -> bool {
    matches!(
        fiber,
        Shape::Fiber {
            state: FiberState::Finished | FiberState::Aborted,
            ..
        }
    )
}
