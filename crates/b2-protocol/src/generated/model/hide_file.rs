// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_hide_file.yaml`.

use super::common::BUCKET_ID;
use super::file::{FILE_NAME, HIDE_MARKER};
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_HIDE_FILE: OperationModel = OperationModel {
    doc: "Puts a hide marker over a name, so that it is neither listed nor downloaded by name. Its versions stay.",
    page: "https://www.backblaze.com/apidocs/b2-hide-file",
    path: None,
    history: &[],
    request: &HIDE_FILE_REQUEST,
    response: &HIDE_MARKER,
    response_rule: rules::HIDE_FILE_RESPONSE,
    capability_rule: Some(rules::HIDE_FILE_CAPABILITY),
    echo: &["fileName"],
    paging: None,
};

pub static HIDE_FILE_REQUEST: Object = Object {
    name: "HideFileRequest",
    doc: "The parameters of `b2_hide_file`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket."),
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("The name to hide."),
    ],
    ..Object::PLAIN
};
