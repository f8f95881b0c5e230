//! The builder with which an embedder configures a [`Host`].

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use wren_diagnostics::{Diagnostic, Source};
use wren_evaluator::Builder;

use crate::input::Input;
use crate::loader::Loader;
use crate::open_files::OpenFiles;
use crate::output::Output;
use crate::timers::{RealClock, Timers};
use crate::world::{Access, World};
use crate::{Host, accepting_any_bytes, advice, modules, path_of, platform};

/// Sets up a [`Host`]. Unless told otherwise, it has this process's files and standard streams.
#[must_use]
pub struct HostBuilder {
    script: Source,
    folder: PathBuf,
    files: Option<HashMap<PathBuf, Vec<u8>>>,
    access: Access,
    arguments: Vec<OsString>,
    input: Input,
    output: Option<Output>,
    error_output: Option<Box<dyn Write>>,
    interrupt: Option<Arc<AtomicBool>>,
    on_compile_error: CompileErrorHandler,
}

type CompileErrorHandler = Box<dyn FnMut(&[Diagnostic])>;

impl HostBuilder {
    pub(crate) fn new(script: &Source) -> HostBuilder {
        HostBuilder {
            script: script.clone(),
            folder: PathBuf::new(),
            files: None,
            access: Access::Full,
            arguments: Vec::new(),
            input: Input::from_stdin(),
            output: None,
            error_output: None,
            interrupt: None,
            on_compile_error: Box::new(|_| {}),
        }
    }

    /// Takes away files and the process, confines imports to the script's folder, and makes
    /// sleeping take no time.
    pub fn sandbox(mut self) -> HostBuilder {
        self.access = Access::Sandbox;
        self
    }

    /// Finds modules as if `folder` were the current folder.
    pub fn folder(mut self, folder: impl Into<PathBuf>) -> HostBuilder {
        self.folder = folder.into();
        self
    }

    /// Imports from these files instead of the disk. Each has a relative path, such as
    /// `lib/shapes.wren`, and its contents. Packages are not looked for.
    pub fn files(mut self, files: impl IntoIterator<Item = (PathBuf, Vec<u8>)>) -> HostBuilder {
        self.files = Some(files.into_iter().collect());
        self
    }

    /// Sets `Process.arguments`.
    pub fn arguments(mut self, arguments: impl IntoIterator<Item = OsString>) -> HostBuilder {
        self.arguments = arguments.into_iter().collect();
        self
    }

    /// Gives the program `bytes` as all of its standard input.
    pub fn input(mut self, bytes: impl Into<Vec<u8>>) -> HostBuilder {
        self.input = Input::from_bytes(bytes.into());
        self
    }

    /// Sends what the program prints to `writer`, such as a [`Capture`](crate::Capture).
    pub fn output(mut self, writer: impl Write + 'static) -> HostBuilder {
        self.output = Some(Output::new(writer));
        self
    }

    /// Sends what the program writes with `Stderr` to `writer`.
    pub fn error_output(mut self, writer: impl Write + 'static) -> HostBuilder {
        self.error_output = Some(Box::new(writer));
        self
    }

    /// Stops the program once `flag` is set, whether it is running, sleeping or reading.
    pub fn interrupt(mut self, flag: Arc<AtomicBool>) -> HostBuilder {
        self.interrupt = Some(flag);
        self
    }

    /// Hands errors in imported modules and `Meta.compile` to `handler`, after flushing the output.
    pub fn on_compile_error(mut self, handler: impl FnMut(&[Diagnostic]) + 'static) -> HostBuilder {
        self.on_compile_error = Box::new(handler);
        self
    }

    /// Makes the host, with a VM built from `vm`. That builder's budgets, clock and seeds are kept.
    /// Its output, loader and handler of compile errors are replaced by the host's.
    pub fn build(mut self, mut vm: Builder) -> Host {
        let output = self.output.unwrap_or_else(Output::to_stdout);
        let error_output = self
            .error_output
            .unwrap_or_else(|| accepting_any_bytes(io::stderr()));
        let real_clock: Option<RealClock> = match self.access {
            Access::Full => Some(platform::wall_clock),
            Access::Sandbox => None,
        };
        let world = Rc::new(World {
            access: self.access,
            script_path: path_of(&self.script),
            arguments: self.arguments,
            output: output.clone(),
            error_output: RefCell::new(error_output),
            input: RefCell::new(self.input),
            open_files: OpenFiles::default(),
            timers: RefCell::new(Timers::new(real_clock)),
            readers: RefCell::default(),
            last_ticket: Cell::new(0),
            refusal: RefCell::default(),
        });

        if let Some(flag) = &self.interrupt {
            vm = vm.interrupt(flag.clone());
        }
        let loader = Loader::new(&self.script, self.folder, self.files, world.clone());
        // A program can fail to compile code over and over, so only its first errors get the help
        // that reads files.
        let mut helper = Some((loader.clone(), world.clone()));
        let mut vm = vm
            .output(output.clone())
            .loader(loader.clone())
            .on_compile_error(move |diagnostics: &[Diagnostic]| {
                output.flush_and_remember_failure();
                let mut diagnostics = diagnostics.to_vec();
                if let Some((loader, world)) = helper.take() {
                    advice::clarify(&mut diagnostics, &loader, &world);
                }
                (self.on_compile_error)(&diagnostics);
            })
            .build();
        modules::define(&mut vm, &world);
        Host {
            vm,
            loader,
            world,
            interrupt: self.interrupt,
        }
    }
}
