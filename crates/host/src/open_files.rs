//! The files that a program has open. They are kept together so that `Process.exit` can close them
//! all, though the objects that stand for them live on in the VM.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fs::File;
use std::rc::Rc;

type Table = Rc<RefCell<HashMap<u64, File>>>;

#[derive(Default)]
pub(crate) struct OpenFiles {
    table: Table,
    last_key: Cell<u64>,
}

/// Stands for one of the files. Dropping it closes the file.
pub(crate) struct Handle {
    table: Table,
    key: u64,
}

impl OpenFiles {
    pub(crate) fn add(&self, file: File) -> Handle {
        self.last_key.update(|key| key + 1);
        let (table, key) = (self.table.clone(), self.last_key.get());
        table.borrow_mut().insert(key, file);
        Handle { table, key }
    }

    pub(crate) fn close_all(&self) {
        self.table.borrow_mut().clear();
    }
}

impl Handle {
    /// Gives the file to `act`, unless it has been closed.
    pub(crate) fn with<T>(&self, act: impl FnOnce(&mut File) -> T) -> Option<T> {
        self.table.borrow_mut().get_mut(&self.key).map(act)
    }

    pub(crate) fn close(&self) {
        self.table.borrow_mut().remove(&self.key);
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        self.close();
    }
}
