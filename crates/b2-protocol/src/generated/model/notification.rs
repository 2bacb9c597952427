// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/notification.yaml`.

use super::bucket::BUCKET_NAME;
use super::common::{ACCOUNT_ID, BUCKET_ID, FILE_ID, TIMESTAMP};
use super::file::FILE_NAME;
use crate::model::{
    AsciiSet, Bounds, Check, Enum, Field, Grammar, Named, Object, Procedure, Sides, Test, Type,
};
use crate::{limits, rules};

pub static SIGNING_SECRET: Named = Named {
    name: "SigningSecret",
    doc: "The key with which B2 signs webhook calls.",
    base: Type::Text,
    secret: true,
    checks: &[
        Check::new(
            rules::NOTIFICATION_SIGNING_SECRET,
            Sides::Request,
            Test::Chars(Bounds {
                min: limits::SIGNING_SECRET_CHARS,
                max: limits::SIGNING_SECRET_CHARS,
            }),
        ),
        Check::new(
            rules::NOTIFICATION_SIGNING_SECRET,
            Sides::Request,
            Test::Charset(AsciiSet::new("A-Za-z0-9")),
        ),
    ],
    ..Named::PLAIN
};

pub static HEADER_SECRET: Named = Named {
    name: "HeaderSecret",
    doc: "The value of a webhook's custom header, which is often a credential.",
    base: Type::Text,
    secret: true,
    ..Named::PLAIN
};

pub static BATCH_SIZE: Named = Named {
    name: "BatchSize",
    doc: "The most events in one webhook call.",
    base: Type::INT32,
    checks: &[Check::new(
        rules::NOTIFICATION_BATCH_SIZE,
        Sides::Request,
        Test::Range(Bounds { min: 1, max: limits::EVENTS_PER_BATCH }),
    )],
    ..Named::PLAIN
};

pub static EVENT_TYPE: Enum = Enum {
    name: "EventType",
    doc: "Something that happens in a bucket. A `*` covers every type of its kind, future ones too.",
    values: &[
        ("b2:ObjectCreated:*", "A file is made in any way."),
        ("b2:ObjectCreated:Upload", "A file is uploaded whole."),
        ("b2:ObjectCreated:MultipartUpload", "A large file is finished."),
        ("b2:ObjectCreated:Copy", "A file is copied."),
        ("b2:ObjectCreated:Replica", "A replica arrives whole."),
        ("b2:ObjectCreated:MultipartReplica", "A replica arrives in parts."),
        ("b2:ObjectDeleted:*", "A version is deleted in any way."),
        ("b2:ObjectDeleted:Delete", "A client deletes a version."),
        ("b2:ObjectDeleted:LifecycleRule", "A lifecycle rule deletes a version."),
        ("b2:HideMarkerCreated:*", "A name is hidden in any way."),
        ("b2:HideMarkerCreated:Hide", "A client hides a name."),
        ("b2:HideMarkerCreated:LifecycleRule", "A lifecycle rule hides a name."),
        ("b2:MultipartUploadCreated:*", "A multipart upload of any kind is started."),
        ("b2:MultipartUploadCreated:LiveRead", "An S3 upload is started with Live Read."),
    ],
    unknown: rules::NOTIFICATION_UNKNOWN_EVENT_TYPE,
};

pub static TARGET_TYPE: Enum = Enum {
    name: "TargetType",
    doc: "How events are delivered.",
    values: &[("webhook", "By HTTPS POST.")],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static NOTIFICATION_RULES: Object = Object {
    name: "NotificationRules",
    doc: "All the notification rules of a bucket.",
    rule: Some(rules::NOTIFICATION_FIELDS),
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket."),
        Field::new("eventNotificationRules", Type::List(&Type::Object(&NOTIFICATION_RULE)))
            .doc("Its rules."),
    ],
    ..Object::PLAIN
};

pub static NOTIFICATION_RULE: Object = Object {
    name: "NotificationRule",
    doc: "Reports some of a bucket's events to a target.",
    fields: &[
        Field::new("name", Type::Text).doc("A name that no other rule of the bucket has.").checks(
            &[
                Check::new(
                    rules::NOTIFICATION_RULE_NAME,
                    Sides::Request,
                    Test::Chars(Bounds {
                        min: limits::SHORTEST_NAME_CHARS,
                        max: limits::LONGEST_NAME_CHARS,
                    }),
                ),
                Check::new(
                    rules::NOTIFICATION_RULE_NAME,
                    Sides::Request,
                    Test::Charset(AsciiSet::new("A-Za-z0-9-")),
                ),
                Check::new(rules::NOTIFICATION_RULE_NAME, Sides::Request, Test::NotPrefix("b2-")),
            ],
        ),
        Field::new("eventTypes", Type::List(&Type::Enum(&EVENT_TYPE)))
            .doc("The events to report, in no fixed order.")
            .checks(&[
                Check::new(
                    rules::NOTIFICATION_NO_EVENT_TYPE,
                    Sides::Request,
                    Test::Items(Bounds { min: 1, max: u64::MAX }),
                ),
                Check::new(
                    rules::NOTIFICATION_EVENT_TYPE_OVERLAP,
                    Sides::Request,
                    Test::Procedure(Procedure::DisjointEventTypes),
                ),
            ]),
        Field::new("isEnabled", Type::Bool).doc("Whether the rule is at work."),
        Field::new("objectNamePrefix", Type::Text)
            .doc("The start of the names that it covers. Empty for all."),
        Field::new("targetConfiguration", Type::Object(&NOTIFICATION_TARGET))
            .doc("Where the events go."),
        Field::new("isSuspended", Type::Bool)
            .doc("Whether Backblaze has stopped the rule. It is ignored in a request.")
            .nullable(),
        Field::new("suspensionReason", Type::Text)
            .doc("Why it was stopped, or empty. It is ignored in a request.")
            .nullable(),
        Field::new("maxEventsPerBatch", Type::Named(&BATCH_SIZE))
            .doc("Where some clients put the batch size. B2 has been seen to put it in the target.")
            .nullable()
            .omitted(),
    ],
    ..Object::PLAIN
};

pub static NOTIFICATION_TARGET: Object = Object {
    name: "NotificationTarget",
    doc: "A webhook.",
    fields: &[
        Field::new("targetType", Type::Enum(&TARGET_TYPE)).doc("How events are delivered."),
        Field::new("url", Type::Text).doc("An HTTPS URL, not one of Backblaze's.").checks(&[
            Check::new(rules::NOTIFICATION_URL, Sides::Request, Test::Grammar(Grammar::WebhookUrl)),
        ]),
        Field::new("customHeaders", Type::List(&Type::Object(&CUSTOM_HEADER)))
            .doc("Headers to add to each call.")
            .nullable()
            .checks(&[
                Check::new(
                    rules::NOTIFICATION_CUSTOM_HEADERS,
                    Sides::Request,
                    Test::Items(Bounds { min: 0, max: limits::WEBHOOK_HEADERS }),
                ),
                Check::new(
                    rules::NOTIFICATION_CUSTOM_HEADERS,
                    Sides::Request,
                    Test::Procedure(Procedure::WebhookHeaderSize),
                ),
            ]),
        Field::new("hmacSha256SigningSecret", Type::Named(&SIGNING_SECRET))
            .doc("The key to sign each call with. B2 returns it as it was given.")
            .nullable(),
        Field::new("maxEventsPerBatch", Type::Named(&BATCH_SIZE))
            .doc("The most events in one call. It is 1 unless given.")
            .nullable()
            .omitted(),
    ],
    ..Object::PLAIN
};

pub static CUSTOM_HEADER: Object = Object {
    name: "CustomHeader",
    doc: "One header of a webhook call.",
    fields: &[
        Field::new("name", Type::Text).doc("The header's name. Its case is kept.").checks(&[
            Check::new(
                rules::NOTIFICATION_CUSTOM_HEADERS,
                Sides::Request,
                Test::Grammar(Grammar::WebhookHeaderName),
            ),
        ]),
        Field::new("value", Type::Named(&HEADER_SECRET)).doc("The header's value."),
    ],
    ..Object::PLAIN
};

pub static EVENT_NOTIFICATION: Object = Object {
    name: "EventNotification",
    doc: "The body that B2 posts to a webhook. It can come more than once, and a webhook has 3 seconds to answer 200.",
    rule: Some(rules::NOTIFICATION_PAYLOAD),
    fields: &[Field::new("events", Type::List(&Type::Object(&EVENT)))
        .doc("At least one event. The rule's `maxEventsPerBatch` is the most.")],
    ..Object::PLAIN
};

pub static EVENT: Object = Object {
    name: "Event",
    doc: "One thing that has happened in a bucket.",
    rule: Some(rules::NOTIFICATION_PAYLOAD),
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID))
            .doc("The bucket's account."),
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket."),
        Field::new("bucketName", Type::Named(&BUCKET_NAME))
            .doc("Its name.")
            .unchecked(),
        Field::new("eventId", Type::Text)
            .doc("An id by which to know an event that comes again."),
        Field::new("eventTimestamp", Type::Named(&TIMESTAMP))
            .doc("When it happened."),
        Field::new("eventType", Type::Enum(&EVENT_TYPE))
            .doc("What happened. It is never a wildcard, and is `b2:TestEvent` in a test."),
        Field::new("eventVersion", Type::INT32)
            .doc("The version of this format. It is 1."),
        Field::new("matchedRuleName", Type::Text)
            .doc("The notification rule that asked for it."),
        Field::new("objectName", Type::Named(&FILE_NAME))
            .doc("The file's name. A test has none. Whether B2 percent-encodes it is unknown.")
            .nullable()
            .omitted()
            .unchecked(),
        Field::new("objectSize", Type::INT64)
            .doc("The file's size in bytes. A test has none, and a deletion or a hide marker may have none.")
            .nullable()
            .omitted(),
        Field::new("objectVersionId", Type::Named(&FILE_ID))
            .doc("The version's id. A test has none.")
            .nullable()
            .omitted(),
    ],
    ..Object::PLAIN
};
