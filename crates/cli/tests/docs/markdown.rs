//! As much of Markdown as the checks need: links, headings and fenced blocks.

use std::fs;
use std::path::{Path, PathBuf};

pub struct Page {
    pub path: PathBuf,
    pub text: String,
}

pub struct Block<'a> {
    pub language: &'a str,
    pub text: &'a str,
    /// The last file before it whose link stands on a line of its own.
    pub file: Option<PathBuf>,
}

impl Page {
    pub fn read(path: &Path) -> Page {
        let text = fs::read_to_string(path).unwrap();
        let path = path.to_owned();
        Page { path, text }
    }

    pub fn all_under(path: &Path) -> Vec<Page> {
        match fs::read_dir(path) {
            Ok(entries) => entries
                .flat_map(|it| Page::all_under(&it.unwrap().path()))
                .collect(),
            Err(_) if path.extension().is_some_and(|it| it == "md") => vec![Page::read(path)],
            Err(_) => Vec::new(),
        }
    }

    pub fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        let mut file = None;
        let fenced = self.text.split("```").skip(1).step_by(2);
        self.prose().zip(fenced).map(move |(prose, fenced)| {
            let named = prose
                .lines()
                .filter(|line| line.starts_with("[`") && line.ends_with(')'));
            if let Some(link) = named.flat_map(targets).last() {
                file = Some(self.path.with_file_name(link));
            }
            let (language, text) = fenced.split_once('\n').unwrap();
            let file = file.clone();
            Block {
                language,
                text,
                file,
            }
        })
    }

    /// The targets of its links to other files of ours.
    pub fn links(&self) -> impl Iterator<Item = &str> {
        let outside_code = self.prose().flat_map(|prose| prose.split('`').step_by(2));
        outside_code
            .flat_map(targets)
            .filter(|link| !link.contains("://"))
    }

    /// Whether it has a heading that GitHub would give this `anchor`.
    pub fn has_anchor(&self, anchor: &str) -> bool {
        let mut headings = self
            .prose()
            .flat_map(str::lines)
            .filter(|line| line.starts_with('#'));
        headings.any(|heading| {
            let words = heading
                .trim_start_matches('#')
                .trim()
                .to_lowercase()
                .replace(' ', "-");
            words.replace(
                |it: char| !it.is_alphanumeric() && it != '-' && it != '_',
                "",
            ) == anchor
        })
    }

    fn prose(&self) -> impl Iterator<Item = &str> {
        self.text.split("```").step_by(2)
    }
}

fn targets(text: &str) -> impl Iterator<Item = &str> {
    let tails = text.split("](").skip(1);
    tails.filter_map(|tail| Some(tail.split_once(')')?.0))
}
