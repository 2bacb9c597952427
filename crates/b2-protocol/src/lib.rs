//! Types, validation and HTTP mapping for the Backblaze B2 Native API, versions 1 to 4.
//!
//! There is no I/O here. Requests and responses convert to and from the types of [`http`], in both
//! directions, so clients and servers share them and choose their own transport.
//!
//! ```
//! use b2_protocol::operations::list_file_names;
//! use b2_protocol::prelude::*;
//! use b2_protocol::ApiVersion::V4;
//!
//! let mut request = list_file_names::Request::new("my-bucket-id".into());
//! request.prefix = Some("photos/".into());
//! let outgoing = request.to_http("http://127.0.0.1:8180", &"my-token".into(), V4)?;
//! assert_eq!(outgoing.uri().path(), "/b2api/v4/b2_list_file_names");
//!
//! // Send it with any HTTP client, and hand over what comes back.
//! let incoming = http::Response::new(r#"{"files": [], "nextFileName": "photos/m"}"#);
//! let page = list_file_names::Response::from_http(&incoming, V4)?;
//! let next = request.next_page(&page).expect("there is more");
//! assert_eq!(next.start_file_name.as_deref(), Some("photos/m"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Read leniently, judge strictly
//!
//! *Decoding* takes B2's responses from 2016 on, and future ones too: unknown fields, unknown
//! enum values, and the absence of newer fields. [*Validation*](validate) is a separate step. It
//! takes a raw message and gives every [`Rule`] that the message breaks. A server should validate a
//! request before it decodes it.
//!
//! One Rust type serves every version. It has the shape of the newest, and encoding and decoding
//! take the version as an argument. The types' own `serde` forms are that newest shape.
//!
//! # Features
//!
//! All are off by default. `digests` adds what has to hash: the SHA-1 of content, SSE-C settings from
//! a key, and the signature of an event notification. `schemars` gives the types `JsonSchema`, and adds
//! the module `schema`. `proptest` gives them `Arbitrary`, and adds the module `strategies`.
//!
//! # Where to look
//!
//! | To | See |
//! | --- | --- |
//! | Make or serve a call | [`operations`], and the traits of the [`prelude`] |
//! | Send any call with one function | [`ApiRequest`] |
//! | Try again, follow a listing, or plan the parts of a file | [`client`] |
//! | Tell a file from a folder | [`File::view`](types::File::view) |
//! | Receive an event notification | [`EventNotification`](types::EventNotification) |
//! | Find what a request is for | [`route`] |
//! | Build responses, cut pages, and check a key's scope | [`server`] |
//! | Check a name | [`FileName::new`](types::FileName::new) |
//! | Judge a message | [`validate`] |

// `generated/` is a folder but no module, since its files stand on different floors.
mod checks;
pub mod client;
mod date;
#[path = "generated/enums.rs"]
mod enums;
mod error;
#[path = "generated/error_code.rs"]
mod error_code;
mod evidence;
#[cfg(feature = "har")]
#[doc(hidden)]
pub mod har;
mod json_body;
#[path = "generated/limits.rs"]
pub mod limits;
mod log_in;
mod message;
#[doc(hidden)]
pub mod model;
mod notification;
mod operation;
#[path = "generated/operations/mod.rs"]
pub mod operations;
mod parse_error;
pub mod percent;
mod place;
mod route;
mod rule;
#[cfg(feature = "schemars")]
pub mod schema;
pub mod server;
mod setters;
#[cfg(feature = "proptest")]
pub mod strategies;
mod text;
#[path = "generated/texts.rs"]
pub mod texts;
#[cfg(any(feature = "proptest", feature = "schemars"))]
#[path = "generated/type_list.rs"]
mod type_list;
pub mod types;
pub mod validate;
mod values;
mod version;
mod wire;
mod wording;

pub use checks::name::InvalidValue;
pub use date::Date;
pub use error::{ApiError, DecodeError, EncodeError, NextAction, ResponseError};
pub use error_code::ErrorCode;
pub use evidence::{Dispute, Evidence, EvidenceKind};
pub use http;
pub use message::{
    ApiRequest, ApiResponse, DownloadRequest, JsonRequest, JsonResponse, Paged, UploadRequest,
};
#[cfg(feature = "digests")]
pub use notification::NotificationError;
pub use operation::{Operation, TransactionClass};
pub use parse_error::ParseError;
pub use route::{Route, route};
pub use rule::{Answer, Level, Refusal, Rule, rules};
pub use version::{ApiVersion, Profile};
pub use wording::{Wording, wordings};

/// The traits that give requests and responses their methods.
pub mod prelude {
    pub use crate::{
        ApiRequest, ApiResponse, DownloadRequest, JsonRequest, JsonResponse, Paged, UploadRequest,
    };
}
