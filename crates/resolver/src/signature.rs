//! Spells a method's signature, such as `add(_)`, from its name, its shape and its arity.

use wren_parser::ast::{Arguments, SignatureKind};

use crate::Signature;
use crate::resolver::Resolver;

impl Resolver<'_> {
    /// The signature of `name` with `arity` parameters, a setter's value among them.
    pub fn signature(&mut self, name: &str, kind: SignatureKind, arity: usize) -> Signature {
        let text = &mut self.spelling;
        text.clear();
        text.push_str(name);
        match kind {
            SignatureKind::Getter => {}
            SignatureKind::Method => spell_parameters(text, '(', arity, ')'),
            SignatureKind::Setter => text.push_str("=(_)"),
            SignatureKind::Subscript => spell_parameters(text, '[', arity, ']'),
            SignatureKind::SubscriptSetter => {
                spell_parameters(text, '[', arity.saturating_sub(1), ']');
                text.push_str("=(_)");
            }
        }
        self.symbols.intern(text)
    }

    /// The signature that is called by writing `name` and then `arguments`.
    ///
    /// Spec: expressions.signature
    pub fn called_signature(&mut self, name: &str, arguments: &Arguments) -> Signature {
        let kind = match arguments.is_getter() {
            true => SignatureKind::Getter,
            false => SignatureKind::Method,
        };
        self.signature(name, kind, arguments.count())
    }

    /// `init new(_)` for `new(_)`: a constructor's body. The space keeps programs from calling it.
    pub fn initializer(&mut self, constructor: Signature) -> Signature {
        let text = ["init ", self.symbols.text(constructor)].concat();
        self.symbols.intern(&text)
    }
}

/// Adds `(_,_)` or the like to `text`.
fn spell_parameters(text: &mut String, opener: char, count: usize, closer: char) {
    text.push(opener);
    for index in 0..count {
        text.push_str(if index == 0 { "_" } else { ",_" });
    }
    text.push(closer);
}
