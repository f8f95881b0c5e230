//! The cycle collector: it frees objects that nothing refers to but each other.
//!
//! **Where to look.** Think of the last link that closed a cycle. It was stored into an object
//! that was already inside another: the one before it in the cycle. So each object remembers
//! whether it has ever been stored anywhere, and becomes a *suspect* when a container is then
//! stored into it. Every cycle has a suspect on it, while a tree that is built from the leaves up,
//! or by constructors, has none and costs the collector nothing. A fiber's stack changes too often
//! to be watched, so a fiber is simply a suspect from the first time that it is suspended.
//!
//! **How to tell.** By trial deletion, which needs no list of roots. Take everything that the
//! suspects lead to, and count the references that these objects hold to each other. One with more
//! references than that is held from outside: by a variable, the native stack or the host. It is
//! alive, and so is all that it leads to. The rest is garbage, and emptying it lets `Rc` free it.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::graph::{Graph, for_each_child, header};
use super::size::own_size;
use crate::object::{Fiber, Instance, List, Map, Upvalue, Value};

/// The objects that may be on a cycle. They are held weakly, so `Rc` still frees those it can.
#[derive(Default)]
pub(crate) struct Suspects(RefCell<Vec<Weak<dyn Mutable>>>);

/// What a collection found.
pub(crate) struct Findings {
    /// The bytes in the objects that were examined and kept, a measure of the work wasted.
    pub surviving_bytes: usize,
    pub freed_objects: usize,
}

impl Suspects {
    /// Frees every cycle that nothing else refers to.
    pub(super) fn collect(&self) -> Findings {
        let mut graph = Graph::default();
        let mut waiting_fibers = 0;
        self.0.borrow_mut().retain(|suspect| {
            match suspect.upgrade().map(Mutable::into_value) {
                None => return false,
                // The fiber that it called holds it. So if it is garbage, so is that one, and the
                // last of the chain is a suspect that leads here.
                Some(Value::Fiber(fiber)) if fiber.callee_count.get() > 0 => waiting_fibers += 1,
                Some(object) => drop(graph.add(&object)),
            }
            true
        });
        let references_within = count_references_within(&mut graph);
        let is_alive = find_alive(&graph, &references_within);

        let mut findings = Findings {
            surviving_bytes: waiting_fibers * size_of::<Fiber>(),
            freed_objects: 0,
        };
        for (object, is_alive) in graph.objects.iter().zip(is_alive) {
            if is_alive {
                findings.surviving_bytes += bytes_examined(object);
            } else {
                findings.freed_objects += 1;
                empty(object);
            }
        }
        findings
    }

    /// To be called whenever `value` is stored into `holder`.
    #[inline(always)]
    pub fn write_barrier(&self, holder: &Rc<impl Mutable>, value: &Value) {
        if let Some(header) = header(value) {
            header.is_stored.set(true);
            if holder.header().is_stored.get() {
                self.add(holder);
            }
        }
    }

    #[inline]
    pub fn add(&self, object: &Rc<impl Mutable>) {
        if !object.header().is_suspect.replace(true) {
            self.remember(Rc::downgrade(object) as _);
        }
    }

    #[cold]
    fn remember(&self, object: Weak<dyn Mutable>) {
        self.0.borrow_mut().push(object);
    }
}

/// The suspects outlive their VM for as long as the host holds one of its objects.
impl Drop for Suspects {
    fn drop(&mut self) {
        self.collect();
    }
}

/// `System.gc()` is charged for these, so they leave out parked nodes, of which a stepping walk has
/// more.
fn bytes_examined(object: &Value) -> usize {
    match object {
        Value::Fiber(fiber) => {
            let stack = fiber.stack.borrow();
            let objects = stack.iter().filter(|value| value.address().is_some());
            size_of::<Fiber>() + (objects.count() + 4 * stack.frames.len()) * size_of::<Value>()
        }
        Value::Fn(_) => 0,
        _ => own_size(object),
    }
}

/// Completes the graph, and counts for each object the references to it from the others.
fn count_references_within(graph: &mut Graph) -> Vec<usize> {
    let mut counts = vec![0; graph.objects.len()];
    graph.explore(|_, place| match place {
        Some(place) if place == counts.len() => counts.push(1),
        Some(place) => counts[place] += 1,
        None => {}
    });
    counts
}

/// Marks the objects that are held from outside the graph, and all that they lead to.
fn find_alive(graph: &Graph, references_within: &[usize]) -> Vec<bool> {
    let objects = graph.objects.iter().zip(references_within);
    // The graph itself holds one reference to each.
    let mut is_alive: Vec<bool> = objects
        .map(|(object, within)| object.reference_count() > within + 1)
        .collect();
    let mut to_visit: Vec<usize> = (0..is_alive.len()).filter(|&at| is_alive[at]).collect();
    while let Some(place) = to_visit.pop() {
        for_each_child(&graph.objects[place], |child| {
            if let Some(place) = header(child).and_then(Header::place)
                && !is_alive[place]
            {
                is_alive[place] = true;
                to_visit.push(place);
            }
        });
    }
    is_alive
}

/// Cuts a garbage object's links. Only what can change needs it, as only that can close a cycle.
fn empty(object: &Value) {
    match object {
        Value::Instance(instance) => instance.clear(),
        Value::List(list) => list.clear(),
        Value::Map(map) => map.clear(),
        Value::Upvalue(upvalue) => upvalue.clear(),
        Value::Fiber(fiber) => fiber.clear(),
        _ => {}
    }
}

/// To be called when `value` is put inside an object that is only now being made.
#[inline]
pub(crate) fn note_stored(value: &Value) {
    if let Some(header) = header(value) {
        header.is_stored.set(true);
    }
}

/// The collector's notes on one container.
#[derive(Default)]
pub(crate) struct Header {
    /// Whether it has ever been inside another object.
    is_stored: Cell<bool>,
    is_suspect: Cell<bool>,
    /// One more than its place in the [`Graph`] being explored; zero at all other times.
    place: Cell<u32>,
}

impl Header {
    pub fn already_stored() -> Header {
        let header = Header::default();
        header.is_stored.set(true);
        header
    }

    pub(super) fn place(&self) -> Option<usize> {
        (self.place.get() as usize).checked_sub(1)
    }

    pub(super) fn set_place(&self, place: Option<usize>) {
        self.place.set(place.map_or(0, |place| place as u32 + 1));
    }
}

/// A container that can change after it is made, and so can be a suspect.
pub(crate) trait Mutable: 'static {
    fn header(&self) -> &Header;
    fn into_value(self: Rc<Self>) -> Value;
}

macro_rules! mutable {
    ($($object:ident),*) => {$(
        impl Mutable for $object {
            fn header(&self) -> &Header {
                &self.header
            }

            fn into_value(self: Rc<Self>) -> Value {
                Value::$object(self)
            }
        }
    )*};
}

mutable!(Instance, List, Map, Upvalue, Fiber);
