//! What every server needs besides the messages. The example `tiny_server` puts it together.
//!
//! | To | Use |
//! | --- | --- |
//! | Find the operation, and refuse a bad request as B2 does | [`route`](crate::route), and [`validate::request`](crate::validate::request) |
//! | Ask whether a key may make a call | [`Allowed::permit`](crate::types::Allowed::permit) |
//! | Cut a page from sorted entries | [`page_of_names`] and the others here |
//! | Make a file's entry | [`File::stored`](crate::types::File::stored), [`started`](crate::types::File::started), [`hide_marker`](crate::types::File::hide_marker), [`folder`](crate::types::File::folder) |
//! | Make other responses | [`Bucket::created`](crate::types::Bucket::created), [`Part::stored`](crate::types::Part::stored), [`StorageApi::at`](crate::types::StorageApi::at) |
//!
//! A type's own `new` takes only what the oldest responses have, so its result needs more fields
//! before it conforms. What these constructors make conforms as it is, on every version.

mod entries;
mod paging;
mod permission;

pub use entries::Owner;
pub use paging::{
    page_of_keys, page_of_names, page_of_parts, page_of_unfinished, page_of_versions,
};
