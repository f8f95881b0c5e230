//! Advice for the failures that are not about a call's operands: a class, an import, a fiber that
//! cannot run, and a recursion that never ends.

use std::rc::Rc;

use wren_diagnostics::{in_wren, nearest};
use wren_resolver::CORE_NAMES;

use super::Frame;
use super::describe::state;
use super::failed_call::MOST_SEARCHED;
use super::scene::{Context, Expression, Scene};
use crate::outline::{Form, Kind, TermId};
use crate::{Advice, name_of};

/// How many of a module's names are listed.
const MOST_LISTED: usize = 8;

impl Scene<'_> {
    /// Spec: classes.superclass, classes.sealed
    pub fn invalid_superclass(&self, message: &str) -> Option<Advice> {
        if message.contains("from built-in class") || message.contains("from foreign class") {
            return Some(Advice::new(
                "Keep one in a field instead, and pass calls on to it. A collection of your \
                 own can inherit from `Sequence`.",
            ));
        }
        let frame = self
            .calls
            .first()
            .filter(|_| message.contains("non-class"))?;
        let outline = self.outline(&frame.closure)?;
        let mut superclasses = outline.classes.iter().filter_map(|class| class.superclass);
        let term = superclasses.find(|&it| outline[it].span.end() == frame.site.end())?;
        let superclass = Expression {
            outline,
            term,
            context: Context::default(),
        };
        let value = self.value(&superclass)?;
        let advice = match value.is_null() {
            true => self.explain_null(&superclass),
            false => {
                Advice::new("After `is` comes a class, and not an instance or any other value.")
            }
        };
        Some(advice.label(state(Some(&superclass), "the superclass", &value)))
    }

    /// Spec: modules.missing-variable
    pub fn missing_variable(&self, message: &str) -> Option<Advice> {
        let rest = message.strip_prefix("Could not find a variable named '")?;
        let (name, module) = rest.strip_suffix("'.")?.split_once("' in module '")?;
        let mut names = self.variables_of(module);
        names.retain(|name| !CORE_NAMES.contains(name) && !name.ends_with('_'));
        let importer = self.calls.first()?.closure.function.source.name();
        let mut others = self.fiber.modules(MOST_SEARCHED).into_iter();
        let other = others.find(|(other, it)| it.get(name).is_some() && *other != importer);

        let help = if let Some(near) = nearest(name, names.iter().copied()) {
            let is_case = near.eq_ignore_ascii_case(name);
            format!(
                "Did you mean `{near}`?{}",
                if is_case {
                    " Capital letters matter."
                } else {
                    ""
                }
            )
        } else if let Some(import) = in_wren("import", name, "") {
            format!("`{name}` is in another module. {import}")
        } else if let Some((other, _)) = other {
            format!("`{name}` is in the module \"{other}\". Import it from there.")
        } else if names.is_empty() {
            "Only a class or a `var` at the top level can be imported, and that module has none."
                .to_owned()
        } else {
            let more = if names.len() > MOST_LISTED {
                " and more"
            } else {
                ""
            };
            let listed = names[..names.len().min(MOST_LISTED)].join("`, `");
            format!(
                "Only a class or a `var` at the top level can be imported. That module has \
                 `{listed}`{more}."
            )
        };
        Some(Advice::new(help))
    }

    /// `name { name }`, where the field was meant, or a `toString` that interpolates `this`.
    pub fn accidental_recursion(&self) -> Option<Advice> {
        // The limit may have been reached in any call, but only an endless one fills the stack.
        let frame = self.calls.get(1)?;
        let is_same = |it: &Frame| {
            Rc::ptr_eq(&it.closure.function, &frame.closure.function) && it.site == frame.site
        };
        self.calls.get(2..10)?.iter().all(is_same).then_some(())?;
        let Expression { outline, term, .. } = self.awaited(1)?;
        let (_, method) = outline.method_around(outline[term].function)?;
        let name = name_of(&method.signature);
        let is_this = |term: &TermId| matches!(outline[*term].kind, Kind::This);
        if let Kind::Interpolation(pieces) = &outline[term].kind {
            let help = "`%(this)` calls `toString`, which is this very method. Interpolate the \
                 fields instead.";
            return (name == "toString" && pieces.iter().any(is_this)).then(|| Advice::new(help));
        }
        let call = outline.call(term).filter(|call| call.form != Form::Super)?;
        let is_accessor = method.signature == name || method.signature == format!("{name}=(_)");
        let calls_itself = is_this(&call.receiver) && call.signature == method.signature;
        if !is_accessor || !calls_itself || name == "toString" {
            return None;
        }
        let underscores = if method.is_static() { "__" } else { "_" };
        let help = format!(
            "In a method, `{name}` is a call on `this`, so this one calls itself. The field \
             is written `{underscores}{name}`."
        );
        Some(Advice::new(help))
    }
}

/// Spec: fibers.cannot-call
pub(super) fn fiber_not_runnable(message: &str) -> Option<Advice> {
    let help = if message.ends_with("finished fiber.") {
        "A fiber runs its function only once. Check `isDone` first, or make a new fiber. For code \
         to run many times, use `Fn.new`."
    } else if message.ends_with("aborted fiber.") {
        "An error has ended this fiber, and its `error` says which. Make a new one to try again."
    } else if message.ends_with("already been called.") {
        "This fiber is running, or waiting for one that it called. To go back to it, use \
         `Fiber.yield()`."
    } else {
        return None;
    };
    Some(Advice::new(help))
}

/// Spec: classes.foreign-method
pub(super) fn missing_foreign() -> Advice {
    Advice::new(
        "`foreign` stands for code in the program that embeds Wren, which has none for this. To \
         write it in Wren, remove `foreign` and give each method a body.",
    )
}
