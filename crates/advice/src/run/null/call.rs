//! Why a call gave null: the method has no `return`, the key is missing, and the like.

use wren_diagnostics::{Span, nearest};

use crate::outline::{FunctionId, Kind, Outline, TermId};
use crate::run::describe::literal;
use crate::run::scene::{Callee, Expression, Scene};
use crate::run::{Id, Value};
use crate::{Advice, name_of};

/// How many of a map's keys are compared with a missing one, and how many are listed.
const MOST_SEARCHED: usize = 200;
const MOST_LISTED: usize = 5;

impl Scene<'_> {
    pub(super) fn null_result(&self, call: &Expression) -> Option<Advice> {
        if let Some(callee) = self.callee(call) {
            return self.null_from(&callee);
        }
        let (receiver, signature) = (call.operand(0)?, call.call()?.signature.as_str());
        let argument = || self.value(&call.operand(1)?);
        let value = self.value(&receiver);
        let help = match (&value, signature) {
            (Some(Value::Map(map, count)), "[_]") => {
                return self.missing_key(call, Some((*map, *count)));
            }
            (Some(Value::List(..)), "[_]") => return self.null_element(&receiver),
            (None, "[_]") if matches!(receiver.kind(), Kind::Map(_)) => {
                return self.missing_key(call, None);
            }
            (None, "[_]") => return self.null_element(&receiver),
            (Some(Value::Class(_)), "fromString(_)") => format!(
                "`Num.fromString` gives null for text that is not a number{}. Test its result \
                 first.",
                argument()
                    .as_ref()
                    .and_then(literal)
                    .map_or(String::new(), |it| format!(", such as {it}"))
            ),
            (Some(fiber), "call()" | "call(_)" | "try()" | "try(_)")
                if fiber.class_name() == "Fiber" =>
            {
                "A fiber gives what it yields or returns, and null if it ends without a `return`. \
                 It is not `isDone` until the call after its last yield."
                    .to_owned()
            }
            (Some(fiber), "error") if fiber.class_name() == "Fiber" => {
                "`error` is null unless the fiber has failed. Test it first.".to_owned()
            }
            (Some(Value::List(..) | Value::Map(..)), "remove(_)") => {
                "`remove(_)` gives null if there is nothing to remove. Test its result first."
                    .to_owned()
            }
            (Some(Value::Instance(..)), _) if signature != "each(_)" => return None,
            (_, "each(_)") => {
                "`each` gives null. To make new values, use `map { … }.toList`.".to_owned()
            }
            (Some(Value::List(..) | Value::Map(..)), "clear()" | "swap(_,_)") => format!(
                "`{signature}` changes its receiver, and gives null. Call it on a line of its own."
            ),
            (_, "reduce(_)" | "reduce(_,_)") => {
                return self.null_from_block(&call.with(*call.call()?.arguments.last()?));
            }
            (None, _) => return self.null_from(&only_method(call)?),
            _ => return None,
        };
        Some(Advice::new(help).note(&call.outline.source, call.span(), "this gave null"))
    }

    /// Why `callee` gave null.
    ///
    /// Spec: syntax.statement-body
    pub(in crate::run) fn null_from(&self, callee: &Callee) -> Option<Advice> {
        let (outline, function) = (&callee.outline, &callee.outline[callee.function]);
        let source = &outline.source;
        let name = match function.method {
            Some((class, index)) if outline[class].methods[index].is_constructor() => return None,
            Some((class, index)) => format!("`{}`", outline[class].methods[index].signature),
            None => "The function".to_owned(),
        };
        if let Some(inner) =
            return_in_each(outline, callee.function).filter(|_| function.can_reach_end)
        {
            let help = "A `return` in a block leaves only that block, so the method goes on and \
                        gives null. Use a `for` loop in place of `each`.";
            return Some(Advice::new(help).note(source, inner, "this is returned to `each`"));
        }
        let mut last_lines = function.last_expressions.iter();
        if let Some(&last) = last_lines.find(|&&it| outline.makes_a_value(it)) {
            let advice = Advice::on_dropped_value(outline, last);
            return Some(advice.note(source, outline[last].span, "this value is not returned"));
        }
        let is_null = |it: &&TermId| matches!(outline[**it].kind, Kind::Null);
        if let Some(&null) = function.results.iter().find(is_null) {
            let help = format!("{name} can return null. Test its result before using it.");
            return Some(Advice::new(help).note(
                source,
                outline[null].span,
                "null is returned here",
            ));
        }
        if !function.can_reach_end {
            return self.origin(&callee.expression(callee.only_result()?));
        }
        let help = match function.results.is_empty() {
            true => format!(
                "{name} has no `return`, so it gives null. End it with `return` and a value."
            ),
            false => format!(
                "{name} gives null when it gets to its end without a `return`. Return a value \
                 there too, or test its result."
            ),
        };
        let brace = Span::new(function.span.end() - 1, function.span.end());
        Some(Advice::new(help).note(source, brace, "it ends here, with no value"))
    }

    /// Why the function that is `block` gives null, if it has no `return` at all.
    pub(super) fn null_from_block(&self, block: &Expression) -> Option<Advice> {
        let &Kind::Function(function) = block.kind() else {
            return None;
        };
        block.outline[function].results.is_empty().then_some(())?;
        self.null_from(&Callee::new(&block.outline, function))
    }

    /// Why `sequence` has a null among its elements.
    pub(super) fn null_element(&self, sequence: &Expression) -> Option<Advice> {
        self.hop()?;
        let outline = &sequence.outline;
        if let Some(variable) = outline.variable(sequence.term) {
            let only = variable.only_value().or(match variable.assignments[..] {
                [only] if variable.name.starts_with('_') => Some(only),
                _ => None,
            });
            return self.null_element(&self.earlier(sequence, only?));
        }
        let is_null = |term: TermId| matches!(outline[term].kind, Kind::Null);
        let null = match sequence.kind() {
            Kind::List(elements) => elements.iter().copied().find(|&it| is_null(it))?,
            Kind::Call(call) => match name_of(&call.signature) {
                "map" => return self.null_from_block(&sequence.operand(1)?),
                "toList" | "where" | "take" | "skip" => {
                    return self.null_element(&sequence.operand(0)?);
                }
                "filled" => call.arguments.last().copied().filter(|&it| is_null(it))?,
                _ => return None,
            },
            _ => return None,
        };
        let help = "The list holds null. Put a value there first, or test each element for null.";
        Some(Advice::new(help).note(
            &outline.source,
            outline[null].span,
            "null is put in it here",
        ))
    }

    /// For `map[key]`. If the map is still there, it comes with its count.
    ///
    /// Spec: map.subscript
    fn missing_key(&self, call: &Expression, map: Option<(Id, usize)>) -> Option<Advice> {
        let (receiver, subscript) = (call.operand(0)?, call.operand(1)?);
        let name = receiver.quote().unwrap_or("map");
        let written = subscript.quote().unwrap_or("key");
        let advice = |help| {
            Some(Advice::new(help).note(&call.outline.source, call.span(), "this gave null"))
        };
        let usual_fix = format!(
            "Test with `{name}.containsKey({written})`, or give a default: \
             `({name}[{written}] || …)`."
        );
        let key = self
            .value(&subscript)
            .filter(|key| !matches!(key, Value::Range(..)));
        let (Some((map, count)), Some(text), Some(key)) =
            (map, key.as_ref().and_then(literal), key)
        else {
            return advice(format!("A map gives null for a missing key. {usual_fix}"));
        };
        if let Some(value) = self.fiber.entry(map, &key) {
            let help = format!("The map holds null for the key {text}. Store a value there first.");
            return advice(help).filter(|_| value.is_null());
        }
        let keys = (0..MOST_SEARCHED).filter_map(|slot| literal(&self.fiber.part(map, slot)?));
        let keys: Vec<_> = keys.collect();
        let twin = keys
            .iter()
            .find(|it| it.trim_matches('"') == text.trim_matches('"'));
        let fix = match (key, twin) {
            (Value::String(_), Some(twin)) if twin.parse::<f64>().is_ok() => format!(
                "It has the number {twin}, which is a different key. Write \
                 `{name}[Num.fromString({written})]`."
            ),
            (Value::Num(_), Some(twin)) => format!(
                "It has the string {twin}, which is a different key. Write \
                 `{name}[\"%({written})\"]`."
            ),
            _ => other_keys(&keys, count, &text) + &usual_fix,
        };
        advice(format!(
            "The map has no key {text}, and a missing key gives null. {fix}"
        ))
    }
}

/// A sentence on the first `keys` of a map that has `count`, for one that is `missing`.
fn other_keys(keys: &[String], count: usize, missing: &str) -> String {
    let bare = |key: &str| key.trim_matches('"').to_owned();
    let words: Vec<_> = keys
        .iter()
        .filter(|it| it.starts_with('"'))
        .map(|it| bare(it))
        .collect();
    match nearest(&bare(missing), words.iter().map(String::as_str)) {
        Some(near) => format!("It does have \"{near}\". "),
        None if keys.len() == count && (1..=MOST_LISTED).contains(&keys.len()) => {
            format!("It has only {}. ", keys.join(", "))
        }
        None => String::new(),
    }
}

/// The method that `call` ran, when its receiver is gone, if only one in the source could be it.
fn only_method(call: &Expression) -> Option<Callee> {
    let (outline, signature) = (&call.outline, &call.call()?.signature);
    let mut bodies = outline.function_ids().filter(|&it| {
        outline[it]
            .method
            .is_some_and(|(class, index)| outline[class].methods[index].signature == *signature)
    });
    let function = bodies.next().filter(|_| bodies.next().is_none())?;
    Some(Callee::new(outline, function))
}

/// The value of a `return` in a block that `function` gives to `each`.
fn return_in_each(outline: &Outline, function: FunctionId) -> Option<Span> {
    let mut blocks = outline
        .functions
        .iter()
        .filter(|it| it.parent == Some(function));
    blocks.find_map(|block| {
        let call = outline.call(outline[block.term?].parent?)?;
        let returned = block.results.first().filter(|_| block.has_statements)?;
        (call.signature == "each(_)").then_some(outline[*returned].span)
    })
}
