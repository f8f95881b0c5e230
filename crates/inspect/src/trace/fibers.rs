//! Tracks each fiber's call depth and its current place in the code, from the steps shown so far.

use std::collections::HashMap;
use std::rc::Rc;

use wren_evaluator::observe::Verb;

use super::step::{Action, Place, Step};

/// The fibers that have not ended, by name.
#[derive(Default)]
pub(super) struct Fibers(HashMap<Rc<str>, Progress>);

#[derive(Default)]
struct Progress {
    /// The depth of its outermost call.
    base: usize,
    /// The place of the last step in each of its calls, innermost last.
    places: Vec<Place>,
}

impl Fibers {
    /// The step that `fiber` takes at `place`.
    pub fn step_at(&mut self, fiber: Rc<str>, place: Place, action: Action) -> Step {
        let progress = self.0.entry(fiber.clone()).or_default();
        if !matches!(action, Action::Call { .. }) {
            progress.places.pop();
        }
        let depth = progress.base + progress.places.len();
        // A fiber's outermost place is kept after its function returns, for the switch that follows.
        if !matches!(action, Action::Return { .. }) || progress.places.is_empty() {
            progress.places.push(place.clone());
        }
        Step {
            fiber,
            depth,
            place,
            action,
        }
    }

    /// A fiber has no place until it runs code that is shown.
    pub fn has_place(&self, fiber: &str) -> bool {
        self.0.get(fiber).is_some_and(|it| !it.places.is_empty())
    }

    /// Makes a step at the place where `fiber` last was. Returns `None` if it has no place yet.
    pub fn step_in_place(&mut self, fiber: Rc<str>, action: Action) -> Option<Step> {
        let place = self.0.get(&fiber)?.places.last()?.clone();
        let step = self.step_at(fiber, place, action);
        if let Action::Switch { verb, to, .. } = &step.action {
            match (verb, to) {
                (Verb::Call | Verb::Try, Some(callee)) => {
                    self.0.entry(callee.clone()).or_default().base = step.depth + 1;
                }
                (Verb::Finish | Verb::Catch, _) => drop(self.0.remove(&step.fiber)),
                _ => {}
            }
        }
        Some(step)
    }
}
