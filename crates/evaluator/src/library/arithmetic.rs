//! What the infix operators do to two numbers. `Num`'s methods and the walk's fast path share it.

use wren_resolver::tree::Op;

use crate::object::Value;

/// The result of an operator on two numbers.
pub(crate) enum Arithmetic {
    Portable(Value),
    /// C leaves this bitwise operation undefined. The result is the C VM's on x86-64.
    Undefined(u32),
}

impl Arithmetic {
    /// Spec: num.arithmetic, num.comparison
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

/// Applies an operator to two 32-bit words. C defines it for a `right` below `right_limit`.
///
/// Spec: num.bitwise, num.shift
#[inline(always)]
fn bitwise(left: f64, right: f64, right_limit: f64, apply: fn(u32, u32) -> u32) -> Arithmetic {
    if left > -1.0 && left < WORD && right > -1.0 && right < right_limit {
        Arithmetic::Portable(f64::from(apply(left as u32, right as u32)).into())
    } else {
        Arithmetic::Undefined(apply(to_u32(left), to_u32(right)))
    }
}

/// The low 32 bits of a number's whole part; zero if that does not fit in 64 bits.
///
/// Spec: num.bitwise-out-of-range
pub(super) fn to_u32(number: f64) -> u32 {
    let fits = number.abs() < i64::MAX as f64;
    if fits { number as i64 as u32 } else { 0 }
}

/// Exactly `left % right`, with a fast path for positive whole numbers, which most are.
///
/// Spec: num.remainder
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
