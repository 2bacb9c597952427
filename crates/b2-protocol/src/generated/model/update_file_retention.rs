// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_update_file_retention.yaml`.

use super::common::FILE_ID;
use super::file::FILE_NAME;
use super::protection::RETENTION;
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_UPDATE_FILE_RETENTION: OperationModel = OperationModel {
    doc: "Sets, changes or removes the retention of one version, in a bucket with Object Lock.",
    page: "https://www.backblaze.com/apidocs/b2-update-file-retention",
    path: None,
    history: &[],
    request: &UPDATE_FILE_RETENTION_REQUEST,
    response: &UPDATE_FILE_RETENTION_RESPONSE,
    response_rule: rules::UPDATE_FILE_RETENTION_RESPONSE,
    capability_rule: Some(rules::UPDATE_FILE_RETENTION_CAPABILITY),
    echo: &["fileId", "fileName"],
    paging: None,
};

pub static UPDATE_FILE_RETENTION_REQUEST: Object = Object {
    name: "UpdateFileRetentionRequest",
    doc: "The parameters of `b2_update_file_retention`.",
    fields: &[
        Field::new("fileName", Type::Named(&FILE_NAME))
            .doc("The version's name."),
        Field::new("fileId", Type::Named(&FILE_ID)).doc("The version's id."),
        Field::new("fileRetention", Type::Object(&RETENTION))
            .doc("The new retention. With both fields null, none."),
        Field::new("bypassGovernance", Type::Bool)
            .doc("Allows shortening or removing a governance retention. True needs `bypassGovernance`.")
            .nullable()
            .default("false")
            .needs("bypassGovernance"),
    ],
    ..Object::PLAIN
};

pub static UPDATE_FILE_RETENTION_RESPONSE: Object = Object {
    name: "UpdateFileRetentionResponse",
    doc: "The answer to `b2_update_file_retention`.",
    fields: &[
        Field::new("fileId", Type::Named(&FILE_ID)).doc("The version's id."),
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("Its name."),
        Field::new("fileRetention", Type::Object(&RETENTION)).doc("Its retention now."),
    ],
    ..Object::PLAIN
};
