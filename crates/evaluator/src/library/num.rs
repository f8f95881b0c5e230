//! `Num`.

use std::f64::consts::{PI, TAU};
use std::rc::Rc;

use super::argument::{number, string, wrong_receiver};
use super::arithmetic::{self, fraction, sign, to_u32};
use super::{BUILT_IN, Primitives, numeral};
use crate::budget::parts::{CALCULATION, ITEM, WORD};
use crate::failure::{Failure, Fallible};
use crate::object::{Range, Value};
use crate::runtime::Runtime;

/// The largest integer below which every integer is exact.
const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;

#[rustfmt::skip]
pub(super) const NUM: Primitives = Primitives {
    methods: &[
        // Spec: num.arithmetic
        ("+(_)", |_, args| calculate(args, |a, b| a + b)),
        ("-(_)", |_, args| calculate(args, |a, b| a - b)),
        ("*(_)", |_, args| calculate(args, |a, b| a * b)),
        ("/(_)", |_, args| calculate(args, |a, b| a / b)),
        ("%(_)", remainder),
        // Spec: num.comparison
        ("<(_)", |_, args| Ok((this(args) < right(args)?).into())),
        ("<=(_)", |_, args| Ok((this(args) <= right(args)?).into())),
        (">(_)", |_, args| Ok((this(args) > right(args)?).into())),
        (">=(_)", |_, args| Ok((this(args) >= right(args)?).into())),
        // Spec: num.bitwise
        ("&(_)", |_, args| bitwise(args, |a, b| a & b)),
        ("|(_)", |_, args| bitwise(args, |a, b| a | b)),
        ("^(_)", |_, args| bitwise(args, |a, b| a ^ b)),
        ("~", |_, args| Ok(f64::from(!to_u32(this(args))).into())),
        // Spec: num.shift
        ("<<(_)", |_, args| bitwise(args, u32::wrapping_shl)),
        (">>(_)", |_, args| bitwise(args, u32::wrapping_shr)),
        // Spec: num.equality
        ("==(_)", |_, args| Ok((args[1].as_number() == Some(this(args))).into())),
        ("!=(_)", |_, args| Ok((args[1].as_number() != Some(this(args))).into())),
        ("..(_)", |runtime, args| range(runtime, args, true)),
        ("...(_)", |runtime, args| range(runtime, args, false)),
        // Spec: num.negate
        ("-", |_, args| Ok((-this(args)).into())),

        // Spec: num.abs
        ("abs", |_, args| Ok(this(args).abs().into())),
        // Spec: num.rounding
        ("ceil", |_, args| Ok(libm::ceil(this(args)).into())),
        ("floor", |_, args| Ok(libm::floor(this(args)).into())),
        ("round", |_, args| Ok(libm::round(this(args)).into())),
        ("truncate", |_, args| Ok(libm::trunc(this(args)).into())),
        ("fraction", |_, args| Ok(fraction(this(args)).into())),
        ("sign", |_, args| Ok(sign(this(args)).into())),
        ("min(_)", |_, args| choose(args, |this, other| this <= other)),
        ("max(_)", |_, args| choose(args, |this, other| this > other)),
        ("clamp(_,_)", clamp),

        // Spec: num.roots
        ("sqrt", |_, args| Ok(this(args).sqrt().into())),
        ("cbrt", |runtime, args| costly(runtime, this(args).cbrt())),
        // Spec: num.exp-log
        ("exp", |runtime, args| costly(runtime, this(args).exp())),
        ("log", |runtime, args| costly(runtime, this(args).ln())),
        ("log2", |runtime, args| costly(runtime, this(args).log2())),
        // Spec: num.pow
        ("pow(_)", |runtime, args| costly(runtime, this(args).powf(number(&args[1], "Power value")?))),
        // Spec: num.trigonometry
        ("sin", |runtime, args| costly(runtime, this(args).sin())),
        ("cos", |runtime, args| costly(runtime, this(args).cos())),
        ("tan", |runtime, args| costly(runtime, this(args).tan())),
        // Spec: num.inverse-trigonometry
        ("asin", |runtime, args| costly(runtime, this(args).asin())),
        ("acos", |runtime, args| costly(runtime, this(args).acos())),
        ("atan", |runtime, args| costly(runtime, this(args).atan())),
        // Spec: num.atan2
        ("atan(_)", |runtime, args| costly(runtime, this(args).atan2(number(&args[1], "x value")?))),

        // Spec: num.classify
        ("isInfinity", |_, args| Ok(this(args).is_infinite().into())),
        ("isInteger", |_, args| Ok((this(args).is_finite() && fraction(this(args)) == 0.0).into())),
        ("isNan", |_, args| Ok(this(args).is_nan().into())),
        ("toString", to_string),
        ("static fromString(_)", from_string),
        // Spec: num.constants
        ("static infinity", |_, _| Ok(f64::INFINITY.into())),
        ("static nan", |_, _| Ok(f64::NAN.into())),
        ("static pi", |_, _| Ok(PI.into())),
        ("static tau", |_, _| Ok(TAU.into())),
        ("static largest", |_, _| Ok(f64::MAX.into())),
        ("static smallest", |_, _| Ok(f64::MIN_POSITIVE.into())),
        ("static maxSafeInteger", |_, _| Ok(MAX_SAFE_INTEGER.into())),
        ("static minSafeInteger", |_, _| Ok((-MAX_SAFE_INTEGER).into())),
    ],
    ..BUILT_IN
};

#[inline]
fn calculate(args: &[Value], operator: fn(f64, f64) -> f64) -> Fallible<Value> {
    Ok(arithmetic::apply(operator, this(args), right(args)?).into())
}

/// Long division takes time for each bit by which the operands differ in size.
///
/// Spec: num.remainder
fn remainder(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let ratio = libm::frexp(this(args)).1 - libm::frexp(right(args)?).1;
    runtime.budget.charge_parts(ratio.max(64) as usize - 64);
    calculate(args, libm::fmod)
}

/// Charges for a function that takes much longer than arithmetic does.
fn costly(runtime: &mut Runtime, result: f64) -> Fallible<Value> {
    runtime.budget.charge_parts(CALCULATION);
    Ok(result.into())
}

fn to_string(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let text = numeral::format(this(args));
    runtime.budget.charge_parts(CALCULATION + text.extra_parts);
    runtime.piece(&text)
}

/// Applies an operator to both operands as 32-bit words.
#[inline]
fn bitwise(args: &[Value], operator: fn(u32, u32) -> u32) -> Fallible<Value> {
    Ok(f64::from(operator(to_u32(this(args)), to_u32(right(args)?))).into())
}

#[inline]
fn right(args: &[Value]) -> Fallible<f64> {
    number(&args[1], "Right operand")
}

/// Spec: num.range
fn range(runtime: &mut Runtime, args: &[Value], is_inclusive: bool) -> Fallible<Value> {
    let range = Range {
        from: this(args),
        to: number(&args[1], "Right hand side of range")?,
        is_inclusive,
    };
    Ok(runtime.new_object(Value::Range(Rc::new(range))))
}

/// The receiver if it `wins`, or else the argument. So unlike `f64::min`, this answers with the
/// argument whenever either is NaN.
///
/// Spec: num.min-max
fn choose(args: &[Value], wins: fn(f64, f64) -> bool) -> Fallible<Value> {
    let (this, other) = (this(args), number(&args[1], "Other value")?);
    Ok(Value::from(if wins(this, other) { this } else { other }))
}

/// Unlike `f64::clamp`, this accepts bounds that are reversed or NaN.
///
/// Spec: num.clamp
fn clamp(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let low = number(&args[1], "Min value")?;
    let high = number(&args[2], "Max value")?;
    Ok(Value::from(match this(args) {
        number if number < low => low,
        number if number > high => high,
        number => number,
    }))
}

fn from_string(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let text = string(&args[1], "Argument")?;
    runtime.budget.charge_bytes(text.len());
    let parsed = numeral::parse(text);
    // Many digits, or a number at the edge of the range, need arithmetic on many words.
    let is_at_edge = !matches!(parsed, Ok(number) if !number.is_some_and(f64::is_subnormal));
    let words = if text.len() > numeral::MAX_LENGTH {
        16
    } else {
        0
    } + if is_at_edge { 64 } else { 0 };
    runtime
        .budget
        .charge_parts(CALCULATION + text.len().min(1000) * ITEM + words * WORD);
    match parsed {
        Ok(number) => Ok(number.map_or(Value::Null, Value::from)),
        Err(numeral::OutOfRange) => Err(Failure::argument("Number literal is too large.")),
    }
}

#[inline]
fn this(args: &[Value]) -> f64 {
    args[0].as_number().unwrap_or_else(|| wrong_receiver())
}
