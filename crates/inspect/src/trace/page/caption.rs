//! Decides how the page presents each step: what it says, what it marks, and whether a reader who is
//! going by statement stops there.
//!
//! Such a reader stops where a statement has had its effect, where a condition or a loop has chosen
//! its way, and where control passes to another call or fiber.

use std::rc::Rc;

use wren_diagnostics::Span;

use super::sentence::{self, Sentence, say};
use super::table::{Id, Tables};
use super::work::Call;
use crate::text::{EXCERPT_BYTES, quoted};
use crate::trace::step::{Action, Lookup, Place, Shown, Step};
use crate::trace::syntax::Syntax;

pub(super) struct Caption {
    kind: &'static str,
    is_stop: bool,
    place: Place,
    sentence: Sentence,
    value: Option<Shown>,
    /// The classes that a lookup tried.
    tried: Vec<String>,
    /// The card, the owner and the label of a row that the step reads or sets.
    used: Option<[String; 3]>,
    /// The branch that a condition has ruled out.
    skipped: Option<Span>,
}

/// What the step before did, where that changes how a step is told.
#[derive(Default)]
pub(super) enum Before {
    /// This fiber gave way, and passed this value.
    Switch(Rc<str>, Shown),
    /// The program printed this, in quotes.
    Output(String),
    Return,
    #[default]
    Other,
}

impl Before {
    pub fn new(step: &Step) -> Before {
        match &step.action {
            Action::Switch { value, .. } => Before::Switch(step.fiber.clone(), value.clone()),
            Action::Output(bytes) => Before::Output(printed(bytes)),
            Action::Return { .. } => Before::Return,
            _ => Before::Other,
        }
    }
}

impl Caption {
    /// `call` is the one that takes the step, and has already followed it.
    pub fn new(step: &Step, call: Option<&Call>, before: &Before) -> Caption {
        let mut caption = Caption::stop(step.action.kind(), &step.place, sentence::about(step));
        let node = step.place.module.tree.around(step.place.span);
        match &step.action {
            Action::Value(value) => caption.value(&step.fiber, node, value, call, before),
            Action::Lookup(lookup) => caption.lookup(lookup),
            Action::Call { .. } => caption.place.span = heading(node, &step.place),
            Action::Return { value, .. } => caption.returned(value, call),
            Action::Declare { value, .. } => caption.declared(node, value, call),
            Action::Capture { cell, .. } => caption.is_stop = cell.is_some(),
            // The step after it says what was printed, and by which statement.
            Action::Output(_) => caption.is_stop = false,
            Action::Switch { .. } if call.is_none() => caption.place.span = last_byte(node.span),
            Action::Switch { .. } | Action::Wake(_) | Action::Abort(_) => {
                caption.place.span = node.span
            }
        }
        caption.is_stop |= matches!(before, Before::Output(_));
        caption
    }

    /// Stands in for the lookup of `iterate(_)` at `place`, once that has proved to be a loop's last.
    pub fn end_of_loop(place: &Place) -> Caption {
        let sentence = say("The sequence has no more elements, so the loop ends.", &[]);
        Caption::stop("end-of-loop", place, sentence)
    }

    fn stop(kind: &'static str, place: &Place, sentence: Sentence) -> Caption {
        Caption {
            kind,
            is_stop: true,
            place: place.clone(),
            sentence,
            value: None,
            tried: Vec::new(),
            used: None,
            skipped: None,
        }
    }

    fn value(
        &mut self,
        fiber: &str,
        node: Syntax,
        value: &Shown,
        call: Option<&Call>,
        before: &Before,
    ) {
        let (place, code) = (&self.place, self.place.code());
        let (whole, reduced) = (node.with_parentheses(), reduced(call));
        let is_statement = whole.index == node.statement().index && !whole.returns();
        let chooser = whole.parent().filter(|_| whole.role == Some("condition"));
        self.value = Some(value.clone());
        self.used = field_used(node.assigned().unwrap_or(node), call);
        self.is_stop = is_statement || (chooser.is_some() && node.kind != "Bool");
        self.sentence = match (chooser, before) {
            (Some(chooser), _) => {
                let is_true = !matches!(&*value.text, "false" | "null");
                let skipped = match (chooser.kind, is_true) {
                    (_, true) => chooser.child("else"),
                    ("While", false) => None,
                    (_, false) => chooser.child("then"),
                };
                self.skipped = skipped.map(|it| it.span);
                sentence::choice(place, reduced, value, chooser, is_true)
            }
            (_, Before::Switch(from, passed)) if passed == value => {
                self.is_stop = true;
                sentence::resumption(fiber, &code, value, from)
            }
            (_, Before::Output(text)) => {
                self.value = None;
                say("{} prints {}.", &[&code, text])
            }
            (_, Before::Return)
                if is_statement && node.kind != "Assign" && &*value.text == "null" =>
            {
                say("The call {} is over.", &[&code])
            }
            _ => sentence::evaluation(place, reduced, value),
        };
    }

    fn lookup(&mut self, lookup: &Lookup) {
        self.kind = match lookup {
            Lookup {
                is_found: false, ..
            } => "failed-lookup",
            Lookup { is_super: true, .. } => "super-lookup",
            _ => "lookup",
        };
        self.is_stop = !lookup.is_found;
        self.tried = lookup.tried.clone();
        self.used = element_used(lookup).or_else(|| method_used(lookup));
    }

    /// A function that only runs off its end has no stop, as its caller's next one will say enough.
    fn returned(&mut self, value: &Shown, call: Option<&Call>) {
        let statement = call.and_then(Call::returning);
        self.is_stop = statement.is_some();
        self.place.span = statement.map_or(last_byte(self.place.span), |it| it.span);
        self.value = statement.map(|_| value.clone());
        if let Some(Call { name, .. }) = call.filter(|_| self.is_stop) {
            self.sentence = match reduced(call) {
                Some(reduced) => say("{} returns {}, which is {}.", &[name, &reduced, value]),
                None => say("{} returns {}.", &[name, value]),
            };
        }
    }

    fn declared(&mut self, node: Syntax, value: &Shown, call: Option<&Call>) {
        let name = &node.text;
        match node.kind {
            "Class" | "ForeignClass" => self.sentence = say("The class {} is defined.", &[name]),
            "For" if let Some(innermost) = call.and_then(|it| it.loops.last()) => {
                let template =
                    "The loop moves its iterator to {}, and takes the element there: {} is {}.";
                self.sentence = say(template, &[&innermost.position, name, value]);
            }
            _ => {}
        }
        self.value = Some(value.clone()).filter(|_| !node.kind.ends_with("Class"));
    }

    pub fn record(&self, tables: &mut Tables) -> Id {
        let module = &self.place.module;
        let skipped = self.skipped.map(|span| Place {
            module: module.clone(),
            span,
        });
        let caption = (
            tables.text(self.kind),
            self.is_stop.into(),
            tables.place(&self.place),
            tables.sentence(&self.sentence),
            tables.text(self.value.as_ref().map_or("", |it| &it.text)),
            tables.phrase(&self.tried),
            tables.phrase(self.used.iter().flatten()),
            skipped.map(|it| tables.place(&it)),
        );
        tables.captions.add(caption)
    }
}

/// Output as a short literal, without the newline that ends it.
pub(super) fn printed(bytes: &[u8]) -> String {
    quoted(bytes.strip_suffix(b"\n").unwrap_or(bytes), EXCERPT_BYTES)
}

fn reduced(call: Option<&Call>) -> Option<&str> {
    call?.progress.as_ref()?.reduced.as_deref()
}

/// A field belongs to the class in which its name is written.
fn field_used(node: Syntax, call: Option<&Call>) -> Option<[String; 3]> {
    match node.kind {
        "Field" => Some([
            call?.this.as_ref()?.to_string(),
            node.class()?,
            node.text.clone(),
        ]),
        "StaticField" => Some([
            format!("class {}", node.class()?),
            String::new(),
            node.text.clone(),
        ]),
        _ => None,
    }
}

fn element_used(lookup: &Lookup) -> Option<[String; 3]> {
    let is_built_in = matches!(lookup.tried.last()?.as_str(), "List" | "Map");
    let key = lookup
        .argument
        .as_ref()
        .filter(|_| is_built_in && lookup.signature == "[_]")?;
    Some([lookup.receiver.to_string(), String::new(), key.to_string()])
}

fn method_used(lookup: &Lookup) -> Option<[String; 3]> {
    let (class, signature) = (lookup.tried.last()?, &lookup.signature);
    let (class, label) = match (
        class.strip_suffix(" metaclass"),
        signature.strip_prefix("init "),
    ) {
        (Some(class), _) => (class, format!("static {signature}")),
        (_, Some(constructor)) => (class.as_str(), format!("static {constructor}")),
        _ => (class.as_str(), signature.clone()),
    };
    Some([format!("class {class}"), String::new(), label])
}

/// The first line of the function at `place`. Marking any of a module would say nothing.
fn heading(node: Syntax, place: &Place) -> Span {
    let code = place.module.source.slice(place.span);
    let length = match node.kind {
        "Function" | "Method" => code.iter().take_while(|&&byte| byte != b'\n').count(),
        _ => 0,
    };
    Span::new(place.span.start(), place.span.start() + length)
}

fn last_byte(span: Span) -> Span {
    Span::new(span.end().saturating_sub(1).max(span.start()), span.end())
}
