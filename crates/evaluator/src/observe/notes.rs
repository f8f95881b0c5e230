//! A table of notes about objects, which does not keep the objects alive.

use std::collections::HashMap;
use std::rc::{Rc, Weak};

/// The key is the object's address, which the `Weak` keeps from being used again.
pub(super) struct Notes<Object, Note>(HashMap<*const Object, (Weak<Object>, Note)>);

impl<Object, Note> Default for Notes<Object, Note> {
    fn default() -> Self {
        Notes(HashMap::new())
    }
}

impl<Object, Note: Default> Notes<Object, Note> {
    pub fn get(&mut self, object: &Rc<Object>) -> Option<&mut Note> {
        Some(&mut self.0.get_mut(&Rc::as_ptr(object))?.1)
    }

    /// The note about `object`, which is a blank one at first.
    pub fn about(&mut self, object: &Rc<Object>) -> &mut Note {
        if self.0.len() == self.0.capacity() {
            self.0.retain(|_, (object, _)| object.strong_count() > 0);
            self.0.reserve(self.0.len());
        }
        let blank = || (Rc::downgrade(object), Note::default());
        &mut self.0.entry(Rc::as_ptr(object)).or_insert_with(blank).1
    }
}
