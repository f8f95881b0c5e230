//! Wren values as the host holds them, and how they pass in and out of a VM.

mod collection;
mod convert;

use std::any::{Any, TypeId, type_name};
use std::cell::RefMut;
use std::rc::Rc;
use std::{fmt, mem};

pub use collection::{List, Map};
pub use convert::{Bytes, Foreign, FromValue, IntoValue};

use crate::error::Abort;
use crate::library::numeral;
use crate::machine::{Host, Machine};
use crate::memory::{Suspects, own_size, release};
use crate::object::{self, ForeignData, Key};

/// A Wren value held by the host. It keeps its object alive, and a clone shares that object.
///
/// A list, map or other object that came out of one VM cannot be passed to another. The collector
/// cannot see inside Rust data, so a cycle that runs through a foreign instance lasts as long as
/// its VM.
#[derive(Clone)]
pub struct Value(Contents);

#[derive(Clone)]
enum Contents {
    /// `null`, a Boolean, a number or a string, which any VM can use.
    Plain(object::Value),
    /// An object of the VM that these suspects belong to.
    Held(object::Value, Rc<Suspects>),
    // The rest are made by the host, and become objects each time that they are passed to a VM.
    List(Rc<[Value]>),
    Map(Rc<[(Value, Value)]>),
    Foreign(TypeId, Rc<ForeignData>),
}

impl Value {
    /// The Wren value for a Rust one.
    pub fn new(value: impl IntoValue) -> Value {
        value.into_value()
    }

    /// The Rust value for this one, if it is of the right kind.
    pub fn get<T: FromValue>(&self) -> Result<T, Abort> {
        T::from_value(self)
    }

    /// The Rust data in an instance of a foreign class.
    pub fn foreign<T: Any>(&self) -> Result<RefMut<'_, T>, Abort> {
        match &self.0 {
            Contents::Held(object, _) => borrow_data(object),
            _ => Err("Expected an instance of a foreign class.".into()),
        }
    }

    /// Whether this is `null`.
    pub fn is_null(&self) -> bool {
        matches!(self.0, Contents::Plain(object::Value::Null))
    }

    pub(crate) fn object(&self) -> Option<&object::Value> {
        match &self.0 {
            Contents::Plain(object) | Contents::Held(object, _) => Some(object),
            _ => None,
        }
    }

    fn export(object: &object::Value, owner: &Rc<Suspects>) -> Value {
        use object::Value::{False, Null, Num, String, True};
        Value(match object {
            Null | False | True | Num(_) | String(_) => Contents::Plain(object.clone()),
            _ => Contents::Held(object.clone(), owner.clone()),
        })
    }

    /// The object for this value in the VM of `owner`, whose `host` knows its foreign classes.
    fn import(&self, owner: &Rc<Suspects>, host: Option<&Host>) -> Result<object::Value, Abort> {
        let import = |value: &Value| value.import(owner, host);
        match &self.0 {
            Contents::Plain(object) => Ok(object.clone()),
            Contents::Held(object, holder) if Rc::ptr_eq(holder, owner) => Ok(object.clone()),
            Contents::Held(..) => Err("The value belongs to another VM.".into()),
            Contents::List(elements) => {
                let elements = elements.iter().map(import).collect::<Result<_, _>>()?;
                Ok(object::Value::List(object::List::new(elements)))
            }
            Contents::Map(entries) => {
                let map = Rc::<object::Map>::default();
                for (key, value) in entries.iter() {
                    map.insert(checked_key(&import(key)?)?, import(value)?, owner);
                }
                Ok(object::Value::Map(map))
            }
            Contents::Foreign(kind, data) => {
                let instance = host.and_then(|host| {
                    let class = host.class_for(*kind)?;
                    Some(host.instantiate(class.clone(), data.clone()))
                });
                instance.ok_or_else(|| "No foreign class is known for the value.".into())
            }
        }
    }

    /// Roughly the bytes that [`import`](Self::import) adds to a VM's heap.
    pub(crate) fn imported_size(&self) -> usize {
        let slot = |value: &Value| size_of::<object::Value>() + value.imported_size();
        match &self.0 {
            Contents::Plain(object) => own_size(object),
            Contents::Held(..) => 0,
            Contents::List(elements) => {
                size_of::<object::List>() + elements.iter().map(slot).sum::<usize>()
            }
            Contents::Map(entries) => {
                let entries = entries.iter().map(|(key, value)| slot(key) + slot(value));
                size_of::<object::Map>() + entries.sum::<usize>()
            }
            Contents::Foreign(..) => size_of::<object::Foreign>() + size_of::<ForeignData>(),
        }
    }
}

fn checked_key(key: &object::Value) -> Result<Key<'_>, Abort> {
    Key::new(key).ok_or_else(|| "Key must be a value type.".into())
}

/// Foreign instances may hold each other in a chain of any length.
impl Drop for Value {
    fn drop(&mut self) {
        if let Contents::Held(object, _) = &mut self.0 {
            release(mem::take(object));
        }
    }
}

/// Shows a plain value as Wren would write it, and any other by its kind. It runs no Wren code.
impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        use object::Value as Object;
        match (self.object(), &self.0) {
            (Some(Object::Null), _) => f.write_str("null"),
            (Some(truth @ (Object::False | Object::True)), _) => write!(f, "{}", truth.is_truthy()),
            (Some(Object::Num(number)), _) => {
                write!(f, "{}", numeral::format(number.get()).escape_ascii())
            }
            (Some(Object::String(text)), _) => write!(f, "{:?}", String::from_utf8_lossy(text)),
            (Some(Object::Class(class)), _) => f.write_str(&class.name),
            (Some(Object::Instance(object)), _) => write!(f, "instance of {}", object.class.name),
            (Some(Object::Foreign(object)), _) => write!(f, "instance of {}", object.class.name),
            (Some(Object::List(_)), _) | (_, Contents::List(_)) => f.write_str("instance of List"),
            (Some(Object::Map(_)), _) | (_, Contents::Map(_)) => f.write_str("instance of Map"),
            (Some(Object::Range(_)), _) => f.write_str("instance of Range"),
            (Some(Object::Fn(_)), _) => f.write_str("instance of Fn"),
            (Some(Object::Fiber(_)), _) => f.write_str("instance of Fiber"),
            (Some(Object::Upvalue(_)) | None, _) => f.write_str("an object"),
        }
    }
}

/// The host's handle on one of the machine's values.
pub(crate) fn export(machine: &Machine, object: &object::Value) -> Value {
    Value::export(object, &machine.runtime.heap.suspects)
}

/// The host's handle on the value of a module variable.
pub(crate) fn export_variable(machine: &Machine, module: &str, name: &str) -> Result<Value, Abort> {
    match machine.modules.find(module, name) {
        Ok(value) => Ok(export(machine, value)),
        Err(failure) => Err(export(machine, &failure.0.error).get::<String>()?.into()),
    }
}

/// One of the host's values, as the machine's.
pub(crate) fn import(machine: &Machine, value: &Value) -> Result<object::Value, Abort> {
    value.import(&machine.runtime.heap.suspects, Some(&machine.host))
}

pub(crate) fn borrow_data<T: Any>(value: &object::Value) -> Result<RefMut<'_, T>, Abort> {
    let data = match value {
        object::Value::Foreign(foreign) if foreign.data.try_borrow_mut().is_err() => {
            return Err(format!("The {} is already in use.", foreign.class.name).into());
        }
        object::Value::Foreign(foreign) => foreign.borrow_as(),
        _ => None,
    };
    data.ok_or_else(|| format!("Expected an instance of {}.", short_name::<T>()).into())
}

/// `Grid` for `game::Grid<u8>`.
fn short_name<T>() -> &'static str {
    let path = type_name::<T>().split('<').next().unwrap_or_default();
    path.rsplit("::").next().unwrap_or_default()
}
