// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The spec as static tables.

use crate::model::Difference;
use crate::rules;

mod authorize_account;
mod bucket;
mod cancel_large_file;
mod common;
mod copy_file;
mod copy_part;
mod create_bucket;
mod create_key;
mod delete_bucket;
mod delete_file_version;
mod delete_key;
mod download_file_by_id;
mod download_file_by_name;
mod errors;
mod examples;
mod file;
mod finish_large_file;
mod get_bucket_notification_rules;
mod get_download_authorization;
mod get_file_info;
mod get_upload_part_url;
mod get_upload_url;
mod hide_file;
mod key;
mod list_buckets;
mod list_file_names;
mod list_file_versions;
mod list_keys;
mod list_parts;
mod list_unfinished_large_files;
mod notification;
mod protection;
mod set_bucket_notification_rules;
mod start_large_file;
mod transfer;
mod update_bucket;
mod update_file_legal_hold;
mod update_file_retention;
mod upload_file;
mod upload_part;

pub use authorize_account::*;
pub use bucket::*;
pub use cancel_large_file::*;
pub use common::*;
pub use copy_file::*;
pub use copy_part::*;
pub use create_bucket::*;
pub use create_key::*;
pub use delete_bucket::*;
pub use delete_file_version::*;
pub use delete_key::*;
pub use download_file_by_id::*;
pub use download_file_by_name::*;
pub use errors::*;
pub use examples::*;
pub use file::*;
pub use finish_large_file::*;
pub use get_bucket_notification_rules::*;
pub use get_download_authorization::*;
pub use get_file_info::*;
pub use get_upload_part_url::*;
pub use get_upload_url::*;
pub use hide_file::*;
pub use key::*;
pub use list_buckets::*;
pub use list_file_names::*;
pub use list_file_versions::*;
pub use list_keys::*;
pub use list_parts::*;
pub use list_unfinished_large_files::*;
pub use notification::*;
pub use protection::*;
pub use set_bucket_notification_rules::*;
pub use start_large_file::*;
pub use transfer::*;
pub use update_bucket::*;
pub use update_file_legal_hold::*;
pub use update_file_retention::*;
pub use upload_file::*;
pub use upload_part::*;

/// A form of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grammar {
    Sha1,
    Md5,
    ContentSha1,
    UploadSha1,
    Decimal,
    CustomerKey,
    Url,
    WebhookUrl,
    WebhookHeaderName,
    DottedName,
    ByteRange,
    ContentRange,
    HeaderValue,
    MediaType,
    HttpDate,
    CacheControl,
    ContentDisposition,
    ContentEncoding,
    ContentLanguage,
}

impl Grammar {
    pub fn doc(self) -> &'static str {
        match self {
            Self::Sha1 => "40 hex digits",
            Self::Md5 => "32 hex digits in lower case",
            Self::ContentSha1 => {
                "40 hex digits, `none`, or `unverified:` and 40 hex digits in lower case"
            }
            Self::UploadSha1 => {
                "40 hex digits, or a word such as `hex_digits_at_end` or `do_not_verify`"
            }
            Self::Decimal => "a decimal number",
            Self::CustomerKey => "32 bytes in base64",
            Self::Url => "an absolute HTTP or HTTPS URL",
            Self::WebhookUrl => "an HTTPS URL that is not Backblaze's",
            Self::WebhookHeaderName => "a header name that does not start with `X-Bz-`",
            Self::DottedName => {
                "a name with no period first, last or doubled, that is not an IPv4 address"
            }
            Self::ByteRange => "a byte range such as `bytes=0-99`",
            Self::ContentRange => "a content range such as `bytes 0-99/500`",
            Self::HeaderValue => "text that is not empty and has no control character",
            Self::MediaType => "a media type such as `text/plain; charset=utf-8`",
            Self::HttpDate => "an HTTP date such as `Wed, 21 Oct 2105 07:28:00 GMT`",
            Self::CacheControl => "a list of cache directives such as `public, max-age=60`",
            Self::ContentDisposition => "a disposition such as `attachment; filename=\"a.txt\"`",
            Self::ContentEncoding => "a list of codings such as `gzip`",
            Self::ContentLanguage => "a list of language tags such as `en-GB`",
        }
    }

    /// A regular expression that says exactly the same, if there is one.
    pub fn pattern(self) -> Option<&'static str> {
        match self {
            Self::Sha1 => Some("^[0-9a-fA-F]{40}$"),
            Self::Md5 => Some("^[0-9a-f]{32}$"),
            Self::ContentSha1 => Some("^([0-9a-fA-F]{40}|none|unverified:[0-9a-f]{40})$"),
            Self::UploadSha1 => {
                Some("^((unverified:)?[0-9a-fA-F]{40}|hex_digits_at_end|do_not_verify|none)$")
            }
            Self::Decimal => Some("^-?[0-9]+$"),
            Self::CustomerKey => None,
            Self::Url => Some("^https?://[!-~]+$"),
            Self::WebhookUrl => None,
            Self::WebhookHeaderName => None,
            Self::DottedName => None,
            Self::ByteRange => None,
            Self::ContentRange => None,
            Self::HeaderValue => Some("^[^\\u0000-\\u001f\\u007f]+$"),
            Self::MediaType => None,
            Self::HttpDate => None,
            Self::CacheControl => None,
            Self::ContentDisposition => None,
            Self::ContentEncoding => None,
            Self::ContentLanguage => None,
        }
    }
}

/// A check of a list, a map or an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Procedure {
    MetadataSize,
    ProtectedMetadataSize,
    PrefixBeforeDelimiter,
    DistinctKeys,
    NoCustomerKey,
    CorsOrigins,
    CorsAllowedHeaders,
    CorsExposedHeaders,
    DisjointEventTypes,
    DisjointNotificationRules,
    DistinctNotificationRules,
    WebhookHeaderSize,
}

impl Procedure {
    pub fn doc(self) -> &'static str {
        match self {
            Self::MetadataSize => "The name and info fit in 7000 bytes of headers.",
            Self::ProtectedMetadataSize => {
                "With encryption or a lock, the name and info fit in 2048 bytes of headers."
            }
            Self::PrefixBeforeDelimiter => "The prefix does not start with the delimiter.",
            Self::DistinctKeys => "No two keys differ only in case.",
            Self::NoCustomerKey => "The mode is not SSE-C.",
            Self::CorsOrigins => {
                "Each origin is a scheme and a host with at most one `*`, or `https` once, or `*` alone."
            }
            Self::CorsAllowedHeaders => {
                "Each header is a name, a prefix with `*` after it, or `*` alone."
            }
            Self::CorsExposedHeaders => "Each header is a name with no `*`.",
            Self::DisjointEventTypes => "No event type covers another.",
            Self::DisjointNotificationRules => {
                "Of two enabled rules that name the same event type, neither's prefix extends the other's."
            }
            Self::DistinctNotificationRules => {
                "No two enabled rules overlap by having the same prefix, or through a wildcard."
            }
            Self::WebhookHeaderSize => "The headers take at most 2048 bytes.",
        }
    }
}

pub static DIFFERENCES: &[Difference] = &[
    Difference {
        documented: "`b2_cancel_large_file` needs no token in a public bucket.",
        actual: "The remark belongs to downloads. The call needs `writeFiles` in any bucket.",
        rule: rules::AUTH_TOKEN_REQUIRED,
    },
    Difference {
        documented: "`copy` is not among the actions.",
        actual: "`b2_copy_file` answers with it. The same version is then listed as `upload`.",
        rule: rules::COPY_FILE_ACTION,
    },
    Difference {
        documented: "A hide marker's digests are null.",
        actual: "They are the SHA-1 and MD5 of empty content.",
        rule: rules::FILE_HIDE,
    },
    Difference {
        documented: "Names are in alphabetical order, and an example has `alice.jpg` before `alfred.jpg`.",
        actual: "Names are in the order of their bytes, so `Z` comes before `a`, and `test10` before `test5`.",
        rule: rules::LIST_FILE_NAMES_ORDER,
    },
    Difference {
        documented: "The paging loop stops when the response's `startFileName` is null.",
        actual: "The field is `nextFileName`. It can end in a space, which has to be kept.",
        rule: rules::LIST_FILE_NAMES_PAGING,
    },
    Difference {
        documented: "A call returns at most 1000 names.",
        actual: "That is what one billed transaction pays for. A page can have 10000.",
        rule: rules::LIST_FILE_NAMES_MAX_COUNT,
    },
    Difference {
        documented: "The page of `b2_list_file_versions` shows files with `size` and no `accountId` or `bucketId`.",
        actual: "That is v1. From v2 the entries are full file objects without `size`.",
        rule: rules::FILE_SIZE,
    },
    Difference {
        documented: "A folder entry has no `fileName`, nor any field but `action`.",
        actual: "Clients rely on the name, and later pages give the other fields as null or 0.",
        rule: rules::FILE_FOLDER,
    },
    Difference {
        documented: "A part's `uploadTimestamp` is when it was uploaded.",
        actual: "A listing gives whole seconds, and an earlier time than the upload returned. The two cannot be compared.",
        rule: rules::LIST_PARTS_COMPLETE,
    },
    Difference {
        documented: "The listing of unfinished files has only `files` and `nextFileId`.",
        actual: "It also has `nextFileName`, as null.",
        rule: rules::LIST_UNFINISHED_LARGE_FILES_RESPONSE,
    },
    Difference {
        documented: "One passage allows 1000 unfinished files to a page, and another 100.",
        actual: "Backblaze's SDKs ask for 100. What happens above that is unknown.",
        rule: rules::LIST_UNFINISHED_LARGE_FILES_MAX_COUNT,
    },
    Difference {
        documented: "`nextFileId` is passed back as `startUploadId`.",
        actual: "The parameter is `startFileId`.",
        rule: rules::LIST_UNFINISHED_LARGE_FILES_PAGING,
    },
    Difference {
        documented: "A listing can fail with `cannot_delete_non_empty_bucket`.",
        actual: "Only `b2_delete_bucket` gives that code.",
        rule: rules::DELETE_BUCKET_NOT_EMPTY,
    },
    Difference {
        documented: "The response of `b2_start_large_file` has the file's content type and `X-Bz-` headers.",
        actual: "It is ordinary JSON with neither.",
        rule: rules::WIRE_JSON_CONTENT_TYPE,
    },
    Difference {
        documented: "`b2/x-auto` is resolved after the upload, and an example returns it unchanged.",
        actual: "The response to the start has the resolved type already.",
        rule: rules::CONTENT_TYPE_RESOLVED,
    },
    Difference {
        documented: "The capability is spelled `writeFileRententions`, and the time is quoted as a string.",
        actual: "It is `writeFileRetentions`, and the time is a number.",
        rule: rules::UPDATE_FILE_RETENTION_CAPABILITY,
    },
    Difference {
        documented: "A part has no `b2Checksum`.",
        actual: "Uploaded and listed parts have it, as null, by 2026. Its meaning is unknown, so it is treated as any unknown field.",
        rule: rules::PART_FIELDS,
    },
    Difference {
        documented: "Examples quote booleans and `revision`, give `lifecycleRules` as an object, and leave replication unwrapped.",
        actual: "They are booleans, a number, a list and a guarded value.",
        rule: rules::BUCKET_FIELDS,
    },
    Difference {
        documented: "Older pages allow names of 1000 bytes, with no `\\`, no `//` and no `/` at either end.",
        actual: "Those limits are gone, on every API version. The legacy profile keeps them.",
        rule: rules::FILE_NAME_RELAXED,
    },
    Difference {
        documented: "A large file's `contentSha1` is `none`.",
        actual: "A listing of 2019 has null. Both are accepted in listings.",
        rule: rules::FINISH_LARGE_FILE_NO_DIGEST,
    },
    Difference {
        documented: "A v1 listing has `contentLength`, `contentType`, `contentSha1` and `fileInfo`.",
        actual: "In 2016 it had none of them, and some examples lack them too. They are required from v2.",
        rule: rules::FILE_FIELDS,
    },
    Difference {
        documented: "A file's `uploadTimestamp` is when it was uploaded.",
        actual: "For a large file it is when it was started. Until 2022 it was whole seconds.",
        rule: rules::FINISH_LARGE_FILE_KEEPS_START,
    },
    Difference {
        documented: "An older page refuses an empty prefix, and an empty start name.",
        actual: "The empty prefix is the default and is accepted. Clients send both.",
        rule: rules::LISTING_EMPTY_PREFIX,
    },
    Difference {
        documented: "The same page lists every rule for file names among its errors, and `startFileName` is the only name that it takes.",
        actual: "A cursor can be a folder's name, or a name and one more character, so a start can end in `/` and be of any length.",
        rule: rules::LISTING_LEGACY_START_NAME,
    },
    Difference {
        documented: "Examples wrap the request and the response in a list, and put `maxEventsPerBatch` on the rule.",
        actual: "Each is one object, and the batch size comes back inside `targetConfiguration`.",
        rule: rules::NOTIFICATION_FIELDS,
    },
    Difference {
        documented: "A lock update in a bucket without Object Lock gives `bad_request`.",
        actual: "It gives `bucket_missing_file_lock`.",
        rule: rules::LOCK_BUCKET_WITHOUT_LOCK,
    },
    Difference {
        documented: "Editions give the largest upload as 5,000,000,000 bytes or as 5 GiB.",
        actual: "Unknown. The smaller figure is safe.",
        rule: rules::UPLOAD_TOO_LARGE,
    },
    Difference {
        documented: "A file of 5 MB or more can be a large file.",
        actual: "It also needs 2 parts.",
        rule: rules::FINISH_LARGE_FILE_PART_COUNT,
    },
    Difference {
        documented: "Many pages give JSON responses `X-Bz-` headers, and type some numbers and booleans as strings.",
        actual: "No recorded JSON response has such a header, and the types are JSON's own.",
        rule: rules::REQUEST_FIELD_TYPE,
    },
    Difference {
        documented: "The pages do not say what becomes of a field that a call does not take.",
        actual: "It is refused, with a message that names it.",
        rule: rules::REQUEST_UNKNOWN_FIELD,
    },
];
