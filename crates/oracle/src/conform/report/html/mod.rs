//! The report as one web page, with no script and nothing to fetch.
//!
//! It opens with the likely causes of the failures. A table then sets the implementations side by
//! side, a row for each chapter. Below it, each test that any of them fails can be opened to show
//! its rule, its program and each diff.

mod causes;

use std::collections::BTreeMap;

use super::{Column, Report, Status, Tally, Test, escaped, rule_of, summary};
use crate::line_diff::DiffLine;
use crate::text::{counted, listing};

const STYLE_SHEET: &str = include_str!("report.css");

struct Page<'a> {
    report: &'a Report,
    /// For each implementation, the result of each test.
    results: Vec<Vec<(&'a Test, Status<'a>)>>,
}

struct Chapter<'a> {
    name: &'a str,
    anchor: String,
    /// Positions in the suite.
    tests: Vec<usize>,
}

pub(super) fn render(report: &Report) -> String {
    let results = report.columns.iter().map(|it| report.results(it)).collect();
    let page = Page { report, results };
    let chapters = chapters(&report.suite.tests);
    let causes = page.causes();
    let table = page.table(&chapters);
    let sections: String = chapters.iter().map(|it| page.section(it)).collect();
    let tests = counted(report.suite.tests.len(), "test");
    let compared = report.level.description();
    let version = &report.suite.version;
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Wren conformance</title>
<style>
{STYLE_SHEET}</style>
</head>
<body>
<main>
<h1>Wren conformance</h1>
<p class="note">{tests}, compared on {compared}. Suite: {version}.</p>
{causes}{table}{sections}</main>
</body>
</html>
"#
    )
}

fn chapters(tests: &[Test]) -> Vec<Chapter<'_>> {
    let mut by_name = BTreeMap::<_, Vec<_>>::new();
    for (index, test) in tests.iter().enumerate() {
        by_name.entry(test.chapter()).or_default().push(index);
    }
    let chapter = |(number, (name, tests))| Chapter {
        name,
        anchor: format!("chapter-{number}"),
        tests,
    };
    (1..).zip(by_name).map(chapter).collect()
}

impl Page<'_> {
    fn table(&self, chapters: &[Chapter]) -> String {
        let mut head = String::from("<th scope=\"col\">Chapter</th>");
        let mut totals = String::from("<th scope=\"row\">All chapters</th>");
        for (column, results) in self.report.columns.iter().zip(&self.results) {
            let name = escaped(column.implementation.name());
            head += &format!("<th scope=\"col\">{name}</th>");
            let tally = Tally::of(results);
            let sentence = tally.sentence();
            totals += &format!("<td>{}<p class=\"note\">{sentence}</p></td>", score(tally));
        }
        let rows: String = chapters.iter().map(|it| self.row(it)).collect();
        format!(
            "<div class=\"scroll\"><table>\n<thead><tr>{head}</tr></thead>\n<tbody>\n\
             <tr class=\"total\">{totals}</tr>\n{rows}</tbody>\n</table></div>\n"
        )
    }

    fn row(&self, chapter: &Chapter) -> String {
        let mut name = escaped(chapter.name);
        if chapter.tests.iter().any(|&index| self.is_remarkable(index)) {
            name = format!("<a href=\"#{}\">{name}</a>", chapter.anchor);
        }
        let cell = |results: &Vec<_>| {
            let tally = Tally::of(chapter.tests.iter().map(|&index| &results[index]));
            format!("<td>{}</td>", score(tally))
        };
        let cells: String = self.results.iter().map(cell).collect();
        format!("<tr><th scope=\"row\">{name}</th>{cells}</tr>\n")
    }

    /// Whether any implementation did something other than pass or skip this test.
    fn is_remarkable(&self, index: usize) -> bool {
        self.statuses(index)
            .any(|(_, status)| is_remarkable(status))
    }

    fn statuses(&self, index: usize) -> impl Iterator<Item = (&Column, Status<'_>)> {
        let statuses = self.results.iter().map(move |results| results[index].1);
        self.report.columns.iter().zip(statuses)
    }

    fn section(&self, chapter: &Chapter) -> String {
        let remarkable = chapter.tests.iter().filter(|&&it| self.is_remarkable(it));
        let tests: String = remarkable.map(|&index| self.test(index)).collect();
        if tests.is_empty() {
            return tests;
        }
        let (anchor, name) = (&chapter.anchor, escaped(chapter.name));
        let columns = self.report.columns.iter();
        let heading = |it: &Column| format!("<span>{}</span>", escaped(it.implementation.name()));
        let legend: String = columns.map(heading).collect();
        format!(
            "<section id=\"{anchor}\">\n<h2>{name}</h2>\n\
             <div class=\"legend note\"><span>Test</span>{legend}</div>\n{tests}</section>\n"
        )
    }

    fn test(&self, index: usize) -> String {
        let test = &self.report.suite.tests[index];
        let mut badges = String::new();
        let mut findings = String::new();
        for (column, status) in self.statuses(index) {
            badges += &format!("<span>{}</span>", badge(status));
            if is_remarkable(status) {
                findings += &self.finding(column, test, status);
            }
        }
        let (name, rule) = (escaped(&test.name), rule(test));
        let program = program(test);
        format!(
            "<details id=\"test-{index}\">\n<summary><span>{name}</span>{badges}</summary>\n\
             {rule}{program}{findings}</details>\n"
        )
    }

    fn finding(&self, column: &Column, test: &Test, status: Status) -> String {
        let (name, summary) = (
            escaped(column.implementation.name()),
            escaped(summary(status)),
        );
        let mut html = format!("<h3>{} {name}: {summary}</h3>\n", badge(status));
        if let Some(reason) = status.reason() {
            html += &format!(
                "<p class=\"note\">Listed because: {}</p>\n",
                escaped(reason)
            );
        }
        if let Some(failure) = status.failure() {
            let diff: Vec<_> = failure.diff.iter().map(diff_line).collect();
            html += &block("Diff (- expected, + actual)", &diff.join("\n"));
            html += &block("Standard error", &escaped(&failure.stderr.join("\n")));
        }
        html + &block(
            "Repeat",
            &escaped(&self.report.repeat_command(column, test)),
        )
    }
}

fn is_remarkable(status: Status) -> bool {
    !matches!(status, Status::Pass | Status::Skipped(_))
}

/// "41 / 42", with a bar.
fn score(tally: Tally) -> String {
    let (passed, run) = (tally.passed(), tally.run());
    let class = match (tally.failed(), tally.known) {
        (0, 0) => "pass",
        (0, _) => "known",
        _ => "fail",
    };
    let most = run.max(1);
    format!(
        "<div class=\"score {class}\"><span>{passed} / {run}</span>\
         <progress value=\"{passed}\" max=\"{most}\"></progress></div>"
    )
}

fn badge(status: Status) -> String {
    let class = if status.is_disagreement() {
        "fail"
    } else {
        status.name()
    };
    format!("<span class=\"badge {class}\">{}</span>", status.name())
}

fn program(test: &Test) -> String {
    let listing = listing(test.source.bytes()).join("\n");
    format!("<pre>{}</pre>\n", escaped(&listing))
}

/// The test's rule, with the text between backquotes set as code.
fn rule(test: &Test) -> String {
    let Some(id) = &test.annotations.rule else {
        return String::new();
    };
    let markdown = escaped(rule_of(test).map_or("", |rule| &rule.text));
    let mut html = format!("<div class=\"rule\"><strong>{}</strong>\n", escaped(id));
    for (index, part) in markdown.split("```").enumerate() {
        html += &match part.split_once('\n') {
            Some((_language, code)) if index % 2 == 1 => format!("<pre>{code}</pre>"),
            _ => part.trim().split("\n\n").map(paragraph).collect(),
        };
    }
    html + "</div>\n"
}

fn paragraph(markdown: &str) -> String {
    let parts = markdown
        .split('`')
        .enumerate()
        .map(|(index, part)| match index % 2 {
            0 => part.replace("\n- ", "<br>- ").replace("\n|", "<br>|"),
            _ => format!("<code>{part}</code>"),
        });
    format!("<p>{}</p>", parts.collect::<String>())
}

fn diff_line(line: &DiffLine) -> String {
    let text = escaped(&line.unified());
    match line {
        DiffLine::Missing(_) => format!("<del>{text}</del>"),
        DiffLine::Unexpected(_) => format!("<ins>{text}</ins>"),
        _ => text,
    }
}

fn block(title: &str, html: &str) -> String {
    match html {
        "" => String::new(),
        _ => format!("<p class=\"note\">{title}</p>\n<pre>{html}</pre>\n"),
    }
}
