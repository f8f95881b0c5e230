//! Arithmetic that gives the very same bits on every machine.
//!
//! IEEE 754 fixes the result of `+` and the like, but not which NaN it is. And the functions whose
//! results are exact, such as `round`, come from the `libm` crate, as some C libraries get them wrong.

/// The NaN that an invalid operation such as `0 / 0` makes. It is x86-64's, whose sign bit is set.
const INVALID: f64 = f64::from_bits(0xfff8 << 48);

/// Applies an operator. A NaN operand is passed on, the left one for choice. Programs can tell NaNs
/// apart, by `Object.same` or as keys.
///
/// Spec: num.arithmetic
pub(super) fn apply(operator: fn(f64, f64) -> f64, left: f64, right: f64) -> f64 {
    let result = operator(left, right);
    if !result.is_nan() {
        return result;
    }
    let first_nan = [left, right].into_iter().find(|it| it.is_nan());
    first_nan.unwrap_or(INVALID)
}

/// The low 32 bits of a number's whole part; zero if that does not fit in 64 bits.
///
/// Spec: num.bitwise-out-of-range
pub(super) fn to_u32(number: f64) -> u32 {
    let fits = number.abs() < i64::MAX as f64;
    if fits { number as i64 as u32 } else { 0 }
}

/// What is left without the whole part. It keeps the number's sign, even when it is zero.
///
/// Spec: num.fraction
pub(super) fn fraction(number: f64) -> f64 {
    libm::modf(number).0.copysign(number)
}

/// Spec: num.sign
pub(super) fn sign(number: f64) -> f64 {
    if number == 0.0 || number.is_nan() {
        0.0
    } else {
        number.signum()
    }
}
