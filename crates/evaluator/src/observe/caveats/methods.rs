//! The table of core methods that are not portable for some of their arguments.

use super::{Rule, strings};
use crate::object::{Range, Value};
use crate::observe::Reliance;

/// What a call relies on. The method is one in Rust, and was looked up in the core class `class`.
pub(super) fn of_call(class: &str, signature: &str, operands: &[Value]) -> Option<Reliance> {
    use Value::{Map, Num, Range, String};
    let rule = match (class, signature, operands) {
        ("System metaclass", "clock", _) => return Some(Reliance::Clock),
        ("Random", "seed_()", _) => return Some(Reliance::UnseededRandom),
        (_, "keyIteratorValue_(_)" | "valueIteratorValue_(_)", [Map(map), _]) => {
            return (map.len() > 1).then_some(Reliance::MapOrder);
        }
        (_, _, [Num(left), rest @ ..]) => {
            let right = rest.first().map_or(Some(0.0), Value::as_number)?;
            return is_undefined(signature, left.get(), right)
                .then_some(Reliance::UndefinedArithmetic);
        }
        ("Map" | "String", "iterate(_)" | "iterateByte_(_)", [_, Num(iterator)]) => {
            (iterator.get() >= u32::MAX.into()).then_some("divergences.huge-iterator")
        }
        ("Map", "[_]" | "[_]=(_)" | "containsKey(_)" | "remove(_)", [_, key, ..]) => of_key(key),
        (_, "min" | "max", [Range(range)]) => of_ends(range),
        ("Num metaclass", "fromString(_)", [_, String(text)]) => strings::of_numeral(text),
        ("String metaclass", "fromByte(_)" | "fromCodePoint(_)", [_, Num(number)]) => {
            (number.get() > i32::MAX.into()).then_some("divergences.huge-code-point")
        }
        (_, _, [String(bytes), arguments @ ..]) => strings::of_call(bytes, signature, arguments),
        _ => None,
    };
    rule.map(Reliance::Divergence)
}

/// Whether C leaves this bitwise operation undefined.
fn is_undefined(signature: &str, left: f64, right: f64) -> bool {
    const WORD: f64 = 4_294_967_296.0;
    let right_limit = match signature {
        "&(_)" | "|(_)" | "^(_)" | "~" => WORD,
        "<<(_)" | ">>(_)" => 32.0,
        _ => return false,
    };
    !(left > -1.0 && left < WORD && right > -1.0 && right < right_limit)
}

pub(super) fn of_key(key: &Value) -> Rule {
    let is_minus_zero = |bound: f64| bound == 0.0 && bound.is_sign_negative();
    matches!(key, Value::Range(range) if is_minus_zero(range.from) || is_minus_zero(range.to))
        .then_some("divergences.range-key")
}

fn of_ends(range: &Range) -> Rule {
    (range.from == range.to && range.from.to_bits() != range.to.to_bits())
        .then_some("divergences.range-between-zeros")
}
