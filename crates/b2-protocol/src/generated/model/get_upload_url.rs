// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_get_upload_url.yaml`.

use super::common::{AUTH_TOKEN, BUCKET_ID, UPLOAD_URL};
use crate::model::{Field, Object, OperationModel, Type};
use crate::rules;

pub static B2_GET_UPLOAD_URL: OperationModel = OperationModel {
    doc: "Gives a URL and a token for uploading files to a bucket, one at a time.",
    page: "https://www.backblaze.com/apidocs/b2-get-upload-url",
    path: None,
    history: &[],
    request: &GET_UPLOAD_URL_REQUEST,
    response: &GET_UPLOAD_URL_RESPONSE,
    response_rule: rules::GET_UPLOAD_URL_RESPONSE,
    capability_rule: Some(rules::GET_UPLOAD_URL_CAPABILITY),
    echo: &[],
    paging: None,
};

pub static GET_UPLOAD_URL_REQUEST: Object = Object {
    name: "GetUploadUrlRequest",
    doc: "The parameters of `b2_get_upload_url`.",
    fields: &[Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("The bucket to upload to.")],
    ..Object::PLAIN
};

pub static GET_UPLOAD_URL_RESPONSE: Object = Object {
    name: "GetUploadUrlResponse",
    doc: "The answer to `b2_get_upload_url`.",
    fields: &[
        Field::new("bucketId", Type::Named(&BUCKET_ID)).doc("That bucket."),
        Field::new("uploadUrl", Type::Named(&UPLOAD_URL)).doc("Where to send `b2_upload_file`."),
        Field::new("authorizationToken", Type::Named(&AUTH_TOKEN)).doc("The token for that URL."),
    ],
    ..Object::PLAIN
};
