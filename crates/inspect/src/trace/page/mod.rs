//! Writes a trace as one HTML page, on which a reader can step forwards and backwards.
//!
//! Every step carries a whole [`scene`]: the variables, the fibers and the heap. So the page
//! can jump to any step without replaying those before it. That stays small because scenes are made
//! of shared parts, and each part is stored once, in a [`table`].
//!
//! The page's own files are in `page/`, where `recording.js` describes the data.

mod caption;
mod html;
mod listing;
mod objects;
mod past;
mod rewrite;
mod scene;
mod sentence;
mod table;
mod work;

use std::io::{self, Write};

use serde_json::json;
use wren_evaluator::Error;

use super::modules::Modules;
use super::step::{Action, Place, Step};
use super::tracer::View;
use super::{Ending, Sink};
use crate::text::prefix;
use caption::{Before, Caption};
use listing::listing;
use past::Past;
use table::{Id, Tables};
use work::Call;

/// The most output that a page keeps.
const MAX_OUTPUT_BYTES: usize = 1 << 20;

pub(super) struct Page {
    out: Box<dyn Write>,
    echo: Box<dyn Write>,
    tables: Tables,
    past: Past,
    steps: Vec<Moment>,
    scene: Id,
    before: Before,
    /// The place of the last step, if that was a `for` loop asking for its next element.
    asking: Option<Place>,
    /// What each output step printed.
    output: Vec<String>,
    output_room: usize,
}

/// A step's caption, depth and scene, the running call's work, and the number of outputs so far.
type Moment = (Id, usize, Id, Option<Id>, usize);

impl Page {
    pub fn new(out: Box<dyn Write>, echo: Box<dyn Write>) -> Page {
        Page {
            out,
            echo,
            tables: Tables::default(),
            past: Past::default(),
            steps: Vec::new(),
            scene: 0,
            before: Before::default(),
            asking: None,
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

    /// The evaluator has no event for the end of a `for` loop. A loop has ended if the step after its
    /// `iterate(_)` is not about getting an element.
    fn notice_end_of_loop(&mut self, step: &Step) {
        let has_ended = match &step.action {
            Action::Lookup(lookup) => lookup.signature != "iteratorValue(_)",
            Action::Value(_)
            | Action::Declare { .. }
            | Action::Capture { .. }
            | Action::Return { .. } => true,
            _ => false,
        };
        if let (Some(place), Some((caption, ..))) = (
            self.asking.take().filter(|_| has_ended),
            self.steps.last_mut(),
        ) {
            *caption = Caption::end_of_loop(&place).record(&mut self.tables);
        }
        let innermost = self.past.work.calls(&step.fiber).last();
        let is_asking = innermost
            .and_then(|it| it.loops.last())
            .is_some_and(|it| it.is_asking);
        if is_asking && matches!(step.action, Action::Lookup(_)) {
            self.asking = Some(step.place.clone());
        }
    }

    fn recording(&self, ending: &Ending) -> serde_json::Result<String> {
        let failure = ending.result.as_ref().err();
        let exit_code = match failure {
            Some(Error::Exit(code)) => Some(code),
            _ => None,
        };
        let summary = json!({
            "version": 2,
            "output": self.output,
            "exitCode": exit_code,
            "problems": failure.map_or(&[][..], |it| it.diagnostics()),
        });
        let modules: Vec<_> = self.tables.modules.values().map(|it| listing(it)).collect();
        serde_json::to_string(&(summary, modules, &self.tables, &self.steps))
    }
}

impl Sink for Page {
    fn step(&mut self, step: &Step, view: Option<View>) -> io::Result<()> {
        if let Some(view) = view {
            self.past.remember(step, &view);
            self.past.work.follow(step, view.in_hand, &mut self.tables);
            // At a `return` the call's locals are already gone, so the scene before it is kept.
            let call = self.past.work.calls(&step.fiber).last();
            if !matches!(step.action, Action::Return { .. })
                || call.and_then(Call::returning).is_none()
            {
                self.scene = scene::record(step, view, &self.past, &mut self.tables);
            }
        }
        if let Action::Output(bytes) = &step.action {
            self.keep_output(bytes);
            // The page is still wanted if nobody reads the echo.
            let _ = self.echo.write_all(bytes);
        }
        self.notice_end_of_loop(step);
        let call = self.past.work.calls(&step.fiber).last();
        let caption = Caption::new(step, call, &self.before).record(&mut self.tables);
        let work = call.and_then(|it| it.recorded);
        self.steps
            .push((caption, step.depth, self.scene, work, self.output.len()));
        self.before = Before::new(step);
        self.past.work.finish(step);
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
        html::write_page(&mut self.out, &recording)
    }
}
