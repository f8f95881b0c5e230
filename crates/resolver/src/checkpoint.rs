//! Where the [`Checkpoint`]s go. Every expression of the resolved tree passes through this file.
//!
//! A sum of 200,000 terms is flat in the syntax tree, but 200,000 levels tall in the resolved one.
//! So the resolver measures each expression as it builds it, and wraps one that has grown tall.
//! The count then starts again, as whoever walks the tree can pause there. Statements that
//! are nested deeply get a checkpoint at every so many levels too.
//!
//! A long loop or function starts with a checkpoint that has a *toll* of steps. Otherwise a round or a
//! call of any length would be one step, and a budget of steps would say little about time.

use std::rc::Rc;

use wren_diagnostics::Span;

use crate::Checkpoints;
use crate::resolver::Resolver;
use crate::tree::{Block, Checkpoint, Expr, Stmt};

/// The most levels from one checkpoint down to the next.
const MAX_HEIGHT: usize = 32;

/// How many statements and expressions make a step of toll.
const NODES_PER_STEP: usize = 256;

impl Resolver<'_> {
    /// Finishes the expression written at `span`, once its operands have been resolved.
    pub fn finish(&mut self, expression: Expr, span: Span) -> Expr {
        self.node_count += 1;
        self.height += 1;
        if self.height < MAX_HEIGHT && self.checkpoints == Checkpoints::InTallExpressions {
            return expression;
        }
        self.height = 0;
        Expr::Checkpoint(Rc::new(Checkpoint {
            inner: expression,
            span,
            is_implicit: false,
            toll: 0,
        }))
    }

    /// Finishes a small expression that is not written anywhere, but is implied by `cause`.
    pub fn implicit(&mut self, expression: Expr, cause: Span) -> Expr {
        self.height = self.height.max(1);
        match self.checkpoints {
            Checkpoints::InTallExpressions => expression,
            Checkpoints::Everywhere => implicit_checkpoint(expression, cause, 0),
        }
    }

    /// Finishes the statement at `span`. One that leads further down from a great depth becomes a
    /// block that starts with a checkpoint.
    pub fn finish_statement(&mut self, statement: Stmt, span: Span) -> Stmt {
        self.node_count += 1;
        let holds_statements = matches!(
            statement,
            Stmt::Block(_) | Stmt::If(_) | Stmt::While(_) | Stmt::For(_)
        );
        if !holds_statements || self.statement_depth % MAX_HEIGHT != MAX_HEIGHT - 1 {
            return statement;
        }
        self.after_checkpoint(statement, span, 0)
    }

    /// The toll for all that has been resolved since the count of nodes was `first_node`.
    pub fn toll_since(&self, first_node: usize) -> Option<usize> {
        Some((self.node_count - first_node) / NODES_PER_STEP).filter(|&toll| toll > 0)
    }

    /// A block that passes a checkpoint, and then runs `statement`.
    pub fn after_checkpoint(&self, statement: Stmt, span: Span, toll: usize) -> Stmt {
        let checkpoint = implicit_checkpoint(Expr::Null, span, toll);
        Stmt::Block(Rc::new(Block {
            statements: [Stmt::Expression(checkpoint), statement].into(),
            first_slot: self.scopes.next_slot(),
        }))
    }

    /// The `this` that the code at `cause` uses without naming it.
    pub fn implicit_this(&mut self, cause: Span) -> Expr {
        self.scopes.use_this();
        self.implicit(Expr::Local(0), cause)
    }
}

/// A checkpoint that is not written anywhere, but is implied by `cause`.
pub(crate) fn implicit_checkpoint(inner: Expr, cause: Span, toll: usize) -> Expr {
    Expr::Checkpoint(Rc::new(Checkpoint {
        inner,
        span: cause,
        is_implicit: true,
        toll,
    }))
}
