//! Tracks the open blocks of the program being generated, and the variables that are in scope.

/// What a pair of braces is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BlockKind {
    Plain,
    Loop,
    /// Directly inside a class, this is an instance method.
    Function,
    StaticMethod,
    Class,
}

#[derive(Clone)]
pub(super) struct Variable {
    pub name: String,
    /// Its type, as the grammar names it.
    pub kind: &'static str,
}

/// The open blocks, from the module inwards.
#[derive(Clone)]
pub(super) struct Scopes(Vec<Scope>);

#[derive(Clone)]
struct Scope {
    kind: BlockKind,
    variables: Vec<Variable>,
}

impl Scopes {
    pub fn new() -> Scopes {
        let mut scopes = Scopes(Vec::new());
        scopes.open(BlockKind::Plain);
        scopes
    }

    /// The names that can fill the hole `?kind` here.
    pub fn offers(&self, kind: &str) -> Vec<&str> {
        let is_function =
            |it: &Scope| matches!(it.kind, BlockKind::Function | BlockKind::StaticMethod);
        let is_inside = match kind {
            "function" => self.0.iter().any(is_function),
            "loop" => (self.0.iter().rev())
                .take_while(|scope| !is_function(scope))
                .any(|scope| scope.kind == BlockKind::Loop),
            _ => {
                let of_kind = self.visible().filter(|variable| variable.kind == kind);
                return of_kind.map(|variable| &*variable.name).collect();
            }
        };
        if is_inside { vec![""] } else { Vec::new() }
    }

    /// Of what is outside its class, a method sees only the capitalised module variables.
    fn visible(&self) -> impl Iterator<Item = &Variable> {
        let is_static = self.0.iter().any(|it| it.kind == BlockKind::StaticMethod);
        let (module, inner) = match self.class() {
            Some(class) => (&self.0[0].variables[..], class + usize::from(is_static)),
            None => (&[][..], 0),
        };
        let shared = (module.iter()).filter(|it| it.name.starts_with(char::is_uppercase));
        shared.chain(self.0[inner..].iter().flat_map(|scope| &scope.variables))
    }

    pub fn declare(&mut self, variable: Variable) {
        let innermost = self.depth() - 1;
        self.0[innermost].variables.push(variable);
    }

    pub fn declare_field(&mut self, field: Variable) {
        if let Some(class) = self.class() {
            self.0[class].variables.push(field);
        }
    }

    pub fn open(&mut self, kind: BlockKind) {
        let variables = Vec::new();
        self.0.push(Scope { kind, variables });
    }

    pub fn close(&mut self) {
        self.0.pop();
    }

    pub fn depth(&self) -> usize {
        self.0.len()
    }

    fn class(&self) -> Option<usize> {
        self.0.iter().rposition(|it| it.kind == BlockKind::Class)
    }
}
