//! `list[index]` and `list[index] = value`, where the index is plainly in bounds.

use wren_resolver::tree::Call;

use super::FastWalk;
use super::operator::{send, whole_word};
use super::peek::{peek, peek_number};
use crate::flow::Eval;
use crate::object::Value;

#[inline(never)]
pub(super) fn subscript(mut walk: FastWalk, node: &Call) -> Eval {
    if let [receiver, index] = &*node.operands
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
    walk.machine.stack.pop_to(base);
    Ok(result)
}

#[inline(always)]
fn element(receiver: &Value, index: f64) -> Option<Value> {
    match receiver {
        Value::List(list) => list.get(whole_word(index)? as usize),
        _ => None,
    }
}
