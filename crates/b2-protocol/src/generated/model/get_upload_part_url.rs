// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_upload_part_url.yaml`.

use super::common::{AUTH_TOKEN, FILE_ID, UPLOAD_URL};
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_GET_UPLOAD_PART_URL: OperationModel = OperationModel {
    doc: "Gives a URL and a token for uploading the parts of a large file, one at a time.",
    page: "https://www.backblaze.com/apidocs/b2-get-upload-part-url",
    path: None,
    history: &[],
    request: &GET_UPLOAD_PART_URL_REQUEST,
    response: &GET_UPLOAD_PART_URL_RESPONSE,
    response_rule: rules::GET_UPLOAD_PART_URL_RESPONSE,
    capability_rule: Some(rules::GET_UPLOAD_PART_URL_CAPABILITY),
    echo: &["fileId"],
    paging: None,
};

pub static GET_UPLOAD_PART_URL_REQUEST: Object = Object {
    name: "GetUploadPartUrlRequest",
    doc: "The parameters of `b2_get_upload_part_url`.",
    fields: &[Field::new("fileId", Type::Named(&FILE_ID)).doc("An unfinished large file.")],
    ..Object::PLAIN
};

pub static GET_UPLOAD_PART_URL_RESPONSE: Object = Object {
    name: "GetUploadPartUrlResponse",
    doc: "The answer to `b2_get_upload_part_url`.",
    fields: &[
        Field::new("fileId", Type::Named(&FILE_ID)).doc("That file."),
        Field::new("uploadUrl", Type::Named(&UPLOAD_URL)).doc("Where to send `b2_upload_part`."),
        Field::new("authorizationToken", Type::Named(&AUTH_TOKEN)).doc("The token for that URL."),
    ],
    ..Object::PLAIN
};
