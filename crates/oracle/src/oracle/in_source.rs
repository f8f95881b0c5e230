//! Finds the caveats that can be seen in a program's text, without running it.
//!
//! Those that depend on what a program does are reported by the evaluator as it runs.

use std::cell::OnceCell;
use std::collections::HashSet;

use wren_diagnostics::{Code, Diagnostic, Source, Span};
use wren_lexer::{Token, TokenKind};
use wren_parser::ast::{
    Arguments, Expr, ExprKind, Link, Method, MethodKind, Name, Node, Program, SignatureKind,
};
use wren_resolver::{BindingKind, Bindings, bindings};

use super::{Caveat, bytecode_limits};

/// The core classes that the C VM reads from the module's variables to make literals and classes.
const READ_BY_LITERALS: [&str; 4] = ["List", "Map", "Object", "ClassAttributes"];

/// The private helper methods of the C VM's core library, which programs can call there.
const PRIVATE_METHODS: [&str; 15] = [
    "addCore_",
    "byteAt_",
    "byteCount_",
    "codePointAt_",
    "compile_",
    "getModuleVariables_",
    "iterateByte_",
    "keyIteratorValue_",
    "partition_",
    "quicksort_",
    "seed_",
    "trim_",
    "valueIteratorValue_",
    "writeObject_",
    "writeString_",
];

/// The caveats of `source`, which has these tokens, this tree and these compile errors.
pub(super) fn caveats(
    source: &Source,
    tokens: &[Token],
    tree: &Program,
    errors: &[Diagnostic],
) -> Vec<Caveat> {
    let mut search = Search {
        source,
        tokens,
        errors,
        bindings: OnceCell::new(),
        found: Vec::new(),
    };
    search.zero_byte();
    search.newlines_in_headers();
    search.huge_escapes();
    search.compile_errors();
    search.tree(tree);
    if let Some(span) = bytecode_limits::first_excess(source, tokens, tree) {
        search.diverges("divergences.no-bytecode-limits", span);
    }
    search.found.sort_by_key(|caveat| caveat.span);
    search.found
}

/// The first hexadecimal literal that ends a line. The C VM's lines are wrong from there on.
pub(super) fn first_miscount(source: &Source, tokens: &[Token]) -> Option<Caveat> {
    let literal = tokens.iter().map(|token| token.span).find(|&span| {
        source.slice(span).starts_with(b"0x") && source.bytes().get(span.end()) == Some(&b'\n')
    })?;
    Some(Caveat::divergence(
        "divergences.hex-line-count",
        source,
        literal,
    ))
}

struct Search<'a> {
    source: &'a Source,
    tokens: &'a [Token],
    errors: &'a [Diagnostic],
    /// What each name means. This is worked out on demand, as few sources need it.
    bindings: OnceCell<Bindings>,
    found: Vec<Caveat>,
}

impl Search<'_> {
    fn diverges(&mut self, rule: &'static str, span: Span) {
        self.found.push(Caveat::divergence(rule, self.source, span));
    }

    fn zero_byte(&mut self) {
        if let Some(at) = memchr::memchr(0, self.source.bytes()) {
            self.diverges("divergences.zero-byte-in-source", Span::new(at, at + 1));
        }
    }

    fn newlines_in_headers(&mut self) {
        use TokenKind::{For, If, LeftParen, Newline, While};
        for [keyword, parenthesis, next] in self.tokens.array_windows() {
            if let (If | While | For, LeftParen, Newline) =
                (keyword.kind, parenthesis.kind, next.kind)
            {
                self.diverges("divergences.newline-after-parenthesis", parenthesis.span);
            }
        }
    }

    fn huge_escapes(&mut self) {
        for token in self.tokens.iter().filter(|token| token.literal.is_some()) {
            let text = self.source.slice(token.span);
            if !text.starts_with(b"\"\"\"") && has_huge_escape(text) {
                self.diverges("divergences.huge-escape", token.span);
            }
        }
    }

    fn compile_errors(&mut self) {
        for error in self.errors {
            let rule = match error.code {
                Code::NestedTooDeeply => "divergences.nesting",
                Code::TooManyLocals if self.is_loop_variable_alone(error) => {
                    "divergences.for-at-local-limit"
                }
                Code::ExpectedToken if self.is_sure_to_cascade(error) => "divergences.no-cascades",
                _ => continue,
            };
            self.diverges(rule, error.span);
        }
    }

    /// Whether a `for` has room for its hidden state, and lacks it only for its variable.
    fn is_loop_variable_alone(&self, error: &Diagnostic) -> bool {
        let next = self.tokens_from(error.span.end()).first();
        next.is_some_and(|it| it.kind == TokenKind::In)
            && !error.message.contains("internal variables")
    }

    /// Whether the C VM is sure to report false errors after this one. That is hard to predict in
    /// general. But when a method's `{` is replaced by something else, it parses the methods below
    /// as statements.
    fn is_sure_to_cascade(&self, error: &Diagnostic) -> bool {
        let mut kinds = self
            .tokens_from(error.token.unwrap_or(error.span).start())
            .iter()
            .map(|it| it.kind);
        error.message.ends_with("to begin method body.")
            && kinds.position(|kind| kind == TokenKind::Newline) > Some(0)
            && kinds.any(|kind| kind == TokenKind::LeftBrace)
    }

    fn tree(&mut self, tree: &Program) {
        let mut private_calls = Vec::new();
        let mut own_methods = HashSet::new();
        for node in Node::Program(tree).descendants() {
            match node {
                Node::Expr(expression) => self.expression(expression),
                Node::Link(Link::Call(call)) => {
                    self.argument_count(&call.arguments);
                    private_calls.extend(
                        PRIVATE_METHODS
                            .contains(&&*call.name.text)
                            .then_some(&call.name),
                    );
                }
                Node::Method(method) => {
                    self.newline_in_signature(method);
                    own_methods.insert(&method.signature.name.text);
                }
                _ => {}
            }
        }
        for name in private_calls
            .iter()
            .filter(|it| !own_methods.contains(&it.text))
        {
            self.diverges("divergences.private-methods", name.span);
        }
    }

    /// Finds a newline in a signature. The C VM allows one only among a named method's parameters.
    fn newline_in_signature(&mut self, method: &Method) {
        let signature = &method.signature;
        let is_named = self
            .tokens_from(signature.name.span.start())
            .first()
            .is_some_and(|it| it.kind == TokenKind::Name);
        let is_empty_constructor =
            method.kind == MethodKind::Constructor && signature.parameters.is_empty();
        if signature.kind == SignatureKind::Method && is_named && !is_empty_constructor {
            return;
        }
        let tokens = self.tokens_from(signature.span.start()).iter();
        let mut inside = tokens.take_while(|token| token.span.end() <= signature.span.end());
        let parenthesis = inside.find(|token| token.kind == TokenKind::LeftParen);
        if let Some(span) = parenthesis.and_then(|it| self.token_before_newline(it.span.start())) {
            self.diverges("divergences.newline-after-parenthesis", span);
        }
    }

    fn expression(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Group(_) => {
                if let Some(parenthesis) = self.token_before_newline(expression.span.start()) {
                    self.diverges("divergences.newline-after-parenthesis", parenthesis);
                }
            }
            ExprKind::Assign { target, .. } => self.assignment(target),
            ExprKind::BareCall(call) => self.argument_count(&call.arguments),
            ExprKind::Super(call) => self.argument_count(&call.arguments),
            _ => {}
        }
    }

    fn assignment(&mut self, target: &Expr) {
        if let Some(equals) = self.token_before_newline(target.span.end())
            && !self.is_named_setter(target)
        {
            self.diverges("divergences.newline-after-equals", equals);
        }
        if let ExprKind::Name(name) = &target.kind
            && READ_BY_LITERALS.contains(&&*name.text)
            && self.binding_of(name) == Some(BindingKind::ModuleVariable)
        {
            self.diverges("divergences.literals-ignore-variables", name.span);
        }
    }

    fn is_named_setter(&self, target: &Expr) -> bool {
        match &target.kind {
            ExprKind::Name(name) => self.binding_of(name) == Some(BindingKind::CallOnThis),
            ExprKind::Chain { links, .. } => matches!(links.last(), Some(Link::Call(_))),
            kind => matches!(kind, ExprKind::Super(_)),
        }
    }

    fn binding_of(&self, name: &Name) -> Option<BindingKind> {
        let names = &self.bindings.get_or_init(|| bindings(self.source)).names;
        let index = names.binary_search_by_key(&name.span, |binding| binding.span);
        Some(names[index.ok()?].kind)
    }

    fn argument_count(&mut self, arguments: &Arguments) {
        if let Some(function) = arguments.block.as_ref().filter(|_| arguments.count() == 17) {
            self.diverges("divergences.seventeenth-argument", function.block.span);
        }
    }

    /// The first token at or after `offset`, if it is the last on its line.
    fn token_before_newline(&self, offset: usize) -> Option<Span> {
        let [token, next] = self.tokens_from(offset).first_chunk()?;
        (next.kind == TokenKind::Newline).then_some(token.span)
    }

    fn tokens_from(&self, offset: usize) -> &[Token] {
        &self.tokens[self
            .tokens
            .partition_point(|token| token.span.start() < offset)..]
    }
}

/// Whether the text of a string has a `\U` escape with its top bit set.
fn has_huge_escape(mut text: &[u8]) -> bool {
    loop {
        text = match text {
            [b'\\', b'U', b'8' | b'9' | b'a'..=b'f' | b'A'..=b'F', ..] => return true,
            [b'\\', _, rest @ ..] | [_, rest @ ..] => rest,
            [] => return false,
        };
    }
}
