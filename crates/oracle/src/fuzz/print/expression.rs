//! Prints an expression. The parentheses in the source are dropped, and a pair is put back wherever
//! an operand binds more loosely than its place requires.

use wren_parser::ast::{Arguments, Call, Expr, ExprKind, Link, Operation, Precedence, Super};

use super::Printer;

/// How tightly an expression holds together, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    /// `=` and `?:`
    Loose,
    Infix(Precedence),
    Prefix,
    Primary,
}

impl Printer<'_> {
    pub(super) fn expression(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Group(inner) => self.expression(inner),
            ExprKind::Interpolation(pieces) => pieces.iter().for_each(|it| self.expression(it)),
            ExprKind::List(elements) => self.bracketed("[", elements, "]"),
            ExprKind::Map(entries) => {
                self.write("{").separated(entries, |printer, entry| {
                    printer.operand(&entry.key, Binding::Infix(Precedence::Factor));
                    printer.write(": ").expression(&entry.value);
                });
                self.write("}");
            }
            ExprKind::BareCall(call) => self.call(call),
            ExprKind::Super(call) => self.super_call(call),
            ExprKind::Chain { receiver, links } => self.chain(receiver, links),
            ExprKind::Unary { op, operand } => {
                self.write(op.text());
                self.operand(operand, Binding::Infix(Precedence::Factor));
            }
            ExprKind::Binary { first, rest } => self.binary(first, rest, binding(expression)),
            ExprKind::Conditional {
                branches,
                otherwise,
            } => {
                for branch in branches {
                    self.operand(&branch.condition, Binding::Loose);
                    self.write(" ? ").operand(&branch.then, Binding::Loose);
                    self.write(" : ");
                }
                self.expression(otherwise);
            }
            ExprKind::Assign { target, value } => {
                self.expression(target);
                self.write(" = ").expression(value);
            }
            ExprKind::Null
            | ExprKind::Bool(_)
            | ExprKind::Number(_)
            | ExprKind::String(_)
            | ExprKind::This
            | ExprKind::Name(_)
            | ExprKind::Field(_)
            | ExprKind::StaticField(_)
            | ExprKind::Error => self.copy(expression.span),
        }
    }

    /// At the start of a statement, the `{` of a map would open a block.
    pub(super) fn expression_statement(&mut self, expression: &Expr) {
        let start = self.text.len();
        self.expression(expression);
        if self.text.get(start) == Some(&b'{') {
            self.text.insert(start, b'(');
            self.write(")");
        }
    }

    pub(super) fn parenthesised(&mut self, expression: &Expr) {
        self.write("(").expression(expression);
        self.write(")");
    }

    /// Prints `operand`, in parentheses unless it binds more tightly than `place`.
    fn operand(&mut self, operand: &Expr, place: Binding) {
        match binding(operand) > place {
            true => self.expression(operand),
            false => self.parenthesised(operand),
        }
    }

    fn binary(&mut self, first: &Expr, rest: &[Operation], place: Binding) {
        // Operators associate to the left, so an equal one needs no parentheses there.
        match binding(first) == place {
            true => self.expression(first),
            false => self.operand(first, place),
        }
        for Operation { op, operand, .. } in rest {
            let is_compact = op.precedence() == Precedence::Range
                && binding(first) > Binding::Infix(Precedence::Factor)
                && binding(operand) > Binding::Infix(Precedence::Factor);
            let space = if is_compact { "" } else { " " };
            self.write(space).write(op.text()).write(space);
            self.operand(operand, place);
        }
    }

    fn chain(&mut self, receiver: &Expr, links: &[Link]) {
        match &without_parentheses(receiver).kind {
            // `(super).a` is not `super.a`.
            ExprKind::Super(call) if call.name.is_none() && call.arguments.is_getter() => {
                self.parenthesised(receiver);
            }
            _ => self.operand(receiver, Binding::Prefix),
        }
        for link in links {
            match link {
                Link::Call(call) => self.write(".").call(call),
                Link::Subscript(subscript) => self.bracketed("[", &subscript.arguments, "]"),
            }
        }
    }

    fn super_call(&mut self, call: &Super) {
        self.write("super");
        if let Some(name) = &call.name {
            self.write(".").write(&name.text);
        }
        self.arguments(&call.arguments);
    }

    fn call(&mut self, call: &Call) {
        self.write(&call.name.text).arguments(&call.arguments);
    }

    fn arguments(&mut self, arguments: &Arguments) {
        if let Some(list) = &arguments.list {
            self.bracketed("(", list, ")");
        }
        if let Some(function) = &arguments.block {
            self.write(" ").block(&function.parameters, &function.block);
        }
    }

    fn bracketed(&mut self, open: &str, expressions: &[Expr], close: &str) {
        self.write(open).separated(expressions, Self::expression);
        self.write(close);
    }
}

fn binding(expression: &Expr) -> Binding {
    match &without_parentheses(expression).kind {
        ExprKind::Assign { .. } | ExprKind::Conditional { .. } => Binding::Loose,
        ExprKind::Binary { rest, .. } => {
            (rest.first()).map_or(Binding::Loose, |it| Binding::Infix(it.op.precedence()))
        }
        ExprKind::Unary { .. } => Binding::Prefix,
        _ => Binding::Primary,
    }
}

fn without_parentheses(mut expression: &Expr) -> &Expr {
    while let ExprKind::Group(inner) = &expression.kind {
        expression = inner;
    }
    expression
}
