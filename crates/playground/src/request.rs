//! What the page asks for, as JSON. `page/wasi.js` has the same types for the other side.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::Deserialize;
use wren_diagnostics::{ErrorFormat, Source};
use wren_evaluator::{Builder, Vm};
use wren_host::{Host, HostBuilder, script_from_bytes};

/// One thing to do with one of a program's files.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Request {
    pub task: Task,
    /// Which of the `files` to do it to. The others can be imported.
    path: String,
    files: BTreeMap<String, Contents>,
    input: Contents,
    budgets: Option<Budgets>,
    /// Whether errors are written as the C VM writes them, and not as JSON.
    #[serde(default)]
    plain_errors: bool,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Task {
    Run,
    /// Write the stepper's page.
    Trace {
        max_events: usize,
    },
    /// Find the colours and the errors that the editor shows.
    Check,
    Tokens,
    Tree,
    Bindings,
}

/// The editor gives text. Some tests of the specification are not UTF-8, and come as bytes.
#[derive(Deserialize)]
#[serde(untagged)]
enum Contents {
    Text(String),
    Bytes(Vec<u8>),
}

#[derive(Deserialize)]
struct Budgets {
    steps: u64,
    memory: usize,
    depth: usize,
}

impl Request {
    /// The file at `path`, which is empty if it was not given.
    pub fn script(&self) -> Source {
        let bytes = self.files.get(&self.path).map(Contents::to_bytes);
        let name = self.path.strip_suffix(".wren").unwrap_or(&self.path);
        let decoded = script_from_bytes(name, bytes.unwrap_or_default());
        Source::from_file(decoded.name(), &self.path, decoded.bytes())
    }

    pub fn host(&self, script: &Source) -> HostBuilder {
        let files = self
            .files
            .iter()
            .map(|(path, it)| (PathBuf::from(path), it.to_bytes()));
        Host::builder(script)
            .sandbox()
            .files(files)
            .input(self.input.to_bytes())
    }

    pub fn vm(&self) -> Builder {
        match self.budgets {
            Some(Budgets {
                steps,
                memory,
                depth,
            }) => Vm::builder()
                .max_steps(steps)
                .max_memory(memory)
                .max_depth(depth),
            None => Vm::builder(),
        }
    }

    pub fn error_format(&self) -> ErrorFormat {
        if self.plain_errors {
            ErrorFormat::Plain
        } else {
            ErrorFormat::Json
        }
    }
}

impl Contents {
    fn to_bytes(&self) -> Vec<u8> {
        match self {
            Contents::Text(text) => text.clone().into_bytes(),
            Contents::Bytes(bytes) => bytes.clone(),
        }
    }
}
