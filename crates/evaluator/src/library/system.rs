//! `System`: output and the clock, both of which come from the host.

use super::{ORDINARY, Primitives};
use crate::budget::parts::{COLLECTION, HOST_CALL};
use crate::error::Error;
use crate::failure::Fallible;
use crate::machine::{Machine, Stop};
use crate::object::{Frame, Value};
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const SYSTEM: Primitives = Primitives {
    methods: &[
        ("static gc()", collect_garbage),
    ],
    controls: &[
        ("static clock", clock),
        ("static print()", |machine, _, _| write(machine, b"\n").map(|()| Value::Null)),
        ("static writeString_(_)", write_string),
    ],
    ..ORDINARY
};

/// The prelude's helper for `print(_)`.
#[rustfmt::skip]
pub(super) const OUTPUT: Primitives = Primitives {
    controls: &[
        ("static writeLine(_)", |machine, frame, base| {
            let text = write_string(machine, frame, base)?;
            write(machine, b"\n").map(|()| text)
        }),
    ],
    ..ORDINARY
};

/// Spec: system.clock
fn clock(machine: &mut Machine, _: &Frame, _: usize) -> Result<Value, Stop> {
    machine.runtime.budget.charge_parts(HOST_CALL);
    Ok((machine.host.clock)().into())
}

/// Spec: system.gc
fn collect_garbage(runtime: &mut Runtime, _: &[Value]) -> Fallible<Value> {
    let mut findings = runtime.collect_garbage();
    if findings.has_freed {
        // The price must not depend on what garbage the last automatic collection happened to leave.
        findings = runtime.collect_garbage();
    }
    runtime.budget.charge_parts(COLLECTION);
    runtime.budget.charge_bytes(findings.surviving_bytes);
    Ok(Value::Null)
}

/// Writes what a `toString` returned, up to its first NUL.
///
/// Spec: system.text
fn write_string(machine: &mut Machine, _: &Frame, base: usize) -> Result<Value, Stop> {
    let text = machine.stack[base + 1].clone();
    let bytes = match &text {
        Value::String(bytes) => &bytes[..memchr::memchr(0, bytes).unwrap_or(bytes.len())],
        _ => b"[invalid toString]",
    };
    write(machine, bytes)?;
    Ok(text)
}

fn write(machine: &mut Machine, bytes: &[u8]) -> Result<(), Stop> {
    machine.runtime.budget.charge_parts(HOST_CALL);
    machine.runtime.budget.charge_bytes(bytes.len());
    let written = machine.host.output.write_all(bytes);
    written.map_err(|error| Stop::End(Error::Output(error)))
}
