// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_delete_file_version.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_DELETE_FILE_VERSION: OperationModel = OperationModel {
    name: "b2_delete_file_version",
    doc: "Deletes one version or hide marker for good. Given an unfinished large file, it cancels that.",
    page: "https://www.backblaze.com/apidocs/b2-delete-file-version",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::DeleteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::FileNotPresent,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: Some(ErrorCode::FileNotPresent),
    history: &[],
    request: &crate::model::DELETE_FILE_VERSION_REQUEST,
    response: &crate::model::DELETE_FILE_VERSION_RESPONSE,
    response_rule: rules::DELETE_FILE_VERSION_RESPONSE,
    echo: &["fileId", "fileName"],
    paging: None,
};

pub static DELETE_FILE_VERSION_REQUEST: Object = Object {
    name: "DeleteFileVersionRequest",
    doc: "The parameters of `b2_delete_file_version`.",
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
            name: "bypassGovernance",
            doc: "Deletes in spite of a governance retention. It needs `bypassGovernance`.",
            ty: Type::Bool,
            nullable: true,
            default: Some("false"),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static DELETE_FILE_VERSION_RESPONSE: Object = Object {
    name: "DeleteFileVersionResponse",
    doc: "The answer to `b2_delete_file_version`.",
    fields: &[
        Field {
            name: "fileId",
            doc: "The deleted version's id.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "Its name.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
