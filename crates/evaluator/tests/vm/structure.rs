//! The crate's modules depend on one another in one direction only.

use std::fs;
use std::path::Path;

/// A module may use those of its own row and of the rows before it.
const LAYERS: [&[&str]; 10] = [
    &[
        "object", "memory", "failure", "error", "flow", "budget", "runtime", "machine",
    ],
    &["library"],
    &["parking"],
    &["walk"],
    &["fast"],
    &["advice"],
    &["fibers"],
    &["handle"],
    &["observe"],
    &["api"],
];

fn layer_of(module: &str) -> usize {
    let layer = LAYERS.iter().position(|layer| layer.contains(&module));
    layer.unwrap_or_else(|| panic!("`{module}` has no place among the layers"))
}

/// The lines of all the Rust files at or below `path`, without the comments.
fn code(path: &Path) -> Vec<String> {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return entries.flat_map(|it| code(&it.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = text.lines().map(str::trim);
    let lines = lines.filter(|line| !line.starts_with("//"));
    lines.map(str::to_owned).collect()
}

/// Each module's name, and its code.
fn modules() -> Vec<(String, Vec<String>)> {
    let entries = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let name = |path: &Path| path.file_stem().unwrap().to_str().unwrap().to_owned();
    let modules = paths.map(|path| (name(&path), code(&path)));
    modules.filter(|(name, _)| name != "lib").collect()
}

#[test]
fn a_module_uses_only_those_before_it() {
    for (module, lines) in modules() {
        for path in lines.iter().flat_map(|line| line.split("crate::").skip(1)) {
            let words = |text: &'_ str| -> Vec<String> {
                let words = text.split(|it: char| !it.is_alphanumeric());
                words
                    .filter(|it| !it.is_empty())
                    .map(str::to_owned)
                    .collect()
            };
            let count = if path.starts_with('{') { usize::MAX } else { 1 };
            for used in words(path).iter().take(count) {
                assert!(
                    layer_of(used) <= layer_of(&module),
                    "`{module}` uses `{used}`"
                );
            }
        }
    }
}

/// A method can be called without importing its module, which would get round the test above.
#[test]
fn only_the_machine_and_the_walk_add_to_their_own_types() {
    for (module, lines) in modules() {
        for line in lines.iter().filter(|line| line.starts_with("impl")) {
            assert!(
                line != "impl Machine {" || module == "machine",
                "in `{module}`"
            );
            let is_walk = module == "parking" || module == "walk";
            assert!(!line.contains(" Walk<") || is_walk, "in `{module}`");
        }
    }
}
