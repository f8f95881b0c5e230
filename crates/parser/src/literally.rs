//! Parsing that makes no guess at which brace is missing or is one too many.
//!
//! Its first error is where a reader that only counts braces would stumble, which is the place that
//! Wren reports. The errors of [`parse`](crate::parse()) are the better ones to show to a person.
//! Each function takes the tokens of `source`, which must end with the end of the file.

use wren_diagnostics::Source;
use wren_lexer::Token;

use crate::parser::Parser;
use crate::{Parsed, ast};

/// Parses a whole file.
pub fn parse(source: &Source, tokens: &[Token]) -> Parsed<ast::Program> {
    run(source, tokens, Parser::program)
}

/// Parses one expression with nothing after it.
pub fn parse_expression(source: &Source, tokens: &[Token]) -> Parsed<ast::Expr> {
    run(source, tokens, Parser::lone_expression)
}

fn run<'source, Tree>(
    source: &'source Source,
    tokens: &[Token],
    rule: fn(&mut Parser<'source>) -> Tree,
) -> Parsed<Tree> {
    let mut parser = Parser::new(source, tokens.to_vec());
    // Indentation is consulted only when the braces are known not to balance.
    parser.brackets.unclosed_braces = 0;
    let tree = rule(&mut parser);
    let errors = parser.mistakes.merge_with(Vec::new());
    Parsed { tree, errors }
}
