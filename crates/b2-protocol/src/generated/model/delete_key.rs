// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_delete_key.yaml`.

use super::common::APPLICATION_KEY_ID;
use super::key::OLD_KEY;
use crate::model::{Field, Object, OperationModel, Type};
use crate::{Date, rules};

pub static B2_DELETE_KEY: OperationModel = OperationModel {
    doc: "Deletes an application key. Its tokens may work for some minutes more.",
    page: "https://www.backblaze.com/apidocs/b2-delete-key",
    path: None,
    history: &[
        (Date::new(2018, 7, 26), "Added."),
        (Date::new(2025, 4, 24), "v4 gives `bucketIds` in place of `bucketId`."),
    ],
    request: &DELETE_KEY_REQUEST,
    response: &OLD_KEY,
    response_rule: rules::DELETE_KEY_RESPONSE,
    capability_rule: Some(rules::DELETE_KEY_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static DELETE_KEY_REQUEST: Object = Object {
    name: "DeleteKeyRequest",
    doc: "The parameters of `b2_delete_key`.",
    fields: &[
        Field::new("applicationKeyId", Type::Named(&APPLICATION_KEY_ID)).doc("The key to delete.")
    ],
    ..Object::PLAIN
};
