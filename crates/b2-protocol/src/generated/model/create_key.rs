// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_create_key.yaml`.

use http::Method;

use crate::model::{Bounds, Check, Field, Kind, Object, OperationModel, Sides, Test, Type};
use crate::types::Capability;
use crate::{ApiVersion, Date, ErrorCode, TransactionClass, limits, rules};

pub static B2_CREATE_KEY: OperationModel = OperationModel {
    name: "b2_create_key",
    doc: "Makes an application key, and gives its secret this once.",
    page: "https://www.backblaze.com/apidocs/b2-create-key",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteKeys),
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
    history: &[
        (Date::new(2018, 7, 26), "Added."),
        (Date::new(2025, 4, 24), "v4 takes `bucketIds` in place of `bucketId`."),
    ],
    request: &crate::model::CREATE_KEY_REQUEST,
    response: &crate::model::NEW_KEY,
    response_rule: rules::CREATE_KEY_RESPONSE,
    echo: &[],
    paging: None,
};

pub static CREATE_KEY_REQUEST: Object = Object {
    name: "CreateKeyRequest",
    doc: "The parameters of `b2_create_key`.",
    fields: &[
        Field {
            name: "accountId",
            doc: "The caller's account.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "keyName",
            doc: "A name for the key.",
            ty: Type::Named(&crate::model::KEY_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "capabilities",
            doc: "What the key may do.",
            ty: Type::List(&Type::Enum(&crate::model::CAPABILITY)),
            checks: &[Check {
                rule: rules::CREATE_KEY_NO_CAPABILITIES,
                sides: Sides::Request,
                test: Test::Items(Bounds { min: 1, max: u64::MAX }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "validDurationInSeconds",
            doc: "How long the key lasts. Without it, for ever.",
            ty: Type::INT32,
            nullable: true,
            checks: &[Check {
                rule: rules::CREATE_KEY_DURATION,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 1, max: limits::KEY_SECONDS }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The only bucket that the key reaches.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3],
            mirrors: Some("/bucketIds/0"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketIds",
            doc: "The only buckets that the key reaches. Before v4 there can be just one.",
            ty: Type::List(&Type::Named(&crate::model::BUCKET_ID)),
            nullable: true,
            versions: &[ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "The start of the only file names that the key reaches.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
