//! Expressions, other than calls. Flat runs of operators are folded into trees here.

use std::rc::Rc;

use wren_diagnostics::{Code, Span};
use wren_parser::ast::{self, BinaryOp, ExprKind, SignatureKind};

use super::call::new_call;
use crate::ByteString;
use crate::names::Meaning;
use crate::resolver::Resolver;
use crate::tree::{
    Assign, Conditional, Expr, List, Logical, LogicalOp, Map, MapEntry, Op, Operator, Target,
};

impl<'a> Resolver<'a> {
    pub(super) fn expression(&mut self, mut expression: &'a ast::Expr) -> Expr {
        while let ExprKind::Group(inner) = &expression.kind {
            expression = inner;
        }
        let node = self.node_for(expression);
        self.builder.expression(node, expression.span)
    }

    /// The node for `expression`, which has yet to be given to the builder.
    fn node_for(&mut self, expression: &'a ast::Expr) -> Expr {
        let span = expression.span;
        match &expression.kind {
            ExprKind::Null | ExprKind::Error => Expr::Null,
            ExprKind::Bool(value) => Expr::Bool(*value),
            ExprKind::Number(value) => Expr::Number(*value),
            ExprKind::String(bytes) => Expr::String(string(bytes)),
            ExprKind::Interpolation(pieces) => self.interpolation(pieces, span),
            ExprKind::List(elements) => self.list(elements, span),
            ExprKind::Map(entries) => self.map(entries),
            ExprKind::This => self.this(span),
            ExprKind::Name(_) | ExprKind::Field(_) | ExprKind::StaticField(_) => {
                self.variable(expression)
            }
            ExprKind::BareCall(call) => self.bare_call(call),
            ExprKind::Super(call) => self.super_call(call, span),
            ExprKind::Group(inner) => self.node_for(inner),
            ExprKind::Chain { receiver, links } => self.chain(receiver, links, None),
            ExprKind::Unary { op, operand } => self.unary(*op, operand, span),
            ExprKind::Binary { .. } => self.binary(expression),
            ExprKind::Conditional {
                branches,
                otherwise,
            } => self.conditional(branches, otherwise),
            ExprKind::Assign { target, value } => self.assignment(target, value),
        }
    }

    /// `"a %(b) c"`
    ///
    /// Spec: errors.implicit-line
    fn interpolation(&mut self, pieces: &'a [ast::Expr], site: Span) -> Expr {
        let mut elements = Vec::with_capacity(pieces.len());
        for (index, piece) in pieces.iter().enumerate() {
            let is_empty = matches!(&piece.kind, ExprKind::String(text) if text.is_empty());
            if index % 2 == 1 || !is_empty {
                elements.push(self.expression(piece));
            }
        }
        let elements = elements.into();
        Expr::Interpolation(Rc::new(List { elements, site }))
    }

    /// `[a, b]`
    fn list(&mut self, elements: &'a [ast::Expr], site: Span) -> Expr {
        let mut resolved = Vec::with_capacity(elements.len());
        self.push_expressions(elements, &mut resolved);
        let elements = resolved.into();
        Expr::List(Rc::new(List { elements, site }))
    }

    pub(super) fn push_expressions(&mut self, expressions: &'a [ast::Expr], to: &mut Vec<Expr>) {
        for expression in expressions {
            to.push(self.expression(expression));
        }
    }

    /// `{a: b}`
    ///
    /// Spec: errors.implicit-line
    fn map(&mut self, entries: &'a [ast::MapEntry]) -> Expr {
        let mut resolved = Vec::with_capacity(entries.len());
        for entry in entries {
            resolved.push(MapEntry {
                key: self.expression(&entry.key),
                value: self.expression(&entry.value),
                site: entry.span,
            });
        }
        let entries = resolved.into();
        Expr::Map(Rc::new(Map { entries }))
    }

    /// `this`
    ///
    /// Spec: classes.this
    fn this(&mut self, span: Span) -> Expr {
        if self.classes.is_empty() {
            let message = "Cannot use 'this' outside of a method.";
            self.reject(span, Code::OutsideClass, message, "not in a method");
        }
        self.scopes.use_this();
        Expr::Local(0)
    }

    /// `a`, `_a`, `__a`
    fn variable(&mut self, variable: &'a ast::Expr) -> Expr {
        match (self.meaning(variable), &variable.kind) {
            (Meaning::Place(Target::Local(slot)), _) => Expr::Local(slot),
            (Meaning::Place(Target::Upvalue(index)), _) => Expr::Upvalue(index),
            (Meaning::Place(Target::Field(index)), _) => Expr::Field(index),
            (Meaning::Place(Target::ModuleVariable(number)), _) => Expr::ModuleVariable(number),
            (Meaning::CallOnThis, ExprKind::Name(name)) => self.getter_on_this(name),
            _ => Expr::Null,
        }
    }

    fn meaning(&mut self, variable: &'a ast::Expr) -> Meaning {
        match &variable.kind {
            ExprKind::Name(name) => self.look_up(name),
            ExprKind::Field(name) => self.look_up_field(name),
            ExprKind::StaticField(name) => self.look_up_static_field(name),
            _ => Meaning::Nothing,
        }
    }

    /// `a = b`. Unless `a` is a variable or a field, this is a call to a setter.
    fn assignment(&mut self, target: &'a ast::Expr, value: &'a ast::Expr) -> Expr {
        match (self.meaning(target), &target.kind) {
            (Meaning::Place(target), _) => {
                let value = self.expression(value);
                Expr::Assign(Rc::new(Assign { target, value }))
            }
            (Meaning::CallOnThis, ExprKind::Name(name)) => self.setter_on_this(name, value),
            (_, ExprKind::Chain { receiver, links }) => self.chain(receiver, links, Some(value)),
            (_, ExprKind::Super(call)) => self.super_setter(call, target.span, value),
            _ => self.node_for(value),
        }
    }

    /// `-a` calls the getter `-` on `a`.
    fn unary(&mut self, op: ast::UnaryOp, operand: &'a ast::Expr, site: Span) -> Expr {
        let operands = vec![self.expression(operand)];
        let signature = self.symbols.intern(op.text());
        let call = new_call(signature, operands, site);
        match op {
            ast::UnaryOp::Not => Expr::Not(call),
            _ => Expr::Call(call),
        }
    }

    /// `a * b + c + d` becomes `((a * b) + c) + d`.
    fn binary(&mut self, expression: &'a ast::Expr) -> Expr {
        // The first operand may be a run of tighter operators, and so may its own first operand.
        let mut operations = Vec::new();
        let mut leftmost = expression;
        while let ExprKind::Binary { first, rest } = &leftmost.kind {
            operations.extend(rest.iter().rev());
            leftmost = first;
        }
        let mut left = self.expression(leftmost);
        while let Some(operation) = operations.pop() {
            let right = self.expression(&operation.operand);
            let site = leftmost.span.to(operation.span);
            left = self.operation(operation.op, left, right, site);
            if !operations.is_empty() {
                left = self.builder.expression(left, site);
            }
        }
        left
    }

    /// `a + b`
    fn operation(&mut self, op: BinaryOp, left: Expr, right: Expr, site: Span) -> Expr {
        if let Some(op) = logical_op(op) {
            return Expr::Logical(Rc::new(Logical { op, left, right }));
        }
        let signature = self.signature(op.text(), SignatureKind::Method, 1);
        match numeric_op(op) {
            Some(op) => Expr::Operator(Rc::new(Operator {
                op,
                left,
                right,
                signature,
                site,
            })),
            None => Expr::Call(new_call(signature, vec![left, right], site)),
        }
    }

    /// `a ? b : c ? d : e` becomes `a ? b : (c ? d : e)`.
    fn conditional(
        &mut self,
        branches: &'a [ast::ConditionalBranch],
        otherwise: &'a ast::Expr,
    ) -> Expr {
        let mut waiting = Vec::with_capacity(branches.len());
        for branch in branches {
            let condition = self.expression(&branch.condition);
            let then = self.expression(&branch.then);
            waiting.push((condition, then, branch.span));
        }
        let mut rest = self.expression(otherwise);
        while let Some((condition, then, span)) = waiting.pop() {
            rest = Expr::Conditional(Rc::new(Conditional {
                condition,
                then,
                otherwise: rest,
            }));
            if !waiting.is_empty() {
                rest = self.builder.expression(rest, span.to(otherwise.span));
            }
        }
        rest
    }
}

pub(super) fn string(bytes: &[u8]) -> Rc<ByteString> {
    Rc::new(ByteString::from(bytes))
}

fn logical_op(op: BinaryOp) -> Option<LogicalOp> {
    match op {
        BinaryOp::And => Some(LogicalOp::And),
        BinaryOp::Or => Some(LogicalOp::Or),
        _ => None,
    }
}

fn numeric_op(op: BinaryOp) -> Option<Op> {
    Some(match op {
        BinaryOp::Add => Op::Add,
        BinaryOp::Subtract => Op::Subtract,
        BinaryOp::Multiply => Op::Multiply,
        BinaryOp::Divide => Op::Divide,
        BinaryOp::Remainder => Op::Remainder,
        BinaryOp::Less => Op::Less,
        BinaryOp::LessOrEqual => Op::LessOrEqual,
        BinaryOp::Greater => Op::Greater,
        BinaryOp::GreaterOrEqual => Op::GreaterOrEqual,
        BinaryOp::Equal => Op::Equal,
        BinaryOp::NotEqual => Op::NotEqual,
        BinaryOp::BitAnd => Op::BitAnd,
        BinaryOp::BitOr => Op::BitOr,
        BinaryOp::BitXor => Op::BitXor,
        BinaryOp::ShiftLeft => Op::ShiftLeft,
        BinaryOp::ShiftRight => Op::ShiftRight,
        _ => return None,
    })
}
