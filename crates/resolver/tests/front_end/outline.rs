//! A resolved tree as compact text: `$1` is a slot, `^0` an upvalue, `_0` a field, `‹…›` a
//! checkpoint and `«…»` an implicit one.

use wren_resolver::tree::{Block, Body, Call, Class, Expr, Function, Stmt, Target};
use wren_resolver::{Module, Symbols};

pub struct Outline<'a> {
    pub symbols: &'a Symbols,
    pub module: &'a Module,
}

impl Outline<'_> {
    pub fn function(&self, function: &Function) -> String {
        let mut header = format!("fn {:?}", function.name);
        if function.uses_this {
            header += " this";
        }
        for local in &function.locals {
            header += &format!(" {}=${}", local.name, local.slot);
        }
        for capture in &function.captures {
            header += &format!(" {}<-{:?}", capture.name, capture.from);
        }
        match &function.body {
            Body::Expression(value) => format!("{header} => {}", self.expr(value)),
            Body::Statements(block) => format!("{header} {}", self.block(block)),
        }
    }

    fn block(&self, block: &Block) -> String {
        let lines = block.statements.iter().map(|line| self.stmt(line));
        format!("from ${} {}", block.first_slot, braces(lines))
    }

    fn stmt(&self, statement: &Stmt) -> String {
        match statement {
            Stmt::Expression(value) => self.expr(value),
            Stmt::Var(var) => format!("var {} = {}", var.declaration.name, self.expr(&var.value)),
            Stmt::Block(block) => self.block(block),
            Stmt::If(node) => {
                let branches = node.branches.iter().map(|branch| {
                    format!(
                        "if {} {}",
                        self.expr(&branch.condition),
                        self.stmt(&branch.body)
                    )
                });
                let otherwise = node.otherwise.iter().map(|body| self.stmt(body));
                branches.chain(otherwise).collect::<Vec<_>>().join(" else ")
            }
            Stmt::While(node) => {
                format!(
                    "while {} {}",
                    self.expr(&node.condition),
                    self.stmt(&node.body)
                )
            }
            Stmt::For(node) => {
                let parts = [&node.sequence, &node.iterate, &node.iterator_value];
                format!("{} {}", self.form("for", parts), self.stmt(&node.body))
            }
            Stmt::Break => "break".to_owned(),
            Stmt::Continue => "continue".to_owned(),
            Stmt::Return(value) => format!("return {}", self.expr(value)),
            Stmt::Class(class) => self.class(class),
            Stmt::Import(import) => {
                let variables = import.variables.iter();
                let names =
                    variables.map(|one| format!("{} as {}", one.name, one.declaration.name));
                format!("import {} {}", import.path, braces(names))
            }
        }
    }

    fn class(&self, class: &Class) -> String {
        let methods = class.methods.iter().map(|method| {
            let function = method.function.as_ref();
            let body = function.map_or("foreign".to_owned(), |function| self.function(function));
            format!("{}: {body}", self.symbols.text(method.signature))
        });
        let head = self.form(&class.declaration.name, &class.superclass);
        let (fields, statics) = (&class.fields, &class.static_fields);
        format!("class {head} {fields:?} {statics:?} {}", braces(methods))
    }

    fn expr(&self, expression: &Expr) -> String {
        match expression {
            Expr::Null => "null".to_owned(),
            Expr::Bool(value) => value.to_string(),
            Expr::Number(value) => value.to_string(),
            Expr::String(text) => format!("{text:?}"),
            Expr::Local(slot) => self.place(Target::Local(*slot)),
            Expr::Upvalue(index) => self.place(Target::Upvalue(*index)),
            Expr::Field(index) => self.place(Target::Field(*index)),
            Expr::ModuleVariable(number) => self.place(Target::ModuleVariable(*number)),
            Expr::Assign(node) => self.form(&(self.place(node.target) + " ="), [&node.value]),
            Expr::Call(call) | Expr::Subscript(call) | Expr::Not(call) => self.call("", call),
            Expr::Super(call) => self.call("super ", call),
            Expr::Operator(node) => self.form(&format!("{:?}", node.op), [&node.left, &node.right]),
            Expr::Logical(node) => self.form(&format!("{:?}", node.op), [&node.left, &node.right]),
            Expr::Conditional(node) => {
                self.form("?", [&node.condition, &node.then, &node.otherwise])
            }
            Expr::List(list) => self.form("list", &list.elements),
            Expr::Interpolation(list) => self.form("join", &list.elements),
            Expr::Map(map) => {
                let entries = map.entries.iter();
                self.form("map", entries.flat_map(|entry| [&entry.key, &entry.value]))
            }
            Expr::Function(function) => format!("({})", self.function(function)),
            Expr::Checkpoint(node) if node.toll > 0 => {
                format!("«charge {} {}»", node.toll, self.expr(&node.inner))
            }
            Expr::Checkpoint(node) if node.is_implicit => format!("«{}»", self.expr(&node.inner)),
            Expr::Checkpoint(node) => format!("‹{}›", self.expr(&node.inner)),
        }
    }

    fn place(&self, place: Target) -> String {
        match place {
            Target::Local(slot) => format!("${slot}"),
            Target::Upvalue(index) => format!("^{index}"),
            Target::Field(index) => format!("_{index}"),
            Target::ModuleVariable(wanted) => {
                let found = self
                    .module
                    .variables()
                    .find(|&(_, number)| number == wanted);
                found.unwrap().0.to_owned()
            }
        }
    }

    fn call(&self, prefix: &str, call: &Call) -> String {
        let head = format!("{prefix}'{}'", self.symbols.text(call.signature));
        self.form(&head, &call.operands)
    }

    fn form<'e>(&self, head: &str, operands: impl IntoIterator<Item = &'e Expr>) -> String {
        let operands = operands
            .into_iter()
            .map(|one| format!(" {}", self.expr(one)));
        format!("({head}{})", operands.collect::<String>())
    }
}

fn braces(lines: impl Iterator<Item = String>) -> String {
    let lines = lines.map(|line| format!("\n{line}").replace('\n', "\n  "));
    format!("{{{}\n}}", lines.collect::<String>())
}
