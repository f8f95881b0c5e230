//! A runtime error on its way to a `try`, or to the host.

use std::rc::Rc;

use wren_diagnostics::Code;
use wren_resolver::{Signature, Symbols};

use crate::object::{Class, Value};

pub(crate) type Fallible<T> = Result<T, Failure>;

/// Boxed, because every primitive's result has room for one and hardly any holds one.
pub(crate) struct Failure(pub Box<Details>);

pub(crate) struct Details {
    pub code: Code,
    /// What `Fiber.try` returns: a message, or whatever the program aborted with.
    pub error: Value,
    /// For a failed lookup, what was looked for and where. A suggestion is worked out from it
    /// only if nothing catches the error.
    pub lookup: Option<(Rc<Class>, Signature)>,
}

impl Failure {
    #[cold]
    pub fn new(code: Code, message: impl AsRef<str>) -> Failure {
        Failure::with_value(code, Value::from(message.as_ref()))
    }

    #[cold]
    pub fn with_value(code: Code, error: Value) -> Failure {
        let lookup = None;
        Failure(Box::new(Details {
            code,
            error,
            lookup,
        }))
    }

    #[cold]
    pub fn argument(message: impl AsRef<str>) -> Failure {
        Failure::new(Code::InvalidArgument, message)
    }

    #[cold]
    pub fn out_of_memory() -> Failure {
        Failure::new(Code::OutOfMemory, "Out of memory.")
    }

    #[cold]
    pub fn stack_overflow() -> Failure {
        Failure::new(Code::StackOverflow, "Stack overflow.")
    }

    #[cold]
    pub fn interrupted() -> Failure {
        Failure::new(Code::Interrupted, "Interrupted.")
    }

    /// Spec: classes.missing-method
    #[cold]
    pub fn no_such_method(class: &Rc<Class>, signature: Signature, symbols: &Symbols) -> Failure {
        let text = symbols.text(signature);
        let message = format!("{} does not implement '{text}'.", class.name);
        let mut failure = Failure::new(Code::UnknownMethod, message);
        failure.0.lookup = Some((class.clone(), signature));
        failure
    }

    /// The limits that the host set are not the program's to catch.
    pub fn is_catchable(&self) -> bool {
        !matches!(
            self.0.code,
            Code::StepBudget | Code::MemoryBudget | Code::Interrupted
        )
    }
}
