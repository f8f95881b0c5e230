//! A `for` over a range or a list, which takes its next element without making any call.

use wren_resolver::tree::For;

use crate::flow::{Exec, Flow, Outcome};
use crate::object::Value;
use crate::parking::{Visit, Walk};

/// Unlike the other shortcuts this one also resumes its node, since a loop that has parked once may
/// still have most of its rounds to go. So it is the walk's own function, but for one line.
#[inline(never)]
pub(super) fn for_statement(mut walk: Walk<impl Visit>, node: &For) -> Exec {
    let sequence = walk.evaluate(&node.sequence)?;
    walk.push(sequence);
    walk.push(Value::Null);
    loop {
        walk.count_round(&node.site)?;
        if !declare_next_element(&mut walk, node)? {
            break;
        }
        match walk.execute(&node.body)? {
            Flow::Next | Flow::Continue => walk.end_scope(node.first_slot + 2),
            Flow::Break => break,
            Flow::Return(value) => return Ok(Flow::Return(value)),
        }
    }
    walk.end_scope(node.first_slot);
    Ok(Flow::Next)
}

#[inline(always)]
fn declare_next_element(walk: &mut Walk<impl Visit>, node: &For) -> Outcome<bool> {
    if walk.is_catching_up() {
        return walk.declare_next_element(node);
    }
    let first_slot = walk.frame.base + node.first_slot as usize;
    let [sequence, iterator] = &mut walk.machine.stack[first_slot..] else {
        unreachable!("between two rounds, the loop has just these slots");
    };
    let previous = iterator.as_number();
    let next = match sequence {
        Value::Range(range) => range.next(previous).map(|next| (next, next.into())),
        Value::List(list) => {
            let next = previous.map_or(0.0, |index| index + 1.0);
            list.get(next as i64 as usize).map(|element| {
                walk.machine.runtime.budget.count_lookup(sequence, &element);
                (next, element)
            })
        }
        _ => return walk.first_visit().declare_next_element(node),
    };
    let Some((next, element)) = next else {
        return Ok(false);
    };
    iterator.assign(next.into());
    walk.push(element);
    Ok(true)
}
