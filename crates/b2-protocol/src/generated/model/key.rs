// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/key.yaml`.

use crate::model::{
    AsciiSet, Bounds, Check, Demand, Enum, Field, Invariant, Named, Object, Sides, Test, Type,
};
use crate::{ApiVersion, Date, limits, rules};

pub static KEY_NAME: Named = Named {
    name: "KeyName",
    doc: "The name of an application key. Several keys can have the same.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::CREATE_KEY_NAME,
            sides: Sides::Request,
            test: Test::Chars(Bounds { min: 0, max: limits::KEY_NAME_CHARS }),
        },
        Check {
            rule: rules::CREATE_KEY_NAME,
            sides: Sides::Request,
            test: Test::Charset(AsciiSet::new("A-Za-z0-9-")),
        },
        Check {
            rule: rules::CREATE_KEY_EMPTY_NAME,
            sides: Sides::Request,
            test: Test::Chars(Bounds { min: 1, max: u64::MAX }),
        },
    ],
    ..Named::PLAIN
};

pub static CAPABILITY: Enum = Enum {
    name: "Capability",
    doc: "One thing that a key may do.",
    values: &[
        ("listKeys", "List keys."),
        ("writeKeys", "Create keys."),
        ("deleteKeys", "Delete keys."),
        ("listBuckets", "List buckets."),
        ("listAllBucketNames", "List every bucket's name through the S3 API."),
        ("readBuckets", "Read bucket settings through the S3 API."),
        ("writeBuckets", "Create and update buckets."),
        ("deleteBuckets", "Delete buckets."),
        ("readBucketEncryption", "Read a bucket's default encryption."),
        ("writeBucketEncryption", "Set a bucket's default encryption."),
        ("readBucketRetentions", "Read a bucket's Object Lock settings."),
        ("writeBucketRetentions", "Change a bucket's Object Lock settings."),
        ("readBucketReplications", "Read a bucket's replication settings."),
        ("writeBucketReplications", "Change a bucket's replication settings."),
        ("readBucketNotifications", "Read a bucket's notification rules."),
        ("writeBucketNotifications", "Set a bucket's notification rules."),
        ("readBucketLogging", "Read a bucket's logging settings. No native call needs it."),
        ("writeBucketLogging", "Change a bucket's logging settings. No native call needs it."),
        ("readBucketLifecycleRules", "Read lifecycle rules. No native call needs it."),
        ("writeBucketLifecycleRules", "Change lifecycle rules. No native call needs it."),
        ("listFiles", "List names, versions and unfinished files."),
        ("readFiles", "Download files and read their details."),
        ("shareFiles", "Make download tokens."),
        ("writeFiles", "Upload, copy and hide files."),
        ("deleteFiles", "Delete versions."),
        ("readFileRetentions", "Read a version's retention."),
        ("writeFileRetentions", "Set a version's retention."),
        ("readFileLegalHolds", "Read a version's legal hold."),
        ("writeFileLegalHolds", "Set a version's legal hold."),
        ("bypassGovernance", "End a governance retention early."),
    ],
    unknown: rules::CREATE_KEY_UNKNOWN_CAPABILITY,
};

pub static KEY: Object = Object {
    name: "Key",
    doc: "An application key.",
    rule: Some(rules::KEY_FIELDS),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that it belongs to.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKeyId",
            doc: "The key's id.",
            ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
            ..Field::PLAIN
        },
        Field {
            name: "keyName",
            doc: "The name that its maker gave it.",
            ty: Type::Named(&crate::model::KEY_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "capabilities",
            doc: "What it may do, in no fixed order.",
            ty: Type::List(&Type::Enum(&crate::model::CAPABILITY)),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKey",
            doc: "The secret. Only `b2_create_key` returns it.",
            ty: Type::Named(&crate::model::APPLICATION_KEY),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The only bucket that it reaches. Null for all.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3],
            mirrors: Some("/bucketIds/0"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketIds",
            doc: "The only buckets that it reaches. Null for all.",
            ty: Type::List(&Type::Named(&crate::model::BUCKET_ID)),
            nullable: true,
            versions: &[ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "expirationTimestamp",
            doc: "When it expires. Null for never.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "The start of the only file names that it reaches. Null for all.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "options",
            doc: "Other APIs that it works with, such as `s3`.",
            ty: Type::List(&Type::Text),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 10, 14)),
            required_from: Some(Date::new(2021, 10, 14)),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static NEW_KEY: Object = Object {
    name: "NewKey",
    doc: "A key just made, with its secret.",
    rule: Some(rules::KEY_FIELDS),
    view_of: Some(&crate::model::KEY),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that it belongs to.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKeyId",
            doc: "The key's id.",
            ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
            ..Field::PLAIN
        },
        Field {
            name: "keyName",
            doc: "The name that its maker gave it.",
            ty: Type::Named(&crate::model::KEY_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "capabilities",
            doc: "What it may do, in no fixed order.",
            ty: Type::List(&Type::Enum(&crate::model::CAPABILITY)),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKey",
            doc: "The secret. Only `b2_create_key` returns it.",
            ty: Type::Named(&crate::model::APPLICATION_KEY),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The only bucket that it reaches. Null for all.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3],
            mirrors: Some("/bucketIds/0"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketIds",
            doc: "The only buckets that it reaches. Null for all.",
            ty: Type::List(&Type::Named(&crate::model::BUCKET_ID)),
            nullable: true,
            versions: &[ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "expirationTimestamp",
            doc: "When it expires. Null for never.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "The start of the only file names that it reaches. Null for all.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "options",
            doc: "Other APIs that it works with, such as `s3`.",
            ty: Type::List(&Type::Text),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 10, 14)),
            required_from: Some(Date::new(2021, 10, 14)),
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::CREATE_KEY_RESPONSE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[],
        demands: &[Demand::Required(4 /* applicationKey */)],
    }],
    ..Object::PLAIN
};

pub static OLD_KEY: Object = Object {
    name: "OldKey",
    doc: "A key made earlier.",
    rule: Some(rules::KEY_FIELDS),
    view_of: Some(&crate::model::KEY),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that it belongs to.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKeyId",
            doc: "The key's id.",
            ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
            ..Field::PLAIN
        },
        Field {
            name: "keyName",
            doc: "The name that its maker gave it.",
            ty: Type::Named(&crate::model::KEY_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "capabilities",
            doc: "What it may do, in no fixed order.",
            ty: Type::List(&Type::Enum(&crate::model::CAPABILITY)),
            ..Field::PLAIN
        },
        Field {
            name: "applicationKey",
            doc: "The secret. Only `b2_create_key` returns it.",
            ty: Type::Named(&crate::model::APPLICATION_KEY),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The only bucket that it reaches. Null for all.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            nullable: true,
            wire_only: true,
            versions: &[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3],
            mirrors: Some("/bucketIds/0"),
            ..Field::PLAIN
        },
        Field {
            name: "bucketIds",
            doc: "The only buckets that it reaches. Null for all.",
            ty: Type::List(&Type::Named(&crate::model::BUCKET_ID)),
            nullable: true,
            versions: &[ApiVersion::V4],
            ..Field::PLAIN
        },
        Field {
            name: "expirationTimestamp",
            doc: "When it expires. Null for never.",
            ty: Type::Named(&crate::model::TIMESTAMP),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "namePrefix",
            doc: "The start of the only file names that it reaches. Null for all.",
            ty: Type::Text,
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "options",
            doc: "Other APIs that it works with, such as `s3`.",
            ty: Type::List(&Type::Text),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 10, 14)),
            required_from: Some(Date::new(2021, 10, 14)),
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::KEY_SECRET_ONCE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[],
        demands: &[Demand::Unset(4 /* applicationKey */)],
    }],
    ..Object::PLAIN
};
