// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_start_large_file.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Kind, Object, OperationModel, Procedure, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, rules};

pub static B2_START_LARGE_FILE: OperationModel = OperationModel {
    name: "b2_start_large_file",
    doc: "Begins a file that is uploaded in parts.",
    page: "https://www.backblaze.com/apidocs/b2-start-large-file",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
        ErrorCode::CustomTimestampInvalid,
        ErrorCode::CustomTimestampNotAllowed,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::UnsupportedMediaType,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[
        (Date::new(2018, 7, 26), "A key without the capability is refused."),
        (
            Date::new(2018, 9, 13),
            "v2 adds `action`, `contentLength` and `contentSha1` to the response.",
        ),
    ],
    request: &crate::model::START_LARGE_FILE_REQUEST,
    response: &crate::model::STARTED_FILE,
    response_rule: rules::START_LARGE_FILE_RESPONSE,
    echo: &["fileName"],
    paging: None,
};

pub static START_LARGE_FILE_REQUEST: Object = Object {
    name: "StartLargeFileRequest",
    doc: "The parameters of `b2_start_large_file`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "The bucket for the file.",
            ty: Type::Named(&crate::model::BUCKET_ID),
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
            doc: "The file's media type, or `b2/x-auto`.",
            ty: Type::Named(&crate::model::CONTENT_TYPE),
            ..Field::PLAIN
        },
        Field {
            name: "fileInfo",
            doc: "Names and values to store with the file.",
            ty: Type::Named(&crate::model::FILE_INFO),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "serverSideEncryption",
            doc: "How to encrypt it. Without this, the bucket's default applies.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "customUploadTimestamp",
            doc: "A past time to record as the upload's. Backblaze has to allow this for the account.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            nullable: true,
            checks: &[Check {
                rule: rules::UPLOAD_TIME_INVALID,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 0, max: u64::MAX }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The new version's retention. It needs `writeFileRetentions` and Object Lock.",
            ty: Type::Object(&crate::model::RETENTION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "legalHold",
            doc: "The new version's legal hold. It needs `writeFileLegalHolds` and Object Lock.",
            ty: Type::Enum(&crate::model::LEGAL_HOLD),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    checks: &[
        Check {
            rule: rules::FILE_INFO_SIZE,
            sides: Sides::Request,
            test: Test::Procedure(Procedure::MetadataSize),
        },
        Check {
            rule: rules::FILE_INFO_PROTECTED_SIZE,
            sides: Sides::Request,
            test: Test::Procedure(Procedure::ProtectedMetadataSize),
        },
    ],
    ..Object::PLAIN
};
