//! Why a receiver has no method for a call, and what to write instead.
//!
//! Each rule knows one kind of mistake, and gives `None` unless it sees it. They are tried from the
//! most certain to the least: a near spelling is a guess, so it comes late.

mod bare_name;
mod classes;
mod wrong_value;

use std::rc::Rc;

use wren_diagnostics::{in_wren, nearest};

use crate::outline::{Call, Form, Kind, Outline, TermId};
use crate::{Advice, ClassFacts, Receiver, name_of};

/// How many signatures a message lists.
const MOST_LISTED: usize = 8;

/// A call that its receiver has no method for.
pub(crate) struct MissingMethod<'a> {
    receiver: &'a Receiver,
    signature: &'a str,
    core: &'a [Rc<ClassFacts>],
    /// The signatures that the receiver does have, without the private ones.
    known: Vec<&'a str>,
    /// The call, if it is in the user's code.
    written: Option<Written<'a>>,
}

#[derive(Clone, Copy)]
struct Written<'a> {
    outline: &'a Outline,
    term: TermId,
    call: &'a Call,
    /// The names of the module's variables, which may be more than its outline shows.
    module_variables: &'a [&'a str],
}

impl<'a> MissingMethod<'a> {
    /// `receiver` lacks `signature`. For a `super` call it is an instance of the superclass.
    pub fn new(receiver: &'a Receiver, signature: &'a str, core: &'a [Rc<ClassFacts>]) -> Self {
        let is_public = |signature: &&str| !name_of(signature).ends_with('_');
        let mut known: Vec<_> = receiver.signatures(core).filter(is_public).collect();
        known.sort_unstable();
        known.dedup();
        MissingMethod {
            receiver,
            signature,
            core,
            known,
            written: None,
        }
    }

    /// Says where the call is written, in a module with `module_variables`.
    pub fn at(mut self, outline: &'a Outline, term: TermId, module_variables: &'a [&str]) -> Self {
        self.written = outline.call(term).map(|call| Written {
            outline,
            term,
            call,
            module_variables,
        });
        self
    }

    /// The advice of the first rule that fits.
    pub fn advice(&self) -> Option<Advice> {
        let rules = [
            Self::super_call,
            Self::bare_name,
            Self::foreign_signature,
            Self::missing_constructor,
            Self::field_as_method,
            Self::self_parameter,
            Self::other_form,
            Self::foreign_name,
            Self::static_or_not,
            Self::accessor_prefix,
            Self::lazy_sequence,
            Self::wrong_value,
            Self::misspelling,
            Self::undeclared,
        ];
        rules.iter().find_map(|rule| rule(self))
    }

    /// `text.split()`, where `split(_)` exists but does not do all that another language's does.
    fn foreign_signature(&self) -> Option<Advice> {
        self.translate(self.signature)
            .filter(|_| self.signature != self.name())
    }

    /// `list.push(1)`. In a class of the user's, one of its own names is more likely to be meant.
    fn foreign_name(&self) -> Option<Advice> {
        let own = self.static_or_not().or_else(|| self.misspelling());
        let own = own.filter(|_| !self.class().is_library);
        let translated = self.translate(self.name())?;
        Some(own.unwrap_or(translated))
    }

    fn translate(&self, name: &str) -> Option<Advice> {
        let class = self.class();
        let receiver = self.receiver_text();
        let advice = match self.receiver {
            Receiver::Class(_) => in_wren(&format!("static:{}", class.name), name, &receiver)
                .filter(|_| class.is_library),
            Receiver::Instance(_) => (class.lineage().filter(|it| it.is_library))
                .find_map(|class| in_wren(&class.name, name, &receiver)),
        }?;
        let class = &class.name;
        Some(Advice::new(format!("`{class}` has no `{name}`. {advice}")))
    }

    /// `list.count()`: the name is right, and the shape or the number of arguments is not.
    fn other_form(&self) -> Option<Advice> {
        let (name, signature) = (self.name(), self.signature);
        let forms = self.forms_of(name);
        let has = |form: &str| forms.contains(&form);
        let receiver = self.receiver_text();
        let help = match signature.strip_prefix(name).unwrap_or(signature) {
            _ if forms.is_empty() => return None,
            "()" if has(name) => {
                format!(
                    "`{name}` is a getter, so it takes no parentheses. Write `{receiver}.{name}`."
                )
            }
            "" if has(&format!("{name}()")) => {
                format!(
                    "`{name}()` is a method, so it needs its parentheses. Write \
                     `{receiver}.{name}()`."
                )
            }
            "=(_)" if has(name) && self.class().is_library => {
                format!("`{name}` can be read, but not assigned to.")
            }
            "=(_)" if has(name) => format!(
                "`{name}` has a getter but no setter. Define `{}{name}=(value) {{ … }}` in `{}`.",
                self.static_keyword(),
                self.class().name
            ),
            "" if !self.class().is_library && forms.iter().all(|it| !it.contains('=')) => format!(
                "A method is not a value, and is called with its arguments: {}. To pass it on, \
                 wrap the call in `Fn.new {{ … }}`.",
                list(&forms, "or")
            ),
            _ if forms == [name] && !self.class().is_library => format!(
                "`{name}` is a getter, so it takes no arguments. If it gives a function, write \
                 `{receiver}.{name}.call(…)`."
            ),
            _ if name == "[" && signature.contains(',') && has("[_]") => {
                format!(
                    "This subscript takes one index. For a nested one, write `{receiver}[i][j]`."
                )
            }
            _ if name == "[" && signature.contains('=') => return None,
            _ => format!(
                "Did you mean {}? The number of arguments is part of a method's name.",
                list(&forms, "or")
            ),
        };
        Some(Advice::new(help))
    }

    /// `point.getX()`, as in Java, where the class has the getter `x`.
    fn accessor_prefix(&self) -> Option<Advice> {
        let (prefix, rest) = self.name().split_at_checked(3)?;
        let rest = rest.trim_start_matches('_');
        let name = rest.get(..1)?.to_ascii_lowercase() + rest.get(1..)?;
        let receiver = self.receiver_text();
        let call = match prefix {
            "get" if self.known.contains(&&*name) => format!("{receiver}.{name}"),
            "set" if self.known.contains(&&*format!("{name}=(_)")) => {
                format!("{receiver}.{name} = value")
            }
            _ => return None,
        };
        Some(Advice::new(format!(
            "Getters and setters have no `{prefix}` in their names. Write `{call}`."
        )))
    }

    fn misspelling(&self) -> Option<Advice> {
        let near = nearest(self.name(), self.known.iter().map(|it| name_of(it)))?;
        let forms = list(&self.forms_of(near), "or");
        Some(Advice::new(format!("Did you mean {forms}?")))
    }

    fn forms_of(&self, name: &str) -> Vec<&'a str> {
        let known = self.known.iter().copied();
        known.filter(|known| name_of(known) == name).collect()
    }

    fn name(&self) -> &'a str {
        name_of(self.signature)
    }

    fn class(&self) -> &'a ClassFacts {
        self.receiver.class()
    }

    fn is_on_class(&self) -> bool {
        matches!(self.receiver, Receiver::Class(_))
    }

    /// What a definition of the missing method would start with.
    fn static_keyword(&self) -> &'static str {
        if self.is_on_class() { "static " } else { "" }
    }

    fn written_as(&self, form: Form) -> Option<Written<'a>> {
        self.written.filter(|written| written.call.form == form)
    }

    /// Whether the receiver is `this`, written or not.
    fn is_on_this(&self) -> bool {
        self.written
            .is_some_and(|it| matches!(it.outline[it.call.receiver].kind, Kind::This))
    }

    /// The receiver as the program has it, or a word to stand for it.
    fn receiver_text(&self) -> String {
        let quoted = self
            .written
            .and_then(|it| it.outline.quote(it.call.receiver));
        let is_operand = |text: &&str| !text.contains(' ') || text.ends_with([')', ']', '"']);
        match quoted.filter(is_operand) {
            Some(text) => text.to_owned(),
            None if self.is_on_this() => "this".to_owned(),
            None if self.is_on_class() => self.class().name.clone(),
            None if self.class().name.ends_with("Sequence") => "sequence".to_owned(),
            None => self.class().name.to_ascii_lowercase(),
        }
    }
}

/// "`a`, `b` or `c`", with only the first few of a long list.
fn list(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let mut sorted: Vec<_> = items.iter().map(AsRef::as_ref).collect();
    sorted.sort_unstable();
    let shown = sorted.iter().take(MOST_LISTED);
    let mut words: Vec<_> = shown.map(|it| format!("`{it}`")).collect();
    if items.len() > MOST_LISTED {
        words.push("more".to_owned());
    }
    match words.split_last() {
        Some((last, earlier @ [_, ..])) => format!("{} {conjunction} {last}", earlier.join(", ")),
        _ => words.concat(),
    }
}

/// `add(a, b)` for `add(_,_)`: a signature as its definition would be written.
fn with_parameters(signature: &str) -> String {
    let (name, shape) = signature.split_at(signature.find(['(', '[']).unwrap_or(signature.len()));
    let mut letters = 'a'..='z';
    let spell = |character| match character {
        '_' => letters.next().map(String::from).unwrap_or_default(),
        ',' => ", ".to_owned(),
        other => other.to_string(),
    };
    name.to_owned() + &shape.chars().map(spell).collect::<String>()
}
