// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_hide_file.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_HIDE_FILE: OperationModel = OperationModel {
    name: "b2_hide_file",
    doc: "Puts a hide marker over a name, so that it is neither listed nor downloaded by name. Its versions stay.",
    page: "https://www.backblaze.com/apidocs/b2-hide-file",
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
        ErrorCode::NoSuchFile,
        ErrorCode::AlreadyHidden,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::HIDE_FILE_REQUEST,
    response: &crate::model::HIDE_MARKER,
    response_rule: rules::HIDE_FILE_RESPONSE,
    echo: &["fileName"],
    paging: None,
};

pub static HIDE_FILE_REQUEST: Object = Object {
    name: "HideFileRequest",
    doc: "The parameters of `b2_hide_file`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "The bucket.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileName",
            doc: "The name to hide.",
            ty: Type::Named(&crate::model::FILE_NAME),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
