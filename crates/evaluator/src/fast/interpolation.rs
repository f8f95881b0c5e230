//! An interpolation of only strings and numbers, whose text is known without calling `toString`.

use wren_resolver::tree::List;

use super::FastWalk;
use crate::budget::BYTES_PER_STEP;
use crate::budget::parts::CALCULATION;
use crate::flow::Eval;
use crate::library::numeral::MAX_LENGTH;
use crate::library::text;
use crate::machine::Machine;
use crate::object::Value;

#[inline(never)]
pub(super) fn interpolation(mut walk: FastWalk, node: &List) -> Eval {
    let base = walk.push_each(&node.elements)?;
    let Machine { stack, runtime, .. } = walk.machine;
    let (mut room, mut numbers) = (0, 0);
    for piece in &stack[base..] {
        match piece {
            Value::String(string) => room += string.len().min(BYTES_PER_STEP),
            Value::Num(_) => numbers += 1,
            _ => room += BYTES_PER_STEP,
        }
    }
    // A long result is charged for by the length of its pieces, which is not known yet.
    if room + numbers * MAX_LENGTH >= BYTES_PER_STEP {
        return walk.join_pieces(base, node.site);
    }
    runtime.budget.charge_parts(numbers * CALCULATION);
    let joined = text::join(runtime, &stack[base..], b"");
    let joined = walk.check(node.site, joined)?;
    walk.machine.stack.pop_to(base);
    walk.safepoint(node.site, joined)
}
