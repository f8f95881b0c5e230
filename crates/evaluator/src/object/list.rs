//! A growable array of values.

use std::cell::{Ref, RefCell};
use std::mem;
use std::rc::Rc;

use super::Value;
use crate::memory::{Header, Suspects, note_stored, release_all};

#[repr(C)]
pub(crate) struct List {
    pub header: Header,
    elements: RefCell<Vec<Value>>,
}

impl List {
    pub fn new(elements: Vec<Value>) -> Rc<List> {
        elements.iter().for_each(note_stored);
        let is_flat = !elements.iter().any(Value::is_object);
        List::of_stored(elements, is_flat)
    }

    /// The same for elements that need no [`note_stored`], such as those of another list. `is_flat`
    /// promises that none of them is an object.
    pub fn of_stored(elements: Vec<Value>, is_flat: bool) -> Rc<List> {
        debug_assert!(!(is_flat && elements.iter().any(Value::is_object)));
        let header = Header::default();
        header.is_flat.set(is_flat);
        Rc::new(List {
            header,
            elements: RefCell::new(elements),
        })
    }

    /// Whether it has only ever held numbers, Booleans and `null`. Such a list is copied, dropped and
    /// examined by the collector without a look at each element's count of references.
    #[inline]
    pub fn is_flat(&self) -> bool {
        self.header.is_flat.get()
    }

    #[inline]
    pub fn elements(&self) -> Ref<'_, Vec<Value>> {
        self.elements.borrow()
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.elements().len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<Value> {
        self.elements().get(index).cloned()
    }

    /// Replaces the element at `index`, which must be in bounds.
    #[inline]
    pub fn set(self: &Rc<Self>, index: usize, value: Value, suspects: &Suspects) {
        self.admit(&value, suspects);
        let displaced = mem::replace(&mut self.elements.borrow_mut()[index], value);
        displaced.discard();
    }

    #[inline]
    pub fn push(self: &Rc<Self>, value: Value, suspects: &Suspects) {
        self.admit(&value, suspects);
        self.elements.borrow_mut().push(value);
    }

    /// Adds an element before `index`, which may be the length but no more.
    pub fn insert(self: &Rc<Self>, index: usize, value: Value, suspects: &Suspects) {
        self.admit(&value, suspects);
        self.elements.borrow_mut().insert(index, value);
    }

    /// Comes before every store into the list.
    #[inline(always)]
    fn admit(self: &Rc<Self>, value: &Value, suspects: &Suspects) {
        if value.is_object() {
            self.header.is_flat.set(false);
            suspects.write_barrier(self, value);
        }
    }

    /// Changes the list in a way that adds nothing to it, and so needs no barrier.
    #[inline]
    pub fn rearrange<T>(&self, change: impl FnOnce(&mut Vec<Value>) -> T) -> T {
        change(&mut self.elements.borrow_mut())
    }

    pub fn clear(&self) {
        let elements = self.elements.take();
        match self.is_flat() {
            true => elements.into_iter().for_each(mem::forget),
            false => release_all(elements),
        }
    }

    /// Roughly the bytes that the list takes, without the objects in it.
    pub fn size(&self) -> usize {
        size_of::<List>() + self.elements().capacity() * size_of::<Value>()
    }
}

impl Drop for List {
    fn drop(&mut self) {
        self.clear();
    }
}
