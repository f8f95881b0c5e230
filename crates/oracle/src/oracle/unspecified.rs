//! The smaller things that the specification leaves open, each by the rule that says so.

/// What a caveat of the kind `Unspecified` says.
pub(super) fn words(rule: &str) -> Option<&'static str> {
    Some(match rule {
        "errors.several" => "Which errors follow a mistake in the syntax is unspecified.",
        "lexical.number-range" => "Whether a number this close to zero is in range is unspecified.",
        _ => return None,
    })
}
