//! Operators. `a + b` means `a.+(b)`, and may be evaluated as just that.
//!
//! But `Num` cannot be inherited from or changed, so when both operands are numbers the method is
//! known, and is applied here without a lookup and without touching the stack.

use std::rc::Rc;

use wren_resolver::tree::{self, Expr, Op};

use super::call::Lookup;
use super::{Eval, Machine, Rest};
use crate::library::Arithmetic;
use crate::object::{Frame, Value};
use crate::runtime::BYTES_PER_STEP;

impl Machine {
    /// `left op right`
    ///
    /// Spec: expressions.operator
    #[inline(never)]
    pub(super) fn operator(&mut self, node: &Rc<tree::Operator>, frame: &Frame) -> Eval {
        if let Some(left) = self.peek_number(&node.left, frame) {
            return self.number_operator(node, left, frame);
        }
        let left = self.child(&node.left, frame, || Rest::LeftOperand(node.clone()))?;
        match (left, node.op, &node.right) {
            (Value::Num(left), ..) => self.number_operator(node, left.get(), frame),
            // Fast path: a test for one particular word, as parsers and interpreters make all day.
            (Value::String(left), Op::Equal, Expr::String(word)) if word.len() < BYTES_PER_STEP => {
                Ok((left == *word).into())
            }
            (left, ..) => self.after_left_operand(node, left, frame),
        }
    }

    /// The general path: an ordinary call with one argument.
    #[inline(never)]
    pub(super) fn after_left_operand(
        &mut self,
        node: &Rc<tree::Operator>,
        left: Value,
        frame: &Frame,
    ) -> Eval {
        self.push(left);
        let right = self.child(&node.right, frame, || Rest::RightOperand(node.clone()))?;
        self.after_right_operand(node, right, frame)
    }

    #[inline(never)]
    pub(super) fn after_right_operand(
        &mut self,
        node: &tree::Operator,
        right: Value,
        frame: &Frame,
    ) -> Eval {
        let base = self.work.stack.len() - 1;
        if let Some(truth) = self.built_in_equality(node.op, &self.work.stack[base], &right) {
            right.discard();
            self.pop_to(base);
            return Ok(truth.into());
        }
        self.push(right);
        self.report_and_send(node.signature, Lookup::Receiver, base, node.site, frame)
    }

    /// The fast path, for a number on the left. It rejoins the general one wherever it must.
    #[inline(always)]
    fn number_operator(&mut self, node: &Rc<tree::Operator>, left: f64, frame: &Frame) -> Eval {
        let right = match self.peek_number(&node.right, frame) {
            Some(right) => right,
            None => match self.evaluate(&node.right, frame) {
                Ok(Value::Num(right)) => right.get(),
                other => return self.leave_fast_path(node, left, other, frame),
            },
        };
        match Arithmetic::of(node.op, left, right) {
            Arithmetic::Portable(result) => Ok(result),
            Arithmetic::Undefined(_) => self.leave_fast_path(node, left, Ok(right.into()), frame),
        }
    }

    /// Goes on by the general path, given how the right operand came out, which may be that it
    /// parked.
    #[inline(never)]
    fn leave_fast_path(
        &mut self,
        node: &Rc<tree::Operator>,
        left: f64,
        right: Eval,
        frame: &Frame,
    ) -> Eval {
        // Two things are left to do, in this order: push `left`, and then make the call.
        let right = self.or_park(right, || Rest::LeftNumber(left));
        let right = self.or_park(right, || Rest::RightOperand(node.clone()))?;
        self.push(left.into());
        self.after_right_operand(node, right, frame)
    }

    /// Hands the right operand on, with the left one now on the stack where it belongs.
    pub(super) fn after_left_number(&mut self, left: f64, right: Value) -> Value {
        self.push(left.into());
        right
    }

    /// Fast path: the answer to `==` or `!=`, if the receiver's class leaves that to `Object`.
    #[inline(always)]
    fn built_in_equality(&self, op: Op, left: &Value, right: &Value) -> Option<bool> {
        let wants_same = match op {
            Op::Equal if !self.is_stepping => true,
            Op::NotEqual if !self.is_stepping => false,
            _ => return None,
        };
        let is_same = match (left, right) {
            // Comparing long strings costs steps, which the primitive charges for.
            (Value::String(left), Value::String(right)) if left.len() < BYTES_PER_STEP => {
                left == right
            }
            (Value::Instance(left), _) if !left.class.overrides_equality => {
                matches!(right, Value::Instance(right) if Rc::ptr_eq(left, right))
            }
            (Value::Null, _) => right.is_null(),
            (Value::Num(_) | Value::String(_) | Value::List(_), Value::Null) => false,
            _ => return None,
        };
        Some(is_same == wants_same)
    }

    /// `!operand`
    #[inline(never)]
    pub(super) fn not(&mut self, node: &Rc<tree::Call>, frame: &Frame) -> Eval {
        let rest = || Rest::Operand(node.clone(), 0, Lookup::Receiver);
        match self.child(&node.operands[0], frame, rest)? {
            Value::Null | Value::False => Ok(Value::True),
            Value::True => Ok(Value::False),
            other => self.after_operand(node, 0, Lookup::Receiver, other, frame),
        }
    }
}
