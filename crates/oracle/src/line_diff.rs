//! Makes a short, printable diff of the expected and the actual lines of output.

use similar::{Algorithm, ChangeTag};

use crate::text::excerpt;

/// Lines of context around each change.
const CONTEXT: usize = 2;
/// The longest diff that a report shows.
const MAX_SHOWN: usize = 30;
/// How far past the first difference we look, as the cost of a diff is quadratic.
const WINDOW: usize = 300;

/// One line of a diff.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DiffLine {
    Same(String),
    /// Expected, but absent.
    Missing(String),
    /// Present, but not expected.
    Unexpected(String),
    /// Stands for lines that are left out.
    Gap,
}

/// The changes from `expected` to `actual`; nothing if they are equal.
pub(crate) fn diff(expected: &[Vec<u8>], actual: &[Vec<u8>]) -> Vec<DiffLine> {
    let agreed = std::iter::zip(expected, actual).take_while(|(a, b)| a == b);
    let start = agreed.count().saturating_sub(CONTEXT);
    let old = &expected[start..expected.len().min(start + WINDOW)];
    let new = &actual[start..actual.len().min(start + WINDOW)];
    let hidden = hidden_prefix(old, new);

    let mut shown = Vec::new();
    let changes = similar::capture_diff_slices(Algorithm::Myers, old, new);
    for hunk in similar::group_diff_ops(changes, CONTEXT) {
        if start > 0 || !shown.is_empty() {
            shown.push(DiffLine::Gap);
        }
        for change in hunk.iter().flat_map(|step| step.iter_changes(old, new)) {
            let text = show(change.value_ref(), &hidden);
            shown.push(match change.tag() {
                ChangeTag::Equal => DiffLine::Same(text),
                ChangeTag::Delete => DiffLine::Missing(text),
                ChangeTag::Insert => DiffLine::Unexpected(text),
            });
        }
    }
    if shown.len() > MAX_SHOWN {
        shown.truncate(MAX_SHOWN);
        shown.push(DiffLine::Gap);
    }
    shown
}

/// The prefix that the first two differing lines share, if it is long. It is left out of the diff,
/// so that the difference is still visible when long lines are cut short.
fn hidden_prefix(old: &[Vec<u8>], new: &[Vec<u8>]) -> Vec<u8> {
    const LEAD_IN: usize = 60;
    let Some((old, new)) = std::iter::zip(old, new).find(|(a, b)| a != b) else {
        return Vec::new();
    };
    let shared = std::iter::zip(old, new).take_while(|(a, b)| a == b).count();
    if shared < 2 * LEAD_IN {
        return Vec::new();
    }
    let starts_character = |&index: &usize| old[index] & 0xc0 != 0x80;
    let end = (0..shared - LEAD_IN).rfind(starts_character);
    old[..end.unwrap_or(0)].to_vec()
}

fn show(line: &[u8], hidden: &[u8]) -> String {
    let text = match line.strip_prefix(hidden) {
        Some(rest) if !hidden.is_empty() => format!("…{}", excerpt(rest)),
        _ => excerpt(line),
    };
    // Trailing spaces would be a difference that nobody can see.
    let kept = text.trim_end_matches(' ');
    kept.to_owned() + &"␣".repeat(text.len() - kept.len())
}

impl DiffLine {
    /// The line as a unified diff shows it.
    pub fn unified(&self) -> String {
        match self {
            DiffLine::Same(text) => format!("  {text}"),
            DiffLine::Missing(text) => format!("- {text}"),
            DiffLine::Unexpected(text) => format!("+ {text}"),
            DiffLine::Gap => "  ⋮".to_owned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn unified(expected: &[Vec<u8>], actual: &[Vec<u8>]) -> Vec<String> {
        diff(expected, actual)
            .iter()
            .map(DiffLine::unified)
            .collect()
    }

    fn numbers(count: usize) -> Vec<Vec<u8>> {
        (0..count).map(|n| n.to_string().into_bytes()).collect()
    }

    #[test]
    fn equal_lists_have_no_diff() {
        assert_eq!(diff(&numbers(1000), &numbers(1000)), []);
    }

    #[test]
    fn a_late_change_is_shown_with_its_neighbours() {
        let mut actual = numbers(5000);
        actual[4000] = b"x ".to_vec();
        let wanted = [
            "  ⋮", "  3998", "  3999", "- 4000", "+ x␣", "  4001", "  4002",
        ];
        assert_eq!(unified(&numbers(5000), &actual), wanted);
    }

    #[test]
    fn a_huge_diff_is_cut_short() {
        assert_eq!(diff(&[], &numbers(100_000)).len(), MAX_SHOWN + 1);
    }

    #[test]
    fn a_difference_far_along_a_line_stays_in_view() {
        let line = |end: &str| [("é".repeat(900) + end).into_bytes()];
        let shown = unified(&line("old"), &line("new"));
        assert!(shown[0].starts_with("- …é") && shown[0].ends_with("old"));
        assert!(shown[1].starts_with("+ …é") && shown[1].ends_with("new"));
    }
}
