// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_upload_part_url.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_GET_UPLOAD_PART_URL: OperationModel = OperationModel {
    name: "b2_get_upload_part_url",
    doc: "Gives a URL and a token for uploading the parts of a large file, one at a time.",
    page: "https://www.backblaze.com/apidocs/b2-get-upload-part-url",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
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
        ErrorCode::StorageCapExceeded,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::GET_UPLOAD_PART_URL_REQUEST,
    response: &crate::model::GET_UPLOAD_PART_URL_RESPONSE,
    response_rule: rules::GET_UPLOAD_PART_URL_RESPONSE,
    echo: &["fileId"],
    paging: None,
};

pub static GET_UPLOAD_PART_URL_REQUEST: Object = Object {
    name: "GetUploadPartUrlRequest",
    doc: "The parameters of `b2_get_upload_part_url`.",
    fields: &[Field {
        name: "fileId",
        doc: "An unfinished large file.",
        ty: Type::Named(&crate::model::FILE_ID),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};

pub static GET_UPLOAD_PART_URL_RESPONSE: Object = Object {
    name: "GetUploadPartUrlResponse",
    doc: "The answer to `b2_get_upload_part_url`.",
    fields: &[
        Field {
            name: "fileId",
            doc: "That file.",
            ty: Type::Named(&crate::model::FILE_ID),
            ..Field::PLAIN
        },
        Field {
            name: "uploadUrl",
            doc: "Where to send `b2_upload_part`.",
            ty: Type::Named(&crate::model::UPLOAD_URL),
            ..Field::PLAIN
        },
        Field {
            name: "authorizationToken",
            doc: "The token for that URL.",
            ty: Type::Named(&crate::model::AUTH_TOKEN),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
