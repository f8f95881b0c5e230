//! Help for the resolver's errors. Most of it is for an undefined variable, which is how a typo,
//! a missing `var` or `import`, and many habits from other languages first show.

use wren_diagnostics::{Code, Diagnostic, Source, Span, in_wren, nearest};
use wren_lexer::{Token, TokenKind};
use wren_parser::ast::Name;

use crate::CORE_NAMES;

/// A search for a near name is slow for a long one.
const MAX_SEARCHED_LENGTH: usize = 64;

/// Gives `error` the fix that nearly always suits its kind, unless it has better help.
pub(crate) fn add_usual_fix(error: &mut Diagnostic) {
    let fix = match error.code {
        Code::DuplicateVariable => {
            "To change a variable, assign to it without `var`. For a second one, use another name."
        }
        Code::DuplicateMethod => {
            "Methods differ only by name and number of parameters. Rename one, or join the two."
        }
        Code::OutsideLoop => {
            "Only `for` and `while` are loops: a block such as that of `each` is a function. Use \
             a loop, or leave the function with `return`."
        }
        Code::OutsideClass => "Only the code in a class's methods has a receiver. Move this there.",
        Code::ConstructorReturnsValue => {
            "A constructor always gives the new instance. Remove the value, or use a static \
             method."
        }
        _ => return,
    };
    error.help.get_or_insert_with(|| fix.to_owned());
}

/// What an unknown name may have meant, judging by the locals in scope where it is used.
#[derive(Clone, Copy)]
pub(crate) enum Guess<'a> {
    /// A local with a similar name.
    Misspelt(&'a str),
    /// A local of the same name, declared outside the class.
    OutOfReach(Span),
}

/// The first use of a variable that is never defined, among the tokens around it.
pub(crate) struct Undefined<'a> {
    name: &'a str,
    source: &'a Source,
    tokens: &'a [Token],
    /// The index of the name in `tokens`.
    at: usize,
}

impl<'a> Undefined<'a> {
    pub fn new(name: &'a Name, source: &'a Source, tokens: &'a [Token]) -> Self {
        Undefined {
            name: &name.text,
            source,
            tokens,
            at: tokens.partition_point(|token| token.span.start() < name.span.start()),
        }
    }

    /// Adds help to `error`. What is certain comes before what is only likely.
    pub fn explain(&self, error: Diagnostic, guess: Option<Guess>, defined: &[&str]) -> Diagnostic {
        let name = self.name;
        if let Some(help) = self.in_comment().or_else(|| self.as_map_key()) {
            return error.with_help(help);
        }
        let near = match guess {
            Some(Guess::OutOfReach(local)) => {
                return error
                    .with_related(local, "this one is a local variable")
                    .with_help(
                        "A method cannot use the locals around its class. Declare it at the top \
                         level, or pass it as an argument.",
                    );
            }
            Some(Guess::Misspelt(local)) => Some(local),
            None => self.near_module_variable(defined),
        };
        if let Some(local) = self.declaration_elsewhere() {
            return error
                .with_related(local, "this one is local to its block")
                .with_help(format!(
                    "A local variable lasts from the end of its declaration to the end of its \
                     block. Declare `var {name}` earlier, outside that block, and assign to it."
                ));
        }
        let is_assigned = self.kind(1) == TokenKind::Equal;
        let is_argument = matches!(
            (self.kind(-2), self.kind(-1)),
            (TokenKind::Name, TokenKind::LeftParen) | (_, TokenKind::Comma)
        );
        error.with_help(match (self.in_another_language(), near) {
            _ if is_assigned && is_argument => {
                "Wren has no named arguments. Pass the values alone, in order.".to_owned()
            }
            (_, Some(near)) if is_assigned => {
                format!("Did you mean `{near}`? A new variable is declared with `var {name} = …`.")
            }
            _ if is_assigned => {
                format!("Assignment does not declare a variable. Write `var {name} = …`.")
            }
            (Some(help), _) => help,
            (None, Some(near)) => format!("Did you mean `{near}`?"),
            (None, None) if name.starts_with(char::is_uppercase) => format!(
                "Declare `{name}`, or import it from the module that does: \
                 `import \"…\" for {name}`."
            ),
            (None, None) => {
                format!(
                    "Declare it first, with `var {name} = …`. If it is text, write `\"{name}\"`."
                )
            }
        })
    }

    /// Lua's `-- comment` is, in Wren, `comment` negated twice.
    fn in_comment(&self) -> Option<String> {
        let start = self.tokens.get(self.at)?.span.start();
        let line = self.source.line_span(self.source.line_of(start))?;
        let before = self
            .source
            .slice(Span::new(line.start(), start))
            .trim_ascii();
        let follows_dashes = before.starts_with(b"--") || before.ends_with(b"--");
        let help = "A comment does not start with `--`. Start it with `//`, or put it between `/*` \
             and `*/`.";
        follows_dashes.then(|| help.to_owned())
    }

    fn starts_line(&self) -> bool {
        let previous = self.tokens[..self.at].last();
        previous.is_none_or(|token| token.kind == TokenKind::Newline)
    }

    /// `{name: 1}`
    fn as_map_key(&self) -> Option<String> {
        let mut before = self.tokens[..self.at].iter().rev().map(|token| token.kind);
        let previous = before.find(|&kind| kind != TokenKind::Newline)?;
        let starts_entry = matches!(previous, TokenKind::LeftBrace | TokenKind::Comma);
        (starts_entry && self.kind(1) == TokenKind::Colon).then(|| {
            let name = self.name;
            format!("A map's key is an expression, so a string needs its quotes: `\"{name}\"`.")
        })
    }

    /// `None`, `Math.floor(n)`, or a class of a built-in module.
    fn in_another_language(&self) -> Option<String> {
        let name = self.name;
        if name == "self" {
            return Some("Wren has no `self`. The receiver of a method is `this`.".into());
        }
        if name == "end" && self.starts_line() {
            return Some("Wren has no `end`. A block is written between `{` and `}`.".into());
        }
        let qualified = self.member().and_then(|member| {
            let advice = in_wren(name, member, "")?;
            Some(format!("Wren has no `{name}.{member}`. {advice}"))
        });
        let alone = || {
            Some(format!(
                "Wren has no `{name}`. {}",
                in_wren("variable", name, "")?
            ))
        };
        qualified
            .or_else(alone)
            .or_else(|| in_wren("import", name, ""))
    }

    /// Where the name follows `var`, `class` or `for (`, which must be in some other scope.
    fn declaration_elsewhere(&self) -> Option<Span> {
        use TokenKind::{Class, For, LeftParen, Var};
        self.tokens.windows(3).find_map(|three| {
            let declares = matches!(
                (three[0].kind, three[1].kind),
                (_, Var | Class) | (For, LeftParen)
            );
            let span = three[2].span;
            (declares && self.source.slice(span) == self.name.as_bytes()).then_some(span)
        })
    }

    fn near_module_variable<'name>(&self, defined: &[&'name str]) -> Option<&'name str> {
        const LITERALS: [&str; 3] = ["null", "true", "false"];
        let candidates = defined.iter().copied().chain(LITERALS);
        let is_built_in = |name| CORE_NAMES.contains(&name) || LITERALS.contains(&name);
        let likely = candidates.filter(|&it| !is_built_in(it) || self.may_misspell_built_in(it));
        near_name(self.name, likely)
    }

    /// The built-in names are short and always there, so many an honest name is near one by
    /// chance: `Book` is no slip for `Bool`, nor `tree` for `true`, nor `list[0]` for `List[0]`.
    fn may_misspell_built_in(&self, built_in: &str) -> bool {
        const STATIC_METHODS: &[&str] = &["new", "print", "write", "abort", "yield", "fromString"];
        let letters = |name: &str| {
            let mut letters = name.to_ascii_lowercase().into_bytes();
            letters.get_mut(1..).unwrap_or_default().sort_unstable();
            letters
        };
        let (written, meant) = (letters(self.name), letters(built_in));
        let is_close = written == meant || (written.first() == meant.first() && meant.len() > 4);
        let is_used_as_class = self.name.starts_with(char::is_uppercase)
            || self.kind(-1) == TokenKind::Is
            || self.member().is_some_and(|it| STATIC_METHODS.contains(&it));
        is_close && (is_used_as_class || built_in.starts_with(char::is_lowercase))
    }

    /// `floor` in `Math.floor`.
    fn member(&self) -> Option<&'a str> {
        let member = self.tokens.get(self.at + 2)?;
        let text = str::from_utf8(self.source.slice(member.span)).ok();
        text.filter(|_| self.kind(1) == TokenKind::Dot)
    }

    /// The kind of the token that is `offset` places from the name.
    fn kind(&self, offset: isize) -> TokenKind {
        let token = self.at.checked_add_signed(offset);
        let token = token.and_then(|index| self.tokens.get(index));
        token.map_or(TokenKind::Newline, |token| token.kind)
    }
}

pub(crate) fn near_name<'a>(
    name: &str,
    candidates: impl Iterator<Item = &'a str>,
) -> Option<&'a str> {
    (name.len() <= MAX_SEARCHED_LENGTH).then(|| nearest(name, candidates))?
}
