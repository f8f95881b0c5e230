//! The host decides what an import means.

use std::cell::RefCell;
use std::rc::Rc;

use wren_evaluator::{Code, ModuleLoader, Source, Vm};

use crate::support::{Modules, Session, codes, main};

/// Takes each path as relative to its importer, in any case, and notes what it is asked to load.
struct Nested(Rc<RefCell<Vec<String>>>);

impl ModuleLoader for Nested {
    fn resolve(&mut self, importer: &str, path: &str) -> Option<String> {
        (path != "secret").then(|| format!("{importer}/{}", path.to_lowercase()))
    }

    fn load(&mut self, name: &str) -> Option<Source> {
        self.0.borrow_mut().push(name.to_owned());
        let text = if name == "main/outer" {
            "import \"inner\""
        } else {
            "var Name = 1"
        };
        Some(Source::new("a name that is ignored", text))
    }
}

#[test]
fn a_resolved_name_is_loaded_once_and_is_the_next_importer() {
    let loaded = Rc::default();
    let mut session = Session::with(Vm::builder().loader(Nested(Rc::clone(&loaded))));
    session.run("import \"outer\" \n import \"OUTER\"");
    assert_eq!(*loaded.borrow(), ["main/outer", "main/outer/inner"]);
    assert!(session.vm.variable("main/outer/inner", "Name").is_ok());
    let refused = session.catch("import \"secret\"");
    assert_eq!(
        refused,
        "Could not resolve module 'secret' imported from 'main'."
    );
}

#[test]
fn without_a_loader_there_are_the_optional_modules_and_those_already_run() {
    let mut session = Session::new();
    session
        .vm
        .run(&Source::new("settings", "var Level = 3"))
        .unwrap();
    session.run("import \"meta\" \n import \"random\" \n import \"settings\" for Level");
    assert_eq!(session.evaluate("Level").get(), Ok(3));
    assert_eq!(
        session.catch("import \"a/b\""),
        "Could not load module 'a/b'."
    );
}

#[test]
fn a_hosts_module_takes_the_place_of_an_optional_one() {
    let builder = Vm::builder().loader(Modules::one(
        "random",
        "class Random {\n static four { 4 }\n}",
    ));
    assert_eq!(
        Session::with(builder).run("import \"random\" for Random \n System.print(Random.four)"),
        "4"
    );
}

#[test]
fn compile_errors_in_an_import_come_before_its_failure_or_go_to_the_handler() {
    let builder = || Vm::builder().loader(Modules::one("broken", "missing"));
    let mut vm = builder().build();
    for _ in 0..2 {
        let error = vm.run(&main("import \"broken\"")).unwrap_err();
        assert_eq!(codes(&error), [Code::UndefinedVariable, Code::ImportFailed]);
        assert!(!vm.has_module("broken"));
    }

    let heard = Rc::new(RefCell::new(Vec::new()));
    let log = heard.clone();
    let mut vm = builder()
        .on_compile_error(move |errors| log.borrow_mut().push(errors[0].code))
        .build();
    assert_eq!(
        codes(&vm.run(&main("import \"broken\"")).unwrap_err()),
        [Code::ImportFailed]
    );
    assert_eq!(*heard.borrow(), [Code::UndefinedVariable]);
}
