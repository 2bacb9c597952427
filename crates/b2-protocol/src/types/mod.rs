//! The types that operations share.

mod digest;
mod download;
mod file_info;
pub(crate) mod macros;
mod range;
mod timestamp;

pub use digest::{ContentSha1, Md5, Sha1, UploadSha1};
pub use file_info::FileInfo;
#[doc(hidden)]
pub use macros::Unknown;
pub use range::{ByteRange, ContentRange};
pub use timestamp::Timestamp;

pub use crate::generated::types::*;
