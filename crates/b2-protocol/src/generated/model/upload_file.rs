// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_upload_file.yaml`.

use super::common::TIMESTAMP;
use super::file::{CONTENT_TYPE, FILE_INFO, FILE_NAME, UPLOAD_SHA1, UPLOADED_FILE};
use super::protection::{ENCRYPTION, LEGAL_HOLD, RETENTION};
use crate::model::{
    Bounds, Check, Field, Header, Object, OperationModel, Procedure, Sides, Test, Type,
};
use crate::rules;

pub static B2_UPLOAD_FILE: OperationModel = OperationModel {
    doc: "Stores the request's body as a new version of a name.",
    page: "https://www.backblaze.com/apidocs/b2-upload-file",
    path: None,
    history: &[],
    request: &UPLOAD_FILE_REQUEST,
    response: &UPLOADED_FILE,
    response_rule: rules::UPLOAD_FILE_RESPONSE,
    capability_rule: Some(rules::UPLOAD_FILE_CAPABILITY),
    echo: &["fileName"],
    paging: None,
};

pub static UPLOAD_FILE_REQUEST: Object = Object {
    name: "UploadFileRequest",
    doc: "The parameters of `b2_upload_file`.",
    fields: &[
        Field::new("fileName", Type::Named(&FILE_NAME))
            .doc("The file's name."),
        Field::new("contentType", Type::Named(&CONTENT_TYPE))
            .doc("The file's media type, or `b2/x-auto`."),
        Field::new("contentLength", Type::INT64)
            .doc("The size of the body, with the 40 bytes of a digest at its end.")
            .missing(rules::UPLOAD_LENGTH_REQUIRED),
        Field::new("contentSha1", Type::Named(&UPLOAD_SHA1))
            .doc("How the content is to be checked."),
        Field::new("fileInfo", Type::Named(&FILE_INFO))
            .doc("Names and values to store with the file.")
            .nullable(),
        Field::new("serverSideEncryption", Type::Object(&ENCRYPTION))
            .doc("How to encrypt it. Without this, the bucket's default applies.")
            .nullable(),
        Field::new("customUploadTimestamp", Type::Named(&TIMESTAMP))
            .doc("A past time to record as the upload's. Backblaze has to allow this for the account.")
            .nullable()
            .checks(&[
                Check::new(
                    rules::UPLOAD_TIME_INVALID,
                    Sides::Request,
                    Test::Range(Bounds { min: 0, max: u64::MAX }),
                ),
            ]),
        Field::new("fileRetention", Type::Object(&RETENTION))
            .doc("The new version's retention. The bucket has to have Object Lock. With a `mode`, it needs `writeFileRetentions`.")
            .nullable()
            .needs("writeFileRetentions")
            .needs_with("mode"),
        Field::new("legalHold", Type::Enum(&LEGAL_HOLD))
            .doc("The new version's legal hold. The bucket has to have Object Lock. It needs `writeFileLegalHolds`.")
            .nullable()
            .needs("writeFileLegalHolds"),
    ],
    checks: &[
        Check::new(
            rules::FILE_INFO_SIZE,
            Sides::Request,
            Test::Procedure(Procedure::MetadataSize),
        ),
        Check::new(
            rules::FILE_INFO_PROTECTED_SIZE,
            Sides::Request,
            Test::Procedure(Procedure::ProtectedMetadataSize),
        ),
    ],
    headers: &[
        Header::new("Content-Length", "content-length", "/contentLength"),
        Header::new("X-Bz-Content-Sha1", "x-bz-content-sha1", "/contentSha1"),
        Header::new("X-Bz-File-Name", "x-bz-file-name", "/fileName")
            .percent_encoded(),
        Header::new("Content-Type", "content-type", "/contentType"),
        Header::new("X-Bz-Info-*", "x-bz-info-*", "/fileInfo")
            .percent_encoded(),
        Header::new(
            "X-Bz-Server-Side-Encryption",
            "x-bz-server-side-encryption",
            "/serverSideEncryption/algorithm",
        )
            .mode("SSE-B2"),
        Header::new(
            "X-Bz-File-Retention-Mode",
            "x-bz-file-retention-mode",
            "/fileRetention/mode",
        ),
        Header::new(
            "X-Bz-File-Retention-Retain-Until-Timestamp",
            "x-bz-file-retention-retain-until-timestamp",
            "/fileRetention/retainUntilTimestamp",
        ),
        Header::new("X-Bz-File-Legal-Hold", "x-bz-file-legal-hold", "/legalHold"),
        Header::new(
            "X-Bz-Server-Side-Encryption-Customer-Algorithm",
            "x-bz-server-side-encryption-customer-algorithm",
            "/serverSideEncryption/algorithm",
        )
            .mode("SSE-C"),
        Header::new(
            "X-Bz-Server-Side-Encryption-Customer-Key",
            "x-bz-server-side-encryption-customer-key",
            "/serverSideEncryption/customerKey",
        )
            .mode("SSE-C"),
        Header::new(
            "X-Bz-Server-Side-Encryption-Customer-Key-Md5",
            "x-bz-server-side-encryption-customer-key-md5",
            "/serverSideEncryption/customerKeyMd5",
        )
            .mode("SSE-C"),
        Header::new(
            "X-Bz-Custom-Upload-Timestamp",
            "x-bz-custom-upload-timestamp",
            "/customUploadTimestamp",
        ),
    ],
    forbidden_headers: Some((rules::UPLOAD_FILE_FORBIDDEN_HEADER, &[
        "Content-Disposition",
        "Content-Encoding",
        "Content-Language",
        "Content-Location",
        "Content-Range",
        "Expires",
    ])),
    ..Object::PLAIN
};
