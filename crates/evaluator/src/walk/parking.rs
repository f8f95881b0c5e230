//! How the walk stops in the middle of a node, and how it goes on from there.

use std::io;
use std::rc::Rc;

use wren_diagnostics::Span;
use wren_resolver::tree::{self, Expr, Target};

use super::call::Lookup;
use super::statement::Flow;
use super::{Machine, Switch};
use crate::failure::Failure;
use crate::object::{Frame, Value};

/// The walk is unwinding. The reason is kept in the machine, as a [`Stop`], so that a result is no
/// bigger than a value and still fits in two registers.
pub(crate) struct Parked;

/// What evaluating an expression comes to.
pub(crate) type Eval = Result<Value, Parked>;

/// Why the walk is unwinding.
pub(crate) enum Stop {
    /// Only to get off the native stack. It goes on at once, with this value.
    Pause(Value),
    Switch(Switch),
    Fail(Failure),
    /// The host's output refused a write.
    Output(io::Error),
}

impl Default for Stop {
    fn default() -> Stop {
        Stop::Pause(Value::Null)
    }
}

/// What a node has left to do once the outcome that it is waiting for arrives.
///
/// Most variants are named after the child that is awaited, and an index says which of several.
/// None holds an object: those are all on the fiber's stack, where the collector can see them.
pub(crate) enum Rest {
    /// Run the body of the innermost frame, which has not begun.
    Enter,
    /// Take the innermost frame away.
    Leave,
    /// Pass on the result of the call at this site. Stack traces are made of these.
    Reply(Span),
    /// Go on into the checkpoint, which has not begun.
    Checkpoint(Rc<tree::Checkpoint>),
    /// Tell the observer the checkpoint's value.
    Report(Rc<tree::Checkpoint>),

    Operand(Rc<tree::Call>, u32, Lookup),
    LeftOperand(Rc<tree::Operator>),
    /// Put this left operand on the stack, where the fast path had not.
    LeftNumber(f64),
    RightOperand(Rc<tree::Operator>),
    LogicalLeft(Rc<tree::Logical>),
    Condition(Rc<tree::Conditional>),
    AssignedValue(Target),
    Element(Rc<tree::List>, u32),
    MapKey(Rc<tree::Map>, u32),
    MapValue(Rc<tree::Map>, u32),
    Piece(Rc<tree::List>, u32),
    PieceText(Rc<tree::List>, u32),

    DiscardedValue,
    ReturnedValue,
    Initializer(Rc<tree::Var>),
    Statement(Rc<tree::Block>, u32),
    IfCondition(Rc<tree::If>, u32),
    WhileCondition(Rc<tree::While>),
    WhileRound(Rc<tree::While>),
    ForSequence(Rc<tree::For>),
    ForIterator(Rc<tree::For>),
    ForElement(Rc<tree::For>),
    ForRound(Rc<tree::For>),
    Superclass(Rc<tree::Class>),
    /// The module with this index is running for the first time.
    ImportedModule(Rc<tree::Import>, u32),
}

impl Rest {
    /// Where in the source this is waiting, if it knows.
    pub fn site(&self) -> Option<Span> {
        match self {
            Rest::Reply(site) => Some(*site),
            Rest::Checkpoint(node) | Rest::Report(node) => Some(node.span),
            _ => None,
        }
    }
}

/// What a finished node hands to the one around it.
pub(super) enum Outcome {
    Expression(Value),
    Statement(Flow),
}

impl Outcome {
    /// An expression's value, or what a function whose body ended like this returns.
    pub fn into_value(self) -> Value {
        match self {
            Outcome::Expression(value) => value,
            Outcome::Statement(flow) => flow.into_returned_value(),
        }
    }

    fn into_flow(self) -> Flow {
        match self {
            Outcome::Expression(_) => Flow::Next,
            Outcome::Statement(flow) => flow,
        }
    }
}

impl Machine {
    /// Evaluates a child. Should the walk park inside it, `rest` says how to go on.
    #[inline(always)]
    pub(super) fn child(&mut self, node: &Expr, frame: &Frame, rest: impl Fn() -> Rest) -> Eval {
        let result = self.evaluate(node, frame);
        self.or_park(result, rest)
    }

    /// Passes `result` on, having recorded `rest` if the walk is parking.
    #[inline(always)]
    pub(super) fn or_park<T>(
        &mut self,
        result: Result<T, Parked>,
        rest: impl Fn() -> Rest,
    ) -> Result<T, Parked> {
        result.map_err(|Parked| self.record(rest()))
    }

    #[cold]
    #[inline(never)]
    pub(super) fn record(&mut self, rest: Rest) -> Parked {
        self.work.pending.push(rest);
        Parked
    }

    /// Starts to unwind.
    #[cold]
    pub fn park(&mut self, stop: Stop) -> Parked {
        self.stop = stop;
        Parked
    }

    /// Starts to unwind with an error, which the call under way is blamed for.
    #[cold]
    pub fn fail(&mut self, failure: Failure) -> Parked {
        self.park(Stop::Fail(failure))
    }

    /// Starts to unwind with an error that is not a call's.
    #[cold]
    pub(super) fn fail_at(&mut self, site: Span, failure: Failure) -> Parked {
        self.fail(failure);
        self.record(Rest::Reply(site))
    }

    /// Hands a parked node the outcome that it was waiting for, by calling its second half.
    pub(super) fn resume(
        &mut self,
        rest: Rest,
        outcome: Outcome,
        frame: &Frame,
    ) -> Result<Outcome, Parked> {
        let flow = match rest {
            Rest::Statement(node, at) => {
                self.after_statement(&node, at as usize, outcome.into_flow(), frame)
            }
            Rest::WhileRound(node) => self.after_while_round(&node, outcome.into_flow(), frame),
            Rest::ForRound(node) => self.after_for_round(&node, outcome.into_flow(), frame),
            _ => return self.resume_with_value(rest, outcome.into_value(), frame),
        };
        flow.map(Outcome::Statement)
    }

    fn resume_with_value(
        &mut self,
        rest: Rest,
        value: Value,
        frame: &Frame,
    ) -> Result<Outcome, Parked> {
        let expression = |result: Eval| result.map(Outcome::Expression);
        let statement = |result: Result<Flow, Parked>| result.map(Outcome::Statement);
        match rest {
            Rest::Enter => expression(self.enter(frame)),
            Rest::Leave => expression(Ok(self.leave(value, frame))),
            Rest::Reply(_) => expression(Ok(value)),
            Rest::Checkpoint(node) => expression(self.pass_checkpoint(&node, frame)),
            Rest::Report(node) => expression(Ok(self.report_value(&node, value, frame))),

            Rest::Operand(node, at, lookup) => {
                expression(self.after_operand(&node, at as usize, lookup, value, frame))
            }
            Rest::LeftOperand(node) => expression(self.after_left_operand(&node, value, frame)),
            Rest::LeftNumber(number) => {
                self.push(number.into());
                expression(Ok(value))
            }
            Rest::RightOperand(node) => expression(self.after_right_operand(&node, value, frame)),
            Rest::LogicalLeft(node) => expression(self.after_logical_left(&node, value, frame)),
            Rest::Condition(node) => expression(self.choose(&node, value.is_truthy(), frame)),
            Rest::AssignedValue(target) => {
                self.store(target, value.clone(), frame);
                expression(Ok(value))
            }
            Rest::Element(node, at) => {
                self.push(value);
                expression(self.list(&node, at as usize + 1, frame))
            }
            Rest::MapKey(node, at) => expression(self.after_key(&node, at as usize, value, frame)),
            Rest::MapValue(node, at) => {
                expression(self.after_map_value(&node, at as usize, value, frame))
            }
            Rest::Piece(node, at) => {
                self.push(value);
                expression(self.interpolation(&node, at as usize + 1, frame))
            }
            Rest::PieceText(node, at) => {
                expression(self.after_piece_text(&node, at as usize, value, frame))
            }

            Rest::DiscardedValue => statement(Ok(Flow::Next)),
            Rest::ReturnedValue => statement(Ok(Flow::Return(value))),
            Rest::Initializer(node) => {
                self.declare_and_report(&node.declaration, value, frame);
                statement(Ok(Flow::Next))
            }
            Rest::IfCondition(node, at) => {
                statement(self.after_if_condition(&node, at as usize, value.is_truthy(), frame))
            }
            Rest::WhileCondition(node) => {
                statement(self.after_while_condition(&node, value.is_truthy(), frame))
            }
            Rest::ForSequence(node) => statement(self.after_for_sequence(&node, value, frame)),
            Rest::ForIterator(node) => statement(self.after_for_iterator(&node, value, frame)),
            Rest::ForElement(node) => statement(self.after_for_element(&node, value, frame)),
            Rest::Superclass(node) => statement(self.after_superclass(&node, value, frame)),
            Rest::ImportedModule(node, module) => {
                statement(self.import_variables(&node, module as usize, frame))
            }
            Rest::Statement(..) | Rest::WhileRound(_) | Rest::ForRound(_) => {
                self.resume(rest, Outcome::Statement(Flow::Next), frame)
            }
        }
    }
}
