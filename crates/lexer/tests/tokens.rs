//! Lexes small sources, and compares their tokens and errors with snapshots.

use std::fmt::Write;

use wren_diagnostics::Source;
use wren_lexer::{Literal, TokenKind, encode_utf8, is_exact_decimal, lex};

#[test]
fn words_and_marks() {
    insta::assert_snapshot!(show(&[
        b"( ) [ ] { } : , # ? ~ ^ % * / + -",
        b". .. ... .... = == ! != < <= << <<= > >= >> & && | ||",
        b"as break class construct continue else false for foreign if",
        b"import in is null return static super this true var while",
        b"iffy Name a_1 _ _a _1 __ __a ___a",
    ]));
}

#[test]
fn what_is_skipped() {
    insta::assert_snapshot!(show(&[
        b"a // \xff\x00 comment\r\nb",
        b"a /* one /* two\n */ */ b /*/ */ c",
        b"\xef\xbb\xbf#!/usr/bin/env wren\na",
        b"#!key\n#!/",
        b"a /* /* */\n",
    ]));
}

#[test]
fn numbers() {
    insta::assert_snapshot!(show(&[
        b"0 012 1.5 1e3 1E+3 25e-1 0e999",
        b"1.abs 1..2 1. .5 1.2e3.4",
        b"0xff 0xAbg 0x 0XF 0x7fffffffffffffff",
        b"0x8000000000000000",
        b"1e 1e+",
        b"1.7e308 1.8e308",
        b"2.3e-308 1e-310 1e-999",
    ]));
}

#[test]
fn a_tiny_number_is_accepted_if_it_is_exact() {
    let smallest = f64::from_bits(1);
    let lexed = lex(&Source::new("test", format!("{smallest:.800e}")));
    assert!(lexed.errors.is_empty());
    assert_eq!(lexed.tokens[0].literal, Some(Literal::Number(smallest)));
}

#[test]
fn a_numeral_that_is_rounded_or_overflows_is_not_exact() {
    let is_exact = |text: &str| is_exact_decimal(text, text.parse().unwrap());
    assert_eq!(["0e999", "00.50", ".25E1"].map(is_exact), [true; 3]);
    assert_eq!(["0.1", "1e-999", "1e999"].map(is_exact), [false; 3]);
}

#[test]
fn utf8_is_encoded_as_rust_does_it_and_for_surrogates_too() {
    for character in (char::MIN..=char::MAX).step_by(127).chain([char::MAX]) {
        let expected = character.to_string().into_bytes();
        assert_eq!(encode_utf8(character.into(), &mut [0; 4]), expected);
    }
    assert_eq!(encode_utf8(0xdfff, &mut [0; 4]), b"\xed\xbf\xbf");
    assert_eq!(encode_utf8(0x11_0000, &mut [0; 4]), b"");
}

#[test]
fn strings() {
    insta::assert_snapshot!(show(&[
        br#""" "\0\"\\\%\a\b\e\f\n\r\t\v""#,
        br#""\xff" "\u00e9" "\ud800" "\U0001f426" "\U00110000""#,
        b"\"one\r\ntwo \xe9\x00\"",
        br#""a %(f(1)) b %("c %(2)") d""#,
        br#""""no \n %(or) "this" """"#,
        b"\"\"\"  \r\n  kept\r\n\r\n\t\"\"\" \"\"\"\n\"\"\" \"\"\" a\nb \"\"\"",
    ]));
}

#[test]
fn broken_strings() {
    insta::assert_snapshot!(show(&[
        br#""\q \x1 \u12" a"#,
        b"\"\\\n\"",
        br#""50% off" a"#,
        b"a \"open\n",
        b"\"\"\"open\n",
        b"f(\"one)\nf(\"two\")\n",
        br#""%("%("%("%("%("%("%("%("%("%(1)")")")")")")")")")""#,
    ]));
}

#[test]
fn stray_characters() {
    insta::assert_snapshot!(show(&[
        b"a;; b @$",
        b"'single' `back` it's",
        "f(\u{201c}curly\u{201d})".as_bytes(),
        "a\u{a0}=\u{200b}1 \u{2013} 2".as_bytes(),
        "gr\u{f6}\u{df}e".as_bytes(),
        b"a \xff\xfe \x00",
    ]));
}

fn show(cases: &[&[u8]]) -> String {
    let mut out = String::new();
    for &case in cases {
        let source = Source::new("test", case);
        let lexed = lex(&source);
        write!(out, "{}\n  ", case.escape_ascii()).unwrap();
        let (last, tokens) = lexed.tokens.split_last().unwrap();
        assert_eq!(last.kind, TokenKind::EndOfFile);
        for token in tokens {
            write!(out, " {:?}", token.kind).unwrap();
            match &token.literal {
                Some(Literal::Number(value)) => write!(out, "({value:?})").unwrap(),
                Some(Literal::Text(text)) => write!(out, "({})", text.escape_ascii()).unwrap(),
                None => {}
            }
        }
        for error in &lexed.errors {
            let (code, line, span) = (error.code, error.line(), error.span);
            write!(out, "\n   {code} line {line}, {span:?}: {}", error.message).unwrap();
        }
        out += "\n";
    }
    out
}
