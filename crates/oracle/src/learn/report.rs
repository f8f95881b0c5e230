//! What the tutor says: text for the student, and JSON for a teacher's script.

use std::path::Path;

use serde_json::{Value, json};
use wren_diagnostics::{Ink, printable};

use super::course::{self, Lesson, Plan};
use super::{Marks, Progress, Task};
use crate::conform::Format;
use crate::invocation::Invocation;
use crate::spec;
use crate::style::Style;
use crate::text::{counted, excerpt, listing};

impl Progress {
    /// The progress as JSON if that is the `format`, and otherwise as text.
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Json => format!("{:#}\n", self.to_json()),
            Format::TextInColor => self.to_text(Style::Color),
            _ => self.to_text(Style::Plain),
        }
    }

    fn to_text(&self, style: Style) -> String {
        let name = style.paint(Ink::Bold, &printable(self.implementation.name()));
        let rows: String = self.plans().iter().map(|it| self.row(it, style)).collect();
        let mut parts = vec![format!("{name}\n{rows}")];
        parts.extend(self.doubts(style));
        parts.extend(self.last_finished().map(|plan| self.extras(plan, style)));
        match self.next_task() {
            Some(task) => parts.extend([
                self.overview(&task, style),
                brief(task.lesson, style),
                self.failing_test(&task, style),
            ]),
            None => parts.push(self.farewell()),
        }
        parts.join("\n")
    }

    /// A stage's title, with a bar if the stage was run.
    fn row(&self, plan: &Plan, style: Style) -> String {
        let label = format!("  {:>2} {}", plan.stage.number(), plan.title);
        let Some(passed) = self.score(plan) else {
            return style.paint(Ink::Faint, &label) + "\n";
        };
        let total = plan.tests().count();
        let bar = style.bar(passed, total);
        format!("{label:<37}{bar} {passed:>3} / {total}\n")
    }

    fn doubts(&self, style: Style) -> Option<String> {
        const MAX_SHOWN: usize = 3;
        let doubtful = self.doubtful();
        let warning = format!(
            "{} passed with the wrong exit code, so your interpreter may have crashed.\n",
            counted(doubtful.len(), "test"),
        );
        let title = "exit with 65 on a compile error and 70 on a runtime error, as in";
        let latest = &doubtful[doubtful.len().saturating_sub(MAX_SHOWN)..];
        let text = style.paint(Ink::Yellow, &warning) + &style.section(title, latest);
        (!doubtful.is_empty()).then_some(text)
    }

    /// Offers the specification's tests for the stages that are finished.
    fn extras(&self, plan: &Plan, style: Style) -> String {
        let number = plan.stage.number().to_string();
        let command = self.implementation.invocation("conform", self.level);
        let command = command.option("--stage", &number).to_string();
        let offer = plan.extras.lines().chain([&*command]);
        let title =
            "extras, which no later stage needs; the command runs those of earlier stages too";
        format!("Stage {number} is done.\n{}", style.section(title, offer))
    }

    /// The stage in hand: its chapter, its lessons and its core methods.
    fn overview(&self, task: &Task, style: Style) -> String {
        let plan = task.plan;
        let heading = format!("Stage {}: {}", plan.stage.number(), plan.title);
        let lessons = self.marks(plan).unwrap_or_default().iter().map(|marks| {
            let Lesson { title, tests, .. } = marks.lesson;
            let sign = match marks.failed().next() {
                None => "✓",
                Some(_) if *title == task.lesson.title => "→",
                Some(_) => " ",
            };
            format!("{sign} {title:<31}{:>2} / {}", marks.score(), tests.len())
        });
        [
            style.paint(Ink::Bold, &heading) + "\n",
            style.section("read", [format!("docs/tour/{}.md", plan.name)]),
            style.section("lessons", lessons),
            style.section("new core methods", methods_by_class(&plan.lessons)),
        ]
        .concat()
    }

    fn failing_test(&self, Task { test, failure, .. }: &Task, style: Style) -> String {
        let label = style.paint(Ink::Red, &failure.kind.name().to_uppercase());
        let name = style.paint(Ink::Bold, &test.path);
        let rule = test.annotations.rule.as_deref().and_then(spec::rule);
        let rule = rule.map(|rule| {
            let title = format!("rule {} (in full; the lesson may need less)", rule.id);
            style.section(&title, rule.text.lines().map(excerpt))
        });
        let exported = format!("tests/{}", test.path);
        let repeat = [
            Invocation::new("learn").option("--export", "tests"),
            (self.implementation.invocation("conform", self.level)).path(Path::new(&exported)),
        ];
        [
            format!("{label} {name}: {}\n", failure.summary),
            style.section("program", listing(test.text.as_bytes())),
            style.evidence(failure),
            rule.unwrap_or_default(),
            style.section(
                "to get its file, and run it alone",
                repeat.map(|it| it.to_string()),
            ),
        ]
        .concat()
    }

    fn farewell(&self) -> String {
        match course::plans().get(self.goal.number()) {
            Some(next) => format!("Next is stage {}: {}.\n", next.stage.number(), next.title),
            None => "That was the last stage. You have written a Wren.\n\
                     To make it a complete one, go on with docs/test-your-implementation.md.\n"
                .to_owned(),
        }
    }

    fn to_json(&self) -> Value {
        let stage = |plan: &Plan| {
            json!({
                "stage": plan.stage.number(),
                "title": plan.title,
                "passed": self.score(plan).unwrap_or(0),
                "total": plan.tests().count(),
            })
        };
        let task = |task: Task| {
            json!({
                "stage": task.plan.stage.number(),
                "lesson": task.lesson.title,
                "test": task.test.path,
                "rule": task.test.annotations.rule,
                "summary": task.failure.summary,
            })
        };
        let plans = || self.plans().iter();
        json!({
            "version": 1,
            "implementation": self.implementation.name(),
            "level": self.level,
            "ok": self.is_complete(),
            "finished": self.last_finished().map_or(0, |plan| plan.stage.number()),
            "passed": plans().filter_map(|plan| self.score(plan)).sum::<usize>(),
            "total": plans().flat_map(Plan::tests).count(),
            "doubtful": self.doubtful(),
            "stages": plans().map(stage).collect::<Value>(),
            "next": self.next_task().map(task),
        })
    }

    /// The marks for each lesson of a stage, if it was run.
    fn marks(&self, plan: &Plan) -> Option<&[Marks]> {
        Some(self.attempts.get(plan.stage.number() - 1)?)
    }

    fn score(&self, plan: &Plan) -> Option<usize> {
        Some(self.marks(plan)?.iter().map(Marks::score).sum())
    }

    fn last_finished(&self) -> Option<&'static Plan> {
        let is_finished = |plan: &&Plan| self.score(plan) == Some(plan.tests().count());
        self.plans().iter().rfind(is_finished)
    }
}

/// A line for each class, such as `Num: +(_)  -(_)`.
fn methods_by_class(lessons: &[Lesson]) -> Vec<String> {
    let mut methods: Vec<_> = lessons.iter().flat_map(|it| &it.methods).collect();
    methods.sort_by_key(|(class, _)| class);
    let line = |of_class: &[&(&str, &str)]| {
        let signatures: Vec<_> = of_class.iter().map(|(_, signature)| *signature).collect();
        format!("{:<10}{}", of_class[0].0, signatures.join("  "))
    };
    methods.chunk_by(|a, b| a.0 == b.0).map(line).collect()
}

fn brief(lesson: &Lesson, style: Style) -> String {
    let heading = style.paint(Ink::Bold, &format!("Build now: {}", lesson.title));
    let lines: String = lesson.brief.iter().map(|it| format!("  {it}\n")).collect();
    format!("{heading}\n{lines}")
}
