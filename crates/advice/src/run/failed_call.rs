//! The call that failed, and advice for one that found no method or gave too few arguments.

use std::rc::Rc;

use wren_diagnostics::Span;

use super::Value;
use super::describe::{count, literal, state};
use super::scene::{Expression, Scene};
use crate::outline::Kind;
use crate::{Advice, MissingMethod, Receiver, name_of};

/// How many modules, and how many variables of one, are looked through.
pub(super) const MOST_SEARCHED: usize = 2000;

/// The innermost call that the user's code was making.
pub(super) struct FailedCall<'a> {
    pub scene: &'a Scene<'a>,
    pub written: Expression,
    /// Its receiver and its arguments.
    pub operands: Vec<Value>,
    /// Whether it failed further in, in a part of the core library that is written in Wren.
    pub is_in_library: bool,
}

impl<'a> FailedCall<'a> {
    pub fn find(scene: &'a Scene<'a>) -> Option<FailedCall<'a>> {
        let mut frames = scene.calls.iter();
        let depth = frames.position(|frame| !frame.closure.is_built_in())?;
        let written = scene.awaited(depth)?;

        let count = 1 + written.call()?.arguments.len();
        let operands = match depth {
            0 => scene.top(count)?,
            _ => scene.slots(scene.calls[depth - 1].base, count)?,
        };
        Some(FailedCall {
            scene,
            written,
            operands,
            is_in_library: depth > 0,
        })
    }

    pub fn signature(&self) -> &str {
        self.written.call().map_or("", |call| &call.signature)
    }

    pub fn name(&self) -> &str {
        name_of(self.signature())
    }

    /// The operand with this index as it is written, or else a `word` to stand for it.
    pub fn text(&self, index: usize, word: &str) -> String {
        let operand = self.written.operand(index);
        let quote = operand.as_ref().and_then(Expression::quote);
        match quote {
            Some(quote) if quote.contains(' ') && !quote.ends_with([')', ']', '"']) => {
                format!("({quote})")
            }
            _ => quote.unwrap_or(word).to_owned(),
        }
    }

    /// "`total` is a Num (3)", for the operand with this index.
    pub fn state(&self, index: usize) -> String {
        let is_operator = self.is_infix();
        let role = match index {
            0 if is_operator => "the left operand",
            0 => "the receiver",
            _ if is_operator => "the right operand",
            _ => "the argument",
        };
        let operand = self.written.operand(index);
        state(operand.as_ref(), role, &self.operands[index])
    }

    /// The same, but for an operator it is of both operands.
    pub fn label(&self, index: usize) -> String {
        match self.is_infix() {
            true => format!("{} and {}", self.state(0), self.state(1)),
            false => self.state(index),
        }
    }

    fn is_infix(&self) -> bool {
        let is_named = self
            .name()
            .starts_with(|it: char| it.is_alphabetic() || it == '[');
        !is_named && self.operands.len() == 2
    }

    /// Where the operand with this index, which is null, came from.
    pub fn null_operand(&self, index: usize) -> Option<Advice> {
        let operand = self.written.operand(index)?;
        Some(self.scene.explain_null(&operand).label(self.state(index)))
    }

    /// `"17" < 18`
    fn digits_as_number(&self) -> Option<Advice> {
        let is_mixed = matches!(self.operands[..], [Value::String(_), Value::Num(_)]);
        (is_mixed && ["<", "<=", ">", ">="].contains(&self.name())).then(|| {
            Advice::new(format!(
                "A string is not turned into a number. Convert it: `Num.fromString({})`.",
                self.text(0, "text")
            ))
        })
    }

    /// `list = list.add(item)`
    fn result_of_add(&self) -> Option<Advice> {
        let outline = &self.written.outline;
        let variable = outline.variable(self.written.call()?.receiver)?;
        let value = variable
            .assignments
            .last()
            .copied()
            .or(variable.only_value())?;
        let is_of_core = literal(&self.operands[0]).is_some();
        let is_for_lists = ["add", "count", "sort", "join", "iterate", "["].contains(&self.name());
        (outline.call(value)?.signature == "add(_)" && is_of_core && is_for_lists).then(|| {
            let help =
                "`add` changes its list, and gives back the element. Call it on a line of its own.";
            Advice::new(help).note(&outline.source, outline[value].span, "this is not the list")
        })
    }

    /// `map.name`, where the map has that very key. Then `map.size` is no habit from Java.
    fn key_as_method(&self) -> Option<Advice> {
        let (Value::Map(map, _), name) = (&self.operands[0], self.name()) else {
            return None;
        };
        self.scene
            .fiber
            .entry(*map, &Value::String(Rc::new(name.as_bytes().into())))?;
        Some(Advice::new(format!(
            "A dot calls a method, and does not look up a key. Write `{}[\"{name}\"]`.",
            self.text(0, "map")
        )))
    }
}

/// Advice for a search of `receiver` for `signature` that found nothing.
pub(super) fn missing_method(
    scene: &Scene,
    receiver: &Receiver,
    signature: &str,
) -> Option<Advice> {
    let core = scene.fiber.core();
    let missing = MissingMethod::new(receiver, signature, &core);
    let Some(call) = FailedCall::find(scene) else {
        // With a null, the method that was called is seldom the mistake.
        return missing.advice().filter(|_| receiver.class().name != "Null");
    };
    if call.is_in_library {
        return call.missing_in_library(&receiver.class().name, signature);
    }
    if call.operands[0].is_null() {
        return call.null_operand(0);
    }
    let Expression { outline, term, .. } = &call.written;
    let variables = scene.variables_of(outline.source.name());
    let missing = missing.at(outline, *term, &variables);
    let advice = call
        .key_as_method()
        .or_else(|| call.digits_as_number())
        .or_else(|| call.result_of_add())
        .or_else(|| missing.advice())
        .unwrap_or_default();
    Some(match call.written.operand(0)?.kind() {
        Kind::This => advice,
        _ => advice.label(call.label(0)),
    })
}

impl Scene<'_> {
    /// The names of the variables of `module`, the core classes first.
    pub fn variables_of(&self, module: &str) -> Vec<&str> {
        let modules = self.fiber.modules(MOST_SEARCHED).into_iter();
        let found = modules.filter(|(name, _)| *name == module);
        let variables = found.flat_map(|(_, module)| module.variables());
        variables
            .map(|(name, _)| name)
            .take(MOST_SEARCHED)
            .collect()
    }
}

/// Spec: functions.too-few-arguments
pub(super) fn too_few_arguments(scene: &Scene) -> Option<Advice> {
    let call = FailedCall::find(scene)?;
    // The core library gives a function two arguments at most.
    let mut counts = match call.is_in_library {
        true => 0..3,
        false => call.operands.len() - 1..call.operands.len(),
    };
    let (given, function) = counts.find_map(|given| match scene.top(1 + given)?.first()? {
        Value::Fn(it) if given < it.function.arity => Some((given, it.function.clone())),
        _ => None,
    })?;
    let help = match (call.is_in_library, &call.operands[0]) {
        (true, Value::Map(..)) if given == 1 => {
            "A map gives its block one entry at a time. Write `{|entry| … }`, and use `entry.key` \
             and `entry.value`."
        }
        (true, _) if given == 1 => {
            "The block is given only the element. Write `{|item| … }`, or loop over \
             `0...list.count` to have the index."
        }
        (true, _) => {
            "The block has more parameters than it is given values. Remove the extra ones."
        }
        (false, _) => "Parameters have no defaults. Pass a value for each, even if it is `null`.",
    };
    let takes = format!("this function has {}", count(function.arity, "parameter"));
    let brace = Span::new(function.span.start(), function.span.start() + 1);
    let advice = Advice::new(help).label(format!(
        "the function is given {}",
        count(given, "argument")
    ));
    Some(advice.note(&function.source, brace, takes))
}
