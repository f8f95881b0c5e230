//! Prints a class, with its methods and attributes.

use wren_parser::ast::{
    Attribute, AttributeEntry, AttributeKind, Class, ExprKind, Method, MethodKind, Signature,
    SignatureKind,
};

use super::Printer;

impl Printer<'_> {
    pub(super) fn class(&mut self, class: &Class) {
        self.attributes(&class.attributes);
        self.write(if class.is_foreign { "foreign " } else { "" });
        self.write("class ").write(&class.name.text);
        match &class.superclass {
            // Without its parentheses, a call would take the class's body for a block argument.
            Some(superclass) if matches!(superclass.kind, ExprKind::Group(_)) => {
                self.write(" is ").parenthesised(superclass);
            }
            Some(superclass) => self.write(" is ").copy(superclass.span),
            None => {}
        }
        self.write(" {").indented(&class.methods, Self::method);
        self.write("}");
    }

    fn method(&mut self, method: &Method) {
        self.attributes(&method.attributes);
        self.write(if method.body.is_none() {
            "foreign "
        } else {
            ""
        });
        self.write(match method.kind {
            MethodKind::Instance => "",
            MethodKind::Static => "static ",
            MethodKind::Constructor => "construct ",
        });
        self.signature(&method.signature);
        if let Some(body) = &method.body {
            self.write(" ").block(&[], body);
        }
    }

    fn signature(&mut self, signature: &Signature) {
        let parameters = &signature.parameters;
        self.write(&signature.name.text);
        match signature.kind {
            SignatureKind::Getter => {}
            SignatureKind::Method => self.names("(", parameters, ")"),
            SignatureKind::Setter => self.names("=(", parameters, ")"),
            SignatureKind::Subscript => self.names("[", parameters, "]"),
            SignatureKind::SubscriptSetter => {
                let (indices, value) = parameters.split_at(parameters.len().saturating_sub(1));
                self.names("[", indices, "]");
                self.names("=(", value, ")");
            }
        }
    }

    fn attributes(&mut self, attributes: &[Attribute]) {
        for attribute in attributes {
            self.write(if attribute.is_runtime { "#!" } else { "#" });
            match &attribute.kind {
                AttributeKind::Single(entry) => self.attribute_entry(entry),
                AttributeKind::Group { name, entries } => {
                    self.write(&name.text).write("(");
                    self.separated(entries, Self::attribute_entry);
                    self.write(")");
                }
            }
            self.new_line();
        }
    }

    fn attribute_entry(&mut self, entry: &AttributeEntry) {
        self.write(&entry.key.text);
        if let Some(value) = &entry.value {
            self.write(" = ").copy(value.span);
        }
    }
}
