//! The built-in modules. Each is a `.wren` file, compiled when first imported, and the Rust that
//! implements its foreign methods.

mod files;
mod os;
mod streams;
mod timer;

use std::io;
use std::rc::Rc;

use wren_diagnostics::{Diagnostic, Source};
use wren_evaluator::{Abort, Call, IntoValue, Vm};

use crate::world::World;

/// The most that one read gives, which is the longest string. A device or a pipe may never end.
const LONGEST_READ: usize = 1 << 30;
const OUT_OF_MEMORY: &str = "Out of memory.";

/// The text of the built-in module `name`.
pub(crate) fn source(name: &str) -> Option<Source> {
    Some(Source::new(name, text(name)?))
}

/// Whether `source` is the text of `io`, `os`, `timer` or `scheduler`, rather than the user's.
pub fn is_built_in(source: &Source) -> bool {
    text(source.name()).map(str::as_bytes) == Some(source.bytes())
}

fn text(name: &str) -> Option<&'static str> {
    match name {
        "io" => Some(include_str!("io.wren")),
        "os" => Some(include_str!("os.wren")),
        "scheduler" => Some(include_str!("scheduler.wren")),
        "timer" => Some(include_str!("timer.wren")),
        _ => None,
    }
}

/// Gives `vm` every foreign method and class.
pub(crate) fn define(vm: &mut Vm, world: &Rc<World>) {
    let mut definer = Definer { vm, world };
    files::define(&mut definer);
    os::define(&mut definer);
    streams::define(&mut definer);
    timer::define(&mut definer);
}

/// A module's name, and the name of a class in it.
type Class = (&'static str, &'static str);

/// Defines foreign methods that can see the [`World`].
struct Definer<'a> {
    vm: &'a mut Vm,
    world: &'a Rc<World>,
}

impl Definer<'_> {
    fn method<T: IntoValue + 'static>(
        &mut self,
        (module, class): Class,
        signature: &str,
        body: impl Fn(&World, &mut Call) -> Result<T, Abort> + 'static,
    ) {
        let world = self.world.clone();
        let method = move |call: &mut Call| body(&world, call);
        self.vm.define_method(module, class, signature, method);
    }

    fn class<T: 'static>(
        &mut self,
        (module, class): Class,
        allocate: impl Fn(&World, &mut Call) -> Result<T, Abort> + 'static,
    ) {
        let world = self.world.clone();
        let allocator = move |call: &mut Call| allocate(&world, call);
        self.vm.define_class(module, class, allocator);
    }
}

/// Moves an error from inside a built-in module to the program's own call, as for a core method.
pub(crate) fn hide_frames(diagnostic: &mut Diagnostic) {
    diagnostic
        .trace
        .retain(|frame| !is_built_in(&frame.source) || frame.omitted_after > 0);
    if is_built_in(&diagnostic.source)
        && let Some(caller) = diagnostic.trace.first()
    {
        diagnostic.source = caller.source.clone();
        diagnostic.span = caller.span;
        diagnostic.related.clear();
    }
}

/// A system error in the words of Wren's own CLI, which programs print and compare.
pub(crate) fn describe(error: &io::Error) -> String {
    let text = error.to_string().to_lowercase();
    let text = text.split(" (os error").next().unwrap_or_default();
    let words = match (error.kind(), text) {
        (io::ErrorKind::AlreadyExists, _) => "file already exists",
        (io::ErrorKind::DirectoryNotEmpty, _) => "directory not empty",
        (io::ErrorKind::NotADirectory, _) => "not a directory",
        (io::ErrorKind::InvalidFilename, _) => "name too long",
        (io::ErrorKind::InvalidInput, _) => "invalid argument",
        (io::ErrorKind::IsADirectory, _) => "illegal operation on a directory",
        (io::ErrorKind::NotFound, _) => "no such file or directory",
        (io::ErrorKind::NotSeekable, _) => "invalid seek",
        (io::ErrorKind::OutOfMemory, _) => "not enough memory",
        (io::ErrorKind::ResourceBusy, _) => "resource busy or locked",
        (io::ErrorKind::PermissionDenied, _) if cfg!(windows) => "operation not permitted",
        (_, "input/output error") => "i/o error",
        (_, "too many levels of symbolic links") => "too many symbolic links encountered",
        _ => text,
    };
    words.to_owned()
}
