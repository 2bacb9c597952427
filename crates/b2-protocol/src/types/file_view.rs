//! A [`File`] as what its action says it is.

use super::generated::{File, FileId, FileName};
use crate::DecodeError;
use crate::enums::Action;
use crate::values::{ContentSha1, FileInfo, Sha1, Timestamp};

/// What a [`File`] stands for, with the fields that this always has. [`File::view`] gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileView<'a> {
    /// Content that can be downloaded: the actions `upload` and `copy`.
    Stored(StoredFile<'a>),
    /// A large file that is neither finished nor cancelled.
    Unfinished(UnfinishedFile<'a>),
    /// A marker that hides the older versions of its name.
    HideMarker(HideMarker<'a>),
    /// All the names that start with this one, which ends with the delimiter.
    Folder(&'a FileName),
    /// An action that this release does not know.
    #[non_exhaustive]
    Other,
}

/// A version that has content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StoredFile<'a> {
    /// The id of this version.
    pub id: &'a FileId,
    /// The whole name.
    pub name: &'a FileName,
    /// The stored bytes. B2 always gives them; decoding takes 0 where another server does not, and
    /// [validation](crate::validate) finds that.
    pub length: u64,
    /// What B2 knows of the digest. It is [`ContentSha1::None`] for a large file, and in the oldest listings.
    pub sha1: &'a ContentSha1,
    /// The names and values given with the upload.
    pub info: &'a FileInfo,
    /// When the upload began.
    pub uploaded: Timestamp,
}

impl StoredFile<'_> {
    /// The digest to hold a download against: that of the bytes which B2 received, verified or not,
    /// or else the one that the uploader of a large file put in its info.
    pub fn digest(&self) -> Option<Sha1> {
        self.sha1.digest().or_else(|| self.info.large_file_sha1())
    }
}

/// A large file that has no content yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnfinishedFile<'a> {
    /// The id that it keeps when it is finished.
    pub id: &'a FileId,
    /// The whole name.
    pub name: &'a FileName,
    /// The names and values given at its start.
    pub info: &'a FileInfo,
    /// When it was started.
    pub started: Timestamp,
}

/// A version that hides its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HideMarker<'a> {
    /// The marker's own id. Deleting it brings the name back.
    pub id: &'a FileId,
    /// The whole name.
    pub name: &'a FileName,
    /// When the name was hidden.
    pub hidden: Timestamp,
}

impl File {
    /// What this is, by its action.
    ///
    /// ```
    /// use b2_protocol::types::{File, FileView};
    ///
    /// let file: File = serde_json::from_str(
    ///     r#"{"action": "upload", "fileId": "4_z1", "fileName": "a.txt", "contentLength": 5}"#,
    /// )?;
    /// let line = match file.view()? {
    ///     FileView::Stored(stored) => format!("{} {}", stored.id, stored.length),
    ///     FileView::Folder(name) => format!("{name}…"),
    ///     _ => String::new(),
    /// };
    /// assert_eq!(line, "4_z1 5");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the server has left out the id of something that has one.
    pub fn view(&self) -> Result<FileView<'_>, DecodeError> {
        let (name, info, time) = (&self.file_name, &self.file_info, self.upload_timestamp);
        let id = || {
            let reason = || format!("an entry with the action `{}` has to have one", self.action);
            self.file_id.as_ref().ok_or_else(|| DecodeError::new("fileId", reason()))
        };
        Ok(match self.action {
            Action::Upload | Action::Copy => FileView::Stored(StoredFile {
                id: id()?,
                name,
                length: self.content_length,
                sha1: self.content_sha1.as_ref().unwrap_or(&ContentSha1::None),
                info,
                uploaded: time,
            }),
            Action::Start => {
                FileView::Unfinished(UnfinishedFile { id: id()?, name, info, started: time })
            }
            Action::Hide => FileView::HideMarker(HideMarker { id: id()?, name, hidden: time }),
            Action::Folder => FileView::Folder(name),
            Action::_Unknown(_) => FileView::Other,
        })
    }
}
