//! The numbers on which arithmetic is not portable.

use wren_lexer::is_below_normal;

use crate::library::numeral;
use crate::object::Value;

/// One more than the largest operand of a bitwise operator.
pub(in crate::observe) const WORD: f64 = 4_294_967_296.0;

/// For a bitwise operator, the number that each of its operands must be below. C leaves the result
/// undefined unless they all [fit](fits).
pub(in crate::observe) fn bit_limits(signature: &str) -> &'static [f64] {
    match signature {
        "~" => &[WORD],
        "&(_)" | "|(_)" | "^(_)" => &[WORD, WORD],
        "<<(_)" | ">>(_)" => &[WORD, 32.0],
        _ => &[],
    }
}

pub(in crate::observe) fn fits(operand: f64, limit: f64) -> bool {
    operand > -1.0 && operand < limit
}

pub(super) fn is_undefined(signature: &str, operands: &[Value]) -> bool {
    let numbers = || operands.iter().filter_map(Value::as_number);
    let mut pairs = numbers().zip(bit_limits(signature));
    numbers().count() == operands.len() && pairs.any(|(operand, &limit)| !fits(operand, limit))
}

/// Whether C libraries may round this method's result differently.
pub(super) fn may_be_inexact(signature: &str) -> bool {
    matches!(
        signature,
        "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan(_)"
    ) || matches!(signature, "cbrt" | "exp" | "log" | "log2" | "pow(_)")
}

/// A result with half of its bits to spare, or a whole one, is all but certainly exact. Every library
/// gets those right, except for cube roots: one gives 3.0000000000000004 for that of 27.
pub(super) fn looks_inexact(result: f64, is_cube_root: bool) -> bool {
    let is_whole = result.fract() == 0.0 && result.abs() < WORD * 2_097_152.0;
    let is_exact = is_whole || result.to_bits().trailing_zeros() >= 26;
    result.is_normal() && (is_cube_root || !is_exact)
}

/// Whether this is a NaN other than `Num.nan`. The processor chose its bits.
pub(super) fn is_made_nan(value: &Value) -> bool {
    let number = value.as_number();
    number.is_some_and(|it| it.is_nan() && it.to_bits() != f64::NAN.to_bits())
}

/// Whether `text` starts with a numeral that may be rounded up to the smallest normal number.
pub(super) fn is_barely_in_range(text: &[u8]) -> bool {
    let has_its_digits = memchr::memmem::find(text, b"25073858507201").is_some();
    let is_it = matches!(numeral::parse(text), Ok(Some(it)) if it.abs() == f64::MIN_POSITIVE);
    (has_its_digits || is_it) && is_below_normal(&String::from_utf8_lossy(text))
}
