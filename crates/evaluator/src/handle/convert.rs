//! Conversions between Rust's types and Wren's.

use std::any::{Any, TypeId};
use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;
use std::rc::Rc;

use super::{Contents, List, Map, Value};
use crate::error::Abort;
use crate::object;

/// A Rust type that has a Wren value.
///
/// | Rust | Wren |
/// |---|---|
/// | `()`, `None` | `null` |
/// | `bool` | `Bool` |
/// | `f64`, and the integers, which are rounded above 2⁵³ | `Num` |
/// | `&str`, `String`, [`Bytes`] | `String` |
/// | `Vec<T>` | a new `List` |
/// | `HashMap<K, V>`, `BTreeMap<K, V>` | a new `Map` |
/// | [`Foreign<T>`] | a new instance of the foreign class for `T` |
/// | [`Value`], [`List`], [`Map`] | the very object |
pub trait IntoValue {
    /// Converts it.
    fn into_value(self) -> Value;
}

/// A Rust type that can be read from a Wren value: the owned types of [`IntoValue`]'s table,
/// apart from [`Foreign`]. A `Vec` or a Rust map is a copy.
pub trait FromValue: Sized {
    /// Converts it, or says why not. Nothing is rounded or lost.
    fn from_value(value: &Value) -> Result<Self, Abort>;
}

/// A Wren string as it is: any bytes, UTF-8 or not.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bytes(pub Vec<u8>);

/// Rust data that is to become an instance of the foreign class that was defined for its type.
/// No constructor runs.
#[derive(Debug)]
pub struct Foreign<T>(pub T);

fn plain(object: impl Into<object::Value>) -> Value {
    Value(Contents::Plain(object.into()))
}

pub(super) fn expected(what: &str, found: &Value) -> Abort {
    let found: String = format!("{found:?}").chars().take(60).collect();
    format!("Expected {what}, but got {found}.").into()
}

impl IntoValue for Value {
    fn into_value(self) -> Value {
        self
    }
}

impl IntoValue for &Value {
    fn into_value(self) -> Value {
        self.clone()
    }
}

impl FromValue for Value {
    fn from_value(value: &Value) -> Result<Value, Abort> {
        Ok(value.clone())
    }
}

impl IntoValue for () {
    fn into_value(self) -> Value {
        plain(object::Value::Null)
    }
}

impl FromValue for () {
    fn from_value(value: &Value) -> Result<(), Abort> {
        let null = value.is_null().then_some(());
        null.ok_or_else(|| expected("null", value))
    }
}

impl<T: IntoValue> IntoValue for Option<T> {
    fn into_value(self) -> Value {
        self.map_or_else(|| Value::new(()), Value::new)
    }
}

impl<T: FromValue> FromValue for Option<T> {
    fn from_value(value: &Value) -> Result<Option<T>, Abort> {
        (!value.is_null()).then(|| value.get()).transpose()
    }
}

impl IntoValue for bool {
    fn into_value(self) -> Value {
        plain(self)
    }
}

impl FromValue for bool {
    fn from_value(value: &Value) -> Result<bool, Abort> {
        match value.object() {
            Some(object::Value::True) => Ok(true),
            Some(object::Value::False) => Ok(false),
            _ => Err(expected("a Boolean", value)),
        }
    }
}

impl IntoValue for f64 {
    fn into_value(self) -> Value {
        plain(self)
    }
}

impl FromValue for f64 {
    fn from_value(value: &Value) -> Result<f64, Abort> {
        let number = value.object().and_then(object::Value::as_number);
        number.ok_or_else(|| expected("a number", value))
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl IntoValue for $integer {
            fn into_value(self) -> Value {
                plain(self as f64)
            }
        }

        impl FromValue for $integer {
            fn from_value(value: &Value) -> Result<$integer, Abort> {
                let whole = value.get::<f64>().ok().filter(|number| number.fract() == 0.0);
                whole.and_then(|number| (number as i128).try_into().ok()).ok_or_else(|| {
                    let (min, max) = (<$integer>::MIN, <$integer>::MAX);
                    expected(&format!("an integer from {min} to {max}"), value)
                })
            }
        }
    )*};
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

impl IntoValue for &str {
    fn into_value(self) -> Value {
        plain(self)
    }
}

impl IntoValue for String {
    fn into_value(self) -> Value {
        Bytes(self.into_bytes()).into_value()
    }
}

impl FromValue for String {
    fn from_value(value: &Value) -> Result<String, Abort> {
        String::from_utf8(value.get::<Bytes>()?.0).map_err(|_| expected("UTF-8 text", value))
    }
}

impl IntoValue for Bytes {
    fn into_value(self) -> Value {
        plain(object::Value::string(self.0))
    }
}

impl FromValue for Bytes {
    fn from_value(value: &Value) -> Result<Bytes, Abort> {
        match value.object() {
            Some(object::Value::String(bytes)) => Ok(Bytes(bytes.to_vec())),
            _ => Err(expected("a string", value)),
        }
    }
}

impl<T: IntoValue> IntoValue for Vec<T> {
    fn into_value(self) -> Value {
        Value(Contents::List(self.into_iter().map(Value::new).collect()))
    }
}

impl<T: FromValue> FromValue for Vec<T> {
    fn from_value(value: &Value) -> Result<Vec<T>, Abort> {
        let elements = match &value.0 {
            Contents::List(elements) => elements.to_vec(),
            _ => value.get::<List>()?.to_vec(),
        };
        elements.iter().map(Value::get).collect()
    }
}

impl<K: IntoValue, V: IntoValue> IntoValue for HashMap<K, V> {
    fn into_value(self) -> Value {
        map_of(self)
    }
}

impl<K: FromValue + Eq + Hash, V: FromValue> FromValue for HashMap<K, V> {
    fn from_value(value: &Value) -> Result<HashMap<K, V>, Abort> {
        entries_of(value)
    }
}

impl<K: IntoValue, V: IntoValue> IntoValue for BTreeMap<K, V> {
    fn into_value(self) -> Value {
        map_of(self)
    }
}

impl<K: FromValue + Ord, V: FromValue> FromValue for BTreeMap<K, V> {
    fn from_value(value: &Value) -> Result<BTreeMap<K, V>, Abort> {
        entries_of(value)
    }
}

fn map_of(entries: impl IntoIterator<Item = (impl IntoValue, impl IntoValue)>) -> Value {
    let convert = |(key, value)| (Value::new(key), Value::new(value));
    let entries = entries.into_iter().map(convert);
    Value(Contents::Map(entries.collect()))
}

fn entries_of<K: FromValue, V: FromValue, M: FromIterator<(K, V)>>(
    map: &Value,
) -> Result<M, Abort> {
    let entries = match &map.0 {
        Contents::Map(entries) => entries.to_vec(),
        _ => map.get::<Map>()?.entries(),
    };
    let convert = |(key, value): (Value, Value)| Ok((key.get()?, value.get()?));
    entries.into_iter().map(convert).collect()
}

impl<T: Any> IntoValue for Foreign<T> {
    fn into_value(self) -> Value {
        let data = object::ForeignData::new(Box::new(self.0));
        Value(Contents::Foreign(TypeId::of::<T>(), Rc::new(data)))
    }
}
