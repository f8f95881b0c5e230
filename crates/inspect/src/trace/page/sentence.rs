//! Words one sentence for each step, which tells a learner what happened.

use std::fmt::Display;
use std::rc::Rc;

use wren_evaluator::observe::Verb;
use wren_resolver::BindingKind;

use crate::text::{EXCERPT_BYTES, quoted};
use crate::trace::narration::phrase;
use crate::trace::step::{Action, Lookup, Place, Shown, Step};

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

/// The sentence for `step`. If the step before was a switch, `handed` is the fiber that made it and
/// the value that it passed.
pub(super) fn about(step: &Step, handed: Option<(Rc<str>, Shown)>) -> Sentence {
    let fiber = &step.fiber;
    if let (Action::Value(value), Some((from, passed))) = (&step.action, &handed)
        && value == passed
    {
        return say(
            "{} comes to {}, which is what {} passed.",
            &[&step.place.code(), value, from],
        );
    }
    match &step.action {
        Action::Value(value) => evaluation(&step.place, value),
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
        Action::Output(bytes) => {
            let line = bytes.strip_suffix(b"\n").unwrap_or(bytes);
            say("The program prints {}.", &[&quoted(line, EXCERPT_BYTES)])
        }
    }
}

fn evaluation(place: &Place, value: &Shown) -> Sentence {
    let code = place.code();
    let kind = place.module.node(place.span).map_or("", |node| node.kind);
    let variable = match place.module.binding(place.span) {
        Some(BindingKind::Local) => "local variable",
        Some(BindingKind::Upvalue) => "captured variable",
        Some(BindingKind::Field) => "field",
        Some(BindingKind::StaticField) => "static field",
        Some(BindingKind::ModuleVariable) => "module variable",
        Some(BindingKind::CallOnThis) | None => "",
    };
    let target = code.split('=').next().unwrap_or_default().trim_end();
    let is_name = |text: &str| {
        text.bytes()
            .all(|it| it == b'_' || it.is_ascii_alphanumeric())
    };
    match kind {
        "Null" | "Bool" | "Number" | "String" => say("The literal is {}.", &[value]),
        "Function" => say("The block becomes the closure {}.", &[value]),
        "List" | "Map" => say("{} makes {}.", &[&code, value]),
        "Name" | "Field" | "StaticField" if !variable.is_empty() => {
            say(&format!("The {variable} {{}} holds {{}}."), &[&code, value])
        }
        "Assign" if !variable.is_empty() && is_name(target) => say(
            &format!("The {variable} {{}} is set to {{}}."),
            &[&target, value],
        ),
        _ => say("{} comes to {}.", &[&code, value]),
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
            "{} has no {} of its own, so {} inherits it from {}.",
            &[&first, signature, receiver, &last],
        ),
    }
}

fn call(function: &str, arguments: &[(String, Shown)]) -> Sentence {
    let arguments = arguments
        .iter()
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
    let template = match verb {
        Verb::Call | Verb::Try => format!(
            "{{}} {} {{}}, passing {{}}, and waits for it.",
            phrase(verb)
        ),
        Verb::Yield => {
            "{} yields to {}, passing {}, and will keep its variables while it waits.".into()
        }
        _ => format!("{{}} {} {{}}, passing {{}}.", phrase(verb)),
    };
    say(&template, &[&from, &to, value])
}
