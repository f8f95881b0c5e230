//! Measures the resolved tree while it is being built, without going through it a second time.
//!
//! Nodes are finished from left to right, and each after its children. So the finished nodes that
//! have no parent yet form a stack, and a new node's children are those at the top of it that are
//! written inside the new node's span. For `f(a + b, c)`:
//!
//! ```text
//! finished        the stack after it
//! a               a
//! b               a   b
//! a + b           a + b
//! c               a + b   c
//! f(a + b, c)     f(a + b, c)
//! ```

use wren_diagnostics::Span;

/// The size of a node, together with all that is inside it.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    /// How many statements and expressions are written there.
    pub nodes: usize,
    /// The most levels of expressions down to a leaf or a checkpoint. This reaches into the code
    /// of a block argument, because that is dropped along with the call that holds it.
    pub height: usize,
}

impl Size {
    /// The size of an expression that is implied and not written.
    pub const IMPLICIT: Size = Size {
        nodes: 0,
        height: 1,
    };
}

/// The finished nodes that have no parent yet, each with its size.
#[derive(Default)]
pub(super) struct Sizes(Vec<(Span, Size)>);

impl Sizes {
    pub fn push(&mut self, span: Span, size: Size) {
        self.0.push((span, size));
    }

    /// Removes the children of the node at `span`, and gives their size together.
    pub fn pop_inside(&mut self, span: Span) -> Size {
        let mut total = Size::default();
        while let Some((_, size)) = self.0.pop_if(|(child, _)| child.end() > span.start()) {
            total.nodes += size.nodes;
            total.height = total.height.max(size.height);
        }
        total
    }

    /// Counts the nodes after the offset `from` in the code at `span`, which was just resolved.
    pub fn count_nodes(&self, span: Span, from: usize) -> usize {
        let newest_first = self.0.iter().rev();
        let children = newest_first.take_while(|(child, _)| child.end() > span.start());
        let counted = children.filter(|(child, _)| child.end() > from);
        counted.map(|(_, size)| size.nodes).sum()
    }
}
