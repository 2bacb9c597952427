//! The types that need hand-written parsing.

pub(crate) mod digest;
mod file_info;
mod range;
mod timestamp;

pub use digest::{ContentSha1, Md5, Sha1, UploadSha1};
pub use file_info::FileInfo;
pub use range::{ByteRange, ContentRange};
pub use timestamp::Timestamp;
