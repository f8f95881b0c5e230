//! Sorts programs into the stages of building an interpreter, so that a learner can run just the
//! tests that theirs should pass so far.
//!
//! A program's stage is that of the most advanced feature in it. Most features can be recognised
//! from a single token, which works even for programs that do not parse. The rest need the syntax
//! tree, for example to tell whether braces are a block, a map or a function.

use std::fmt;
use std::str::FromStr;

use wren_diagnostics::Source;
use wren_lexer::{Token, TokenKind, lex};
use wren_parser::ast::{Expr, ExprKind, Link, Node, StmtKind};

/// One step on the way to a complete interpreter. Each needs only the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Stage {
    /// Printing literals.
    Literals = 1,
    /// Operators.
    Operators,
    /// Variables and blocks.
    Variables,
    /// `if`, `while`, `break`, `continue`, `&&`, `||` and `?:`.
    ControlFlow,
    /// Core methods of numbers and strings, and interpolation.
    CoreMethods,
    /// Lists, maps, ranges and `for`.
    Collections,
    /// Functions and closures.
    Functions,
    /// Methods, constructors, fields and statics.
    Classes,
    /// Inheritance, `super` and attributes.
    Inheritance,
    /// Fibers.
    Fibers,
    /// Modules.
    Modules,
}

impl Stage {
    pub(crate) const ALL: [(Stage, &str); 11] = [
        (Stage::Literals, "printing literals"),
        (Stage::Operators, "operators"),
        (Stage::Variables, "variables and blocks"),
        (Stage::ControlFlow, "control flow"),
        (Stage::CoreMethods, "numbers and strings"),
        (Stage::Collections, "lists, maps and ranges"),
        (Stage::Functions, "functions and closures"),
        (Stage::Classes, "classes"),
        (Stage::Inheritance, "inheritance and attributes"),
        (Stage::Fibers, "fibers"),
        (Stage::Modules, "modules"),
    ];

    pub(crate) fn of(source: &Source) -> Stage {
        let tokens = lex(source).tokens;
        let program = wren_parser::parse(source).tree;
        let by_token = tokens.iter().map(|token| of_token(token, source));
        let by_node = Node::Program(&program).descendants().map(of_node);
        by_token.chain(by_node).max().unwrap_or(Stage::Literals)
    }

    pub(crate) fn number(self) -> usize {
        self as usize
    }

    pub(crate) fn next(self) -> Option<Stage> {
        Stage::ALL.get(self.number()).map(|&(stage, _)| stage)
    }
}

fn of_token(token: &Token, source: &Source) -> Stage {
    use TokenKind::*;
    match token.kind {
        Number | String | True | False | Null => Stage::Literals,
        LeftParen | RightParen | Dot | Comma | Newline | Error | EndOfFile => Stage::Literals,
        Plus | Minus | Star | Slash | Percent | Bang | Tilde | Caret | Amp | Pipe => {
            Stage::Operators
        }
        Less | LessEqual | LessLess | Greater | GreaterEqual | GreaterGreater => Stage::Operators,
        EqualEqual | BangEqual => Stage::Operators,
        Var | Equal | LeftBrace | RightBrace => Stage::Variables,
        If | Else | While | Break | Continue => Stage::ControlFlow,
        AmpAmp | PipePipe | Question | Colon => Stage::ControlFlow,
        InterpolationStart | InterpolationMiddle | InterpolationEnd => Stage::CoreMethods,
        Is | LeftBracket | RightBracket => Stage::CoreMethods,
        For | In | DotDot | DotDotDot => Stage::Collections,
        Return => Stage::Functions,
        Class | Construct | Static | This | Field | StaticField => Stage::Classes,
        Super | Hash => Stage::Inheritance,
        Import | As | Foreign => Stage::Modules,
        Name => of_core_class(source.slice(token.span)),
    }
}

fn of_core_class(name: &[u8]) -> Stage {
    match name {
        b"Num" | b"String" | b"Bool" | b"Null" => Stage::CoreMethods,
        b"List" | b"Map" | b"Range" => Stage::Collections,
        b"Fn" => Stage::Functions,
        b"Object" | b"Class" => Stage::Classes,
        b"Fiber" => Stage::Fibers,
        _ if name.ends_with(b"Sequence") || name == b"MapEntry" => Stage::Collections,
        _ => Stage::Literals,
    }
}

fn of_node(node: Node) -> Stage {
    match node {
        Node::Expr(expression) => of_expression(expression),
        Node::Link(Link::Call(call)) => of_method(&call.name.text),
        Node::BlockArgument(_) => Stage::Functions,
        Node::Stmt(statement) => match &statement.kind {
            StmtKind::Class(class) if class.superclass.is_some() => Stage::Inheritance,
            _ => Stage::Literals,
        },
        _ => Stage::Literals,
    }
}

fn of_expression(expression: &Expr) -> Stage {
    match &expression.kind {
        ExprKind::Group(_) => Stage::Operators,
        ExprKind::Name(name) if name.text != "System" => Stage::Variables,
        ExprKind::List(_) | ExprKind::Map(_) => Stage::Collections,
        // Stage 1 may treat `System.print(…)` as a statement. Anything else takes real calls.
        ExprKind::Chain { receiver, links } => match (&receiver.kind, links.as_slice()) {
            (ExprKind::Name(name), [Link::Call(call)])
                if name.text == "System"
                    && call.name.text == "print"
                    && call.arguments.list.is_some() =>
            {
                Stage::Literals
            }
            _ => Stage::CoreMethods,
        },
        _ => Stage::Literals,
    }
}

/// The stage of a call to the method `name`. Some methods of strings and classes involve a feature
/// from a later stage.
fn of_method(name: &str) -> Stage {
    match name {
        "split" | "bytes" | "codePoints" | "toList" | "join" | "skip" | "take" => {
            Stage::Collections
        }
        "printAll" | "writeAll" => Stage::Collections,
        "supertype" | "attributes" => Stage::Inheritance,
        _ => Stage::Literals,
    }
}

/// The stage's title, such as "variables and blocks".
impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(Stage::ALL[self.number() - 1].1)
    }
}

/// Reads a stage's number.
impl FromStr for Stage {
    type Err = String;

    fn from_str(text: &str) -> Result<Stage, String> {
        let mut stages = Stage::ALL.into_iter().map(|(stage, _)| stage);
        let found = stages.find(|stage| text.parse() == Ok(stage.number()));
        found.ok_or_else(|| format!("the stages are 1 to {}", Stage::ALL.len()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stage(program: &str) -> usize {
        Stage::of(&Source::new("test", program)).number()
    }

    #[test]
    fn a_programs_stage_is_that_of_its_latest_feature() {
        for (wanted, programs) in [
            (
                1,
                &["", "System.print(\"if\") // Fiber", "System.print()"][..],
            ),
            (2, &["System.print(-1)", "System.print((1))"]),
            (3, &["var a = 1 + 2", "{\n}", "System.print(missing)"]),
            (4, &["if (true) {}", "System.print(1 && 2)", "1 ? 2 : 3"]),
            (
                5,
                &[
                    "1.abs",
                    "\"%(1)\"",
                    "\"a\"[0]",
                    "System.write(1)",
                    "1 is Num",
                ],
            ),
            (
                6,
                &[
                    "[]",
                    "var a = {}",
                    "1..2",
                    "\"a\".split(\",\")",
                    "List.new()",
                ],
            ),
            (7, &["Fn.new {}", "[1].map {|n| n }"]),
            (8, &["class A {}"]),
            (9, &["class A is Sequence {}", "#key\nclass A {}"]),
            (10, &["Fiber.abort(1)"]),
            (11, &["import \"random\" for Random"]),
        ] {
            for program in programs {
                assert_eq!(stage(program), wanted, "{program}");
            }
        }
    }

    #[test]
    fn a_program_that_does_not_parse_has_a_stage_too() {
        assert_eq!(stage("System.print(\"open"), 1);
        assert_eq!(stage(") while"), 4);
        assert_eq!(stage("var class"), 8);
    }
}
