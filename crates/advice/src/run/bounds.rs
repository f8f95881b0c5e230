//! Advice for an index or a range that lies outside its list or string.

use super::Value;
use super::describe::{count, literal};
use super::failed_call::FailedCall;
use crate::Advice;
use crate::outline::{Definition, Kind, TermId};

impl FailedCall<'_> {
    /// Spec: list.subscript, list.slice
    pub fn out_of_bounds(&self) -> Option<Advice> {
        let (noun, unit, length) = match &self.operands[0] {
            Value::List(_, count) => ("list", "element", *count),
            Value::String(text) => ("string", "byte", text.len()),
            _ => return None,
        };
        let end = length as f64;
        let (what, index) = self.operands[1..].iter().find_map(|value| match value {
            Value::Num(index) if !(-end..end).contains(index) => Some(("index", value)),
            Value::Range(..) => Some(("range", value)),
            _ => None,
        })?;
        let label = format!(
            "the {what} is {}, and the {noun} has {}",
            literal(index)?,
            count(length, unit)
        );
        let receiver = self.text(0, noun);
        let fix = match (
            index,
            self.loop_over_indexes(&receiver, index, length)
                .or_else(|| self.too_few_pieces(&receiver, index)),
        ) {
            (_, Some(fix)) => fix,
            (Value::Num(index), _) if self.signature() == "[_]=(_)" && *index >= 0.0 => format!(
                "Assignment does not make a list longer. Write `{receiver}.add(…)`, or start with \
                 `List.filled(count, value)`."
            ),
            _ if length == 0 => format!("Check `{receiver}.isEmpty` first."),
            (Value::Range(_, to, true), _) if *to == end => {
                "A range with `..` includes its end; one with `...` stops before it.".to_owned()
            }
            (Value::Range(..), _) => {
                "A range is not cut down to fit; one that ends with `..-1` runs to the end."
                    .to_owned()
            }
            (Value::Num(index), _) if *index == end => {
                format!("The last is `{receiver}[-1]`, and an index must be `< {receiver}.count`.")
            }
            _ => format!("Compare the index with `{receiver}.count` first."),
        };
        let help = match length {
            0 => format!("The {noun} is empty. {fix}"),
            _ => format!("The indexes run from 0 to {}. {fix}", length - 1),
        };
        Some(Advice::new(help).label(label))
    }

    /// `line.split(",")[1]`, for a line with too few commas.
    fn too_few_pieces(&self, receiver: &str, index: &Value) -> Option<String> {
        let mut list = self.written.operand(0)?;
        if let Some(variable) = list.outline.variable(list.term) {
            list = self.scene.earlier(&list, variable.only_value()?);
        }
        let is_fixed = matches!(self.written.operand(1)?.kind(), Kind::Number(_));
        if list.call()?.signature != "split(_)" || !is_fixed {
            return None;
        }
        let text = literal(&self.scene.value(&list.operand(0)?)?)?;
        let fix = match text.as_str() {
            "\"\"" => {
                "Skip empty lines; text that ends with a newline has one at its end.".to_owned()
            }
            _ => format!("Check that `{receiver}.count > {}` first.", literal(index)?),
        };
        Some(format!(
            "These are the pieces of {text}, which has too few separators. {fix}"
        ))
    }

    /// The fix, if the `index` is the variable of a `for` loop that is at fault.
    fn loop_over_indexes(&self, receiver: &str, index: &Value, length: usize) -> Option<String> {
        let outline = &self.written.outline;
        let variable = outline.variable(self.written.operand(1)?.term)?;
        let Definition::Loop(sequence) = variable.definition else {
            return None;
        };
        let name = &variable.name;
        if outline.quote(sequence) == Some(receiver) {
            return Some(format!(
                "A loop gives the elements, and not their indexes. Use `{name}` itself, or \
                 loop over `0...{receiver}.count`."
            ));
        }
        if self.name() == "removeAt" {
            return Some(format!(
                "The list shrinks, but the loop's range does not. Loop from the end, or keep what \
                 you want with `{receiver}.where {{ … }}.toList`."
            ));
        }
        let range = outline
            .call(sequence)
            .filter(|it| it.signature == "..(_)")?;
        let ends_at_count = |&end: &TermId| {
            let text = outline.quote(end).unwrap_or_default();
            text.ends_with(".count")
                || self
                    .scene
                    .value(&self.written.with(end))
                    .and_then(|it| it.as_number())
                    == Some(length as f64)
        };
        (index.as_number()? == length as f64 && range.arguments.iter().any(ends_at_count)).then(
            || {
                format!(
                    "A range with `..` includes its end. Write `0...{receiver}.count`, with three \
                 dots, to stop before it."
                )
            },
        )
    }
}
