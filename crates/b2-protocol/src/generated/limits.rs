// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! B2's limits and defaults.
//!
//! Where a field is a `u32`, its struct has the limit in that type too, as in
//! [`MAX_FILE_COUNT`](crate::operations::list_file_names::Request::MAX_FILE_COUNT).

/// The longest file name, in bytes of UTF-8.
pub const FILE_NAME_BYTES: u64 = 1024;

/// The longest file name in the legacy profile.
pub const LEGACY_FILE_NAME_BYTES: u64 = 1000;

/// The most bytes between two slashes of a name in the legacy profile.
pub const LEGACY_SEGMENT_BYTES: u64 = 250;

/// The longest file id.
pub const FILE_ID_CHARS: u64 = 200;

/// How many file info entries a server has to accept, and the most in the legacy profile.
pub const FILE_INFO_ENTRIES: u64 = 10;

/// The longest key of file info or bucket info.
pub const INFO_KEY_BYTES: u64 = 50;

/// The room for a file's name and info in the headers of a download.
pub const METADATA_BYTES: u64 = 7000;

/// The room for name and info if the file is encrypted, or its bucket has Object Lock.
pub const PROTECTED_METADATA_BYTES: u64 = 2048;

/// The most that one upload, part or copy is sure to take.
pub const SINGLE_UPLOAD_BYTES: u64 = 5_000_000_000;

/// The size above which Backblaze asks for a file to go in parts.
pub const ADVISED_SINGLE_UPLOAD_BYTES: u64 = 200_000_000;

/// B2's smallest part, but for the last. Clients should read it from the log-in.
pub const MINIMUM_PART_BYTES: u64 = 5_000_000;

/// The part size that B2 recommends.
pub const RECOMMENDED_PART_BYTES: u64 = 100_000_000;

/// The largest file.
pub const LARGE_FILE_BYTES: u64 = 10_000_000_000_000;

/// The fewest parts of a large file.
pub const MINIMUM_PARTS: u64 = 2;

/// The highest part number.
pub const PART_NUMBER: u64 = 10_000;

/// The size of an SSE-C key.
pub const CUSTOMER_KEY_BYTES: u64 = 32;

/// The page size of a listing that asks for none.
pub const DEFAULT_PAGE_ENTRIES: u64 = 100;

/// The largest page of file names or versions.
pub const FILE_PAGE_ENTRIES: u64 = 10_000;

/// The largest page of unfinished large files.
pub const UNFINISHED_PAGE_ENTRIES: u64 = 100;

/// The largest page of parts.
pub const PART_PAGE_ENTRIES: u64 = 1000;

/// The largest page of keys.
pub const KEY_PAGE_ENTRIES: u64 = 10_000;

/// How many listed entries one billed transaction pays for.
pub const ENTRIES_PER_TRANSACTION: u64 = 1000;

/// How many calls of class B, and as many of class C, an account has free each day, by
/// <https://www.backblaze.com/b2/b2-transactions-price.html>.
pub const FREE_CALLS_PER_DAY: u64 = 2500;

/// The longest life of an account or upload token.
pub const TOKEN_SECONDS: u64 = 86_400;

/// The longest life of a download token.
pub const DOWNLOAD_TOKEN_SECONDS: u64 = 604_800;

/// The longest life of a key that expires.
pub const KEY_SECONDS: u64 = 86_400_000;

/// The longest name of a key.
pub const KEY_NAME_CHARS: u64 = 100;

/// How many buckets an ordinary account can have.
pub const BUCKETS_PER_ACCOUNT: u64 = 100;

/// The shortest name of a bucket, or of a CORS, replication or notification rule.
pub const SHORTEST_NAME_CHARS: u64 = 6;

/// The longest name of a bucket, a CORS rule or a notification rule.
pub const LONGEST_NAME_CHARS: u64 = 63;

/// The revision of a new bucket.
pub const FIRST_BUCKET_REVISION: u64 = 2;

/// The most entries of bucket info.
pub const BUCKET_INFO_ENTRIES: u64 = 10;

/// The room for all values of a bucket's info.
pub const BUCKET_INFO_BYTES: u64 = 10_000;

/// The most CORS rules of a bucket.
pub const CORS_RULES: u64 = 100;

/// The room for all the text of one CORS rule.
pub const CORS_RULE_BYTES: u64 = 999;

/// The longest that a browser may be told to keep a preflight answer.
pub const CORS_MAX_AGE_SECONDS: u64 = 86_400;

/// The most lifecycle rules of a bucket.
pub const LIFECYCLE_RULES: u64 = 100;

/// The most replication rules of a source bucket.
pub const REPLICATION_RULES: u64 = 2;

/// The longest name of a replication rule.
pub const REPLICATION_RULE_NAME_CHARS: u64 = 64;

/// The highest priority of a replication rule.
pub const REPLICATION_PRIORITY: u64 = 2_147_483_647;

/// The most notification rules of a bucket.
pub const NOTIFICATION_RULES: u64 = 25;

/// The most events in one webhook call.
pub const EVENTS_PER_BATCH: u64 = 50;

/// The most custom headers of a webhook.
pub const WEBHOOK_HEADERS: u64 = 10;

/// The room for a webhook's custom headers: encoded names and values, and 3 bytes for each.
pub const WEBHOOK_HEADER_BYTES: u64 = 2048;

/// The length of a webhook's signing secret.
pub const SIGNING_SECRET_CHARS: u64 = 32;
