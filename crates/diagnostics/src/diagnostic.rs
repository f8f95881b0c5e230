//! One error, with all that is needed to show it in any format.

use crate::{Code, Source, Span};

/// A compile error or a runtime error.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The kind of error.
    pub code: Code,
    /// What is wrong, in the C VM's words where it has them.
    pub message: String,
    /// The text that the spans point into.
    pub source: Source,
    /// Exactly what is wrong.
    pub span: Span,
    /// A few words to draw beside `span`.
    pub label: Option<String>,
    /// Other places that explain the error, such as a first definition.
    pub related: Vec<Label>,
    /// A guess at the fix.
    pub help: Option<String>,
    /// The token that the C VM's format quotes, and whose last line it reports. `None` for an
    /// error inside a token, or at run time: those quote nothing and report `span`'s last line.
    pub token: Option<Span>,
    /// For a runtime error, the calls that were under way, innermost first.
    pub trace: Vec<StackFrame>,
    /// Whether Wren counts this as the first of its source's compile errors. That need not be the
    /// highest in the file: an undefined variable, for one, is noticed only at the end.
    pub is_first: bool,
    /// The exact message, if it is not UTF-8.
    pub(crate) raw_message: Option<Box<[u8]>>,
}

/// A place in a diagnostic's source, with a few words about it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Label {
    /// The place.
    pub span: Span,
    /// What is there.
    pub message: String,
}

/// One call in a stack trace.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct StackFrame {
    /// The function that was running: a signature, `each(_) block argument` or `(script)`.
    pub function: String,
    /// The text of that function's module.
    pub source: Source,
    /// What the function was waiting for.
    pub span: Span,
    /// How many frames were left out after this one to keep the trace short.
    pub omitted_after: usize,
}

impl Diagnostic {
    /// An error at `span`, to which the other methods add detail.
    pub fn new(code: Code, message: impl Into<String>, source: &Source, span: Span) -> Diagnostic {
        Diagnostic {
            code,
            message: message.into(),
            source: source.clone(),
            span,
            label: None,
            related: Vec::new(),
            help: None,
            token: None,
            trace: Vec::new(),
            is_first: false,
            raw_message: None,
        }
    }

    /// Sets the message to a Wren string, which may hold any bytes. The plain format writes them as
    /// they are, and [`message`](Self::message) has U+FFFD for those that are not UTF-8.
    pub fn with_message_bytes(mut self, bytes: &[u8]) -> Diagnostic {
        self.message = String::from_utf8_lossy(bytes).into_owned();
        self.raw_message = (self.message.as_bytes() != bytes).then(|| bytes.into());
        self
    }

    /// Sets [`token`](Self::token).
    pub fn at_token(mut self, token: Span) -> Diagnostic {
        self.token = Some(token);
        self
    }

    /// Sets [`label`](Self::label).
    pub fn with_label(mut self, label: impl Into<String>) -> Diagnostic {
        self.label = Some(label.into());
        self
    }

    /// Adds to [`related`](Self::related).
    pub fn with_related(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        let message = message.into();
        self.related.push(Label { span, message });
        self
    }

    /// Sets [`help`](Self::help).
    pub fn with_help(mut self, help: impl Into<String>) -> Diagnostic {
        self.help = Some(help.into());
        self
    }

    /// The line, counted from 1, on which the C VM reports this error.
    pub fn line(&self) -> usize {
        self.source.last_line_of(self.token.unwrap_or(self.span))
    }
}

impl StackFrame {
    /// A frame of `function`, which was waiting for `span`.
    pub fn new(function: impl Into<String>, source: &Source, span: Span) -> StackFrame {
        StackFrame {
            function: function.into(),
            source: source.clone(),
            span,
            omitted_after: 0,
        }
    }

    /// The line, counted from 1, on which the C VM reports this frame.
    pub fn line(&self) -> usize {
        self.source.last_line_of(self.span)
    }
}
