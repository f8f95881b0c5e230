//! The core library, and the optional modules `meta` and `random`.
//!
//! Each class is declared in Wren, in `prelude.wren`. As its declaration runs, it is also given
//! the methods that are written in Rust, from the [`Primitives`] in the file named after it.
//! To add a method, write a function there and add a row to that table. In its `args`, number 0 is
//! the receiver and the arguments follow.

pub(crate) mod argument;
mod arithmetic;
pub(crate) mod attributes;
pub(crate) mod fiber;
mod function;
mod list;
pub(crate) mod map;
mod meta;
mod num;
pub(crate) mod numeral;
mod object;
mod pair;
pub(crate) mod random;
mod range;
mod string;
mod system;
pub(crate) mod text;
pub(crate) mod utf8;
mod view;

use std::ops::Range;

use wren_diagnostics::{Source, Span};
use wren_resolver::{ForwardTo, Symbols, forwarding_function};

use crate::machine::{Machine, Stop};
use crate::object::{ClassKind, Closure, Frame, Method, Methods, Native, Primitive, Value};

/// The source of the core classes.
pub(crate) const PRELUDE: &str = include_str!("prelude.wren");

/// A core method that needs the whole machine, to switch fibers, say. It becomes a [`Native`].
type Control = fn(&mut Machine, &Frame, usize) -> Result<Value, Stop>;

/// The methods of one class that are not written in Wren, by signature. That of a static method
/// starts with `static `.
pub(crate) struct Primitives {
    pub kind: ClassKind,
    methods: &'static [(&'static str, Primitive)],
    controls: &'static [(&'static str, Control)],
    /// Methods that only call the second signature on what the instance's first field holds.
    forwarded: &'static [(&'static str, &'static str)],
    /// For `Fn`, the numbers of arguments that `call` can take. The walk carries it out itself.
    call_arities: Range<usize>,
}

/// For a class whose instances are a kind of `Value` of their own.
const BUILT_IN: Primitives = Primitives {
    kind: ClassKind::BuiltIn,
    methods: &[],
    controls: &[],
    forwarded: &[],
    call_arities: 0..0,
};

const ORDINARY: Primitives = Primitives {
    kind: ClassKind::Ordinary,
    ..BUILT_IN
};

const FOREIGN: Primitives = Primitives {
    kind: ClassKind::Foreign,
    ..BUILT_IN
};

/// What the library's class called `name` has besides its methods in Wren.
///
/// Spec: divergences.private-methods
pub(crate) fn class_named(name: &str) -> Option<&'static Primitives> {
    Some(match name {
        "Object" => &object::OBJECT,
        "Class" => &object::CLASS,
        "Bool" => &object::BOOL,
        "Null" => &object::NULL,
        "Num" => &num::NUM,
        "String" => &string::STRING,
        "List" => &list::LIST,
        "Map" => &map::MAP,
        "Range" => &range::RANGE,
        "Fn" => &function::FN,
        "Fiber" => &fiber::FIBER,
        "System" => &system::SYSTEM,
        "MapEntry" => &pair::MAP_ENTRY,
        "ClassAttributes" => &pair::CLASS_ATTRIBUTES,
        "MapSequence" => &view::SAME_POSITIONS,
        "WhereSequence" | "SkipSequence" | "TakeSequence" => &view::SAME_ELEMENTS,
        "StringByteSequence" => &view::BYTES,
        "StringCodePointSequence" => &view::CODE_POINTS,
        "MapKeySequence" => &view::KEYS,
        "MapValueSequence" => &view::VALUES,
        "Check" => &argument::CHECK,
        "Output" => &system::OUTPUT,
        "Sort" => &list::SORT,
        "Text" => &text::TEXT,
        "Meta" => &meta::META,
        "Random" => &random::RANDOM,
        _ => return None,
    })
}

impl Primitives {
    /// The methods, for the class that is declared at `site` in `source`.
    pub fn methods(&self, symbols: &mut Symbols, source: &Source, site: Span) -> Methods {
        let mut methods = Methods::default();
        for &(signature, code) in self.methods {
            methods.add(signature, Method::Primitive(code), symbols);
        }
        for &(signature, code) in self.controls {
            methods.add(signature, Method::Native(Native::new(code)), symbols);
        }
        for &(signature, target) in self.forwarded {
            let target = symbols.intern(target);
            let code = forwarding_function(ForwardTo::FirstField, target, symbols, source, site);
            methods.add(signature, Method::Wren(Closure::top_level(code)), symbols);
        }
        for count in self.call_arities.clone() {
            let signature = ["call(", "_,".repeat(count).trim_end_matches(','), ")"].concat();
            methods.add(&signature, Method::CallFunction, symbols);
        }
        methods
    }
}

/// The source of `meta` or `random`, which a host need not supply.
///
/// Spec: modules.built-in
pub(crate) fn optional_module(machine: &mut Machine, name: &str) -> Option<Source> {
    let text = match name {
        "meta" => "class Meta {}",
        "random" => {
            random::set_up(machine);
            include_str!("random.wren")
        }
        _ => return None,
    };
    let source = Source::new(name, text);
    machine.modules.library_sources.push(source.clone());
    Some(source)
}
