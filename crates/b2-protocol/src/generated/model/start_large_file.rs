// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_start_large_file.yaml`.

use super::common::{BUCKET_ID, TIMESTAMP};
use super::file::{CONTENT_TYPE, FILE_INFO, FILE_NAME, STARTED_FILE};
use super::protection::{ENCRYPTION, LEGAL_HOLD, RETENTION};
use crate::model::{Bounds, Check, Field, Object, OperationModel, Procedure, Sides, Test, Type};
use crate::{Date, rules};

pub static B2_START_LARGE_FILE: OperationModel = OperationModel {
    doc: "Begins a file that is uploaded in parts.",
    page: "https://www.backblaze.com/apidocs/b2-start-large-file",
    path: None,
    history: &[
        (Date::new(2018, 7, 26), "A key without the capability is refused."),
        (
            Date::new(2018, 9, 13),
            "v2 adds `action`, `contentLength` and `contentSha1` to the response.",
        ),
    ],
    request: &START_LARGE_FILE_REQUEST,
    response: &STARTED_FILE,
    response_rule: rules::START_LARGE_FILE_RESPONSE,
    capability_rule: Some(rules::START_LARGE_FILE_CAPABILITY),
    echo: &["fileName"],
    paging: None,
};

pub static START_LARGE_FILE_REQUEST: Object = Object {
    name: "StartLargeFileRequest",
    doc: "The parameters of `b2_start_large_file`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID))
            .doc("The bucket for the file."),
        Field::new("fileName", Type::Named(&FILE_NAME))
            .doc("The file's name."),
        Field::new("contentType", Type::Named(&CONTENT_TYPE))
            .doc("The file's media type, or `b2/x-auto`."),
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
    ..Object::PLAIN
};
