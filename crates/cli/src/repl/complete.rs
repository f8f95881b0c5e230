//! Tab completion for keywords, variables and methods. It never runs the code that is being typed.

use rustyline::Context;
use rustyline::completion::{Completer, Pair};
use wren_evaluator::{Value, Vm};
use wren_lexer::{TokenKind, lex};

use super::{Helper, entry};

const KEYWORDS: &str = "as break class construct continue else false for foreign if import in is \
                        null return static super this true var while";

const INDENT: &str = "  ";

impl Completer for Helper {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let before_cursor = &line[..cursor];
        if before_cursor.trim().is_empty() {
            return Ok((cursor, vec![word(INDENT)]));
        }
        let before_word =
            before_cursor.trim_end_matches(|it: char| it.is_alphanumeric() || it == '_');
        let typed = &before_cursor[before_word.len()..];

        let mut session = self.session.borrow_mut();
        let mut candidates = match before_word.strip_suffix('.') {
            Some(receiver) if !receiver.ends_with('.') => methods(session.vm(), receiver),
            _ => names(session.vm()),
        };
        candidates.retain(|candidate| candidate.replacement.starts_with(typed));
        candidates.sort_by(|left, right| left.display.cmp(&right.display));
        Ok((before_word.len(), candidates))
    }
}

fn names(vm: &mut Vm) -> Vec<Pair> {
    let variables = vm.variable_names(entry("").name());
    let variables = variables.iter().map(String::as_str);
    KEYWORDS.split(' ').chain(variables).map(word).collect()
}

/// The named methods of the receiver that `code` ends with. A method is listed as `add(_)`, and
/// choosing it types `add(`.
fn methods(vm: &mut Vm, code: &str) -> Vec<Pair> {
    let Some(receiver) = receiver(vm, code) else {
        return Vec::new();
    };
    let candidate = |signature: String| Pair {
        replacement: match signature.split_once("(_") {
            Some((setter, _)) if setter.ends_with('=') => setter.replace('=', " = "),
            Some((name, _)) => format!("{name}("),
            None => signature.clone(),
        },
        display: signature,
    };
    let signatures = vm.signatures(&receiver).into_iter();
    let named = signatures.filter(|signature| signature.starts_with(char::is_alphabetic));
    named.map(candidate).collect()
}

/// The variable that `code` ends with, or a value of the same class as its last literal.
fn receiver(vm: &mut Vm, code: &str) -> Option<Value> {
    use TokenKind::{Dot, False, InterpolationEnd, Name, Number, RightBracket, True};

    let source = entry(code);
    let tokens = lex(&source).tokens;
    let mut backwards = tokens.iter().rev().skip(1);
    let last = backwards.next()?;
    match last.kind {
        Name if backwards.next().is_none_or(|token| token.kind != Dot) => {
            let name = str::from_utf8(source.slice(last.span)).ok()?;
            vm.variable(source.name(), name).ok()
        }
        Number => Some(Value::new(0.0)),
        True | False => Some(Value::new(true)),
        TokenKind::String | InterpolationEnd => Some(Value::new("")),
        RightBracket => Some(Value::new(Vec::<Value>::new())),
        _ => None,
    }
}

fn word(text: &str) -> Pair {
    Pair {
        display: text.to_owned(),
        replacement: text.to_owned(),
    }
}
