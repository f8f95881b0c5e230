//! An interpolation of only strings and numbers, whose text is known without calling `toString`.

use wren_resolver::tree::List;

use super::FastWalk;
use crate::budget::BYTES_PER_STEP;
use crate::flow::Eval;
use crate::library::numeral::MAX_LENGTH;
use crate::library::text;
use crate::object::Value;

#[inline(never)]
pub(super) fn interpolation(mut walk: FastWalk, node: &List) -> Eval {
    let base = walk.push_each(&node.elements)?;
    let pieces = &walk.machine.stack[base..];
    let room = pieces.iter().try_fold(0, |room, piece| {
        let length = match piece {
            Value::String(string) => string.len(),
            Value::Num(_) => MAX_LENGTH,
            _ => return None,
        };
        // A long result is charged for by the length of its pieces, which is not known yet.
        Some(room + length).filter(|&room| room < BYTES_PER_STEP)
    });
    if room.is_none() {
        return walk.join_pieces(base, node.site);
    }
    let joined = text::join(&mut walk.machine.runtime, pieces, b"");
    let joined = walk.check(node.site, joined)?;
    walk.machine.stack.pop_to(base);
    walk.safepoint(node.site, joined)
}
