//! Operators whose method is known without a lookup: arithmetic on two numbers, `==` and `!=` on
//! `null` or on an instance that does not define them, a string compared with a literal or with
//! what is no string, and `!` on a Boolean or `null`.

use wren_diagnostics::Span;
use wren_resolver::Signature;
use wren_resolver::tree::{Call, Expr, Op, Operator};

use super::FastWalk;
use super::peek::{peek, peek_number};
use crate::budget::BYTES_PER_STEP;
use crate::flow::{Eval, Parked};
use crate::object::{Continuation, Method, Value};
use crate::parking::record;
use crate::runtime::MethodCall;

/// The commonest case is kept apart, as a function that calls no other needs to save no registers.
#[inline(never)]
pub(super) fn operator(walk: FastWalk, node: &Operator) -> Eval {
    let Some(left) = peek_number(&walk, &node.left) else {
        return with_any(walk, node);
    };
    match peek_number(&walk, &node.right).and_then(|right| arithmetic(node.op, left, right)) {
        Some(result) => Ok(result),
        None => with_number(walk, node, left),
    }
}

#[inline(never)]
fn with_any(mut walk: FastWalk, node: &Operator) -> Eval {
    let left = walk.evaluate(&node.left)?;
    let result = match (&left, node.op, &node.right) {
        (&Value::Num(number), ..) => {
            left.discard();
            return with_number(walk, node, number.get());
        }
        // A test for one particular word, as parsers and interpreters make all day.
        (Value::String(left), Op::Equal, Expr::String(word)) if word.len() < BYTES_PER_STEP => {
            left == word
        }
        _ => return with_other(walk, node, left),
    };
    left.discard();
    Ok(result.into())
}

/// A number on the left stays off the stack, unless the right operand parks.
#[inline(never)]
fn with_number(mut walk: FastWalk, node: &Operator, left: f64) -> Eval {
    let right = walk.evaluate(&node.right);
    let right = right.map_err(|Parked| record(walk.machine, Continuation::Operand(left)))?;
    match right
        .as_number()
        .and_then(|right| arithmetic(node.op, left, right))
    {
        Some(result) => {
            right.discard();
            Ok(result)
        }
        None => call_with_number(walk, node, left, right),
    }
}

/// The result in the common cases. The rare ones, which take care to be the same on every machine,
/// are left to `Num`'s methods: a NaN, and a bitwise operand that is out of range.
#[inline(always)]
fn arithmetic(op: Op, left: f64, right: f64) -> Option<Value> {
    let bits = |apply: fn(u32, u32) -> Option<u32>| apply(whole_word(left)?, whole_word(right)?);
    let number = match op {
        Op::Less => return Some((left < right).into()),
        Op::LessOrEqual => return Some((left <= right).into()),
        Op::Greater => return Some((left > right).into()),
        Op::GreaterOrEqual => return Some((left >= right).into()),
        Op::Equal => return Some((left == right).into()),
        Op::NotEqual => return Some((left != right).into()),
        Op::Add => left + right,
        Op::Subtract => left - right,
        Op::Multiply => left * right,
        Op::Divide => left / right,
        Op::Remainder => (positive_whole(left)? % positive_whole(right)?) as f64,
        Op::BitAnd => bits(|left, right| Some(left & right))?.into(),
        Op::BitOr => bits(|left, right| Some(left | right))?.into(),
        Op::BitXor => bits(|left, right| Some(left ^ right))?.into(),
        Op::ShiftLeft => bits(u32::checked_shl)?.into(),
        Op::ShiftRight => bits(u32::checked_shr)?.into(),
    };
    (!number.is_nan()).then(|| number.into())
}

/// The number as 32 bits, if it is just that.
#[inline(always)]
pub(super) fn whole_word(number: f64) -> Option<u32> {
    let word = number as u32;
    (f64::from(word) == number).then_some(word)
}

#[inline(always)]
fn positive_whole(number: f64) -> Option<i64> {
    let whole = number as i64;
    (whole as f64 == number && (1..i64::MAX).contains(&whole)).then_some(whole)
}

#[inline(never)]
fn call_with_number(mut walk: FastWalk, node: &Operator, left: f64, right: Value) -> Eval {
    walk.push(left.into());
    with_both(walk, node, right)
}

#[inline(never)]
fn with_other(mut walk: FastWalk, node: &Operator, left: Value) -> Eval {
    walk.push(left);
    let right = walk.evaluate(&node.right)?;
    with_both(walk, node, right)
}

/// The left operand is on the stack.
#[inline(always)]
fn with_both(mut walk: FastWalk, node: &Operator, right: Value) -> Eval {
    let base = walk.machine.stack.len() - 1;
    if matches!(node.op, Op::Equal | Op::NotEqual)
        && let Some(is_equal) = is_equal(node.signature, &walk.machine.stack[base], &right)
    {
        right.discard();
        walk.machine.stack.pop_to(base);
        return Ok((is_equal == (node.op == Op::Equal)).into());
    }
    walk.push(right);
    send(walk, node.signature, base, node.site)
}

#[inline(always)]
fn is_equal(signature: Signature, left: &Value, right: &Value) -> Option<bool> {
    match left {
        Value::Null => Some(right.is_null()),
        Value::String(_) if !matches!(right, Value::String(_)) => Some(false),
        Value::Instance(instance) => {
            let is_inherited =
                matches!(instance.class.methods.get(signature)?, Method::Primitive(_));
            is_inherited.then(|| left.same(right))
        }
        _ => None,
    }
}

/// `!operand`
#[inline(never)]
pub(super) fn not(walk: FastWalk, node: &Call) -> Eval {
    match peek(&walk, &node.operands[0], negation) {
        Some(result) => Ok(result.into()),
        None => not_any(walk, node),
    }
}

#[inline(never)]
fn not_any(mut walk: FastWalk, node: &Call) -> Eval {
    let operand = walk.evaluate(&node.operands[0])?;
    if let Some(result) = negation(&operand) {
        operand.discard();
        return Ok(result.into());
    }
    let base = walk.machine.stack.len();
    walk.push(operand);
    send(walk, node.signature, base, node.site)
}

#[inline(always)]
fn negation(operand: &Value) -> Option<bool> {
    match operand {
        Value::Null | Value::False => Some(true),
        Value::True => Some(false),
        _ => None,
    }
}

/// Makes the call after all. It is kept out of line, so that the shortcuts stay small.
#[inline(never)]
pub(super) fn send(mut walk: FastWalk, signature: Signature, base: usize, site: Span) -> Eval {
    walk.send(MethodCall::new(signature, base, site))
}
