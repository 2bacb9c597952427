// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_upload_part.yaml`.

use super::file::{PART, PART_NUMBER, UPLOAD_SHA1};
use super::protection::ENCRYPTION;
use crate::model::{Field, Header, Object, OperationModel, Type};
use crate::{Date, rules};

pub static B2_UPLOAD_PART: OperationModel = OperationModel {
    doc: "Stores the request's body as one part of a large file.",
    page: "https://www.backblaze.com/apidocs/b2-upload-part",
    path: None,
    history: &[(Date::new(2018, 8, 30), "The response has `uploadTimestamp`.")],
    request: &UPLOAD_PART_REQUEST,
    response: &PART,
    response_rule: rules::UPLOAD_PART_RESPONSE,
    capability_rule: Some(rules::UPLOAD_PART_CAPABILITY),
    echo: &["partNumber"],
    paging: None,
};

pub static UPLOAD_PART_REQUEST: Object = Object {
    name: "UploadPartRequest",
    doc: "The parameters of `b2_upload_part`.",
    fields: &[
        Field::new("partNumber", Type::Named(&PART_NUMBER)).doc("The part's place in the file."),
        Field::new("contentLength", Type::INT64)
            .doc("The size of the body, with the 40 bytes of a digest at its end.")
            .missing(rules::UPLOAD_LENGTH_REQUIRED),
        Field::new("contentSha1", Type::Named(&UPLOAD_SHA1))
            .doc("How the content is to be checked."),
        Field::new("serverSideEncryption", Type::Object(&ENCRYPTION))
            .doc("The key with which an SSE-C file was started.")
            .nullable(),
    ],
    headers: &[
        Header::new("Content-Length", "content-length", "/contentLength"),
        Header::new("X-Bz-Content-Sha1", "x-bz-content-sha1", "/contentSha1"),
        Header::new(
            "X-Bz-Server-Side-Encryption-Customer-Algorithm",
            "x-bz-server-side-encryption-customer-algorithm",
            "/serverSideEncryption/algorithm",
        )
        .mode("SSE-C"),
        Header::new(
            "X-Bz-Server-Side-Encryption-Customer-Key",
            "x-bz-server-side-encryption-customer-key",
            "/serverSideEncryption/customerKey",
        )
        .mode("SSE-C"),
        Header::new(
            "X-Bz-Server-Side-Encryption-Customer-Key-Md5",
            "x-bz-server-side-encryption-customer-key-md5",
            "/serverSideEncryption/customerKeyMd5",
        )
        .mode("SSE-C"),
        Header::new("X-Bz-Part-Number", "x-bz-part-number", "/partNumber"),
    ],
    ..Object::PLAIN
};
