// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_delete_bucket.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_DELETE_BUCKET: OperationModel = OperationModel {
    name: "b2_delete_bucket",
    doc: "Deletes an empty bucket.",
    page: "https://www.backblaze.com/apidocs/b2-delete-bucket",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::A,
    capability: Some(Capability::DeleteBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::CannotDeleteNonEmptyBucket,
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
    request: &crate::model::DELETE_BUCKET_REQUEST,
    response: &crate::model::BUCKET,
    response_rule: rules::DELETE_BUCKET_RESPONSE,
    echo: &[],
    paging: None,
};

pub static DELETE_BUCKET_REQUEST: Object = Object {
    name: "DeleteBucketRequest",
    doc: "The parameters of `b2_delete_bucket`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The caller's account.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket to delete.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
