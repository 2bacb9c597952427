// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/common.yaml`.

use crate::model::{
    Bounds, Check, Condition, Demand, Field, Grammar, Invariant, Literal, Named, Object, Sides,
    Test, Type,
};
use crate::{ApiVersion, limits, rules};

pub static ACCOUNT_ID: Named = Named {
    name: "AccountId",
    doc: "The id of an account. It is opaque.",
    base: Type::Text,
    ..Named::PLAIN
};

pub static BUCKET_ID: Named = Named {
    name: "BucketId",
    doc: "The id of a bucket. It is opaque.",
    base: Type::Text,
    ..Named::PLAIN
};

pub static APPLICATION_KEY_ID: Named = Named {
    name: "ApplicationKeyId",
    doc: "The id of an application key. It is opaque.",
    base: Type::Text,
    ..Named::PLAIN
};

pub static FILE_ID: Named = Named {
    name: "FileId",
    doc: "The id of one version of a file. It is opaque.",
    base: Type::Text,
    checks: &[Check {
        rule: rules::FILE_ID_LENGTH,
        sides: Sides::Response,
        test: Test::Chars(Bounds { min: 1, max: limits::FILE_ID_CHARS }),
    }],
    ..Named::PLAIN
};

pub static AUTH_TOKEN: Named = Named {
    name: "AuthToken",
    doc: "An account, upload or download token.",
    base: Type::Text,
    secret: true,
    ..Named::PLAIN
};

pub static APPLICATION_KEY: Named = Named {
    name: "ApplicationKey",
    doc: "The secret half of an application key.",
    base: Type::Text,
    secret: true,
    ..Named::PLAIN
};

pub static TIMESTAMP: Named = Named {
    name: "Timestamp",
    doc: "Milliseconds since the start of 1970, UTC.",
    base: Type::INT64,
    ..Named::PLAIN
};

pub static BASE_URL: Named = Named {
    name: "BaseUrl",
    doc: "A URL to which a client adds a path.",
    base: Type::Text,
    checks: &[
        Check { rule: rules::WIRE_URLS, sides: Sides::Response, test: Test::Grammar(Grammar::Url) },
        Check { rule: rules::WIRE_URLS, sides: Sides::Response, test: Test::NotSuffix("/") },
    ],
    ..Named::PLAIN
};

pub static UPLOAD_URL: Named = Named {
    name: "UploadUrl",
    doc: "A URL to use as it is.",
    base: Type::Text,
    checks: &[Check {
        rule: rules::WIRE_URLS,
        sides: Sides::Response,
        test: Test::Grammar(Grammar::Url),
    }],
    ..Named::PLAIN
};

pub static GUARDED_ENCRYPTION: Object = Object {
    name: "GuardedEncryption",
    doc: "A setting that only a key with the right capability can read.",
    fields: &[
        Field {
            name: "isClientAuthorizedToRead",
            doc: "Whether the caller's key may read the setting.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "value",
            doc: "The setting. Null if it is withheld, and for some settings if it was never made.",
            ty: Type::Object(&crate::model::ENCRYPTION),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::KEY_WITHHELD_VALUE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::OneOf(0 /* isClientAuthorizedToRead */, &[Literal::Bool(false)])],
        demands: &[Demand::OneOf(1 /* value */, &[Literal::Null])],
    }],
    ..Object::PLAIN
};

pub static GUARDED_FILE_LOCK_CONFIGURATION: Object = Object {
    name: "GuardedFileLockConfiguration",
    doc: "A setting that only a key with the right capability can read.",
    fields: &[
        Field {
            name: "isClientAuthorizedToRead",
            doc: "Whether the caller's key may read the setting.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "value",
            doc: "The setting. Null if it is withheld, and for some settings if it was never made.",
            ty: Type::Object(&crate::model::FILE_LOCK_CONFIGURATION),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::KEY_WITHHELD_VALUE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::OneOf(0 /* isClientAuthorizedToRead */, &[Literal::Bool(false)])],
        demands: &[Demand::OneOf(1 /* value */, &[Literal::Null])],
    }],
    ..Object::PLAIN
};

pub static GUARDED_REPLICATION_CONFIGURATION: Object = Object {
    name: "GuardedReplicationConfiguration",
    doc: "A setting that only a key with the right capability can read.",
    fields: &[
        Field {
            name: "isClientAuthorizedToRead",
            doc: "Whether the caller's key may read the setting.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "value",
            doc: "The setting. Null if it is withheld, and for some settings if it was never made.",
            ty: Type::Object(&crate::model::REPLICATION_CONFIGURATION),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::KEY_WITHHELD_VALUE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::OneOf(0 /* isClientAuthorizedToRead */, &[Literal::Bool(false)])],
        demands: &[Demand::OneOf(1 /* value */, &[Literal::Null])],
    }],
    ..Object::PLAIN
};

pub static GUARDED_RETENTION: Object = Object {
    name: "GuardedRetention",
    doc: "A setting that only a key with the right capability can read.",
    fields: &[
        Field {
            name: "isClientAuthorizedToRead",
            doc: "Whether the caller's key may read the setting.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "value",
            doc: "The setting. Null if it is withheld, and for some settings if it was never made.",
            ty: Type::Object(&crate::model::RETENTION),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::KEY_WITHHELD_VALUE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::OneOf(0 /* isClientAuthorizedToRead */, &[Literal::Bool(false)])],
        demands: &[Demand::OneOf(1 /* value */, &[Literal::Null])],
    }],
    ..Object::PLAIN
};

pub static GUARDED_LEGAL_HOLD: Object = Object {
    name: "GuardedLegalHold",
    doc: "A setting that only a key with the right capability can read.",
    fields: &[
        Field {
            name: "isClientAuthorizedToRead",
            doc: "Whether the caller's key may read the setting.",
            ty: Type::Bool,
            ..Field::PLAIN
        },
        Field {
            name: "value",
            doc: "The setting. Null if it is withheld, and for some settings if it was never made.",
            ty: Type::Enum(&crate::model::LEGAL_HOLD),
            nullable: true,
            ..Field::PLAIN
        },
    ],
    invariants: &[Invariant {
        rule: rules::KEY_WITHHELD_VALUE,
        sides: Sides::Response,
        versions: ApiVersion::ALL,
        when: &[Condition::OneOf(0 /* isClientAuthorizedToRead */, &[Literal::Bool(false)])],
        demands: &[Demand::OneOf(1 /* value */, &[Literal::Null])],
    }],
    ..Object::PLAIN
};
