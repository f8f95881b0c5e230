//! Advice for a failure inside a core method that is written in Wren.
//!
//! The message then speaks of a call that the user never wrote: `list + 1` fails with "Num does not
//! implement 'iterate(_)'". So the advice goes back to the call that the user did write.

use super::Value;
use super::failed_call::FailedCall;
use crate::{Advice, name_of};

impl FailedCall<'_> {
    pub fn missing_in_library(&self, class: &str, signature: &str) -> Option<Advice> {
        let is_of_class = |index: &usize| self.operands[*index].class_name() == class;
        let culprit = (1..self.operands.len()).rev().find(is_of_class);
        if let Some(index) = culprit.filter(|&index| self.operands[index].is_null()) {
            return self.null_operand(index);
        }
        let (name, receiver) = (self.name(), self.text(0, "list"));
        let argument = culprit.map_or("value".to_owned(), |index| self.text(index, "value"));
        let help = match (name_of(signature), self.signature()) {
            ("call", "count(_)") => format!(
                "`count(_)` takes a test, not a value. Write \
                 `{receiver}.count {{|item| item == {argument} }}`."
            ),
            ("call", "reduce(_,_)") if matches!(self.operands[1], Value::Fn(_)) => format!(
                "The starting value comes first, and the function last: \
                 `{receiver}.reduce({argument}) {{|a, b| … }}`."
            ),
            ("call", _) if culprit.is_some() => format!(
                "`{name}` takes a function. Pass a block: `{receiver}.{name} {{|item| … }}`."
            ),
            ("call", _) => format!(
                "An earlier `map` or `where` was given a value of the class `{class}`, and \
                 only now calls it. Pass a block there: `list.map {{|item| … }}`."
            ),
            ("iterate", "+(_)" | "addAll(_)") if culprit.is_some() => format!(
                "`{name}` joins a list to another sequence. For one element, write \
                 `{receiver}.add({argument})` or `{receiver} + [{argument}]`."
            ),
            ("iterate" | "count" | "isEmpty" | "[", _) if culprit.is_some() => {
                format!("`{name}` takes a sequence, such as a list.")
            }
            ("<", "sort()") if class == "String" => format!(
                "`sort()` compares with `<`, and strings have no order. Pass a comparison, such \
                 as `{receiver}.sort {{|a, b| a.bytes[0] < b.bytes[0] }}` for the first letter."
            ),
            ("<", "sort()") => format!(
                "`sort()` compares with `<`, which `{class}` lacks. Pass a comparison: \
                 `{receiver}.sort {{|a, b| … }}`."
            ),
            _ => return None,
        };
        let advice = Advice::new(help);
        Some(match culprit {
            Some(index) => advice.label(self.state(index)),
            None => advice,
        })
    }

    /// For a core method that refused its argument, or aborted.
    pub fn refused_in_library(&self, message: &str) -> Option<Advice> {
        let receiver = self.text(0, "list");
        let help = match (self.signature(), message, &self.operands[..]) {
            ("join(_)", _, [Value::String(_), Value::List(..)]) => format!(
                "`join` is called on the list, and takes the separator: `{}.join({receiver})`.",
                self.text(1, "list")
            ),
            ("join(_)", _, [_, separator]) if !matches!(separator, Value::String(_)) => {
                "The separator must be a string, such as `\", \"`.".to_owned()
            }
            ("sort()", "Right operand must be a number.", _) => format!(
                "`sort()` compares with `<`, and not all of these are numbers. Convert them \
                 first, or pass a comparison: `{receiver}.sort {{|a, b| … }}`."
            ),
            (_, "Right operand must be a string.", _) => {
                // The element whose `toString` was called is still in a local of the library's.
                let slots = self.scene.calls.first()?.base..self.scene.fiber.height();
                let mut values = slots.rev().filter_map(|slot| self.scene.fiber.slot(slot));
                return values.find_map(|it| self.scene.bad_to_string(&it));
            }
            (_, "Can't reduce an empty sequence.", _) => format!(
                "With no elements there is nothing to start from. Give a starting value: \
                 `{receiver}.reduce(0) {{|a, b| … }}`."
            ),
            (_, "Not enough elements to sample.", _) => {
                "Check the list's `count` first.".to_owned()
            }
            _ => return self.invalid_argument(message),
        };
        Some(Advice::new(help))
    }
}
