//! The foreign methods of `Stdin` and `Stdout`.

use std::cell::Cell;
use std::rc::Rc;

use wren_evaluator::Bytes;

use super::{Class, Definer, LONGEST_READ, OUT_OF_MEMORY};
use crate::world::Access;

const STDIN: Class = ("io", "Stdin");
const STDOUT: Class = ("io", "Stdout");

pub(super) fn define(define: &mut Definer) {
    define.method(STDIN, "static takeLine_()", |world, _| {
        let mut input = world.input.borrow_mut();
        match input.take_line() {
            None if input.bytes_waiting() > LONGEST_READ => Err(OUT_OF_MEMORY.into()),
            line => Ok(line.map(Bytes)),
        }
    });
    define.method(STDIN, "static takeByte_()", |world, _| {
        Ok(world.input.borrow_mut().take_byte().map(f64::from))
    });
    define.method(STDIN, "static takeRest_()", |world, _| {
        Ok(world.input.borrow_mut().take_rest().map(Bytes))
    });
    define.method(STDIN, "static hasEnded_", |world, _| {
        Ok(world.input.borrow().has_ended())
    });
    define.method(STDIN, "static ticket_()", |world, _| {
        world.issue_ticket(|ticket| world.readers.borrow_mut().push(ticket))
    });
    define.method(STDIN, "static isTerminal", |world, _| {
        Ok(world.input.borrow().is_terminal())
    });
    define_raw_mode(define);
    define.method(STDOUT, "static flush()", |world, _| {
        world.output.flush_and_remember_failure();
        Ok(())
    });
}

/// `isRaw` is what the program last asked for, even where that has no effect. It has none in the
/// sandbox, since a raw terminal would no longer let Ctrl-C stop the program.
fn define_raw_mode(define: &mut Definer) {
    let is_raw = Rc::new(Cell::new(false));
    let for_getter = is_raw.clone();
    define.method(STDIN, "static isRaw", move |_, _| Ok(for_getter.get()));
    define.method(STDIN, "static isRaw=(_)", move |world, call| {
        is_raw.set(call.argument(0)?);
        let mut input = world.input.borrow_mut();
        if is_raw.get() && world.access == Access::Full {
            input.enter_raw_mode();
        } else {
            input.leave_raw_mode();
        }
        Ok(is_raw.get())
    });
}
