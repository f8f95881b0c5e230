//! Finds the name that was probably meant, for a "Did you mean …?" in an error's help.

/// The candidate that `name` is most likely a misspelling of, if any is close enough.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wanted = name.to_ascii_lowercase();
    let allowed_edits = name.len() / 3;
    candidates
        .into_iter()
        .filter(|&candidate| candidate != name)
        .filter(|candidate| candidate.len().abs_diff(name.len()) <= allowed_edits)
        .map(|candidate| {
            let edits = strsim::osa_distance(&wanted, &candidate.to_ascii_lowercase());
            (edits, candidate)
        })
        .filter(|&(edits, _)| edits <= allowed_edits)
        .min()
        .map(|(_, candidate)| candidate)
}
