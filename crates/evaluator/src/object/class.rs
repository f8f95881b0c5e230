//! Classes and metaclasses. A class never changes once its declaration has run.

use std::iter;
use std::rc::Rc;

use super::{MethodTable, Native, Value};
use crate::memory::{Header, release};

#[repr(C)]
pub(crate) struct Class {
    pub header: Header,
    pub name: Box<str>,
    pub kind: ClassKind,
    /// `None` for `Object`, and for a metaclass, whose superclass is always `Class`.
    pub superclass: Option<Rc<Class>>,
    /// The class of this class, which holds its static methods. `None` stands for `Class`.
    ///
    /// Leaving these two links to `Class` implicit keeps the core classes free of cycles.
    pub metaclass: Option<Rc<Class>>,
    /// Its own methods and all that it inherits, so a call looks in one table only.
    pub methods: MethodTable,
    /// The fields of an instance, inherited ones included.
    pub field_count: usize,
    /// The names of the last of those, which are its own.
    pub field_names: Box<[Box<str>]>,
    pub attributes: Value,
    /// For a foreign class, what makes an instance.
    pub allocator: Option<Rc<Native>>,
}

/// What a class's instances are made of, which decides whether it can be inherited from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ClassKind {
    /// Fields.
    Ordinary,
    /// A variant of [`Value`] of their own, which the class's primitives count on.
    BuiltIn,
    /// Rust data.
    Foreign,
    /// Its one instance is a class.
    Metaclass,
}

impl Class {
    /// A class with methods and nothing else, for the caller to fill in.
    pub fn new(name: &str, kind: ClassKind, methods: MethodTable) -> Class {
        Class {
            header: Header::default(),
            name: name.into(),
            kind,
            superclass: None,
            metaclass: None,
            methods,
            field_count: 0,
            field_names: Box::default(),
            attributes: Value::Null,
            allocator: None,
        }
    }

    /// The metaclass for the class called `name`.
    pub fn metaclass_for(name: &str, methods: MethodTable) -> Rc<Class> {
        let name = [name, " metaclass"].concat();
        Rc::new(Class::new(&name, ClassKind::Metaclass, methods))
    }

    /// The names of all of an instance's fields, in order.
    pub fn all_field_names(&self) -> Vec<&str> {
        let lineage = iter::successors(Some(self), |class| class.superclass.as_deref());
        let backwards = lineage.flat_map(|class| class.field_names.iter().rev());
        let mut names: Vec<&str> = backwards.map(|name| &**name).collect();
        names.reverse();
        names
    }

    /// Roughly the bytes that the class takes, without the objects in it.
    pub fn size(&self) -> usize {
        let names = self.field_names.iter();
        let field_names = names.map(|name| size_of_val(name) + name.len());
        size_of::<Class>() + self.name.len() + field_names.sum::<usize>() + self.methods.size()
    }
}

impl Drop for Class {
    fn drop(&mut self) {
        // Methods and constructors refer to the superclass too. They go first, so that the last
        // reference to it is the one handed to `release`.
        self.methods = MethodTable::default();
        self.metaclass = None;
        release(self.superclass.take().map_or(Value::Null, Value::Class));
    }
}
