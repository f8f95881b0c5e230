//! Values in words, without calling any `toString`.

use super::Value;
use super::scene::Expression;

/// How many bytes of a string are shown.
const LONGEST_SHOWN: usize = 30;

/// "null", "a Num (3)", "a List", "the class Point".
pub(super) fn describe(value: &Value) -> String {
    let class = value.class_name();
    let article = if class.starts_with(['A', 'E', 'I', 'O']) {
        "an"
    } else {
        "a"
    };
    match (value, literal(value)) {
        (Value::Null, _) => "null".to_owned(),
        (Value::Class(class), _) => format!("the class {}", class.name),
        (_, Some(literal)) => format!("{article} {class} ({literal})"),
        (_, None) => format!("{article} {class}"),
    }
}

/// "`total` is a Num (3)". If the expression is long, or is just that value, its `role` stands for it.
pub(super) fn state(expression: Option<&Expression>, role: &str, value: &Value) -> String {
    let quote = expression.and_then(Expression::quote);
    let is_itself = |quote: &&str| match value {
        Value::Class(class) => class.name == *quote,
        _ => literal(value).is_some_and(|it| it == *quote),
    };
    match quote.filter(|quote| !is_itself(quote)) {
        Some(quote) => format!("`{quote}` is {}", describe(value)),
        None => format!("{role} is {}", describe(value)),
    }
}

/// `value` as it would be written, if it is of a kind that has a short literal.
pub(super) fn literal(value: &Value) -> Option<String> {
    Some(match value {
        Value::Null => "null".to_owned(),
        Value::Bool(truth) => truth.to_string(),
        Value::Num(it) => number(*it),
        Value::String(text) => {
            let (shown, rest) = text.split_at(text.len().min(LONGEST_SHOWN));
            let shown = String::from_utf8_lossy(shown).escape_debug().to_string();
            let more = if rest.is_empty() { "" } else { "…" };
            format!("\"{}{more}\"", shown.replace("\\'", "'"))
        }
        Value::Range(from, to, is_inclusive) => {
            let dots = if *is_inclusive { ".." } else { "..." };
            format!("{}{dots}{}", number(*from), number(*to))
        }
        _ => return None,
    })
}

/// Every digit is shown, as the last may be why a number is not an integer.
fn number(number: f64) -> String {
    match number == 0.0 || (1e-4..1e16).contains(&number.abs()) {
        true => number.to_string(),
        false => format!("{number:e}"),
    }
}

/// "1 element", "2 elements".
pub(super) fn count(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
