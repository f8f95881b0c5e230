//! What is known of a class, whether from its declaration or from a running program.

use std::collections::HashMap;
use std::iter;
use std::rc::Rc;

use wren_diagnostics::in_wren;

use crate::run::Closure;

/// A class's name and members. Each list holds only the class's own, not those it inherits.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ClassFacts {
    /// Its name.
    pub name: String,
    /// `None` only for `Object`.
    pub superclass: Option<Rc<ClassFacts>>,
    /// The signatures of its instances' methods.
    pub methods: Vec<String>,
    /// The signatures that are called on the class, its constructors among them.
    pub statics: Vec<String>,
    /// The signatures of its constructors.
    pub constructors: Vec<String>,
    /// Its fields and static fields, with their underscores.
    pub fields: Vec<String>,
    /// Whether it came with the interpreter, so that a program cannot add a method to it.
    pub is_library: bool,
    /// In a running program, the code of each method in Wren, by signature and whether it is static.
    pub(crate) bodies: HashMap<(String, bool), Rc<Closure>>,
}

impl ClassFacts {
    /// A class with no members yet.
    pub fn new(name: &str, superclass: Option<Rc<ClassFacts>>) -> ClassFacts {
        ClassFacts {
            name: name.to_owned(),
            superclass,
            // Until a method shows otherwise, `File` or `Timer` is the one in a built-in module.
            is_library: in_wren("import", name, "").is_some(),
            ..ClassFacts::default()
        }
    }

    /// Adds a method of a class in a running program. One that is written in Wren has a `body`.
    pub fn add_method(&mut self, signature: &str, is_static: bool, body: Option<Rc<Closure>>) {
        // A constructor is both a static `new(_)` and, for `super` to call, a method `init new(_)`.
        match signature.strip_prefix("init ") {
            Some(constructor) => self.constructors.push(constructor.to_owned()),
            None if is_static => self.statics.push(signature.to_owned()),
            None => self.methods.push(signature.to_owned()),
        }
        if let Some(body) = body {
            self.is_library = body.is_built_in();
            // All that a method can capture is its class's static fields.
            let captures = body.function.captures.iter();
            self.fields.extend(captures.map(|it| it.name.to_string()));
            self.bodies.insert((signature.to_owned(), is_static), body);
        }
    }

    /// This class, its superclass, and so on up to `Object`.
    pub(crate) fn lineage(&self) -> impl Iterator<Item = &ClassFacts> {
        iter::successors(Some(self), |class| class.superclass.as_deref())
    }

    /// The constructors that a subclass can call with `super`, which include the inherited ones.
    pub(crate) fn all_constructors(&self) -> Vec<&str> {
        let all = self.lineage().flat_map(|class| &class.constructors);
        let mut all: Vec<_> = all.map(String::as_str).collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    /// The signatures of its instances' methods, the inherited ones too.
    pub(crate) fn all_methods(&self) -> impl Iterator<Item = &str> {
        let all = self.lineage().flat_map(|class| &class.methods);
        all.map(String::as_str)
    }
}

/// What a method is called on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Receiver {
    /// An instance of this class.
    Instance(Rc<ClassFacts>),
    /// This class itself.
    Class(Rc<ClassFacts>),
}

impl Receiver {
    pub(crate) fn class(&self) -> &ClassFacts {
        match self {
            Receiver::Instance(class) | Receiver::Class(class) => class,
        }
    }

    /// The code that a call of `signature` runs, if that is written in Wren.
    pub(crate) fn body(&self, signature: &str) -> Option<Rc<Closure>> {
        let signature = signature.to_owned();
        let (owner, is_static) = match self {
            Receiver::Instance(class) => (
                class.lineage().find(|it| it.methods.contains(&signature))?,
                false,
            ),
            Receiver::Class(class) => (&**class, true),
        };
        owner.bodies.get(&(signature, is_static)).cloned()
    }

    /// All the signatures that it answers. A class answers those of `Class`, one of the `core`.
    pub(crate) fn signatures<'a>(
        &'a self,
        core: &'a [Rc<ClassFacts>],
    ) -> impl Iterator<Item = &'a str> {
        let (statics, its_class) = match self {
            Receiver::Instance(class) => (&[][..], Some(class)),
            Receiver::Class(class) => (&class.statics[..], find(core, "Class")),
        };
        let methods = its_class.into_iter().flat_map(|class| class.all_methods());
        statics.iter().map(String::as_str).chain(methods)
    }
}

pub(crate) fn find<'a>(core: &'a [Rc<ClassFacts>], name: &str) -> Option<&'a Rc<ClassFacts>> {
    core.iter().find(|class| class.name == name)
}

/// `add` for `add(_)`, `size` for `size=(_)`, `==` for `==(_)`, and `[` for any subscript.
pub fn name_of(signature: &str) -> &str {
    if signature.starts_with('[') {
        return "[";
    }
    let name = signature.split('(').next().unwrap_or(signature);
    match name.starts_with(char::is_alphabetic) {
        true => name.trim_end_matches('='),
        false => name,
    }
}
