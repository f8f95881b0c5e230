//! Splits and quotes words as Windows does.
//!
//! There a program gets one line and splits it itself. Only double quotes group, and a backslash
//! is an ordinary character unless it leads up to one. We cannot tell whether the user's shell is
//! `cmd` or PowerShell, so a line that we write suits both.

use std::iter;

use wren_diagnostics::printable;

/// After this word PowerShell passes on the rest of a line as `cmd` would. `cmd` passes on the word
/// too, and `wren` ignores it.
const STOP_PARSING: &str = "--%";

/// What PowerShell acts on even inside double quotes, or would not pass on as it is.
const SPECIAL_IN_POWERSHELL: [char; 7] = ['$', '`', '%', '"', '“', '”', '„'];

pub(super) fn split(line: &str) -> Option<Vec<String>> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut in_quotes = false;
    let mut rest = line.chars().peekable();
    while let Some(character) = rest.next() {
        if character.is_ascii_whitespace() && !in_quotes {
            words.extend(word.take());
            continue;
        }
        let word = word.get_or_insert_default();
        match character {
            '\\' => {
                let count = 1 + iter::from_fn(|| rest.next_if_eq(&'\\')).count();
                // Before a quote they stand in pairs, and an odd one escapes it.
                let is_before_quote = rest.peek() == Some(&'"');
                *word += &"\\".repeat(if is_before_quote { count / 2 } else { count });
                word.extend(rest.next_if(|_| is_before_quote && count % 2 == 1));
            }
            '"' if in_quotes && rest.next_if_eq(&'"').is_some() => word.push('"'),
            '"' => in_quotes = !in_quotes,
            _ => word.push(character),
        }
    }
    words.extend(word);
    (!in_quotes).then_some(words)
}

pub(super) fn join(words: &[Vec<u8>]) -> String {
    let upsets_powershell = |word: &Vec<u8>| {
        let is_special = printable(word).contains(SPECIAL_IN_POWERSHELL);
        is_special || !is_plain(word) && (word.is_empty() || word.ends_with(b"\\"))
    };
    let guard = words
        .iter()
        .any(upsets_powershell)
        .then(|| STOP_PARSING.to_owned());
    let words = words.iter().map(|word| quoted(word));
    guard.into_iter().chain(words).collect::<Vec<_>>().join(" ")
}

pub(super) fn is_plain(word: &[u8]) -> bool {
    super::is_made_of(word, r"_-./\:+")
}

fn quoted(word: &[u8]) -> String {
    let text = printable(word);
    if is_plain(word) {
        return text;
    }
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            // Not `\"`, which `cmd` would take for the end of the quotes.
            '"' => quoted += &format!("{}\"\"", last_backslashes(&quoted)),
            // `%PATH%` is replaced even inside quotes, but `%"P"ATH%` is not.
            _ if quoted.ends_with('%') && (character.is_alphanumeric() || character == '_') => {
                quoted.extend(['"', character, '"']);
            }
            _ => quoted.push(character),
        }
    }
    format!("{quoted}{}\"", last_backslashes(&quoted))
}

/// The backslashes at the end of `text`, which have to be doubled if a quote follows.
fn last_backslashes(text: &str) -> &str {
    &text[text.trim_end_matches('\\').len()..]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_keeps_its_backslashes_and_apostrophes() {
        let line = r#"\\host\O'Brien\wren.exe  "C:\My Wren\main.py" --in="a b\\" \"{}"#;
        let words = [
            r"\\host\O'Brien\wren.exe",
            r"C:\My Wren\main.py",
            r"--in=a b\",
            "\"{}",
        ];
        assert_eq!(split(line).unwrap(), words);
        assert_eq!(split(r#""C:\open\""#), None);
    }

    #[test]
    fn joined_words_split_back_into_themselves() {
        let alphabet = ["", "a", " ", "\\", "\"", "%"];
        for number in 0..alphabet.len().pow(5) {
            let letter = |place| alphabet[number / alphabet.len().pow(place) % alphabet.len()];
            let word: String = (0..5).map(letter).collect();
            assert_eq!(split(&quoted(word.as_bytes())).unwrap(), [word]);
        }
    }

    #[test]
    fn neither_shell_acts_on_a_word() {
        for (word, line) in [
            (r"tests\a.wren", r"tests\a.wren"),
            (r"bin\wren.exe {} & it's", r#""bin\wren.exe {} & it's""#),
            ("$(x).wren", r#"--% "$(x).wren""#),
            ("%PATH%.wren", r#"--% "%"P"ATH%.wren""#),
            (r#""a & b" {}"#, r#"--% """a & b"" {}""#),
        ] {
            assert_eq!(join(&[word.into()]), line);
        }
    }
}
