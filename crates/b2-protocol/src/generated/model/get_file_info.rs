// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_file_info.yaml`.

use super::common::FILE_ID;
use super::file::STORED_VERSION;
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_GET_FILE_INFO: OperationModel = OperationModel {
    doc: "Gives the details of one stored version or hide marker.",
    page: "https://www.backblaze.com/apidocs/b2-get-file-info",
    path: None,
    history: &[],
    request: &GET_FILE_INFO_REQUEST,
    response: &STORED_VERSION,
    response_rule: rules::GET_FILE_INFO_RESPONSE,
    capability_rule: Some(rules::GET_FILE_INFO_CAPABILITY),
    echo: &["fileId"],
    paging: None,
};

pub static GET_FILE_INFO_REQUEST: Object = Object {
    name: "GetFileInfoRequest",
    doc: "The parameters of `b2_get_file_info`.",
    fields: &[Field::new("fileId", Type::Named(&FILE_ID)).doc("The version.")],
    ..Object::PLAIN
};
