//! All that a VM has been given by the program that embeds it.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::rc::{Rc, Weak};
use std::time::Instant;

use wren_diagnostics::{Diagnostic, Source};

use crate::object::{self, Class, ForeignData, Native};

/// Finds the modules that a program imports.
///
/// ```
/// # use wren_evaluator::{ModuleLoader, Source, Vm};
/// struct Constants;
///
/// impl ModuleLoader for Constants {
///     fn load(&mut self, name: &str) -> Option<Source> {
///         (name == "constants").then(|| Source::new(name, "var Answer = 42"))
///     }
/// }
///
/// let mut vm = Vm::builder().loader(Constants).build();
/// vm.run(&Source::new("main", "import \"constants\" for Answer"))?;
/// assert_eq!(vm.variable("main", "Answer")?.get::<i32>()?, 42);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait ModuleLoader {
    /// The name of the module that `importer` means by `import "path"`, or `None` to refuse.
    /// Imports that resolve to one name share one module.
    fn resolve(&mut self, importer: &str, path: &str) -> Option<String> {
        let _ = importer;
        Some(path.to_owned())
    }

    /// The source of a module that has not been loaded yet, or `None` if there is no such module.
    fn load(&mut self, name: &str) -> Option<Source>;
}

struct NoModules;

impl ModuleLoader for NoModules {
    fn load(&mut self, _: &str) -> Option<Source> {
        None
    }
}

type CompileErrorHandler = Box<dyn FnMut(&[Diagnostic])>;

/// How many compile errors are kept for a host that has no handler for them.
const MAX_UNREPORTED_ERRORS: usize = 100;

pub(crate) struct Host {
    pub output: Box<dyn Write>,
    pub loader: Box<dyn ModuleLoader>,
    pub clock: Box<dyn FnMut() -> f64>,
    pub seeds: Box<dyn FnMut() -> u32>,
    pub on_compile_error: Option<CompileErrorHandler>,
    pub unreported_errors: Vec<Diagnostic>,
    /// The methods that try a fiber only to clean up after it, by module and signature.
    pub cleanup_methods: Vec<(String, String)>,
    /// By module, class and signature.
    methods: HashMap<[String; 3], Rc<Native>>,
    /// By module and class, each with the type of data that it makes.
    allocators: HashMap<[String; 2], (Rc<Native>, TypeId)>,
    /// The foreign class that was last declared for each type of data.
    classes: HashMap<TypeId, Rc<Class>>,
    /// The data of every foreign instance, to be finalized with the VM at the latest.
    instances: RefCell<Vec<Weak<ForeignData>>>,
}

impl Default for Host {
    fn default() -> Host {
        // A browser has no clock but the one that its host supplies.
        let start = (!cfg!(target_os = "unknown")).then(Instant::now);
        Host {
            output: Box::new(io::sink()),
            loader: Box::new(NoModules),
            clock: Box::new(move || start.map_or(0.0, |it| it.elapsed().as_secs_f64())),
            seeds: Box::new(|| RandomState::new().hash_one(()) as u32),
            on_compile_error: None,
            unreported_errors: Vec::new(),
            cleanup_methods: Vec::new(),
            methods: HashMap::new(),
            allocators: HashMap::new(),
            classes: HashMap::new(),
            instances: RefCell::default(),
        }
    }
}

impl Host {
    pub fn define_method(
        &mut self,
        module: &str,
        class: &str,
        signature: &str,
        method: Rc<Native>,
    ) {
        let key = [module, class, signature].map(str::to_owned);
        self.methods.insert(key, method);
    }

    /// The `allocator` makes instances whose data is of the type `data`.
    pub fn define_class(&mut self, module: &str, class: &str, data: TypeId, allocator: Rc<Native>) {
        let key = [module, class].map(str::to_owned);
        self.allocators.insert(key, (allocator, data));
    }

    pub fn method(
        &self,
        module: &str,
        class: &str,
        is_static: bool,
        signature: &str,
    ) -> Option<Rc<Native>> {
        let signature = [if is_static { "static " } else { "" }, signature].concat();
        let key = [module.into(), class.into(), signature];
        self.methods.get(&key).cloned()
    }

    /// Finishes a foreign class of `module`, by giving it the host's allocator if there is one.
    pub fn bind_class(&mut self, module: &str, mut class: Class) -> Rc<Class> {
        let key = [module.into(), class.name.to_string()];
        let defined = self.allocators.get(&key);
        class.allocator = defined.map(|(allocator, _)| allocator.clone());
        let class = Rc::new(class);
        self.classes
            .extend(defined.map(|(_, data)| (*data, class.clone())));
        class
    }

    pub fn class_for(&self, data: TypeId) -> Option<&Rc<Class>> {
        self.classes.get(&data)
    }

    /// What an allocator returns, given its receiver and the data that it has made.
    pub fn allocate(&self, class: &object::Value, data: impl Any) -> object::Value {
        let object::Value::Class(class) = class else {
            unreachable!("a constructor is a method of a metaclass");
        };
        self.instantiate(class.clone(), Rc::new(ForeignData::new(Box::new(data))))
    }

    /// A new instance of a foreign class.
    pub fn instantiate(&self, class: Rc<Class>, data: Rc<ForeignData>) -> object::Value {
        let mut instances = self.instances.borrow_mut();
        if instances.len() == instances.capacity() {
            instances.retain(|data| data.strong_count() > 0);
            // With as much room again, the next search is paid for by the instances made till then.
            let alive = instances.len();
            instances.reserve(alive);
        }
        instances.push(Rc::downgrade(&data));
        object::Value::Foreign(object::Foreign::new(class, data))
    }

    /// Drops the host's closures and its foreign data, even if an object still refers to them.
    /// They may hold values, in cycles that the collector cannot see.
    pub fn forget_foreign(&mut self) {
        let methods = self.methods.drain().map(|(_, method)| method);
        let allocators = self.allocators.drain().map(|(_, (allocator, _))| allocator);
        methods.chain(allocators).for_each(|method| method.forget());
        for data in self.instances.take().iter().filter_map(Weak::upgrade) {
            if let Ok(mut data) = data.try_borrow_mut() {
                *data = Box::new(());
            }
        }
        self.classes.clear();
    }

    pub fn report_compile_errors(&mut self, errors: Vec<Diagnostic>) {
        match &mut self.on_compile_error {
            Some(report) => report(&errors),
            None => {
                self.unreported_errors.extend(errors);
                self.unreported_errors.truncate(MAX_UNREPORTED_ERRORS);
            }
        }
    }
}
