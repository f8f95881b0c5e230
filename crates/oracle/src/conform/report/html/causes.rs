//! The top of the web page: each implementation's likely causes, which open to their simplest test.

use super::{Page, program, rule};
use crate::conform::causes::{Cause, Section};
use crate::conform::report::{Tally, escaped};
use crate::conform::{Column, Test};
use crate::text::counted;

impl Page<'_> {
    pub(super) fn causes(&self) -> String {
        let mut html = String::new();
        for (column, results) in self.report.columns.iter().zip(&self.results) {
            let sections = column.causes(results);
            if !sections.is_empty() {
                let name = escaped(column.implementation.name());
                let totals = Tally::of(results).sentence();
                let lists: String = sections.iter().map(|it| self.list(column, it)).collect();
                html += &format!(
                    "<section class=\"causes\">\n<h2>What to fix first in {name}</h2>\n\
                     <p class=\"note\">{totals}.</p>\n{lists}</section>\n"
                );
            }
        }
        html
    }

    fn list(&self, column: &Column, section: &Section) -> String {
        let mut html = format!("<h3>{}</h3>\n", section.urgency.heading());
        html.extend(section.leading.iter().map(|it| self.leading(column, it)));
        if section.others.is_empty() {
            return html;
        }
        let item = |cause: &Cause| {
            let (title, links) = (escaped(&cause.title()), self.links(cause));
            format!("<li>{title}<p class=\"note\">{links}</p></li>\n")
        };
        let items: String = section.others.iter().map(item).collect();
        let tests = section.others.iter().map(|it| it.tests.len()).sum();
        let (tests, causes) = (
            counted(tests, "test"),
            counted(section.others.len(), "smaller cause"),
        );
        html + &format!(
            "<details>\n<summary><span>{tests}</span><span class=\"note\">{causes}</span></summary>\n\
             <ul>\n{items}</ul>\n</details>\n"
        )
    }

    fn leading(&self, column: &Column, cause: &Cause) -> String {
        let (test, status) = cause.tests[0];
        format!(
            "<details>\n<summary><span>{}</span><span>{}</span><span class=\"note\">{}</span></summary>\n\
             {}{}{}<p class=\"note\">All of its tests: {}</p>\n</details>\n",
            counted(cause.tests.len(), "test"),
            escaped(&cause.title()),
            escaped(&test.ending),
            program(test),
            self.finding(column, test, status),
            rule(test),
            self.links(cause),
        )
    }

    fn links(&self, cause: &Cause) -> String {
        let link = |test: &Test| {
            let mut tests = self.report.suite.tests.iter();
            let index = tests.position(|it| std::ptr::eq(it, test)).unwrap_or(0);
            format!("<a href=\"#test-{index}\">{}</a>", escaped(&test.ending))
        };
        let links: Vec<_> = cause.tests.iter().map(|(test, _)| link(test)).collect();
        links.join(", ")
    }
}
