// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_create_bucket.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_CREATE_BUCKET: OperationModel = OperationModel {
    name: "b2_create_bucket",
    doc: "Makes a bucket.",
    page: "https://www.backblaze.com/apidocs/b2-create-bucket",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::DuplicateBucketName,
        ErrorCode::InvalidBucketName,
        ErrorCode::TooManyBuckets,
        ErrorCode::BadAuthToken,
        ErrorCode::ExpiredAuthToken,
        ErrorCode::MissingAuthToken,
        ErrorCode::Unauthorized,
        ErrorCode::EmailNotVerified,
        ErrorCode::NoPaymentHistory,
        ErrorCode::TooManyRequests,
        ErrorCode::InternalError,
        ErrorCode::ServiceUnavailable,
    ],
    done_before: None,
    history: &[],
    request: &crate::model::CREATE_BUCKET_REQUEST,
    response: &crate::model::BUCKET,
    response_rule: rules::CREATE_BUCKET_RESPONSE,
    echo: &[],
    paging: None,
};

pub static CREATE_BUCKET_REQUEST: Object = Object {
    name: "CreateBucketRequest",
    doc: "The parameters of `b2_create_bucket`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The caller's account.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketName",
            doc: "A name that no bucket has.",
            ty: Type::Named(&crate::model::BUCKET_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "bucketType",
            doc: "Who can download from it.",
            ty: Type::Named(&crate::model::SETTABLE_BUCKET_TYPE),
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
            doc: "Whether its versions can be locked. True needs `writeBucketRetentions`.",
            ty: Type::Bool,
            nullable: true,
            default: Some("false"),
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
    ],
    ..Object::PLAIN
};
