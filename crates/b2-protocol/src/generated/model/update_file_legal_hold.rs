// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_update_file_legal_hold.yaml`.

use super::common::FILE_ID;
use super::file::FILE_NAME;
use super::protection::LEGAL_HOLD;
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_UPDATE_FILE_LEGAL_HOLD: OperationModel = OperationModel {
    doc: "Places or lifts the legal hold of one version, in a bucket with Object Lock.",
    page: "https://www.backblaze.com/apidocs/b2-update-file-legal-hold",
    path: None,
    history: &[],
    request: &UPDATE_FILE_LEGAL_HOLD_REQUEST,
    response: &UPDATE_FILE_LEGAL_HOLD_RESPONSE,
    response_rule: rules::UPDATE_FILE_LEGAL_HOLD_RESPONSE,
    capability_rule: Some(rules::UPDATE_FILE_LEGAL_HOLD_CAPABILITY),
    echo: &["fileId", "fileName", "legalHold"],
    paging: None,
};

pub static UPDATE_FILE_LEGAL_HOLD_REQUEST: Object = Object {
    name: "UpdateFileLegalHoldRequest",
    doc: "The parameters of `b2_update_file_legal_hold`.",
    fields: &[
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("The version's name."),
        Field::new("fileId", Type::Named(&FILE_ID)).doc("The version's id."),
        Field::new("legalHold", Type::Enum(&LEGAL_HOLD)).doc("Whether to hold it."),
    ],
    ..Object::PLAIN
};

pub static UPDATE_FILE_LEGAL_HOLD_RESPONSE: Object = Object {
    name: "UpdateFileLegalHoldResponse",
    doc: "The answer to `b2_update_file_legal_hold`.",
    fields: &[
        Field::new("fileId", Type::Named(&FILE_ID)).doc("The version's id."),
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("Its name."),
        Field::new("legalHold", Type::Enum(&LEGAL_HOLD)).doc("Its hold now."),
    ],
    ..Object::PLAIN
};
