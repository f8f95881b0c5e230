//! The [`Vm`]: running source, reading variables and calling methods.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

use wren_advice::run::ParkedFiber;
use wren_diagnostics::{Diagnostic, Source, Span};
use wren_resolver::{ForwardTo, Goal, Module, Options, Symbols, forwarding_function};

use super::{Builder, Call, foreign};
use crate::advice::{View, public_signatures};
use crate::error::{Abort, Error};
use crate::handle::{IntoValue, Value, export, export_variable, import};
use crate::machine::Machine;
use crate::object::{self, Closure};
use crate::observe::{Detail, Observer, Reporter};
use crate::{fast, fibers};

/// A Wren interpreter, with its own modules and heap.
///
/// It stays usable after any error. Dropping it finalizes every foreign instance, and frees every
/// object that no [`Value`] holds.
pub struct Vm {
    machine: Box<Machine>,
    has_fast_paths: bool,
    /// For each signature that the host has called, a function that makes that call.
    callers: HashMap<String, Rc<Closure>>,
}

impl Default for Vm {
    /// A VM whose output goes nowhere, and which can import only `meta` and `random`.
    fn default() -> Vm {
        Vm::builder().build()
    }
}

impl fmt::Debug for Vm {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let modules = self.machine.modules.by_name.keys();
        f.debug_struct("Vm")
            .field("modules", &modules)
            .finish_non_exhaustive()
    }
}

impl Vm {
    /// Starts to set up a VM.
    pub fn builder() -> Builder {
        Builder::default()
    }

    pub(super) fn new(machine: Box<Machine>, has_fast_paths: bool) -> Vm {
        let callers = HashMap::new();
        Vm {
            machine,
            has_fast_paths,
            callers,
        }
    }

    /// Runs `source` in the module of its name, which is made if it is new.
    ///
    /// It returns when a fiber that nothing is waiting for ends, yields or is suspended.
    pub fn run(&mut self, source: &Source) -> Result<(), Error> {
        self.compile_and_run(source, Goal::Statements).map(drop)
    }

    /// Like [`run`](Self::run), but `source` may declare again a variable or class that the module
    /// has from earlier source, as a REPL needs. Earlier code then sees the new value.
    ///
    /// ```
    /// # use wren_evaluator::{Source, Vm};
    /// let mut vm = Vm::default();
    /// vm.run(&Source::new("main", "var speed = 1"))?;
    /// vm.amend(&Source::new("main", "var speed = speed + 1"))?;
    /// assert_eq!(vm.variable("main", "speed")?.get::<u32>()?, 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn amend(&mut self, source: &Source) -> Result<(), Error> {
        self.compile_and_run(source, Goal::Amendment).map(drop)
    }

    /// The value of `source`, which must be one expression, in the module of its name.
    ///
    /// ```
    /// # use wren_evaluator::{Source, Vm};
    /// let squares = Vm::default().evaluate(&Source::new("main", "(1..3).map {|n| n * n }.toList"))?;
    /// assert_eq!(squares.get::<Vec<u32>>()?, [1, 4, 9]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn evaluate(&mut self, source: &Source) -> Result<Value, Error> {
        self.compile_and_run(source, Goal::Expression)
    }

    /// Like [`evaluate`](Self::evaluate), but gives a function that evaluates `source` when called.
    pub fn compile_expression(&mut self, source: &Source) -> Result<Value, Error> {
        let code = self.machine.compile(source, Goal::Expression);
        let code = code.map_err(Error::Compile)?;
        Ok(export(&self.machine, &object::Value::Fn(code)))
    }

    /// Finds the compile errors in `source`, as a module on its own, without running anything.
    pub fn check(&self, source: &Source) -> Result<(), Error> {
        let mut symbols = Symbols::default();
        let mut module = Module::with_core_names(&mut symbols);
        let compiled =
            wren_resolver::compile(source, &mut module, &mut symbols, Options::default());
        compiled.map(drop).map_err(Error::Compile)
    }

    /// Finds the code in `source` that is legal but almost surely a mistake, without running it.
    /// It fails as [`check`](Self::check) does.
    ///
    /// ```
    /// # use wren_evaluator::{Code, Source, Vm};
    /// let warnings = Vm::default().lint(&Source::new("main", "[1, 2].length"))?;
    /// assert_eq!(warnings[0].code, Code::UnansweredCall);
    /// # Ok::<(), wren_evaluator::Error>(())
    /// ```
    pub fn lint(&self, source: &Source) -> Result<Vec<Diagnostic>, Error> {
        self.check(source)?;
        Ok(wren_advice::lint(source, &View::new(&self.machine).core()))
    }

    /// Changes who watches the runs from now on. Code that was compiled while nobody was watching
    /// every step reports its calls, but not the value of each expression.
    pub fn set_observer(&mut self, observer: Option<Box<dyn Observer>>) {
        let detail = observer.as_ref().map(|observer| observer.detail());
        self.machine.parking.is_stepping = detail == Some(Detail::EveryStep);
        self.machine.watcher = observer.map(|observer| Box::new(Reporter::new(observer)) as _);
    }

    /// The value that a variable at the top level of a module has now.
    pub fn variable(&self, module: &str, name: &str) -> Result<Value, Error> {
        Ok(export_variable(&self.machine, module, name)?)
    }

    /// Whether a module of this name has been run or imported.
    pub fn has_module(&self, name: &str) -> bool {
        self.machine.modules.by_name.contains_key(name)
    }

    /// The names of a module's variables, the core classes first; none if there is no such module.
    pub fn variable_names(&self, module: &str) -> Vec<String> {
        let module = self.machine.modules.by_name.get(module);
        let variables = module.into_iter().flat_map(Module::variables);
        variables.map(|(name, _)| name.to_owned()).collect()
    }

    /// The signatures of the methods that can be called on `receiver`, in alphabetical order.
    pub fn signatures(&self, receiver: &Value) -> Vec<String> {
        let Ok(receiver) = import(&self.machine, receiver) else {
            return Vec::new();
        };
        let class = self.machine.runtime.classes.of(&receiver);
        let signatures = public_signatures(&self.machine, class);
        signatures.into_iter().map(str::to_owned).collect()
    }

    /// Calls a method, in a new fiber. To call a function, use a signature such as `call(_,_)`.
    ///
    /// The result is `null` if the fiber is suspended before the method returns.
    ///
    /// ```
    /// # use wren_evaluator::{Value, Vm};
    /// let parts = Vm::default().call(&Value::new("a-b"), "split(_)", &[Value::new("-")])?;
    /// assert_eq!(parts.get::<Vec<String>>()?, ["a", "b"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn call(
        &mut self,
        receiver: &Value,
        signature: &str,
        arguments: &[Value],
    ) -> Result<Value, Error> {
        let name_length = signature.find(['(', '[']).unwrap_or(signature.len());
        let parameters = &signature[name_length..];
        let (wanted, given) = (parameters.matches('_').count(), arguments.len());
        if wanted != given {
            let message =
                format!("'{signature}' takes {wanted} argument(s), but was given {given}.");
            return Err(Error::Usage(message));
        }
        let operands = std::iter::once(receiver).chain(arguments);
        let size = operands.clone().map(Value::imported_size).sum();
        self.machine.runtime.budget.memory.record(size);
        let operands = operands.map(|operand| import(&self.machine, operand));
        let operands = operands.collect::<Result<_, _>>()?;
        let caller = self.caller(signature);
        self.run_code(caller, operands)
    }

    /// Supplies a `foreign` method, before the declaration of its class runs. The signature of a
    /// static method starts with `static `.
    ///
    /// An `Err` aborts the fiber that made the call. The method cannot call back into Wren; to
    /// do that later, keep the [`Value`] of a function or fiber that it was passed.
    pub fn define_method<R: IntoValue>(
        &mut self,
        module: &str,
        class: &str,
        signature: &str,
        method: impl FnMut(&mut Call) -> Result<R, Abort> + 'static,
    ) {
        let host = &mut self.machine.host;
        host.define_method(module, class, signature, foreign::method(method));
    }

    /// Supplies a `foreign class`, before its declaration runs.
    ///
    /// Each constructor first calls `allocate` with its arguments. The instance owns the result,
    /// which is dropped when the instance is: `Drop` is the finalizer.
    ///
    /// ```
    /// # use wren_evaluator::{Source, Vm};
    /// struct Counter(u32);
    ///
    /// let mut vm = Vm::default();
    /// vm.define_class("main", "Counter", |call| Ok(Counter(call.argument(0)?)));
    /// vm.define_method("main", "Counter", "next", |call| {
    ///     let mut counter = call.receiver::<Counter>()?;
    ///     counter.0 += 1;
    ///     Ok(counter.0)
    /// });
    /// vm.run(&Source::new("main", "
    ///     foreign class Counter {
    ///       construct new(start) {}
    ///       foreign next
    ///     }
    ///     var eleven = Counter.new(10).next
    /// "))?;
    /// assert_eq!(vm.variable("main", "eleven")?.get::<u32>()?, 11);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn define_class<T: Any>(
        &mut self,
        module: &str,
        class: &str,
        allocate: impl FnMut(&mut Call) -> Result<T, Abort> + 'static,
    ) {
        let (host, allocator) = (&mut self.machine.host, foreign::allocator(allocate));
        host.define_class(module, class, TypeId::of::<T>(), allocator);
    }

    /// How many steps have been taken, as [`Builder::max_steps`] counts them.
    pub fn steps_taken(&self) -> u64 {
        self.machine.runtime.budget.steps_taken()
    }

    /// Says that the method of `module` with this `signature` tries a fiber only to clean up, and then
    /// aborts with the same error. If nothing else catches that, it is reported where it first arose.
    pub fn declare_cleanup_method(&mut self, module: &str, signature: &str) {
        let methods = &mut self.machine.host.cleanup_methods;
        methods.push((module.to_owned(), signature.to_owned()));
    }

    /// Starts the count of steps again. Until then, one budget spans every run and call.
    pub fn reset_steps(&mut self) {
        self.machine.runtime.budget.reset_steps();
    }

    /// Frees the garbage cycles now, as `System.gc()` does.
    pub fn collect_garbage(&mut self) {
        self.machine.runtime.collect_garbage();
    }

    fn compile_and_run(&mut self, source: &Source, goal: Goal) -> Result<Value, Error> {
        let code = self.machine.compile(source, goal).map_err(Error::Compile)?;
        self.run_code(code, Vec::new())
    }

    /// This is the switch that takes the fast paths away.
    fn run_code(
        &mut self,
        code: Rc<Closure>,
        arguments: Vec<object::Value>,
    ) -> Result<Value, Error> {
        let machine = &mut *self.machine;
        let result = match self.has_fast_paths && !machine.parking.is_stepping {
            true => fibers::run::<fast::On>(machine, code, arguments),
            false => fibers::run::<fast::Off>(machine, code, arguments),
        };
        Ok(export(machine, &result?))
    }

    /// The function `{|receiver, a, b| receiver.signature(a, b) }`.
    fn caller(&mut self, signature: &str) -> Rc<Closure> {
        if let Some(caller) = self.callers.get(signature) {
            return caller.clone();
        }
        let source = Source::new("(host)", signature);
        let span = Span::new(0, signature.len());
        let symbols = &mut self.machine.symbols;
        let method = symbols.intern(signature);
        let function =
            forwarding_function(ForwardTo::FirstArgument, method, symbols, &source, span);
        self.machine.modules.library_sources.push(source);
        let caller = Closure::top_level(function);
        self.callers.insert(signature.to_owned(), caller.clone());
        caller
    }
}
