//! Finds its way around a module's syntax tree, to tell what part a step plays in its statement.

use std::collections::HashMap;
use std::iter::successors;
use std::ops::Deref;

use wren_diagnostics::{Source, Span};

use crate::stage::outline::{Node, outline};

/// A module's nodes, each before its children.
pub(super) struct Tree {
    pub nodes: Vec<Node>,
    children: Vec<Vec<usize>>,
    /// For each node, the statement that it is part of.
    statements: Vec<usize>,
    /// The innermost node that ends at each offset.
    ending_at: HashMap<usize, usize>,
}

/// A node of a [`Tree`], from which its relatives can be reached.
#[derive(Clone, Copy)]
pub(super) struct Syntax<'a> {
    tree: &'a Tree,
    pub index: usize,
}

impl Tree {
    pub fn new(source: &Source) -> Tree {
        let nodes = outline(source, &wren_parser::parse(source).tree);
        let mut children = vec![Vec::new(); nodes.len()];
        let mut statements = vec![0; nodes.len()];
        for (index, node) in nodes.iter().enumerate() {
            let Some(parent) = node.parent else { continue };
            children[parent].push(index);
            let is_statement = match nodes[parent].kind {
                "Program" | "Block" | "Function" | "Method" => true,
                "If" | "While" | "For" => matches!(node.role, Some("then" | "else" | "body")),
                _ => false,
            };
            statements[index] = if is_statement {
                index
            } else {
                statements[parent]
            };
        }
        Tree {
            ending_at: nodes.iter().map(|node| node.span.end()).zip(0..).collect(),
            nodes,
            children,
            statements,
        }
    }

    pub fn get(&self, index: usize) -> Syntax<'_> {
        Syntax { tree: self, index }
    }

    /// The innermost node that holds `span`, such as the whole call of which it is the method.
    pub fn around(&self, span: Span) -> Syntax<'_> {
        let last_begun = || {
            let begun = self
                .nodes
                .partition_point(|it| it.span.start() <= span.start());
            begun.saturating_sub(1)
        };
        let inner = self
            .ending_at
            .get(&span.end())
            .copied()
            .unwrap_or_else(last_begun);
        let holder = self.get(inner).outwards().find(|it| holds(it.span, span));
        holder.unwrap_or(self.get(0))
    }
}

impl<'a> Syntax<'a> {
    pub fn parent(self) -> Option<Syntax<'a>> {
        Some(self.tree.get(self.parent?))
    }

    /// Its first child that has `role`.
    pub fn child(self, role: &str) -> Option<Syntax<'a>> {
        let mut children = self.tree.children[self.index]
            .iter()
            .map(|&it| self.tree.get(it));
        children.find(|child| child.role == Some(role))
    }

    /// The node itself, its parent, and so on.
    fn outwards(self) -> impl Iterator<Item = Syntax<'a>> {
        successors(Some(self), |node| node.parent())
    }

    /// The innermost statement that it is part of. A body such as `{ a + b }` counts as one.
    pub fn statement(self) -> Syntax<'a> {
        self.tree.get(self.tree.statements[self.index])
    }

    /// The name of the innermost class that it is written in.
    pub fn class(self) -> Option<String> {
        Some(self.outwards().find(|it| it.kind == "Class")?.text.clone())
    }

    /// The node with any parentheses around it, which have no steps of their own.
    pub fn with_parentheses(self) -> Syntax<'a> {
        let groups = self.outwards().skip(1).take_while(|it| it.kind == "Group");
        groups.last().unwrap_or(self)
    }

    /// Whether it is the last expression that its statement evaluates: the whole of it, or its
    /// value, its condition or its sequence.
    pub fn ends_statement(self) -> bool {
        let (whole, statement) = (self.with_parentheses(), self.statement());
        let has_keyword = matches!(statement.kind, "Var" | "Return" | "If" | "While" | "For");
        whole.index == statement.index || (has_keyword && whole.parent == Some(statement.index))
    }

    /// Whether it is a statement that gives its function's result, as a constructor's body does not.
    pub fn returns(self) -> bool {
        let in_function = |parent: Syntax| match parent.kind {
            "Method" => !parent.text.starts_with("construct "),
            kind => kind == "Function",
        };
        self.kind == "Return"
            || (self.role == Some("body") && self.parent().is_some_and(in_function))
    }

    /// The variable or field that it sets, if it is an assignment to one.
    pub fn assigned(self) -> Option<Syntax<'a>> {
        let is_variable = |it: &Syntax| matches!(it.kind, "Name" | "Field" | "StaticField");
        self.child("target").filter(is_variable)
    }
}

impl Deref for Syntax<'_> {
    type Target = Node;

    fn deref(&self) -> &Node {
        &self.tree.nodes[self.index]
    }
}

/// Whether all of `inner` is within `outer`.
pub(super) fn holds(outer: Span, inner: Span) -> bool {
    outer.start() <= inner.start() && inner.end() <= outer.end()
}
