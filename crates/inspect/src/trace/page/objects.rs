//! Says what goes on an object's card: its elements, fields, methods or captures.

use wren_evaluator::Value;
use wren_evaluator::observe::{MethodView, Shape, Variable};

use super::past::Past;
use crate::trace::tracer::View;

const MAX_ELEMENTS: usize = 10;
const MAX_METHODS: usize = 24;

#[derive(Default)]
pub(super) struct Contents {
    pub note: String,
    pub rows: Vec<Row>,
    /// A class's own methods, each as a lookup names it and as it is shown.
    pub methods: Vec<(String, String)>,
    pub left_out: usize,
}

pub(super) struct Row {
    pub label: String,
    pub value: Value,
    /// For a field, the class that it belongs to.
    pub owner: String,
}

impl Row {
    pub fn new(label: impl ToString, value: Value) -> Row {
        Row {
            label: label.to_string(),
            value,
            owner: String::new(),
        }
    }
}

impl From<Variable> for Row {
    fn from(variable: Variable) -> Row {
        Row {
            label: variable.name,
            value: variable.value,
            owner: variable.owner.unwrap_or_default(),
        }
    }
}

impl Contents {
    pub fn of(rows: impl IntoIterator<Item = impl Into<Row>>) -> Contents {
        Contents {
            rows: rows.into_iter().map(Into::into).collect(),
            ..Contents::default()
        }
    }

    /// Notes that there are `length` rows in all.
    pub fn out_of(mut self, length: usize) -> Contents {
        self.left_out = length.saturating_sub(self.rows.len());
        self
    }
}

/// The library's classes get no card, as they would only crowd the page.
pub(super) fn contents(
    name: &str,
    object: &Value,
    past: &Past,
    view: &mut View,
) -> Option<Contents> {
    Some(match view.run.shape(object, MAX_ELEMENTS) {
        Shape::List { length, elements } => {
            let rows = elements.into_iter().enumerate();
            Contents::of(rows.map(|(index, value)| Row::new(index, value))).out_of(length)
        }
        Shape::Map { length, entries } => {
            let row = |(key, value)| Row::new(view.names.show(&key, view.run), value);
            Contents::of(entries.into_iter().map(row)).out_of(length)
        }
        Shape::Instance { fields, .. } => Contents::of(fields),
        Shape::Class { .. } if !past.classes.contains(name) => return None,
        Shape::Class {
            superclass,
            static_fields,
            ..
        } => {
            let is_shown = |class: &Value| {
                !matches!(
                    view.run.shape(class, 0),
                    Shape::Class {
                        superclass: None,
                        ..
                    }
                )
            };
            let superclass = superclass
                .filter(is_shown)
                .map(|class| Row::new("is", class));
            let mut contents = Contents::of(
                superclass
                    .into_iter()
                    .chain(static_fields.into_iter().map(Row::from)),
            );
            contents.methods = view.run.methods(object).into_iter().map(method).collect();
            contents.left_out = contents.methods.len().saturating_sub(MAX_METHODS);
            contents.methods.truncate(MAX_METHODS);
            contents
        }
        Shape::Function {
            name,
            source,
            span,
            captures,
        } => Contents {
            note: view.modules.get(&source).title(&name, span).to_string(),
            ..Contents::of(captures)
        },
        Shape::Cell(value) => Contents::of([Row::new("", value)]),
        _ => return None,
    })
}

fn method(method: MethodView) -> (String, String) {
    let signature = method.signature;
    match (method.is_static, method.is_constructor) {
        (_, true) => (
            format!("static {signature}"),
            format!("construct {signature}"),
        ),
        (true, _) => (format!("static {signature}"), format!("static {signature}")),
        _ => (signature.clone(), signature),
    }
}
