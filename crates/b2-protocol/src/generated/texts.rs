// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! Text that has a meaning to B2.

/// The content type that has B2 choose one from the name's extension.
pub const AUTO_CONTENT_TYPE: &str = "b2/x-auto";

/// The content type of a hide marker.
pub const HIDE_MARKER_CONTENT_TYPE: &str = "application/x-bz-hide-marker";

/// The SHA-1 of no bytes, which a hide marker has.
pub const EMPTY_SHA1: &str = "da39a3ee5e6b4b0d3255bfef95601890afd80709";

/// The MD5 of no bytes, which a hide marker has.
pub const EMPTY_MD5: &str = "d41d8cd98f00b204e9800998ecf8427e";

/// What the `options` of a bucket or a key have if it works with the S3 API.
pub const S3_OPTION: &str = "s3";

/// The header of a request that names a `TestMode`.
pub const TEST_MODE_HEADER: &str = "X-Bz-Test-Mode";

/// The type of an event that only tries a webhook. No rule can ask for it.
pub const TEST_EVENT_TYPE: &str = "b2:TestEvent";

/// The header that signs an event notification.
pub const SIGNATURE_HEADER: &str = "X-Bz-Event-Notification-Signature";

/// What comes before the hex digits of a signature.
pub const SIGNATURE_PREFIX: &str = "v1=";
