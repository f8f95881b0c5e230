//! How an observer knows an object again. A weak reference keeps the address from being reused.

use std::any::Any;
use std::hash::{Hash, Hasher};
use std::rc::{Rc, Weak};

use crate::object::Value;

/// Tells one object from every other, past or to come, without keeping it alive.
#[derive(Clone, Debug)]
pub struct Identity(Weak<dyn Any>);

impl Identity {
    pub(super) fn of(value: &Value) -> Option<Identity> {
        Some(Identity(match value {
            Value::Null | Value::False | Value::True => return None,
            Value::Num(_) | Value::String(_) | Value::Range(_) => return None,
            Value::Foreign(object) => Rc::downgrade(object) as _,
            Value::Instance(object) => Rc::downgrade(object) as _,
            Value::List(object) => Rc::downgrade(object) as _,
            Value::Map(object) => Rc::downgrade(object) as _,
            Value::Fn(object) => Rc::downgrade(object) as _,
            Value::Class(object) => Rc::downgrade(object) as _,
            Value::Fiber(object) => Rc::downgrade(object) as _,
            Value::Upvalue(object) => Rc::downgrade(object) as _,
        }))
    }
}

impl PartialEq for Identity {
    fn eq(&self, other: &Identity) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl Eq for Identity {}

impl Hash for Identity {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.as_ptr().addr().hash(hasher);
    }
}
