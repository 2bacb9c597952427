// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_cancel_large_file.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, rules};

pub static B2_CANCEL_LARGE_FILE: OperationModel = OperationModel {
    name: "b2_cancel_large_file",
    doc: "Gives up an unfinished large file, and deletes its parts.",
    page: "https://www.backblaze.com/apidocs/b2-cancel-large-file",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[(Date::new(2018, 7, 26), "A key without the capability is refused.")],
    request: &crate::model::CANCEL_LARGE_FILE_REQUEST,
    response: &crate::model::CANCEL_LARGE_FILE_RESPONSE,
    response_rule: rules::CANCEL_LARGE_FILE_RESPONSE,
    echo: &["fileId"],
    paging: None,
};

pub static CANCEL_LARGE_FILE_REQUEST: Object = Object {
    name: "CancelLargeFileRequest",
    doc: "The parameters of `b2_cancel_large_file`.",
    fields: &[Field {
        name: "fileId",
        doc: "An unfinished large file.",
        ty: Type::Named(&crate::model::FILE_ID),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};

pub static CANCEL_LARGE_FILE_RESPONSE: Object = Object {
    name: "CancelLargeFileResponse",
    doc: "The answer to `b2_cancel_large_file`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owned it.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket that held it.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileId",
            doc: "Its id.",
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
