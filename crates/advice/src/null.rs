//! Advice on the two commonest sources of a null that the text alone can show. A lint gives it
//! before the program runs, and the evaluator gives the same after the null has done its harm.

use std::iter;

use wren_diagnostics::nearest;

use crate::Advice;
use crate::outline::{ClassId, Definition, Outline, TermId, Variable};

/// How many superclasses are searched for a field.
const MOST_ANCESTORS: usize = 64;

impl Advice {
    /// For `term`, which is on the last line of a body of statements.
    ///
    /// Spec: syntax.statement-body
    pub fn on_dropped_value(outline: &Outline, term: TermId) -> Advice {
        let value = outline.quote(term).unwrap_or("…");
        Advice::new(format!(
            "Only a body on one line returns its expression. One of several lines gives null, \
             unless it says `return {value}`."
        ))
    }

    /// For a `field` that its class never assigns. `None` if it is not a field.
    ///
    /// Spec: classes.field-placement
    pub fn on_unset_field(outline: &Outline, field: &Variable) -> Option<Advice> {
        let Definition::Field(class) = field.definition else {
            return None;
        };
        let (name, class_name) = (&field.name, outline.class_name(class));
        let superclass = |&class: &ClassId| outline.class_named(outline[class].superclass?);
        for ancestor in iter::successors(superclass(&class), superclass).take(MOST_ANCESTORS) {
            if let Some(namesake) = outline.fields_of(ancestor).find(|it| it.name == *name) {
                let owner = outline.class_name(ancestor);
                let advice = Advice::on_private_field(name, owner, class_name);
                let note = format!("this is the `{name}` of `{owner}`");
                return Some(advice.note(&outline.source, namesake.span, note));
            }
        }
        let assigned = outline
            .fields_of(class)
            .filter(|it| !it.assignments.is_empty());
        let fix = match nearest(name, assigned.map(|it| it.name.as_str())) {
            Some(near) => format!("Did you mean `{near}`?"),
            None if name.starts_with("__") => {
                format!("Set it in a static method that runs first: `{name} = …`.")
            }
            None => format!("Set it in the constructor: `{name} = …`."),
        };
        Some(Advice::new(format!(
            "The field `{name}` is never set: nothing in `{class_name}` assigns to it, and no \
             other class can. {fix}"
        )))
    }

    /// For a `field` of the class `user`, where the class `owner` has one of the same name.
    pub fn on_private_field(field: &str, owner: &str, user: &str) -> Advice {
        let getter = field.trim_start_matches('_');
        let (keyword, receiver) = match field.starts_with("__") {
            true => ("static ", format!("{owner}.")),
            false => ("", String::new()),
        };
        Advice::new(format!(
            "A field is private to its class, so `{user}` has a `{field}` of its own, which \
             is not set. To share that of `{owner}`, give it a getter, \
             `{keyword}{getter} {{ {field} }}`, and write `{receiver}{getter}`."
        ))
    }
}
