//! Help for a call of a method that the receiver does not have.

use std::ptr;

use wren_diagnostics::nearest;

use crate::machine::Machine;
use crate::object::{Class, ClassKind, Value};

/// What the author may have meant by a `signature` that `class` does not have.
pub(super) fn suggest_method(machine: &Machine, class: &Class, signature: &str) -> Option<String> {
    let wanted = name_of(signature);
    let known = public_signatures(machine, class);
    let named = |name: &str| {
        let forms = known.iter().filter(|known| name_of(known) == name);
        let forms: Vec<_> = forms.take(4).map(|form| format!("`{form}`")).collect();
        (!forms.is_empty()).then(|| forms.join(" or "))
    };
    if let Some(forms) = named(wanted) {
        return Some(format!(
            "Did you mean {forms}? The number of arguments is part of a method's name."
        ));
    }
    let statics = class
        .metaclass
        .as_deref()
        .map(|metaclass| public_signatures(machine, metaclass));
    if statics.is_some_and(|statics| statics.contains(&signature)) {
        return Some(format!(
            "`{signature}` is static: call it on `{}`.",
            class.name
        ));
    }
    if let Some(receiver) = class_in_call(machine, class)
        && public_signatures(machine, receiver).contains(&signature)
    {
        let name = &receiver.name;
        return Some(format!(
            "`{signature}` is not static: call it on an instance of `{name}`."
        ));
    }
    if class.kind == ClassKind::Metaclass && wanted == "new" {
        return Some(
            "A class has no constructor until it declares one: `construct new() {}`.".into(),
        );
    }
    let near = nearest(wanted, known.iter().map(|known| name_of(known)))?;
    Some(format!("Did you mean {}?", named(near)?))
}

/// The one instance of `metaclass`, if it is on the stack, as a failed call's receiver is.
fn class_in_call<'a>(machine: &'a Machine, metaclass: &Class) -> Option<&'a Class> {
    machine.stack.iter().rev().find_map(|value| match value {
        Value::Class(class) if ptr::eq(class.metaclass.as_deref()?, metaclass) => Some(&**class),
        _ => None,
    })
}

/// The signatures that a program may call on an instance of `class`, in alphabetical order.
pub(crate) fn public_signatures<'a>(machine: &'a Machine, class: &Class) -> Vec<&'a str> {
    let all = class
        .methods
        .entries()
        .map(|entry| machine.symbols.text(entry.signature));
    let is_public = |text: &&str| !text.starts_with("init ") && !name_of(text).ends_with('_');
    let mut signatures: Vec<_> = all.filter(is_public).collect();
    signatures.sort_unstable();
    signatures
}

/// `add` for `add(_)`, `size` for `size=(_)`, `==` for `==(_)`, and `[` for any subscript.
fn name_of(signature: &str) -> &str {
    if signature.starts_with('[') {
        return "[";
    }
    let name = signature.split('(').next().unwrap_or(signature);
    match name.starts_with(char::is_alphabetic) {
        true => name.trim_end_matches('='),
        false => name,
    }
}
