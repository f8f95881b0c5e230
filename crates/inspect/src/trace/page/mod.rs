//! Writes a trace as one HTML page, on which a reader can step forwards and backwards.
//!
//! Every step carries a whole [`scene`]: the variables, the fibers and the heap. So the page
//! can jump to any step without replaying those before it. That stays small because scenes are made
//! of shared parts, and each part is stored once, in a [`table`].
//!
//! The page's own files are in `page/`, where `recording.js` describes the data.

mod listing;
mod past;
mod scene;
mod sentence;
mod table;

use std::io::{self, Write};
use std::rc::Rc;

use serde_json::json;
use wren_diagnostics::{ErrorFormat, write_diagnostics};

use super::modules::Modules;
use super::step::{Action, Shown, Step};
use super::tracer::View;
use super::{Ending, Sink};
use crate::text::prefix;
use listing::listing;
use past::Past;
use table::{Id, Tables};

const HTML: &str = include_str!("../../../page/page.html");
const STYLE: &str = include_str!("../../../page/page.css");

/// The page's script is these modules, each after those that it imports.
const SCRIPTS: [&str; 9] = [
    include_str!("../../../page/dom.js"),
    include_str!("../../../page/recording.js"),
    include_str!("../../../page/moves.js"),
    include_str!("../../../page/source.js"),
    include_str!("../../../page/tree.js"),
    include_str!("../../../page/arrows.js"),
    include_str!("../../../page/state.js"),
    include_str!("../../../page/story.js"),
    include_str!("../../../page/main.js"),
];

/// The most output that a page keeps.
const MAX_OUTPUT_BYTES: usize = 1 << 20;

pub(super) struct Page {
    out: Box<dyn Write>,
    echo: Box<dyn Write>,
    tables: Tables,
    past: Past,
    steps: Vec<Moment>,
    scene: Id,
    /// If the last step was a switch, who made it and what it passed.
    handed: Option<(Rc<str>, Shown)>,
    /// What each output step printed.
    output: Vec<String>,
    output_room: usize,
}

/// A step's kind, depth, place, sentence, value or lookup, scene and number of outputs so far.
type Moment = (Id, usize, Id, Id, Id, Id, usize);

impl Page {
    pub fn new(out: Box<dyn Write>, echo: Box<dyn Write>) -> Page {
        Page {
            out,
            echo,
            tables: Tables::default(),
            past: Past::default(),
            steps: Vec::new(),
            scene: 0,
            handed: None,
            output: Vec::new(),
            output_room: MAX_OUTPUT_BYTES,
        }
    }

    fn keep_output(&mut self, bytes: &[u8]) {
        if self.output_room > 0 {
            let kept = prefix(bytes, self.output_room);
            self.output_room = self.output_room.saturating_sub(bytes.len());
            let rest = if self.output_room == 0 {
                "\n[The page keeps no more output.]"
            } else {
                ""
            };
            self.output
                .push(format!("{}{rest}", String::from_utf8_lossy(kept)));
        }
    }

    /// What the page shows beside the code: a value, or the classes that a lookup tried.
    fn detail(&mut self, action: &Action) -> Id {
        match action {
            Action::Value(value) | Action::Return { value, .. } | Action::Declare { value, .. } => {
                self.tables.phrase([&*value.text])
            }
            Action::Lookup(lookup) => self.tables.phrase(&lookup.tried),
            _ => self.tables.phrase([""; 0]),
        }
    }

    fn recording(&self, ending: &Ending) -> io::Result<String> {
        let mut error = Vec::new();
        if let Err(failure) = ending.result {
            write_diagnostics(&mut error, failure.diagnostics(), ErrorFormat::Pretty)?;
        }
        let summary = json!({
            "version": 1,
            "output": self.output,
            "error": String::from_utf8_lossy(&error),
        });
        let modules: Vec<_> = self.tables.modules.values().map(|it| listing(it)).collect();
        let json = serde_json::to_string(&(summary, modules, &self.tables, &self.steps))?;
        // Escaping `<` keeps the user's text from closing the script element that this goes in.
        Ok(json.replace('<', r"\u003c"))
    }
}

impl Sink for Page {
    fn step(&mut self, step: &Step, view: Option<View>) -> io::Result<()> {
        if let Some(view) = view {
            self.past.remember(step, &view);
            self.scene = scene::record(view, &self.past, &mut self.tables);
        }
        if let Action::Output(bytes) = &step.action {
            self.keep_output(bytes);
            // The page is still wanted if nobody reads the echo.
            let _ = self.echo.write_all(bytes);
        }
        let kind = match &step.action {
            Action::Lookup(lookup) if !lookup.is_found => "failed-lookup",
            action => action.kind(),
        };
        let moment = (
            self.tables.text(kind),
            step.depth,
            self.tables.place(&step.place),
            self.tables
                .sentence(&sentence::about(step, self.handed.take())),
            self.detail(&step.action),
            self.scene,
            self.output.len(),
        );
        self.steps.push(moment);
        if let Action::Switch { value, .. } = &step.action {
            self.handed = Some((step.fiber.clone(), value.clone()));
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        let _ = self.echo.flush();
        Ok(())
    }

    fn finish(&mut self, ending: &Ending) -> io::Result<()> {
        self.flush()?;
        if self.steps.is_empty() {
            // The script did not compile, but can still be read.
            self.tables
                .modules
                .insert(0, Modules::default().get(ending.script));
        }
        let recording = self.recording(ending)?;
        for line in HTML.lines() {
            match line.trim() {
                r#"<link rel="stylesheet" href="page.css">"# => {
                    writeln!(self.out, "<style>\n{STYLE}</style>")?;
                }
                r#"<script type="module" src="main.js"></script>"# => {
                    let data = r#"<script type="application/json" id="recording">"#;
                    writeln!(self.out, "{data}{recording}</script>")?;
                    writeln!(self.out, "<script type=\"module\">\n{}</script>", script())?;
                }
                _ => writeln!(self.out, "{line}")?,
            }
        }
        self.out.flush()
    }
}

/// Joins the modules into one, which needs none of their imports.
fn script() -> String {
    let lines = SCRIPTS
        .iter()
        .flat_map(|module| module.split_inclusive('\n'));
    lines.filter(|line| !line.starts_with("import ")).collect()
}
