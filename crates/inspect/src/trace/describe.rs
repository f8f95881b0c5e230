//! Copies what one of the evaluator's events says into an [`Action`], which outlives the event.

use wren_evaluator::Value;
use wren_evaluator::observe::{Event, Run, Shape, Variable};

use super::names::Names;
use super::step::{Action, Lookup, Place, Shown};

/// `None` for an event that is not tied to a place in the code.
pub(super) fn action(event: &Event, place: &Place, names: &mut Names, run: &Run) -> Option<Action> {
    let title = |function| place.module.title(function, place.span);
    Some(match event {
        Event::Value { value, .. } => Action::Value(names.show(value, run)),
        Event::Lookup {
            signature,
            operands,
            is_super,
            tried,
            is_found,
            ..
        } => Action::Lookup(Lookup {
            signature: signature.to_string(),
            receiver: names.show(operands.first()?, run),
            argument: operands.get(1).map(|it| names.show(it, run)),
            is_super: *is_super,
            tried: tried.iter().map(|class| class.to_string()).collect(),
            is_found: *is_found,
        }),
        Event::Enter { function, .. } => {
            let locals = run.calls(&run.fiber(), 1).pop()?.locals.into_iter();
            let show = |it: Variable| (it.name, names.show(&it.value, run));
            Action::Call {
                function: title(function),
                arguments: locals.map(show).collect(),
            }
        }
        Event::Leave {
            function, value, ..
        } => Action::Return {
            function: title(function),
            value: names.show(value, run),
        },
        Event::Declare { name, value, .. } => Action::Declare {
            name: name.to_string(),
            value: names.show(value, run),
        },
        Event::Capture { variable, .. } => {
            let (cell, value) = cell_and_contents(&variable.value, names, run);
            let name = variable.name.clone();
            Action::Capture { name, cell, value }
        }
        _ => return None,
    })
}

fn cell_and_contents(captured: &Value, names: &mut Names, run: &Run) -> (Option<Shown>, Shown) {
    let shown = names.show(captured, run);
    match run.shape(captured, 0) {
        Shape::Cell(contents) => (Some(shown), names.show(&contents, run)),
        _ => (None, shown),
    }
}
