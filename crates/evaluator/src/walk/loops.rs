//! `while` and `for`. Each repeats a *round*, which tests whether to go on and then runs the body.
//! A round whose test fails ends as if by `break`.

use std::rc::Rc;

use wren_resolver::tree;

use super::statement::{Exec, Flow};
use super::{Machine, Rest};
use crate::object::{Frame, Value};

/// How the whole loop ends if a round ended with `flow`; `None` if it goes on.
///
/// Spec: statements.break, statements.continue
#[inline(always)]
fn loop_exit(flow: Flow) -> Option<Flow> {
    match flow {
        Flow::Next | Flow::Continue => None,
        Flow::Break => Some(Flow::Next),
        Flow::Return(value) => Some(Flow::Return(value)),
    }
}

impl Machine {
    /// `while (condition) body`
    ///
    /// Spec: statements.while
    #[inline(never)]
    pub(super) fn while_statement(&mut self, node: &Rc<tree::While>, frame: &Frame) -> Exec {
        loop {
            let round = self.while_round(node, frame);
            let flow = self.or_park(round, || Rest::WhileRound(node.clone()))?;
            if let Some(exit) = loop_exit(flow) {
                return Ok(exit);
            }
        }
    }

    #[inline(always)]
    fn while_round(&mut self, node: &Rc<tree::While>, frame: &Frame) -> Exec {
        self.count_round(node.site)?;
        let truth = self.condition(&node.condition, frame, || {
            Rest::WhileCondition(node.clone())
        })?;
        self.after_while_condition(node, truth, frame)
    }

    #[inline(always)]
    pub(super) fn after_while_condition(
        &mut self,
        node: &tree::While,
        truth: bool,
        frame: &Frame,
    ) -> Exec {
        match truth {
            true => self.execute(&node.body, frame),
            false => Ok(Flow::Break),
        }
    }

    pub(super) fn after_while_round(
        &mut self,
        node: &Rc<tree::While>,
        flow: Flow,
        frame: &Frame,
    ) -> Exec {
        loop_exit(flow).map_or_else(|| self.while_statement(node, frame), Ok)
    }

    /// `for (variable in sequence) body`
    ///
    /// Spec: statements.for
    #[inline(never)]
    pub(super) fn for_statement(&mut self, node: &Rc<tree::For>, frame: &Frame) -> Exec {
        let sequence = self.child(&node.sequence, frame, || Rest::ForSequence(node.clone()))?;
        self.after_for_sequence(node, sequence, frame)
    }

    /// Fills two hidden slots: the sequence, and an iterator that starts as `null`.
    pub(super) fn after_for_sequence(
        &mut self,
        node: &Rc<tree::For>,
        sequence: Value,
        frame: &Frame,
    ) -> Exec {
        self.push(sequence);
        self.push(Value::Null);
        self.for_rounds(node, frame)
    }

    #[inline(never)]
    fn for_rounds(&mut self, node: &Rc<tree::For>, frame: &Frame) -> Exec {
        let slot = frame.base + node.first_slot as usize;
        loop {
            let round = self.for_round(node, slot, frame);
            let flow = self.or_park(round, || Rest::ForRound(node.clone()))?;
            if let Some(exit) = self.end_for_round(slot, flow) {
                return Ok(exit);
            }
        }
    }

    /// One round. The sequence is in `slot`, its iterator in the next, and the loop variable goes
    /// after them.
    #[inline(always)]
    fn for_round(&mut self, node: &Rc<tree::For>, slot: usize, frame: &Frame) -> Exec {
        self.count_round(node.site)?;
        match self.advance_built_in(slot) {
            Advance::Element(element) => {
                self.push(element);
                self.execute(&node.body, frame)
            }
            Advance::End => Ok(Flow::Break),
            Advance::AskTheSequence => self.ask_the_sequence(node, frame),
        }
    }

    /// The general path: the iterator protocol, `iterate(_)` and then `iteratorValue(_)`.
    ///
    /// Spec: sequence.protocol
    #[inline(never)]
    fn ask_the_sequence(&mut self, node: &Rc<tree::For>, frame: &Frame) -> Exec {
        let iterator = self.child(&node.iterate, frame, || Rest::ForIterator(node.clone()))?;
        self.after_for_iterator(node, iterator, frame)
    }

    pub(super) fn after_for_iterator(
        &mut self,
        node: &Rc<tree::For>,
        iterator: Value,
        frame: &Frame,
    ) -> Exec {
        if !iterator.is_truthy() {
            return Ok(Flow::Break);
        }
        self.work.stack[frame.base + node.first_slot as usize + 1].assign(iterator);
        let element = self.child(&node.iterator_value, frame, || {
            Rest::ForElement(node.clone())
        })?;
        self.push(element);
        self.execute(&node.body, frame)
    }

    pub(super) fn after_for_element(
        &mut self,
        node: &tree::For,
        element: Value,
        frame: &Frame,
    ) -> Exec {
        self.declare_and_report(&node.variable, element, frame);
        self.execute(&node.body, frame)
    }

    pub(super) fn after_for_round(
        &mut self,
        node: &Rc<tree::For>,
        flow: Flow,
        frame: &Frame,
    ) -> Exec {
        let exit = self.end_for_round(frame.base + node.first_slot as usize, flow);
        exit.map_or_else(|| self.for_rounds(node, frame), Ok)
    }

    /// Drops the loop variable, and after the last round the hidden slots too.
    ///
    /// Spec: statements.for-variable
    #[inline(always)]
    fn end_for_round(&mut self, slot: usize, flow: Flow) -> Option<Flow> {
        let exit = loop_exit(flow);
        self.pop_to(if exit.is_some() { slot } else { slot + 2 });
        exit
    }

    /// Fast path: ranges and lists cannot be changed or inherited from, so what their two methods
    /// would do is known. An observer is shown the calls all the same.
    #[inline(always)]
    fn advance_built_in(&mut self, slot: usize) -> Advance {
        let (false, [sequence, iterator]) = (self.is_stepping, &mut self.work.stack[slot..]) else {
            return Advance::AskTheSequence;
        };
        let previous = iterator.as_number();
        let next = match sequence {
            Value::Range(range) => range.next(previous).map(|next| (next, next.into())),
            Value::List(list) => {
                let next = previous.map_or(0.0, |index| index + 1.0);
                list.get(next as i64 as usize)
                    .map(|element| (next, element))
            }
            _ => return Advance::AskTheSequence,
        };
        let Some((next, element)) = next else {
            return Advance::End;
        };
        iterator.assign(next.into());
        Advance::Element(element)
    }
}

/// What the fast path found when it tried to take a step through a sequence.
enum Advance {
    Element(Value),
    End,
    AskTheSequence,
}
