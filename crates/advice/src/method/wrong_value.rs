//! Rules for a call that would be right on some other kind of value.

use wren_diagnostics::in_wren;

use super::{MissingMethod, list, with_parameters};
use crate::outline::Form;
use crate::{Advice, class, name_of};

impl MissingMethod<'_> {
    /// `list.map { … }[0]`: `map`, `where`, `keys` and ranges give sequences that are not lists.
    ///
    /// Spec: sequence.lazy
    pub(super) fn lazy_sequence(&self) -> Option<Advice> {
        let (class, name) = (self.class(), self.name());
        let what = match class.name.as_str() {
            _ if self.is_on_class() || !class.is_library => return None,
            "Range" => "A range is a sequence",
            "MapSequence" => "`map` gives a lazy sequence",
            "WhereSequence" => "`where` gives a lazy sequence",
            "SkipSequence" => "`skip` gives a lazy sequence",
            "TakeSequence" => "`take` gives a lazy sequence",
            "MapKeySequence" => "`keys` gives a lazy sequence",
            "MapValueSequence" => "`values` gives a lazy sequence",
            "StringByteSequence" | "StringCodePointSequence" => "This is a view of a string",
            "String" if name == "sort" => "A string is a sequence",
            _ => return None,
        };
        let mut of_lists = class::find(self.core, "List")?.all_methods();
        let then = match in_wren("List", name, "list") {
            _ if of_lists.any(|it| name_of(it) == name) => String::new(),
            advice => format!(" Then, as a list has no `{name}` either: {}", advice?),
        };
        Some(Advice::new(format!(
            "{what}, and not a list. Make a list of it first, with `.toList`.{then}"
        )))
    }

    pub(super) fn wrong_value(&self) -> Option<Advice> {
        let help = (self.end_of_range())
            .or_else(|| self.not_a_function())
            .or_else(|| self.not_a_sequence())
            .or_else(|| self.operator())
            .or_else(|| self.another_core_class())
            .or_else(|| self.key_as_method());
        help.map(Advice::new)
    }

    /// `1..3.toList`
    fn end_of_range(&self) -> Option<String> {
        let written = self.written?;
        let range = written
            .outline
            .call(written.outline[written.term].parent?)?;
        let dots = name_of(&range.signature);
        let mut of_ranges = class::find(self.core, "Range")?.all_methods();
        let fits = dots.starts_with("..")
            && range.arguments == [written.term]
            && of_ranges.any(|it| it == self.signature);
        let (from, to) = (written.outline.quote(range.receiver)?, self.receiver_text());
        fits.then(|| {
            format!(
                "A call binds tighter than `{dots}`, so this one is on the range's end. Put the \
                 range in parentheses: `({from}{dots}{to}).{}`.",
                self.name()
            )
        })
    }

    fn not_a_function(&self) -> Option<String> {
        let (class, receiver) = (&self.class().name, self.receiver_text());
        match (self.name(), class.as_str()) {
            ("call", _) if self.is_on_class() => Some(format!(
                "A class is not a function. Make an instance with `{class}.new(…)`."
            )),
            ("call", _) => Some(
                "Only a function or a fiber has `call`. Make a function with `Fn.new { … }`; a \
                 method has been called already by the time that it gives a value."
                    .to_owned(),
            ),
            (_, "Fn" | "Fiber") if !self.is_on_class() && self.misspelling().is_none() => {
                Some(format!(
                    "This is the `{class}` itself. For its result, call it: `{receiver}.call()`."
                ))
            }
            _ => None,
        }
    }

    /// Spec: syntax.for
    fn not_a_sequence(&self) -> Option<String> {
        let class = self.class();
        Some(match (self.name(), class.name.as_str()) {
            ("iterate", "Num") if self.written_as(Form::Loop).is_some() => format!(
                "A loop needs a sequence, and a number is not one. Count with a range: `0...{}`.",
                self.receiver_text()
            ),
            ("iterate" | "iteratorValue", name) if !class.is_library && !self.is_on_class() => {
                format!(
                    "To be looped over, `{name}` must define both `iterate(_)` and \
                     `iteratorValue(_)`. Or loop over a list that it holds."
                )
            }
            ("iterate", _) => "A loop needs a sequence, such as a list or a range.".to_owned(),
            _ => return None,
        })
    }

    fn operator(&self) -> Option<String> {
        let (class, name) = (self.class(), self.name());
        let receiver = self.receiver_text();
        Some(match (class.name.as_str(), name) {
            _ if name.starts_with(char::is_alphabetic) => return None,
            (class, _) if self.is_on_class() => {
                format!("This is the class `{class}` itself, and not an instance of it.")
            }
            (class_name, "[") if !class.is_library => format!(
                "An object is not a list or a map, and its fields are private. Read one \
                 through a getter, or define the subscript `{} {{ … }}` in `{class_name}`.",
                with_parameters(self.signature)
            ),
            (class_name, _) if !class.is_library => format!(
                "An operator is a method, and `{class_name}` does not define this one. Add \
                 `{} {{ … }}` to it{}.",
                with_parameters(self.signature),
                if name == "+" {
                    ", or to make text, interpolate: `\"%(value)\"`"
                } else {
                    ""
                }
            ),
            ("Bool", "<" | "<=" | ">" | ">=") => {
                "A comparison gives a Bool, so they do not chain. Write `a < b && b < c`."
                    .to_owned()
            }
            ("Bool", "&" | "|") => {
                format!("`{name}` works on bits. For logic, write `{name}{name}`.")
            }
            ("Bool", "^") => "`^` works on bits. For logic, write `!=`.".to_owned(),
            ("Bool", "+" | "-" | "*") => format!(
                "A Bool is neither a number nor text. Write `({receiver} ? 1 : 0)` or \
                 `{receiver}.toString`."
            ),
            ("String", "-" | "/") => format!(
                "A string is not turned into a number. Convert it: `Num.fromString({receiver})`."
            ),
            ("Num", "[") => format!(
                "A number has no elements. For its digits, subscript `{receiver}.toString`."
            ),
            ("List", "-" | "/" | "%" | "<" | "<=" | ">" | ">=") => format!(
                "`{name}` is for numbers, and this is a list. Use one element, \
                 `{receiver}.count`, or `map` or `where` to work on them all."
            ),
            ("List", "<<") => format!("To append, write `{receiver}.add(item)`."),
            ("MapEntry", _) => self.map_entry(),
            _ => return None,
        })
    }

    fn map_entry(&self) -> String {
        let entry = self.receiver_text();
        format!("A loop over a map gives entries. Write `{entry}.key` or `{entry}.value`.")
    }

    /// `"4".sqrt`
    fn another_core_class(&self) -> Option<String> {
        let class = self.class();
        if self.is_on_class() || !class.is_library {
            return None;
        }
        let has_it = |name: &&str| {
            let class = class::find(self.core, name);
            class.is_some_and(|class| class.all_methods().any(|it| it == self.signature))
        };
        let owners: Vec<_> = ["Num", "String", "List", "Map"]
            .into_iter()
            .filter(has_it)
            .collect();
        let receiver = self.receiver_text();
        let fix = match (class.name.as_str(), *owners.first()?) {
            ("MapEntry", _) => return Some(self.map_entry()),
            ("Num", _)
                if self.signature.contains("(_") && ["each", "map"].contains(&self.name()) =>
            {
                format!(" To count, use a range: `(0...{receiver})`.")
            }
            ("String", "Num") => format!(" Convert it first: `Num.fromString({receiver})`."),
            ("String", "List") => format!(" A string cannot change; `{receiver}.toList` can."),
            ("Num", "String") if owners.len() == 1 => {
                format!(" Convert it first: `{receiver}.toString`.")
            }
            ("List", "Num" | "String") => {
                format!(" Call it on an element, or on each: `{receiver}.map {{|item| … }}`.")
            }
            ("Map", "List") => format!(
                " Make a list first: `{receiver}.keys.toList` or `{receiver}.values.toList`."
            ),
            _ => String::new(),
        };
        Some(format!(
            "`{}` is a method of {}, and this is of the class `{}`.{fix}",
            self.signature,
            list(&owners, "and"),
            class.name
        ))
    }

    /// `map.name`, as in JavaScript or Lua.
    fn key_as_method(&self) -> Option<String> {
        let name = self.name();
        let is_setter = self.signature.ends_with("=(_)");
        let is_map = self.class().name == "Map" && self.class().is_library && !self.is_on_class();
        let fits = is_setter || (self.signature == name && self.misspelling().is_none());
        (is_map && fits).then(|| {
            format!(
                "A dot calls a method, and does not look up a key. Write `{}[\"{name}\"]`.",
                self.receiver_text()
            )
        })
    }
}
