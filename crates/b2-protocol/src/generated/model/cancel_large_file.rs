// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_cancel_large_file.yaml`.

use super::common::{ACCOUNT_ID, BUCKET_ID, FILE_ID};
use super::file::FILE_NAME;
use crate::model::{Field, Object, OperationModel, Type};
use crate::{Date, rules};

pub static B2_CANCEL_LARGE_FILE: OperationModel = OperationModel {
    doc: "Gives up an unfinished large file, and deletes its parts.",
    page: "https://www.backblaze.com/apidocs/b2-cancel-large-file",
    path: None,
    history: &[(Date::new(2018, 7, 26), "A key without the capability is refused.")],
    request: &CANCEL_LARGE_FILE_REQUEST,
    response: &CANCEL_LARGE_FILE_RESPONSE,
    response_rule: rules::CANCEL_LARGE_FILE_RESPONSE,
    capability_rule: Some(rules::CANCEL_LARGE_FILE_CAPABILITY),
    echo: &["fileId"],
    paging: None,
};

pub static CANCEL_LARGE_FILE_REQUEST: Object = Object {
    name: "CancelLargeFileRequest",
    doc: "The parameters of `b2_cancel_large_file`.",
    fields: &[Field::new("fileId", Type::Named(&FILE_ID)).doc("An unfinished large file.")],
    ..Object::PLAIN
};

pub static CANCEL_LARGE_FILE_RESPONSE: Object = Object {
    name: "CancelLargeFileResponse",
    doc: "The answer to `b2_cancel_large_file`.",
    fields: &[
        Field::new("accountId", Type::Named(&ACCOUNT_ID)).doc("The account that owned it."),
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket that held it."),
        Field::new("fileId", Type::Named(&FILE_ID)).doc("Its id."),
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("Its name."),
    ],
    ..Object::PLAIN
};
