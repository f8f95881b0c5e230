//! One way to visit every node of a tree, for code that cares about only a few kinds.

use wren_diagnostics::Span;

use super::{
    Arguments, Block, BlockArgument, Body, Expr, ExprKind, Link, Method, Program, Stmt, StmtKind,
};

/// Any node that holds code. Names, signatures and attributes are found on the node that has them.
#[derive(Clone, Copy, Debug)]
pub enum Node<'tree> {
    /// A whole file.
    Program(&'tree Program),
    /// A statement.
    Stmt(&'tree Stmt),
    /// An expression.
    Expr(&'tree Expr),
    /// A call or a subscript in a chain.
    Link(&'tree Link),
    /// A function.
    BlockArgument(&'tree BlockArgument),
    /// A method of a class.
    Method(&'tree Method),
}

impl<'tree> Node<'tree> {
    /// The nodes directly inside this one, in the order written.
    pub fn children(self) -> Vec<Node<'tree>> {
        match self {
            Node::Program(program) => program.statements.iter().map(Node::Stmt).collect(),
            Node::Stmt(statement) => in_statement(statement),
            Node::Expr(expression) => in_expression(expression),
            Node::Link(Link::Call(call)) => in_arguments(&call.arguments),
            Node::Link(Link::Subscript(subscript)) => expressions(&subscript.arguments),
            Node::BlockArgument(function) => in_block(&function.block),
            Node::Method(method) => method.body.as_ref().map_or_else(Vec::new, in_block),
        }
    }

    /// This node and all that are inside it, each before its children.
    pub fn descendants(self) -> impl Iterator<Item = Node<'tree>> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            waiting.extend(node.children().into_iter().rev());
            Some(node)
        })
    }

    /// Where it is written.
    pub fn span(self) -> Span {
        match self {
            Node::Program(program) => program.span,
            Node::Stmt(statement) => statement.span,
            Node::Expr(expression) => expression.span,
            Node::Link(link) => link.span(),
            Node::BlockArgument(function) => function.block.span,
            Node::Method(method) => method.span,
        }
    }
}

fn in_statement(statement: &Stmt) -> Vec<Node<'_>> {
    match &statement.kind {
        StmtKind::Import(_) | StmtKind::Break | StmtKind::Continue => Vec::new(),
        StmtKind::Var(var) => expressions(&var.value),
        StmtKind::Return(value) => expressions(value),
        StmtKind::Expression(expression) => expressions([expression]),
        StmtKind::Block(block) => in_block(block),
        StmtKind::While(node) => vec![Node::Expr(&node.condition), Node::Stmt(&node.body)],
        StmtKind::For(node) => vec![Node::Expr(&node.sequence), Node::Stmt(&node.body)],
        StmtKind::If(node) => (node.branches.iter())
            .flat_map(|branch| [Node::Expr(&branch.condition), Node::Stmt(&branch.body)])
            .chain(node.otherwise.as_deref().map(Node::Stmt))
            .collect(),
        StmtKind::Class(class) => (class.superclass.iter().map(Node::Expr))
            .chain(class.methods.iter().map(Node::Method))
            .collect(),
    }
}

fn in_expression(expression: &Expr) -> Vec<Node<'_>> {
    match &expression.kind {
        ExprKind::Null
        | ExprKind::Bool(_)
        | ExprKind::Number(_)
        | ExprKind::String(_)
        | ExprKind::This
        | ExprKind::Name(_)
        | ExprKind::Field(_)
        | ExprKind::StaticField(_)
        | ExprKind::Error => Vec::new(),
        ExprKind::Interpolation(elements) | ExprKind::List(elements) => expressions(elements),
        ExprKind::Map(entries) => {
            expressions(entries.iter().flat_map(|entry| [&entry.key, &entry.value]))
        }
        ExprKind::BareCall(call) => in_arguments(&call.arguments),
        ExprKind::Super(call) => in_arguments(&call.arguments),
        ExprKind::Group(operand) | ExprKind::Unary { operand, .. } => vec![Node::Expr(operand)],
        ExprKind::Assign { target, value } => vec![Node::Expr(target), Node::Expr(value)],
        ExprKind::Chain { receiver, links } => {
            let links = links.iter().map(Node::Link);
            [Node::Expr(receiver)].into_iter().chain(links).collect()
        }
        ExprKind::Binary { first, rest } => {
            let rest = rest.iter().map(|operation| &operation.operand);
            expressions([&**first].into_iter().chain(rest))
        }
        ExprKind::Conditional {
            branches,
            otherwise,
        } => {
            let branches = branches.iter();
            let parts = branches.flat_map(|branch| [&branch.condition, &branch.then]);
            expressions(parts.chain([&**otherwise]))
        }
    }
}

fn in_arguments(arguments: &Arguments) -> Vec<Node<'_>> {
    let mut nodes = expressions(arguments.list.iter().flatten());
    nodes.extend(arguments.block.as_deref().map(Node::BlockArgument));
    nodes
}

fn in_block(block: &Block) -> Vec<Node<'_>> {
    match &block.body {
        Body::Expression(expression) => vec![Node::Expr(expression)],
        Body::Statements(statements) => statements.iter().map(Node::Stmt).collect(),
    }
}

fn expressions<'tree>(expressions: impl IntoIterator<Item = &'tree Expr>) -> Vec<Node<'tree>> {
    expressions.into_iter().map(Node::Expr).collect()
}
