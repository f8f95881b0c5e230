//! Classes, their methods, and the shapes that a signature can have.

use std::mem;

use wren_diagnostics::{Code, Span};
use wren_lexer::TokenKind;

use super::expression::{binary_op, unary_op};
use crate::ast::{Attribute, Class, Method, MethodKind, Name, Signature, SignatureKind, StmtKind};
use crate::locals::Locals;
use crate::parser::Parser;
use crate::recovery::{Lines, Mode};

/// What a signature is apart from its name.
type Shape = (SignatureKind, Vec<Name>);

impl Parser<'_> {
    /// `class Dog is Animal { … }`, `foreign class File { … }`
    ///
    /// Spec: syntax.class
    pub(super) fn class_definition(&mut self, attributes: Vec<Attribute>) -> StmtKind {
        self.descend();
        let is_foreign = self.eat(TokenKind::Foreign);
        self.expect(TokenKind::Class, "Expect 'class' after 'foreign'.");
        let class = Box::new(Class {
            attributes,
            is_foreign,
            name: self.variable_name(),
            superclass: self.eat(TokenKind::Is).then(|| self.unary()),
            methods: self.class_body(),
        });
        self.ascend();
        StmtKind::Class(class)
    }

    /// `{ … }`, with a method on each line. The braces may share a line with a method.
    fn class_body(&mut self) -> Vec<Method> {
        let mut methods = Vec::new();
        let Some(opener) = self.open_brace("Expect '{' after class declaration.") else {
            return methods;
        };
        self.skip_newlines();
        let first_line = self.position;
        while !self.lines_end(opener, first_line) {
            let start = self.begin_line();
            methods.extend(self.method());
            if self.eat(TokenKind::RightBrace) {
                return methods;
            }
            self.end_line(start, "Expect newline after definition in class.");
        }
        self.close_lines(opener, Lines::Methods);
        methods
    }

    /// `static add(a, b) { a + b }`, `foreign close()`. `None` if it is too broken to keep.
    ///
    /// Spec: syntax.method
    fn method(&mut self) -> Option<Method> {
        let start = self.next_span();
        let attributes = self.attributes();
        let is_foreign = self.eat(TokenKind::Foreign);
        // A method cannot see the locals of the code around its class.
        let outer_locals = mem::replace(&mut self.locals, Locals::InMethod(Default::default()));
        self.descend();
        let (kind, signature) = self.method_header();
        let mut body = None;
        if !is_foreign && let Some(opener) = self.open_brace("Expect '{' to begin method body.") {
            body = Some(self.block(opener));
        }
        self.ascend();
        self.locals = outer_locals;
        let is_whole = body.is_some() || (is_foreign && self.mode != Mode::Stuck);
        is_whole.then_some(Method {
            attributes,
            kind,
            signature,
            body,
            span: self.span_from(start),
        })
    }

    /// `add(a)`, `static add(a)`, `construct new(a)`
    fn method_header(&mut self) -> (MethodKind, Signature) {
        let is_static = self.eat(TokenKind::Static);
        if !self.eat(TokenKind::Construct) {
            let kind = match is_static {
                true => MethodKind::Static,
                false => MethodKind::Instance,
            };
            return (kind, self.signature());
        }
        let name = self.expect_name("Expect constructor name after 'construct'.");
        let shape = self.constructor_shape();
        if is_static {
            self.reject_constructor("static", "a constructor is called on the class anyway");
        }
        (MethodKind::Constructor, self.finish_signature(name, shape))
    }

    /// `name(a)`, `name=(a)`, `[a]`, `+(a)`, `-` and so on. The first token says which.
    ///
    /// Spec: syntax.operator-signature
    fn signature(&mut self) -> Signature {
        let first = self.peek();
        let is_prefix = unary_op(first).is_some();
        let is_infix =
            binary_op(first).is_some() && !matches!(first, TokenKind::AmpAmp | TokenKind::PipePipe);
        if first != TokenKind::Name && !is_prefix && !is_infix {
            return self.nameless_signature();
        }
        let name = self.take_name();
        let shape = match (first, self.peek()) {
            (TokenKind::Name, TokenKind::Equal) => (SignatureKind::Setter, vec![self.setter()]),
            (TokenKind::Name, TokenKind::LeftParen) => (SignatureKind::Method, self.parameters()),
            // `-` is the one operator that can be either.
            (_, next) if is_infix && (!is_prefix || next == TokenKind::LeftParen) => {
                let operand = self.one_parameter("Expect '(' after operator name.");
                (SignatureKind::Method, vec![operand])
            }
            _ => (SignatureKind::Getter, Vec::new()),
        };
        self.finish_signature(name, shape)
    }

    /// `[a, b]`, `[a, b]=(value)`
    fn nameless_signature(&mut self) -> Signature {
        let start = self.next_span().start();
        let name = self.name_at(Span::new(start, start));
        if !self.at(TokenKind::LeftBracket) {
            self.fail(Code::ExpectedMethod, "Expect method definition.");
            return self.finish_signature(name, (SignatureKind::Getter, Vec::new()));
        }
        let opener = self.open();
        let mut parameters = self.parameter_list();
        self.close(
            opener,
            TokenKind::RightBracket,
            "Expect ']' after parameters.",
        );
        let mut kind = SignatureKind::Subscript;
        if self.at(TokenKind::Equal) {
            kind = SignatureKind::SubscriptSetter;
            parameters.push(self.setter());
        }
        self.finish_signature(name, (kind, parameters))
    }

    /// `(a, b)` after a constructor's name. No other shape will do.
    ///
    /// Spec: classes.constructor-form
    fn constructor_shape(&mut self) -> Shape {
        let label = "a constructor needs a parameter list, even an empty one: `new()`";
        if self.eat(TokenKind::Equal) {
            self.reject_constructor("a setter", label);
        }
        if !self.at(TokenKind::LeftParen) {
            self.reject_constructor("a getter", label);
            return (SignatureKind::Getter, Vec::new());
        }
        (SignatureKind::Method, self.parameters())
    }

    fn reject_constructor(&mut self, what: &str, label: &str) {
        let message = format!("A constructor cannot be {what}.");
        self.reject_previous(Code::InvalidConstructor, &message, label);
    }

    /// `(a, b)`, `()`
    ///
    /// Spec: syntax.parameters
    fn parameters(&mut self) -> Vec<Name> {
        let opener = self.open();
        self.skip_newlines();
        let parameters = match self.peek() {
            TokenKind::RightParen => Vec::new(),
            _ => self.parameter_list(),
        };
        self.close(
            opener,
            TokenKind::RightParen,
            "Expect ')' after parameters.",
        );
        parameters
    }

    /// `=(value)`
    fn setter(&mut self) -> Name {
        self.advance();
        self.one_parameter("Expect '(' after '='.")
    }

    /// `(other)`
    fn one_parameter(&mut self, unopened: &str) -> Name {
        let opener = self.open_paren(unopened);
        let parameter = self.variable_name();
        let message = "Expect ')' after parameter name.";
        self.close(opener, TokenKind::RightParen, message);
        parameter
    }

    fn finish_signature(&self, name: Name, (kind, parameters): Shape) -> Signature {
        Signature {
            kind,
            span: self.span_from(name.span),
            name,
            parameters,
        }
    }
}
