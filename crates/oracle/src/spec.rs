//! The rules of the specification, read from the Markdown that the binary carries.
//!
//! A rule is a heading `### chapter.name` and the text down to the next heading.

use std::sync::LazyLock;

use wren_bundle::SPECIFICATION;

/// One rule of the specification.
#[derive(Debug, PartialEq)]
pub(crate) struct Rule {
    pub id: &'static str,
    /// The name of its file, without `.md`.
    pub chapter: &'static str,
    /// Its text, as Markdown.
    pub text: String,
}

/// Every rule, by chapter and then in the order of the text.
pub(crate) fn rules() -> &'static [Rule] {
    static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| {
        let chapters = SPECIFICATION.files().filter_map(|(name, contents)| {
            Some(read(
                name.strip_suffix(".md")?,
                str::from_utf8(contents).ok()?,
            ))
        });
        chapters.flatten().collect()
    });
    &RULES
}

pub(crate) fn rule(id: &str) -> Option<&'static Rule> {
    rules().iter().find(|rule| rule.id == id)
}

fn read(chapter: &'static str, markdown: &'static str) -> Vec<Rule> {
    let mut rules = Vec::new();
    let mut current: Option<Rule> = None;
    let mut in_code = false;
    for line in markdown.lines() {
        in_code ^= line.starts_with("```");
        if line.starts_with('#') && !in_code {
            rules.extend(current.take());
            current = id_in(line).map(|id| Rule {
                id,
                chapter,
                text: String::new(),
            });
        } else if let Some(rule) = &mut current {
            rule.text.extend([line, "\n"]);
        }
    }
    rules.extend(current);
    for rule in &mut rules {
        rule.text = rule.text.trim().to_owned();
    }
    rules
}

fn id_in(heading: &str) -> Option<&str> {
    let id = heading.strip_prefix("### ")?.trim();
    (id.contains('.') && !id.contains(' ')).then_some(id)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_runs_to_the_next_heading_outside_code() {
        let markdown =
            "# Lists\nIntro.\n### list.a\n\nOne.\n```\n#key\n```\n\n## More\nNo.\n### list.b\nTwo.";
        let rules = read("list", markdown);
        let found: Vec<_> = rules.iter().map(|rule| (rule.id, &*rule.text)).collect();
        assert_eq!(
            found,
            [("list.a", "One.\n```\n#key\n```"), ("list.b", "Two.")]
        );
    }
}
