//! `list[index]` and `list[index] = value`, where the index is plainly in bounds.

use wren_resolver::tree::Call;

use super::FastWalk;
use super::operator::{send, whole_word};
use super::peek::{peek, peek_number};
use crate::flow::Eval;
use crate::machine::Machine;
use crate::object::Value;

#[inline(never)]
pub(super) fn subscript(mut walk: FastWalk, node: &Call) -> Eval {
    // A run with a budget of steps counts its lookups, for which it needs the list at hand.
    if let [receiver, index] = &*node.operands
        && walk.machine.runtime.budget.max_steps.is_none()
        && let Some(index) = peek_number(&walk, index)
        && let Some(element) = peek(&walk, receiver, |list| element(list, index))
    {
        return Ok(element);
    }
    let base = walk.push_each(&node.operands)?;
    let result = match &walk.machine.stack[base..] {
        [receiver, Value::Num(index)] => element(receiver, index.get()),
        [Value::List(list), Value::Num(index), value] => {
            let index = whole_word(index.get()).map(|index| index as usize);
            index.filter(|&index| index < list.len()).map(|index| {
                list.set(index, value.clone(), &walk.machine.runtime.heap.suspects);
                value.clone()
            })
        }
        _ => None,
    };
    let Some(result) = result else {
        return send(walk, node.signature, base, node.site);
    };
    let Machine { stack, runtime, .. } = walk.machine;
    runtime.budget.count_lookup(&stack[base], &result);
    stack.pop_to(base);
    Ok(result)
}

#[inline(always)]
fn element(receiver: &Value, index: f64) -> Option<Value> {
    match receiver {
        Value::List(list) => list.get(whole_word(index)? as usize),
        _ => None,
    }
}
