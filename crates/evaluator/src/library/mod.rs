//! The core library, and the optional modules `meta` and `random`.
//!
//! Each class is declared in Wren, in `prelude.wren`. As its declaration runs, it is also given
//! the methods that are written in Rust, from the [`Primitives`] in the file named after it.
//! To add a method, write a function there and add a row to that table. In its `args`, number 0 is
//! the receiver and the arguments follow.

mod argument;
mod arithmetic;
pub(crate) mod attributes;
mod bootstrap;
mod divergence;
mod fiber;
mod function;
mod list;
pub(crate) mod map;
mod meta;
mod num;
pub(crate) mod numeral;
mod object;
mod random;
mod range;
mod sort;
mod string;
mod system;
pub(crate) mod text;
mod utf8;

use wren_diagnostics::Source;
use wren_resolver::Symbols;

pub(crate) use arithmetic::Arithmetic;
pub(crate) use bootstrap::{BuiltIn, CoreClasses, load_prelude};

use crate::api::Host;
use crate::object::{ClassKind, Control, Method, Primitive};
use crate::walk::Methods;

/// The methods of one class that are written in Rust, by signature. Most are a [`Primitive`]; the
/// few that need the whole machine are a [`Control`].
struct Primitives {
    kind: ClassKind,
    methods: &'static [(&'static str, Primitive)],
    static_methods: &'static [(&'static str, Primitive)],
    controls: &'static [(&'static str, Control)],
    static_controls: &'static [(&'static str, Control)],
}

/// For a class whose instances are a kind of `Value` of their own.
const BUILT_IN: Primitives = Primitives {
    kind: ClassKind::BuiltIn,
    methods: &[],
    static_methods: &[],
    controls: &[],
    static_controls: &[],
};

const ORDINARY: Primitives = Primitives {
    kind: ClassKind::Ordinary,
    ..BUILT_IN
};

const FOREIGN: Primitives = Primitives {
    kind: ClassKind::Foreign,
    ..BUILT_IN
};

/// Gives the library class called `name` its methods in Rust, if it has any.
///
/// Spec: divergences.private-methods
pub(crate) fn add_primitives(
    name: &str,
    kind: &mut ClassKind,
    to: &mut Methods,
    symbols: &mut Symbols,
) {
    let primitives = match name {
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
        "Check" => &argument::CHECK,
        "Text" => &text::TEXT,
        "Sort" => &sort::SORT,
        "Meta" => &meta::META,
        "Random" => &random::RANDOM,
        _ => return,
    };
    *kind = primitives.kind;
    for (methods, computing, controlling) in [
        (
            &mut to.of_instances,
            primitives.methods,
            primitives.controls,
        ),
        (
            &mut to.of_class,
            primitives.static_methods,
            primitives.static_controls,
        ),
    ] {
        let computing = computing
            .iter()
            .map(|&(text, run)| (text, Method::Primitive(run)));
        let controlling = controlling
            .iter()
            .map(|&(text, run)| (text, Method::Control(run)));
        let all = computing.chain(controlling);
        methods.extend(all.map(|(text, method)| (symbols.intern(text), method)));
    }
    if name == "Fn" {
        function::add_call_methods(to, symbols);
    }
}

/// The source of `meta` or `random`, which a host need not supply.
///
/// Spec: modules.built-in
pub(crate) fn optional_module(name: &str, host: &mut Host) -> Option<Source> {
    let text = match name {
        "meta" => include_str!("meta.wren"),
        "random" => {
            random::define_allocator(host);
            include_str!("random.wren")
        }
        _ => return None,
    };
    Some(Source::new(name, text))
}
