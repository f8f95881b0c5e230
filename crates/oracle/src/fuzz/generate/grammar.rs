//! Reads the `.grammar` files, whose rules and templates say what generated programs look like.
//!
//! A template is Wren with holes in it, so teaching the fuzzer a new construct takes one line:
//!
//! ```text
//! expression num                a rule: `expression`, `statement` or `text`, and a name
//! .4 ?num                       a simple template, four times as likely as others
//! |  $num + $num ; $num.abs     two templates that nest, and so are not used deep down
//!
//! statement statement
//! |  for (@i:int in $range) {   a template goes on over indented lines
//!      System.print(@i)
//!    }
//! ```
//!
//! | Hole | What fills it |
//! |---|---|
//! | `$num` | One of the templates of the rule `num`. An expression needs no parentheses. |
//! | `?num` | A variable of type `num`. Where none is in scope, the template is not used. |
//! | `?loop`, `?function` | Nothing. The template is used only inside one. |
//! | `@i` | A new name that starts with `i`; the same one throughout the template. |
//! | `@i:int` | The same, and `?int` may choose it wherever Wren has it in scope. |
//! | `@a=$num`, `@a=?num` | As `$num` or `?num`; after it, `@a` repeats the same text. |

use std::collections::HashMap;
use std::sync::LazyLock;

use super::scope::BlockKind;

pub(super) const FILES: [&str; 10] = [
    include_str!("numbers.grammar"),
    include_str!("values.grammar"),
    include_str!("statements.grammar"),
    include_str!("classes.grammar"),
    include_str!("errors.grammar"),
    include_str!("corners.grammar"),
    include_str!("hot.grammar"),
    include_str!("heap.grammar"),
    include_str!("fibers.grammar"),
    include_str!("layout.grammar"),
];

/// Every rule, by name.
pub(super) static RULES: LazyLock<HashMap<&str, Rule>> = LazyLock::new(|| {
    let paragraphs = FILES.iter().flat_map(|file| paragraphs(file));
    paragraphs.filter_map(|lines| rule(&lines)).collect()
});

pub(super) struct Rule {
    pub kind: RuleKind,
    pub templates: Vec<Template>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum RuleKind {
    Expression,
    Statement,
    /// Anything else. How deeply it nests is not counted, so it must not lead straight to itself.
    Text,
}

pub(super) struct Template {
    pub is_simple: bool,
    pub weight: usize,
    pub pieces: Vec<Piece>,
}

pub(super) enum Piece {
    Text(&'static str),
    Open(BlockKind),
    Close,
    EndOfLine,
    Rule(&'static str),
    Variable(&'static str),
    Label(&'static str),
    /// A label, its type, and where it is in scope.
    Declare(&'static str, &'static str, Reach),
    Remember(&'static str, Box<Piece>),
}

/// Where a declared name is in scope.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    /// A variable or a class: after its definition.
    NextLine,
    /// A method's parameter or a loop's variable: in the body.
    NextBlock,
    /// A function's parameter, which is written inside the braces.
    ThisBlock,
    /// A field: in the instance methods that follow.
    Class,
}

/// The runs of lines between blank ones, without comments.
fn paragraphs(file: &'static str) -> Vec<Vec<&'static str>> {
    let lines: Vec<_> = file.lines().filter(|it| !it.starts_with("//")).collect();
    lines.split(|it| it.is_empty()).map(<[_]>::to_vec).collect()
}

fn rule(lines: &[&'static str]) -> Option<(&'static str, Rule)> {
    let (heading, lines) = lines.split_first()?;
    let (kind, name) = heading.split_once(' ')?;
    let kind = match kind {
        "expression" => RuleKind::Expression,
        "statement" => RuleKind::Statement,
        _ => RuleKind::Text,
    };
    let entries = lines.chunk_by(|_, next| next.starts_with(' '));
    let templates = entries.flat_map(templates).collect();
    Some((name, Rule { kind, templates }))
}

/// One template of several lines, or several templates on one line.
fn templates(lines: &[&'static str]) -> Vec<Template> {
    let (mark, first) = lines[0].split_once(' ').unwrap_or((lines[0], ""));
    let template = |first: &'static str| {
        let all = [first].into_iter().chain(lines[1..].iter().copied());
        let mut pieces: Vec<_> = all.flat_map(|line| pieces(line.trim())).collect();
        pieces.pop();
        Template {
            is_simple: mark.starts_with('.'),
            weight: mark[1..].parse().unwrap_or(1),
            pieces,
        }
    };
    first.split(" ; ").map(template).collect()
}

fn pieces(line: &'static str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut rest = line;
    while !rest.is_empty() {
        let (piece, after) = piece(&line[..line.len() - rest.len()], rest);
        pieces.push(piece);
        rest = after;
    }
    pieces.push(Piece::EndOfLine);
    pieces
}

/// The piece that `text` starts with, and what is left. `before` is the line up to there.
fn piece(before: &str, text: &'static str) -> (Piece, &'static str) {
    let (sigil, rest) = text.split_at(text.ceil_char_boundary(1));
    let (name, after) = word(rest);
    match sigil {
        "{" => (Piece::Open(block_kind(before)), rest),
        "}" => (Piece::Close, rest),
        "$" => (Piece::Rule(name), after),
        "?" if !name.is_empty() => (Piece::Variable(name), after),
        "@" if after.starts_with("=$") || after.starts_with("=?") => {
            let (hole, after) = piece(before, &after[1..]);
            (Piece::Remember(name, Box::new(hole)), after)
        }
        "@" => match after.strip_prefix(':').map(word) {
            Some(("", _)) | None => (Piece::Label(name), after),
            Some((kind, after)) => (Piece::Declare(name, kind, reach(before, name)), after),
        },
        _ => {
            let length = rest.find(['{', '}', '$', '?', '@']).unwrap_or(rest.len());
            let (plain, after) = text.split_at(sigil.len() + length);
            (Piece::Text(plain), after)
        }
    }
}

fn word(text: &'static str) -> (&'static str, &'static str) {
    let is_in_word = |letter: char| letter.is_ascii_alphabetic() || letter == '_';
    text.split_at(text.len() - text.trim_start_matches(is_in_word).len())
}

/// Guesses what kind of block a `{` opens from the first word of its line. A map literal is treated
/// as a function.
fn block_kind(before: &str) -> BlockKind {
    match before.split_whitespace().find(|&word| word != "}") {
        Some("for" | "while") => BlockKind::Loop,
        Some("class") => BlockKind::Class,
        Some("static") => BlockKind::StaticMethod,
        Some("if" | "else") | None => BlockKind::Plain,
        Some(_) => BlockKind::Function,
    }
}

fn reach(before: &str, name: &str) -> Reach {
    if name.starts_with('_') {
        Reach::Class
    } else if before.ends_with("var ") || before.ends_with("class ") {
        Reach::NextLine
    } else if before.contains("{|") {
        Reach::ThisBlock
    } else {
        Reach::NextBlock
    }
}
