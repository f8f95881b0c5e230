//! Expressions: the way in to all of them, and the ones that only choose what to evaluate.

use std::rc::Rc;

use wren_resolver::tree::{self, Expr, LogicalOp};

use super::call::Lookup;
use super::{Eval, Machine, Parked, Rest};
use crate::object::{Frame, Value};
use crate::runtime::BYTES_PER_STEP;

impl Machine {
    /// The value of `node`, in the call `frame`.
    ///
    /// Inlined, this is one jump at each place that evaluates a child, and the processor learns
    /// what each of those usually finds there.
    ///
    /// Spec: expressions.literal
    #[inline(always)]
    pub(super) fn evaluate(&mut self, node: &Expr, frame: &Frame) -> Eval {
        match node {
            Expr::Null => Ok(Value::Null),
            Expr::Bool(truth) => Ok(Value::from(*truth)),
            Expr::Number(number) => Ok(Value::from(*number)),
            Expr::String(string) => Ok(Value::String(string.clone())),
            Expr::Local(slot) => Ok(self.local(*slot, frame)),
            Expr::Upvalue(index) => Ok(frame.upvalue(*index)),
            Expr::Field(field) => Ok(self.field(*field, frame)),
            Expr::ModuleVariable(variable) => Ok(self.module_variable(*variable).clone()),
            Expr::Assign(node) => self.assign(node, frame),
            Expr::Call(node) => self.call(node, frame),
            Expr::Subscript(node) => self.subscript(node, frame),
            Expr::Not(node) => self.not(node, frame),
            Expr::Super(node) => self.call_from(node, 0, Lookup::Superclass, frame),
            Expr::Operator(node) => self.operator(node, frame),
            Expr::Logical(node) => self.logical(node, frame),
            Expr::Conditional(node) => self.conditional(node, frame),
            Expr::List(node) => self.list(node, 0, frame),
            Expr::Map(node) => self.map(node, frame),
            Expr::Interpolation(node) => self.interpolation(node, 0, frame),
            Expr::Function(function) => Ok(self.closure(function, frame)),
            Expr::Checkpoint(node) => self.checkpoint(node, frame),
        }
    }

    /// Evaluates a child for its truth alone.
    #[inline(always)]
    pub(super) fn condition(
        &mut self,
        node: &Expr,
        frame: &Frame,
        rest: impl Fn() -> Rest,
    ) -> Result<bool, Parked> {
        let value = self.child(node, frame, rest)?;
        let truth = value.is_truthy();
        value.discard();
        Ok(truth)
    }

    /// `left && right` and `left || right`
    ///
    /// Spec: expressions.and, expressions.or
    #[inline(never)]
    fn logical(&mut self, node: &Rc<tree::Logical>, frame: &Frame) -> Eval {
        let left = self.child(&node.left, frame, || Rest::LogicalLeft(node.clone()))?;
        self.after_logical_left(node, left, frame)
    }

    #[inline(always)]
    pub(super) fn after_logical_left(
        &mut self,
        node: &tree::Logical,
        left: Value,
        frame: &Frame,
    ) -> Eval {
        let decides = match node.op {
            LogicalOp::And => !left.is_truthy(),
            LogicalOp::Or => left.is_truthy(),
        };
        if decides {
            return Ok(left);
        }
        left.discard();
        self.evaluate(&node.right, frame)
    }

    /// `condition ? then : otherwise`
    ///
    /// Spec: expressions.conditional
    #[inline(never)]
    fn conditional(&mut self, node: &Rc<tree::Conditional>, frame: &Frame) -> Eval {
        let truth = self.condition(&node.condition, frame, || Rest::Condition(node.clone()))?;
        self.choose(node, truth, frame)
    }

    #[inline(always)]
    pub(super) fn choose(&mut self, node: &tree::Conditional, truth: bool, frame: &Frame) -> Eval {
        self.evaluate(if truth { &node.then } else { &node.otherwise }, frame)
    }

    /// Pays any toll and goes straight on, unless the native stack is full or the walk is stepping.
    #[inline(never)]
    fn checkpoint(&mut self, node: &Rc<tree::Checkpoint>, frame: &Frame) -> Eval {
        if node.toll > 0 {
            self.count_work(node.toll * BYTES_PER_STEP, node.span)?;
        }
        if self.must_pause() {
            return Err(self.record(Rest::Checkpoint(node.clone())));
        }
        self.evaluate(&node.inner, frame)
    }

    /// Goes into a checkpoint at which the walk parked, and tells any observer what it finds.
    pub(super) fn pass_checkpoint(&mut self, node: &Rc<tree::Checkpoint>, frame: &Frame) -> Eval {
        self.report_begin(node, frame);
        let value = self.child(&node.inner, frame, || Rest::Report(node.clone()))?;
        Ok(self.report_value(node, value, frame))
    }
}
