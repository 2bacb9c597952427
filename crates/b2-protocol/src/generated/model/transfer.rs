// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/transfer.yaml`.

use crate::model::{Field, Header, Object, Type};
use crate::{Date, rules};

pub static DOWNLOAD: Object = Object {
    name: "Download",
    doc: "What the headers of a download say. The content is the response's body.",
    rule: Some(rules::DOWNLOAD_HEADERS),
    fields: &[
        Field {
            name: "fileId",
            doc: "The version's id.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The file's name.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "contentType",
            doc: "The media type: the request's override, or else the stored one.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "The SHA-1 of the whole file, even if the response holds a range.",
            ty: Type::Named(&crate::model::CONTENT_SHA1),
            ..Field::PLAIN
        },
        Field {
            name: "contentLength",
            doc: "The bytes in this response. An HTTP library that decompresses the body drops it.",
            ty: Type::INT64,
            ..Field::PLAIN
        },
        Field {
            name: "uploadTimestamp",
            doc: "When the upload began.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
        Field {
            name: "acceptRanges",
            doc: "It is always `bytes`.",
            ty: Type::Text,
            wire_only: true,
            since: Some(Date::new(2020, 7, 1)),
            required_from: Some(Date::new(2020, 7, 1)),
            constant: Some("\"bytes\""),
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "The file's info, but for the `b2-` keys, which have become standard headers.",
            ty: Type::Named(&crate::model::FILE_INFO),
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentRange",
            doc: "Which bytes a partial response holds.",
            ty: Type::Named(&crate::model::CONTENT_RANGE),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "cacheControl",
            doc: "The override, or else the file's setting, or else the bucket's.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentDisposition",
            doc: "The override, or else the file's setting.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentEncoding",
            doc: "The override, or else the file's setting. The content is sent as stored.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "contentLanguage",
            doc: "The override, or else the file's setting.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "expires",
            doc: "The override, or else the file's setting.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How the file is encrypted.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The version's retention, if it has one and the key may read it.",
            ty: Type::Object(&crate::model::RETENTION),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The version's legal hold, if it has one and the key may read it.",
            ty: Type::Enum(&crate::model::LEGAL_HOLD),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "unauthorizedToRead",
            doc: "The lock headers that were withheld, joined by commas.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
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
    ],
    headers: &[
        Header {
            name: "Content-Length",
            lower_case: "content-length",
            at: "/contentLength",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Content-Sha1",
            lower_case: "x-bz-content-sha1",
            at: "/contentSha1",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-File-Name",
            lower_case: "x-bz-file-name",
            at: "/fileName",
            percent_encoded: true,
            ..Header::PLAIN
        },
        Header {
            name: "Content-Type",
            lower_case: "content-type",
            at: "/contentType",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Info-*",
            lower_case: "x-bz-info-*",
            at: "/fileInfo",
            percent_encoded: true,
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Server-Side-Encryption",
            lower_case: "x-bz-server-side-encryption",
            at: "/serverSideEncryption/algorithm",
            mode: Some("SSE-B2"),
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-File-Retention-Mode",
            lower_case: "x-bz-file-retention-mode",
            at: "/fileRetention/mode",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-File-Retention-Retain-Until-Timestamp",
            lower_case: "x-bz-file-retention-retain-until-timestamp",
            at: "/fileRetention/retainUntilTimestamp",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-File-Legal-Hold",
            lower_case: "x-bz-file-legal-hold",
            at: "/legalHold",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Server-Side-Encryption-Customer-Algorithm",
            lower_case: "x-bz-server-side-encryption-customer-algorithm",
            at: "/serverSideEncryption/algorithm",
            mode: Some("SSE-C"),
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Server-Side-Encryption-Customer-Key",
            lower_case: "x-bz-server-side-encryption-customer-key",
            at: "/serverSideEncryption/customerKey",
            mode: Some("SSE-C"),
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Server-Side-Encryption-Customer-Key-Md5",
            lower_case: "x-bz-server-side-encryption-customer-key-md5",
            at: "/serverSideEncryption/customerKeyMd5",
            mode: Some("SSE-C"),
            ..Header::PLAIN
        },
        Header { name: "X-Bz-File-Id", lower_case: "x-bz-file-id", at: "/fileId", ..Header::PLAIN },
        Header {
            name: "X-Bz-Upload-Timestamp",
            lower_case: "x-bz-upload-timestamp",
            at: "/uploadTimestamp",
            ..Header::PLAIN
        },
        Header {
            name: "Accept-Ranges",
            lower_case: "accept-ranges",
            at: "/acceptRanges",
            ..Header::PLAIN
        },
        Header {
            name: "Content-Range",
            lower_case: "content-range",
            at: "/contentRange",
            ..Header::PLAIN
        },
        Header {
            name: "Cache-Control",
            lower_case: "cache-control",
            at: "/cacheControl",
            ..Header::PLAIN
        },
        Header {
            name: "Content-Disposition",
            lower_case: "content-disposition",
            at: "/contentDisposition",
            ..Header::PLAIN
        },
        Header {
            name: "Content-Encoding",
            lower_case: "content-encoding",
            at: "/contentEncoding",
            ..Header::PLAIN
        },
        Header {
            name: "Content-Language",
            lower_case: "content-language",
            at: "/contentLanguage",
            ..Header::PLAIN
        },
        Header { name: "Expires", lower_case: "expires", at: "/expires", ..Header::PLAIN },
        Header {
            name: "X-Bz-Client-Unauthorized-To-Read",
            lower_case: "x-bz-client-unauthorized-to-read",
            at: "/unauthorizedToRead",
            ..Header::PLAIN
        },
        Header {
            name: "X-Bz-Replication-Status",
            lower_case: "x-bz-replication-status",
            at: "/replicationStatus",
            ..Header::PLAIN
        },
    ],
    ..Object::PLAIN
};
