// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_upload_url.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_GET_UPLOAD_URL: OperationModel = OperationModel {
    name: "b2_get_upload_url",
    doc: "Gives a URL and a token for uploading files to a bucket, one at a time.",
    page: "https://www.backblaze.com/apidocs/b2-get-upload-url",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::A,
    capability: Some(Capability::WriteFiles),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::InvalidBucketId,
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
    request: &crate::model::GET_UPLOAD_URL_REQUEST,
    response: &crate::model::GET_UPLOAD_URL_RESPONSE,
    response_rule: rules::GET_UPLOAD_URL_RESPONSE,
    echo: &[],
    paging: None,
};

pub static GET_UPLOAD_URL_REQUEST: Object = Object {
    name: "GetUploadUrlRequest",
    doc: "The parameters of `b2_get_upload_url`.",
    fields: &[Field {
        name: "bucketId",
        doc: "The bucket to upload to.",
        ty: Type::Named(&crate::model::BUCKET_ID),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};

pub static GET_UPLOAD_URL_RESPONSE: Object = Object {
    name: "GetUploadUrlResponse",
    doc: "The answer to `b2_get_upload_url`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "That bucket.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "uploadUrl",
            doc: "Where to send `b2_upload_file`.",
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
