//! Reformats a program in the usual style, by printing its syntax tree.
//!
//! The result has one statement on a line, no comments, and only the parentheses that it needs.
//! Literals keep their spelling. So the generator and the shrinker can paste text together
//! carelessly, with parentheses around everything, and still show something readable.

mod class;
mod expression;

use wren_diagnostics::{Source, Span};
use wren_parser::ast::{Block, Body, If, Import, Name, Stmt, StmtKind};

/// The reformatted text of `source`, or `None` if it does not parse.
pub(super) fn tidy(source: &Source) -> Option<Vec<u8>> {
    let parsed = wren_parser::parse(source);
    if !parsed.errors.is_empty() {
        return None;
    }
    let mut printer = Printer {
        source,
        text: Vec::new(),
        indent: 0,
    };
    for statement in &parsed.tree.statements {
        printer.statement(statement);
        printer.new_line();
    }
    Some(printer.text)
}

struct Printer<'a> {
    source: &'a Source,
    text: Vec<u8>,
    indent: usize,
}

impl Printer<'_> {
    fn statement(&mut self, statement: &Stmt) {
        match &statement.kind {
            StmtKind::Var(var) => {
                self.write("var ").write(&var.name.text);
                if let Some(value) = &var.value {
                    self.write(" = ").expression(value);
                }
            }
            StmtKind::Class(class) => self.class(class),
            StmtKind::Import(import) => self.import(import),
            StmtKind::Expression(expression) => self.expression_statement(expression),
            StmtKind::Block(block) => self.block(&[], block),
            StmtKind::If(node) => self.if_statement(node),
            StmtKind::While(node) => {
                self.write("while (").expression(&node.condition);
                self.write(") ").statement(&node.body);
            }
            StmtKind::For(node) => {
                self.write("for (").write(&node.variable.text);
                self.write(" in ").expression(&node.sequence);
                self.write(") ").statement(&node.body);
            }
            StmtKind::Return(Some(value)) => self.write("return ").expression(value),
            StmtKind::Break | StmtKind::Continue | StmtKind::Return(None) => {
                self.copy(statement.span);
            }
        }
    }

    fn import(&mut self, import: &Import) {
        self.write("import ").copy(import.path_span);
        if !import.variables.is_empty() {
            self.write(" for ");
        }
        self.separated(&import.variables, |printer, variable| {
            printer.write(&variable.name.text);
            if let Some(alias) = &variable.alias {
                printer.write(" as ").write(&alias.text);
            }
        });
    }

    fn if_statement(&mut self, node: &If) {
        for (index, branch) in node.branches.iter().enumerate() {
            self.write(if index == 0 { "if (" } else { " else if (" });
            self.expression(&branch.condition);
            self.write(") ").statement(&branch.body);
        }
        if let Some(otherwise) = &node.otherwise {
            self.write(" else ").statement(otherwise);
        }
    }

    fn block(&mut self, parameters: &[Name], block: &Block) {
        self.write("{");
        if !parameters.is_empty() {
            self.names("|", parameters, "|");
        }
        match &block.body {
            Body::Expression(expression) => {
                self.write(" ").expression(expression);
                self.write(" ");
            }
            Body::Statements(statements) => self.indented(statements, Self::statement),
        }
        self.write("}");
    }

    /// Each item on a line of its own, one level in; nothing at all if there are none.
    fn indented<T>(&mut self, items: &[T], print: impl Fn(&mut Self, &T)) {
        self.indent += 1;
        for item in items {
            self.new_line();
            print(self, item);
        }
        self.indent -= 1;
        if !items.is_empty() {
            self.new_line();
        }
    }

    fn separated<T>(&mut self, items: &[T], print: impl Fn(&mut Self, &T)) {
        for (index, item) in items.iter().enumerate() {
            self.write(if index == 0 { "" } else { ", " });
            print(self, item);
        }
    }

    fn names(&mut self, open: &str, names: &[Name], close: &str) {
        self.write(open);
        self.separated(names, |printer, name| printer.copy(name.span));
        self.write(close);
    }

    fn new_line(&mut self) {
        let indentation = "  ".repeat(self.indent);
        self.write("\n").write(&indentation);
    }

    fn copy(&mut self, span: Span) {
        self.text.extend(self.source.slice(span));
    }

    fn write(&mut self, text: &str) -> &mut Self {
        self.text.extend(text.as_bytes());
        self
    }
}

#[cfg(test)]
mod tests {
    use wren_lexer::{TokenKind, lex};
    use wren_parser::ast::{ExprKind, Node};

    use super::*;

    fn tidied(text: &str) -> String {
        String::from_utf8(tidy(&Source::new("test", text)).unwrap()).unwrap()
    }

    /// The tokens, except those that reformatting may add or remove.
    fn words(source: &Source) -> Vec<&[u8]> {
        use TokenKind::{Comma, LeftParen, Newline, RightParen};
        let mut tokens = lex(source).tokens;
        tokens.retain(|it| !matches!(it.kind, Comma | LeftParen | RightParen | Newline));
        tokens
            .iter()
            .map(|token| source.slice(token.span))
            .collect()
    }

    /// Describes the shape of the tree by the number of leaves under each operand of each node. A
    /// run such as `a + b + c` means the same as `(a + b) + c`, so its first operand is left out.
    fn grouping(source: &Source) -> Vec<usize> {
        let tree = wren_parser::parse(source).tree;
        let leaves = |node: Node| {
            node.descendants()
                .filter(|it| it.children().is_empty())
                .count()
        };
        let operands = |node| match node {
            Node::Expr(expression) => match &expression.kind {
                ExprKind::Binary { rest, .. } => rest
                    .iter()
                    .map(|it| leaves(Node::Expr(&it.operand)))
                    .collect(),
                ExprKind::Group(_) | ExprKind::Chain { .. } | ExprKind::Conditional { .. } => {
                    Vec::new()
                }
                _ => node.children().into_iter().map(leaves).collect(),
            },
            _ => node.children().into_iter().map(leaves).collect(),
        };
        let mut sizes: Vec<usize> = Node::Program(&tree)
            .descendants()
            .flat_map(operands)
            .collect();
        sizes.sort_unstable();
        sizes
    }

    #[test]
    fn every_spec_test_that_parses_keeps_its_words_and_their_grouping() {
        let mut printed = 0;
        for (name, text) in wren_bundle::SUITE.files() {
            let source = Source::new(name, text);
            let Some(text) = tidy(&source) else { continue };
            let neat = Source::new(name, text);
            assert_eq!(tidy(&neat).as_deref(), Some(neat.bytes()), "{name}");
            assert_eq!(words(&neat), words(&source), "{name}");
            assert_eq!(grouping(&neat), grouping(&source), "{name}");
            printed += 1;
        }
        assert!(printed > 500);
    }

    #[test]
    fn needless_parentheses_are_dropped() {
        for (rough, neat) in [
            ("((a + (b * c)) - d)", "a + b * c - d\n"),
            ("(-(a.b))..((c).d)", "-a.b..c.d\n"),
            (
                "a = ((b < c) ? (d || e) : (f = g))",
                "a = b < c ? d || e : f = g\n",
            ),
        ] {
            assert_eq!(tidied(rough), neat);
        }
    }

    #[test]
    fn needed_parentheses_stay() {
        for text in [
            "(a + b) * c - (d - e)\n",
            "(-a).b + -(c + d)\n",
            "(a ? b : c) ? (d ? e : f) : g\n",
            "(a = b) + {(1..2): 3}\n",
            "({1: 2}.count)\n",
            "class A is (b.c) {\n  d { (super).e }\n}\n",
        ] {
            assert_eq!(tidied(text), text);
        }
    }
}
