// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_update_bucket.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_UPDATE_BUCKET: OperationModel = OperationModel {
    name: "b2_update_bucket",
    doc: "Changes a bucket's settings. Each one that is given is replaced whole, and the others stay.",
    page: "https://www.backblaze.com/apidocs/b2-update-bucket",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::BucketMissingFileLock,
        ErrorCode::FileLockConflict,
        ErrorCode::SourceReplicationConflict,
        ErrorCode::RestrictedBucketConflict,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::EmailNotVerified,
        ErrorCode::NoPaymentHistory,
        ErrorCode::Conflict,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::UPDATE_BUCKET_REQUEST,
    response: &crate::model::BUCKET,
    response_rule: rules::UPDATE_BUCKET_RESPONSE,
    echo: &[],
    paging: None,
};

pub static UPDATE_BUCKET_REQUEST: Object = Object {
    name: "UpdateBucketRequest",
    doc: "The parameters of `b2_update_bucket`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The caller's account.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            missing: Some(rules::UPDATE_BUCKET_ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket to change.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketType",
            doc: "Who can download from it.",
            ty: Type::Named(&crate::model::SETTABLE_BUCKET_TYPE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "bucketInfo",
            doc: "Names and values to store with it.",
            ty: Type::Named(&crate::model::BUCKET_INFO),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "corsRules",
            doc: "Which web pages may call it.",
            ty: Type::Named(&crate::model::CORS_RULES),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "lifecycleRules",
            doc: "When its files are hidden and deleted.",
            ty: Type::Named(&crate::model::LIFECYCLE_RULES),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "fileLockEnabled",
            doc: "Turns Object Lock on for good. It needs `writeBucketRetentions`.",
            ty: Type::Bool,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "defaultRetention",
            doc: "The retention of new files. It needs `writeBucketRetentions`.",
            ty: Type::Object(&crate::model::DEFAULT_RETENTION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "defaultServerSideEncryption",
            doc: "The encryption of new files. It needs `writeBucketEncryption`.",
            ty: Type::Named(&crate::model::DEFAULT_ENCRYPTION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "replicationConfiguration",
            doc: "Its roles in replication. It needs `writeBucketReplications`.",
            ty: Type::Object(&crate::model::REPLICATION_CONFIGURATION),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "ifRevisionIs",
            doc: "Makes the change only if the bucket is at this revision.",
            ty: Type::INT64,
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
