//! Quotes words for a Unix shell, in characters that are safe to show.

use wren_diagnostics::printable;

pub(super) fn join(words: &[Vec<u8>]) -> String {
    let words: Vec<_> = words.iter().map(|word| quoted(word)).collect();
    words.join(" ")
}

pub(super) fn is_plain(word: &[u8]) -> bool {
    super::is_made_of(word, "_-./=:,+@")
}

fn quoted(word: &[u8]) -> String {
    let text = printable(word);
    if text.as_bytes() != word {
        format!("$'{}'", word.escape_ascii())
    } else if is_plain(word) {
        text
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn joined_words_split_back_into_themselves() {
        let words = ["a.wren", "", "a b", "it's", "$(x);`y`", "{}", "~", "\"\\"];
        assert_eq!(shlex::split(&join(&words.map(Vec::from))).unwrap(), words);
    }

    #[test]
    fn what_cannot_be_shown_is_escaped() {
        assert_eq!(quoted(b"a'\n\xff"), r"$'a\'\n\xff'");
    }
}
