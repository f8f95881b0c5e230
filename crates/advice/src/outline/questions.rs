//! The questions that can be asked of an outline.

use std::iter;

use wren_diagnostics::Span;
use wren_parser::ast::MethodKind;

use super::{
    Call, ClassId, Definition, Function, FunctionId, Kind, Method, Outline, Term, TermId, Variable,
};
use crate::name_of;

/// The longest code that a message quotes.
const LONGEST_QUOTE: usize = 40;

impl Outline {
    /// Every call, with the expression that it is.
    pub fn calls(&self) -> impl Iterator<Item = (TermId, &Call)> {
        (0..self.terms.len()).filter_map(|index| Some((TermId(index), self.call(TermId(index))?)))
    }

    /// Every function.
    pub fn function_ids(&self) -> impl Iterator<Item = FunctionId> + use<> {
        (0..self.functions.len()).map(FunctionId)
    }

    /// The call or interpolation that the evaluator means by `site`.
    pub fn term_at(&self, site: Span) -> Option<TermId> {
        let is_there = |term: &Term| match &term.kind {
            Kind::Call(call) => call.site == site,
            Kind::Interpolation(_) => term.span == site,
            _ => false,
        };
        self.terms.iter().position(is_there).map(TermId)
    }

    /// Whether the value of `term` may be the point of it, unlike that of an assignment or a `print`.
    pub fn makes_a_value(&self, term: TermId) -> bool {
        const FOR_EFFECT: &str =
            "print printAll write writeAll abort yield add addAll insert clear each";
        match &self[term].kind {
            Kind::Null | Kind::Other => false,
            Kind::Call(call) => {
                let name = name_of(&call.signature);
                let is_setter = call.signature.ends_with("=(_)") && !name.ends_with('=');
                !is_setter && !FOR_EFFECT.split(' ').any(|it| it == name)
            }
            _ => true,
        }
    }

    /// The call that `term` is, if it is one.
    pub fn call(&self, term: TermId) -> Option<&Call> {
        match &self[term].kind {
            Kind::Call(call) => Some(call),
            _ => None,
        }
    }

    /// The variable that `term` reads, if that is all that it does.
    pub fn variable(&self, term: TermId) -> Option<&Variable> {
        match self[term].kind {
            Kind::Variable(variable) => Some(&self[variable]),
            _ => None,
        }
    }

    /// `function` and those around it, as far as the method that they are in or the top level.
    pub fn outwards(&self, function: FunctionId) -> impl Iterator<Item = FunctionId> {
        iter::successors(Some(function), |&it| {
            self[it].parent.filter(|_| self[it].method.is_none())
        })
    }

    /// The method that `function` is, or is written in, and its class.
    pub fn method_around(&self, function: FunctionId) -> Option<(ClassId, &Method)> {
        let (class, index) = self[self.outwards(function).last()?].method?;
        Some((class, &self[class].methods[index]))
    }

    /// The method or block argument whose closing brace is at the end of `span`.
    pub fn function_ending(&self, span: Span) -> Option<FunctionId> {
        let ends_there = |it: &Function| it.parent.is_some() && it.span.end() == span.end();
        self.functions.iter().position(ends_there).map(FunctionId)
    }

    /// The fields that `class` mentions, static or not.
    pub fn fields_of(&self, class: ClassId) -> impl Iterator<Item = &Variable> {
        let is_its =
            move |it: &&Variable| matches!(it.definition, Definition::Field(of) if of == class);
        self.variables.iter().filter(is_its)
    }

    /// The class declared in this source that `term` is sure to name.
    pub fn class_named(&self, term: TermId) -> Option<ClassId> {
        let variable = self.variable(term)?;
        match variable.definition {
            Definition::Class(class) if variable.assignments.is_empty() => Some(class),
            _ => None,
        }
    }

    /// The name of `class`.
    pub fn class_name(&self, class: ClassId) -> &str {
        &self[self[class].variable].name
    }

    /// The text of `term`, if it is written and short enough to quote.
    pub fn quote(&self, term: TermId) -> Option<&str> {
        let text = str::from_utf8(self.source.slice(self[term].span)).ok()?;
        let fits = (1..=LONGEST_QUOTE).contains(&text.len()) && !text.contains('\n');
        fits.then_some(text)
    }
}

impl Method {
    /// Whether it is declared with `static`.
    pub fn is_static(&self) -> bool {
        self.kind == MethodKind::Static
    }

    /// Whether it is declared with `construct`.
    pub fn is_constructor(&self) -> bool {
        self.kind == MethodKind::Constructor
    }
}

impl Variable {
    /// The one value that it ever has, if it is declared with one and never assigned again.
    pub fn only_value(&self) -> Option<TermId> {
        match self.definition {
            Definition::Var(value) if self.assignments.is_empty() => value,
            _ => None,
        }
    }
}
