//! What evaluating an expression or executing a statement comes to.

use crate::object::Value;

/// How a statement ended, which tells the code around it where to go next.
pub(crate) enum Flow {
    Next,
    Break,
    Continue,
    Return(Value),
}

impl Flow {
    /// What a function returns if its body ends like this.
    ///
    /// Spec: functions.result
    #[inline(always)]
    pub fn into_value(self) -> Value {
        match self {
            Flow::Return(value) => value,
            _ => Value::Null,
        }
    }
}

/// The walk has stopped short and is unwinding, because of an error or to switch fibers.
///
/// The reason is kept in the machine, so that a result is no bigger than a value and still fits in
/// two registers.
pub(crate) struct Parked;

/// The result of anything that runs Wren code.
pub(crate) type Outcome<T> = Result<T, Parked>;

/// The result of evaluating an expression.
pub(crate) type Eval = Outcome<Value>;

/// The result of executing a statement.
pub(crate) type Exec = Outcome<Flow>;
