//! Calls in all their spellings. Each becomes a signature and operands, the receiver first.

use std::rc::Rc;

use wren_diagnostics::{Code, Span};
use wren_parser::ast::{self, Link, MethodKind, Name, SignatureKind};

use crate::Signature;
use crate::bindings::{BindingKind, Role};
use crate::resolver::{Resolver, keyword_span};
use crate::tree::{Call, Expr};

impl<'a> Resolver<'a> {
    /// `a.b(c)[d]` becomes `(a.b(c))[d]`. If a value is `assigned`, the last link is a setter.
    pub(super) fn chain(
        &mut self,
        receiver: &'a ast::Expr,
        links: &'a [Link],
        assigned: Option<&'a ast::Expr>,
    ) -> Expr {
        let mut result = self.expression(receiver);
        let Some((last, earlier)) = links.split_last() else {
            return result;
        };
        for link in earlier {
            let call = self.link(result, link, None);
            result = self.builder.expression(call, receiver.span.to(link.span()));
        }
        self.link(result, last, assigned)
    }

    fn link(&mut self, receiver: Expr, link: &'a Link, value: Option<&'a ast::Expr>) -> Expr {
        match (link, value) {
            (Link::Subscript(subscript), _) => {
                let call = self.subscript(receiver, subscript, value);
                match subscript.arguments.len() {
                    1 => Expr::Subscript(call),
                    _ => Expr::Call(call),
                }
            }
            (Link::Call(call), Some(value)) => Expr::Call(self.setter(receiver, &call.name, value)),
            (Link::Call(call), None) => {
                Expr::Call(self.named_call(receiver, &call.name, &call.arguments, call.span))
            }
        }
    }

    /// `name(a) { b }` or just `name`, on `receiver`.
    fn named_call(
        &mut self,
        receiver: Expr,
        name: &Name,
        arguments: &'a ast::Arguments,
        site: Span,
    ) -> Rc<Call> {
        self.check_method_name(name);
        let signature = self.called_signature(&name.text, arguments);
        let operands = self.operands(receiver, arguments, signature);
        new_call(signature, operands, site)
    }

    /// `name = a`, on `receiver`.
    ///
    /// Spec: expressions.setter
    fn setter(&mut self, receiver: Expr, name: &Name, value: &'a ast::Expr) -> Rc<Call> {
        self.check_method_name(name);
        let signature = self.signature(&name.text, SignatureKind::Setter, 1);
        let operands = vec![receiver, self.expression(value)];
        new_call(signature, operands, name.span.to(value.span))
    }

    /// `[a, b]` or `[a, b] = c`, on `receiver`.
    ///
    /// Spec: expressions.subscript
    fn subscript(
        &mut self,
        receiver: Expr,
        subscript: &'a ast::Subscript,
        value: Option<&'a ast::Expr>,
    ) -> Rc<Call> {
        let arity = subscript.arguments.len() + usize::from(value.is_some());
        let mut operands = Vec::with_capacity(1 + arity);
        operands.push(receiver);
        self.push_expressions(&subscript.arguments, &mut operands);
        let (mut kind, mut site) = (SignatureKind::Subscript, subscript.span);
        if let Some(value) = value {
            operands.push(self.expression(value));
            (kind, site) = (SignatureKind::SubscriptSetter, site.to(value.span));
        }
        new_call(self.signature("", kind, arity), operands, site)
    }

    /// `receiver`, then the `arguments` of a call to `callee`.
    ///
    /// Spec: expressions.block-argument
    fn operands(
        &mut self,
        receiver: Expr,
        arguments: &'a ast::Arguments,
        callee: Signature,
    ) -> Vec<Expr> {
        let mut operands = Vec::with_capacity(1 + arguments.count());
        operands.push(receiver);
        self.push_expressions(arguments.list.as_deref().unwrap_or(&[]), &mut operands);
        if let Some(function) = &arguments.block {
            let closure = Expr::Function(self.block_argument(function, callee));
            operands.push(self.builder.expression(closure, function.block.span));
        }
        operands
    }

    /// `name(a)`, which the parser has found not to be a local.
    pub(super) fn bare_call(&mut self, call: &'a ast::Call) -> Expr {
        self.record(&call.name, Role::Use, BindingKind::CallOnThis, None);
        let this = self.implicit_this(call.name.span);
        Expr::Call(self.named_call(this, &call.name, &call.arguments, call.span))
    }

    /// `name`, where that is no variable.
    pub(super) fn getter_on_this(&mut self, name: &Name) -> Expr {
        const NONE: &ast::Arguments = &ast::Arguments {
            list: None,
            block: None,
        };
        let this = self.implicit_this(name.span);
        Expr::Call(self.named_call(this, name, NONE, name.span))
    }

    /// `name = a`, where that is no variable.
    pub(super) fn setter_on_this(&mut self, name: &Name, value: &'a ast::Expr) -> Expr {
        let this = self.implicit_this(name.span);
        Expr::Call(self.setter(this, name, value))
    }

    /// `super.name(a)`, `super(a)`
    pub(super) fn super_call(&mut self, call: &'a ast::Super, span: Span) -> Expr {
        let this = self.super_receiver(span);
        Expr::Super(match &call.name {
            Some(name) => {
                let site = Span::new(name.span.start(), span.end());
                self.named_call(this, name, &call.arguments, site)
            }
            None => self.nameless_super_call(this, &call.arguments, span),
        })
    }

    /// `super(a)` calls the method with the name of the one that it is in. In a constructor it
    /// runs the body of the superclass's constructor, on the instance that already exists.
    ///
    /// Spec: classes.bare-super, classes.super-constructor
    fn nameless_super_call(
        &mut self,
        this: Expr,
        arguments: &'a ast::Arguments,
        site: Span,
    ) -> Rc<Call> {
        let method = self.classes.last().and_then(|class| class.method);
        let name = method.map_or("", |method| &method.signature.name.text);
        let mut signature = self.called_signature(name, arguments);
        let operands = self.operands(this, arguments, signature);
        if method.is_some_and(|method| method.kind == MethodKind::Constructor) {
            if arguments.is_getter() {
                let message = "A superclass constructor must have an argument list.";
                let label = "write `super()` to pass no arguments";
                self.reject(site, Code::SuperWithoutArguments, message, label);
            }
            signature = self.initializer(signature);
        }
        new_call(signature, operands, site)
    }

    /// `super.name = a`
    pub(super) fn super_setter(
        &mut self,
        call: &ast::Super,
        span: Span,
        value: &'a ast::Expr,
    ) -> Expr {
        let this = self.super_receiver(span);
        match &call.name {
            Some(name) => Expr::Super(self.setter(this, name, value)),
            None => Expr::Null,
        }
    }

    /// The `this` of the `super` call at `span`.
    fn super_receiver(&mut self, span: Span) -> Expr {
        let keyword = keyword_span(span, "super");
        if self.classes.is_empty() {
            let message = "Cannot use 'super' outside of a method.";
            self.reject(keyword, Code::OutsideClass, message, "not in a method");
        }
        self.implicit_this(keyword)
    }

    /// The `this` that the code at `cause` uses without naming it.
    pub(super) fn implicit_this(&mut self, cause: Span) -> Expr {
        self.scopes.use_this();
        self.builder.implicit(Expr::Local(0), cause)
    }

    pub(super) fn check_method_name(&mut self, name: &Name) {
        self.check_length(name, name.span, "Method names");
    }
}

/// A call that is blamed on the line where its `site` ends.
///
/// Spec: errors.call-line
pub(super) fn new_call(signature: Signature, operands: Vec<Expr>, site: Span) -> Rc<Call> {
    Rc::new(Call {
        signature,
        operands: operands.into(),
        site,
    })
}
