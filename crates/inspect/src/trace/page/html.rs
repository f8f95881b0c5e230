//! Puts the page's own files, which are in `page/`, and a recording together as one file.

use std::io::{self, Write};

macro_rules! files {
    ($($name:literal),*) => { concat!($(include_str!(concat!("../../../page/", $name))),*) };
}

const HTML: &str = files!("page.html");
const STYLE: &str = files!("common.css", "page.css", "state.css");

/// The page's script is these modules, each after those that it imports.
#[rustfmt::skip]
const SCRIPT: &str = files!(
    "dom.js", "panes.js", "look.js", "problem.js", "rows.js", "recording.js", "moves.js", "keys.js",
    "source.js", "story.js", "cards.js", "eras.js", "forest.js", "layout.js", "heap.js", "router.js",
    "arrows.js", "state.js", "main.js"
);

/// `recording` is JSON.
pub(super) fn write_page(out: &mut dyn Write, recording: &str) -> io::Result<()> {
    for line in HTML.lines() {
        match line.trim() {
            r#"<link rel="stylesheet" href="page.css">"# => {
                writeln!(out, "<style>\n{STYLE}</style>")?
            }
            r#"<script type="module" src="main.js"></script>"# => {
                // Escaping `<` keeps the user's text from closing the element that it is in.
                let data = recording.replace('<', r"\u003c");
                writeln!(
                    out,
                    r#"<script type="application/json" id="recording">{data}</script>"#
                )?;
                // Joined into one, the modules need none of their imports.
                let lines = SCRIPT.split_inclusive('\n');
                let script: String = lines.filter(|it| !it.starts_with("import ")).collect();
                writeln!(out, "<script type=\"module\">\n{script}</script>")?;
            }
            _ => writeln!(out, "{line}")?,
        }
    }
    out.flush()
}
