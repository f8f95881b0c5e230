//! Gives each value a short form to be shown in: a literal, or a name for an object.
//!
//! An object is named when it is first shown, by its class and a count: `List#1`, `List#2`. So two
//! variables share an object exactly when they show the same name.

use std::rc::Rc;

use foldhash::HashMap;
use wren_evaluator::Value;
use wren_evaluator::observe::{Identity, Run, Shape};

use super::step::Shown;
use crate::text::{EXCERPT_BYTES, quoted};

#[derive(Default)]
pub(super) struct Names {
    given: HashMap<Identity, Rc<str>>,
    /// How many objects of each kind have a name.
    counts: HashMap<String, usize>,
}

impl Names {
    pub fn show(&mut self, value: &Value, run: &Run) -> Shown {
        let identity = run.identity(value);
        let is_object = identity.is_some();
        let text = match identity {
            Some(identity) => self.name(identity, value, run),
            None => literal(value, run).into(),
        };
        Shown { text, is_object }
    }

    /// The name of `value`, if it has been shown before.
    pub fn known(&self, value: &Value, run: &Run) -> Option<Rc<str>> {
        self.given.get(&run.identity(value)?).cloned()
    }

    fn name(&mut self, identity: Identity, object: &Value, run: &Run) -> Rc<str> {
        let name = self.given.entry(identity).or_insert_with(|| {
            let shape = run.shape(object, 0);
            let kind = kind(&shape);
            let count = self.counts.entry(kind.clone()).or_default();
            *count += 1;
            match (shape, *count) {
                (Shape::Class { .. }, 1) => kind.into(),
                _ => format!("{kind}#{count}").into(),
            }
        });
        name.clone()
    }
}

fn kind(shape: &Shape) -> String {
    match shape {
        Shape::Instance { class, .. } => class.clone(),
        Shape::Class { name, .. } => format!("class {name}"),
        Shape::List { .. } => "List".into(),
        Shape::Map { .. } => "Map".into(),
        Shape::Function { .. } => "Fn".into(),
        Shape::Fiber { .. } => "Fiber".into(),
        Shape::Cell(_) => "cell".into(),
        _ => "Object".into(),
    }
}

fn literal(value: &Value, run: &Run) -> String {
    match run.shape(value, EXCERPT_BYTES + 1) {
        Shape::String { start, .. } => quoted(&start, EXCERPT_BYTES),
        Shape::Range {
            from,
            to,
            is_inclusive,
        } => {
            let dots = if is_inclusive { ".." } else { "..." };
            format!("{:?}{dots}{:?}", Value::new(from), Value::new(to))
        }
        _ => format!("{value:?}"),
    }
}
