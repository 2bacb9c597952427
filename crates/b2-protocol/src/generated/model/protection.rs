// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/protection.yaml`.

use crate::model::{
    AsciiSet, Bounds, Check, Condition, Demand, Enum, Field, Grammar, Invariant, Literal, Named,
    Object, Sides, Test, Type,
};
use crate::{ApiVersion, Date, rules};

pub static CUSTOMER_KEY: Named = Named {
    name: "CustomerKey",
    doc: "An SSE-C key of 32 bytes, in base64.",
    base: Type::Text,
    secret: true,
    checks: &[Check {
        rule: rules::ENCRYPTION_CUSTOMER_KEY_FORM,
        sides: Sides::Request,
        test: Test::Grammar(Grammar::CustomerKey),
    }],
    ..Named::PLAIN
};

pub static ENCRYPTION_MODE: Enum = Enum {
    name: "EncryptionMode",
    doc: "Whose key encrypts a file.",
    values: &[
        ("SSE-B2", "B2's key."),
        ("SSE-C", "A key that the client sends with each call."),
        ("none", "No key. Only requests have it; a response has null."),
    ],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static ENCRYPTION_ALGORITHM: Enum = Enum {
    name: "EncryptionAlgorithm",
    doc: "The cipher of an encrypted file.",
    values: &[("AES256", "AES with a key of 256 bits.")],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static RETENTION_MODE: Enum = Enum {
    name: "RetentionMode",
    doc: "Who can end a retention early.",
    values: &[("governance", "A key with `bypassGovernance`."), ("compliance", "Nobody.")],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static LEGAL_HOLD: Enum = Enum {
    name: "LegalHold",
    doc: "Whether a version is kept with no end date.",
    values: &[("on", "It cannot be deleted."), ("off", "The hold was lifted.")],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static PERIOD_UNIT: Enum = Enum {
    name: "PeriodUnit",
    doc: "The unit of a default retention.",
    values: &[("days", "Days."), ("years", "Years.")],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static ENCRYPTION: Object = Object {
    name: "Encryption",
    doc: "How content is encrypted at rest. Every field is null if it is not.",
    fields: &[
        Field {
            name: "algorithm",
            doc: "The cipher.",
            ty: Type::Enum(&crate::model::ENCRYPTION_ALGORITHM),
            nullable: true,
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "mode",
            doc: "Whose key is used.",
            ty: Type::Enum(&crate::model::ENCRYPTION_MODE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "customerKey",
            doc: "The SSE-C key. Only requests have it.",
            ty: Type::Named(&crate::model::CUSTOMER_KEY),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "customerKeyMd5",
            doc: "The MD5 of the SSE-C key's bytes, in base64.",
            ty: Type::Text,
            nullable: true,
            omitted: true,
            checks: &[Check {
                rule: rules::ENCRYPTION_CUSTOMER_KEY_FORM,
                sides: Sides::Request,
                test: Test::Charset(AsciiSet::new("A-Za-z0-9+/=")),
            }],
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::ENCRYPTION_ALGORITHM,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(
                1, /* mode */
                &[Literal::Text("SSE-B2"), Literal::Text("SSE-C")],
            )],
            demands: &[Demand::Required(0 /* algorithm */)],
        },
        Invariant {
            rule: rules::ENCRYPTION_CUSTOMER_KEY_FORM,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* mode */, &[Literal::Text("SSE-C")])],
            demands: &[
                Demand::Required(2 /* customerKey */),
                Demand::Required(3 /* customerKeyMd5 */),
            ],
        },
        Invariant {
            rule: rules::ENCRYPTION_CUSTOMER_KEY_FORM,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::OneOf(1 /* mode */, &[Literal::Text("SSE-B2")])],
            demands: &[Demand::Unset(2 /* customerKey */), Demand::Unset(3 /* customerKeyMd5 */)],
        },
        Invariant {
            rule: rules::ENCRYPTION_KEY_NOT_RETURNED,
            sides: Sides::Response,
            versions: ApiVersion::ALL,
            when: &[],
            demands: &[Demand::Unset(2 /* customerKey */)],
        },
    ],
    ..Object::PLAIN
};

pub static RETENTION: Object = Object {
    name: "Retention",
    doc: "How long a version cannot be deleted. Both fields are null if it has no retention.",
    fields: &[
        Field {
            name: "mode",
            doc: "Who can end it early.",
            ty: Type::Enum(&crate::model::RETENTION_MODE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "retainUntilTimestamp",
            doc: "When it ends.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[
        Invariant {
            rule: rules::LOCK_INCOMPLETE_RETENTION,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::Set(0 /* mode */)],
            demands: &[Demand::Required(1 /* retainUntilTimestamp */)],
        },
        Invariant {
            rule: rules::LOCK_INCOMPLETE_RETENTION,
            sides: Sides::Request,
            versions: ApiVersion::ALL,
            when: &[Condition::Set(1 /* retainUntilTimestamp */)],
            demands: &[Demand::Required(0 /* mode */)],
        },
    ],
    ..Object::PLAIN
};

pub static FILE_LOCK_CONFIGURATION: Object = Object {
    name: "FileLockConfiguration",
    doc: "A bucket's Object Lock settings.",
    fields: &[
        Field {
            name: "isFileLockEnabled",
            doc: "Whether versions in the bucket can be locked.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "defaultRetention",
            doc: "The retention of new files that ask for none.",
            ty: Type::Object(&crate::model::DEFAULT_RETENTION),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static DEFAULT_RETENTION: Object = Object {
    name: "DefaultRetention",
    doc: "The retention of a bucket's new files. Both fields are null if there is none.",
    fields: &[
        Field {
            name: "mode",
            doc: "Who can end it early.",
            ty: Type::Enum(&crate::model::RETENTION_MODE),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "period",
            doc: "How long it lasts from the upload.",
            ty: Type::Object(&crate::model::PERIOD),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::LOCK_DEFAULT_RETENTION_PERIOD,
        sides: Sides::Request,
        versions: ApiVersion::ALL,
        when: &[Condition::Set(0 /* mode */)],
        demands: &[Demand::Required(1 /* period */)],
    }],
    ..Object::PLAIN
};

pub static PERIOD: Object = Object {
    name: "Period",
    doc: "A length of time.",
    fields: &[
        Field {
            name: "duration",
            doc: "How many units.",
            ty: Type::INT32,
            checks: &[Check {
                rule: rules::LOCK_DEFAULT_RETENTION_PERIOD,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 1, max: u64::MAX }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "unit",
            doc: "The unit.",
            ty: Type::Enum(&crate::model::PERIOD_UNIT),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
