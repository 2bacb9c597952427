// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_bucket_notification_rules.yaml`.

use super::common::BUCKET_ID;
use super::notification::NOTIFICATION_RULES;
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_GET_BUCKET_NOTIFICATION_RULES: OperationModel = OperationModel {
    doc: "Gives a bucket's event notification rules. Backblaze has to turn the feature on for the account.",
    page: "https://www.backblaze.com/apidocs/b2-get-bucket-notification-rules",
    path: None,
    history: &[],
    request: &GET_BUCKET_NOTIFICATION_RULES_REQUEST,
    response: &NOTIFICATION_RULES,
    response_rule: rules::GET_BUCKET_NOTIFICATION_RULES_RESPONSE,
    capability_rule: Some(rules::GET_BUCKET_NOTIFICATION_RULES_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static GET_BUCKET_NOTIFICATION_RULES_REQUEST: Object = Object {
    name: "GetBucketNotificationRulesRequest",
    doc: "The parameters of `b2_get_bucket_notification_rules`.",
    fields: &[Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket.")],
    ..Object::PLAIN
};
