// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_copy_part.yaml`.

use super::common::FILE_ID;
use super::file::{BYTE_RANGE, PART, PART_NUMBER};
use super::protection::ENCRYPTION;
use crate::model::{Check, Field, Grammar, Object, OperationModel, Sides, Test, Type};
use crate::rules;

pub static B2_COPY_PART: OperationModel = OperationModel {
    doc: "Makes a part of a large file from all or some of a stored file. A private source needs `readFiles` too.",
    page: "https://www.backblaze.com/apidocs/b2-copy-part",
    path: None,
    history: &[],
    request: &COPY_PART_REQUEST,
    response: &PART,
    response_rule: rules::COPY_PART_RESPONSE,
    capability_rule: Some(rules::COPY_PART_CAPABILITY),
    echo: &["partNumber"],
    paging: None,
};

pub static COPY_PART_REQUEST: Object = Object {
    name: "CopyPartRequest",
    doc: "The parameters of `b2_copy_part`.",
    fields: &[
        Field::new("sourceFileId", Type::Named(&FILE_ID))
            .doc("The version to copy, in any bucket of the account."),
        Field::new("largeFileId", Type::Named(&FILE_ID)).doc("An unfinished large file."),
        Field::new("partNumber", Type::Named(&PART_NUMBER)).doc("The part's place in that file."),
        Field::new("range", Type::Named(&BYTE_RANGE))
            .doc("The bytes to copy. Without it, all.")
            .nullable()
            .checks(&[Check::new(
                rules::COPY_MALFORMED_RANGE,
                Sides::Request,
                Test::Grammar(Grammar::ByteRange),
            )]),
        Field::new("sourceServerSideEncryption", Type::Object(&ENCRYPTION))
            .doc("The key of an SSE-C source.")
            .nullable(),
        Field::new("destinationServerSideEncryption", Type::Object(&ENCRYPTION))
            .doc("How the copy is encrypted.")
            .nullable(),
    ],
    ..Object::PLAIN
};
