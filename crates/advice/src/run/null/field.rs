//! Why a field is null: it is another class's, or the code that sets it has not run.

use crate::outline::{Definition, Form, TermId, Variable};
use crate::run::Value;
use crate::run::scene::{Expression, Scene};
use crate::{Advice, ClassFacts};

impl Scene<'_> {
    /// Spec: classes.field-placement
    pub(super) fn null_field(&self, read: &Expression, variable: &Variable) -> Option<Advice> {
        let (outline, name) = (&read.outline, &variable.name);
        let Definition::Field(class) = variable.definition else {
            return None;
        };
        let class_name = outline.class_name(class);
        let is_in_constructor = |value: &TermId| {
            let method = outline.method_around(outline[*value].function);
            method.is_some_and(|(_, method)| method.is_constructor())
        };
        let mut assignments = variable.assignments.iter().copied();
        let in_constructor = assignments
            .clone()
            .find(is_in_constructor)
            .filter(|_| !name.starts_with("__"));
        if let Some(value) = in_constructor {
            return self.constructor_has_not_set(read, variable, class_name, value);
        }
        if let Some(advice) = self.namesake_is_set(read, name, class_name) {
            return Some(advice);
        }
        if variable.assignments.is_empty() {
            let advice = Advice::on_unset_field(outline, variable)?;
            return Some(advice.note(&outline.source, read.span(), "this field is never set"));
        }
        // `_count = _count + 1` cannot be what gives it its first value.
        let reads_itself =
            |value: &TermId| outline[*value].span.to(read.span()) == outline[*value].span;
        let setter = assignments.find(|value| !reads_itself(value));
        let start = match name.starts_with("__") {
            true => format!(
                "A static field starts as null, and no code runs by itself to set it. Call a \
                 static method that sets `{name}` first"
            ),
            false => format!(
                "A field starts as null, and no constructor of `{class_name}` sets `{name}`. \
                 Set it there"
            ),
        };
        let Some(setter) = setter else {
            return Some(Advice::new(format!("{start}, as in `{name} = 0`.")));
        };
        let (_, method) = outline.method_around(outline[setter].function)?;
        let advice = self.origin(&self.earlier(read, setter)).unwrap_or_else(|| {
            Advice::new(format!(
                "{start}, or make sure that `{}` has run.",
                method.signature
            ))
        });
        Some(advice.note(
            &outline.source,
            outline[setter].span,
            format!("`{name}` is set only if this runs"),
        ))
    }

    /// For a field that a constructor of its class, `owner`, sets to `value`.
    fn constructor_has_not_set(
        &self,
        read: &Expression,
        variable: &Variable,
        owner: &str,
        value: TermId,
    ) -> Option<Advice> {
        let (outline, name) = (&read.outline, &variable.name);
        let (source, span) = (&outline.source, outline[value].span);
        let running = self.depth_of(outline, outline[value].function);
        if running.is_some_and(|depth| self.calls[depth].site.end() <= span.end()) {
            let help =
                format!("The constructor has not set `{name}` yet. Move that assignment up.");
            return Some(Advice::new(help).note(
                source,
                span,
                format!("`{name}` is set later, here"),
            ));
        }
        let class = match &read.context.this {
            Some(Value::Instance(_, class)) => Some(class),
            _ => read.context.class.as_ref(),
        };
        if let Some(class) = class {
            let mut subclasses = class.lineage().take_while(|class| class.name != owner);
            if let Some(subclass) = subclasses.find(|class| self.skips_super(class)) {
                let help = format!(
                    "A superclass's constructor runs only if it is called. Call `super(…)` in the \
                     constructor of `{}`, so that `{owner}` sets `{name}`.",
                    subclass.name
                );
                return Some(Advice::new(help).note(source, span, "this never ran"));
            }
        }
        let only = (variable.assignments.len() == 1).then(|| self.earlier(read, value));
        let advice = only
            .and_then(|value| self.origin(&value))
            .unwrap_or_else(|| {
                Advice::new(format!(
                    "The field `{name}` holds null. Store a value in it first, or test for null."
                ))
            });
        Some(advice.note(
            source,
            span,
            format!("the constructor sets `{name}` to this"),
        ))
    }

    /// Whether `class` has constructors, and none of them calls `super`.
    fn skips_super(&self, class: &ClassFacts) -> bool {
        let calls_super = class.constructors.iter().filter_map(|signature| {
            self.hop()?;
            let body = self.body_of(class.bodies.get(&(signature.clone(), true))?)?;
            let mut calls = body.outline.calls();
            Some(calls.any(|(term, call)| {
                call.form == Form::Super && body.outline[term].function == body.function
            }))
        });
        calls_super.max() == Some(false)
    }

    /// For when a class above or below `owner` has set a field of its own called `name`.
    fn namesake_is_set(&self, read: &Expression, name: &str, owner: &str) -> Option<Advice> {
        let this @ Value::Instance(_, class) = read.context.this.as_ref()? else {
            return None;
        };
        let is_set = |it: &ClassFacts| {
            self.field(this, &it.name, name)
                .is_some_and(|it| !it.is_null())
        };
        let other = class.lineage().position(is_set)?;
        let other_name = &class.lineage().nth(other)?.name;
        if other > class.lineage().position(|class| class.name == owner)? {
            return Some(Advice::on_private_field(name, other_name, owner));
        }
        Some(Advice::new(format!(
            "A field is private to its class, so `{other_name}` has set a `{name}` of its \
             own, and not that of `{owner}`. Pass the value to `super(…)`, or give `{owner}` a \
             setter."
        )))
    }
}
