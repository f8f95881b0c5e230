//! The functions being resolved, their local variables, and what each of them captures.
//!
//! The slots here mirror the ones that a call will have when it runs: a declaration takes the next
//! one, and the end of a scope gives back those that the scope took.

use std::mem;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use indexmap::IndexMap;
use wren_diagnostics::Span;
use wren_parser::ast::Name;

use crate::tree::{CaptureFrom, Local};

pub(crate) struct Scopes<'a> {
    /// Outermost first. The module's top level is always there.
    functions: Vec<FunctionScope<'a>>,
    /// The innermost local of each name.
    innermost: HashMap<&'a str, Address>,
}

/// One function that we are inside.
pub(crate) struct FunctionScope<'a> {
    pub kind: FunctionKind,
    /// How many loops are open in it.
    pub loop_depth: usize,
    pub uses_this: bool,
    /// Its upvalues in order, each with the name that declared the variable.
    pub captures: IndexMap<CaptureFrom, &'a Name, RandomState>,
    /// Its variables whose scopes have ended.
    pub locals: Vec<Local>,
    /// `None` for slot 0 and for the two that a `for` keeps to itself.
    slots: Vec<Option<Variable<'a>>>,
    /// The first slot of its innermost scope. `None` at the top level of a module.
    scope_start: Option<u32>,
    /// The index of the innermost method among the functions, or 0 outside any.
    method: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FunctionKind {
    Script,
    Method,
    Constructor,
    BlockArgument,
}

pub(crate) struct Variable<'a> {
    pub name: &'a Name,
    /// The offset from which it has its slot. `None` for a class until its superclass is known.
    pub live_from: Option<usize>,
    /// The variable of the same name that this one hides.
    shadows: Option<Address>,
}

/// Where a local variable is: which function, counted from the outermost, and which slot.
#[derive(Clone, Copy)]
pub(crate) struct Address {
    function: usize,
    pub slot: u32,
}

/// What [`Scopes::end_scope`] needs to go back to the enclosing scope.
pub(crate) struct OuterScope(Option<u32>);

impl<'a> Scopes<'a> {
    pub fn new() -> Self {
        Scopes {
            functions: Vec::new(),
            innermost: HashMap::default(),
        }
    }

    pub fn begin_function(&mut self, kind: FunctionKind) {
        let method = match kind {
            FunctionKind::BlockArgument => self.current().method,
            _ => self.functions.len(),
        };
        self.functions.push(FunctionScope {
            kind,
            loop_depth: 0,
            uses_this: false,
            captures: IndexMap::default(),
            locals: Vec::new(),
            slots: vec![None],
            scope_start: (kind != FunctionKind::Script).then_some(1),
            method,
        });
    }

    /// Ends the current function, whose text ends at the offset `end`.
    pub fn end_function(&mut self, end: usize) -> FunctionScope<'a> {
        self.end_scope(OuterScope(None), end);
        self.functions.remove(self.functions.len() - 1)
    }

    pub fn begin_scope(&mut self) -> OuterScope {
        let start = Some(self.next_slot());
        OuterScope(mem::replace(&mut self.current_mut().scope_start, start))
    }

    /// Ends the current scope, whose text ends at the offset `end`.
    pub fn end_scope(&mut self, outer: OuterScope, end: usize) {
        let last = self.functions.len() - 1;
        let function = &mut self.functions[last];
        let Some(start) = mem::replace(&mut function.scope_start, outer.0) else {
            return;
        };
        while function.slots.len() > start as usize {
            let Some(variable) = function.slots.pop().flatten() else {
                continue;
            };
            let name = variable.name.text.as_str();
            match variable.shadows {
                Some(hidden) => self.innermost.insert(name, hidden),
                None => self.innermost.remove(name),
            };
            function.locals.push(Local {
                name: name.into(),
                slot: function.slots.len() as u32,
                scope: Span::new(variable.live_from.unwrap_or(end), end),
            });
        }
    }

    pub fn current(&self) -> &FunctionScope<'a> {
        &self.functions[self.functions.len() - 1]
    }

    pub fn current_mut(&mut self) -> &mut FunctionScope<'a> {
        let last = self.functions.len() - 1;
        &mut self.functions[last]
    }

    /// Whether a declaration here makes a module variable.
    pub fn is_top_level(&self) -> bool {
        self.current().scope_start.is_none()
    }

    pub fn next_slot(&self) -> u32 {
        self.current().slots.len() as u32
    }

    /// Gives the next slot to a variable that has it from the offset `live_from`.
    ///
    /// Spec: scope.shadowing
    pub fn add_variable(&mut self, name: &'a Name, live_from: usize) {
        let address = Address {
            function: self.functions.len() - 1,
            slot: self.next_slot(),
        };
        let variable = Variable {
            name,
            live_from: Some(live_from),
            shadows: self.innermost.insert(&name.text, address),
        };
        self.current_mut().slots.push(Some(variable));
    }

    /// Takes the next slot without giving it a name.
    pub fn add_hidden_slot(&mut self) {
        self.current_mut().slots.push(None);
    }

    /// Sets [`Variable::live_from`] of the variable that was added last.
    pub fn set_newest_live_from(&mut self, offset: Option<usize>) {
        if let Some(Some(variable)) = self.current_mut().slots.last_mut() {
            variable.live_from = offset;
        }
    }

    /// The innermost local called `name`, even if it [is out of reach](Self::is_in_reach).
    pub fn find(&self, name: &str) -> Option<(Address, &Variable<'a>)> {
        let address = *self.innermost.get(name)?;
        let slot = &self.functions[address.function].slots[address.slot as usize];
        Some((address, slot.as_ref()?))
    }

    /// A block argument can use the locals around it, but a method cannot.
    ///
    /// Spec: scope.method-boundary
    pub fn is_in_reach(&self, address: Address) -> bool {
        address.function >= self.current().method
    }

    pub fn is_in_current_function(&self, address: Address) -> bool {
        address.function == self.functions.len() - 1
    }

    pub fn is_in_current_scope(&self, address: Address) -> bool {
        self.is_in_current_function(address) && Some(address.slot) >= self.current().scope_start
    }

    /// The names of all locals, from the innermost outwards.
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        let functions = self.functions.iter().rev();
        let variables = functions.flat_map(|function| function.slots.iter().rev().flatten());
        variables.map(|variable| variable.name.text.as_str())
    }

    /// The current function's upvalue for the local of an outer function at `address`.
    pub fn capture_local(&mut self, address: Address, name: &'a Name) -> u32 {
        self.capture(address.function + 1, CaptureFrom::Local(address.slot), name)
    }

    /// The current function's upvalue for a static field of the innermost class.
    pub fn capture_static_field(&mut self, index: u32, name: &'a Name) -> u32 {
        self.capture(self.current().method, CaptureFrom::StaticField(index), name)
    }

    /// A closure can capture only from the function right around it. So a variable from further
    /// out is handed down: the function at `first` captures it, and each one after that captures
    /// the upvalue of the one before.
    ///
    /// Spec: scope.capture
    fn capture(&mut self, first: usize, mut from: CaptureFrom, name: &'a Name) -> u32 {
        let mut upvalue = 0;
        for function in &mut self.functions[first..] {
            upvalue = function.captures.insert_full(from, name).0 as u32;
            from = CaptureFrom::Upvalue(upvalue);
        }
        upvalue
    }

    /// Notes that the current function needs `this`. So does each function around it, out to the
    /// method, since they have to hand it down.
    pub fn use_this(&mut self) {
        let method = self.current().method;
        for function in &mut self.functions[method..] {
            function.uses_this = true;
        }
    }
}
