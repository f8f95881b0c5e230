//! Decides which rule of the specification a shrunk program shows to be broken.
//!
//! A wrong rule sends an implementer to the wrong code, so where there is doubt none is named. The
//! evidence is, in order: the mistake that should have been refused; a layout or a collection
//! without which the difference goes away; the expression at which the two runs part; and the only
//! construct that is left in the program.

mod layout;
mod method;
mod probe;
mod sites;
mod suspect;
#[cfg(test)]
mod tests;

use wren_diagnostics::Code;

use super::construct::Construct;
use super::difference::{Difference, Harness};
use super::print::tidy;
use crate::error::Result;
use crate::oracle::{Oracle, Outcome};
use probe::Parting;

/// What an implementation got wrong.
pub(super) struct Blame {
    pub construct: Construct,
    pub rule: &'static str,
}

/// What to blame for `difference`, whose program has been shrunk.
pub(super) fn blame(
    difference: &Difference,
    harness: &Harness,
    oracle: &Oracle,
) -> Result<Option<Blame>> {
    let Difference { program, seen, .. } = difference;
    let peer_refuses = difference.actual().first_compile_error.is_some();
    if let (Outcome::CompileError, Some(error)) = (seen.outcome, seen.error()) {
        let construct = Construct::Mistake(error.code.id());
        let rule = rule_of_mistake(error.code).filter(|_| !peer_refuses);
        return Ok(rule.map(|rule| Blame { construct, rule }));
    }
    let is_cured_by = |text: Vec<u8>| -> Result<bool> {
        let changed = program.with_text(text);
        Ok(changed.text() != program.text()
            && difference.retry(changed, harness, oracle)?.is_none())
    };
    if let Some(text) = tidy(&program.source)
        && is_cured_by(text)?
    {
        return Ok(layout::only_oddity(&program.source).map(Blame::syntax));
    }
    if let Ok(text) = str::from_utf8(program.text())
        && is_cured_by(text.replace("System.gc()", "null").into_bytes())?
    {
        return Ok(Some(Blame {
            construct: Construct::Call("gc".to_owned()),
            rule: "system.gc",
        }));
    }
    let parting = match peer_refuses {
        true => Parting::Unknown,
        false => probe::parting(difference, harness, oracle)?,
    };
    Ok(match parting {
        Parting::At(Construct::Syntax(rule), _) => {
            suspect::narrowed(rule, program).map(Blame::syntax)
        }
        Parting::At(construct, end) => {
            let rule = method::rule(construct.name(), Some(end), difference, oracle);
            let blamed = rule.map(|rule| Blame { construct, rule });
            blamed.or_else(|| suspect::only_suspect(difference, oracle, true))
        }
        Parting::InPrintingANumber => Some(Blame::syntax("num.to-string")),
        Parting::AfterManyRounds => None,
        Parting::Elsewhere => suspect::only_suspect(difference, oracle, true),
        Parting::Unknown => suspect::only_suspect(difference, oracle, false),
    })
}

impl Blame {
    fn syntax(rule: &'static str) -> Blame {
        let construct = Construct::Syntax(rule);
        Blame { construct, rule }
    }
}

/// The one value among `items`, if they are all the same.
fn only<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut items = items.into_iter();
    items.next().filter(|first| items.all(|it| it == *first))
}

/// The rule that forbids a mistake. Most codes, such as that for a missing token, serve many rules.
fn rule_of_mistake(code: Code) -> Option<&'static str> {
    Some(match code {
        Code::InvalidCharacter => "lexical.invalid-character",
        Code::UnterminatedComment => "lexical.block-comment",
        Code::InvalidEscape => "lexical.escape",
        Code::BarePercent => "lexical.interpolation",
        Code::InterpolationTooDeep => "limits.interpolation",
        Code::MissingExponent => "lexical.exponent",
        Code::NumberOutOfRange => "lexical.number-range",
        Code::InvalidConstructor => "classes.constructor-form",
        Code::MisplacedElse => "syntax.else",
        Code::UndefinedVariable => "scope.undefined",
        Code::DuplicateVariable => "scope.duplicate",
        Code::UsedBeforeDefinition => "scope.lowercase-forward-reference",
        Code::DuplicateMethod => "classes.duplicate-method",
        Code::OutsideLoop => "statements.outside-loop",
        Code::FieldNotAllowed => "classes.field-placement",
        Code::ConstructorReturnsValue => "classes.constructor-result",
        Code::SuperWithoutArguments => "classes.super-constructor",
        Code::TooManyLocals => "limits.locals",
        Code::TooManyFields => "limits.fields",
        _ => return None,
    })
}
