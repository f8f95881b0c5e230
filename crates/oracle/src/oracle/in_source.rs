//! Finds the caveats that can be seen in a program's syntax tree, without running it.
//!
//! Those that depend on what a program does are reported by the evaluator as it runs.

use std::cell::OnceCell;

use wren_diagnostics::{Source, Span};
use wren_lexer::{Token, TokenKind};
use wren_parser::ast::{
    Arguments, Class, Expr, ExprKind, Link, Name, Node, Program, Stmt, StmtKind,
};
use wren_resolver::{Binding, BindingKind, Bindings, bindings};

use super::in_tokens::split_tokens;
use super::{Caveat, bytecode_limits};

/// The core classes that the C VM reads from the module's variables to make literals and classes.
const READ_BY_LITERALS: [&str; 4] = ["List", "Map", "Object", "ClassAttributes"];

/// The caveats of `source`, which has these tokens and this tree.
pub(super) fn caveats(source: &Source, tokens: &[Token], tree: &Program) -> Vec<Caveat> {
    let mut search = Search {
        source,
        tokens,
        bindings: OnceCell::new(),
        found: Vec::new(),
    };
    search.tree(tree);
    if let Some(span) = bytecode_limits::first_excess(source, tokens, tree) {
        search.diverges("divergences.no-bytecode-limits", span);
    }
    search.found
}

struct Search<'a> {
    source: &'a Source,
    tokens: &'a [Token],
    /// What each name means. This is worked out on demand, as few sources need it.
    bindings: OnceCell<Bindings>,
    found: Vec<Caveat>,
}

impl Search<'_> {
    fn diverges(&mut self, rule: &'static str, span: Span) {
        self.found.push(Caveat::divergence(rule, self.source, span));
    }

    fn tree(&mut self, tree: &Program) {
        for node in Node::Program(tree).descendants() {
            match node {
                Node::Expr(expression) => self.expression(expression),
                Node::Link(Link::Call(call)) => self.argument_count(&call.arguments),
                Node::Stmt(Stmt {
                    kind: StmtKind::Class(class),
                    ..
                }) => self.own_name_in_superclass(class),
                _ => {}
            }
        }
    }

    fn own_name_in_superclass(&mut self, class: &Class) {
        let nodes = class.superclass.iter();
        let mut nodes = nodes.flat_map(|superclass| Node::Expr(superclass).descendants());
        let mention = nodes.find(|node| match node {
            Node::Expr(Expr {
                kind: ExprKind::Name(name),
                ..
            }) if name.text == class.name.text => self.binding(name).is_some_and(|it| {
                it.declaration == Some(class.name.span) && it.kind != BindingKind::ModuleVariable
            }),
            _ => false,
        });
        if let Some(name) = mention {
            self.diverges("divergences.local-class-name", name.span());
        }
    }

    fn expression(&mut self, expression: &Expr) {
        match &expression.kind {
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
        Some(self.binding(name)?.kind)
    }

    fn binding(&self, name: &Name) -> Option<&Binding> {
        let names = &self.bindings.get_or_init(|| bindings(self.source)).names;
        let index = names.binary_search_by_key(&name.span, |binding| binding.span);
        Some(&names[index.ok()?])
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
        split_tokens(self.tokens, offset).1
    }
}
