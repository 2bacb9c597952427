// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_upload_file.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Header, Kind, Object, OperationModel, Procedure, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_UPLOAD_FILE: OperationModel = OperationModel {
    name: "b2_upload_file",
    doc: "Stores the request's body as a new version of a name.",
    page: "https://www.backblaze.com/apidocs/b2-upload-file",
    kind: Kind::Upload,
    path: None,
    methods: &[Method::POST],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::PartSha1Mismatch,
        ErrorCode::AuthTokenLimit,
        ErrorCode::CustomTimestampInvalid,
        ErrorCode::CustomTimestampNotAllowed,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::CapExceeded,
        ErrorCode::StorageCapExceeded,
        ErrorCode::MethodNotAllowed,
        ErrorCode::RequestTimeout,
        ErrorCode::LengthRequired,
        ErrorCode::UnsupportedMediaType,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::UPLOAD_FILE_REQUEST,
    response: &crate::model::UPLOADED_FILE,
    response_rule: rules::UPLOAD_FILE_RESPONSE,
    echo: &["fileName"],
    paging: None,
};

pub static UPLOAD_FILE_REQUEST: Object = Object {
    name: "UploadFileRequest",
    doc: "The parameters of `b2_upload_file`.",
    fields: &[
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
            name: "contentLength",
            doc: "The size of the body, with the 40 bytes of a digest at its end.",
            ty: Type::INT64,
            missing: Some(rules::UPLOAD_LENGTH_REQUIRED),
            ..Field::PLAIN
        },
        Field {
            name: "contentSha1",
            doc: "How the content is to be checked.",
            ty: Type::Named(&crate::model::UPLOAD_SHA1),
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
        Header {
            name: "X-Bz-Custom-Upload-Timestamp",
            lower_case: "x-bz-custom-upload-timestamp",
            at: "/customUploadTimestamp",
            ..Header::PLAIN
        },
    ],
    forbidden_headers: Some((
        rules::UPLOAD_FILE_FORBIDDEN_HEADER,
        &[
            "Content-Disposition",
            "Content-Encoding",
            "Content-Language",
            "Content-Location",
            "Content-Range",
            "Expires",
        ],
    )),
    ..Object::PLAIN
};
