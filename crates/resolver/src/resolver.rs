//! What the resolver knows as it walks the syntax tree, and how it reports an error.

use std::cell::OnceCell;

use wren_diagnostics::{Code, Diagnostic, Source, Span};
use wren_lexer::{MAX_ERRORS, Token};
use wren_parser::ast::Name;

use crate::bindings::Bindings;
use crate::builder::Builder;
use crate::help::add_usual_fix;
use crate::module_scope::ModuleScope;
use crate::scope::Scopes;
use crate::walk::ClassScope;
use crate::{Checkpoints, Module, Symbols};

const MAX_NAME_LENGTH: usize = 64;

pub(crate) struct Resolver<'a> {
    pub source: &'a Source,
    pub symbols: &'a mut Symbols,
    pub module: ModuleScope<'a>,
    /// The functions that we are inside, and their local variables.
    pub scopes: Scopes<'a>,
    /// The classes that we are inside, the innermost last.
    pub classes: Vec<ClassScope<'a>>,
    /// Every resolved node is passed through this on its way into the tree.
    pub builder: Builder,
    /// The table for [`bindings`](crate::bindings()). An ordinary compile keeps none.
    pub bindings: Option<Bindings>,
    pub errors: Vec<Diagnostic>,
    /// Where a broken declaration, such as `var = 1`, should have had a name.
    pub missing_names: Vec<Span>,
    /// Room to spell a signature in, kept to save an allocation for each call.
    pub spelling: String,
    /// The source's tokens. Only errors need them, so they are lexed again on demand.
    pub tokens: OnceCell<Vec<Token>>,
}

impl<'a> Resolver<'a> {
    pub fn new(
        source: &'a Source,
        module: &'a mut Module,
        symbols: &'a mut Symbols,
        checkpoints: Checkpoints,
    ) -> Self {
        Resolver {
            source,
            module: ModuleScope::new(module, symbols),
            symbols,
            scopes: Scopes::new(),
            classes: Vec::new(),
            builder: Builder::new(checkpoints),
            bindings: None,
            errors: Vec::new(),
            missing_names: Vec::new(),
            spelling: String::new(),
            tokens: OnceCell::new(),
        }
    }

    /// Ends the walk: our errors and `syntax_errors` together, in source order.
    pub fn errors_with(&mut self, mut syntax_errors: Vec<Diagnostic>) -> Vec<Diagnostic> {
        self.report_undefined_variables();
        self.drop_errors_caused_by(&syntax_errors);
        self.errors.iter_mut().for_each(add_usual_fix);
        syntax_errors.append(&mut self.errors);
        syntax_errors.sort_by_key(|error| error.span.start());
        syntax_errors.truncate(MAX_ERRORS);
        syntax_errors
    }

    pub fn report(&mut self, error: Diagnostic) {
        if self.errors.len() < MAX_ERRORS {
            self.errors.push(error);
        }
    }

    /// An error that blames the token at `token`.
    pub fn error_at(&self, token: Span, code: Code, message: &str) -> Diagnostic {
        Diagnostic::new(code, message, self.source, token).at_token(token)
    }

    /// An error at `span`. The C VM notices it only after reading all of `read`, so the plain
    /// format blames the last token of that.
    pub fn error_after(&self, read: Span, span: Span, code: Code, message: &str) -> Diagnostic {
        let tokens = self.tokens();
        let count = tokens.partition_point(|token| token.span.start() < read.end());
        let last = tokens[..count].last().map_or(span, |token| token.span);
        Diagnostic::new(code, message, self.source, span).at_token(last)
    }

    /// Reports the token at `token`, with a `label` that says why.
    pub fn reject(&mut self, token: Span, code: Code, message: &str, label: &str) {
        let error = self.error_at(token, code, message);
        self.report(error.with_label(label));
    }

    /// Reports `name` if it is too long. `subject` is how the message starts.
    ///
    /// Spec: limits.variable-name, limits.method-name
    pub fn check_length(&mut self, name: &Name, read: Span, subject: &str) {
        if name.text.len() > MAX_NAME_LENGTH {
            let message = format!("{subject} cannot be longer than {MAX_NAME_LENGTH} characters.");
            let error = self.error_after(read, name.span, Code::NameTooLong, &message);
            let label = format!("this one has {}", name.text.len());
            self.report(error.with_label(label));
        }
    }

    pub fn tokens(&self) -> &[Token] {
        self.tokens
            .get_or_init(|| wren_lexer::lex(self.source).tokens)
    }
}

/// The span of `keyword`, with which the code at `span` starts.
pub(crate) fn keyword_span(span: Span, keyword: &str) -> Span {
    Span::new(span.start(), span.start() + keyword.len())
}
