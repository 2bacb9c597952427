// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/types/common.yaml`.

use crate::model::{Bounds, Check, Enum, Grammar, Named, Sides, Test, Type};
use crate::{limits, rules};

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
    checks: &[Check::new(
        rules::FILE_ID_LENGTH,
        Sides::Response,
        Test::Chars(Bounds { min: 1, max: limits::FILE_ID_CHARS }),
    )],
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
        Check::new(rules::WIRE_URLS, Sides::Response, Test::Grammar(Grammar::Url)),
        Check::new(rules::WIRE_URLS, Sides::Response, Test::NotSuffix("/")),
    ],
    ..Named::PLAIN
};

pub static UPLOAD_URL: Named = Named {
    name: "UploadUrl",
    doc: "A URL to use as it is.",
    base: Type::Text,
    checks: &[Check::new(rules::WIRE_URLS, Sides::Response, Test::Grammar(Grammar::Url))],
    ..Named::PLAIN
};

pub static TEST_MODE: Enum = Enum {
    name: "TestMode",
    doc: "Trouble that a client can ask for with the header `X-Bz-Test-Mode`, to test itself.",
    values: &[
        ("fail_some_uploads", "Some uploads fail. It is sent with the uploads."),
        (
            "expire_some_account_authorization_tokens",
            "Some tokens expire early. It is sent with the log-in.",
        ),
        (
            "force_cap_exceeded",
            "The account seems to have reached a cap. It is sent with the calls that upload.",
        ),
    ],
    unknown: rules::REQUEST_ENUM_VALUE,
};
