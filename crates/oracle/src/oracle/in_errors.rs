//! Finds the caveats that come with a source's compile errors.

use wren_diagnostics::{Code, Diagnostic};
use wren_lexer::Token;
use wren_lexer::TokenKind::{self, *};

use super::Caveat;
use super::in_tokens::split_tokens;

/// The caveats of a source that has these tokens and these errors.
pub(super) fn caveats(tokens: &[Token], errors: &[Diagnostic]) -> Vec<Caveat> {
    let divergence = |error: &Diagnostic| {
        let rule = divergence(error, tokens)?;
        Some(Caveat::divergence(rule, &error.source, error.span))
    };
    let divergences = errors.iter().filter_map(divergence);
    divergences.chain(further_error(errors)).collect()
}

fn divergence(error: &Diagnostic, tokens: &[Token]) -> Option<&'static str> {
    let (before, rest) = split_tokens(tokens, error.token.unwrap_or(error.span).start());
    Some(match error.code {
        Code::NestedTooDeeply => "divergences.nesting",
        Code::TooManyLocals if is_loop_variable_alone(error, tokens) => {
            "divergences.for-at-local-limit"
        }
        Code::ExpectedToken if is_sure_to_cascade(error, rest) => "divergences.no-cascades",
        _ if error.is_first && confuses_strings(before, rest.first()?.kind) => {
            "divergences.empty-interpolation"
        }
        _ => return None,
    })
}

/// An error on a later line than a mistake in the syntax. Whether it is found depends on how the
/// parser recovers.
fn further_error(errors: &[Diagnostic]) -> Option<Caveat> {
    let is_the_parsers = |error: &&Diagnostic| error.code.id().starts_with("E02");
    let mistake = errors.iter().find(is_the_parsers)?;
    let is_further = |error: &&Diagnostic| !error.is_first && error.line() > mistake.line();
    let error = errors.iter().find(is_further)?;
    let rule = "errors.several";
    Some(Caveat::unspecified(rule, &error.source, error.span))
}

/// Whether a `for` has room for its hidden state, and lacks it only for its variable.
fn is_loop_variable_alone(error: &Diagnostic, tokens: &[Token]) -> bool {
    let next = split_tokens(tokens, error.span.end()).1.first();
    next.is_some_and(|it| it.kind == In) && !error.message.contains("internal variables")
}

/// Whether the C VM is sure to report false errors after this one, which is at the first of `rest`.
/// That is hard to predict in general. But when a method's `{` is replaced by something else, it
/// parses the methods below as statements.
fn is_sure_to_cascade(error: &Diagnostic, rest: &[Token]) -> bool {
    let mut kinds = rest.iter().map(|it| it.kind);
    error.message.ends_with("to begin method body.")
        && kinds.position(|kind| kind == Newline) > Some(0)
        && kinds.any(|kind| kind == LeftBrace)
}

/// Whether the C VM would accept the `culprit` that follows the tokens `before`, because it cannot
/// tell the rest of an interpolated string from a string of its own.
fn confuses_strings(before: &[Token], culprit: TokenKind) -> bool {
    let kinds = || before.iter().map(|token| token.kind);
    let count = |wanted| kinds().filter(|&kind| kind == wanted).count();
    let follows_operand = matches!(
        kinds().rfind(|&kind| kind != Newline),
        Some(Name | Field | StaticField | Number | String | InterpolationEnd)
            | Some(RightParen | RightBracket | RightBrace | This | Super | Null | True | False)
    );
    match culprit {
        InterpolationMiddle | InterpolationEnd => !follows_operand,
        String | InterpolationStart => {
            follows_operand && count(InterpolationStart) > count(InterpolationEnd)
        }
        _ => false,
    }
}
