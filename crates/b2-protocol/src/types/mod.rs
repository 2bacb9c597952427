//! The types that operations share.

mod download;
mod file_view;
#[path = "../generated/types/mod.rs"]
mod generated;
mod settings;
mod token;

pub use crate::enums::*;
#[doc(hidden)]
pub use crate::text::Unknown;
pub use crate::values::{
    ByteRange, ContentRange, ContentSha1, FileInfo, Md5, Sha1, Timestamp, UploadSha1,
};
pub use file_view::{FileView, HideMarker, StoredFile, UnfinishedFile};
pub use generated::*;
