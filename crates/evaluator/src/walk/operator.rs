//! Infix operators. `a + b` means `a.+(b)`, and may be evaluated as just that.
//!
//! But `Num` cannot be inherited from or changed, so when both operands are numbers the method is
//! known, and is applied here without a lookup and without touching the stack.

use std::rc::Rc;

use wren_resolver::tree::{self, Op};

use super::call::Lookup;
use super::{Eval, Machine, Rest};
use crate::object::{Frame, Value};
use crate::runtime::BYTES_PER_STEP;

impl Machine {
    /// `left op right`
    #[inline(never)]
    pub(super) fn operator(&mut self, node: &Rc<tree::Operator>, frame: &Frame) -> Eval {
        if let Some(left) = self.peek_number(&node.left, frame) {
            return self.number_operator(node, left, frame);
        }
        let left = self.child(&node.left, frame, || Rest::LeftOperand(node.clone()))?;
        if let Value::Num(number) = left {
            left.discard();
            return self.number_operator(node, number.get(), frame);
        }
        self.after_left_operand(node, left, frame)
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

    #[inline(never)]
    fn leave_fast_path(
        &mut self,
        node: &Rc<tree::Operator>,
        left: f64,
        right: Eval,
        frame: &Frame,
    ) -> Eval {
        let right = self.or_park(right, || Rest::LeftNumber(left));
        let right = self.or_park(right, || Rest::RightOperand(node.clone()))?;
        self.push(left.into());
        self.after_right_operand(node, right, frame)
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
                left[..] == right[..]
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

    /// `receiver[index]` and `receiver[index] = value`, with fast paths for a list's elements.
    #[inline(never)]
    pub(super) fn subscript(&mut self, node: &Rc<tree::Call>, frame: &Frame) -> Eval {
        if let [receiver, index] = &*node.operands
            && let Some(index) = self.peek_number(index, frame)
            && let Some(element) = self.peek(receiver, frame, |list| element(list, index))
        {
            return Ok(element);
        }
        let base = self.push_operands(node, 0, Lookup::Receiver, frame)?;
        let result = match &self.work.stack[base..] {
            [receiver, Value::Num(index)] => element(receiver, index.get()),
            [Value::List(list), Value::Num(index), value] => {
                let index = plain_index(index.get()).filter(|&index| index < list.len());
                index.map(|index| {
                    list.set(index, value.clone(), &self.runtime.heap.suspects);
                    value.clone()
                })
            }
            _ => None,
        };
        let Some(result) = result else {
            return self.report_and_send(node.signature, Lookup::Receiver, base, node.site, frame);
        };
        self.pop_to(base);
        Ok(result)
    }
}

#[inline(always)]
fn element(receiver: &Value, index: f64) -> Option<Value> {
    match receiver {
        Value::List(list) => list.get(plain_index(index)?),
        _ => None,
    }
}

/// The index, if it is a whole number that counts from the start.
#[inline(always)]
fn plain_index(index: f64) -> Option<usize> {
    let whole = index as u32;
    (f64::from(whole) == index).then_some(whole as usize)
}

/// The result of an operator on two numbers.
pub(crate) enum Arithmetic {
    Portable(Value),
    /// C leaves this bitwise operation undefined. The result is the C VM's on x86-64.
    Undefined(u32),
}

impl Arithmetic {
    #[inline(always)]
    pub fn of(op: Op, left: f64, right: f64) -> Arithmetic {
        Arithmetic::Portable(match op {
            Op::Add => Value::from(left + right),
            Op::Subtract => Value::from(left - right),
            Op::Multiply => Value::from(left * right),
            Op::Divide => Value::from(left / right),
            Op::Remainder => Value::from(remainder(left, right)),
            Op::Less => Value::from(left < right),
            Op::LessOrEqual => Value::from(left <= right),
            Op::Greater => Value::from(left > right),
            Op::GreaterOrEqual => Value::from(left >= right),
            Op::Equal => Value::from(left == right),
            Op::NotEqual => Value::from(left != right),
            Op::BitAnd => return bitwise(left, right, WORD, |a, b| a & b),
            Op::BitOr => return bitwise(left, right, WORD, |a, b| a | b),
            Op::BitXor => return bitwise(left, right, WORD, |a, b| a ^ b),
            Op::ShiftLeft => return bitwise(left, right, 32.0, u32::wrapping_shl),
            Op::ShiftRight => return bitwise(left, right, 32.0, u32::wrapping_shr),
        })
    }
}

/// One more than the largest operand of a bitwise operator.
const WORD: f64 = 4_294_967_296.0;

#[inline(always)]
fn bitwise(left: f64, right: f64, right_limit: f64, apply: fn(u32, u32) -> u32) -> Arithmetic {
    if left > -1.0 && left < WORD && right > -1.0 && right < right_limit {
        Arithmetic::Portable(f64::from(apply(left as u32, right as u32)).into())
    } else {
        Arithmetic::Undefined(apply(to_u32(left), to_u32(right)))
    }
}

/// The low 32 bits of a number's whole part; zero if that does not fit in 64 bits.
pub(crate) fn to_u32(number: f64) -> u32 {
    let fits = number.abs() < i64::MAX as f64;
    if fits { number as i64 as u32 } else { 0 }
}

/// Exactly `left % right`, with a fast path for positive whole numbers, which most are.
#[inline]
fn remainder(left: f64, right: f64) -> f64 {
    let (whole_left, whole_right) = (left as i64, right as i64);
    let are_whole = whole_left as f64 == left && whole_right as f64 == right;
    if are_whole && (1..i64::MAX).contains(&whole_left) && (1..i64::MAX).contains(&whole_right) {
        (whole_left % whole_right) as f64
    } else {
        left % right
    }
}
