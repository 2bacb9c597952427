// Generated from spec/ by `cargo xtask codegen`. Edit the spec, not this file.

//! The tables of `spec/operations/b2_finish_large_file.yaml`.

use super::common::FILE_ID;
use super::file::{FINISHED_FILE, SHA1};
use crate::model::{Bounds, Check, Field, Object, OperationModel, Sides, Test, Type};
use crate::{limits, rules};

pub static B2_FINISH_LARGE_FILE: OperationModel = OperationModel {
    doc: "Joins the parts of a large file into a stored file.",
    page: "https://www.backblaze.com/apidocs/b2-finish-large-file",
    path: None,
    history: &[],
    request: &FINISH_LARGE_FILE_REQUEST,
    response: &FINISHED_FILE,
    response_rule: rules::FINISH_LARGE_FILE_RESPONSE,
    capability_rule: Some(rules::FINISH_LARGE_FILE_CAPABILITY),
    echo: &["fileId"],
    paging: None,
};

pub static FINISH_LARGE_FILE_REQUEST: Object = Object {
    name: "FinishLargeFileRequest",
    doc: "The parameters of `b2_finish_large_file`.",
    fields: &[
        Field::new("fileId", Type::Named(&FILE_ID)).doc("An unfinished large file."),
        Field::new("partSha1Array", Type::List(&Type::Named(&SHA1)))
            .doc("The SHA-1 of each part, from part 1 on.")
            .checks(&[Check::new(
                rules::FINISH_LARGE_FILE_PART_COUNT,
                Sides::Request,
                Test::Items(Bounds { min: limits::MINIMUM_PARTS, max: limits::PART_NUMBER }),
            )]),
    ],
    ..Object::PLAIN
};
