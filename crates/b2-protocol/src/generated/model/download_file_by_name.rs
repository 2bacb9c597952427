// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_download_file_by_name.yaml`.

use super::bucket::BUCKET_NAME;
use super::file::{BYTE_RANGE, FILE_NAME};
use super::protection::ENCRYPTION;
use super::transfer::DOWNLOAD;
use crate::model::{Check, Field, Grammar, Header, Object, OperationModel, Sides, Test, Type};
use crate::rules;

pub static B2_DOWNLOAD_FILE_BY_NAME: OperationModel = OperationModel {
    doc: "Sends the content of a name's newest version. A public bucket needs no token, and a private one takes a download token too.",
    page: "https://www.backblaze.com/apidocs/b2-download-file-by-name",
    path: Some("/file/{bucketName}/{fileName}"),
    history: &[],
    request: &DOWNLOAD_FILE_BY_NAME_REQUEST,
    response: &DOWNLOAD,
    response_rule: rules::DOWNLOAD_FILE_BY_NAME_RESPONSE,
    capability_rule: Some(rules::DOWNLOAD_FILE_BY_NAME_CAPABILITY),
    echo: &["fileName"],
    paging: None,
};

pub static DOWNLOAD_FILE_BY_NAME_REQUEST: Object = Object {
    name: "DownloadFileByNameRequest",
    doc: "The parameters of `b2_download_file_by_name`.",
    fields: &[
        Field::new("bucketName", Type::Named(&BUCKET_NAME)).doc("The bucket.").unchecked(),
        Field::new("fileName", Type::Named(&FILE_NAME)).doc("The file's name.").unchecked(),
        Field::new("range", Type::Named(&BYTE_RANGE))
            .doc("The bytes to send. B2 ignores a range that it cannot read.")
            .nullable(),
        Field::new("serverSideEncryption", Type::Object(&ENCRYPTION))
            .doc("The key of an SSE-C file.")
            .nullable(),
        Field::new("b2CacheControl", Type::Text)
            .doc("The download's `Cache-Control`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::CacheControl),
            )]),
        Field::new("b2ContentDisposition", Type::Text)
            .doc("The download's `Content-Disposition`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::ContentDisposition),
            )]),
        Field::new("b2ContentEncoding", Type::Text)
            .doc("The download's `Content-Encoding`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::ContentEncoding),
            )]),
        Field::new("b2ContentLanguage", Type::Text)
            .doc("The download's `Content-Language`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::ContentLanguage),
            )]),
        Field::new("b2ContentType", Type::Text)
            .doc("The download's `Content-Type`.")
            .nullable()
            .checks(&[Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::MediaType),
            )]),
        Field::new("b2Expires", Type::Text).doc("The download's `Expires`.").nullable().checks(&[
            Check::new(
                rules::DOWNLOAD_OVERRIDE_GRAMMAR,
                Sides::Request,
                Test::Grammar(Grammar::HttpDate),
            ),
        ]),
    ],
    headers: &[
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
        Header::new("Range", "range", "/range"),
    ],
    ..Object::PLAIN
};
