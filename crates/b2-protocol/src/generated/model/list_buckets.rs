// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_list_buckets.yaml`.

use http::Method;

use crate::model::{Bounds, Check, Field, Kind, Object, OperationModel, Sides, Test, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_LIST_BUCKETS: OperationModel = OperationModel {
    name: "b2_list_buckets",
    doc: "Lists the account's buckets, all in one response.",
    page: "https://www.backblaze.com/apidocs/b2-list-buckets",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ListBuckets),
    versions: ApiVersion::ALL,
    errors: &[
        ErrorCode::BadRequest,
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
    request: &crate::model::LIST_BUCKETS_REQUEST,
    response: &crate::model::LIST_BUCKETS_RESPONSE,
    response_rule: rules::LIST_BUCKETS_RESPONSE,
    echo: &[],
    paging: None,
};

pub static LIST_BUCKETS_REQUEST: Object = Object {
    name: "ListBucketsRequest",
    doc: "The parameters of `b2_list_buckets`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The caller's account.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "Lists only this bucket.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "bucketName",
            doc: "Lists only the bucket of this name.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "bucketTypes",
            doc: "Lists only buckets of these types. `all`, alone, means every type.",
            ty: Type::List(&Type::Enum(&crate::model::BUCKET_TYPE)),
            nullable: true,
            default: Some("[\"allPublic\",\"allPrivate\",\"snapshot\"]"),
            checks: &[
                Check {
                    rule: rules::LIST_BUCKETS_BAD_TYPES,
                    sides: Sides::Request,
                    test: Test::Items(Bounds { min: 1, max: u64::MAX }),
                },
                Check {
                    rule: rules::LIST_BUCKETS_BAD_TYPES,
                    sides: Sides::Request,
                    test: Test::Alone("all"),
                },
            ],
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static LIST_BUCKETS_RESPONSE: Object = Object {
    name: "ListBucketsResponse",
    doc: "The answer to `b2_list_buckets`.",
    fields: &[Field {
        name: "buckets",
        doc: "The buckets, in order of name.",
        ty: Type::List(&Type::Object(&crate::model::BUCKET)),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};
