// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/bucket.yaml`.

use crate::model::{
    AsciiSet, Bounds, Check, Demand, Enum, Field, Grammar, Invariant, Named, Object, Procedure,
    Sides, Test, Type,
};
use crate::{ApiVersion, Date, limits, rules};

pub static BUCKET_NAME: Named = Named {
    name: "BucketName",
    doc: "The name of a bucket. No two buckets in all of B2 share one, whatever the case.",
    base: Type::Text,
    checks: &[
        Check {
            rule: rules::BUCKET_NAME_LENGTH,
            sides: Sides::Request,
            test: Test::Chars(Bounds {
                min: limits::SHORTEST_NAME_CHARS,
                max: limits::LONGEST_NAME_CHARS,
            }),
        },
        Check {
            rule: rules::BUCKET_NAME_CHARACTERS,
            sides: Sides::Request,
            test: Test::Charset(AsciiSet::new("A-Za-z0-9.-")),
        },
        Check {
            rule: rules::BUCKET_NAME_RESERVED,
            sides: Sides::Request,
            test: Test::NotPrefix("b2-"),
        },
        Check {
            rule: rules::BUCKET_NAME_PERIODS,
            sides: Sides::Request,
            test: Test::Grammar(Grammar::DottedName),
        },
    ],
    ..Named::PLAIN
};

pub static BUCKET_INFO: Named = Named {
    name: "BucketInfo",
    doc: "A bucket's own names and values. `Cache-Control` sets that header on its downloads.",
    base: Type::Map,
    checks: &[
        Check {
            rule: rules::BUCKET_INFO_LIMITS,
            sides: Sides::Request,
            test: Test::Items(Bounds { min: 0, max: limits::BUCKET_INFO_ENTRIES }),
        },
        Check {
            rule: rules::BUCKET_INFO_LIMITS,
            sides: Sides::Request,
            test: Test::ValueBytes(limits::BUCKET_INFO_BYTES),
        },
        Check {
            rule: rules::BUCKET_INFO_KEY_COLLISION,
            sides: Sides::Request,
            test: Test::Procedure(Procedure::DistinctKeys),
        },
    ],
    keys: &[
        Check {
            rule: rules::BUCKET_INFO_LIMITS,
            sides: Sides::Request,
            test: Test::Bytes(Bounds { min: 1, max: limits::INFO_KEY_BYTES }),
        },
        Check {
            rule: rules::BUCKET_INFO_KEY_FORM,
            sides: Sides::Request,
            test: Test::Charset(AsciiSet::new("A-Za-z0-9_.`~!#$%^&*'|+-")),
        },
    ],
    reserved: Some(("b2-", rules::BUCKET_INFO_KEY_FORM)),
    ..Named::PLAIN
};

pub static KEY_MAPPING: Named = Named {
    name: "KeyMapping",
    doc: "For each key of a source bucket, the id of the key that writes its replicas.",
    base: Type::Map,
    ..Named::PLAIN
};

pub static CORS_RULES: Named = Named {
    name: "CorsRules",
    doc: "A bucket's CORS rules. The first that matches applies.",
    base: Type::List(&Type::Object(&crate::model::CORS_RULE)),
    checks: &[
        Check {
            rule: rules::CORS_RULE_COUNT,
            sides: Sides::Request,
            test: Test::Items(Bounds { min: 0, max: limits::CORS_RULES }),
        },
        Check {
            rule: rules::CORS_RULE_NAME,
            sides: Sides::Request,
            test: Test::Unique("corsRuleName"),
        },
    ],
    ..Named::PLAIN
};

pub static LIFECYCLE_RULES: Named = Named {
    name: "LifecycleRules",
    doc: "A bucket's lifecycle rules.",
    base: Type::List(&Type::Object(&crate::model::LIFECYCLE_RULE)),
    checks: &[Check {
        rule: rules::LIFECYCLE_RULE_COUNT,
        sides: Sides::Request,
        test: Test::Items(Bounds { min: 0, max: limits::LIFECYCLE_RULES }),
    }],
    ..Named::PLAIN
};

pub static DAYS: Named = Named {
    name: "Days",
    doc: "A number of days in a lifecycle rule.",
    base: Type::INT32,
    checks: &[Check {
        rule: rules::LIFECYCLE_DAYS,
        sides: Sides::Request,
        test: Test::Range(Bounds { min: 1, max: u64::MAX }),
    }],
    ..Named::PLAIN
};

pub static SETTABLE_BUCKET_TYPE: Named = Named {
    name: "SettableBucketType",
    doc: "A type that a client can give a bucket.",
    base: Type::Enum(&crate::model::BUCKET_TYPE),
    checks: &[Check {
        rule: rules::BUCKET_TYPE,
        sides: Sides::Request,
        test: Test::OneOf(&["allPublic", "allPrivate"]),
    }],
    ..Named::PLAIN
};

pub static DEFAULT_ENCRYPTION: Named = Named {
    name: "DefaultEncryption",
    doc: "The encryption of a bucket's new files.",
    base: Type::Object(&crate::model::ENCRYPTION),
    checks: &[Check {
        rule: rules::ENCRYPTION_DEFAULT_NOT_CUSTOMER,
        sides: Sides::Request,
        test: Test::Procedure(Procedure::NoCustomerKey),
    }],
    ..Named::PLAIN
};

pub static BUCKET_TYPE: Enum = Enum {
    name: "BucketType",
    doc: "Who can download from a bucket.",
    values: &[
        ("allPublic", "Anyone."),
        ("allPrivate", "Only the holder of a token."),
        ("snapshot", "It is private, and holds snapshots made in B2's console."),
        ("restricted", "Backblaze manages it."),
        ("shared", "Backblaze manages it for sharing."),
        ("all", "Not a type. Alone in the filter of `b2_list_buckets`, it stands for every type."),
    ],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static CORS_OPERATION: Enum = Enum {
    name: "CorsOperation",
    doc: "A call that a CORS rule can allow.",
    values: &[
        ("b2_download_file_by_name", "Downloading by name."),
        ("b2_download_file_by_id", "Downloading by id."),
        ("b2_upload_file", "Uploading a file."),
        ("b2_upload_part", "Uploading a part."),
        ("s3_get", "GET in the S3 API."),
        ("s3_head", "HEAD in the S3 API."),
        ("s3_put", "PUT in the S3 API."),
        ("s3_post", "POST in the S3 API."),
        ("s3_delete", "DELETE in the S3 API."),
    ],
    unknown: rules::REQUEST_ENUM_VALUE,
};

pub static BUCKET: Object = Object {
    name: "Bucket",
    doc: "A bucket and its settings.",
    rule: Some(rules::BUCKET_FIELDS),
    fields: &[
        Field {
            name: "accountId",
            doc: "The account that owns it.",
            ty: Type::Named(&crate::model::ACCOUNT_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketId",
            doc: "The bucket's id.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "bucketName",
            doc: "The bucket's name.",
            ty: Type::Named(&crate::model::BUCKET_NAME),
            ..Field::PLAIN
        },
        Field {
            name: "bucketType",
            doc: "Who can download from it.",
            ty: Type::Enum(&crate::model::BUCKET_TYPE),
            ..Field::PLAIN
        },
        Field {
            name: "bucketInfo",
            doc: "Its own names and values, with the names in lower case.",
            ty: Type::Named(&crate::model::BUCKET_INFO),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
        Field {
            name: "corsRules",
            doc: "Which web pages may call it.",
            ty: Type::Named(&crate::model::CORS_RULES),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
        Field {
            name: "defaultServerSideEncryption",
            doc: "The encryption of new files that ask for none.",
            ty: Type::Object(&crate::model::GUARDED_ENCRYPTION),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 3, 5)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "fileLockConfiguration",
            doc: "Its Object Lock settings.",
            ty: Type::Object(&crate::model::GUARDED_FILE_LOCK_CONFIGURATION),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 5, 11)),
            required_from: Some(Date::new(2021, 9, 23)),
            ..Field::PLAIN
        },
        Field {
            name: "lifecycleRules",
            doc: "When its files are hidden and deleted.",
            ty: Type::Named(&crate::model::LIFECYCLE_RULES),
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
        Field {
            name: "options",
            doc: "Other APIs that it works with, such as `s3`.",
            ty: Type::List(&Type::Text),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2021, 11, 8)),
            required_from: Some(Date::new(2021, 11, 8)),
            ..Field::PLAIN
        },
        Field {
            name: "replicationConfiguration",
            doc: "Its replication settings.",
            ty: Type::Object(&crate::model::GUARDED_REPLICATION_CONFIGURATION),
            optional_on: &[ApiVersion::V1],
            since: Some(Date::new(2023, 1, 1)),
            required_from: Some(Date::new(2023, 1, 1)),
            ..Field::PLAIN
        },
        Field {
            name: "revision",
            doc: "A number that each update raises.",
            ty: Type::INT64,
            since: Some(Date::new(2018, 9, 13)),
            required_from: Some(Date::new(2018, 9, 13)),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static CORS_RULE: Object = Object {
    name: "CorsRule",
    doc: "Lets web pages of some origins download or upload.",
    fields: &[
        Field {
            name: "corsRuleName",
            doc: "A name that no other rule of the bucket has.",
            ty: Type::Text,
            checks: &[
                Check {
                    rule: rules::CORS_RULE_NAME,
                    sides: Sides::Request,
                    test: Test::Chars(Bounds {
                        min: limits::SHORTEST_NAME_CHARS,
                        max: limits::LONGEST_NAME_CHARS,
                    }),
                },
                Check {
                    rule: rules::CORS_RULE_NAME,
                    sides: Sides::Request,
                    test: Test::Charset(AsciiSet::new("A-Za-z0-9-")),
                },
                Check {
                    rule: rules::CORS_RULE_NAME,
                    sides: Sides::Request,
                    test: Test::NotPrefix("b2-"),
                },
            ],
            ..Field::PLAIN
        },
        Field {
            name: "allowedOrigins",
            doc: "Origins such as `https://*.example.com`, `https` for every secure one, or `*` alone.",
            ty: Type::List(&Type::Text),
            checks: &[
                Check {
                    rule: rules::CORS_ORIGINS,
                    sides: Sides::Request,
                    test: Test::Items(Bounds { min: 1, max: u64::MAX }),
                },
                Check {
                    rule: rules::CORS_ORIGIN_FORM,
                    sides: Sides::Request,
                    test: Test::Procedure(Procedure::CorsOrigins),
                },
            ],
            ..Field::PLAIN
        },
        Field {
            name: "allowedOperations",
            doc: "The calls that it allows, in no fixed order.",
            ty: Type::List(&Type::Enum(&crate::model::CORS_OPERATION)),
            checks: &[Check {
                rule: rules::CORS_OPERATIONS,
                sides: Sides::Request,
                test: Test::Items(Bounds { min: 1, max: u64::MAX }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "maxAgeSeconds",
            doc: "How long a browser may keep the preflight's answer.",
            ty: Type::INT32,
            checks: &[Check {
                rule: rules::CORS_MAX_AGE,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 0, max: limits::CORS_MAX_AGE_SECONDS }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "allowedHeaders",
            doc: "Request headers that a page may send: names, `prefix*`, or `*` alone.",
            ty: Type::List(&Type::Text),
            nullable: true,
            omitted: true,
            checks: &[Check {
                rule: rules::CORS_HEADER_FORM,
                sides: Sides::Request,
                test: Test::Procedure(Procedure::CorsAllowedHeaders),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "exposeHeaders",
            doc: "Response headers that a page may read.",
            ty: Type::List(&Type::Text),
            nullable: true,
            omitted: true,
            checks: &[Check {
                rule: rules::CORS_HEADER_FORM,
                sides: Sides::Request,
                test: Test::Procedure(Procedure::CorsExposedHeaders),
            }],
            ..Field::PLAIN
        },
    ],
    checks: &[Check {
        rule: rules::CORS_RULE_SIZE,
        sides: Sides::Request,
        test: Test::TextBytes(limits::CORS_RULE_BYTES),
    }],
    ..Object::PLAIN
};

pub static LIFECYCLE_RULE: Object = Object {
    name: "LifecycleRule",
    doc: "Hides, deletes or cancels files some days after an event. B2 applies it once a day.",
    fields: &[
        Field {
            name: "fileNamePrefix",
            doc: "The start of the names that it covers. Empty for all.",
            ty: Type::Text,
            ..Field::PLAIN
        },
        Field {
            name: "daysFromHidingToDeleting",
            doc: "Deletes a version this long after it was hidden or replaced.",
            ty: Type::Named(&crate::model::DAYS),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "daysFromUploadingToHiding",
            doc: "Hides a file this long after its upload.",
            ty: Type::Named(&crate::model::DAYS),
            nullable: true,
            ..Field::PLAIN
        },
        Field {
            name: "daysFromStartingToCancelingUnfinishedLargeFiles",
            doc: "Cancels a large file this long after its start.",
            ty: Type::Named(&crate::model::DAYS),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::LIFECYCLE_DAYS,
        sides: Sides::Request,
        versions: ApiVersion::ALL,
        when: &[],
        demands: &[Demand::AnySet(&[
            1, /* daysFromHidingToDeleting */
            2, /* daysFromUploadingToHiding */
            3, /* daysFromStartingToCancelingUnfinishedLargeFiles */
        ])],
    }],
    ..Object::PLAIN
};

pub static REPLICATION_CONFIGURATION: Object = Object {
    name: "ReplicationConfiguration",
    doc: "A bucket's roles in replication.",
    fields: &[
        Field {
            name: "asReplicationSource",
            doc: "Where its files are sent.",
            ty: Type::Object(&crate::model::REPLICATION_SOURCE),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
        Field {
            name: "asReplicationDestination",
            doc: "Whose files it receives.",
            ty: Type::Object(&crate::model::REPLICATION_DESTINATION),
            nullable: true,
            omitted: true,
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static REPLICATION_SOURCE: Object = Object {
    name: "ReplicationSource",
    doc: "The settings of a bucket whose files are replicated.",
    fields: &[
        Field {
            name: "sourceApplicationKeyId",
            doc: "The key that reads the files.",
            ty: Type::Named(&crate::model::APPLICATION_KEY_ID),
            ..Field::PLAIN
        },
        Field {
            name: "replicationRules",
            doc: "Which files go where.",
            ty: Type::List(&Type::Object(&crate::model::REPLICATION_RULE)),
            checks: &[
                Check {
                    rule: rules::REPLICATION_RULE_COUNT,
                    sides: Sides::Request,
                    test: Test::Items(Bounds { min: 0, max: limits::REPLICATION_RULES }),
                },
                Check {
                    rule: rules::REPLICATION_RULE_FORM,
                    sides: Sides::Request,
                    test: Test::Unique("replicationRuleName"),
                },
            ],
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};

pub static REPLICATION_DESTINATION: Object = Object {
    name: "ReplicationDestination",
    doc: "The settings of a bucket that receives replicas.",
    fields: &[Field {
        name: "sourceToDestinationKeyMapping",
        doc: "The key to write with for each source's key.",
        ty: Type::Named(&crate::model::KEY_MAPPING),
        checks: &[Check {
            rule: rules::REPLICATION_RULE_FORM,
            sides: Sides::Request,
            test: Test::Items(Bounds { min: 1, max: u64::MAX }),
        }],
        ..Field::PLAIN
    }],
    ..Object::PLAIN
};

pub static REPLICATION_RULE: Object = Object {
    name: "ReplicationRule",
    doc: "Sends some of a bucket's files to another.",
    fields: &[
        Field {
            name: "replicationRuleName",
            doc: "A name that no other rule of the bucket has.",
            ty: Type::Text,
            checks: &[
                Check {
                    rule: rules::REPLICATION_RULE_FORM,
                    sides: Sides::Request,
                    test: Test::Chars(Bounds { min: 1, max: limits::REPLICATION_RULE_NAME_CHARS }),
                },
                Check {
                    rule: rules::REPLICATION_RULE_FORM,
                    sides: Sides::Request,
                    test: Test::Charset(AsciiSet::new("A-Za-z0-9_-")),
                },
            ],
            ..Field::PLAIN
        },
        Field {
            name: "destinationBucketId",
            doc: "The bucket that receives the files.",
            ty: Type::Named(&crate::model::BUCKET_ID),
            ..Field::PLAIN
        },
        Field {
            name: "fileNamePrefix",
            doc: "The start of the names that it covers. Empty for all.",
            ty: Type::Text,
            ..Field::PLAIN
        },
        Field {
            name: "priority",
            doc: "Decides between rules that cover the same file.",
            ty: Type::INT32,
            checks: &[Check {
                rule: rules::REPLICATION_RULE_FORM,
                sides: Sides::Request,
                test: Test::Range(Bounds { min: 1, max: limits::REPLICATION_PRIORITY }),
            }],
            ..Field::PLAIN
        },
        Field {
            name: "isEnabled",
            doc: "Whether the rule is at work.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "includeExistingFiles",
            doc: "Whether files older than the rule are sent too.",
            ty: Type::Bool,
            required_from: Some(Date::new(2023, 1, 1)),
            ..Field::PLAIN
        },
    ],
    ..Object::PLAIN
};
