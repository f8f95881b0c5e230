//! The foreign methods of `Stdin`, `Stdout` and `Stderr`.

use std::cell::Cell;
use std::rc::Rc;

use wren_evaluator::{Abort, Bytes, Call};

use super::{Class, Definer, LONGEST_READ, OUT_OF_MEMORY, describe};
use crate::world::{Access, World};

const STDIN: Class = ("io", "Stdin");
const STDOUT: Class = ("io", "Stdout");
const STDERR: Class = ("io", "Stderr");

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
    define.method(STDERR, "static write_(_)", write_error);
}

/// The output goes first, so that the two streams keep their order in one file or on one screen.
fn write_error(world: &World, call: &mut Call) -> Result<(), Abort> {
    let Bytes(text) = call.argument(0)?;
    world.output.flush_and_remember_failure();
    let mut stream = world.error_output.borrow_mut();
    let written = stream.write_all(&text).and_then(|()| stream.flush());
    written.map_err(|error| describe(&error).into())
}

/// `isRaw` is what the program last asked for, even where that has no effect. It has none in the
/// sandbox, since a raw terminal would no longer let Ctrl-C stop the program.
fn define_raw_mode(define: &mut Definer) {
    let is_raw = Rc::new(Cell::new(false));
    let for_getter = is_raw.clone();
    define.method(STDIN, "static isRaw", move |_, _| Ok(for_getter.get()));
    define.method(STDIN, "static isRaw=(_)", move |world, call| {
        // As in Wren's own CLI, any value but `true` turns it off.
        is_raw.set(call.argument(0) == Ok(true));
        let mut input = world.input.borrow_mut();
        if is_raw.get() && world.access == Access::Full {
            input.enter_raw_mode();
        } else {
            input.leave_raw_mode();
        }
        Ok(is_raw.get())
    });
}
