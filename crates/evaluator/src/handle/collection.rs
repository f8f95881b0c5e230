//! A VM's lists and maps, read and changed in place.

use std::fmt;
use std::rc::Rc;

use super::convert::expected;
use super::{Contents, FromValue, IntoValue, Value, checked_key};
use crate::error::Abort;
use crate::memory::Suspects;
use crate::object;

/// A list that lives in a VM. Wren code sees every change that is made through this.
///
/// ```
/// # use wren_evaluator::{List, Source, Vm};
/// let mut vm = Vm::default();
/// vm.run(&Source::new("main", "var primes = [2, 3]"))?;
/// vm.variable("main", "primes")?.get::<List>()?.push(5)?;
/// assert_eq!(vm.evaluate(&Source::new("main", "primes.join()"))?.get::<String>()?, "235");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct List(Rc<object::List>, Rc<Suspects>);

/// A map that lives in a VM. Wren code sees every change that is made through this.
#[derive(Clone)]
pub struct Map(Rc<object::Map>, Rc<Suspects>);

/// A [`Foreign`](super::Foreign) cannot go in this way, as only the VM knows its class.
fn import(value: impl IntoValue, owner: &Rc<Suspects>) -> Result<object::Value, Abort> {
    value.into_value().import(owner, None)
}

impl List {
    /// The number of elements.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The element at `index`.
    pub fn get(&self, index: usize) -> Option<Value> {
        Some(Value::export(&self.0.get(index)?, &self.1))
    }

    /// All the elements.
    pub fn to_vec(&self) -> Vec<Value> {
        (0..self.len()).filter_map(|at| self.get(at)).collect()
    }

    /// Replaces the element at `index`.
    pub fn set(&self, index: usize, value: impl IntoValue) -> Result<(), Abort> {
        let value = import(value, &self.1)?;
        self.0.set(within(index, self.len())?, value, &self.1);
        Ok(())
    }

    /// Adds an element before `index`, which may be the length.
    pub fn insert(&self, index: usize, value: impl IntoValue) -> Result<(), Abort> {
        let value = import(value, &self.1)?;
        let index = within(index, self.len() + 1)?;
        self.0.insert(index, value, &self.1);
        Ok(())
    }

    /// Adds an element at the end.
    pub fn push(&self, value: impl IntoValue) -> Result<(), Abort> {
        self.insert(self.len(), value)
    }

    /// Takes out the element at `index`.
    pub fn remove(&self, index: usize) -> Option<Value> {
        let element = self.get(index)?;
        self.0.rearrange(|elements| elements.remove(index));
        Some(element)
    }
}

fn within(index: usize, limit: usize) -> Result<usize, Abort> {
    let index = (index < limit).then_some(index);
    index.ok_or_else(|| "Index out of bounds.".into())
}

impl Map {
    /// The number of entries.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value for `key`.
    pub fn get(&self, key: impl IntoValue) -> Option<Value> {
        let value = self.0.get(object::Key::new(&import(key, &self.1).ok()?)?)?;
        Some(Value::export(&value, &self.1))
    }

    /// All the keys with their values.
    pub fn entries(&self) -> Vec<(Value, Value)> {
        let export = |object| Value::export(&object, &self.1);
        let entries = self.0.entries().into_iter();
        entries.map(|it| (export(it.0), export(it.1))).collect()
    }

    /// Sets the value for `key`.
    pub fn insert(&self, key: impl IntoValue, value: impl IntoValue) -> Result<(), Abort> {
        let (key, value) = (import(key, &self.1)?, import(value, &self.1)?);
        self.0.insert(checked_key(&key)?, value, &self.1);
        Ok(())
    }

    /// Takes out the value for `key`.
    pub fn remove(&self, key: impl IntoValue) -> Option<Value> {
        let key = import(key, &self.1).ok()?;
        let value = self.0.remove(object::Key::new(&key)?)?;
        Some(Value::export(&value, &self.1))
    }
}

impl fmt::Debug for List {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_list().entries(self.to_vec()).finish()
    }
}

impl fmt::Debug for Map {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_map().entries(self.entries()).finish()
    }
}

impl FromValue for List {
    fn from_value(value: &Value) -> Result<List, Abort> {
        match &value.0 {
            Contents::Held(object::Value::List(list), owner) => {
                Ok(List(list.clone(), owner.clone()))
            }
            _ => Err(expected("a list", value)),
        }
    }
}

impl IntoValue for List {
    fn into_value(self) -> Value {
        Value(Contents::Held(object::Value::List(self.0), self.1))
    }
}

impl FromValue for Map {
    fn from_value(value: &Value) -> Result<Map, Abort> {
        match &value.0 {
            Contents::Held(object::Value::Map(map), owner) => Ok(Map(map.clone(), owner.clone())),
            _ => Err(expected("a map", value)),
        }
    }
}

impl IntoValue for Map {
    fn into_value(self) -> Value {
        Value(Contents::Held(object::Value::Map(self.0), self.1))
    }
}
