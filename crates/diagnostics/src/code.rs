//! The table of error codes. A code keeps its meaning for ever; a new kind of error gets a new one.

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
        }
    };
}

codes! {
    // E01xx: the lexer.

    // E02xx: the parser.

    // E03xx: the resolver.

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
}

impl Code {
    /// Whether errors of this kind arise while a program runs, rather than before.
    pub fn is_runtime(self) -> bool {
        self.id().starts_with("E04")
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.id())
    }
}
