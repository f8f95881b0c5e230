//! Holds the table of other languages' names to the real library.

use tempfile::TempDir;
use wren_diagnostics::{Source, in_wren};
use wren_evaluator::{Error, Vm};
use wren_host::Host;

const TABLE: &str = include_str!("../../../diagnostics/src/other_names.txt");

/// The variables that the advice may mention. `path` is added to them.
const VARIABLES: &str = r#"
var list = [3, 1, 2]
var other = [4]
var sequence = list.map {|item| item }
var map = {"key": 1}
var key = "key"
var value = 1
var item = 1
var text = "12 b"
var part = "b"
var a = 2
var b = 3
var n = 2
var i = 0
var j = 1
var fn = Fn.new { 1 }
var fiber = Fiber.new { 1 }
"#;

/// For each owner that is a class, code that gives an instance of it.
const INSTANCES: &[(&str, &str)] = &[
    ("Object", "fn"),
    ("Sequence", "sequence"),
    ("List", "list"),
    ("Map", "map"),
    ("MapEntry", "map.toList[0]"),
    ("String", "text"),
    ("Num", "n"),
    ("Range", "(1..3)"),
    ("Fn", "fn"),
    ("Fiber", "fiber"),
    ("Random", "Random.new()"),
    ("File", "File.openWithFlags(path, FileFlags.readWrite)"),
];

/// Each owner, with the names of one of its rows.
fn rows() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut rows = Vec::new();
    let mut owners = "";
    for line in TABLE.lines().filter(|line| !line.starts_with(['#', ' '])) {
        match line.strip_prefix("== ") {
            Some(heading) => owners = heading,
            None if line.is_empty() => {}
            None => rows.extend(owners.split(' ').map(|it| (it, line.split(' ').collect()))),
        }
    }
    assert!(rows.len() > 200);
    rows
}

/// Code for the receiver that `owner` stands for, if Wren has one.
fn receiver(owner: &str) -> Option<&str> {
    let instance = INSTANCES.iter().find(|(class, _)| *class == owner);
    owner.strip_prefix("static:").or(instance.map(|it| it.1))
}

/// Runs `code` after the variables and whichever imports it does not have.
fn run(code: &str) -> Result<Host, Error> {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("file.txt");
    std::fs::write(&path, "text").unwrap();
    let imports = "import \"io\" for File, FileFlags\nimport \"random\" for Random";
    let setup = Source::new("main", format!("{imports}{VARIABLES}var path = {path:?}"));
    let host = Host::builder(&setup).input(&b"line\n"[..]);
    let mut host = host.output(std::io::sink()).build(Vm::builder());
    host.run(&setup).unwrap();
    host.run_with(|vm| vm.amend(&Source::new("main", code)))?;
    Ok(host)
}

#[test]
fn all_the_code_in_the_advice_runs() {
    let mut failures = Vec::new();
    let mut seen = std::collections::HashSet::new();
    for (owner, names) in rows() {
        for name in names {
            let advice = in_wren(owner, name, receiver(owner).unwrap_or("")).unwrap();
            let pieces: Vec<_> = advice.split('`').skip(1).step_by(2).collect();
            assert!(!pieces.is_empty(), "{owner} {name}");
            // A piece may need those before it to declare a name, but not to change anything.
            let declares = |it: &&str| it.starts_with("import") || it.starts_with("var");
            for (index, piece) in pieces.iter().enumerate() {
                let earlier = pieces[..index].iter().copied().filter(declares);
                let code = earlier.chain([*piece]).collect::<Vec<_>>().join("\n") + "\n";
                if seen.insert(code.clone())
                    && let Err(error) = run(&code)
                    && error.diagnostics()[0].message != "message"
                {
                    failures.push(format!("{owner} {name}: {piece}: {error}"));
                }
            }
        }
    }
    assert_eq!(failures, [""; 0]);
}

#[test]
fn no_class_has_a_name_that_is_listed_for_it() {
    let mut hosts = std::collections::HashMap::new();
    for (owner, names) in rows() {
        let Some(code) = receiver(owner) else {
            continue;
        };
        let signatures = hosts.entry(owner).or_insert_with(|| {
            let mut host = run(&format!("var receiver = {code}")).unwrap();
            let receiver = host.vm().variable("main", "receiver").unwrap();
            host.vm().signatures(&receiver)
        });
        for name in names {
            let has_name = |it: &String| it == name || it.starts_with(&format!("{name}("));
            assert!(!signatures.iter().any(has_name), "{owner} has {name}");
        }
    }
}
