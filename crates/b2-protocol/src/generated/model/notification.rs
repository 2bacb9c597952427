// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/notification.yaml`.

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
        Check {
            rule: rules::NOTIFICATION_SIGNING_SECRET,
            sides: Sides::Request,
            test: Test::Chars(Bounds {
                min: limits::SIGNING_SECRET_CHARS,
                max: limits::SIGNING_SECRET_CHARS,
            }),
        },
        Check {
            rule: rules::NOTIFICATION_SIGNING_SECRET,
            sides: Sides::Request,
            test: Test::Charset(AsciiSet::new("A-Za-z0-9")),
        },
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
    checks: &[Check {
        rule: rules::NOTIFICATION_BATCH_SIZE,
        sides: Sides::Request,
        test: Test::Range(Bounds { min: 1, max: limits::EVENTS_PER_BATCH }),
    }],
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
        Field {
            name: "bucketId",
            doc: "The bucket.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "eventNotificationRules",
            doc: "Its rules.",
            ty: Type::List(&Type::Object(&crate::model::NOTIFICATION_RULE)),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static NOTIFICATION_RULE: Object = Object {
    name: "NotificationRule",
    doc: "Reports some of a bucket's events to a target.",
    fields: &[
        Field {
            name: "name",
            doc: "A name that no other rule of the bucket has.",
            ty: Type::Text,
            checks: &[
                Check {
                    rule: rules::NOTIFICATION_RULE_NAME,
                    sides: Sides::Request,
                    test: Test::Chars(Bounds {
                        min: limits::SHORTEST_NAME_CHARS,
                        max: limits::LONGEST_NAME_CHARS,
                    }),
                },
                Check {
                    rule: rules::NOTIFICATION_RULE_NAME,
                    sides: Sides::Request,
                    test: Test::Charset(AsciiSet::new("A-Za-z0-9-")),
                },
                Check {
                    rule: rules::NOTIFICATION_RULE_NAME,
                    sides: Sides::Request,
                    test: Test::NotPrefix("b2-"),
                },
            ],
            ..Field::PLAIN
        },
        Field {
            name: "eventTypes",
            doc: "The events to report, in no fixed order.",
            ty: Type::List(&Type::Enum(&crate::model::EVENT_TYPE)),
            checks: &[
                Check {
                    rule: rules::NOTIFICATION_NO_EVENT_TYPE,
                    sides: Sides::Request,
                    test: Test::Items(Bounds { min: 1, max: u64::MAX }),
                },
                Check {
                    rule: rules::NOTIFICATION_EVENT_TYPE_OVERLAP,
                    sides: Sides::Request,
                    test: Test::Procedure(Procedure::DisjointEventTypes),
                },
            ],
            ..Field::PLAIN
        },
        Field {
            name: "isEnabled",
            doc: "Whether the rule is at work.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "objectNamePrefix",
            doc: "The start of the names that it covers. Empty for all.",
            ty: Type::Text,
            ..Field::PLAIN
        },
        Field {
            name: "targetConfiguration",
            doc: "Where the events go.",
            ty: Type::Object(&crate::model::NOTIFICATION_TARGET),
            ..Field::PLAIN
        },
        Field {
            name: "isSuspended",
            doc: "Whether Backblaze has stopped the rule. It is ignored in a request.",
            ty: Type::Bool,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "suspensionReason",
            doc: "Why it was stopped, or empty. It is ignored in a request.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "maxEventsPerBatch",
            doc: "Where some clients put the batch size. B2 has been seen to put it in the target.",
            ty: Type::Named(&crate::model::BATCH_SIZE),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static NOTIFICATION_TARGET: Object = Object {
    name: "NotificationTarget",
    doc: "A webhook.",
    fields: &[
        Field {
            name: "targetType",
            doc: "How events are delivered.",
            ty: Type::Enum(&crate::model::TARGET_TYPE),
            ..Field::PLAIN
        },
        Field {
            name: "url",
            doc: "An HTTPS URL, not one of Backblaze's.",
            ty: Type::Text,
            checks: &[Check {
                rule: rules::NOTIFICATION_URL,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::WebhookUrl),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "customHeaders",
            doc: "Headers to add to each call.",
            ty: Type::List(&Type::Object(&crate::model::CUSTOM_HEADER)),
            nullable: true,
            checks: &[
                Check {
                    rule: rules::NOTIFICATION_CUSTOM_HEADERS,
                    sides: Sides::Request,
                    test: Test::Items(Bounds { min: 0, max: limits::WEBHOOK_HEADERS }),
                },
                Check {
                    rule: rules::NOTIFICATION_CUSTOM_HEADERS,
                    sides: Sides::Request,
                    test: Test::Procedure(Procedure::WebhookHeaderSize),
                },
            ],
            ..Field::PLAIN
        },
        Field {
            name: "hmacSha256SigningSecret",
            doc: "The key to sign each call with. B2 returns it as it was given.",
            ty: Type::Named(&crate::model::SIGNING_SECRET),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "maxEventsPerBatch",
            doc: "The most events in one call. It is 1 unless given.",
            ty: Type::Named(&crate::model::BATCH_SIZE),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static CUSTOM_HEADER: Object = Object {
    name: "CustomHeader",
    doc: "One header of a webhook call.",
    fields: &[
        Field {
            name: "name",
            doc: "The header's name. Its case is kept.",
            ty: Type::Text,
            checks: &[Check {
                rule: rules::NOTIFICATION_CUSTOM_HEADERS,
                sides: Sides::Request,
                test: Test::Grammar(Grammar::WebhookHeaderName),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "value",
            doc: "The header's value.",
            ty: Type::Named(&crate::model::HEADER_SECRET),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
