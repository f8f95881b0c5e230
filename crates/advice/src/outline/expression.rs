//! The expressions' half of building an outline. Every way of calling a method becomes a [`Call`].

use wren_diagnostics::Span;
use wren_parser::ast::{Arguments, BinaryOp, Expr, ExprKind, Link, Name, SignatureKind, Super};

use super::build::Builder;
use super::{Call, Form, Kind, Term, TermId};
use crate::name_of;

impl Builder {
    pub fn expression(&mut self, expression: &Expr) -> TermId {
        let span = expression.span;
        let kind = match &expression.kind {
            ExprKind::Null => Kind::Null,
            ExprKind::Bool(truth) => Kind::Bool(*truth),
            ExprKind::Number(number) => Kind::Number(*number),
            ExprKind::String(text) => Kind::String(text.clone()),
            ExprKind::Interpolation(pieces) => Kind::Interpolation(self.expressions(pieces)),
            ExprKind::List(elements) => Kind::List(self.expressions(elements)),
            ExprKind::Map(entries) => {
                self.expressions(entries.iter().map(|entry| &entry.value));
                Kind::Map(self.expressions(entries.iter().map(|entry| &entry.key)))
            }
            ExprKind::This => Kind::This,
            ExprKind::Name(name) if self.is_call_on_this(name) => {
                return self.on_this(name, &Arguments::default(), Form::Bare, span);
            }
            ExprKind::Name(name) | ExprKind::Field(name) | ExprKind::StaticField(name) => {
                Kind::Variable(self.variable(name))
            }
            ExprKind::BareCall(call) => {
                return self.on_this(&call.name, &call.arguments, Form::Bare, span);
            }
            ExprKind::Super(call) => return self.super_call(call, span),
            ExprKind::Group(inner) => {
                let inner = self.expression(inner);
                self.outline.terms[inner.0].span = span;
                return inner;
            }
            ExprKind::Chain { receiver, links } => return self.chain(receiver, links),
            ExprKind::Unary { op, operand } => {
                let operand = self.expression(operand);
                return self.call(operand, op.text().into(), Vec::new(), Form::Plain, span);
            }
            ExprKind::Binary { first, rest } => {
                let start = self.expression(first);
                return rest.iter().fold(start, |left, next| {
                    self.operator(left, next.op, &next.operand, first.span.to(next.span))
                });
            }
            ExprKind::Conditional {
                branches,
                otherwise,
            } => {
                self.expressions(branches.iter().map(|branch| &branch.condition));
                let values = branches.iter().map(|branch| &branch.then);
                Kind::Choice(self.expressions(values.chain([&**otherwise])))
            }
            ExprKind::Assign { target, value } => return self.assignment(target, value, span),
            ExprKind::Error => Kind::Other,
        };
        self.add(kind, span)
    }

    fn expressions<'a>(&mut self, all: impl IntoIterator<Item = &'a Expr>) -> Vec<TermId> {
        all.into_iter().map(|it| self.expression(it)).collect()
    }

    fn operator(&mut self, left: TermId, op: BinaryOp, right: &Expr, span: Span) -> TermId {
        let right = self.expression(right);
        if matches!(op, BinaryOp::And | BinaryOp::Or) {
            return self.add(Kind::Choice(vec![left, right]), span);
        }
        let signature = spell(op.text(), SignatureKind::Method, 1);
        self.call(left, signature, vec![right], Form::Plain, span)
    }

    fn chain(&mut self, receiver: &Expr, links: &[Link]) -> TermId {
        let start = self.expression(receiver);
        links.iter().fold(start, |receiver, link| {
            let (signature, arguments) = match link {
                Link::Call(call) => self.arguments(&call.name.text, &call.arguments),
                Link::Subscript(subscript) => (
                    spell("", SignatureKind::Subscript, subscript.arguments.len()),
                    self.expressions(&subscript.arguments),
                ),
            };
            self.call(receiver, signature, arguments, Form::Plain, link.span())
        })
    }

    /// `super(a)` has the name of the method that it is in, or calls the body of a constructor.
    fn super_call(&mut self, call: &Super, span: Span) -> TermId {
        let name = call.name.clone().unwrap_or_else(|| {
            let method = self.outline.method_around(self.function);
            let text = method.map_or(String::new(), |(_, method)| {
                let prefix = if method.is_constructor() { "init " } else { "" };
                [prefix, name_of(&method.signature)].concat()
            });
            Name { text, span }
        });
        let site = Span::new(name.span.start(), span.end());
        self.on_this(&name, &call.arguments, Form::Super, site)
    }

    fn on_this(&mut self, name: &Name, arguments: &Arguments, form: Form, site: Span) -> TermId {
        let this = self.add(Kind::This, Span::new(site.start(), site.start()));
        let (signature, arguments) = self.arguments(&name.text, arguments);
        self.call(this, signature, arguments, form, site)
    }

    /// The signature that `name` and `arguments` call, and the arguments.
    fn arguments(&mut self, name: &str, arguments: &Arguments) -> (String, Vec<TermId>) {
        let mut terms = self.expressions(arguments.list.iter().flatten());
        if let Some(argument) = &arguments.block {
            let function = self.function(&argument.parameters, &argument.block, None);
            let term = self.add(Kind::Function(function), argument.block.span);
            self.outline.functions[function.0].term = Some(term);
            terms.push(term);
        }
        let kind = match arguments.is_getter() {
            true => SignatureKind::Getter,
            false => SignatureKind::Method,
        };
        (spell(name, kind, terms.len()), terms)
    }

    /// A setter is outlined as the getter that is written before the `=`, and then amended.
    fn assignment(&mut self, target: &Expr, value: &Expr, span: Span) -> TermId {
        let value = self.expression(value);
        if let ExprKind::Name(name) | ExprKind::Field(name) | ExprKind::StaticField(name) =
            &target.kind
            && !self.is_call_on_this(name)
        {
            self.assign(name, value);
            return self.add(Kind::Other, span);
        }
        let setter = self.expression(target);
        self.outline.terms[value.0].parent = Some(setter);
        let term = &mut self.outline.terms[setter.0];
        term.span = span;
        if let Kind::Call(call) = &mut term.kind {
            call.signature += "=(_)";
            call.arguments.push(value);
            call.site = Span::new(call.site.start(), span.end());
        }
        setter
    }

    pub fn call(
        &mut self,
        receiver: TermId,
        signature: String,
        arguments: Vec<TermId>,
        form: Form,
        site: Span,
    ) -> TermId {
        let span = self.outline[receiver].span.to(site);
        let call = Call {
            receiver,
            signature,
            arguments,
            form,
            site,
        };
        self.add(Kind::Call(call), span)
    }

    pub fn add(&mut self, kind: Kind, span: Span) -> TermId {
        let id = TermId(self.outline.terms.len());
        let (receiver, others) = match &kind {
            Kind::Call(call) => (Some(&call.receiver), &call.arguments[..]),
            Kind::Interpolation(parts) | Kind::List(parts) | Kind::Map(parts) => (None, &parts[..]),
            _ => (None, &[][..]),
        };
        for operand in receiver.into_iter().chain(others) {
            self.outline.terms[operand.0].parent = Some(id);
        }
        self.outline.terms.push(Term {
            kind,
            span,
            function: self.function,
            parent: None,
        });
        id
    }
}

/// The signature of `name` with `arity` parameters, a setter's value among them.
pub(super) fn spell(name: &str, kind: SignatureKind, arity: usize) -> String {
    let blanks = |count| vec!["_"; count].join(",");
    match kind {
        SignatureKind::Getter => name.to_owned(),
        SignatureKind::Method => format!("{name}({})", blanks(arity)),
        SignatureKind::Setter => format!("{name}=(_)"),
        SignatureKind::Subscript => format!("[{}]", blanks(arity)),
        SignatureKind::SubscriptSetter => format!("[{}]=(_)", blanks(arity.saturating_sub(1))),
    }
}
