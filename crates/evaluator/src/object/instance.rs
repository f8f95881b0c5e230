//! Instances of the classes that programs and hosts declare.

use std::any::Any;
use std::cell::{Ref, RefCell, RefMut};
use std::mem;
use std::rc::Rc;

use super::{Class, Value};
use crate::memory::{Header, Suspects, release};

/// An instance of a class written in Wren: a row of fields, its superclass's first.
#[repr(C)]
pub(crate) struct Instance {
    pub header: Header,
    pub class: Rc<Class>,
    fields: RefCell<Fields>,
}

/// Most instances have few fields, and keeping those in place saves a second allocation.
enum Fields {
    Few([Value; FEW]),
    Many(Box<[Value]>),
}

const FEW: usize = 3;

impl Instance {
    /// An instance whose fields are all `null`.
    #[inline]
    pub fn new(class: Rc<Class>) -> Rc<Instance> {
        let fields = match class.field_count {
            0..=FEW => Fields::Few(Default::default()),
            count => Fields::Many((0..count).map(|_| Value::Null).collect()),
        };
        Rc::new(Instance {
            header: Header::default(),
            class,
            fields: RefCell::new(fields),
        })
    }

    #[inline(always)]
    pub fn fields(&self) -> Ref<'_, [Value]> {
        Ref::map(self.fields.borrow(), |fields| match fields {
            Fields::Few(values) => &values[..],
            Fields::Many(values) => values,
        })
    }

    #[inline(always)]
    pub fn get(&self, field: usize) -> Value {
        self.fields()[field].clone()
    }

    #[inline(always)]
    pub fn set(self: &Rc<Self>, field: usize, value: Value, suspects: &Suspects) {
        suspects.write_barrier(self, &value);
        let displaced = mem::replace(&mut self.fields.borrow_mut().as_mut()[field], value);
        displaced.discard();
    }

    pub fn clear(&self) {
        let mut fields = self.fields.replace(Fields::Few(Default::default()));
        fields.release();
    }

    /// Roughly the bytes that the instance takes, without the objects in it.
    #[inline]
    pub fn size(&self) -> usize {
        let count = self.class.field_count;
        let apart = if count > FEW { count } else { 0 };
        size_of::<Instance>() + apart * size_of::<Value>()
    }
}

impl Fields {
    #[inline(always)]
    fn as_mut(&mut self) -> &mut [Value] {
        match self {
            Fields::Few(values) => values,
            Fields::Many(values) => values,
        }
    }

    #[inline]
    fn release(&mut self) {
        self.as_mut().iter_mut().map(mem::take).for_each(release);
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        self.fields.get_mut().release();
    }
}

/// An instance of a `foreign class`: Rust data, whose `Drop` is its finalizer.
#[repr(C)]
pub(crate) struct Foreign {
    pub header: Header,
    pub class: Rc<Class>,
    pub data: Rc<ForeignData>,
}

/// Boxed, so that it can be finalized while something still refers to it.
pub(crate) type ForeignData = RefCell<Box<dyn Any>>;

impl Foreign {
    pub fn new(class: Rc<Class>, data: Rc<ForeignData>) -> Rc<Foreign> {
        let header = Header::default();
        Rc::new(Foreign {
            header,
            class,
            data,
        })
    }

    /// The data, if it is a `T` and is not in use already.
    pub fn borrow_as<T: Any>(&self) -> Option<RefMut<'_, T>> {
        RefMut::filter_map(self.data.try_borrow_mut().ok()?, |data| data.downcast_mut()).ok()
    }

    /// Roughly the bytes that it takes. Of what the data points to, only a byte buffer counts.
    pub fn size(&self) -> usize {
        let data_size = self.data.try_borrow().map_or(0, |data| {
            size_of_val(&**data) + data.downcast_ref::<Vec<u8>>().map_or(0, Vec::capacity)
        });
        size_of::<Foreign>() + data_size
    }
}
