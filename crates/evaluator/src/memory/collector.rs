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
use std::mem;
use std::rc::{Rc, Weak};

use super::graph::{Graph, header};
use super::size::own_size;
use crate::object::{Continuation, Fiber, Instance, List, Map, Upvalue, Value};

/// The objects that may be on a cycle. They are held weakly, so `Rc` still frees those it can.
#[derive(Default)]
pub(crate) struct Suspects {
    objects: RefCell<Vec<Weak<dyn Mutable>>>,
    /// How many of them, from the first, were there at the last collection.
    old_count: Cell<usize>,
}

/// Which objects a collection examines.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    /// Only those that none has examined before. A reference from any other counts as from outside.
    Young,
    All,
}

/// What a collection found.
#[derive(Default)]
pub(crate) struct Findings {
    /// The bytes in the objects that were examined and kept, a measure of the work wasted.
    pub surviving_bytes: usize,
    pub has_freed: bool,
}

impl Suspects {
    /// Frees every cycle that nothing else refers to.
    pub(super) fn collect(&self, extent: Extent) -> Findings {
        let mut findings = Findings::default();
        let mut graph = Graph::default();
        graph.is_young_only = extent == Extent::Young;
        findings.surviving_bytes = self.add_to(&mut graph) * size_of::<Fiber>();
        graph.explore(&mut bytes_examined);
        for (place, is_alive) in find_alive(&graph).into_iter().enumerate() {
            if is_alive {
                findings.surviving_bytes += graph.sizes[place];
            } else {
                findings.has_freed = true;
                empty(&graph.nodes[place]);
            }
        }
        findings
    }

    /// Starts `graph` from the suspects, and forgets those that `Rc` has freed. Returns how many were
    /// left out as being fibers that wait for another.
    fn add_to(&self, graph: &mut Graph) -> usize {
        let mut suspects = self.objects.borrow_mut();
        let first = self.old_count.get() * usize::from(graph.is_young_only);
        let mut waiting_fibers = 0;
        let freed = suspects.extract_if(first.., |suspect| {
            match suspect.upgrade() {
                None => return true,
                Some(object) if graph.is_young_only && object.header().is_old.get() => {}
                Some(object) => match object.into_value() {
                    // The fiber that it called holds it. So if it is garbage, so is that one, and the
                    // last of the chain is a suspect that leads here.
                    Value::Fiber(fiber) if fiber.callee_count.get() > 0 => waiting_fibers += 1,
                    object => drop(graph.add(&object)),
                },
            }
            false
        });
        freed.for_each(drop);
        self.old_count.set(suspects.len());
        waiting_fibers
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
        self.objects.borrow_mut().push(object);
    }
}

/// The suspects outlive their VM for as long as the host holds one of its objects.
impl Drop for Suspects {
    fn drop(&mut self) {
        self.collect(Extent::All);
    }
}

/// `System.gc()` is charged for these, so they leave out parked nodes, of which a stepping walk has
/// more.
fn bytes_examined(object: &Value) -> usize {
    match object {
        Value::Fiber(fiber) => {
            let stack = fiber.stack.borrow();
            let objects = stack.iter().filter(|value| value.address().is_some());
            // A fast path keeps some numbers among the continuations, where the walk would push them.
            let kept = stack
                .continuations
                .iter()
                .filter(|it| matches!(it, Continuation::Operand(_)));
            let weight =
                objects.count() + 4 * stack.frames.len() + (stack.len() + kept.count()) / 8;
            size_of::<Fiber>() + weight * size_of::<Value>()
        }
        Value::Fn(closure) => size_of_val(&*closure.upvalues),
        Value::String(_) | Value::Range(_) => 0,
        _ => own_size(object),
    }
}

/// Marks the nodes that are held from outside the graph, and all that they lead to.
fn find_alive(graph: &Graph) -> Vec<bool> {
    // The graph itself holds one reference to each.
    let counts = graph.nodes.iter().map(|node| node.reference_count() - 1);
    let mut from_outside: Vec<usize> = counts.collect();
    for &place in &graph.edges {
        from_outside[place as usize] -= 1;
    }
    let mut is_alive: Vec<bool> = from_outside.into_iter().map(|count| count > 0).collect();
    let mut to_visit: Vec<usize> = (0..is_alive.len()).filter(|&at| is_alive[at]).collect();
    while let Some(place) = to_visit.pop() {
        for &next in graph.edges_from(place) {
            if !mem::replace(&mut is_alive[next as usize], true) {
                to_visit.push(next as usize);
            }
        }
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

/// The collector's notes on one container. Each kind of container starts with these and is `repr(C)`,
/// which keeps them first, so that finding them is the same code for all.
#[derive(Default)]
pub(crate) struct Header {
    /// Whether it has ever been inside another object.
    is_stored: Cell<bool>,
    is_suspect: Cell<bool>,
    /// Whether it has been examined, so that a minor collection passes it by.
    pub(super) is_old: Cell<bool>,
    /// Whether it is a list that has never held an object, and so has nothing to follow or to drop.
    pub is_flat: Cell<bool>,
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
