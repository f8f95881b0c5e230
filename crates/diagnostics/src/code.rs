//! The table of error codes. A code keeps its meaning for ever; a new kind of error gets a new one.
//!
//! Each row needs a page in `explanations/`, named after its id.

use std::fmt;

/// Makes the enum, its list and its ids from one table, so that they cannot disagree.
macro_rules! codes {
    ($($id:literal $name:ident $title:literal,)*) => {
        /// The kind of a [`Diagnostic`](crate::Diagnostic).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Code {
            $(#[doc = $title] $name,)*
        }

        impl Code {
            /// Every code, in order of id.
            pub const ALL: &[Code] = &[$(Code::$name,)*];

            /// The stable id, such as `E0401`.
            pub fn id(self) -> &'static str {
                match self {
                    $(Code::$name => $id,)*
                }
            }

            /// One sentence that says what the code stands for.
            pub fn title(self) -> &'static str {
                match self {
                    $(Code::$name => $title,)*
                }
            }

            /// The rule in a few sentences of Markdown, then a wrong and a right example.
            pub fn explanation(self) -> &'static str {
                match self {
                    $(Code::$name => include_str!(concat!("../explanations/", $id, ".md")),)*
                }
            }
        }
    };
}

codes! {
    // E01xx: the lexer.
    "E0101" InvalidCharacter "This character has no meaning outside a string or a comment.",
    "E0102" UnterminatedString "A string has no closing quote.",
    "E0103" UnterminatedComment "A block comment is never closed.",
    "E0104" InvalidEscape "A backslash in a string does not begin a valid escape.",
    "E0105" BarePercent "A percent sign in a string does not begin an interpolation.",
    "E0106" InterpolationTooDeep "Interpolations are nested more than 8 deep.",
    "E0107" MissingExponent "A number's exponent has no digits.",
    "E0108" NumberOutOfRange "A number literal is too large or too small to represent.",

    // E02xx: the parser.
    "E0201" ExpectedExpression "An expression is missing.",
    "E0202" ExpectedToken "A keyword or a punctuation mark is missing.",
    "E0203" ExpectedName "A name is missing.",
    "E0204" ExpectedNewline "Something follows a complete statement on its line.",
    "E0205" UnclosedBracket "A bracket is not closed where it should be.",
    "E0206" ExpectedMethod "A class holds something that is not a method.",
    "E0207" InvalidConstructor "A constructor is static, or has no parameter list.",
    "E0208" InvalidAttribute "An attribute is malformed or misplaced.",
    "E0209" TooManyParameters "There are more than 16 parameters or arguments.",
    "E0210" NestedTooDeeply "Code is nested more deeply than the limit allows.",
    "E0211" MisplacedElse "An `else` is not on the line where its `if` ends.",

    // E03xx: the resolver.
    "E0301" UndefinedVariable "A variable is used but never defined.",
    "E0302" DuplicateVariable "A scope has two variables with the same name.",
    "E0303" UsedBeforeDefinition "A lowercase module variable is used above its definition.",
    "E0304" DuplicateMethod "A class has two methods with the same signature.",
    "E0305" OutsideLoop "A `break` or `continue` is not inside a loop.",
    "E0306" OutsideClass "A field, `this` or `super` is not inside a method.",
    "E0307" FieldNotAllowed "A field is used in a static method or a foreign class.",
    "E0308" ConstructorReturnsValue "A constructor returns a value.",
    "E0309" SuperWithoutArguments "A call to a superclass constructor has no argument list.",
    "E0310" TooManyLocals "A function has too many local variables in scope at once.",
    "E0311" TooManyFields "A class has more than 255 fields.",
    "E0312" NameTooLong "A name is longer than 64 characters.",

    // E04xx: the evaluator.
    "E0401" UnknownMethod "The receiver has no method with this signature.",
    "E0402" InvalidArgument "A core method was given a value that it cannot use.",
    "E0403" OutOfBounds "An index or a range lies outside its list or string.",
    "E0404" TooFewArguments "A function was called with fewer arguments than it has parameters.",
    "E0405" Aborted "A fiber was aborted and nothing caught the error.",
    "E0406" FiberNotRunnable "The fiber cannot be run in its present state.",
    "E0407" InvalidSuperclass "A class cannot inherit from this superclass.",
    "E0408" MissingForeign "The host has no such foreign method or foreign class.",
    "E0409" ImportFailed "A module could not be found, read or compiled.",
    "E0410" MissingVariable "A module has no variable with this name.",
    "E0411" StackOverflow "Calls are nested more deeply than the limit allows.",
    "E0412" OutOfMemory "The program asked for more memory than it can have.",
    "E0413" StepBudget "The run used up its budget of steps.",
    "E0414" MemoryBudget "The run used up its budget of memory.",
    "E0415" Interrupted "The host stopped the run.",

    // W01xx: lints, for code that is legal.
    "W0101" DroppedValue "The value of a body's last line is not returned.",
    "W0102" DollarInterpolation "A string holds `${…}`, which does not interpolate.",
    "W0103" UnsetField "A field is read but never set.",
    "W0104" UnansweredCall "A call is sure to find no method.",
}

impl Code {
    /// The code with an id such as `E0401`, in either case.
    pub fn from_id(id: &str) -> Option<Code> {
        let mut codes = Code::ALL.iter().copied();
        codes.find(|code| code.id().eq_ignore_ascii_case(id))
    }

    /// Whether errors of this kind arise while a program runs, rather than before.
    pub fn is_runtime(self) -> bool {
        self.id().starts_with("E04")
    }

    /// Whether this is no error, but a warning about legal code.
    pub fn is_lint(self) -> bool {
        self.id().starts_with('W')
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.id())
    }
}
