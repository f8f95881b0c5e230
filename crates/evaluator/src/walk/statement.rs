//! Statements. Each ends with a [`Flow`] that tells the code around it where to go next.

use std::rc::Rc;

use wren_resolver::tree::{self, Expr, Stmt};

use super::{Machine, Parked, Rest};
use crate::object::{Frame, Value};

/// How a statement ended.
pub(super) enum Flow {
    Next,
    Break,
    Continue,
    Return(Value),
}

/// What executing a statement comes to.
pub(super) type Exec = Result<Flow, Parked>;

impl Flow {
    /// What a function returns whose body ended like this.
    ///
    /// Spec: functions.result
    #[inline(always)]
    pub fn into_value(self) -> Value {
        match self {
            Flow::Return(value) => value,
            _ => Value::Null,
        }
    }
}

impl Machine {
    /// Runs `node`, in the call `frame`.
    #[inline(always)]
    pub(super) fn execute(&mut self, node: &Stmt, frame: &Frame) -> Exec {
        match node {
            Stmt::Expression(Expr::Assign(node)) => self.assignment_statement(node, frame),
            Stmt::Expression(node) => self.expression_statement(node, frame),
            Stmt::Var(node) => self.var_statement(node, frame),
            Stmt::Block(node) => self.block(node, 0, frame),
            Stmt::If(node) => self.if_statement(node, 0, frame),
            Stmt::While(node) => self.while_statement(node, frame),
            Stmt::For(node) => self.for_statement(node, frame),
            Stmt::Break => Ok(Flow::Break),
            Stmt::Continue => Ok(Flow::Continue),
            Stmt::Return(node) => self.return_statement(node, frame),
            Stmt::Class(node) => self.class_statement(node, frame),
            Stmt::Import(node) => self.import_statement(node, frame),
        }
    }

    /// Spec: statements.expression
    #[inline(always)]
    fn expression_statement(&mut self, node: &Expr, frame: &Frame) -> Exec {
        self.child(node, frame, || Rest::DiscardedValue)?.discard();
        Ok(Flow::Next)
    }

    /// Fast path: nobody wants this assignment's value, so it moves into place without a clone.
    #[inline(never)]
    fn assignment_statement(&mut self, node: &tree::Assign, frame: &Frame) -> Exec {
        let value = self.child(&node.value, frame, || Rest::AssignedValue(node.target));
        let value = self.or_park(value, || Rest::DiscardedValue)?;
        self.store(node.target, value, frame);
        Ok(Flow::Next)
    }

    /// `var name = value`
    ///
    /// Spec: statements.var
    #[inline(never)]
    fn var_statement(&mut self, node: &Rc<tree::Var>, frame: &Frame) -> Exec {
        let value = self.child(&node.value, frame, || Rest::Initializer(node.clone()))?;
        self.declare(&node.declaration, value);
        Ok(Flow::Next)
    }

    pub(super) fn after_initializer(
        &mut self,
        node: &tree::Var,
        value: Value,
        frame: &Frame,
    ) -> Exec {
        self.declare_and_report(&node.declaration, value, frame);
        Ok(Flow::Next)
    }

    /// `return value`
    ///
    /// Spec: statements.return, statements.return-from-module
    #[inline(always)]
    fn return_statement(&mut self, node: &Expr, frame: &Frame) -> Exec {
        let value = self.child(node, frame, || Rest::ReturnedValue)?;
        Ok(Flow::Return(value))
    }

    /// `{ statements }`, from number `first` on. However it ends, its locals end with it.
    ///
    /// Spec: statements.block
    #[inline(never)]
    fn block(&mut self, node: &Rc<tree::Block>, first: u32, frame: &Frame) -> Exec {
        let flow = self.statements(node, first, frame)?;
        self.pop_to(frame.base + node.first_slot as usize);
        Ok(flow)
    }

    /// Runs a block's statements from number `first` on, and leaves its locals on the stack.
    #[inline(always)]
    pub(super) fn statements(&mut self, node: &Rc<tree::Block>, first: u32, frame: &Frame) -> Exec {
        for (statement, index) in node.statements[first as usize..].iter().zip(first..) {
            let flow = self.execute(statement, frame);
            match self.or_park(flow, move || Rest::Statement(node.clone(), index))? {
                Flow::Next => {}
                jump => return Ok(jump),
            }
        }
        Ok(Flow::Next)
    }

    pub(super) fn after_statement(
        &mut self,
        node: &Rc<tree::Block>,
        index: u32,
        flow: Flow,
        frame: &Frame,
    ) -> Exec {
        if let Flow::Next = flow {
            return self.block(node, index + 1, frame);
        }
        self.pop_to(frame.base + node.first_slot as usize);
        Ok(flow)
    }

    /// `if (condition) body else …`, from branch number `first` on.
    ///
    /// Spec: statements.if
    #[inline(never)]
    fn if_statement(&mut self, node: &Rc<tree::If>, first: u32, frame: &Frame) -> Exec {
        let mut chosen = node.otherwise.as_ref();
        for (branch, index) in node.branches[first as usize..].iter().zip(first..) {
            let rest = move || Rest::IfCondition(node.clone(), index);
            if self.condition(&branch.condition, frame, rest)? {
                chosen = Some(&branch.body);
                break;
            }
        }
        match chosen {
            Some(body) => self.execute(body, frame),
            None => Ok(Flow::Next),
        }
    }

    pub(super) fn after_if_condition(
        &mut self,
        node: &Rc<tree::If>,
        index: u32,
        truth: bool,
        frame: &Frame,
    ) -> Exec {
        match truth {
            true => self.execute(&node.branches[index as usize].body, frame),
            false => self.if_statement(node, index + 1, frame),
        }
    }
}
