//! Rules for the ways in which Wren's classes surprise: fields are private, constructors are
//! declared, and neither constructors nor static methods are inherited.

use wren_parser::ast::MethodKind;

use super::{MissingMethod, list, with_parameters};
use crate::outline::{Definition, Form};
use crate::{Advice, name_of};

impl MissingMethod<'_> {
    /// Spec: classes.super-constructor, classes.static-super
    pub(super) fn super_call(&self) -> Option<Advice> {
        let written = self.written_as(Form::Super)?;
        let outline = written.outline;
        let (class, method) = outline.method_around(outline[written.term].function)?;
        let (superclass, constructors) = (&self.class().name, &self.class().all_constructors());
        let help = match (self.signature.strip_prefix("init "), method.kind) {
            (_, MethodKind::Static) => format!(
                "Static methods are not inherited, so `super` cannot reach one. Call it on its \
                 class: `{}.{}`.",
                outline[class].superclass.and_then(|it| outline.quote(it))?,
                with_parameters(self.signature)
            ),
            (Some(_), _) if self.class().is_library => format!(
                "The superclass is `{superclass}`, which has no constructor. Remove this call, or \
                 name another superclass with `is`."
            ),
            (Some(wanted), _) if constructors.is_empty() => format!(
                "`{superclass}` declares no constructor. Remove this call, or give \
                 `{superclass}` a `construct {}`.",
                with_parameters(wanted)
            ),
            (Some(wanted), _) => format!(
                "`super(…)` calls the constructor with this one's name and that many arguments, \
                 `{wanted}`. `{superclass}` has only {}.",
                list(constructors, "and")
            ),
            (None, MethodKind::Constructor) if self.is_meant_as_constructor() => {
                let own = name_of(&method.signature);
                let mut help =
                    "The superclass's constructor is called with no name: `super(…)`.".to_owned();
                if !constructors.is_empty() && constructors.iter().all(|it| name_of(it) != own) {
                    help += " The two constructors must have the same name.";
                }
                help
            }
            _ => return None,
        };
        Some(Advice::new(help))
    }

    fn is_meant_as_constructor(&self) -> bool {
        let declared = self.class().constructors.iter().map(|it| name_of(it));
        let mut names = declared.chain(["new", "init", "constructor"]);
        names.any(|name| name == self.name())
    }

    /// `Point.new()`, where `Point` has no `new` of any shape.
    ///
    /// Spec: classes.no-default-constructor
    pub(super) fn missing_constructor(&self) -> Option<Advice> {
        let (class, name) = (self.class(), self.name());
        if !self.is_on_class() || class.is_library || !self.forms_of(name).is_empty() {
            return None;
        }
        let definition = match self.signature == name {
            true => format!("{name}()"),
            false => with_parameters(self.signature),
        };
        let has_it = |all: &[String]| all.iter().any(|it| name_of(it) == name);
        if let Some(ancestor) = class.lineage().find(|it| has_it(&it.constructors)) {
            return Some(Advice::new(format!(
                "Constructors are not inherited, so `{}` lacks that of `{}`. Declare its own: \
                 `construct {definition} {{ … }}`, with `super{}` in it.",
                class.name,
                ancestor.name,
                &definition[name.len()..]
            )));
        }
        if name != "new" {
            return None;
        }
        let impostors = ["new", "init", "initialize", "constructor", &class.name];
        let impostor = (class.methods.iter()).find(|it| impostors.contains(&name_of(it)));
        Some(Advice::new(match impostor {
            _ if !class.constructors.is_empty() => format!(
                "`{}` has no constructor called `new`. Use {}.",
                class.name,
                list(&class.constructors, "or")
            ),
            Some(method) => format!(
                "`{method}` is an ordinary method. A constructor starts with `construct`: \
                 `construct {definition} {{ … }}`."
            ),
            None => format!(
                "A class has no constructor until it declares one: `construct {definition} {{}}`."
            ),
        }))
    }

    /// `point.x` or `this.x = 1`, where `x` is, or is meant to be, a field.
    pub(super) fn field_as_method(&self) -> Option<Advice> {
        let name = self.name();
        let is_setter = self.signature == format!("{name}=(_)");
        let is_accessor = is_setter || self.signature == name;
        let has_method = self.known.contains(&&*format!("{name}()"));
        if !is_accessor || self.class().is_library || (has_method && !is_setter) {
            return None;
        }
        let field = format!("{}{name}", if self.is_on_class() { "__" } else { "_" });
        let mut classes = self.class().lineage().filter(|it| !it.is_library);
        let owner = classes.find(|class| class.fields.contains(&field));
        let written_in = self.written.and_then(|it| {
            let (class, _) = it.outline.method_around(it.outline[it.term].function)?;
            Some(it.outline.class_name(class))
        });
        let is_at_home = owner.is_none_or(|owner| Some(&*owner.name) == written_in);
        if self.is_on_this() && is_at_home {
            // With no such field, reading `this.x` may as well be a slip for a method.
            let is_likely =
                owner.is_some() || (is_setter && self.written_as(Form::Plain).is_some());
            let assignment = if is_setter { " = …" } else { "" };
            return is_likely.then(|| {
                Advice::new(format!(
                    "`this.{name}` calls a method. A field is written `{field}{assignment}`, with \
                     no `this`, and needs no declaration."
                ))
            });
        }
        let accessor = match is_setter {
            true => format!(
                "setter: `{}{name}=(value) {{ {field} = value }}`",
                self.static_keyword()
            ),
            false => format!("getter: `{}{name} {{ {field} }}`", self.static_keyword()),
        };
        let owner = &owner?.name;
        Some(Advice::new(format!(
            "The field `{field}` is private to `{owner}`. Give that class a {accessor}."
        )))
    }

    /// `bark(self) { … }`, as in Python.
    pub(super) fn self_parameter(&self) -> Option<Advice> {
        let outline = self.written?.outline;
        let mut parameters = outline.variables.iter().filter(|it| it.name == "self");
        let parameter = parameters.find(|it| {
            let method = outline.method_around(it.function);
            matches!(it.definition, Definition::Parameter(0))
                && method.is_some_and(|(_, method)| {
                    name_of(&method.signature) == self.name()
                        && self.known.contains(&&*method.signature)
                })
        })?;
        let help = "The receiver is not a parameter. Remove `self`: a method has `this`, and its \
             fields are written `_name`.";
        Some(Advice::new(help).note(
            &outline.source,
            parameter.span,
            "this counts as an argument",
        ))
    }

    /// A static method called on an instance or a subclass, or an instance's called on its class.
    ///
    /// Spec: classes.static
    pub(super) fn static_or_not(&self) -> Option<Advice> {
        let (class, name) = (self.class(), self.name());
        let is_wanted = |it: &&str| name_of(it) == name && name.starts_with(char::is_alphabetic);
        let static_method = class.lineage().find_map(|owner| {
            let statics = owner.statics.iter().map(String::as_str);
            let found = statics
                .filter(is_wanted)
                .max_by_key(|&it| it == self.signature)?;
            Some((&owner.name, found))
        });
        let help = match static_method {
            Some((owner, found)) if self.is_on_class() => format!(
                "Static methods are not inherited. `{found}` belongs to `{owner}`: call \
                 `{owner}.{}`.",
                with_parameters(found)
            ),
            Some((owner, found)) => format!(
                "`{found}` is static, so it is called on the class: `{owner}.{}`.",
                with_parameters(found)
            ),
            None if self.is_on_class() => {
                let methods = class.all_methods().filter(is_wanted);
                let found = methods.max_by_key(|&it| it == self.signature)?;
                let fix = match (class.is_library, self.is_on_this()) {
                    (true, _) => "",
                    (false, true) => " A static method has none, unless it makes one.",
                    (false, false) => {
                        " Make one with a constructor, or declare the method `static`."
                    }
                };
                format!(
                    "`{found}` is not static: call it on an instance of `{}`.{fix}",
                    class.name
                )
            }
            None => return None,
        };
        Some(Advice::new(help))
    }

    /// The last resort: say what the class does have.
    pub(super) fn undeclared(&self) -> Option<Advice> {
        let class = self.class();
        let name = self.name();
        if class.is_library || !name.starts_with(char::is_alphabetic) {
            return None;
        }
        let own = if self.is_on_class() {
            &class.statics
        } else {
            &class.methods
        };
        let getter = name.strip_prefix("get").unwrap_or(name);
        let is_its_field =
            |it: &&String| it[1..].eq_ignore_ascii_case(getter) && self.signature.ends_with("()");
        if let Some(field) = class
            .fields
            .iter()
            .find(is_its_field)
            .filter(|_| !self.is_on_class())
        {
            let getter = &field[1..];
            return Some(Advice::new(format!(
                "The field `{field}` is private to `{}`. Give that class a getter, \
                 `{getter} {{ {field} }}`, and call it with no parentheses.",
                class.name
            )));
        }
        let definition = match self.signature.ends_with("=(_)") {
            true => format!(
                "An object gains no fields from outside. Define the setter \
                 `{}{name}=(value) {{ … }}`",
                self.static_keyword()
            ),
            false => format!(
                "Define `{}{} {{ … }}`",
                self.static_keyword(),
                with_parameters(self.signature)
            ),
        };
        let others = match own.is_empty() {
            true => String::new(),
            false => format!(", which has {}", list(own, "and")),
        };
        Some(Advice::new(format!(
            "{definition} in `{}`{others}.",
            class.name
        )))
    }
}
