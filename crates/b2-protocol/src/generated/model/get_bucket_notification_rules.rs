// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_bucket_notification_rules.yaml`.

use http::Method;

use crate::model::{Field, Kind, Object, OperationModel, Type};
use crate::types::Capability;
use crate::{ApiVersion, ErrorCode, TransactionClass, rules};

pub static B2_GET_BUCKET_NOTIFICATION_RULES: OperationModel = OperationModel {
    name: "b2_get_bucket_notification_rules",
    doc: "Gives a bucket's event notification rules. Backblaze has to turn the feature on for the account.",
    page: "https://www.backblaze.com/apidocs/b2-get-bucket-notification-rules",
    kind: Kind::Json,
    path: None,
    methods: &[Method::GET, Method::POST],
    class: TransactionClass::C,
    capability: Some(Capability::ReadBucketNotifications),
    versions: &[ApiVersion::V2, ApiVersion::V3, ApiVersion::V4],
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
    history: &[],
    request: &crate::model::GET_BUCKET_NOTIFICATION_RULES_REQUEST,
    response: &crate::model::NOTIFICATION_RULES,
    response_rule: rules::GET_BUCKET_NOTIFICATION_RULES_RESPONSE,
    echo: &[],
    paging: None,
};

pub static GET_BUCKET_NOTIFICATION_RULES_REQUEST: Object = Object {
    name: "GetBucketNotificationRulesRequest",
    doc: "The parameters of `b2_get_bucket_notification_rules`.",
    fields: &[Field {
        name: "bucketId",
        doc: "The bucket.",
        ty: Type::Named(&crate::model::BUCKET_ID),
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};
