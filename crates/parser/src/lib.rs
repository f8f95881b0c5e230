//! The parser builds a syntax tree from Wren source code. Each node knows where it was written.
//!
//! This is a recursive descent parser. `grammar/` has a function for each rule of the language,
//! `parser.rs` the few ways in which they look at tokens, and `recovery/` what happens after a
//! mistake. Any input gives a tree, with holes where it is broken, and a list of errors.
//!
//! ```
//! use wren_diagnostics::Source;
//!
//! let parsed = wren_parser::parse(&Source::new("main", "var a = 1 +\nvar b = 2"));
//! assert_eq!(parsed.tree.statements.len(), 2);
//! assert_eq!(parsed.errors[0].message, "Expected expression.");
//! ```

pub mod ast;
mod grammar;
pub mod literally;
mod locals;
mod parser;
mod recovery;

use wren_diagnostics::{Diagnostic, Source};

use crate::parser::Parser;

/// Parses a whole file.
pub fn parse(source: &Source) -> Parsed<ast::Program> {
    Parser::run(source, Parser::program)
}

/// Parses a source that holds one expression and nothing after it, not even a newline.
pub fn parse_expression(source: &Source) -> Parsed<ast::Expr> {
    Parser::run(source, Parser::lone_expression)
}

/// What the parser made of a source.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed<Tree> {
    /// As much as could be understood.
    pub tree: Tree,
    /// The lexer's errors and the parser's, in source order.
    pub errors: Vec<Diagnostic>,
}

/// How deeply code may nest, which keeps every walk of the tree within a small native stack.
///
/// Each statement inside another is a level, and so is each operand inside another. A pair of
/// parentheses is thus one level, and a function or an `if` with its block is two.
///
/// Spec: divergences.nesting, limits.size
pub const MAX_NESTING: usize = 600;
