//! Lists the expressions of a program that can be probed, and wraps each in a call of the probe.

use std::ops::Range;

use wren_diagnostics::Source;
use wren_parser::ast::{Expr, ExprKind, Node};

use crate::fuzz::construct::{Construct, of_node, of_operator};

/// An expression that is probed. In `a.b.c` there are three: `a`, `a.b` and the whole.
pub(super) struct Site {
    pub range: Range<usize>,
    /// What it does with its operands; `None` for a variable or a plain literal.
    pub construct: Option<Construct>,
    /// The index of the site that it is an operand of.
    pub operand_of: Option<usize>,
}

/// Every site, each before those inside it.
pub(super) fn sites(source: &Source) -> Vec<Site> {
    let tree = wren_parser::parse(source).tree;
    let sites = Vec::new();
    let mut finder = Finder { source, sites };
    finder.inside(Node::Program(&tree), None);
    finder.sites
}

/// `text` with a call of the probe around each site.
pub(super) fn instrumented(text: &[u8], sites: &[Site]) -> Vec<u8> {
    let opening = |(index, site): (usize, &Site)| {
        let call = format!("Probe__.enter(\"{index}\").leave(\"{index}\", ");
        (site.range.start, call)
    };
    let closings = sites.iter().map(|site| (site.range.end, ")".to_owned()));
    let mut insertions: Vec<_> = closings
        .chain(sites.iter().enumerate().map(opening))
        .collect();
    // The sort is stable, so of the sites that start at one place the outer ones open first.
    insertions.sort_by_key(|&(place, _)| place);
    let (mut result, mut copied) = (Vec::new(), 0);
    for (place, insertion) in insertions {
        result.extend([&text[copied..place], insertion.as_bytes()].concat());
        copied = place;
    }
    [&result, &text[copied..]].concat()
}

struct Finder<'a> {
    source: &'a Source,
    sites: Vec<Site>,
}

impl Finder<'_> {
    fn inside(&mut self, node: Node, operand_of: Option<usize>) {
        for child in node.children() {
            match child {
                Node::Expr(expression) => self.expression(expression, operand_of),
                _ => self.inside(child, None),
            }
        }
    }

    fn expression(&mut self, expression: &Expr, operand_of: Option<usize>) {
        let (node, Range { start, end }) = (Node::Expr(expression), expression.span.range());
        match &expression.kind {
            ExprKind::Group(inner) => self.expression(inner, operand_of),
            ExprKind::Chain { .. } => self.chain(expression, end, operand_of),
            ExprKind::Assign { target, value } if let ExprKind::Chain { .. } = target.kind => {
                let setter = self.sites.len();
                self.chain(target, end, operand_of);
                self.expression(value, Some(setter));
            }
            ExprKind::Assign { value, .. } => {
                let site = self.add(start..end, None, operand_of);
                self.expression(value, site);
            }
            ExprKind::Binary { first, rest } => {
                let mut site = operand_of;
                for operation in rest.iter().rev() {
                    let range = start..operation.operand.span.end();
                    site = self.add(range, Some(of_operator(operation.op)), site);
                    self.expression(&operation.operand, site);
                }
                self.expression(first, site);
            }
            ExprKind::Interpolation(pieces) => {
                let site = self.add(start..end, of_node(node, self.source), operand_of);
                for interpolated in pieces.iter().skip(1).step_by(2) {
                    self.expression(interpolated, site);
                }
            }
            _ => {
                let site = self.add(start..end, of_node(node, self.source), operand_of);
                self.inside(node, site);
            }
        }
    }

    /// Adds a site for each link. The last ends at `end`, which for a setter is after the value.
    fn chain(&mut self, chain: &Expr, end: usize, operand_of: Option<usize>) {
        let ExprKind::Chain { receiver, links } = &chain.kind else {
            return;
        };
        let (mut site, mut last_end) = (operand_of, Some(end));
        for link in links.iter().rev().map(Node::Link) {
            let range = chain.span.start()..last_end.take().unwrap_or(link.span().end());
            site = self.add(range, of_node(link, self.source), site);
            self.inside(link, site);
        }
        self.expression(receiver, site);
    }

    fn add(
        &mut self,
        range: Range<usize>,
        construct: Option<Construct>,
        operand_of: Option<usize>,
    ) -> Option<usize> {
        self.sites.push(Site {
            range,
            construct,
            operand_of,
        });
        Some(self.sites.len() - 1)
    }
}
