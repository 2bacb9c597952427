// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_set_bucket_notification_rules.yaml`.

use super::common::BUCKET_ID;
use super::notification::{NOTIFICATION_RULE, NOTIFICATION_RULES};
use crate::model::{Bounds, Check, Field, Object, OperationModel, Procedure, Sides, Test, Type};
use crate::{limits, rules};

pub static B2_SET_BUCKET_NOTIFICATION_RULES: OperationModel = OperationModel {
    doc: "Replaces all of a bucket's event notification rules.",
    page: "https://www.backblaze.com/apidocs/b2-set-bucket-notification-rules",
    path: None,
    history: &[],
    request: &SET_BUCKET_NOTIFICATION_RULES_REQUEST,
    response: &NOTIFICATION_RULES,
    response_rule: rules::SET_BUCKET_NOTIFICATION_RULES_RESPONSE,
    capability_rule: Some(rules::SET_BUCKET_NOTIFICATION_RULES_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static SET_BUCKET_NOTIFICATION_RULES_REQUEST: Object = Object {
    name: "SetBucketNotificationRulesRequest",
    doc: "The parameters of `b2_set_bucket_notification_rules`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket."),
        Field::new("eventNotificationRules", Type::List(&Type::Object(&NOTIFICATION_RULE)))
            .doc("The new rules. An empty list removes all.")
            .checks(&[
                Check::new(
                    rules::NOTIFICATION_RULE_COUNT,
                    Sides::Request,
                    Test::Items(Bounds { min: 0, max: limits::NOTIFICATION_RULES }),
                ),
                Check::new(rules::NOTIFICATION_RULE_NAME, Sides::Request, Test::Unique("name")),
                Check::new(
                    rules::NOTIFICATION_PREFIX_OVERLAP,
                    Sides::Request,
                    Test::Procedure(Procedure::DisjointNotificationRules),
                ),
                Check::new(
                    rules::NOTIFICATION_IMPLIED_OVERLAP,
                    Sides::Request,
                    Test::Procedure(Procedure::DistinctNotificationRules),
                ),
            ]),
    ],
    ..Object::PLAIN
};
