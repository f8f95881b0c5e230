//! What each node of the resolved tree means: one function for each, written as the specification
//! says it.
//!
//! The functions are methods of [`Walk`](crate::parking::Walk), which gives them the machine, the
//! frame of the running call, and a few ways to reach a child:
//!
//! | Method | What it does |
//! |---|---|
//! | `evaluate`, `execute` | Runs a child: an expression for its value, or a statement. |
//! | `evaluate_last`, `execute_last` | The same, where the child's outcome is the node's own. |
//! | `test` | Evaluates a condition. |
//! | `each` | Goes through a row of children. |
//! | `push`, `push_each` | Leaves values on the fiber's stack. |
//! | `perform` | Does work of the node's own that, like a child, may run Wren code. |
//!
//! Read each `?` as "unless that failed". It is also how a fiber is suspended, but nothing here has
//! to know: [`parking`](crate::parking) tells that story, and gives the rules that a new node must
//! keep. Start with `statement.rs` and `expression.rs`.

mod call;
mod class;
mod expression;
mod function;
mod import;
mod literal;
mod loops;
mod statement;
mod variable;
