//! Rules for a bare lowercase name in a method. Wren takes any that is not a local for a call on
//! `this`, so what would be an undefined variable outside a class ends up here.

use wren_diagnostics::{in_wren, nearest};
use wren_resolver::CORE_NAMES;

use super::{MissingMethod, Written};
use crate::outline::{Definition, Form, Kind, Variable};
use crate::{Advice, name_of};

impl MissingMethod<'_> {
    pub(super) fn bare_name(&self) -> Option<Advice> {
        let written = self.written_as(Form::Bare)?;
        let name = BareName {
            written,
            name: self.name(),
            signature: self.signature,
            underscores: if self.is_on_class() { "__" } else { "_" },
        };
        let class = self.class();
        let is_member = |signature: &str| name_of(signature) == name.name;
        let is_method = class.all_methods().any(is_member)
            || (class.lineage().flat_map(|it| &it.statics)).any(|it| is_member(it));
        let certain = name.by_its_place().or_else(|| name.module_variable());
        if is_method {
            // `count` may be the class's `count()`, and `print(x)` its static method.
            let may_be_field = name.is_setter() || self.forms_of(name.name).is_empty();
            return certain.or_else(|| name.own_field().filter(|_| may_be_field));
        }
        certain
            .or_else(|| name.own_field())
            .or_else(|| name.local_out_of_reach())
            .or_else(|| name.foreign())
            .or_else(|| self.field_as_method())
            .or_else(|| name.misspelt_variable())
            .or_else(|| self.misspelling())
            .or_else(|| name.undeclared())
    }
}

struct BareName<'a> {
    written: Written<'a>,
    name: &'a str,
    signature: &'a str,
    /// How a field starts in the method that it is in.
    underscores: &'a str,
}

impl BareName<'_> {
    /// `{name: 1}`, `-- name`, `sort(name = 1)` or `function(name) { … }`.
    fn by_its_place(&self) -> Option<Advice> {
        let Written { outline, term, .. } = self.written;
        let name = self.name;
        let parent = outline[term].parent?;
        let signature = |term| outline.call(term).map_or("", |call| &call.signature);
        let is_argument = outline
            .call(parent)
            .is_some_and(|it| it.arguments.contains(&term));
        let help = match (
            name_of(signature(parent)),
            outline[parent].parent.map(signature),
        ) {
            _ if matches!(outline[parent].kind, Kind::Map(_)) => {
                format!("A map's key is an expression, so a string needs its quotes: `\"{name}\"`.")
            }
            ("-", Some("-" | "-(_)")) if signature(parent) == "-" => {
                "A comment does not start with `--`. Start it with `//`.".to_owned()
            }
            ("function", _) if is_argument => {
                format!("Wren has no `function`. A function is written `Fn.new {{|{name}| … }}`.")
            }
            _ if is_argument && self.is_setter() && !signature(parent).contains('=') => {
                "Wren has no named arguments. Pass the values alone, in order.".to_owned()
            }
            _ => return None,
        };
        Some(Advice::new(help))
    }

    /// The class's `_name` or `__name`.
    fn field(&self) -> Option<&Variable> {
        let Written { outline, term, .. } = self.written;
        let (class, _) = outline.method_around(outline[term].function)?;
        let mut fields = outline.fields_of(class);
        fields.find(|it| it.name.trim_start_matches('_') == self.name)
    }

    fn own_field(&self) -> Option<Advice> {
        let field = self.field()?;
        let call = if self.has_arguments() {
            ".call(…)"
        } else {
            ""
        };
        Some(Advice::new(format!(
            "In a method, a bare `{}` is a call on `this`. The field is written `{}{call}`.",
            self.name, field.name
        )))
    }

    /// Spec: scope.implicit-this
    fn module_variable(&self) -> Option<Advice> {
        let (outline, name) = (self.written.outline, self.name);
        if !self.written.module_variables.contains(&name) {
            return None;
        }
        let mut capitalised = name[..1].to_ascii_uppercase() + &name[1..];
        if self.written.module_variables.contains(&&*capitalised)
            || CORE_NAMES.contains(&&*capitalised)
        {
            capitalised.insert_str(0, "The");
        }
        let mut help =
            "In a method, a lowercase name is a call on `this`, and never a module variable."
                .to_owned();
        if let Some(field) = self.field() {
            help += &format!(" The field is written `{}`.", field.name);
        }
        help += &format!(
            " To use the module variable, start its name with a capital letter: `{capitalised}`."
        );
        if self.is_setter() {
            help += &format!(" For a local, write `var {name} = …`.");
        }
        if self.has_arguments() {
            help += &format!(" Then call it with `{capitalised}.call(…)`.");
        }
        let mut variables = outline.variables.iter();
        let declared = variables.find(|it| {
            it.is_module_variable
                && it.name == name
                && !matches!(it.definition, Definition::Elsewhere)
        });
        Some(declared.into_iter().fold(Advice::new(help), |advice, it| {
            advice.note(&outline.source, it.span, "a method cannot see this name")
        }))
    }

    /// A local of a block that has ended, or of the code around the class.
    fn local_out_of_reach(&self) -> Option<Advice> {
        let Written { outline, term, .. } = self.written;
        let (name, here) = (self.name, outline[term].function);
        let (class, method) = outline.method_around(here)?;
        let class_variable = &outline[outline[class].variable];
        let around_class =
            Some(class_variable.function).filter(|_| !class_variable.is_module_variable);
        let mut namesakes = outline.variables.iter().filter(|it| it.name == name);
        namesakes.find_map(|local| {
            let its_method = outline.method_around(local.function);
            let help = if its_method.is_some_and(|(_, it)| it.span == method.span) {
                format!(
                    "A local variable lasts from the end of its declaration to the end of its \
                     block. Declare `var {name}` earlier, outside that block, and assign to it."
                )
            } else if its_method.is_some_and(|(of, it)| of == class && it.is_constructor()) {
                format!(
                    "A constructor's variables end with it. Keep the value in a field, \
                     `_{name} = {name}`, and use `_{name}` here."
                )
            } else if Some(local.function) == around_class {
                "A method cannot use the locals around its class. Pass it as an argument.".into()
            } else {
                return None;
            };
            Some(Advice::new(help).note(&outline.source, local.span, "this one is out of reach"))
        })
    }

    /// `self.x`, `len(list)`, `nil` or `math.floor(n)`.
    fn foreign(&self) -> Option<Advice> {
        let Written { outline, term, .. } = self.written;
        let name = self.name;
        let next = outline[term].parent.and_then(|it| outline.call(it));
        let next = next.filter(|call| call.receiver == term);
        let member = next.map(|call| name_of(&call.signature));
        let member = member.filter(|it| it.starts_with(char::is_alphabetic));
        let help = match (name, member) {
            ("self", _) => format!(
                "Wren has no `self`. The receiver is `this`, and a field is written `_{}`, with \
                 nothing before it.",
                member.unwrap_or("name")
            ),
            _ if self.is_setter() => return None,
            _ if self.has_arguments() => {
                format!(
                    "Wren has no `{name}(…)`. {}",
                    in_wren("function", name, "")?
                )
            }
            _ => match member.and_then(|it| Some((it, in_wren(name, it, "")?))) {
                Some((member, advice)) => format!("Wren has no `{name}.{member}`. {advice}"),
                None => format!("Wren has no `{name}`. {}", in_wren("variable", name, "")?),
            },
        };
        Some(Advice::new(help))
    }

    /// A slip for a parameter, a local or a module variable: `nmae`, `system`.
    fn misspelt_variable(&self) -> Option<Advice> {
        let Written { outline, term, .. } = self.written;
        if self.has_arguments() {
            return None;
        }
        let functions: Vec<_> = outline.outwards(outline[term].function).collect();
        let is_in_reach = |it: &&Variable| {
            functions.contains(&it.function)
                && !it.is_module_variable
                && it.span < outline[term].span
        };
        let locals = outline.variables.iter().filter(is_in_reach);
        let is_namesake = |it: &&str| {
            it.eq_ignore_ascii_case(self.name)
                && !["List", "Map", "String", "Num", "Range", "Fn"].contains(it)
        };
        let capitalised = self
            .written
            .module_variables
            .iter()
            .copied()
            .filter(is_namesake);
        let near = nearest(self.name, locals.map(|it| &*it.name).chain(capitalised))?;
        Some(Advice::new(format!("Did you mean `{near}`?")))
    }

    fn undeclared(&self) -> Option<Advice> {
        let name = self.name;
        let field = [self.underscores, name].concat();
        let help = match self.is_setter() {
            true => format!(
                "Assignment does not declare a variable. Write `var {name} = …` for a local, or \
                 `{field} = …` for a field."
            ),
            false if self.has_arguments() => return None,
            false => format!(
                "No local is called `{name}`, so it is a call on `this`. Declare it with `var`, \
                 or write `{field}` for a field."
            ),
        };
        Some(Advice::new(help))
    }

    fn is_setter(&self) -> bool {
        self.signature.ends_with("=(_)")
    }

    fn has_arguments(&self) -> bool {
        self.signature != self.name && !self.is_setter()
    }
}
