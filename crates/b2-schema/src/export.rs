//! Which files there are, and writing them.

use std::path::{Path, PathBuf};
use std::{error, fmt, fs, io};

use b2_protocol::{ApiVersion, Operation, schema};
use serde::Serialize;

use crate::json::Ordered;
use crate::{catalog, openapi, vectors};

/// Writes everything into `folder`, and gives the paths of the files. Each run writes the same bytes.
///
/// # Errors
///
/// If a folder cannot be made, or a file cannot be written.
pub fn export(folder: impl AsRef<Path>) -> Result<Vec<PathBuf>, ExportError> {
    let mut output = Output { folder: folder.as_ref(), written: Vec::new() };
    for &version in ApiVersion::ALL {
        let full = openapi(version);
        let plain = openapi::plain::document(full.clone());
        for (name, document) in [("openapi", full), ("openapi-3.0", plain)] {
            output.write(&format!("{version}/{name}.json"), &Ordered::for_reading(document))?;
        }
        let messages = Operation::ALL.iter().flat_map(|&operation| {
            [
                (format!("{operation}.request"), schema::request(operation, version)),
                (format!("{operation}.response"), schema::response(operation, version)),
            ]
        });
        let others = [
            ("error", schema::error(version)),
            ("event-notification", schema::event_notification()),
        ];
        for (name, schema) in messages.chain(others.map(|(name, it)| (name.to_owned(), Some(it)))) {
            if let Some(schema) = schema {
                output.write(
                    &format!("{version}/{name}.json"),
                    &Ordered::for_reading(schema.into()),
                )?;
            }
        }
    }
    output.write("vectors/file-names.json", &vectors::names::files())?;
    output.write("vectors/bucket-names.json", &vectors::names::buckets())?;
    output.write("vectors/percent-encoding.json", &vectors::encoding::all())?;
    output.write("vectors/file-info.json", &vectors::file_info::all())?;
    output.write("vectors/sort-order.json", &vectors::order::all())?;
    output.write("vectors/next-action.json", &vectors::next_action::all())?;
    output.write("vectors/notification-signature.json", &vectors::signature::all())?;
    output.write("rules.json", &catalog::rules())?;
    for file in b2_fixtures::FILES {
        let path = format!("fixtures/{}.json", file.path.trim_end_matches(".yaml"));
        let fixture = Ordered::from_yaml(file.text).map_err(|cause| {
            ExportError::new(&output.folder.join(&path), io::Error::other(cause))
        })?;
        output.write(&path, &fixture)?;
    }
    Ok(output.written)
}

struct Output<'a> {
    folder: &'a Path,
    written: Vec<PathBuf>,
}

impl Output<'_> {
    fn write(&mut self, name: &str, content: &impl Serialize) -> Result<(), ExportError> {
        let path = self.folder.join(name);
        let folder = path.parent().unwrap_or(self.folder);
        fs::create_dir_all(folder).map_err(|cause| ExportError::new(folder, cause))?;
        serde_json::to_string_pretty(content)
            .map_err(io::Error::from)
            .and_then(|text| fs::write(&path, text + "\n"))
            .map_err(|cause| ExportError::new(&path, cause))?;
        self.written.push(path);
        Ok(())
    }
}

/// A file or folder could not be written.
#[derive(Debug)]
pub struct ExportError {
    path: PathBuf,
    cause: io::Error,
}

impl ExportError {
    fn new(path: &Path, cause: io::Error) -> Self {
        Self { path: path.to_owned(), cause }
    }
}

impl fmt::Display for ExportError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot write {:?}: {}", self.path, self.cause)
    }
}

impl error::Error for ExportError {}
