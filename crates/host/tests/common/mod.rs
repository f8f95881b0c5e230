//! Runs programs in a temporary folder.

use std::fs;
use std::path::PathBuf;

use tempfile::TempDir;
use wren_evaluator::Vm;
use wren_host::{Capture, Host, HostBuilder, read_script};

pub struct Folder(TempDir);

impl Folder {
    pub fn with_files(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        for (name, text) in files {
            let path = folder.path(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// What `script` prints, followed by `error: MESSAGE` if it fails. Its one argument is this
    /// folder's path, which is shown as `FOLDER`.
    pub fn run(&self, script: &str, configure: impl FnOnce(HostBuilder) -> HostBuilder) -> String {
        let script = read_script(self.path(script)).unwrap();
        let output = Capture::default();
        let host = Host::builder(&script).output(output.clone()).input("");
        let host = configure(host.arguments([self.0.path().into()]));
        let result = host.build(Vm::builder().max_steps(1_000_000)).run(&script);
        let mut text = String::from_utf8(output.take()).unwrap();
        if let Err(error) = result {
            text += &format!("error: {}", error.diagnostics()[0].message);
        }
        // A module's name has `/` on every system.
        let path = self.0.path().to_str().unwrap();
        text.replace(path, "FOLDER")
            .replace(&path.replace('\\', "/"), "FOLDER")
    }
}
