//! Words one sentence for each step, which tells a learner what happened.

use std::fmt::Display;

use wren_evaluator::observe::Verb;
use wren_resolver::BindingKind;

use super::caption::printed;
use crate::text::excerpt;
use crate::trace::narration::phrase;
use crate::trace::step::{Action, Lookup, Place, Shown, Step};
use crate::trace::syntax::Syntax;

/// Our words, with the program's code and values kept apart from them.
pub(super) struct Sentence {
    /// Has a `{}` for each piece of code.
    template: String,
    code: Vec<String>,
}

pub(super) fn say(template: &str, code: &[&dyn Display]) -> Sentence {
    Sentence {
        template: template.to_owned(),
        code: code.iter().map(ToString::to_string).collect(),
    }
}

impl Sentence {
    fn and(mut self, template: &str, code: &[&dyn Display]) -> Sentence {
        self.template += template;
        self.code.extend(code.iter().map(ToString::to_string));
        self
    }

    /// The parts of the sentence, alternating between words and code.
    pub fn parts(&self) -> impl Iterator<Item = &str> {
        let code = self
            .code
            .iter()
            .map(|code| Some(code.as_str()))
            .chain([None]);
        let pairs = self.template.split("{}").zip(code);
        pairs
            .flat_map(|(words, code)| [Some(words), code])
            .flatten()
    }
}

/// The sentence for `step`, as far as the step alone can tell.
pub(super) fn about(step: &Step) -> Sentence {
    let fiber = &step.fiber;
    match &step.action {
        Action::Value(value) => evaluation(&step.place, None, value),
        Action::Lookup(lookup) => search(lookup),
        Action::Call {
            function,
            arguments,
        } => call(function, arguments),
        Action::Return { function, .. } if function.starts_with("module ") => {
            say("{} has run to its end.", &[function])
        }
        Action::Return { function, value } => say("{} returns {}.", &[function, value]),
        Action::Declare { name, value } => say("The new variable {} holds {}.", &[name, value]),
        Action::Capture {
            name,
            cell: Some(cell),
            ..
        } => say(
            "The closure captures {}: the variable lives in {}, which is shared and not copied.",
            &[name, cell],
        ),
        Action::Capture { name, value, .. } => {
            say("The closure captures {}, which is {}.", &[name, value])
        }
        Action::Switch { verb, to, value } => switch(fiber, *verb, to.as_deref(), value),
        Action::Wake(value) => say("The scheduler wakes {} with {}.", &[fiber, value]),
        Action::Abort(error) => say("{} is aborted with the error {}.", &[fiber, error]),
        Action::Output(bytes) => say("The program prints {}.", &[&printed(bytes)]),
    }
}

/// Tells which way the `if`, `while` or `?:` that is the `chooser` goes.
pub(super) fn choice(
    place: &Place,
    reduced: Option<&str>,
    value: &Shown,
    chooser: Syntax,
    is_true: bool,
) -> Sentence {
    let mut sentence = match reduced {
        Some(reduced) => say("{} is {}, which is {}", &[&place.code(), &reduced, value]),
        None => say("{} is {}", &[&place.code(), value]),
    };
    if *value.text != is_true.to_string() {
        sentence = sentence.and(" and counts as {}", &[&is_true]);
    }
    let branch = chooser.child(if is_true { "then" } else { "else" });
    let code = |it: Syntax| excerpt(place.module.source.slice(it.span));
    match (chooser.kind, is_true, branch) {
        ("While", true, _) => sentence.and(", so the loop runs its body.", &[]),
        ("While", false, _) => sentence.and(", so the loop ends.", &[]),
        ("Conditional", _, Some(branch)) => sentence.and(", so {} is chosen.", &[&code(branch)]),
        (_, true, _) => sentence.and(", so the {} runs its body.", &[&"if"]),
        (_, false, Some(_)) => sentence.and(", so the {} goes to its {}.", &[&"if", &"else"]),
        (_, false, None) => sentence.and(", so the {} skips its body.", &[&"if"]),
    }
}

/// `reduced` is the expression with the values of its parts in place, if that looks different.
pub(super) fn evaluation(place: &Place, reduced: Option<&str>, value: &Shown) -> Sentence {
    let code = place.code();
    let node = place.module.tree.around(place.span);
    let variable = match place.module.binding(place.span) {
        Some(BindingKind::Local) => "local variable",
        Some(BindingKind::Upvalue) => "captured variable",
        Some(BindingKind::Field) => "field",
        Some(BindingKind::StaticField) => "static field",
        Some(BindingKind::ModuleVariable) => "module variable",
        Some(BindingKind::CallOnThis) | None => "",
    };
    let target = node
        .assigned()
        .map(|it| it.text.clone())
        .unwrap_or_default();
    let class = || node.class().unwrap_or_default();
    match node.kind {
        "Null" | "Bool" | "Number" | "String" => say("The literal is {}.", &[value]),
        "Function" => say("The block becomes the closure {}.", &[value]),
        "List" | "Map" => say("{} makes {}.", &[&code, value]),
        "Field" => say("{}’s field {} holds {}.", &[&class(), &code, value]),
        "Name" | "StaticField" if !variable.is_empty() => {
            say(&format!("The {variable} {{}} holds {{}}."), &[&code, value])
        }
        "Assign" if variable == "field" && !target.is_empty() => {
            say("{}’s field {} is set to {}.", &[&class(), &target, value])
        }
        "Assign" if !variable.is_empty() && !target.is_empty() => say(
            &format!("The {variable} {{}} is set to {{}}."),
            &[&target, value],
        ),
        _ => match reduced {
            Some(reduced) => say("{} is {}, which comes to {}.", &[&code, &reduced, value]),
            None => say("{} comes to {}.", &[&code, value]),
        },
    }
}

/// Tells that `fiber` goes on at `code`, with the `value` that the fiber `from` passed to it.
pub(super) fn resumption(fiber: &str, code: &str, value: &Shown, from: &str) -> Sentence {
    let start = say("{} resumes at {}", &[&fiber, &code]);
    match &*value.text {
        "null" => start.and(
            ", which comes to {}, as {} passed no value.",
            &[value, &from],
        ),
        _ => start.and(", which comes to the {} that {} passed.", &[value, &from]),
    }
}

fn search(lookup: &Lookup) -> Sentence {
    let Lookup {
        signature,
        receiver,
        tried,
        ..
    } = lookup;
    let [first, last] = [tried.first(), tried.last()].map(|it| it.map_or("", String::as_str));
    match (lookup.is_found, lookup.is_super, tried.len()) {
        (false, ..) => say(
            "No class from {} up has the method {}.",
            &[&first, signature],
        ),
        (true, true, _) if signature.starts_with("init ") => say(
            "{} runs the constructor {} of {} on the same {}.",
            &[&"super", &&signature["init ".len()..], &last, receiver],
        ),
        (true, true, _) => say(
            "{} starts above the class that this method is written in, and finds {} in {}; {} is still {}.",
            &[&"super", signature, &last, &"this", receiver],
        ),
        (true, false, 1) if last.ends_with(" metaclass") => say(
            "{} has {} as a static method or a constructor.",
            &[receiver, signature],
        ),
        (true, false, 1) => say(
            "The receiver {} has the method {} in its own class.",
            &[receiver, signature],
        ),
        (true, false, _) => say(
            "{} has no method {} of its own, so {} inherits it from {}.",
            &[&first, signature, receiver, &last],
        ),
    }
}

fn call(function: &str, arguments: &[(String, Shown)]) -> Sentence {
    let arguments = arguments
        .iter()
        .filter(|(name, value)| name != "this" || !value.text.starts_with("class "))
        .map(|(name, value)| format!("{name} = {value}"));
    let code: Vec<_> = [function.to_owned()].into_iter().chain(arguments).collect();
    let template = match code.len() {
        1 => "{} starts.".to_owned(),
        count => format!("{{}} starts, with {}.", vec!["{}"; count - 1].join(", ")),
    };
    Sentence { template, code }
}

fn switch(from: &str, verb: Verb, to: Option<&str>, value: &Shown) -> Sentence {
    let Some(to) = to else {
        return match verb {
            Verb::Finish => say("{} is finished.", &[&from]),
            _ => say("{} is suspended, and no fiber is waiting for it.", &[&from]),
        };
    };
    let mut sentence = say(&format!("{{}} {} {{}}", phrase(verb)), &[&from, &to]);
    if &*value.text != "null" {
        sentence = sentence.and(", passing {}", &[value]);
    }
    let end = match verb {
        Verb::Call | Verb::Try => ", and waits for it.",
        Verb::Yield => ", and will keep its variables while it waits.",
        _ => ".",
    };
    sentence.and(end, &[])
}
