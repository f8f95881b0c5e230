//! The folders at the top of the repository that the `wren` command carries inside it.
//!
//! A crate that is built from its package cannot see outside its own folder. So the other crates
//! get these files from this one, whose manifest is the repository's own `Cargo.toml`.
//!
//! ```
//! let chapter = wren_bundle::SPECIFICATION.file("list.md").unwrap();
//! assert!(chapter.starts_with(b"# List"));
//! ```

/// A folder that is listed in `build.rs`.
macro_rules! packed {
    ($folder:literal) => {
        Folder(include_bytes!(concat!(
            env!("OUT_DIR"),
            "/",
            $folder,
            "/blob"
        )))
    };
}

/// The language's tests, from `spec-tests/`.
pub static SUITE: Folder = packed!("spec-tests");

/// The language's rules, from `docs/spec/`.
pub static SPECIFICATION: Folder = packed!("docs/spec");

/// The files in and below one folder. A program carries only the folders that it uses.
#[derive(Clone, Copy)]
pub struct Folder(&'static [u8]);

impl Folder {
    /// The name and contents of each file, in order. A name is a path such as `list/add.wren`.
    pub fn files(self) -> impl Iterator<Item = (&'static str, &'static [u8])> {
        let mut rest = self.0;
        let mut field = move || {
            let (length, tail) = rest.split_first_chunk()?;
            let (field, tail) = tail.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            rest = tail;
            Some(field)
        };
        std::iter::from_fn(move || Some((str::from_utf8(field()?).ok()?, field()?)))
    }

    /// The contents of the file called `name`.
    pub fn file(self, name: &str) -> Option<&'static [u8]> {
        self.files()
            .find_map(|(found, contents)| (found == name).then_some(contents))
    }
}
