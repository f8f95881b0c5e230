//! Help for slips in Wren's own syntax, guessed from the tokens on either side of the error.

use wren_diagnostics::Code;
use wren_lexer::TokenKind::{self, *};

use crate::grammar::binary_op;
use crate::parser::Parser;

impl Parser<'_> {
    /// What the writer probably wanted, given that the next token caused an error of kind `code`.
    pub fn guess_intent(&self, code: Code) -> Option<std::string::String> {
        if let (Some(op), Equal) = (binary_op(self.near(-1)), self.near(0)) {
            return Some(match op.text() {
                op @ ("==" | "!=") => format!("Wren has no `{op}=`. Write `{op}`."),
                op => format!("Wren has no `{op}=`. Write `a = a {op} b`."),
            });
        }
        let help = match code {
            _ if self.follows_decrement() => Some("Wren has no `--`. Write `a = a - 1`."),
            Code::ExpectedExpression => self.instead_of_expression(),
            Code::ExpectedName => self.instead_of_name(),
            Code::ExpectedMethod => self.instead_of_method(),
            Code::ExpectedToken => self.instead_of_token(),
            _ => self.after_expression(code),
        };
        help.map(Into::into)
    }

    /// Help for a bracket that does have a closer, at the index `closer`, but has unexpected tokens
    /// before it.
    pub fn guess_before_closer(&self, closer: usize) -> Option<&'static str> {
        let next_is_closer = self.after_newlines(self.position) == closer;
        Some(match (self.near(0), self.kind_at(closer)) {
            (Newline, RightBrace) => "To span lines, a block needs a newline right after its `{`.",
            (Newline, _) if next_is_closer => "Move the closing bracket up to this line.",
            (Comma, _) if self.at_line_start() => "A comma ends a line; it cannot start one.",
            (Colon, RightBrace) => "At the start of a statement, `{` opens a block and not a map.",
            (Name | Field | Number | String, _) => "Is a comma or an operator missing before this?",
            _ => return None,
        })
    }

    fn instead_of_expression(&self) -> Option<&'static str> {
        Some(match (self.near(-1), self.near(0)) {
            (LeftBrace, Return | Var | If | For | While | Break | Continue) => {
                "A block on one line holds one expression. For statements, start a line after `{`."
            }
            (LeftBrace, PipePipe) => "A block with no parameters has no bars: `{ … }`.",
            (RightParen | Else, Var | Class | Import) => {
                "A definition here needs a block: `{ … }`."
            }
            (Return, _) => "A `return` with no value must be followed by a newline.",
            (Comma, RightParen | RightBracket) => "Arguments cannot end with a comma.",
            (Equal | LeftParen, If) => "`if` has no value. Write `condition ? a : b`.",
            (Newline, Dot) => {
                "This line cannot continue the last. Move the `.` up to end that one."
            }
            (_, Dot) if self.near(1) == Number => "A number starts with a digit: `0.5`.",
            (Newline, RightBrace) => "There is no block left for this `}` to close.",
            (_, Hash) => "A comment starts with `//`.",
            (Newline, next) if binary_op(next).is_some() || matches!(next, Question | Colon) => {
                "To continue a line, put the operator at its end and not at the start of the next."
            }
            _ => return None,
        })
    }

    fn instead_of_name(&self) -> Option<&'static str> {
        Some(match self.near(0) {
            Field | StaticField => "A name that starts with `_` is a field of `this`.",
            next if next.is_keyword() => "This word is reserved. Choose another name.",
            _ => return None,
        })
    }

    fn instead_of_method(&self) -> Option<&'static str> {
        Some(match self.near(0) {
            This => "`this new(…)` is old syntax. Write `construct new(…)`.",
            Var | Field | StaticField => {
                "Fields are not declared. Assign to `_name` in a constructor or another method."
            }
            RightBrace => "This `}` is one too many.",
            Foreign => "`foreign` comes before `static`.",
            Class => "A class holds only methods. Is a `}` missing above?",
            next if next.is_keyword() => "A class holds only methods, and this word is reserved.",
            _ => return None,
        })
    }

    fn instead_of_token(&self) -> Option<&'static str> {
        Some(match [self.near(-3), self.near(-2), self.near(-1)] {
            [.., If | While] => "The condition goes in parentheses: `if (a < b)`.",
            [.., For] | [For, LeftParen, _] => "A loop is written `for (i in 0...10)`.",
            [_, Class, Name] if self.near(0) != Newline => {
                "To inherit, write `class Dog is Animal`."
            }
            [.., Import] => "An import is written `import \"module\" for Name`.",
            _ => return None,
        })
    }

    fn after_expression(&self, code: Code) -> Option<&'static str> {
        Some(match (self.near(-1), self.near(0)) {
            (_, Equal) => "Only a variable, a field, `a.name` or `a[index]` can be assigned to.",
            (Name | Field | StaticField, LeftParen) => {
                "A variable takes no arguments. Call the function in it with `.call(…)`."
            }
            (RightParen | RightBracket, LeftParen) => {
                "Only a method takes arguments. Call a function with `.call(…)`."
            }
            (_, RightBrace) if code == Code::ExpectedNewline => {
                "After statements, the `}` goes on a line of its own."
            }
            _ => return None,
        })
    }

    /// `a--` is the start of `a - -b`, which may go on on the next line, so the error is there.
    fn follows_decrement(&self) -> bool {
        let last = if self.near(-1) == Newline { -2 } else { -1 };
        [self.near(last - 1), self.near(last)] == [Minus, Minus]
    }

    /// The kind of the token that is `offset` places from the next one.
    fn near(&self, offset: isize) -> TokenKind {
        match self.position.checked_add_signed(offset) {
            Some(index) => self.kind_at(index),
            None => Newline,
        }
    }
}
