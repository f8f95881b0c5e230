//! `Num`.

use std::f64::consts::{PI, TAU};
use std::rc::Rc;

use wren_resolver::tree::Op;

use super::argument::{number, string, wrong_receiver};
use super::arithmetic::{Arithmetic, to_u32};
use super::{BUILT_IN, Primitives, divergence, numeral};
use crate::failure::{Failure, Fallible};
use crate::object::{Range, Value};
use crate::observe::Reliance;
use crate::runtime::Runtime;

/// The largest integer below which every integer is exact.
const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;

#[rustfmt::skip]
pub(super) const NUM: Primitives = Primitives {
    methods: &[
        ("+(_)", |runtime, args| infix(runtime, args, Op::Add)),
        ("-(_)", |runtime, args| infix(runtime, args, Op::Subtract)),
        ("*(_)", |runtime, args| infix(runtime, args, Op::Multiply)),
        ("/(_)", |runtime, args| infix(runtime, args, Op::Divide)),
        ("%(_)", |runtime, args| infix(runtime, args, Op::Remainder)),
        ("<(_)", |runtime, args| infix(runtime, args, Op::Less)),
        ("<=(_)", |runtime, args| infix(runtime, args, Op::LessOrEqual)),
        (">(_)", |runtime, args| infix(runtime, args, Op::Greater)),
        (">=(_)", |runtime, args| infix(runtime, args, Op::GreaterOrEqual)),
        ("&(_)", |runtime, args| infix(runtime, args, Op::BitAnd)),
        ("|(_)", |runtime, args| infix(runtime, args, Op::BitOr)),
        ("^(_)", |runtime, args| infix(runtime, args, Op::BitXor)),
        ("<<(_)", |runtime, args| infix(runtime, args, Op::ShiftLeft)),
        (">>(_)", |runtime, args| infix(runtime, args, Op::ShiftRight)),
        // Spec: num.equality
        ("==(_)", |_, args| Ok((args[1].as_number() == Some(this(args))).into())),
        ("!=(_)", |_, args| Ok((args[1].as_number() != Some(this(args))).into())),
        ("..(_)", |runtime, args| range(runtime, args, true)),
        ("...(_)", |runtime, args| range(runtime, args, false)),
        // Spec: num.negate
        ("-", |_, args| Ok((-this(args)).into())),
        ("~", complement),

        // Spec: num.abs
        ("abs", |_, args| Ok(this(args).abs().into())),
        // Spec: num.rounding
        ("ceil", |_, args| Ok(this(args).ceil().into())),
        ("floor", |_, args| Ok(floor(this(args)).into())),
        ("round", |_, args| Ok(this(args).round().into())),
        ("truncate", |_, args| Ok(this(args).trunc().into())),
        ("fraction", |_, args| Ok(fraction(this(args)).into())),
        ("sign", |_, args| Ok(sign(this(args)).into())),
        ("min(_)", min),
        ("max(_)", max),
        ("clamp(_,_)", clamp),

        // Spec: num.roots
        ("sqrt", |_, args| Ok(this(args).sqrt().into())),
        ("cbrt", |_, args| Ok(this(args).cbrt().into())),
        // Spec: num.exp-log
        ("exp", |_, args| Ok(this(args).exp().into())),
        ("log", |_, args| Ok(this(args).ln().into())),
        ("log2", |_, args| Ok(this(args).log2().into())),
        // Spec: num.pow
        ("pow(_)", |_, args| Ok(this(args).powf(number(&args[1], "Power value")?).into())),
        // Spec: num.trigonometry
        ("sin", |_, args| Ok(this(args).sin().into())),
        ("cos", |_, args| Ok(this(args).cos().into())),
        ("tan", |_, args| Ok(this(args).tan().into())),
        // Spec: num.inverse-trigonometry
        ("asin", |_, args| Ok(this(args).asin().into())),
        ("acos", |_, args| Ok(this(args).acos().into())),
        ("atan", |_, args| Ok(this(args).atan().into())),
        // Spec: num.atan2
        ("atan(_)", |_, args| Ok(this(args).atan2(number(&args[1], "x value")?).into())),

        // Spec: num.classify
        ("isInfinity", |_, args| Ok(this(args).is_infinite().into())),
        ("isInteger", |_, args| Ok((this(args).fract() == 0.0).into())),
        ("isNan", |_, args| Ok(this(args).is_nan().into())),
        ("toString", |runtime, args| runtime.string(&numeral::format(this(args)))),
    ],
    static_methods: &[
        ("fromString(_)", from_string),
        // Spec: num.constants
        ("infinity", |_, _| Ok(f64::INFINITY.into())),
        ("nan", |_, _| Ok(f64::NAN.into())),
        ("pi", |_, _| Ok(PI.into())),
        ("tau", |_, _| Ok(TAU.into())),
        ("largest", |_, _| Ok(f64::MAX.into())),
        ("smallest", |_, _| Ok(f64::MIN_POSITIVE.into())),
        ("maxSafeInteger", |_, _| Ok(MAX_SAFE_INTEGER.into())),
        ("minSafeInteger", |_, _| Ok((-MAX_SAFE_INTEGER).into())),
    ],
    ..BUILT_IN
};

/// The general path for what the walk usually works out itself.
fn infix(runtime: &mut Runtime, args: &[Value], op: Op) -> Fallible<Value> {
    match Arithmetic::of(op, this(args), number(&args[1], "Right operand")?) {
        Arithmetic::Portable(result) => Ok(result),
        Arithmetic::Undefined(result) => {
            runtime.rely_on(Reliance::UndefinedArithmetic);
            Ok(f64::from(result).into())
        }
    }
}

/// Spec: num.bitwise
fn complement(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let bits = to_u32(this(args));
    if f64::from(bits) != this(args).trunc() {
        runtime.rely_on(Reliance::UndefinedArithmetic);
    }
    Ok(f64::from(!bits).into())
}

/// Spec: num.range
fn range(runtime: &mut Runtime, args: &[Value], is_inclusive: bool) -> Fallible<Value> {
    let range = Range {
        from: this(args),
        to: number(&args[1], "Right hand side of range")?,
        is_inclusive,
    };
    Ok(runtime.heap.track(Value::Range(Rc::new(range))))
}

/// Exactly `f64::floor`, with a fast path: on plain x86-64 that is a library call.
fn floor(number: f64) -> f64 {
    if number > 0.0 && number < MAX_SAFE_INTEGER {
        return number as i64 as f64;
    }
    number.floor()
}

/// What is left without the whole part. It keeps the number's sign, even when it is zero.
///
/// Spec: num.fraction
fn fraction(number: f64) -> f64 {
    let fraction = if number.is_infinite() {
        0.0
    } else {
        number.fract()
    };
    fraction.copysign(number)
}

/// Spec: num.sign
fn sign(number: f64) -> f64 {
    if number == 0.0 || number.is_nan() {
        0.0
    } else {
        number.signum()
    }
}

/// Unlike `f64::min`, this answers with the argument whenever either is NaN.
///
/// Spec: num.min-max
fn min(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let other = number(&args[1], "Other value")?;
    Ok(if this(args) <= other {
        this(args)
    } else {
        other
    }
    .into())
}

/// Spec: num.min-max
fn max(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let other = number(&args[1], "Other value")?;
    Ok(if this(args) > other {
        this(args)
    } else {
        other
    }
    .into())
}

/// Unlike `f64::clamp`, this accepts bounds that are reversed or NaN.
///
/// Spec: num.clamp
fn clamp(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let (low, high) = (
        number(&args[1], "Min value")?,
        number(&args[2], "Max value")?,
    );
    Ok(Value::from(match this(args) {
        number if number < low => low,
        number if number > high => high,
        number => number,
    }))
}

fn from_string(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let text = string(&args[1], "Argument")?;
    runtime.work_through(text.len());
    runtime.check_divergence(|| divergence::of_numeral(text));
    match numeral::parse(text) {
        Ok(number) => Ok(number.map_or(Value::Null, Value::from)),
        Err(numeral::OutOfRange) => Err(Failure::argument("Number literal is too large.")),
    }
}

#[inline]
fn this(args: &[Value]) -> f64 {
    args[0].as_number().unwrap_or_else(|| wrong_receiver())
}
