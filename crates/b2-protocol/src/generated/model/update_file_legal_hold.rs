// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_update_file_legal_hold.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_UPDATE_FILE_LEGAL_HOLD: OperationModel = OperationModel {
    name: "b2_update_file_legal_hold",
    doc: "Places or lifts the legal hold of one version, in a bucket with Object Lock.",
    page: "https://www.backblaze.com/apidocs/b2-update-file-legal-hold",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFileLegalHolds),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::FileNotPresent,
        ErrorCode::BucketMissingFileLock,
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
    request: &crate::model::UPDATE_FILE_LEGAL_HOLD_REQUEST,
    response: &crate::model::UPDATE_FILE_LEGAL_HOLD_RESPONSE,
    response_rule: rules::UPDATE_FILE_LEGAL_HOLD_RESPONSE,
    echo: &["fileId", "fileName", "legalHold"],
    paging: None,
};

pub static UPDATE_FILE_LEGAL_HOLD_REQUEST: Object = Object {
    name: "UpdateFileLegalHoldRequest",
    doc: "The parameters of `b2_update_file_legal_hold`.",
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
            name: "legalHold",
            doc: "Whether to hold it.",
            ty: Type::Enum(&crate::model::LEGAL_HOLD),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static UPDATE_FILE_LEGAL_HOLD_RESPONSE: Object = Object {
    name: "UpdateFileLegalHoldResponse",
    doc: "The answer to `b2_update_file_legal_hold`.",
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
            name: "legalHold",
            doc: "Its hold now.",
            ty: Type::Enum(&crate::model::LEGAL_HOLD),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
