//! How the walk stops in the middle of a node, and how it goes on from there.

use std::hint::cold_path;
use std::io;
use std::rc::Rc;

use wren_diagnostics::Span;
use wren_resolver::tree::{self, Expr, Target};

use super::call::Lookup;
use super::statement::{Exec, Flow};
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

    #[inline(always)]
    pub(super) fn record(&mut self, rest: Rest) -> Parked {
        cold_path();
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
    ///
    /// So that one function serves statements and expressions alike, an expression's value comes
    /// and goes here as a statement would return it: in a [`Flow::Return`].
    #[inline(always)]
    #[rustfmt::skip]
    pub(super) fn resume(&mut self, rest: Rest, flow: Flow, frame: &Frame) -> Exec {
        let value = |flow: Flow| flow.into_value();
        let truth = |flow: Flow| flow.into_value().is_truthy();
        let result = match rest {
            Rest::Enter => self.enter(frame),
            Rest::Leave => Ok(self.leave(value(flow), frame)),
            Rest::Reply(_) => return Ok(flow),
            Rest::Checkpoint(node) => self.pass_checkpoint(&node, frame),
            Rest::Report(node) => Ok(self.report_value(&node, value(flow), frame)),

            Rest::Operand(node, at, lookup) => self.after_operand(&node, at, lookup, value(flow), frame),
            Rest::LeftOperand(node) => self.after_left_operand(&node, value(flow), frame),
            Rest::LeftNumber(number) => Ok(self.after_left_number(number, value(flow))),
            Rest::RightOperand(node) => self.after_right_operand(&node, value(flow), frame),
            Rest::LogicalLeft(node) => self.after_logical_left(&node, value(flow), frame),
            Rest::Condition(node) => self.choose(&node, truth(flow), frame),
            Rest::AssignedValue(target) => Ok(self.after_assigned_value(target, value(flow), frame)),
            Rest::Element(node, at) => self.after_element(&node, at, value(flow), frame),
            Rest::MapKey(node, at) => self.after_map_key(&node, at, value(flow), frame),
            Rest::MapValue(node, at) => self.after_map_value(&node, at, value(flow), frame),
            Rest::Piece(node, at) => self.after_piece(&node, at, value(flow), frame),
            Rest::PieceText(node, at) => self.after_piece_text(&node, at, value(flow), frame),

            Rest::DiscardedValue => return Ok(Flow::Next),
            Rest::ReturnedValue => return Ok(flow),
            Rest::Initializer(node) => return self.after_initializer(&node, value(flow), frame),
            Rest::Statement(node, at) => return self.after_statement(&node, at, flow, frame),
            Rest::IfCondition(node, at) => return self.after_if_condition(&node, at, truth(flow), frame),
            Rest::WhileCondition(node) => return self.after_while_condition(&node, truth(flow), frame),
            Rest::WhileRound(node) => return self.after_while_round(&node, flow, frame),
            Rest::ForSequence(node) => return self.after_for_sequence(&node, value(flow), frame),
            Rest::ForIterator(node) => return self.after_for_iterator(&node, value(flow), frame),
            Rest::ForElement(node) => return self.after_for_element(&node, value(flow), frame),
            Rest::ForRound(node) => return self.after_for_round(&node, flow, frame),
            Rest::Superclass(node) => return self.after_superclass(&node, value(flow), frame),
            Rest::ImportedModule(node, module) => return self.import_variables(&node, module, frame),
        };
        result.map(Flow::Return)
    }
}
