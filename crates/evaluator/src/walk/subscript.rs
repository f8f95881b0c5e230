//! `a[b]` and `a[b] = c`, which mean `a.[_](b)` and `a.[_]=(_)(b, c)`.
//!
//! `List` cannot be inherited from or changed, so an element that is plainly in bounds is read or
//! written here without a lookup. Everything else, errors included, is an ordinary call.

use std::rc::Rc;

use wren_resolver::tree;

use super::call::Lookup;
use super::{Eval, Machine};
use crate::object::{Frame, Value};

impl Machine {
    /// Spec: expressions.subscript
    #[inline(never)]
    pub(super) fn subscript(&mut self, node: &Rc<tree::Call>, frame: &Frame) -> Eval {
        if let [receiver, index] = &*node.operands
            && let Some(index) = self.peek_number(index, frame)
            && let Some(element) = self.peek(receiver, frame, |list| element(list, index))
        {
            return Ok(element);
        }
        let base = self.push_operands(node, 0, Lookup::Receiver, frame)?;
        let result = match &self.work.stack[base..] {
            [receiver, Value::Num(index)] => element(receiver, index.get()),
            [Value::List(list), Value::Num(index), value] => {
                let index = plain_index(index.get()).filter(|&index| index < list.len());
                index.map(|index| {
                    list.set(index, value.clone(), &self.runtime.heap.suspects);
                    value.clone()
                })
            }
            _ => None,
        };
        let Some(result) = result else {
            return self.report_and_send(node.signature, Lookup::Receiver, base, node.site, frame);
        };
        self.pop_to(base);
        Ok(result)
    }
}

#[inline(always)]
fn element(receiver: &Value, index: f64) -> Option<Value> {
    match receiver {
        Value::List(list) => list.get(plain_index(index)?),
        _ => None,
    }
}

/// The index, if it is a whole number that counts from the start.
#[inline(always)]
fn plain_index(index: f64) -> Option<usize> {
    let whole = index as u32;
    (f64::from(whole) == index).then_some(whole as usize)
}
