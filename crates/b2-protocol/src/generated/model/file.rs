// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/file.yaml`.

use crate::model::{
    AsciiSet, Bounds, Check, Condition, Demand, Enum, Field, Grammar, Invariant, Literal, MapEntry,
    Named, Object, Sides, Test, Type,
};
use crate::{ApiVersion, Date, limits, rules};

pub static FILE_NAME: Named = Named {
    name: "FileName",
    doc: "The name of a file. A `/` in it is only a convention, and names sort by their bytes.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::FILE_NAME_NOT_EMPTY,
            sides: Sides::Both,
            test: Test::Bytes(Bounds { min: 1, max: u64::MAX }),
        },
        Check {
            rule: rules::FILE_NAME_LENGTH,
            sides: Sides::Both,
            test: Test::Bytes(Bounds { min: 0, max: limits::FILE_NAME_BYTES }),
        },
        Check {
            rule: rules::FILE_NAME_CONTROL_CHARACTERS,
            sides: Sides::Both,
            test: Test::Excludes(AsciiSet::new("\0-\u{1f}\u{7f}")),
        },
        Check {
            rule: rules::FILE_NAME_LEGACY_LENGTH,
            sides: Sides::Request,
            test: Test::Bytes(Bounds { min: 0, max: limits::LEGACY_FILE_NAME_BYTES }),
        },
        Check {
            rule: rules::FILE_NAME_LEGACY_SLASHES,
            sides: Sides::Request,
            test: Test::NotPrefix("/"),
        },
        Check {
            rule: rules::FILE_NAME_LEGACY_SLASHES,
            sides: Sides::Request,
            test: Test::NotSuffix("/"),
        },
        Check {
            rule: rules::FILE_NAME_LEGACY_SLASHES,
            sides: Sides::Request,
            test: Test::NotContaining("//"),
        },
        Check {
            rule: rules::FILE_NAME_LEGACY_BACKSLASH,
            sides: Sides::Request,
            test: Test::Excludes(AsciiSet::new("\\")),
        },
    ],
    ..Named::PLAIN
};

pub static START_NAME: Named = Named {
    name: "StartName",
    doc: "A place in the order of names. No file need have it.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::LISTING_LEGACY_START_NAME,
            sides: Sides::Request,
            test: Test::NotPrefix("/"),
        },
        Check {
            rule: rules::LISTING_LEGACY_START_NAME,
            sides: Sides::Request,
            test: Test::NotContaining("//"),
        },
        Check {
            rule: rules::LISTING_LEGACY_START_NAME,
            sides: Sides::Request,
            test: Test::Excludes(AsciiSet::new("\\\u{7f}")),
        },
    ],
    ..Named::PLAIN
};

pub static PREFIX: Named = Named {
    name: "Prefix",
    doc: "The literal start of the names to list.",
    base: Type::Text,
    checks: &[Check {
        rule: rules::LISTING_LEGACY_EMPTY_PREFIX,
        sides: Sides::Request,
        test: Test::Bytes(Bounds { min: 1, max: u64::MAX }),
    }],
    ..Named::PLAIN
};

pub static DELIMITER: Named = Named {
    name: "Delimiter",
    doc: "The character that ends a folder's name.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::LISTING_EMPTY_DELIMITER,
            sides: Sides::Request,
            test: Test::Chars(Bounds { min: 1, max: u64::MAX }),
        },
        Check {
            rule: rules::LISTING_LONG_DELIMITER,
            sides: Sides::Request,
            test: Test::Chars(Bounds { min: 0, max: 1 }),
        },
        Check {
            rule: rules::LISTING_LEGACY_DELIMITER,
            sides: Sides::Request,
            test: Test::OneOf(&["/"]),
        },
    ],
    ..Named::PLAIN
};

pub static CONTENT_TYPE: Named = Named {
    name: "ContentType",
    doc: "A file's media type. In a request, `b2/x-auto` has B2 choose it from the name's extension.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::CONTENT_TYPE_INVALID,
            sides: Sides::Request,
            test: Test::Grammar(Grammar::HeaderValue),
        },
        Check {
            rule: rules::CONTENT_TYPE_RESOLVED,
            sides: Sides::Response,
            test: Test::NoneOf(&["b2/x-auto"]),
        },
    ],
    ..Named::PLAIN
};

pub static SHA1: Named = Named {
    name: "Sha1",
    doc: "A SHA-1 digest, as 40 hex digits.",
    base: Type::Text,
    checks: &[Check {
        rule: rules::CHECKSUM_MALFORMED,
        sides: Sides::Request,
        test: Test::Grammar(Grammar::Sha1),
    }],
    ..Named::PLAIN
};

pub static MD5: Named = Named {
    name: "Md5",
    doc: "An MD5 digest, as 32 hex digits.",
    base: Type::Text,
    checks: &[Check {
        rule: rules::CHECKSUM_FORM,
        sides: Sides::Response,
        test: Test::Grammar(Grammar::Md5),
    }],
    ..Named::PLAIN
};

pub static CONTENT_SHA1: Named = Named {
    name: "ContentSha1",
    doc: "What B2 knows of a file's SHA-1: the digest, `unverified:` and the digest, or `none`.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::CHECKSUM_FORM,
            sides: Sides::Response,
            test: Test::Grammar(Grammar::ContentSha1),
        },
        Check {
            rule: rules::CHECKSUM_LOWER_CASE,
            sides: Sides::Response,
            test: Test::Excludes(AsciiSet::new("A-F")),
        },
    ],
    ..Named::PLAIN
};

pub static UPLOAD_SHA1: Named = Named {
    name: "UploadSha1",
    doc: "How an upload gives its SHA-1: the digest, `hex_digits_at_end` or `do_not_verify`.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::CHECKSUM_MALFORMED,
            sides: Sides::Request,
            test: Test::Grammar(Grammar::UploadSha1),
        },
        Check {
            rule: rules::CHECKSUM_RESPONSE_ONLY,
            sides: Sides::Request,
            test: Test::NoneOf(&["none"]),
        },
        Check {
            rule: rules::CHECKSUM_RESPONSE_ONLY,
            sides: Sides::Request,
            test: Test::NotPrefix("unverified:"),
        },
    ],
    ..Named::PLAIN
};

pub static BYTE_RANGE: Named = Named {
    name: "ByteRange",
    doc: "One range of bytes, such as `bytes=0-999`. Both ends count.",
    base: Type::Text,
    ..Named::PLAIN
};

pub static CONTENT_RANGE: Named = Named {
    name: "ContentRange",
    doc: "The bytes that a partial download holds, such as `bytes 5-8/10`.",
    base: Type::Text,
    checks: &[Check {
        rule: rules::DOWNLOAD_CONTENT_RANGE,
        sides: Sides::Response,
        test: Test::Grammar(Grammar::ContentRange),
    }],
    ..Named::PLAIN
};

pub static PART_NUMBER: Named = Named {
    name: "PartNumber",
    doc: "The place of a part in its large file.",
    base: Type::INT32,
    checks: &[Check {
        rule: rules::PART_NUMBER,
        sides: Sides::Both,
        test: Test::Range(Bounds { min: 1, max: limits::PART_NUMBER }),
    }],
    ..Named::PLAIN
};

pub static FILE_INFO: Named = Named {
    name: "FileInfo",
    doc: "A version's own names and values. They never change.",
    base: Type::Map,
    keys: &[
        Check {
            rule: rules::FILE_INFO_KEY_LENGTH,
            sides: Sides::Request,
            test: Test::Bytes(Bounds { min: 1, max: limits::INFO_KEY_BYTES }),
        },
        Check {
            rule: rules::FILE_INFO_KEY_CHARACTERS,
            sides: Sides::Request,
            test: Test::Charset(AsciiSet::new("A-Za-z0-9_.`~!#$%^&*'|+-")),
        },
        Check {
            rule: rules::FILE_INFO_KEY_CASE,
            sides: Sides::Response,
            test: Test::Excludes(AsciiSet::new("A-Z")),
        },
    ],
    reserved: Some(("b2-", rules::FILE_INFO_RESERVED_KEY)),
    entries: &[
        MapEntry {
            key: "b2-content-disposition",
            header: Some("Content-Disposition"),
            checks: &[Check {
                rule: rules::FILE_INFO_HEADER_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::ContentDisposition),
            }],
        },
        MapEntry {
            key: "b2-content-language",
            header: Some("Content-Language"),
            checks: &[Check {
                rule: rules::FILE_INFO_HEADER_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::ContentLanguage),
            }],
        },
        MapEntry {
            key: "b2-expires",
            header: Some("Expires"),
            checks: &[Check {
                rule: rules::FILE_INFO_HEADER_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::HttpDate),
            }],
        },
        MapEntry {
            key: "b2-cache-control",
            header: Some("Cache-Control"),
            checks: &[Check {
                rule: rules::FILE_INFO_HEADER_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::CacheControl),
            }],
        },
        MapEntry {
            key: "b2-content-encoding",
            header: Some("Content-Encoding"),
            checks: &[Check {
                rule: rules::FILE_INFO_HEADER_GRAMMAR,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::ContentEncoding),
            }],
        },
        MapEntry {
            key: "src_last_modified_millis",
            header: None,
            checks: &[Check {
                rule: rules::FILE_INFO_CONVENTIONS,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::Decimal),
            }],
        },
        MapEntry {
            key: "large_file_sha1",
            header: None,
            checks: &[Check {
                rule: rules::FILE_INFO_CONVENTIONS,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::Sha1),
            }],
        },
    ],
    ..Named::PLAIN
};

pub static ACTION: Enum = Enum {
    name: "Action",
    doc: "What an entry stands for.",
    values: &[
        ("upload", "A stored file."),
        ("start", "A large file that is neither finished nor cancelled."),
        ("hide", "A marker that hides the older versions of its name."),
        ("folder", "All the names that share a start, in a listing with a delimiter."),
        ("copy", "A file just copied. Listings show it as `upload`."),
    ],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static REPLICATION_STATUS: Enum = Enum {
    name: "ReplicationStatus",
    doc: "How far a file's replication has come.",
    values: &[
        ("PENDING", "It waits to be replicated."),
        ("COMPLETED", "It has been replicated."),
        ("FAILED", "It could not be replicated."),
        ("REPLICA", "It is itself the replica."),
    ],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static METADATA_DIRECTIVE: Enum = Enum {
    name: "MetadataDirective",
    doc: "Where a copy gets its content type and file info.",
    values: &[("COPY", "From the source."), ("REPLACE", "From the request.")],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static FILE: Object = Object {
    name: "File",
    doc: "A version of a file, a hide marker, an unfinished large file or a folder. `action` says which.",
    rule: Some(rules::FILE_FIELDS),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            fallback: Some("\"upload\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
    ],
    ..Object::PLAIN
};

pub static LISTED_FILE: Object = Object {
    name: "ListedFile",
    doc: "An entry of a listing of names or versions.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2015, 9, 22)),
            required_from: Some(Date::new(2015, 9, 22)),
            fallback: Some("\"upload\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            nullable: true,
            omitted: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2015, 9, 22)),
            required_from: Some(Date::new(2015, 9, 22)),
            ..Field::PLAIN
        },
        Field {
            name: "size",
            doc: "The same as `contentLength`.",
            ty: Type::INT64,
            wire_only: true,
            versions: &[ApiVersion::V1],
            optional_on: &[ApiVersion::V1],
            mirrors: Some("/contentLength"),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("start"), Literal::Text("hide")],
            )],
            demands: &[Demand::Present(7 /* fileId */), Demand::Present(14 /* uploadTimestamp */)],
        },
        Invariant {
            rule: rules::FILE_SIZE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("start"), Literal::Text("hide")],
            )],
            demands: &[
                Demand::Present(15 /* size */),
                Demand::Same(15 /* size */, 3 /* contentLength */),
            ],
        },
        Invariant {
            rule: rules::FILE_SIZE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("start"), Literal::Text("hide"), Literal::Text("folder")],
            )],
            demands: &[Demand::OneOf(15 /* size */, &[Literal::Integer(0)])],
        },
        Invariant {
            rule: rules::FILE_COPY_LISTED,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::NoneOf(1 /* action */, &[Literal::Text("copy")])],
        },
    ],
    ..Object::PLAIN
};

pub static NEWEST_FILE: Object = Object {
    name: "NewestFile",
    doc: "An entry of a listing of names.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2015, 9, 22)),
            required_from: Some(Date::new(2015, 9, 22)),
            fallback: Some("\"upload\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            nullable: true,
            omitted: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2015, 9, 22)),
            required_from: Some(Date::new(2015, 9, 22)),
            ..Field::PLAIN
        },
        Field {
            name: "size",
            doc: "The same as `contentLength`.",
            ty: Type::INT64,
            wire_only: true,
            versions: &[ApiVersion::V1],
            optional_on: &[ApiVersion::V1],
            mirrors: Some("/contentLength"),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("start"), Literal::Text("hide")],
            )],
            demands: &[Demand::Present(7 /* fileId */), Demand::Present(14 /* uploadTimestamp */)],
        },
        Invariant {
            rule: rules::FILE_SIZE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("start"), Literal::Text("hide")],
            )],
            demands: &[
                Demand::Present(15 /* size */),
                Demand::Same(15 /* size */, 3 /* contentLength */),
            ],
        },
        Invariant {
            rule: rules::FILE_SIZE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("start"), Literal::Text("hide"), Literal::Text("folder")],
            )],
            demands: &[Demand::OneOf(15 /* size */, &[Literal::Integer(0)])],
        },
        Invariant {
            rule: rules::FILE_COPY_LISTED,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::NoneOf(1 /* action */, &[Literal::Text("copy")])],
        },
        Invariant {
            rule: rules::LIST_FILE_NAMES_HIDDEN,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::NoneOf(1 /* action */, &[Literal::Text("hide")])],
        },
        Invariant {
            rule: rules::LIST_FILE_NAMES_UNFINISHED,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::NoneOf(1 /* action */, &[Literal::Text("start")])],
        },
    ],
    ..Object::PLAIN
};

pub static STARTED_FILE: Object = Object {
    name: "StartedFile",
    doc: "An unfinished large file.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            fallback: Some("\"start\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(5 /* contentSha1 */),
                Demand::NoneOf(
                    1, /* action */
                    &[
                        Literal::Text("upload"),
                        Literal::Text("hide"),
                        Literal::Text("folder"),
                        Literal::Text("copy"),
                    ],
                ),
            ],
        },
    ],
    ..Object::PLAIN
};

pub static HIDE_MARKER: Object = Object {
    name: "HideMarker",
    doc: "A new hide marker.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2015, 9, 22)),
            required_from: Some(Date::new(2015, 9, 22)),
            fallback: Some("\"hide\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2015, 9, 22)),
            required_from: Some(Date::new(2015, 9, 22)),
            ..Field::PLAIN
        },
        Field {
            name: "size",
            doc: "The same as `contentLength`.",
            ty: Type::INT64,
            wire_only: true,
            versions: &[ApiVersion::V1],
            optional_on: &[ApiVersion::V1],
            mirrors: Some("/contentLength"),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_SIZE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[],
            demands: &[
                Demand::Present(15 /* size */),
                Demand::OneOf(15 /* size */, &[Literal::Integer(0)]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::NoneOf(
                1, /* action */
                &[
                    Literal::Text("upload"),
                    Literal::Text("start"),
                    Literal::Text("folder"),
                    Literal::Text("copy"),
                ],
            )],
        },
    ],
    ..Object::PLAIN
};

pub static UPLOADED_FILE: Object = Object {
    name: "UploadedFile",
    doc: "A file just uploaded or finished.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            fallback: Some("\"upload\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            optional_on: &[],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_UPLOAD,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[
                Demand::Required(5 /* contentSha1 */),
                Demand::NoneOf(
                    1, /* action */
                    &[
                        Literal::Text("start"),
                        Literal::Text("hide"),
                        Literal::Text("folder"),
                        Literal::Text("copy"),
                    ],
                ),
            ],
        },
    ],
    ..Object::PLAIN
};

pub static FINISHED_FILE: Object = Object {
    name: "FinishedFile",
    doc: "A large file just finished.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            fallback: Some("\"upload\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            optional_on: &[],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_UPLOAD,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[
                Demand::Required(5 /* contentSha1 */),
                Demand::NoneOf(
                    1, /* action */
                    &[
                        Literal::Text("start"),
                        Literal::Text("hide"),
                        Literal::Text("folder"),
                        Literal::Text("copy"),
                    ],
                ),
            ],
        },
        Invariant {
            rule: rules::FINISH_LARGE_FILE_NO_DIGEST,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none")]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
    ],
    ..Object::PLAIN
};

pub static COPIED_FILE: Object = Object {
    name: "CopiedFile",
    doc: "A file just copied.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            fallback: Some("\"upload\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::COPY_FILE_ACTION,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::NoneOf(
                1, /* action */
                &[
                    Literal::Text("upload"),
                    Literal::Text("start"),
                    Literal::Text("hide"),
                    Literal::Text("folder"),
                ],
            )],
        },
    ],
    ..Object::PLAIN
};

pub static STORED_VERSION: Object = Object {
    name: "StoredVersion",
    doc: "A stored file or a hide marker.",
    rule: Some(rules::FILE_FIELDS),
    view_of: Some(&crate::model::FILE),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "action",
            doc: "What the entry stands for.",
            ty: Type::Enum(&crate::model::ACTION),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            fallback: Some("\"upload\""),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that holds it. Listings on v1 leave it out.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The stored bytes. It is 0 for all but a stored file.",
            ty: Type::INT64,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The content's MD5, if B2 has one. Large files have none.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The content's SHA-1. It is `none` or null for a large file.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type. Null for a folder.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            nullable: true,
            optional_on: &[ApiVersion::V1],
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The id of this version. Null for a folder.",
            ty: Type::Named(&crate::model::FILE_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The names and values given with the upload.",
            ty: Type::Named(&crate::model::FILE_INFO),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The whole name. A folder's ends with the delimiter.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_RETENTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold. Markers and folders have none.",
            ty: Type::Object(&crate::model::GUARDED_LEGAL_HOLD),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationStatus",
            doc: "Present if a replication rule covers the file.",
            ty: Type::Enum(&crate::model::REPLICATION_STATUS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the content is encrypted. Markers and folders have none.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            omitted: true,
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began. It is 0 for a folder, and where an early v1 response lacks it.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* action */
                &[Literal::Text("upload"), Literal::Text("copy"), Literal::Text("start")],
            )],
            demands: &[
                Demand::Required(7 /* fileId */),
                Demand::Required(6 /* contentType */),
                Demand::Required(8 /* fileInfo */),
                Demand::Required(10 /* fileRetention */),
                Demand::Required(11 /* legalHold */),
                Demand::Required(13 /* serverSideEncryption */),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::Required(7 /* fileId */), Demand::Required(8 /* fileInfo */)],
        },
        Invariant {
            rule: rules::FILE_START,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("start")])],
            demands: &[
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Text("none"), Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0)]),
                Demand::OneOf(
                    5, /* contentSha1 */
                    &[Literal::Text("da39a3ee5e6b4b0d3255bfef95601890afd80709"), Literal::Null],
                ),
                Demand::OneOf(
                    4, /* contentMd5 */
                    &[Literal::Text("d41d8cd98f00b204e9800998ecf8427e"), Literal::Null],
                ),
            ],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker"), Literal::Null],
            )],
        },
        Invariant {
            rule: rules::FILE_HIDE,
            sides: Sides::Response,
            versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("hide")])],
            demands: &[Demand::OneOf(
                6, /* contentType */
                &[Literal::Text("application/x-bz-hide-marker")],
            )],
        },
        Invariant {
            rule: rules::FILE_FOLDER,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("folder")])],
            demands: &[
                Demand::Unset(10 /* fileRetention */),
                Demand::Unset(11 /* legalHold */),
                Demand::Unset(13 /* serverSideEncryption */),
                Demand::OneOf(7 /* fileId */, &[Literal::Null]),
                Demand::OneOf(3 /* contentLength */, &[Literal::Integer(0), Literal::Null]),
                Demand::OneOf(5 /* contentSha1 */, &[Literal::Null]),
                Demand::OneOf(4 /* contentMd5 */, &[Literal::Null]),
                Demand::OneOf(6 /* contentType */, &[Literal::Null]),
                Demand::OneOf(14 /* uploadTimestamp */, &[Literal::Integer(0), Literal::Null]),
            ],
        },
        Invariant {
            rule: rules::FILE_FIELDS,
            sides: Sides::Response,
            versions: &[ApiVersion::V1],
            when: &[Condition::OneOf(1 /* action */, &[Literal::Text("upload")])],
            demands: &[
                Demand::Present(3 /* contentLength */),
                Demand::Present(6 /* contentType */),
            ],
        },
        Invariant {
            rule: rules::FILE_COPY_LISTED,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::NoneOf(1 /* action */, &[Literal::Text("copy")])],
        },
    ],
    ..Object::PLAIN
};

pub static PART: Object = Object {
    name: "Part",
    doc: "One stored part of a large file.",
    rule: Some(rules::PART_FIELDS),
    fields: &[
        Field {
            name: "fileId",
            doc: "The large file.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "partNumber",
            doc: "The part's place in the file.",
            ty: Type::Named(&crate::model::PART_NUMBER),
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The part's size in bytes.",
            ty: Type::INT64,
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The part's SHA-1.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            ..Field::PLAIN
        },
        Field {
            name: "contentMd5",
            doc: "The part's MD5, if B2 has one.",
            ty: Type::Named(&crate::model::MD5),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the part is encrypted.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the part was stored. A listing can give another time than the upload did.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 8, 30)),
            required_from: Some(Date::new(2018, 8, 30)),
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::PART_FIELDS,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[],
        demands: &[Demand::NoneOf(3 /* contentSha1 */, &[Literal::Text("none")])],
    }],
    ..Object::PLAIN
};
