//! `System`: output and the clock, both of which come from the host.

use super::{ORDINARY, Primitives};
use crate::object::{Frame, Value};
use crate::observe::Reliance;
use crate::walk::{Eval, Machine, Parked, Stop};

pub(super) const SYSTEM: Primitives = Primitives {
    static_controls: &[
        ("clock", clock),
        ("gc()", collect_garbage),
        ("print()", |machine, _, _, _| {
            write(machine, b"\n").map(|()| Value::Null)
        }),
        ("writeString_(_)", write_string),
        ("writeLine_(_)", write_line),
    ],
    ..ORDINARY
};

/// Spec: system.clock
fn clock(machine: &mut Machine, _: &Frame, _: Value, _: Value) -> Eval {
    machine.runtime.rely_on(Reliance::Clock);
    Ok((machine.host.clock)().into())
}

/// Spec: system.gc
fn collect_garbage(machine: &mut Machine, _: &Frame, _: Value, _: Value) -> Eval {
    let mut findings = machine.runtime.heap.collect();
    if findings.freed_objects > 0 {
        // The price must not depend on what garbage the last automatic collection happened to leave.
        findings = machine.runtime.heap.collect();
    }
    machine.runtime.work_through(findings.surviving_bytes);
    machine.note_collection();
    Ok(Value::Null)
}

/// Writes what a `toString` returned, up to its first NUL.
///
/// Spec: system.text
fn write_string(machine: &mut Machine, _: &Frame, _: Value, text: Value) -> Eval {
    let bytes = match &text {
        Value::String(bytes) => &bytes[..memchr::memchr(0, bytes).unwrap_or(bytes.len())],
        _ => b"[invalid toString]",
    };
    write(machine, bytes)?;
    Ok(text)
}

fn write_line(machine: &mut Machine, frame: &Frame, system: Value, text: Value) -> Eval {
    let text = write_string(machine, frame, system, text)?;
    write(machine, b"\n")?;
    Ok(text)
}

fn write(machine: &mut Machine, bytes: &[u8]) -> Result<(), Parked> {
    machine.runtime.work_through(bytes.len());
    let written = machine.host.output.write_all(bytes);
    written.map_err(|error| machine.park(Stop::Output(error)))
}
