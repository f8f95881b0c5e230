//! One event of a run, as plain data that no longer refers to the VM.

use std::fmt;
use std::rc::Rc;

use wren_diagnostics::Span;
use wren_evaluator::observe::Verb;

use super::modules::Module;
use crate::text::excerpt;

pub(super) struct Step {
    /// The name of the fiber that takes it.
    pub fiber: Rc<str>,
    /// How many calls it is inside, counting those of the fibers that wait for this one.
    pub depth: usize,
    pub place: Place,
    pub action: Action,
}

#[derive(Clone)]
pub(super) struct Place {
    pub module: Rc<Module>,
    pub span: Span,
}

impl Place {
    /// What is written there, cut down to one short line.
    pub fn code(&self) -> String {
        excerpt(self.module.source.slice(self.span))
    }
}

pub(super) enum Action {
    /// The expression at the step's place has been evaluated to this.
    Value(Shown),
    Lookup(Lookup),
    /// The arguments start with `this`, if the function has a receiver.
    Call {
        function: Rc<str>,
        arguments: Vec<(String, Shown)>,
    },
    Return {
        function: Rc<str>,
        value: Shown,
    },
    Declare {
        name: String,
        value: Shown,
    },
    /// A new closure has captured a variable, which lives in `cell`. `this` needs no cell.
    Capture {
        name: String,
        cell: Option<Shown>,
        value: Shown,
    },
    /// The fiber gives way to another, or to none.
    Switch {
        verb: Verb,
        to: Option<Rc<str>>,
        value: Shown,
    },
    /// Hidden code, such as the scheduler, has woken the fiber with this value.
    Wake(Shown),
    Abort(Shown),
    Output(Vec<u8>),
}

pub(super) struct Lookup {
    pub signature: String,
    pub receiver: Shown,
    /// Its first argument, if it has any.
    pub argument: Option<Shown>,
    pub is_super: bool,
    /// The classes that were searched, in order. The last has the method if it `is_found`.
    pub tried: Vec<String>,
    pub is_found: bool,
}

/// A value in a few characters.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Shown {
    /// A literal, such as `"hi"` or `1..3`, or the name of an object, such as `List#2`.
    pub text: Rc<str>,
    pub is_object: bool,
}

impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Action {
    /// Its name in JSON.
    pub fn kind(&self) -> &'static str {
        match self {
            Action::Value(_) => "value",
            Action::Lookup(_) => "lookup",
            Action::Call { .. } => "call",
            Action::Return { .. } => "return",
            Action::Declare { .. } => "declare",
            Action::Capture { .. } => "capture",
            Action::Switch { .. } => "switch",
            Action::Wake(_) => "wake",
            Action::Abort(_) => "abort",
            Action::Output(_) => "output",
        }
    }
}
