// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_create_key.yaml`.

use super::common::{ACCOUNT_ID, BUCKET_ID};
use super::key::{CAPABILITY, KEY_NAME, NEW_KEY};
use crate::model::{Bounds, Check, Field, Object, OperationModel, Sides, Test, Type};
use crate::{ApiVersion, Date, limits, rules};

pub static B2_CREATE_KEY: OperationModel = OperationModel {
    doc: "Makes an application key, and gives its secret this once.",
    page: "https://www.backblaze.com/apidocs/b2-create-key",
    path: None,
    history: &[
        (Date::new(2018, 7, 26), "Added."),
        (Date::new(2025, 4, 24), "v4 takes `bucketIds` in place of `bucketId`."),
    ],
    request: &CREATE_KEY_REQUEST,
    response: &NEW_KEY,
    response_rule: rules::CREATE_KEY_RESPONSE,
    capability_rule: Some(rules::CREATE_KEY_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static CREATE_KEY_REQUEST: Object = Object {
    name: "CreateKeyRequest",
    doc: "The parameters of `b2_create_key`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID)).doc("The caller's account."),
        Field::new("keyName", Type::Named(&KEY_NAME)).doc("A name for the key."),
        Field::new("capabilities", Type::List(&Type::Enum(&CAPABILITY)))
            .doc("What the key may do.")
            .checks(&[Check::new(
                rules::CREATE_KEY_NO_CAPABILITIES,
                Sides::Request,
                Test::Items(Bounds { min: 1, max: u64::MAX }),
            )]),
        Field::new("validDurationInSeconds", Type::INT32)
            .doc("How long the key lasts. Without it, for ever.")
            .nullable()
            .checks(&[Check::new(
                rules::CREATE_KEY_DURATION,
                Sides::Request,
                Test::Range(Bounds { min: 1, max: limits::KEY_SECONDS }),
            )]),
        Field::new("bucketId", Type::Named(&BUCKET_ID))
            .doc("The only bucket that the key reaches.")
            .nullable()
            .wire_only()
            .versions(&[ApiVersion::V1, ApiVersion::V2, ApiVersion::V3])
            .mirrors("/bucketIds/0"),
        Field::new("bucketIds", Type::List(&Type::Named(&BUCKET_ID)))
            .doc("The only buckets that the key reaches. Before v4 there can be just one.")
            .nullable()
            .versions(&[ApiVersion::V4]),
        Field::new("namePrefix", Type::Text)
            .doc("The start of the only file names that the key reaches.")
            .nullable(),
    ],
    ..Object::PLAIN
};
