//! The fixture files of a search, and the folder that they go to.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use b2_protocol::Rule;

use crate::Error;

/// A case that shows one fault, as a fixture file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fixture {
    /// The id of its case, which is also that of its result in the report.
    pub id: String,
    /// The rule that the fault breaks. There is none if the case is blocked, or meets an operation
    /// that does not work at all.
    pub rule: Option<&'static Rule>,
    /// How many steps it has, set-ups included.
    pub steps: usize,
    /// The file's contents.
    pub text: String,
    /// Where it has been written, if a folder was given and the file could be written.
    pub path: Option<PathBuf>,
}

/// Never changes a file that is there.
pub(crate) struct Folder {
    path: Option<PathBuf>,
    /// The names that this search has given out.
    taken: Vec<String>,
}

impl Folder {
    /// Finds out before a long search that nothing could be written.
    pub(crate) fn open(path: Option<&Path>) -> Result<Self, Error> {
        let try_writing = |path: &Path| {
            fs::create_dir_all(path)?;
            let probe = path.join(format!(".explore-{}", std::process::id()));
            File::create(&probe).and_then(|_| fs::remove_file(&probe))
        };
        if let Some(path) = path {
            let unwritable =
                |why| Error::input(format!("cannot write to {}: {why}", path.display()));
            try_writing(path).map_err(unwritable)?;
        }
        Ok(Self { path: path.map(Path::to_owned), taken: Vec::new() })
    }

    /// `stem`, with a number after it if a file of that name holds anything but `text_for` its id.
    pub(super) fn free_name(&self, stem: &str, text_for: impl Fn(&str) -> String) -> String {
        let is_free = |name: &String| {
            let is_other = |path: PathBuf| {
                path.symlink_metadata().is_ok()
                    && fs::read_to_string(path).ok() != Some(text_for(&id_of(name)))
            };
            !self.taken.contains(name) && !self.path_of(name).is_some_and(is_other)
        };
        let numbered = (2..).map(|number| format!("{stem}-{number}"));
        [stem.to_owned()].into_iter().chain(numbered).find(is_free).unwrap_or_default()
    }

    pub(super) fn path_of(&self, name: &str) -> Option<PathBuf> {
        Some(self.path.as_ref()?.join(format!("{name}.yaml")))
    }

    /// Gives the path, if the file is there now.
    pub(super) fn write(&mut self, name: &str, text: &str) -> Option<PathBuf> {
        self.taken.push(name.to_owned());
        let path = self.path_of(name)?;
        let is_there = match File::create_new(&path) {
            Ok(mut file) => file
                .write_all(text.as_bytes())
                .or_else(|error| fs::remove_file(&path).and(Err(error)))
                .is_ok(),
            Err(error) => {
                error.kind() == io::ErrorKind::AlreadyExists
                    && fs::read_to_string(&path).is_ok_and(|old| old == text)
            }
        };
        is_there.then_some(path)
    }
}

pub(super) fn id_of(name: &str) -> String {
    format!("explore.{name}")
}
