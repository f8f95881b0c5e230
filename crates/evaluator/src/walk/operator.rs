//! Infix operators. `a + b` means `a.+(b)`, and may be evaluated as just that.
//!
//! But `Num` cannot be inherited from or changed, so when both operands are numbers the method is
//! known, and is applied here without a lookup and without touching the stack.

use std::rc::Rc;

use wren_resolver::tree::{self, Op};

use super::call::Lookup;
use super::{Eval, Machine, Parked, Rest};
use crate::object::{Frame, Value};

impl Machine {
    /// `left op right`
    #[inline(never)]
    pub(super) fn operator(&mut self, node: &Rc<tree::Operator>, frame: &Frame) -> Eval {
        let left = self.child(&node.left, frame, || Rest::LeftOperand(node.clone()))?;
        match left {
            Value::Num(left) => self.number_operator(node, left.get(), frame),
            _ => self.after_left_operand(node, left, frame),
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
        self.push(right);
        let base = self.work.stack.len() - 2;
        self.report_and_send(node.signature, Lookup::Receiver, base, node.site, frame)
    }

    /// The fast path, for a number on the left. It rejoins the general one wherever it must.
    #[inline(always)]
    fn number_operator(&mut self, node: &Rc<tree::Operator>, left: f64, frame: &Frame) -> Eval {
        let Ok(right) = self.evaluate(&node.right, frame) else {
            self.record(|| Rest::LeftNumber(left));
            self.record(|| Rest::RightOperand(node.clone()));
            return Err(Parked);
        };
        if let Value::Num(number) = right
            && let Arithmetic::Portable(result) = Arithmetic::of(node.op, left, number.get())
        {
            right.discard();
            return Ok(result);
        }
        self.push(left.into());
        self.after_right_operand(node, right, frame)
    }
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
