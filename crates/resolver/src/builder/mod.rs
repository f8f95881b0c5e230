//! Adds the [`Checkpoint`]s to the resolved tree. None of this affects what a name means.
//!
//! The walk hands each node to the [`Builder`] as soon as it has made it, and uses whatever comes
//! back. That is usually the same node. The exceptions are these:
//!
//! - **A tall expression.** A sum of 200,000 terms is flat in the syntax tree, but 200,000 levels
//!   tall in the resolved one, which would overflow the native stack of whoever walked or dropped
//!   it. So every 32nd level is wrapped in a checkpoint, where they can pause and unwind.
//! - **A deeply nested statement** gets a checkpoint before it, for the same reason.
//! - **A long loop or function** starts with a checkpoint that charges steps for its length.
//!   Otherwise a round or a call of any length would be one step, and a budget of steps would say
//!   little about time.
//! - **In a watched run** every expression is wrapped, so that its value can be reported.

mod sizes;

use std::mem;
use std::rc::Rc;

use wren_diagnostics::Span;

use self::sizes::{Size, Sizes};
use crate::Checkpoints;
use crate::tree::{Block, Body, Checkpoint, Expr, Stmt};

/// The most levels from one checkpoint down to the next.
const MAX_HEIGHT: usize = 32;

/// A loop or a function is charged one step for each so many of its statements and expressions.
const NODES_PER_STEP: usize = 256;

pub(crate) struct Builder {
    is_watched: bool,
    sizes: Sizes,
    /// How many statements have begun and not ended.
    statement_depth: usize,
}

impl Builder {
    pub fn new(checkpoints: Checkpoints) -> Builder {
        Builder {
            is_watched: checkpoints == Checkpoints::Everywhere,
            sizes: Sizes::default(),
            statement_depth: 0,
        }
    }

    /// Takes the expression that is written at `span`.
    pub fn expression(&mut self, expression: Expr, span: Span) -> Expr {
        let mut size = self.sizes.pop_inside(span);
        size.nodes += 1;
        size.height += 1;
        if size.height < MAX_HEIGHT && !self.is_watched {
            self.sizes.push(span, size);
            return expression;
        }
        self.sizes.push(span, Size { height: 0, ..size });
        Expr::Checkpoint(Rc::new(Checkpoint {
            inner: expression,
            span,
            is_implicit: false,
            toll: 0,
        }))
    }

    /// Takes a small expression that is not written, but is implied by the code at `cause`.
    pub fn implicit(&mut self, expression: Expr, cause: Span) -> Expr {
        self.sizes.push(cause, Size::IMPLICIT);
        match self.is_watched {
            true => implicit_checkpoint(expression, cause, 0),
            false => expression,
        }
    }

    /// Notes that what follows, up to the matching [`Self::end_statement`], is inside a statement.
    pub fn begin_statement(&mut self) {
        self.statement_depth += 1;
    }

    /// Takes the statement at `span`, after which `next_slot` is the first free slot.
    pub fn end_statement(&mut self, mut statement: Stmt, span: Span, next_slot: u32) -> Stmt {
        self.charge_each_round(&mut statement, span, next_slot);
        let mut size = self.sizes.pop_inside(span);
        size.nodes += 1;
        self.sizes.push(span, size);

        let is_due = self.statement_depth.is_multiple_of(MAX_HEIGHT);
        self.statement_depth -= 1;
        match statement {
            Stmt::Block(_) | Stmt::If(_) | Stmt::While(_) | Stmt::For(_) if is_due => {
                block([pause(span, 0), statement], next_slot)
            }
            _ => statement,
        }
    }

    /// Takes the body of a method or a block argument, whose braces are at `span`.
    pub fn body(&self, body: Body, span: Span) -> Body {
        let steps = self.sizes.count_nodes(span, span.start()) / NODES_PER_STEP;
        match body {
            _ if steps == 0 => body,
            Body::Expression(value) => Body::Expression(implicit_checkpoint(value, span, steps)),
            Body::Statements(mut block) => {
                let statements = &mut unshared(&mut block).statements;
                let charge_first = [pause(span, steps)].into_iter();
                *statements = charge_first.chain(mem::take(statements)).collect();
                Body::Statements(block)
            }
        }
    }

    /// If the statement at `span` is a long loop, makes its body start by charging for the round.
    fn charge_each_round(&self, statement: &mut Stmt, span: Span, next_slot: u32) {
        let (header, repeats_from, next_slot, body) = match statement {
            Stmt::While(node) => (node.site, span.start(), next_slot, &mut unshared(node).body),
            // The sequence is evaluated only once, and the loop has three slots of its own.
            Stmt::For(node) => (
                node.site,
                node.site.end(),
                next_slot + 3,
                &mut unshared(node).body,
            ),
            _ => return,
        };
        let steps = self.sizes.count_nodes(span, repeats_from) / NODES_PER_STEP;
        if steps > 0 {
            *body = block([pause(header, steps), body.clone()], next_slot);
        }
    }
}

/// A statement that does nothing but pass a checkpoint, which charges `steps`.
fn pause(cause: Span, steps: usize) -> Stmt {
    Stmt::Expression(implicit_checkpoint(Expr::Null, cause, steps))
}

fn implicit_checkpoint(inner: Expr, cause: Span, steps: usize) -> Expr {
    Expr::Checkpoint(Rc::new(Checkpoint {
        inner,
        span: cause,
        is_implicit: true,
        toll: steps,
    }))
}

fn block(statements: [Stmt; 2], first_slot: u32) -> Stmt {
    Stmt::Block(Rc::new(Block {
        statements: statements.into(),
        first_slot,
    }))
}

fn unshared<Node>(node: &mut Rc<Node>) -> &mut Node {
    Rc::get_mut(node).expect("the walk has only just made this node")
}
