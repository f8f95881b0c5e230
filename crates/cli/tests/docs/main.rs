//! Checks the documentation against the code: its links, its excerpts and its commands' outputs.
//!
//! `INSTA_UPDATE=always` rewrites the outputs, as it does snapshots.

mod exercises;
mod markdown;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use markdown::Page;

fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The pages whose excerpts and commands are checked.
fn guides() -> Vec<Page> {
    let paths = ["README.md", "docs/inspecting.md", "docs/tour"];
    let pages = paths.map(|path| Page::all_under(&workspace().join(path)));
    pages.into_iter().flatten().collect()
}

#[test]
fn links_lead_somewhere() {
    let paths = ["README.md", "docs", "spec-tests/README.md"].map(|it| workspace().join(it));
    let mut broken = Vec::new();
    for page in paths.iter().flat_map(|path| Page::all_under(path)) {
        for link in page.links() {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                page.path.clone()
            } else {
                page.path.with_file_name(file)
            };
            if !target.exists() || !(anchor.is_empty() || Page::read(&target).has_anchor(anchor)) {
                broken.push(format!("{}: {link}", page.path.display()));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}

#[test]
fn excerpts_are_in_their_files() {
    let mut checked = 0;
    for block in guides().iter().flat_map(Page::blocks) {
        let Some(file) = &block.file else { continue };
        if matches!(block.language, "rust" | "wren") {
            let code = fs::read_to_string(file).unwrap();
            assert!(is_excerpt(block.text, &code), "{file:?}:\n{}", block.text);
            checked += 1;
        }
    }
    assert!(checked > 40);
}

/// An excerpt is runs of the file's lines, in order, with `// …` between them. It may leave out
/// comments, attributes and blank lines.
fn is_excerpt(excerpt: &str, code: &str) -> bool {
    let is_optional =
        |line: &str| line.is_empty() || line.starts_with("//") || line.starts_with("#[");
    let lines: Vec<_> = code.lines().map(str::trim).collect();
    let mut start = 0;
    excerpt.split("// …\n").all(|run| {
        let end_of_match = |mut at: usize| {
            for wanted in run.lines().map(str::trim).filter(|line| !line.is_empty()) {
                at += 1 + lines[at..]
                    .iter()
                    .position(|&line| line == wanted || !is_optional(line))?;
                if lines[at - 1] != wanted {
                    return None;
                }
            }
            Some(at)
        };
        (start..lines.len())
            .find_map(end_of_match)
            .map(|end| start = end)
            .is_some()
    })
}

#[test]
fn commands_print_what_is_shown() {
    for page in guides() {
        let mut text = page.text.clone();
        for block in page.blocks().filter(|block| block.language == "console") {
            let commands = block
                .text
                .lines()
                .filter_map(|line| line.strip_prefix("$ "));
            let actual: String = commands.map(transcript).collect();
            match env::var("INSTA_UPDATE").as_deref() {
                Ok("always") => {
                    text = text.replace(&format!("{}```", block.text), &(actual + "```"))
                }
                _ => assert_eq!(block.text, actual, "in {:?}", page.path),
            }
        }
        if text != page.text {
            fs::write(&page.path, text).unwrap();
        }
    }
}

fn transcript(command: &str) -> String {
    let words = shlex::split(command).unwrap();
    assert_eq!(words[0], "wren");
    let mut wren = Command::new(env!("CARGO_BIN_EXE_wren"));
    wren.args(&words[1..])
        .current_dir(workspace())
        .env_remove("WREN_ERROR_FORMAT");
    let output = wren.output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    format!("$ {command}\n{printed}")
}
