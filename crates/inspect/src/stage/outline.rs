//! Flattens a syntax tree into a list of labelled nodes, each before its children, ready to be
//! drawn.
//!
//! The parser stores `a - b - c` as a flat run. Here it is unfolded into `(a - b) - c`, which is
//! what it means. That tree can be of any height, so the walk keeps its own stack.

use wren_diagnostics::{Source, Span};
use wren_parser::ast::{self, Body, ExprKind, Link, MethodKind, StmtKind};

use crate::text::{EXCERPT_BYTES, excerpt, quoted};

/// One line of a drawn tree.
pub(crate) struct Node {
    pub parent: Option<usize>,
    pub depth: usize,
    /// Whether it is its parent's last child.
    pub is_last: bool,
    /// What it is to its parent, such as `condition`.
    pub role: Role,
    pub kind: &'static str,
    /// Its name, operator or value, if it has one.
    pub text: String,
    pub span: Span,
}

type Role = Option<&'static str>;

pub(crate) fn outline(source: &Source, program: &ast::Program) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::new();
    let mut waiting = vec![(None, true, None, Part::Program(program))];
    while let Some((parent, is_last, role, part)) = waiting.pop() {
        let label = label(source, part);
        for (from_end, (role, child)) in label.children.into_iter().rev().enumerate() {
            waiting.push((Some(nodes.len()), from_end == 0, role, child));
        }
        nodes.push(Node {
            parent,
            depth: parent.map_or(0, |parent: usize| nodes[parent].depth + 1),
            is_last,
            role,
            kind: label.kind,
            text: label.text,
            span: label.span,
        });
    }
    nodes
}

/// A piece of the syntax tree that will become one node.
#[derive(Clone, Copy)]
enum Part<'a> {
    Program(&'a ast::Program),
    Stmt(&'a ast::Stmt),
    Expr(&'a ast::Expr),
    Block(&'a ast::Block),
    Function(&'a ast::BlockArgument),
    Method(&'a ast::Method),
    Entry(&'a ast::MapEntry),
    /// A node of this kind that is only its own text.
    Leaf(&'static str, Span),
    /// An operand, and the start of the run of operators that follows it.
    Operations(&'a ast::Expr, &'a [ast::Operation]),
    /// A receiver, and the start of the chain of calls that follows it.
    Links(&'a ast::Expr, &'a [Link]),
    /// The end of a run of `?:`.
    Choices(&'a [ast::ConditionalBranch], &'a ast::Expr),
    /// One branch of an `if`, those after it, and the last `else`.
    Branches(
        &'a ast::IfBranch,
        &'a [ast::IfBranch],
        Option<&'a ast::Stmt>,
    ),
}

struct Label<'a> {
    kind: &'static str,
    text: String,
    span: Span,
    children: Vec<(Role, Part<'a>)>,
}

fn label<'a>(source: &Source, part: Part<'a>) -> Label<'a> {
    match part {
        Part::Program(program) => {
            Label::new("Program", program.span).holding(program.statements.iter().map(Part::Stmt))
        }
        Part::Stmt(node) => statement(source, node),
        Part::Expr(node)
        | Part::Operations(node, [])
        | Part::Links(node, [])
        | Part::Choices([], node) => expression(source, node),
        Part::Block(block) => Label::new("Block", block.span).body(block),
        Part::Function(function) => Label::new("Function", function.block.span)
            .parameters(&function.parameters)
            .body(&function.block),
        Part::Method(node) => method(source, node),
        Part::Entry(entry) => Label::new("Entry", entry.span)
            .operands("key", [&entry.key])
            .operands("value", [&entry.value]),
        Part::Leaf(kind, span) => Label::new(kind, span).text(excerpt(source.slice(span))),
        Part::Operations(first, [earlier @ .., last]) => {
            Label::new("Binary", first.span.to(last.span))
                .text(last.op.text())
                .with("left", [Part::Operations(first, earlier)])
                .operands("right", [&last.operand])
        }
        Part::Links(receiver, [earlier @ .., last]) => {
            let span = receiver.span.to(last.span());
            let on =
                |kind| Label::new(kind, span).with("receiver", [Part::Links(receiver, earlier)]);
            match last {
                Link::Call(call) => on("Call").call(&call.name.text, &call.arguments),
                Link::Subscript(link) => on("Subscript").operands("argument", &link.arguments),
            }
        }
        Part::Choices([first, later @ ..], otherwise) => {
            Label::new("Conditional", first.span.to(otherwise.span))
                .operands("condition", [&first.condition])
                .operands("then", [&first.then])
                .with("else", [Part::Choices(later, otherwise)])
        }
        Part::Branches(first, later, otherwise) => {
            let end = otherwise.map_or(later.last().unwrap_or(first).span, |it| it.span);
            let rest = match later {
                [next, later @ ..] => Some(Part::Branches(next, later, otherwise)),
                [] => otherwise.map(Part::Stmt),
            };
            Label::new("If", first.span.to(end))
                .operands("condition", [&first.condition])
                .with("then", [Part::Stmt(&first.body)])
                .with("else", rest)
        }
    }
}

fn statement<'a>(source: &Source, node: &'a ast::Stmt) -> Label<'a> {
    let new = |kind| Label::new(kind, node.span);
    match &node.kind {
        StmtKind::Var(var) => new("Var")
            .text(&var.name.text)
            .operands("value", &var.value),
        StmtKind::Class(class) => new(if class.is_foreign {
            "ForeignClass"
        } else {
            "Class"
        })
        .text(&class.name.text)
        .attributes(&class.attributes)
        .operands("superclass", &class.superclass)
        .holding(class.methods.iter().map(Part::Method)),
        StmtKind::Import(import) => new("Import")
            .text(quoted(&import.path, EXCERPT_BYTES))
            .holding((import.variables.iter()).map(|it| Part::Leaf("Variable", it.span))),
        StmtKind::Expression(inner) => expression(source, inner),
        StmtKind::Block(block) => label(source, Part::Block(block)),
        StmtKind::If(ast::If {
            branches,
            otherwise,
        }) => match &branches[..] {
            [first, later @ ..] => {
                label(source, Part::Branches(first, later, otherwise.as_deref()))
            }
            [] => new("Error"),
        },
        StmtKind::While(node) => new("While")
            .operands("condition", [&node.condition])
            .with("body", [Part::Stmt(&node.body)]),
        StmtKind::For(node) => new("For")
            .text(&node.variable.text)
            .operands("sequence", [&node.sequence])
            .with("body", [Part::Stmt(&node.body)]),
        StmtKind::Break => new("Break"),
        StmtKind::Continue => new("Continue"),
        StmtKind::Return(value) => new("Return").operands("value", value),
    }
}

fn expression<'a>(source: &Source, node: &'a ast::Expr) -> Label<'a> {
    let new = |kind| Label::new(kind, node.span);
    let leaf = |kind| label(source, Part::Leaf(kind, node.span));
    match &node.kind {
        ExprKind::Null => new("Null"),
        ExprKind::Bool(_) => leaf("Bool"),
        ExprKind::Number(_) => leaf("Number"),
        ExprKind::String(bytes) => new("String").text(quoted(bytes, EXCERPT_BYTES)),
        ExprKind::Interpolation(parts) => {
            new("Interpolation").holding(parts.iter().map(Part::Expr))
        }
        ExprKind::List(elements) => new("List").holding(elements.iter().map(Part::Expr)),
        ExprKind::Map(entries) => new("Map").holding(entries.iter().map(Part::Entry)),
        ExprKind::This => new("This"),
        ExprKind::Name(_) => leaf("Name"),
        ExprKind::Field(_) => leaf("Field"),
        ExprKind::StaticField(_) => leaf("StaticField"),
        ExprKind::BareCall(call) => new("BareCall").call(&call.name.text, &call.arguments),
        ExprKind::Super(call) => {
            let name = call.name.as_ref().map_or("", |name| &name.text);
            new("Super").call(name, &call.arguments)
        }
        ExprKind::Group(inner) => new("Group").holding([Part::Expr(inner)]),
        ExprKind::Chain { receiver, links } => label(source, Part::Links(receiver, links)),
        ExprKind::Unary { op, operand } => new("Unary")
            .text(op.text())
            .operands("operand", [&**operand]),
        ExprKind::Binary { first, rest } => label(source, Part::Operations(first, rest)),
        ExprKind::Conditional {
            branches,
            otherwise,
        } => label(source, Part::Choices(branches, otherwise)),
        ExprKind::Assign { target, value } => new("Assign")
            .operands("target", [&**target])
            .operands("value", [&**value]),
        ExprKind::Error => new("Error"),
    }
}

fn method<'a>(source: &Source, method: &'a ast::Method) -> Label<'a> {
    let foreign = if method.body.is_none() {
        "foreign "
    } else {
        ""
    };
    let keyword = match method.kind {
        MethodKind::Instance => "",
        MethodKind::Static => "static ",
        MethodKind::Constructor => "construct ",
    };
    let signature = excerpt(source.slice(method.signature.span));
    let label = Label::new("Method", method.span)
        .text(format!("{foreign}{keyword}{signature}"))
        .attributes(&method.attributes)
        .parameters(&method.signature.parameters);
    match &method.body {
        Some(block) => label.body(block),
        None => label,
    }
}

impl<'a> Label<'a> {
    fn new(kind: &'static str, span: Span) -> Label<'a> {
        Label {
            kind,
            text: String::new(),
            span,
            children: Vec::new(),
        }
    }

    fn text(mut self, text: impl Into<String>) -> Self {
        self.text = text.into();
        self
    }

    /// Adds children that have no role, because their order is enough to tell them apart.
    fn holding(mut self, parts: impl IntoIterator<Item = Part<'a>>) -> Self {
        (self.children).extend(parts.into_iter().map(|part| (None, part)));
        self
    }

    fn with(mut self, role: &'static str, parts: impl IntoIterator<Item = Part<'a>>) -> Self {
        (self.children).extend(parts.into_iter().map(|part| (Some(role), part)));
        self
    }

    fn operands(self, role: &'static str, nodes: impl IntoIterator<Item = &'a ast::Expr>) -> Self {
        self.with(role, nodes.into_iter().map(Part::Expr))
    }

    /// Names a call by its signature, and adds its arguments.
    fn call(self, name: &str, arguments: &'a ast::Arguments) -> Self {
        let signature = match arguments.is_getter() {
            true => name.to_owned(),
            false => format!("{name}({})", vec!["_"; arguments.count()].join(",")),
        };
        self.text(signature)
            .operands("argument", arguments.list.iter().flatten())
            .with("argument", arguments.block.as_deref().map(Part::Function))
    }

    fn parameters(self, names: &[ast::Name]) -> Self {
        self.holding(names.iter().map(|name| Part::Leaf("Parameter", name.span)))
    }

    fn attributes(self, attributes: &[ast::Attribute]) -> Self {
        self.holding(attributes.iter().map(|it| Part::Leaf("Attribute", it.span)))
    }

    fn body(self, block: &'a ast::Block) -> Self {
        match &block.body {
            Body::Expression(result) => self.operands("body", [&**result]),
            Body::Statements(statements) => self.holding(statements.iter().map(Part::Stmt)),
        }
    }
}
