//! Expressions. `evaluate` on any child comes to `expression`, which has an arm for each kind.
//!
//! `self` is the walk: the machine and the running call's frame. Its type parameter can be ignored.

use wren_resolver::tree::{Conditional, Expr, Logical, LogicalOp};

use crate::flow::Eval;
use crate::object::Value;
use crate::parking::{Visit, Walk};

impl<V: Visit> Walk<'_, V> {
    /// Spec: expressions.literal
    #[inline(always)]
    pub fn expression(self, node: &Expr) -> Eval {
        match node {
            Expr::Null => Ok(Value::Null),
            Expr::Bool(truth) => Ok(Value::from(*truth)),
            Expr::Number(number) => Ok(Value::from(*number)),
            Expr::String(string) => Ok(Value::String(string.clone())),
            Expr::List(node) => self.list(node),
            Expr::Map(node) => self.map(node),
            Expr::Interpolation(node) => self.interpolation(node),
            Expr::Local(slot) => Ok(self.local(*slot)),
            Expr::Upvalue(index) => Ok(self.upvalue(*index)),
            Expr::Field(field) => Ok(self.field(*field)),
            Expr::ModuleVariable(variable) => Ok(self.machine.modules.get(*variable).clone()),
            Expr::Assign(node) => self.assign(node),
            Expr::Call(node) | Expr::Subscript(node) | Expr::Not(node) => self.call(node),
            Expr::Super(node) => self.super_call(node),
            Expr::Operator(node) => self.operator(node),
            Expr::Logical(node) => self.logical(node),
            Expr::Conditional(node) => self.conditional(node),
            Expr::Function(function) => Ok(self.closure(function)),
            Expr::Checkpoint(node) => self.checkpoint(node),
        }
    }

    /// `left && right` and `left || right`. The result is the last operand that was evaluated.
    ///
    /// Spec: expressions.and, expressions.or
    fn logical(mut self, node: &Logical) -> Eval {
        let left = self.evaluate(&node.left)?;
        let decides = match node.op {
            LogicalOp::And => !left.is_truthy(),
            LogicalOp::Or => left.is_truthy(),
        };
        if decides {
            return Ok(left);
        }
        left.discard();
        self.evaluate_last(&node.right)
    }

    /// `condition ? then : otherwise`
    ///
    /// Spec: expressions.conditional
    fn conditional(mut self, node: &Conditional) -> Eval {
        if self.test(&node.condition)? {
            self.evaluate_last(&node.then)
        } else {
            self.evaluate_last(&node.otherwise)
        }
    }
}
