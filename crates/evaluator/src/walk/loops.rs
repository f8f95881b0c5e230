//! `while` and `for`.
//!
//! A loop's body ends with a [`Flow`]. `Next` and `Continue` both lead to another round, and `Break`
//! ends the loop. A `Return` is meant for the function, so the loop passes it on, and the function
//! drops all its variables.
//!
//! Every round is counted, with its place in the source, which is how a host can stop a program
//! that would never end. An error leaves through `?`.
//!
//! `self` is the walk: the machine and the running call's frame. Its type parameter can be ignored.
//!
//! Spec: statements.break, statements.continue

use wren_resolver::tree::{For, While};

use crate::flow::{Exec, Flow, Outcome};
use crate::object::Value;
use crate::parking::{Visit, Walk};

impl<V: Visit> Walk<'_, V> {
    /// `while (condition) body`
    ///
    /// Spec: statements.while
    pub(super) fn while_statement(mut self, node: &While) -> Exec {
        loop {
            self.count_round(&node.site)?;
            if !self.test(&node.condition)? {
                return Ok(Flow::Next);
            }
            match self.execute(&node.body)? {
                Flow::Next | Flow::Continue => {}
                Flow::Break => return Ok(Flow::Next),
                Flow::Return(value) => return Ok(Flow::Return(value)),
            }
        }
    }

    /// `for (variable in sequence) body`
    ///
    /// Local variables live in numbered slots on a stack, and the loop takes three. The first holds
    /// the sequence, and the second its iterator, which starts as `null`. The third is the loop's
    /// variable. That is a new one in each round, so closures made in two rounds do not share it.
    ///
    /// Spec: statements.for, statements.for-variable
    pub(super) fn for_statement(mut self, node: &For) -> Exec {
        let variable_slot = node.first_slot + 2;
        let sequence = self.evaluate(&node.sequence)?;
        self.push(sequence);
        self.push(Value::Null);
        loop {
            self.count_round(&node.site)?;
            if !self.declare_next_element(node)? {
                break;
            }
            match self.execute(&node.body)? {
                Flow::Next | Flow::Continue => self.end_scope(variable_slot),
                Flow::Break => break,
                Flow::Return(value) => return Ok(Flow::Return(value)),
            }
        }
        self.end_scope(node.first_slot);
        Ok(Flow::Next)
    }

    /// Declares the loop's variable as the next element, or returns `false` if there is none. An
    /// `Outcome` is a `Result` that may be a runtime error.
    ///
    /// The resolver has written out the two calls that this takes. `node.iterate` is
    /// `sequence.iterate(iterator)`, and `node.iterator_value` is `sequence.iteratorValue(iterator)`.
    ///
    /// Spec: sequence.protocol
    pub fn declare_next_element(&mut self, node: &For) -> Outcome<bool> {
        let iterator = self.evaluate(&node.iterate)?;
        if !iterator.is_truthy() {
            return Ok(false);
        }
        let iterator_slot = node.first_slot + 1;
        self.set_slot(iterator_slot, iterator);
        let element = self.evaluate(&node.iterator_value)?;
        self.declare(&node.variable, element);
        Ok(true)
    }
}
