//! Works out which of a source's compile errors is the first, and on which line it is reported.
//!
//! The errors that we show are meant to help, so they rest on guesses: indentation says which block
//! lost its `}`, and a string that runs past its line has probably lost its quote. Wren's rule for
//! the first error makes no guesses. It is what a compiler that reads one token after another would
//! stumble on, which may be far below the real mistake.
//!
//! So a source that fails to compile is read once more, literally. The helpful error that stands for
//! the result is marked as the first, and takes its line.

use wren_diagnostics::{Code, Diagnostic, Source, Span};
use wren_lexer::{Lexed, Token, lex_to_first_error};
use wren_parser::literally;

use crate::resolver::Resolver;
use crate::{Checkpoints, Goal, Module, Symbols};

/// How many tokens the lexer is ahead of the one that the parser has just taken.
const LOOKAHEAD: usize = 2;

/// Reads `source` literally, and returns its first error.
///
/// Spec: errors.first
pub(crate) fn find(
    source: &Source,
    module: &mut Module,
    symbols: &mut Symbols,
    goal: Goal,
) -> Option<Diagnostic> {
    let Lexed { tokens, errors, .. } = lex_to_first_error(source);
    let in_token = errors.into_iter().next();
    let known_variables = module.len();
    let (in_syntax, in_scope) = parse_and_resolve(source, &tokens, module, symbols, goal);
    symbols.undefine_after(module, known_variables);
    let (undefined, in_scope): (Vec<_>, Vec<_>) = in_scope
        .into_iter()
        .partition(|error| error.code == Code::UndefinedVariable);

    let place = |error: &Diagnostic| index_of(blamed(error), &tokens);
    let in_syntax = in_syntax.into_iter().min_by_key(place);
    // A declaration is checked at its end, so a syntax error that cuts it short comes first.
    let is_cut_short = |error: &Diagnostic| {
        let cut = in_syntax.as_ref();
        let cut = cut.filter(|cut| cut.code != Code::ExpectedNewline);
        blamed(error) != error.span && cut.is_some_and(|cut| place(cut) == place(error) + 1)
    };
    let in_scope = in_scope.into_iter().filter(|error| !is_cut_short(error));
    let in_scope = in_scope.min_by_key(place);

    // The broken token would have stood where the end of the file does now.
    let precedes_broken_token =
        |error: &Diagnostic| in_token.is_none() || place(error) + LOOKAHEAD < tokens.len() - 1;
    let first = in_syntax.into_iter().chain(in_scope).min_by_key(place);
    first
        .filter(precedes_broken_token)
        .or(in_token)
        .or(undefined.into_iter().next())
}

/// Returns the parser's errors and the resolver's.
fn parse_and_resolve(
    source: &Source,
    tokens: &[Token],
    module: &mut Module,
    symbols: &mut Symbols,
    goal: Goal,
) -> (Vec<Diagnostic>, Vec<Diagnostic>) {
    let (program, expression);
    let mut resolver = Resolver::new(source, module, symbols, Checkpoints::default());
    resolver.tokens = tokens.to_vec().into();
    resolver.module.is_amendment = goal == Goal::Amendment;
    let syntax_errors = if goal == Goal::Expression {
        expression = literally::parse_expression(source, tokens);
        resolver.lone_expression(&expression.tree);
        &expression.errors
    } else {
        program = literally::parse(source, tokens);
        resolver.program(&program.tree);
        &program.errors
    };
    resolver.report_undefined_variables();
    (syntax_errors.clone(), resolver.errors)
}

/// Marks the one of the helpful `errors` that stands for `first`, or adds `first` if none does.
pub(crate) fn mark(errors: &mut Vec<Diagnostic>, first: Diagnostic) {
    let token = blamed(&first);
    let itself = errors.iter().position(|error| blamed(error) == token);
    let neighbour = || errors.iter().position(|error| error.line() == first.line());
    let index = match itself.or_else(neighbour) {
        Some(index) => index,
        None => match errors.iter().position(|it| may_have_caused(it, token)) {
            Some(cause) => {
                errors[cause].token = Some(token);
                cause
            }
            None => {
                let index = errors.partition_point(|error| error.span < first.span);
                errors.insert(index, first);
                index
            }
        },
    };
    errors[index].is_first = true;
}

/// Whether `error` is a guess at a brace or quote, too few or too many, somewhere before `token`.
fn may_have_caused(error: &Diagnostic, token: Span) -> bool {
    let is_guess = matches!(
        error.code,
        Code::UnclosedBracket
            | Code::UnterminatedString
            | Code::ExpectedExpression
            | Code::ExpectedMethod
    );
    let mut places = error.related.iter().map(|label| label.span);
    is_guess && (error.span < token || places.any(|place| place <= token))
}

fn blamed(error: &Diagnostic) -> Span {
    error.token.unwrap_or(error.span)
}

fn index_of(token: Span, tokens: &[Token]) -> usize {
    tokens.partition_point(|other| other.span.start() < token.start())
}
