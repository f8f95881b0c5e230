//! Lists as people save and type them.

use super::*;

const LIST: &str =
    "# Ours.\r\n\r\nlist/add.wren   see b.wren\r\nmy tests/a b.wren\tslow\r\nlast.wren";

#[test]
fn an_entry_is_an_ending_of_whole_names_and_a_reason() {
    let known = KnownFailures::parse(LIST);
    let reason = |path| known.find(path).map(|entry| &*entry.reason);
    assert_eq!(reason("home/list/add.wren"), Some("see b.wren"));
    assert_eq!(reason("my tests/a b.wren"), Some("slow"));
    assert_eq!(reason("x/last.wren"), Some(""));
    assert_eq!(reason("home/sublist/add.wren"), None);
    assert_eq!(known.entries().count(), 3);
}

#[test]
fn an_edit_leaves_the_other_lines_as_they_were() {
    let mut known = KnownFailures::parse(LIST);
    known.remove("list/add.wren");
    known.add("#1/new.wren", "crash");
    let kept = "# Ours.\r\n\r\nmy tests/a b.wren\tslow\r\nlast.wren\r\n\"#1/new.wren\" ";
    let text = String::from_utf8(known.bytes()).unwrap();
    assert!(
        text.starts_with(kept) && text.ends_with("  crash\r\n"),
        "{text:?}"
    );
    assert_eq!(known.find("x/#1/new.wren").unwrap().reason, "crash");
}

#[test]
fn an_entry_reads_back_whatever_its_path_holds() {
    let paths = [
        "two\nlines.wren",
        "a.wren b.wren",
        " padded.wren",
        "\"quoted\".wren",
        "no extension",
        "1 true.wren",
    ];
    for path in paths {
        let mut known = KnownFailures::default();
        known.add(path, "see c.wren");
        let known = KnownFailures::parse(known.bytes());
        let read: Vec<_> = known
            .entries()
            .map(|it| (&*it.ending, &*it.reason))
            .collect();
        assert_eq!(read, [(path, "see c.wren")]);
    }
}

/// `text` as each kind of editor would save it. It may hold `é` and `œ`.
fn as_saved(text: &str) -> Vec<Vec<u8>> {
    let legacy = |character| {
        if character == 'œ' {
            0x9c
        } else {
            character as u8
        }
    };
    let mut files = Vec::new();
    for text in ["\n", "\r\n", "\r"].map(|newline| text.replace('\n', newline)) {
        files.push(text.chars().map(legacy).collect());
        for text in [format!("\u{feff}{text}"), text] {
            let (utf16, utf32) = (text.encode_utf16(), text.chars().map(u32::from));
            files.push(utf16.clone().flat_map(u16::to_le_bytes).collect());
            files.push(utf16.flat_map(u16::to_be_bytes).collect());
            files.push(utf32.clone().flat_map(u32::to_le_bytes).collect());
            files.push(utf32.flat_map(u32::to_be_bytes).collect());
            files.push(text.into_bytes());
        }
    }
    files
}

#[test]
fn a_list_is_read_and_updated_in_its_own_encoding() {
    let kept = "# Réservé\nnœud.wren cassé\n";
    let before = as_saved(&format!("old.wren x\n{kept}"));
    let after = as_saved(&format!("{kept}{:<50}  crash\n", "new.wren"));
    for (before, after) in before.into_iter().zip(after) {
        let mut known = KnownFailures::parse(&before);
        assert_eq!(known.bytes(), before);
        assert_eq!(known.find("x/nœud.wren").unwrap().reason, "cassé");
        known.remove("old.wren");
        known.add("new.wren", "crash");
        assert_eq!(known.bytes(), after);

        known.add("日🐦.wren", "crash");
        assert!(
            KnownFailures::parse(known.bytes())
                .find("x/日🐦.wren")
                .is_some()
        );
    }
}

#[test]
fn bytes_that_mean_nothing_are_kept() {
    for file in [
        &b"\xff\xfe#\0\x00\xd8\n\0#\0x"[..],
        b"\xef\xbb\xbf# \x81\xff",
    ] {
        let mut known = KnownFailures::parse(file);
        known.add("a.wren", "crash");
        assert!(known.bytes().starts_with(file));
        assert!(KnownFailures::parse(known.bytes()).find("a.wren").is_some());
    }
}

#[test]
fn a_path_may_be_written_as_any_system_writes_it() {
    let (composed, decomposed) = ("me/new/café.wren", "me/new/cafe\u{301}.wren");
    for entry in [
        composed,
        decomposed,
        r"new\café.wren",
        r".\new\café.wren",
        r"C:\me\new\café.wren",
        r#""C:\me\new\café.wren""#,
        r#""new\\café.wren""#,
    ] {
        let known = KnownFailures::parse(format!("{entry} why"));
        for path in [composed, decomposed] {
            assert_eq!(
                known.find(path).map(|it| &*it.reason),
                Some("why"),
                "{entry}"
            );
        }
    }
    assert!(
        KnownFailures::parse(r#""a\new.wren""#)
            .find("a/new.wren")
            .is_some()
    );
    assert!(
        KnownFailures::parse(b"caf\xe9.wren")
            .find("caf\u{fffd}.wren")
            .is_some()
    );
}
