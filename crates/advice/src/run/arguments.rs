//! Advice for a core method that refused an argument. It names the values that were involved.

use super::Value;
use super::describe::describe;
use super::failed_call::FailedCall;
use super::scene::Scene;
use crate::outline::{Kind, TermId};
use crate::{Advice, Receiver};

pub(super) const KEYS: &str = "A key must be a number, a string, a range, a class, a Bool or null.";

impl FailedCall<'_> {
    pub fn invalid_argument(&self, message: &str) -> Option<Advice> {
        let (_, wanted) = message.split_once(" must be ")?;
        let index = self.refused_argument(wanted)?;
        let (receiver, argument, name) = (
            self.text(0, "value"),
            self.text(index, "value"),
            self.name(),
        );
        let help = match (wanted, &self.operands[0], &self.operands[index]) {
            ("a class.", ..) => format!(
                "`is` tests for a class, as in `{receiver} is Num`. To compare values, write \
                 `{receiver} == {argument}`."
            ),
            (.., Value::Null) if argument != "null" => return self.null_operand(index),
            ("a function.", ..) => format!("Pass a block: `{receiver}.{name} {{ … }}`."),
            (.., entry) if entry.class_name() == "MapEntry" => format!(
                "A loop over a map gives entries. Write `{argument}.key` or `{argument}.value`."
            ),
            ("a value type.", ..) => {
                format!("{KEYS} Use a string made from it, such as `{argument}.toString`.")
            }
            (.., Value::Fn(_)) => {
                format!("This is the function itself. For its result, write `{argument}.call()`.")
            }
            ("a string.", Value::String(text), Value::Num(_))
                if name == "+" && is_numeral(text) =>
            {
                format!(
                    "`+` does not mix strings and numbers. For a sum, write \
                     `Num.fromString({receiver})`. For text, interpolate, or write \
                     `{argument}.toString`."
                )
            }
            ("a string.", ..) if name == "+" => format!(
                "`+` does not turn a value into text. Interpolate it, as in `\"…%({})\"`, or \
                 write `{argument}.toString`.",
                self.written.operand(index)?.quote().unwrap_or("value")
            ),
            ("a non-empty string.", _, Value::String(_)) if name == "split" => {
                format!("For a list of the characters, write `{receiver}.toList`.")
            }
            ("a non-empty string.", _, Value::String(_)) => {
                "Pass at least one character.".to_owned()
            }
            ("a string." | "a non-empty string.", _, Value::Num(_)) if name == "fromString" => {
                "This is a number already, and needs no converting.".to_owned()
            }
            ("a string." | "a non-empty string.", ..) => {
                format!("Pass a string, such as `{argument}.toString`.")
            }
            (_, _, Value::Num(it)) if it.fract() != 0.0 && it.is_finite() => format!(
                "It has a fraction, and Wren has no integer division. Round it down: \
                 `{argument}.floor`."
            ),
            (_, _, Value::Num(_)) => "Pass a whole number that is 0 or more.".to_owned(),
            (_, Value::Num(_), Value::String(text)) if name == "+" && !is_numeral(text) => format!(
                "`+` does not turn a number into text. Interpolate it, as in \
                 `\"%({receiver})…\"`, or write `{receiver}.toString`."
            ),
            (_, Value::Num(_), Value::String(_)) if name == "+" => format!(
                "`+` does not mix numbers and strings. For text, interpolate: \
                 `\"%({receiver})…\"`, or write `{receiver}.toString`. For a sum, write \
                 `Num.fromString({argument})`."
            ),
            (_, Value::Num(_), Value::String(text)) if name == "*" && is_numeral(text) => format!(
                "It is text, although it looks like a number. Convert it: \
                 `{receiver} * Num.fromString({argument})`."
            ),
            (_, Value::Num(_), Value::String(_) | Value::List(..)) if name == "*" => format!(
                "To repeat it, put the number second: `{argument} * {receiver}`. To multiply, \
                 both must be numbers; `Num.fromString` converts a string."
            ),
            (_, Value::List(..), Value::String(_)) if name == "[" => format!(
                "A list is indexed by position. Convert digits with `Num.fromString({argument})`, \
                 find an element with `indexOf`, or use a map, `{{}}`, to look up by name."
            ),
            (.., Value::String(_)) if name == "removeAt" => {
                format!(
                    "`removeAt` takes an index. To remove by value, write \
                     `{receiver}.remove({argument})`."
                )
            }
            (.., Value::String(_)) if name == "insert" => {
                format!("The index comes first: `{receiver}.insert(0, {argument})`.")
            }
            (.., Value::String(_)) => format!(
                "A string is not turned into a number. Convert it: `Num.fromString({argument})`."
            ),
            (.., Value::List(..) | Value::Map(..)) => {
                format!("A number is needed. For the size, write `{argument}.count`.")
            }
            _ => format!("`{}` needs {wanted}", self.signature()),
        };
        Some(Advice::new(help).label(self.label(index)))
    }

    /// The index of the first argument that is not what was `wanted`.
    fn refused_argument(&self, wanted: &str) -> Option<usize> {
        let is_whole = |value: &Value| value.as_number().is_some_and(|it| it.fract() == 0.0);
        let fits = |value: &Value| match wanted {
            "a number." => value.as_number().is_some(),
            "an integer." => is_whole(value),
            "a string." => matches!(value, Value::String(_)),
            "a non-empty string." => matches!(value, Value::String(text) if !text.is_empty()),
            _ => false,
        };
        let mut misfits = (1..self.operands.len()).filter(|&index| !fits(&self.operands[index]));
        // A primitive wants all its arguments alike, but `File.open(path, block)` does not.
        misfits
            .next()
            .filter(|_| !self.is_in_library || misfits.next().is_none())
    }
}

impl Scene<'_> {
    /// For `"%(value)"`, where some piece's `toString` gave no string. The pieces before it are
    /// strings by now.
    pub fn bad_interpolation(&self) -> Option<Advice> {
        let interpolation = self.awaited(0)?;
        let Kind::Interpolation(pieces) = interpolation.kind() else {
            return None;
        };
        let outline = &interpolation.outline;
        let is_empty = |it: TermId| matches!(&outline[it].kind, Kind::String(s) if s.is_empty());
        let count = pieces.iter().filter(|&&piece| !is_empty(piece)).count();
        let mut on_stack = self.top(count)?.into_iter();
        self.bad_to_string(&on_stack.find(|it| !matches!(it, Value::String(_)))?)
    }

    /// Blames the `toString` of `value`, if it has one that the user wrote.
    pub fn bad_to_string(&self, value: &Value) -> Option<Advice> {
        let Value::Instance(_, class) = value else {
            return None;
        };
        let method = self.body_of(&*Receiver::Instance(class.clone()).body("toString")?)?;
        let (outline, function) = (&method.outline, method.function);
        let advice = match outline[function].results.first() {
            None => self.null_from(&method)?,
            Some(&result) => {
                let value = outline.quote(result).unwrap_or("value");
                let help = format!(
                    "`toString` must return a string. Interpolate its value: `\"%({value})\"`."
                );
                let (_, header) = outline.method_around(function)?;
                Advice::new(help).note(&outline.source, header.span, "this gave something else")
            }
        };
        Some(advice.label(format!(
            "the `toString` of {} gave no string",
            describe(value)
        )))
    }
}

fn is_numeral(text: &[u8]) -> bool {
    text.len() < 30 && str::from_utf8(text).is_ok_and(|text| text.trim().parse::<f64>().is_ok())
}
