//! Fills an outline in, by one walk of the syntax tree. This file has the statements' half.

use std::collections::HashMap;
use std::mem;

use wren_diagnostics::{Source, Span};
use wren_parser::ast::{self, Body, ExprKind, Name, Stmt, StmtKind};
use wren_resolver::{Binding, BindingKind};

use super::expression::spell;
use super::{
    Class, ClassId, Definition, Form, Function, FunctionId, Kind, Method, Outline, TermId,
    Variable, VariableId,
};

impl Outline {
    /// The outline of `source`, which should be free of syntax errors.
    pub fn new(source: &Source) -> Outline {
        let names = wren_resolver::bindings(source).names.into_iter();
        let mut builder = Builder {
            outline: Outline {
                source: source.clone(),
                terms: Vec::new(),
                variables: Vec::new(),
                functions: vec![Function::default()],
                classes: Vec::new(),
                idle_numbers: 0,
            },
            bindings: names.map(|name| (name.span, name)).collect(),
            variables: HashMap::new(),
            function: FunctionId(0),
        };
        let program = wren_parser::parse(source).tree;
        builder.statements(&program.statements, Position::Inner);
        builder.outline
    }
}

pub(super) struct Builder {
    pub outline: Outline,
    /// What the resolver made of the name at each span.
    bindings: HashMap<Span, Binding>,
    /// By name and place of declaration.
    variables: HashMap<(String, Option<Span>), VariableId>,
    /// The function being walked.
    pub function: FunctionId,
}

/// Whether a statement is the last that its function runs.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    Inner,
    Last,
}

impl Builder {
    fn statements(&mut self, statements: &[Stmt], position: Position) {
        if let Some((last, earlier)) = statements.split_last() {
            for statement in earlier {
                self.statement(statement, Position::Inner);
            }
            self.statement(last, position);
        }
    }

    fn statement(&mut self, statement: &Stmt, position: Position) {
        match &statement.kind {
            StmtKind::Var(var) => {
                let value = var.value.as_ref().map(|value| self.expression(value));
                self.define(&var.name, Definition::Var(value));
            }
            StmtKind::Class(class) => self.class(class),
            StmtKind::Import(import) => {
                for variable in &import.variables {
                    let name = variable.alias.as_ref().unwrap_or(&variable.name);
                    self.define(name, Definition::Import);
                }
            }
            StmtKind::Expression(expression) => self.dropped(expression, position),
            StmtKind::Block(block) => match &block.body {
                Body::Expression(expression) => self.dropped(expression, position),
                Body::Statements(statements) => self.statements(statements, position),
            },
            StmtKind::If(node) => {
                for branch in &node.branches {
                    self.expression(&branch.condition);
                    self.statement(&branch.body, position);
                }
                if let Some(otherwise) = &node.otherwise {
                    self.statement(otherwise, position);
                }
            }
            StmtKind::While(node) => {
                self.expression(&node.condition);
                self.statement(&node.body, Position::Inner);
            }
            StmtKind::For(node) => {
                let sequence = self.expression(&node.sequence);
                let signature = "iterate(_)".to_owned();
                let iterator = self.add(Kind::Null, Span::default());
                self.call(sequence, signature, vec![iterator], Form::Loop, node.header);
                self.define(&node.variable, Definition::Loop(sequence));
                self.statement(&node.body, Position::Inner);
            }
            StmtKind::Return(Some(value)) => {
                let value = self.expression(value);
                self.current().results.push(value);
            }
            StmtKind::Return(None) => self.current().has_empty_return = true,
            StmtKind::Break | StmtKind::Continue => {}
        }
    }

    /// An expression that is a statement.
    fn dropped(&mut self, expression: &ast::Expr, position: Position) {
        let term = self.expression(expression);
        match position {
            Position::Last => self.current().last_expressions.push(term),
            Position::Inner => {
                self.outline.idle_numbers +=
                    usize::from(matches!(expression.kind, ExprKind::Number(_)))
            }
        }
    }

    fn class(&mut self, class: &ast::Class) {
        let superclass = class.superclass.as_ref().map(|it| self.expression(it));
        let id = ClassId(self.outline.classes.len());
        let variable = self.define(&class.name, Definition::Class(id));
        let describe = |method: &ast::Method| {
            let signature = &method.signature;
            let arity = signature.parameters.len();
            Method {
                kind: method.kind,
                signature: spell(&signature.name.text, signature.kind, arity),
                span: signature.span,
            }
        };
        self.outline.classes.push(Class {
            variable,
            superclass,
            methods: class.methods.iter().map(describe).collect(),
        });
        for (index, method) in class.methods.iter().enumerate() {
            if let Some(body) = &method.body {
                self.function(&method.signature.parameters, body, Some((id, index)));
            }
        }
    }

    pub fn function(
        &mut self,
        parameters: &[Name],
        block: &ast::Block,
        method: Option<(ClassId, usize)>,
    ) -> FunctionId {
        let id = FunctionId(self.outline.functions.len());
        let outer = mem::replace(&mut self.function, id);
        self.outline.functions.push(Function {
            span: block.span,
            parent: Some(outer),
            method,
            ..Function::default()
        });
        for (index, parameter) in parameters.iter().enumerate() {
            self.define(parameter, Definition::Parameter(index));
        }
        match &block.body {
            Body::Expression(expression) => {
                let result = self.expression(expression);
                self.current().results.push(result);
            }
            Body::Statements(statements) => {
                self.statements(statements, Position::Last);
                self.current().has_statements = true;
                self.current().can_reach_end = statements.iter().all(can_complete);
            }
        }
        self.function = outer;
        id
    }

    fn current(&mut self) -> &mut Function {
        &mut self.outline.functions[self.function.0]
    }

    fn define(&mut self, name: &Name, definition: Definition) -> VariableId {
        let id = self.variable(name);
        let variable = &mut self.outline.variables[id.0];
        (variable.definition, variable.span) = (definition, name.span);
        variable.function = self.function;
        id
    }

    pub fn assign(&mut self, name: &Name, value: TermId) {
        let variable = self.variable(name);
        self.outline.variables[variable.0].assignments.push(value);
    }

    pub fn is_call_on_this(&self, name: &Name) -> bool {
        let binding = self.bindings.get(&name.span);
        binding.is_some_and(|binding| binding.kind == BindingKind::CallOnThis)
    }

    /// The variable or field that `name` stands for, which is added at its first mention.
    pub fn variable(&mut self, name: &Name) -> VariableId {
        let binding = self.bindings.get(&name.span);
        let key = (name.text.clone(), binding.and_then(|it| it.declaration));
        *self.variables.entry(key).or_insert_with(|| {
            let class = self.outline.method_around(self.function);
            let definition = match class {
                Some((class, _)) if name.text.starts_with('_') => Definition::Field(class),
                _ => Definition::Elsewhere,
            };
            self.outline.variables.push(Variable {
                name: name.text.clone(),
                definition,
                span: name.span,
                function: self.function,
                is_module_variable: binding.is_none_or(|it| it.kind == BindingKind::ModuleVariable),
                assignments: Vec::new(),
            });
            VariableId(self.outline.variables.len() - 1)
        })
    }
}

/// Whether the code after `statement` may run.
fn can_complete(statement: &Stmt) -> bool {
    match &statement.kind {
        StmtKind::Return(_) => false,
        StmtKind::While(node) => {
            let mut inside = ast::Node::Stmt(&node.body).descendants();
            let is_break =
                |it| matches!(it, ast::Node::Stmt(it) if matches!(it.kind, StmtKind::Break));
            !matches!(node.condition.kind, ExprKind::Bool(true)) || inside.any(is_break)
        }
        StmtKind::Block(block) => match &block.body {
            Body::Expression(_) => true,
            Body::Statements(statements) => statements.iter().all(can_complete),
        },
        StmtKind::If(node) => {
            node.otherwise.as_deref().is_none_or(can_complete)
                || node.branches.iter().any(|it| can_complete(&it.body))
        }
        _ => true,
    }
}
