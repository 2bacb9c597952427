// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_file_info.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_GET_FILE_INFO: OperationModel = OperationModel {
    name: "b2_get_file_info",
    doc: "Gives the details of one stored version or hide marker.",
    page: "https://www.backblaze.com/apidocs/b2-get-file-info",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::B,
    capability: Some(Capability::ReadFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::AccessDenied,
        ErrorCode::DownloadCapExceeded,
        ErrorCode::TransactionCapExceeded,
        ErrorCode::NotFound,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::GET_FILE_INFO_REQUEST,
    response: &crate::model::STORED_VERSION,
    response_rule: rules::GET_FILE_INFO_RESPONSE,
    echo: &["fileId"],
    paging: None,
};

pub static GET_FILE_INFO_REQUEST: Object = Object {
    name: "GetFileInfoRequest",
    doc: "The parameters of `b2_get_file_info`.",
    fields: &[Field {
        name: "fileId",
        doc: "The version.",
        ty: Type::Named(&crate::model::FILE_ID),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};
