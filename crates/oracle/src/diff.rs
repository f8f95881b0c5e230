//! Runs programs that have no annotations on the oracle and on another implementation, and sorts
//! the differences into those that a caveat explains and those that nothing does.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use wren_diagnostics::{Ink, printable};

use crate::annotations::{Annotations, Role};
use crate::behaviour::{Behaviour, Run};
use crate::conform::Format;
use crate::error::{Error, Result};
use crate::excuse::{Case, Verdict};
use crate::files;
use crate::implementation::Implementation;
use crate::judge::{Failure, Level, judge_with};
use crate::oracle::{Caveat, Observation, Oracle, Program};
use crate::parallel::Workers;
use crate::style::Style;

/// Compares `implementation` with `oracle` on the files at `paths`, and in the folders there.
pub fn diff(
    paths: &[PathBuf],
    implementation: &Implementation,
    oracle: &Oracle,
    level: Level,
    workers: Workers,
) -> Result<Comparison> {
    let found = paths.iter().map(|path| files::programs_at(path));
    let mut files = found.collect::<Result<Vec<_>>>()?.concat();
    files::drop_repeats(&mut files, PathBuf::as_path);
    let job = |path: &PathBuf| compare_file(path, implementation, oracle, level);
    let compared = workers.map(implementation.name(), &files, job)?;
    let programs: Vec<_> = compared.into_iter().flatten().collect();
    if programs.is_empty() {
        return Err(Error::Usage(
            "There are no programs at those paths.".to_owned(),
        ));
    }
    Ok(Comparison {
        implementation: implementation.name().to_owned(),
        level,
        programs,
    })
}

/// `None` for a file that says that it is only a module for others to import.
fn compare_file(
    path: &Path,
    implementation: &Implementation,
    oracle: &Oracle,
    level: Level,
) -> Result<Option<Compared>> {
    let program = Program::read(path)?;
    let annotations = Annotations::read(program.text());
    if annotations.role == Role::Helper {
        return Ok(None);
    }
    let run = implementation.run(path, &annotations.stdin)?;
    let seen = oracle.observe(&program);
    let failure = compare(&seen, &run, level);
    let case = Case {
        oracle,
        program: &program,
        seen: &seen,
        run: &run,
        level,
    };
    let (explanations, experiments) = match failure.as_ref().map(|_| case.verdict()) {
        Some(Verdict::Excused(caveats)) => (caveats, None),
        Some(Verdict::Unexcused(finding)) => (Vec::new(), finding),
        None => (Vec::new(), None),
    };
    Ok(Some(Compared {
        name: path.to_string_lossy().into_owned(),
        repeat: implementation
            .invocation("diff", level)
            .path(path)
            .to_string(),
        explanations,
        experiments,
        failure,
    }))
}

/// How `run` differs from what the oracle saw, if it does.
pub(crate) fn compare(seen: &Observation, run: &Run, level: Level) -> Option<Failure> {
    let mut expected = seen.behaviour();
    adjust_for_diff(&mut expected, &seen.stdout);
    judge_with(&expected, run, level, |actual| {
        adjust_for_diff(actual, &run.stdout)
    })
}

/// Adjusts `behaviour` for a comparison of two runs. A missing final newline counts, although
/// annotations could not express it. Only the first compile error counts, as each parser recovers
/// in its own way.
pub(crate) fn adjust_for_diff(behaviour: &mut Behaviour, stdout: &[u8]) {
    if stdout.last().is_some_and(|&byte| byte != b'\n') {
        behaviour.output.push(b"[no newline at the end]".to_vec());
    }
    behaviour.keep_first_compile_error();
}

/// How an implementation compared with the oracle on each program.
#[derive(Debug)]
pub struct Comparison {
    implementation: String,
    level: Level,
    programs: Vec<Compared>,
}

#[derive(Debug)]
struct Compared {
    name: String,
    repeat: String,
    failure: Option<Failure>,
    /// The caveats that can account for the failure.
    explanations: Vec<Caveat>,
    /// Why its caveats cannot, if it took experiments to show that.
    experiments: Option<String>,
}

#[derive(Clone, Copy, PartialEq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
enum Status {
    Same,
    Explained,
    Different,
}

impl Comparison {
    /// Whether every difference has a caveat that explains it.
    pub fn all_agree(&self) -> bool {
        self.with(Status::Different).next().is_none()
    }

    /// The report as JSON if `format` asks for that, and otherwise as text.
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Json => self.json(),
            Format::TextInColor => self.text(Style::Color),
            _ => self.text(Style::Plain),
        }
    }

    fn with(&self, status: Status) -> impl Iterator<Item = &Compared> {
        self.programs.iter().filter(move |it| it.status() == status)
    }

    fn counts(&self) -> [usize; 3] {
        [Status::Same, Status::Explained, Status::Different].map(|it| self.with(it).count())
    }

    /// The report as text. Unexplained differences come last, so that they stay on the screen.
    fn text(&self, style: Style) -> String {
        let shown = self
            .with(Status::Explained)
            .chain(self.with(Status::Different));
        let details: String = shown.filter_map(|it| it.text(style)).collect();
        let [same, explained, different] = self.counts();
        let totals =
            format!("{same} same, {different} different, {explained} explained by a caveat");
        let ink = if different == 0 { Ink::Green } else { Ink::Red };
        let name = printable(&self.implementation);
        format!("{details}{name}: {}\n", style.paint(ink, &totals))
    }

    fn json(&self) -> String {
        let [same, explained, different] = self.counts();
        let document = json!({
            "version": 1,
            "level": self.level,
            "ok": self.all_agree(),
            "implementation": self.implementation,
            "summary": { "same": same, "explained": explained, "different": different },
            "programs": self.programs.iter().map(Compared::json).collect::<Value>(),
        });
        format!("{document:#}\n")
    }
}

impl Compared {
    fn status(&self) -> Status {
        match (&self.failure, self.explanations.is_empty()) {
            (None, _) => Status::Same,
            (Some(_), false) => Status::Explained,
            (Some(_), true) => Status::Different,
        }
    }

    fn text(&self, style: Style) -> Option<String> {
        let failure = self.failure.as_ref()?;
        let label = match self.status() {
            Status::Explained => style.paint(Ink::Yellow, "explained"),
            _ => style.paint(Ink::Red, &failure.kind.name().to_uppercase()),
        };
        Some(format!(
            "{label} {}: {}\n{}{}{}{}\n",
            style.paint(Ink::Bold, &printable(&self.name)),
            failure.summary,
            style.evidence(failure),
            style.section("caveats", self.explanations.iter().map(Caveat::to_string)),
            style.section("not explained by its caveats", &self.experiments),
            style.section("repeat", [&self.repeat]),
        ))
    }

    fn json(&self) -> Value {
        let mut entry = json!({ "name": self.name, "status": self.status() });
        if let Some(failure) = &self.failure {
            entry["failure"] = failure.to_json(&self.repeat);
            entry["caveats"] = self.explanations.iter().map(Caveat::to_json).collect();
        }
        if let Some(finding) = &self.experiments {
            entry["experiments"] = json!(finding);
        }
        entry
    }
}
