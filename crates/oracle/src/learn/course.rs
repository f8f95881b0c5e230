//! The course, read from the Markdown files in this crate's `course/` folder.
//!
//! Each file is a stage, and has the name of the stage's chapter in the book:
//!
//! ````text
//! # The stage's title
//! Extras: what the stage leaves out.
//!
//! ## A lesson's title
//! What to build.
//! - Methods of Num: `+(_)` `static fromString(_)`
//!
//! ### a-test
//! ```wren
//! An annotated program, or with `// nontest` a module for other tests to import.
//! ```
//! ````

use std::path::Path;
use std::sync::LazyLock;

use crate::annotations::{Annotations, Role};
use crate::conform::Stage;
use crate::error::Result;
use crate::files;

macro_rules! stage_files {
    ($($name:literal)*) => {
        [$(($name, include_str!(concat!("../../course/", $name, ".md")))),*]
    };
}

const STAGE_FILES: [(&str, &str); Stage::ALL.len()] = stage_files! {
    "01-literals" "02-operators" "03-variables" "04-control-flow" "05-methods" "06-collections"
    "07-closures" "08-classes" "09-inheritance" "10-fibers" "11-modules"
};

/// What one stage asks for.
#[derive(Debug)]
pub(super) struct Plan {
    pub stage: Stage,
    /// The name of its chapter in the book, and of its folder of tests.
    pub name: &'static str,
    pub title: &'static str,
    /// The file that it was read from, which is also a page for people.
    markdown: &'static str,
    pub extras: String,
    pub lessons: Vec<Lesson>,
    /// The programs that its tests import.
    pub modules: Vec<Program>,
}

/// One feature of the language, with its tests from the simplest on.
#[derive(Debug, Default)]
pub(super) struct Lesson {
    pub title: &'static str,
    /// The lines that say what to build.
    pub brief: Vec<&'static str>,
    /// The core methods that no earlier lesson needed, as a class and a signature each.
    pub methods: Vec<(&'static str, &'static str)>,
    pub tests: Vec<Program>,
}

#[derive(Debug)]
pub(super) struct Program {
    /// Where it is written out, such as `02-operators/07-add.wren`.
    pub path: String,
    pub text: String,
    pub annotations: Annotations,
}

/// The plan of every stage, in order.
pub(super) fn plans() -> &'static [Plan] {
    static PLANS: LazyLock<Vec<Plan>> = LazyLock::new(|| {
        let stages = Stage::ALL.into_iter().zip(STAGE_FILES);
        let read = |((stage, _), (name, markdown))| Plan::read(stage, name, markdown);
        stages.map(read).collect()
    });
    &PLANS
}

/// Writes the course into `folder`: for each stage, a folder with its tests and its page of lessons.
///
/// A file that is already there with other contents is an error, and then nothing is written.
pub fn export_course(folder: &Path) -> Result<()> {
    let mut contents = Vec::new();
    for plan in plans() {
        let page = folder.join(plan.name).join("README.md");
        contents.push((page, plan.markdown.as_bytes()));
        for program in plan.tests().chain(&plan.modules) {
            contents.push((folder.join(&program.path), program.text.as_bytes()));
        }
    }
    files::write_all_new(&contents)
}

impl Plan {
    fn read(stage: Stage, name: &'static str, markdown: &'static str) -> Plan {
        let mut sections = markdown.split("\n## ");
        let (title, opening) = heading_and_body(sections.next().unwrap_or_default());
        let mut plan = Plan {
            stage,
            name,
            title: title.trim_start_matches("# "),
            markdown,
            extras: opening.trim().trim_start_matches("Extras: ").to_owned(),
            lessons: Vec::new(),
            modules: Vec::new(),
        };
        sections.for_each(|section| plan.read_lesson(section));
        plan
    }

    fn read_lesson(&mut self, section: &'static str) {
        let mut parts = section.split("\n### ");
        let mut lesson = Lesson::read(parts.next().unwrap_or_default());
        for (name, body) in parts.map(heading_and_body) {
            let code = body.trim().lines().filter(|line| !line.starts_with("```"));
            let text: String = code.flat_map(|line| [line, "\n"]).collect();
            let annotations = Annotations::read(text.as_bytes());
            // Tests are numbered through the stage, so that a folder lists them in order.
            let number = self.tests().count() + lesson.tests.len() + 1;
            let (programs, file) = match annotations.role {
                Role::Helper => (&mut self.modules, name.to_owned()),
                _ => (&mut lesson.tests, format!("{number:02}-{name}")),
            };
            programs.push(Program {
                path: format!("{}/{file}.wren", self.name),
                text,
                annotations,
            });
        }
        self.lessons.push(lesson);
    }

    pub fn tests(&self) -> impl Iterator<Item = &Program> {
        self.lessons.iter().flat_map(|lesson| &lesson.tests)
    }
}

impl Lesson {
    /// Reads what comes before the lesson's tests.
    fn read(text: &'static str) -> Lesson {
        let (title, body) = heading_and_body(text);
        let mut lesson = Lesson {
            title,
            ..Lesson::default()
        };
        for line in body.lines().filter(|line| !line.is_empty()) {
            let listed = line.strip_prefix("- Methods of ");
            match listed.and_then(|listed| listed.split_once(':')) {
                Some((class, quoted)) => {
                    let signatures = quoted.split('`').skip(1).step_by(2);
                    lesson.methods.extend(signatures.map(|it| (class, it)));
                }
                None => lesson.brief.push(line),
            }
        }
        lesson
    }
}

impl Program {
    pub fn expects_error(&self) -> bool {
        self.annotations.expected.exit_code != 0
    }
}

fn heading_and_body(section: &str) -> (&str, &str) {
    let (heading, body) = section.split_once('\n').unwrap_or((section, ""));
    (heading.trim(), body)
}
