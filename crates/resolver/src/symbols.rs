//! Gives signatures and module variables numbers, so that a running program never compares text.

use foldhash::fast::RandomState;
use indexmap::{IndexMap, IndexSet};

/// The variables that every module starts with, in the order that `Meta` lists them.
pub const CORE_NAMES: &[&str] = &[
    "Object",
    "Class",
    "Bool",
    "Fiber",
    "Fn",
    "Null",
    "Num",
    "Sequence",
    "MapSequence",
    "SkipSequence",
    "TakeSequence",
    "WhereSequence",
    "List",
    "String",
    "StringByteSequence",
    "StringCodePointSequence",
    "Map",
    "MapKeySequence",
    "MapValueSequence",
    "MapEntry",
    "Range",
    "System",
    "ClassAttributes",
];

/// A method's name and shape, such as `add(_)`, as a number that [`Symbols`] gave it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Signature(pub u32);

/// A module variable, as its place in the one table that all of a VM's modules share.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ModuleVariable(pub u32);

/// The numbering that all the code in one VM agrees on.
#[derive(Debug, Default)]
pub struct Symbols {
    signatures: IndexSet<Box<str>, RandomState>,
    /// The length of all the signatures together.
    signature_bytes: usize,
    module_variable_count: u32,
}

impl Symbols {
    /// The number for a signature such as `add(_)`, `count`, `[_]=(_)` or `init new()`.
    pub fn intern(&mut self, text: &str) -> Signature {
        let known = self.signatures.get_index_of(text);
        let index = known.unwrap_or_else(|| {
            self.signature_bytes += text.len();
            self.signatures.insert_full(text.into()).0
        });
        Signature(index as u32)
    }

    /// The number of a signature, if any code has used it.
    pub fn find(&self, text: &str) -> Option<Signature> {
        Some(Signature(self.signatures.get_index_of(text)? as u32))
    }

    /// The text that `signature` stands for.
    pub fn text(&self, signature: Signature) -> &str {
        &self.signatures[signature.0 as usize]
    }

    /// How many module variables there are, in all modules together.
    pub fn module_variable_count(&self) -> usize {
        self.module_variable_count as usize
    }

    /// Roughly the bytes that the signatures and module variables take. None is ever freed.
    pub fn size(&self) -> usize {
        const BYTES_PER_NAME: usize = 100;
        let names = self.signatures.len() + self.module_variable_count();
        self.signature_bytes + names * BYTES_PER_NAME
    }

    /// Adds a variable to `module`, which must not have one of that name yet.
    pub fn define(&mut self, module: &mut Module, name: &str) -> ModuleVariable {
        let variable = ModuleVariable(self.module_variable_count);
        self.module_variable_count += 1;
        module.variables.insert(name.into(), variable);
        variable
    }

    /// Takes back all but the first `count` of `module`'s variables. They must be the last ones
    /// that were defined in any module.
    pub(crate) fn undefine_after(&mut self, module: &mut Module, count: usize) {
        while module.len() > count {
            module.variables.pop();
            self.module_variable_count -= 1;
        }
    }
}

/// The names at the top level of one module.
#[derive(Debug, Default)]
pub struct Module {
    variables: IndexMap<Box<str>, ModuleVariable, RandomState>,
}

impl Module {
    /// A module with a variable of its own for each of the [`CORE_NAMES`].
    pub fn with_core_names(symbols: &mut Symbols) -> Module {
        let mut module = Module::default();
        for name in CORE_NAMES {
            symbols.define(&mut module, name);
        }
        module
    }

    /// The variable called `name`.
    pub fn get(&self, name: &str) -> Option<ModuleVariable> {
        self.variables.get(name).copied()
    }

    /// Every variable, in the order in which the module first mentions them.
    pub fn variables(&self) -> impl Iterator<Item = (&str, ModuleVariable)> {
        self.variables.iter().map(|(name, &at)| (&**name, at))
    }

    pub(crate) fn len(&self) -> usize {
        self.variables.len()
    }
}
