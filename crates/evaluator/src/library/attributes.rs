//! What `Class.attributes` returns, built from a declaration's `#!` attributes.

use std::rc::Rc;

use wren_resolver::Symbols;
use wren_resolver::tree::{self, Attribute, AttributeValue, MethodKind};

use super::pair;
use crate::budget::parts::ALLOCATION;
use crate::object::{Key, List, Map, Value};
use crate::runtime::Runtime;

/// A `ClassAttributes`, or `null` if neither the class nor any of its methods has attributes.
///
/// Spec: attributes.class-attributes, attributes.identity
pub(crate) fn of_class(class: &tree::Class, symbols: &Symbols, runtime: &mut Runtime) -> Value {
    let mut by_method = None;
    for method in class.methods.iter().filter(|it| !it.attributes.is_empty()) {
        let key = Value::from(&*method_key(method, symbols));
        let attributes = grouped(&method.attributes, runtime);
        entry(by_method.get_or_insert_default(), &key, attributes, runtime);
    }
    if class.attributes.is_empty() && by_method.is_none() {
        return Value::Null;
    }
    let own = grouped(&class.attributes, runtime);
    let values = [own, by_method.map_or(Value::Null, Value::Map)];
    let attributes = pair::make(runtime, runtime.classes.attributes.clone(), &values);
    crate::memory::note_stored(&attributes);
    attributes
}

/// `{group: {key: [value, …]}}`, with `null` as the group of those in none.
///
/// Spec: attributes.shape
fn grouped(attributes: &[Attribute], runtime: &mut Runtime) -> Value {
    let mut groups = None;
    for attribute in attributes {
        runtime.budget.charge_parts(8 * ALLOCATION);
        let group = attribute.group.as_deref().map_or(Value::Null, Value::from);
        let key = Value::from(&*attribute.key);
        let groups = groups.get_or_insert_default();
        if let Value::Map(keys) = entry(groups, &group, Value::Map(Rc::default()), runtime)
            && let Value::List(values) = entry(&keys, &key, Value::List(List::new(vec![])), runtime)
        {
            values.push(literal(&attribute.value), &runtime.heap.suspects);
        }
    }
    groups.map_or(Value::Null, Value::Map)
}

/// What `map` has for `key`, which is `default` if it had nothing.
fn entry(map: &Rc<Map>, key: &Value, default: Value, runtime: &mut Runtime) -> Value {
    let Some(key) = Key::new(key) else {
        return default;
    };
    map.get(key).unwrap_or_else(|| {
        runtime.budget.memory.record(4 * Map::SLOT_SIZE);
        map.insert(key, default.clone(), &runtime.heap.suspects);
        default
    })
}

/// What `methods` calls a method, such as `foreign static size`.
///
/// Spec: attributes.methods
fn method_key(method: &tree::Method, symbols: &Symbols) -> String {
    let foreign = method.function.as_ref().map_or("foreign ", |_| "");
    let (kind, signature) = match method.kind {
        MethodKind::Instance => ("", method.signature),
        MethodKind::Static => ("static ", method.signature),
        MethodKind::Constructor { initializer } => ("", initializer),
    };
    [foreign, kind, symbols.text(signature)].concat()
}

fn literal(value: &AttributeValue) -> Value {
    match value {
        AttributeValue::Null => Value::Null,
        AttributeValue::Bool(truth) => Value::from(*truth),
        AttributeValue::Number(number) => Value::from(*number),
        AttributeValue::String(string) => Value::String(string.clone()),
    }
}
