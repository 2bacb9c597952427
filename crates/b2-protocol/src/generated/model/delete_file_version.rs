// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_delete_file_version.yaml`.

use super::common::FILE_ID;
use super::file::FILE_NAME;
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_DELETE_FILE_VERSION: OperationModel = OperationModel {
    doc: "Deletes one version or hide marker for good. Given an unfinished large file, it cancels that.",
    page: "https://www.backblaze.com/apidocs/b2-delete-file-version",
    path: None,
    history: &[],
    request: &DELETE_FILE_VERSION_REQUEST,
    response: &DELETE_FILE_VERSION_RESPONSE,
    response_rule: rules::DELETE_FILE_VERSION_RESPONSE,
    capability_rule: Some(rules::DELETE_FILE_VERSION_CAPABILITY),
    echo: &["fileId", "fileName"],
    paging: None,
};

pub static DELETE_FILE_VERSION_REQUEST: Object = Object {
    name: "DeleteFileVersionRequest",
    doc: "The parameters of `b2_delete_file_version`.",
    fields: &[
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("The version's name."),
        Field::new("fileId", Type::Named(&FILE_ID)).doc("The version's id."),
        Field::new("bypassGovernance", Type::Bool)
            .doc("Deletes in spite of a governance retention. True needs `bypassGovernance`.")
            .nullable()
            .default("false")
            .needs("bypassGovernance"),
    ],
    ..Object::PLAIN
};

pub static DELETE_FILE_VERSION_RESPONSE: Object = Object {
    name: "DeleteFileVersionResponse",
    doc: "The answer to `b2_delete_file_version`.",
    fields: &[
        Field::new("fileId", Type::Named(&FILE_ID)).doc("The deleted version's id."),
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("Its name."),
    ],
    ..Object::PLAIN
};
