// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_set_bucket_notification_rules.yaml`.

use http::Method;

use crate::model::{
    Bounds, Check, Field, Kind, Object, OperationModel, Procedure, Sides, Test, Type,
};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, limits, rules};

pub static B2_SET_BUCKET_NOTIFICATION_RULES: OperationModel = OperationModel {
    name: "b2_set_bucket_notification_rules",
    doc: "Replaces all of a bucket's event notification rules.",
    page: "https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules",
    kind: Kind::Json,
    path: None,
    methods: &[Method::POST, Method::GET],
    class: TransactionClass::C,
    capability: Some(Capability::WriteBucketNotifications),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
    errors: &[
        ErrorCode::BadRequest,
        ErrorCode::BadBucketId,
        ErrorCode::EventTypesEmpty,
        ErrorCode::EventTypeInvalid,
        ErrorCode::EventTypeOverlap,
        ErrorCode::EventTypeCategories,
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
    request: &crate::model::SET_BUCKET_NOTIFICATION_RULES_REQUEST,
    response: &crate::model::NOTIFICATION_RULES,
    response_rule: rules::SET_BUCKET_NOTIFICATION_RULES_RESPONSE,
    echo: &[],
    paging: None,
};

pub static SET_BUCKET_NOTIFICATION_RULES_REQUEST: Object = Object {
    name: "SetBucketNotificationRulesRequest",
    doc: "The parameters of `b2_set_bucket_notification_rules`.",
    fields: &[
        Field {
            name: "bucketId",
            doc: "The bucket.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "eventNotificationRules",
            doc: "The new rules. An empty list removes all.",
            ty: Type::List(&Type::Object(&crate::model::NOTIFICATION_RULE)),
            checks: &[
                Check {
                    rule: rules::NOTIFICATION_RULE_COUNT,
                    sides: Sides::Request,
                    test: Test::Items(Bounds { min: 0, max: limits::NOTIFICATION_RULES }),
                },
                Check {
                    rule: rules::NOTIFICATION_RULE_NAME,
                    sides: Sides::Request,
                    test: Test::Unique("name"),
                },
                Check {
                    rule: rules::NOTIFICATION_PREFIX_OVERLAP,
                    sides: Sides::Request,
                    test: Test::Procedure(Procedure::DisjointNotificationRules),
                },
                Check {
                    rule: rules::NOTIFICATION_IMPLIED_OVERLAP,
                    sides: Sides::Request,
                    test: Test::Procedure(Procedure::DistinctNotificationRules),
                },
            ],
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
