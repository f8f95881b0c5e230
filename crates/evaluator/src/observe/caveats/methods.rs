//! The table of core methods that are not portable for some of their arguments.

use super::numbers::{is_barely_in_range, is_made_nan, is_undefined};
use super::strings;
use crate::object::{Range, Value};
use crate::observe::Reliance::{self, Divergence, Unspecified};

/// What a call relies on. The method is one in Rust, and was looked up in the core class `class`.
pub(super) fn of_call(class: &str, signature: &str, operands: &[Value]) -> Option<Reliance> {
    use Value::{Map, Num, Range, String};
    let (applies, reliance) = match (class, signature, operands) {
        ("System metaclass", "clock", _) => (true, Reliance::Clock),
        ("Random", "seed_()", _) => (true, Reliance::UnseededRandom),
        (_, _, [Num(_), ..]) => (
            is_undefined(signature, operands),
            Reliance::UndefinedArithmetic,
        ),
        ("Map" | "String", "iterate(_)" | "iterateByte_(_)", [_, Num(iterator)]) => (
            iterator.get() >= u32::MAX.into(),
            Divergence("divergences.huge-iterator"),
        ),
        (_, "keyIteratorValue_(_)" | "valueIteratorValue_(_)", [Map(map), _]) => {
            (map.len() > 1, Reliance::MapOrder)
        }
        ("Map", "[_]" | "[_]=(_)" | "containsKey(_)" | "remove(_)", [_, key, ..]) => {
            return of_key(key);
        }
        ("Object metaclass", "same(_,_)", [_, compared @ ..])
        | ("List", "indexOf(_)" | "remove(_)", [_, compared @ ..]) => {
            (compared.iter().any(is_made_nan), Unspecified("object.same"))
        }
        ("Meta metaclass", "getModuleVariables(_)", [_, String(module)]) => (
            !matches!(&module[..], b"meta" | b"random"),
            Unspecified("meta.get-module-variables"),
        ),
        (_, "min" | "max", [Range(range)]) => (
            is_between_zeros(range),
            Divergence("divergences.range-between-zeros"),
        ),
        ("Num metaclass", "fromString(_)", [_, String(text)]) => match strings::of_numeral(text) {
            Some(rule) => (true, Divergence(rule)),
            None => (is_barely_in_range(text), Unspecified("num.from-string")),
        },
        ("String metaclass", "fromByte(_)" | "fromCodePoint(_)", [_, Num(number)]) => (
            number.get() > i32::MAX.into(),
            Divergence("divergences.huge-code-point"),
        ),
        (_, _, [String(bytes), arguments @ ..]) => (
            true,
            Divergence(strings::of_call(bytes, signature, arguments)?),
        ),
        _ => return None,
    };
    applies.then_some(reliance)
}

pub(super) fn of_key(key: &Value) -> Option<Reliance> {
    let is_minus_zero = |bound: f64| bound == 0.0 && bound.is_sign_negative();
    match key {
        Value::Range(range) if is_minus_zero(range.from) || is_minus_zero(range.to) => {
            Some(Divergence("divergences.range-key"))
        }
        _ => is_made_nan(key).then_some(Unspecified("object.same")),
    }
}

fn is_between_zeros(range: &Range) -> bool {
    range.from == range.to && range.from.to_bits() != range.to.to_bits()
}

/// For `Random.sample(list, count)`, which is specified only for a real list and a real count.
pub(super) fn of_sample(arguments: &[Value]) -> Option<Reliance> {
    let is_open = match arguments {
        [Value::Instance(_) | Value::Class(_), _] | [_, Value::Instance(_) | Value::Class(_)] => {
            true
        }
        [_, Value::Num(count)] => count.get() < 0.0 || count.get().fract() != 0.0,
        _ => false,
    };
    is_open.then_some(Unspecified("random.sample-several"))
}
