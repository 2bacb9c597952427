// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_update_file_retention.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_UPDATE_FILE_RETENTION: OperationModel = OperationModel {
    name: "b2_update_file_retention",
    doc: "Sets, changes or removes the retention of one version, in a bucket with Object Lock.",
    page: "https://www.backblaze.com/apidocs/b2-update-file-retention",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFileRetentions),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::FileNotPresent,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::RetainUntilTimestampMustBeInFuture,
        ErrorCode::MetadataExceeded,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::CapExceeded,
        ErrorCode::MethodNotAllowed,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::UPDATE_FILE_RETENTION_REQUEST,
    response: &crate::model::UPDATE_FILE_RETENTION_RESPONSE,
    response_rule: rules::UPDATE_FILE_RETENTION_RESPONSE,
    echo: &["fileId", "fileName"],
    paging: None,
};

pub static UPDATE_FILE_RETENTION_REQUEST: Object = Object {
    name: "UpdateFileRetentionRequest",
    doc: "The parameters of `b2_update_file_retention`.",
    fields: &[
        Field {
            name: "fileName",
            doc: "The version's name.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "The version's id.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "The new retention. With both fields null, none.",
            ty: Type::Object(&crate::model::RETENTION),
            ..Field::PLAIN
        },
        Field {
            name: "bypassGovernance",
            doc: "Allows shortening or removing a governance retention. It needs `bypassGovernance`.",
            ty: Type::Bool,
            nullable: true,
            default: Some("false"),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static UPDATE_FILE_RETENTION_RESPONSE: Object = Object {
    name: "UpdateFileRetentionResponse",
    doc: "The answer to `b2_update_file_retention`.",
    fields: &[
        Field {
            name: "fileId",
            doc: "The version's id.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "Its name.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "fileRetention",
            doc: "Its retention now.",
            ty: Type::Object(&crate::model::RETENTION),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
