//! Operators, from the loosest to the tightest: `?:`, `=`, the binary ones, the prefix ones.

use wren_diagnostics::Span;
use wren_lexer::TokenKind;

use crate::ast::{BinaryOp, ConditionalBranch, Expr, ExprKind, Operation, Precedence, UnaryOp};
use crate::parser::Parser;

impl Parser<'_> {
    /// Any expression.
    pub(super) fn expression(&mut self) -> Expr {
        let first = self.assignment();
        match self.peek() {
            TokenKind::Question => self.conditional(first),
            _ => first,
        }
    }

    /// `a ? b : c ? d : e`, after its first condition.
    ///
    /// Spec: syntax.conditional
    fn conditional(&mut self, first: Expr) -> Expr {
        let start = first.span;
        let mut branches = Vec::new();
        // Each part after a colon is another condition if a `?` follows it.
        let mut last = first;
        while self.eat(TokenKind::Question) {
            self.skip_newlines();
            let then = self.assignment();
            branches.push(ConditionalBranch {
                span: self.span_from(last.span),
                condition: last,
                then,
            });
            let message = "Expect ':' after then branch of conditional operator.";
            self.expect(TokenKind::Colon, message);
            self.skip_newlines();
            last = self.assignment();
        }
        let otherwise = Box::new(last);
        let kind = ExprKind::Conditional {
            branches,
            otherwise,
        };
        self.expr(start, kind)
    }

    /// `a = b`, or anything tighter.
    fn assignment(&mut self) -> Expr {
        let left = self.unary();
        if self.at(TokenKind::Equal) && left.is_assignable() {
            self.assigned_value(left)
        } else {
            self.binary(left, None)
        }
    }

    /// `= b`, after its target.
    ///
    /// Spec: syntax.assignment, divergences.newline-after-equals
    fn assigned_value(&mut self, target: Expr) -> Expr {
        let start = target.span;
        let is_field = matches!(target.kind, ExprKind::Field(_));
        self.advance();
        self.skip_newlines();
        self.descend();
        let value = Box::new(self.expression());
        self.ascend();
        let target = Box::new(target);
        let assignment = self.expr(start, ExprKind::Assign { target, value });
        if is_field && self.allow_line_before_dot() {
            return self.after_field_assignment(assignment);
        }
        assignment
    }

    /// A quirk. A `.count` on the line after `_a = [1]` cannot continue a list, but it can
    /// continue a field, and so it is called on the whole assignment.
    fn after_field_assignment(&mut self, assignment: Expr) -> Expr {
        let chain = self.chain(assignment);
        if self.at(TokenKind::Equal) && chain.is_assignable() {
            return self.assigned_value(chain);
        }
        self.binary(chain, None)
    }

    /// `a * b + c`, after its first operand. It takes only operators tighter than `outer`, which
    /// is the precedence of the operator on its left, if there is one.
    fn binary(&mut self, mut left: Expr, outer: Option<Precedence>) -> Expr {
        while let Some(precedence) = binary_op(self.peek()).map(BinaryOp::precedence)
            && Some(precedence) > outer
        {
            let start = left.span;
            let first = Box::new(left);
            let rest = self.operations(precedence);
            left = self.expr(start, ExprKind::Binary { first, rest });
        }
        left
    }

    /// `+ b * c - d`: operators of one precedence, each with its right operand.
    ///
    /// Spec: syntax.operator-newline
    fn operations(&mut self, precedence: Precedence) -> Vec<Operation> {
        let mut operations = Vec::new();
        self.descend();
        while let Some(op) = binary_op(self.peek())
            && op.precedence() == precedence
        {
            let start = self.advance();
            self.skip_newlines();
            let first = self.unary();
            let operand = self.binary(first, Some(precedence));
            let span = self.span_from(start);
            operations.push(Operation { op, operand, span });
        }
        self.ascend();
        operations
    }

    /// `-a.b`, or anything tighter.
    pub(super) fn unary(&mut self) -> Expr {
        self.descend();
        let expression = match unary_op(self.peek()) {
            Some(op) => self.prefixed(op),
            None => {
                let receiver = self.primary();
                self.chain(receiver)
            }
        };
        self.ascend();
        expression
    }

    /// `-a`, `!!a`
    fn prefixed(&mut self, op: UnaryOp) -> Expr {
        let start = self.advance();
        self.skip_newlines();
        let operand = Box::new(self.unary());
        self.expr(start, ExprKind::Unary { op, operand })
    }

    /// The expression that runs from `start` to the last token taken.
    pub(super) fn expr(&self, start: Span, kind: ExprKind) -> Expr {
        let span = self.span_from(start);
        Expr { kind, span }
    }
}

pub(super) fn unary_op(kind: TokenKind) -> Option<UnaryOp> {
    match kind {
        TokenKind::Minus => Some(UnaryOp::Negate),
        TokenKind::Bang => Some(UnaryOp::Not),
        TokenKind::Tilde => Some(UnaryOp::BitNot),
        _ => None,
    }
}

pub(crate) fn binary_op(kind: TokenKind) -> Option<BinaryOp> {
    Some(match kind {
        TokenKind::Star => BinaryOp::Multiply,
        TokenKind::Slash => BinaryOp::Divide,
        TokenKind::Percent => BinaryOp::Remainder,
        TokenKind::Plus => BinaryOp::Add,
        TokenKind::Minus => BinaryOp::Subtract,
        TokenKind::DotDot => BinaryOp::InclusiveRange,
        TokenKind::DotDotDot => BinaryOp::ExclusiveRange,
        TokenKind::LessLess => BinaryOp::ShiftLeft,
        TokenKind::GreaterGreater => BinaryOp::ShiftRight,
        TokenKind::Amp => BinaryOp::BitAnd,
        TokenKind::Caret => BinaryOp::BitXor,
        TokenKind::Pipe => BinaryOp::BitOr,
        TokenKind::Less => BinaryOp::Less,
        TokenKind::LessEqual => BinaryOp::LessOrEqual,
        TokenKind::Greater => BinaryOp::Greater,
        TokenKind::GreaterEqual => BinaryOp::GreaterOrEqual,
        TokenKind::Is => BinaryOp::Is,
        TokenKind::EqualEqual => BinaryOp::Equal,
        TokenKind::BangEqual => BinaryOp::NotEqual,
        TokenKind::AmpAmp => BinaryOp::And,
        TokenKind::PipePipe => BinaryOp::Or,
        _ => return None,
    })
}
