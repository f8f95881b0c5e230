//! The parts that a page's steps are made of. Each is stored once, and known by its index.

use std::hash::Hash;
use std::rc::Rc;

use foldhash::fast::RandomState;
use indexmap::{IndexMap, IndexSet};
use serde::{Serialize, Serializer};

use super::sentence::Sentence;
use crate::trace::modules::Module;
use crate::trace::step::Place;

/// An index into one of the tables.
pub(super) type Id = usize;

#[derive(Default, Serialize)]
pub(super) struct Tables {
    texts: Table<Box<str>>,
    /// Runs of texts. In a sentence, every second one is code.
    phrases: Table<Vec<Id>>,
    /// A module, and the start and the end of a span in it.
    places: Table<(Id, usize, usize)>,
    /// A label, a value, what kind of value that is, and the class that owns it if it is a field.
    rows: Table<(Id, Id, RowKind, Id)>,
    pub cards: Table<Card>,
    /// A call's statement, the expression that it awaits, and its result so far.
    pub works: Table<(Id, Id, Id)>,
    /// A call's card and, unless it is the running call, its place and its work.
    pub calls: Table<(Id, Option<Id>, Option<Id>)>,
    pub fibers: Table<Fiber>,
    /// Runs of cards or of fibers.
    pub lists: Table<Vec<Id>>,
    /// The lists of modules, of fibers and of objects, and how many fibers are left out.
    pub scenes: Table<(Id, Id, Id, usize)>,
    pub captions: Table<Caption>,
    /// The modules that the places are in, by their numbers.
    #[serde(skip)]
    pub modules: IndexMap<usize, Rc<Module>>,
}

/// A box for a module, a call or an object: its title, a note, its rows, and how many it leaves out.
pub(super) type Card = (Id, Id, Vec<Id>, usize);

#[derive(PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum RowKind {
    Plain,
    Object,
    Method,
}

/// A fiber: its name, its state, a sentence on what it waits for, its calls, and whether it has more.
pub(super) type Fiber = (Id, Id, Id, Vec<Id>, u8);

/// The fields of a [`Caption`](super::caption::Caption), in order.
pub(super) type Caption = (Id, u8, Id, Id, Id, Id, Id, Option<Id>);

pub(super) struct Table<T>(IndexSet<T, RandomState>);

impl<T: Hash + Eq> Table<T> {
    pub fn add(&mut self, part: T) -> Id {
        self.0.insert_full(part).0
    }
}

impl<T> Default for Table<T> {
    fn default() -> Table<T> {
        Table(IndexSet::default())
    }
}

impl<T: Serialize> Serialize for Table<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(&self.0)
    }
}

impl Tables {
    pub fn text(&mut self, text: &str) -> Id {
        let known = self.texts.0.get_index_of(text);
        known.unwrap_or_else(|| self.texts.add(text.into()))
    }

    pub fn phrase(&mut self, texts: impl IntoIterator<Item = impl AsRef<str>>) -> Id {
        let texts = texts.into_iter().map(|it| self.text(it.as_ref())).collect();
        self.phrases.add(texts)
    }

    pub fn sentence(&mut self, sentence: &Sentence) -> Id {
        self.phrase(sentence.parts())
    }

    pub fn place(&mut self, place: &Place) -> Id {
        let Place { module, span } = place;
        let (index, _) = self.modules.insert_full(module.number, module.clone());
        self.places.add((index, span.start(), span.end()))
    }

    pub fn row(&mut self, label: &str, value: &str, kind: RowKind, owner: &str) -> Id {
        let row = (self.text(label), self.text(value), kind, self.text(owner));
        self.rows.add(row)
    }
}
